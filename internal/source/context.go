package source

import (
	"sort"
	"strings"

	"showtable/internal/lazyregexp"
)

// Scope returns the names of the classes, functions and titled tests around the
// table, outermost first and joined by dots. In plain text it is the heading above.
func (t *Table) Scope() string {
	f := t.file
	if f.language.lex != nil {
		return strings.Join(f.nesting().Scope(t.passage.start), ".")
	}
	above := sort.SearchInts(f.headings(), t.Start)
	if above == 0 {
		return ""
	}
	at := f.headings()[above-1]
	return strings.Trim(f.text[at:lineEnd(f.text, at+1)], "\n\r# ")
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
