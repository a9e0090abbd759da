package source

import (
	"slices"
	"strings"

	"showtable/internal/lazyregexp"
)

var (
	declaration = lazyregexp.New(`\b(?:def|class|fn|fun|object|trait|mod|void|interface)\s+(\w+|` + "`[^`]+`" + `)|^func\s+(?:\([^)]*\)\s*)?(\w+)`)
	titledBlock = lazyregexp.New(`"((?:[^"\\]|\\.)+)"[^"]*\{\s*$`)
)

// Scope returns the names of the classes, functions and titled tests around the
// table, outermost first and joined by dots. In plain text it is the heading above.
func (t *Table) Scope() string {
	f := t.file
	if f.language.lex == nil {
		if at := strings.LastIndex(f.text[:t.Start], "\n##"); at >= 0 {
			return strings.Trim(f.text[at:lineEnd(f.text, at+1)], "\n\r# ")
		}
		return ""
	}
	code := f.code()
	var names []string
	at := lineStart(code, t.passage.start)
	for indent := len(indentAt(f.text, at)); at > 0 && indent > 0; {
		end := at - 1
		at = lineStart(code, end)
		text := strings.TrimSpace(code[at:end])
		// A closing bracket at the margin ends a signature that takes several lines.
		if text == "" || text[0] == ')' || text == "{" || len(indentAt(code, at)) >= indent {
			continue
		}
		indent = len(indentAt(code, at))
		if m := declaration().FindStringSubmatch(text); m != nil {
			names = append(names, strings.Trim(m[1]+m[2], "`"))
		} else if m := titledBlock().FindStringSubmatch(f.text[at:min(end, at+1024)]); m != nil {
			names = append(names, m[1])
		}
	}
	slices.Reverse(names)
	return strings.Join(names, ".")
}

// LeadIn returns the doctest prompt or the line of code or text that comes before the table.
func (t *Table) LeadIn() string {
	if t.Doctest {
		return strings.TrimSpace(t.prompt)
	}
	before := t.file.text[:lineStart(t.file.text, t.Start)]
	if t.passage.isLiteral() {
		before = t.file.code()[:t.passage.start]
	}
	before = strings.TrimRight(before, " \t\r\n\\")
	// How long an earlier literal is must not matter, since its table may be realigned.
	lead := strings.Join(strings.Fields(before[lineStart(before, len(before)):]), " ")
	return quoteRun().ReplaceAllString(lead, `""`)
}

var quoteRun = lazyregexp.New(`""+`)
