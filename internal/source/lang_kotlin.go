package source

import "strings"

// kotlinDollar is the only way to write a dollar sign before a name in a raw string.
const kotlinDollar = "${'$'}"

var kotlinHoles = &holeSyntax{
	marks: "$",
	at: func(text string) (string, int) {
		if strings.HasPrefix(text, kotlinDollar) {
			return "$", len(kotlinDollar)
		}
		return dollarHole(text)
	},
	spell: func(_ byte, q *quoting) string {
		if q.escapes {
			return `\$`
		}
		return kotlinDollar
	},
}

var (
	kotlinString = &quoting{open: `"`, close: `"`, escapes: true, shields: true, holes: kotlinHoles}
	kotlinRaw    = &quoting{open: `"""`, close: `"""`, multiline: true, greedy: true, holes: kotlinHoles}
)

var kotlin = &language{
	id:            "kotlin",
	extensions:    []string{".kt", ".kts"},
	stops:         "/\"'`",
	lex:           lexKotlin,
	escape:        escapeJVM,
	unicodeEscape: utf16Escape,
	block:         kotlinRaw,
	margin:        "|",
	blockEnd:      ".trimMargin()",
	lineComment:   "//",
}

func lexKotlin(l *lexer, at int) int {
	switch {
	case l.text[at] != '"':
		return lexScala(l, at)
	case l.has(at, `"""`):
		return l.literal(at, at, kotlinRaw)
	}
	return l.literal(at, at, kotlinString)
}
