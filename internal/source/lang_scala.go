package source

import "strings"

// Scala 2 decodes \u even between triple quotes, and Scala 3 does not.
var scalaTriple = &quoting{open: `"""`, close: `"""`, multiline: true, greedy: true, unsure: `\u`}

var scala = &language{
	id:            "scala",
	extensions:    []string{".scala", ".sc", ".sbt"},
	stops:         "/\"'`",
	lex:           lexScala,
	escape:        escapeJVM,
	unicodeEscape: utf16Escape,
	rejects:       directionControls,
	earlyEscapes:  true,
	nestsComments: true,
	formatMethod:  jvmPercents,
	formatters:    jvmFormatters,
	formatSigns:   jvmFormatSigns,
	block:         scalaTriple,
	margin:        "|",
	blockEnd:      ".stripMargin",
	lineComment:   "//",
}

// scalaQuote is how every version lets an interpolated string hold a quote.
const scalaQuote = `${'"'}`

var scalaHoles = &holeSyntax{
	marks: "$",
	at: func(text string) (string, int) {
		for _, quote := range []string{scalaQuote, `$"`} {
			if strings.HasPrefix(text, quote) {
				return `"`, len(quote)
			}
		}
		return dollarAt(text)
	},
	spell: func(string, *quoting) string { return "$$" },
}

// dollarAt reads "$$", "${" or "$name". Any other dollar sign is itself.
func dollarAt(text string) (string, int) {
	name := nameLength(text[1:])
	switch {
	case strings.HasPrefix(text, "$$"):
		return "$", 2
	case strings.HasPrefix(text, "${"):
		return "", 2
	case name == 0 || text[1] >= '0' && text[1] <= '9':
		return "$", 1
	}
	return "", 1 + name
}

// interpolated returns a quoting as it is after an interpolator's name.
func (q quoting) interpolated(name string) *quoting {
	q.holes = scalaHoles
	q.quote = scalaQuote
	q.escapes = name == "s" || name == "f"
	switch name {
	case "s":
		q.unsure = ""
	case "f":
		q.unsure, q.template = "", jvmPercents
	case "raw":
		q.unsure, q.shields = `\u`, false
	default:
		q.unsure = `\` // A library's own interpolator may or may not decode escapes.
	}
	return &q
}

func lexScala(l *lexer, at int) int {
	switch l.text[at] {
	case '/':
		return l.slashComment(at)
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
		q = q.interpolated(interpolator)
	}
	return l.literal(at-len(interpolator), at, q)
}
