package origin

import (
	"slices"
	"sort"
	"strings"

	"showtable/internal/lazyregexp"
)

// An outline divides a source file into statements, roughly and for any
// language. It serves only as evidence of which assertion uses which table.
type outline struct {
	text string
	// code is text with each literal filled with quotes and each comment with spaces.
	code       string
	lineStarts []int
	statements []span
	// declaredNames has the function that each statement declares, once one is asked for.
	declaredNames []string
}

// A span is a range of byte offsets.
type span struct{ start, end int }

func (s span) holds(offset int) bool { return s.start <= offset && offset < s.end }

// newOutline divides code. Where braces are data, as in Python, they never hold statements.
func newOutline(text, code string, bracesAreData bool) *outline {
	o := &outline{text: text, code: code, lineStarts: []int{0}}
	for i := range len(text) {
		if text[i] == '\n' {
			o.lineStarts = append(o.lineStarts, i+1)
		}
	}
	var open []bool // for each open bracket, whether it holds statements
	start, last := -1, 0
	for i := range len(code) {
		switch c := code[i]; c {
		case ' ', '\t', '\r':
			continue
		case '\n':
			if start >= 0 && (len(open) == 0 || open[len(open)-1]) && !continues(code[last], code[i:]) {
				o.statements, start = append(o.statements, span{start, last + 1}), -1
			}
			continue
		case '(', '[', '{':
			open = append(open, c == '{' && !bracesAreData && !strings.HasSuffix(code[:last+1], "]string") && !strings.HasSuffix(code[:last+1], "[]"))
		case ')', ']', '}':
			open = open[:max(0, len(open)-1)]
		}
		if last = i; start < 0 {
			start = i
		}
	}
	if start >= 0 {
		o.statements = append(o.statements, span{start, last + 1})
	}
	return o
}

// continues reports whether a statement goes on after the line that ends in last.
func continues(last byte, rest string) bool {
	next := strings.TrimLeft(rest[:min(len(rest), 256)], " \t\r\n")
	return strings.IndexByte(`=+.\`, last) >= 0 || slices.ContainsFunc(continuations, func(start string) bool { return strings.HasPrefix(next, start) })
}

// The last three go on with a Rust signature, at its own indent.
var continuations = []string{"+", ".", "==", "->", "where\n", "where\r"}

// line returns the number of the line that holds an offset.
func (o *outline) line(offset int) int {
	return sort.SearchInts(o.lineStarts, offset+1)
}

// statementAt returns the index of the statement that holds an offset, or -1.
func (o *outline) statementAt(offset int) int {
	i := sort.Search(len(o.statements), func(i int) bool { return o.statements[i].end > offset })
	if i == len(o.statements) || !o.statements[i].holds(offset) {
		return -1
	}
	return i
}

// statementOn returns the statement that reaches a line.
func (o *outline) statementOn(line int) (span, bool) {
	i := sort.Search(len(o.statements), func(i int) bool { return o.line(o.statements[i].end-1) >= line })
	if i == len(o.statements) || o.line(o.statements[i].start) > line {
		return span{}, false
	}
	return o.statements[i], true
}

func (o *outline) indent(i int) int {
	start := o.statements[i].start
	return start - o.lineStarts[o.line(start)-1]
}

// block returns a statement with its decorators and all that is indented under it.
func (o *outline) block(i int) span {
	first, last := i, i
	for first > 0 && o.code[o.statements[first-1].start] == '@' && o.indent(first-1) == o.indent(i) {
		first--
	}
	for last+1 < len(o.statements) && (o.indent(last+1) > o.indent(i) || o.code[o.statements[last+1].start] == '{') {
		last++
	}
	// Comments at its end are in it: they hold a Go example's output.
	if last+1 < len(o.statements) {
		return span{o.statements[first].start, o.statements[last+1].start}
	}
	return span{o.statements[first].start, len(o.text)}
}

// blockOn returns the block of the function whose header or decorator is on a line.
func (o *outline) blockOn(line int) (span, bool) {
	s, ok := o.statementOn(line)
	if !ok {
		return span{}, false
	}
	i := o.statementAt(s.start)
	for i+1 < len(o.statements) && o.code[o.statements[i].start] == '@' {
		i++
	}
	return o.block(i), o.function(i) != ""
}

var functionHeader = lazyregexp.New(`\b(?:def|fn|func|fun|void|String) +(?:\([^()]*\) *)?(\w+) *[(<\[]`)

// function returns the name of the function that a statement declares, if any.
func (o *outline) function(i int) string {
	if o.declaredNames == nil {
		o.declaredNames = make([]string, len(o.statements))
		for i := range o.statements {
			if m := functionHeader().FindStringSubmatch(o.textOf(i)); m != nil {
				o.declaredNames[i] = m[1]
			}
		}
	}
	return o.declaredNames[i]
}

// parent returns the statement under which another is indented, or -1.
func (o *outline) parent(i int) int {
	indent := o.indent(i)
	if indent == 0 {
		return -1
	}
	for i >= 0 && o.indent(i) >= indent {
		i--
	}
	return i
}

var declarer = lazyregexp.New("\\b(?:def|fn|func|fun|void|class|mod|object) +(?:\\([^()]*\\) *)?`?$")

// declared returns the blocks that declare a name, or that a string gives as their title.
func (o *outline) declared(name string, titled bool) (blocks []span) {
	if titled && name != "" {
		name += `"`
	}
	for _, at := range occurrences(o.text, name) {
		i := o.statementAt(at)
		if i < 0 {
			continue
		}
		before := o.text[max(o.statements[i].start, at-80):at]
		if titled && titleStart().MatchString(before) || !titled && isWord(o.text, at, name) && declarer().MatchString(before) {
			blocks = append(blocks, o.block(i))
		}
	}
	return blocks
}

var titleStart = lazyregexp.New(`"(?:(?:should|must|can) )?$`)

// blocksOf returns where a test is declared. Classes in one file may share a test's name.
func (o *outline) blocksOf(t Test) []span {
	blocks := o.declared(t.Name, t.Titled)
	owners, _, _ := strings.Cut(t.ID, t.Name)
	for owner := range strings.FieldsFuncSeq(owners, func(r rune) bool { return r == '.' || r == ':' || r == '$' }) {
		if outer := o.declared(owner, false); outer != nil && len(blocks) > 1 {
			blocks = slices.DeleteFunc(blocks, func(b span) bool { return !within(outer, b.start) })
		}
	}
	return blocks
}

// bracketed returns the innermost brackets around a range, with their content.
func (o *outline) bracketed(s span) (span, bool) {
	depth := 0
	for i := s.start - 1; i >= 0; i-- {
		switch o.code[i] {
		case ')', ']', '}':
			depth++
		case '(', '[', '{':
			if depth--; depth < 0 {
				_, end := o.arguments(i+1, len(o.code))
				return span{i, end}, true
			}
		}
	}
	return span{}, false
}

func within(spans []span, offset int) bool {
	return slices.ContainsFunc(spans, func(s span) bool { return s.holds(offset) })
}

func occurrences(text, part string) (offsets []int) {
	for from := 0; part != ""; from++ {
		i := strings.Index(text[from:], part)
		if i < 0 {
			break
		}
		from += i
		offsets = append(offsets, from)
	}
	return offsets
}

func isWord(text string, at int, word string) bool {
	end := at + len(word)
	return (at == 0 || !isWordByte(text[at-1])) && (end == len(text) || !isWordByte(text[end]))
}

func isWordByte(c byte) bool {
	return c == '_' || c >= 0x80 || '0' <= c && c <= '9' || 'a' <= c|0x20 && c|0x20 <= 'z'
}
