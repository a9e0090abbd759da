package source

import (
	"fmt"
	"strings"

	"showtable/internal/syntax"
)

var python = &language{
	id:            "python",
	extensions:    []string{".py", ".pyi", ".pyw"},
	stops:         `#"'`,
	lex:           lexPython,
	escape:        escapePython,
	block:         pythonQuoting(`"""`, ""),
	lineComment:   "#",
	bracesAreData: true,
	formatMethod:  braces,
	formatters: []formatter{
		formats(`str\.format(?:_map)?`, 0, braces),
		formats(`jinja2?\.Template|from_string`, 0, &template{marks: "{}"}),
		formats(`string\.Template`, 0, dollars),
		formats(`Template`, 0, perhaps(dollars, braces)),
	},
	formatSigns: []string{"format", "%", "Template", "from_string"},
	unicodeEscape: func(r rune) string {
		if r > 0xFFFF {
			return fmt.Sprintf(`\U%08x`, r)
		}
		return fmt.Sprintf(`\u%04x`, r)
	},
}

var braceHoles = &holeSyntax{
	marks: "{}",
	at: func(text string) (string, int) {
		switch {
		case strings.HasPrefix(text, "{{"), strings.HasPrefix(text, "}}"):
			return text[:1], 2
		case text[0] == '}':
			return "}", 1
		}
		return "", 1
	},
	spell: func(text string, _ *quoting) string { return text[:1] + text[:1] },
}

var plainPythonQuotings = map[string]*quoting{
	`"`: pythonQuoting(`"`, ""), `"""`: pythonQuoting(`"""`, ""),
	`'`: pythonQuoting(`'`, ""), `'''`: pythonQuoting(`'''`, ""),
}

func pythonQuoting(quote, prefix string) *quoting {
	q := &quoting{open: quote, close: quote, multiline: len(quote) == 3, shields: true}
	q.escapes = !strings.Contains(prefix, "r")
	q.bytes = strings.Contains(prefix, "b")
	if strings.ContainsAny(prefix, "ft") {
		q.holes = braceHoles
	}
	q.wider = func() *quoting {
		other := *q
		other.open = strings.NewReplacer(`"`, `'`, `'`, `"`).Replace(quote)
		other.close, other.wider = other.open, nil
		return &other
	}
	return q
}

func lexPython(l *lexer, at int) int {
	if l.text[at] == '#' {
		return l.lineComment(at, "#")
	}
	quote := l.text[at : at+1]
	if l.has(at, `"""`) || l.has(at, `'''`) {
		quote = l.text[at : at+3]
	}
	if word := l.wordBefore(at); word != "" && len(word) <= 2 {
		if prefix := strings.ToLower(word); strings.Trim(prefix, "rbfut") == "" {
			return l.literal(at-len(prefix), at, pythonQuoting(quote, prefix))
		}
	}
	return l.literal(at, at, plainPythonQuotings[quote])
}

// expandsTabs reports whether a string is cleaned like a docstring.
func (f *File) expandsTabs(p *passage) bool {
	call, _ := syntax.CallAround(f.code(), p.start)
	return call.Method() == "cleandoc"
}

func escapePython(rest string) (string, int) {
	switch rest[0] {
	case 'x':
		return hexEscape(rest, 2)
	case 'u':
		return hexEscape(rest, 4)
	case 'U':
		return hexEscape(rest, 8)
	case 'N':
		return namedEscape(rest)
	}
	return octalEscape(rest, func(value int) string { return string(rune(value)) })
}
