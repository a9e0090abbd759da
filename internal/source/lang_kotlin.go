package source

import (
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

var kotlin = &language{
	id:            "kotlin",
	extensions:    []string{".kt", ".kts"},
	stops:         "/\"'`",
	lex:           lexKotlin,
	escape:        escapeJVM,
	unicodeEscape: utf16Escape,
	nestsComments: true,
	formatMethod:  jvmPercents,
	formatters:    jvmFormatters,
	formatSigns:   jvmFormatSigns,
	block:         kotlinQuotings()[1].raw,
	margin:        "|",
	blockEnd:      ".trimMargin()",
	lineComment:   "//",
}

// mostDollars bounds the prefix of a string such as $$"""…""", in which it takes that many to start a hole.
const mostDollars = 16

type kotlinQuoting struct{ escaped, raw *quoting }

// kotlinQuotings has the quotings for each number of dollar signs.
var kotlinQuotings = sync.OnceValue(func() (all [mostDollars + 1]kotlinQuoting) {
	for dollars := 1; dollars <= mostDollars; dollars++ {
		holes := kotlinHoles(strings.Repeat("$", dollars))
		all[dollars].escaped = &quoting{open: `"`, close: `"`, escapes: true, shields: true, holes: holes}
		all[dollars].raw = &quoting{open: `"""`, close: `"""`, multiline: true, greedy: true, holes: holes}
	}
	return all
})

// kotlinHoles is the syntax in which a run of dollar signs starts a hole. Those before the run are text.
func kotlinHoles(run string) *holeSyntax {
	// This is the only way to write a dollar sign before a name in a raw string.
	dollar := run + "{'$'}"
	at := func(text string) (string, int) {
		rest, found := strings.CutPrefix(text, run)
		switch {
		case strings.HasPrefix(text, dollar):
			return "$", len(dollar)
		case !found || !startsKotlinHole(rest):
			return "$", 1
		case rest[0] == '{':
			return "", len(run) + 1
		}
		return "", len(run) + max(1, nameLength(rest))
	}
	spell := func(text string, q *quoting) string {
		// Escape every dollar sign of a run: a plain one before an escape would become part of its $$ prefix.
		rest := strings.TrimLeft(text, "$")
		switch {
		case !startsKotlinHole(rest), len(text)-len(rest) < len(run):
			return "$"
		case q.escapes:
			return `\$`
		}
		return dollar
	}
	return &holeSyntax{"$", at, spell}
}

func startsKotlinHole(text string) bool {
	r, _ := utf8.DecodeRuneInString(text)
	return r == '{' || r == '_' || r == '`' || unicode.IsLetter(r)
}

func lexKotlin(l *lexer, at int) int {
	if l.text[at] != '"' {
		return lexScala(l, at)
	}
	start := at
	for start > 0 && l.text[start-1] == '$' && at-start < mostDollars {
		start--
	}
	quotings := kotlinQuotings()[max(1, at-start)]
	if l.has(at, `"""`) {
		return l.literal(start, at, quotings.raw)
	}
	return l.literal(start, at, quotings.escaped)
}
