package source

var backQuoted = &quoting{open: "`", close: "`", multiline: true}

var golang = &language{
	id:            "go",
	extensions:    []string{".go"},
	stops:         "/\"'`",
	lex:           lexGo,
	escape:        escapeGo,
	unicodeEscape: python.unicodeEscape,
	rejects:       byteOrderMark,
	formatters: []formatter{
		formats(`[SE]?[pP]rintf|(?:Error|Fatal|Log|Skip|Panic|Doc|Info|Debug|Warn)f`, 0, percents),
		formats(`Fprintf|Appendf|Wrapf`, 1, percents),
	},
	formatSigns: []string{"f("},
	block:       backQuoted,
	lineComment: "//",
}

func lexGo(l *lexer, at int) int {
	switch l.text[at] {
	case '/':
		return l.slashComment(at)
	case '\'':
		return l.character(at)
	case '`':
		return l.literal(at, at, backQuoted)
	}
	return l.literal(at, at, doubleQuoted)
}

// escapeGo differs from Python's in that \x and octal escapes are bytes.
func escapeGo(rest string) (string, int) {
	asByte := func(value int) string { return string([]byte{byte(value)}) }
	switch rest[0] {
	case 'x':
		value, size := hexValue(rest, 2)
		return asByte(int(value)), size
	case 'u', 'U':
		return escapePython(rest)
	}
	return octalEscape(rest, asByte)
}
