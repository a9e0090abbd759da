package source

import "strings"

var scalaTriple = &quoting{open: `"""`, close: `"""`, multiline: true, greedy: true}

var scala = &language{
	id:            "scala",
	extensions:    []string{".scala", ".sc", ".sbt"},
	stops:         "/\"'`",
	lex:           lexScala,
	escape:        escapeJVM,
	unicodeEscape: utf16Escape,
	block:         scalaTriple,
	margin:        "|",
	blockEnd:      ".stripMargin",
	lineComment:   "//",
}

var scalaHoles = &holeSyntax{
	marks: "$",
	at: func(text string) (string, int) {
		if strings.HasPrefix(text, "$$") {
			return "$", 2
		}
		return dollarHole(text)
	},
	spell: func(byte, *quoting) string { return "$$" },
}

// dollarHole reads "${" or "$name". Any other dollar sign is itself.
func dollarHole(text string) (string, int) {
	if strings.HasPrefix(text, "${") {
		return "", 2
	}
	end := 1
	for end < len(text) && isWordByte(text[end]) {
		end++
	}
	if end == 1 || text[1] >= '0' && text[1] <= '9' {
		return "$", 1
	}
	return "", end
}

func lexScala(l *lexer, at int) int {
	switch l.text[at] {
	case '/':
		return l.slashComment(at, true)
	case '\'':
		return l.character(at)
	case '`':
		return l.quotedName(at)
	}
	q := doubleQuoted
	if l.has(at, `"""`) {
		q = scalaTriple
	}
	interpolator := l.wordBefore(at)
	if interpolator != "" {
		interpolated := *q
		interpolated.holes, interpolated.escapes = scalaHoles, interpolator == "s" || interpolator == "f"
		q = &interpolated
	}
	return l.literal(at-len(interpolator), at, q)
}
