package source

import (
	"fmt"
	"strings"

	"showtable/internal/lazyregexp"
)

// A template is the syntax of a format string. It is a second layer of
// spelling: the compiler decodes the literal, and a function then decodes that.
type template struct {
	// marks are the characters that do not stand for themselves.
	marks string
	// at looks at text that starts with a mark. It returns the text that stands
	// there and its size, or "" and the size of a placeholder.
	at func(text string) (literal string, size int)
	// escape is nil if the text may or may not be formatted, so that no mark has a safe spelling.
	escape func(string) string
}

var (
	// braces are those of Python's str.format and Rust's format!.
	braces = &template{"{}", braceAt, strings.NewReplacer("{", "{{", "}", "}}").Replace}
	// percents are printf's, and Python's % operator's.
	percents = &template{"%", percentAt, strings.NewReplacer("%", "%%").Replace}
	// jvmPercents also have %n, for a line break.
	jvmPercents = &template{"%", jvmPercentAt, percents.escape}
	// dollars are those of Python's string.Template.
	dollars = &template{"$", templateDollarAt, strings.NewReplacer("$", "$$").Replace}
	// messageFormat is Java's, in which apostrophes quote braces.
	messageFormat = &template{marks: "{}'"}
)

// perhaps returns the template of a text that may be formatted in some ways, or not at all.
func perhaps(templates ...*template) *template {
	unsure := new(template)
	for _, t := range templates {
		if t != nil && !strings.Contains(unsure.marks, t.marks) {
			unsure.marks += t.marks
		}
	}
	if unsure.marks == "" {
		return nil
	}
	return unsure
}

func (t *template) isCertain() bool { return t != nil && t.escape != nil }

// sameTemplate reports whether two templates read and spell alike.
func sameTemplate(a, b *template) bool {
	return a == b || a != nil && b != nil && !a.isCertain() && !b.isCertain() && a.marks == b.marks
}

func braceAt(text string) (string, int) {
	if len(text) > 1 && text[1] == text[0] {
		return text[:1], 2
	}
	depth := 0
	for i := range len(text) {
		switch text[i] {
		case '{':
			depth++
		case '}':
			depth--
		}
		if depth <= 0 {
			return "", i + 1
		}
	}
	return "", 1
}

var conversion = lazyregexp.New(`^%(?:\([^()]*\))?[-+ #,(<$*.\d\[\]]*[a-zA-Z]?`)

func percentAt(text string) (string, int) {
	if strings.HasPrefix(text, "%%") {
		return "%", 2
	}
	return "", len(conversion().FindString(text))
}

func jvmPercentAt(text string) (string, int) {
	if strings.HasPrefix(text, "%n") {
		return "\n", 2
	}
	return percentAt(text)
}

func templateDollarAt(text string) (string, int) {
	if strings.HasPrefix(text, "${") {
		_, size := braceAt(text[1:])
		return "", 1 + size
	}
	return dollarAt(text)
}

// spell returns the format string that gives a text. A nil template gives any text as it is.
func (t *template) spell(text string) (string, error) {
	if t == nil {
		return text, nil
	}
	at := strings.IndexAny(text, t.marks)
	switch {
	case at < 0:
		return text, nil
	case t.isCertain():
		return t.escape(text), nil
	}
	return "", fmt.Errorf("the string may be used as a format template, so the right spelling of %q is not known; edit it by hand", text[at:at+1])
}

// decode returns lines as they read after formatting. A placeholder becomes a hole.
func (t *template) decode(lines []line) []line {
	if t == nil {
		return lines
	}
	var d decoder
	for i := range lines {
		l := &lines[i]
		hasMarks := strings.ContainsAny(l.text, t.marks)
		if hasMarks && t.isCertain() {
			t.decodeLine(&d, l)
			continue
		}
		l.opaque = l.opaque || hasMarks
		d.lines = append(d.lines, *l)
	}
	return d.lines
}

func (t *template) decodeLine(d *decoder, l *line) {
	holes := l.holes
	d.open.opaque, d.open.control = l.opaque, l.control
	for at := 0; at < len(l.text); {
		literal, size := l.text[at:at+1], 1
		if len(holes) > 0 && holes[0].Start == at {
			literal, size = "", holes[0].End-at
		} else if strings.Contains(t.marks, literal) {
			literal, size = t.at(l.text[at:])
		}
		start, end := l.offset(at), l.offset(at+size)
		switch literal {
		case "":
			d.writeHole(l.text[at:at+size], start, end, l.token)
		case "\n":
			d.endLine(start, l.token)
		default:
			d.write(literal, start, end, l.token)
		}
		at += size
		for len(holes) > 0 && holes[0].Start < at {
			holes = holes[1:]
		}
	}
	if d.begun {
		d.endLine(l.start, l.token)
	}
}
