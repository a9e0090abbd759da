package source

import (
	"fmt"
	"strings"
	"unicode/utf16"
)

var (
	// doubleQuoted is the ordinary literal of Java, Scala and Go.
	doubleQuoted = &quoting{open: `"`, close: `"`, escapes: true, shields: true}
	textBlock    = &quoting{open: `"""`, close: `"""`, multiline: true, escapes: true, shields: true, trimsLines: true}
)

var java = &language{
	id:            "java",
	extensions:    []string{".java"},
	stops:         `/"'`,
	lex:           lexJava,
	escape:        escapeJVM,
	unicodeEscape: utf16Escape,
	earlyEscapes:  true,
	formatMethod:  jvmPercents,
	formatters:    jvmFormatters,
	formatSigns:   jvmFormatSigns,
	block:         textBlock,
	lineComment:   "//",
}

var (
	jvmFormatters = []formatter{
		formats(`MessageFormat(?:\.format)?`, 0, messageFormat),
		formats(`(?:String|out|err)\.format|^format|printf`, 0, jvmPercents),
	}
	jvmFormatSigns = []string{"ormat", "printf"}
)

func lexJava(l *lexer, at int) int {
	switch {
	case l.text[at] == '/':
		return l.slashComment(at)
	case l.text[at] == '\'':
		return l.character(at)
	case l.has(at, `"""`):
		return l.literal(at, at, textBlock)
	}
	return l.literal(at, at, doubleQuoted)
}

func escapeJVM(rest string) (string, int) {
	switch rest[0] {
	case 's':
		return " ", 1
	case '$':
		return "$", 1
	case 'u':
		if strings.HasPrefix(rest, "uu") { // Any number of them may stand here.
			extra := len(rest) - len(strings.TrimLeft(rest, "u")) - 1
			decoded, size := escapeJVM(rest[extra:])
			return decoded, size + min(size, 1)*extra
		}
		first, size := hexValue(rest, 4)
		if low, isEscape := strings.CutPrefix(rest[size:], `\`); isEscape && utf16.IsSurrogate(first) && strings.HasPrefix(low, "u") {
			second, more := hexValue(low, 4)
			return string(utf16.DecodeRune(first, second)), size + 1 + more
		}
		return hexEscape(rest, 4)
	}
	return octalEscape(rest, func(value int) string { return string(rune(value)) })
}

func utf16Escape(r rune) (escape string) {
	for _, unit := range utf16.Encode([]rune{r}) {
		escape += fmt.Sprintf(`\u%04x`, unit)
	}
	return escape
}
