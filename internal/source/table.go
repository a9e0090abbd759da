package source

import (
	"errors"
	"sort"
	"strings"

	"showtable/internal/syntax"
	"showtable/showtable"
)

// A Table is a table and its place in a file.
type Table struct {
	*showtable.Table
	// Start and End bound its lines, without the first one's prefix and the last one's suffix.
	Start, End int
	// Reader is the function that the table is handed to, if the code shows it.
	Reader  string
	Doctest bool
	Ignored bool // a comment silences it

	file    *File
	passage *passage
	first   int   // the index of its first line among the passage's
	skips   []int // where each of Lines starts in its decoded line
	margin  string
	prompt  string
}

// newTable places a table whose first line has the given index in the view.
func (f *File) newTable(parsed *showtable.Table, p *passage, v *view, first int) *Table {
	last := len(parsed.Lines) - 1
	t := &Table{Table: parsed, file: f, passage: p, first: v.skipped + first, skips: make([]int, last+1), margin: strings.Clone(v.prefix)}
	for i := range t.skips {
		_, end, _, _ := v.bounds(first + i)
		t.skips[i] = end - len(parsed.Lines[i].Text)
	}
	t.Start = v.lines[first].offset(t.skips[0])
	t.End = v.lines[first+last].offset(t.skips[last] + len(parsed.Lines[last].Text))
	return t
}

// lines returns the decoded line of each of Lines. Most tables are sound and never need them, so they are not kept until asked for.
func (t *Table) lines() []line { return t.decoded()[t.first : t.first+len(t.Lines)] }

// decoded returns all the lines of the table's passage.
func (t *Table) decoded() []line {
	p := t.passage
	p.decodeOnce.Do(func() { p.decoded = t.file.decode(p) })
	return p.decoded
}

// Offset returns the file offset of a byte of one of Lines.
func (t *Table) Offset(line, byteInLine int) int {
	return t.lines()[line].offset(t.skips[line] + byteInLine)
}

func (t *Table) lineStart(line int) int { return t.Offset(line, 0) }
func (t *Table) lineEnd(line int) int   { return t.Offset(line, len(t.Lines[line].Text)) }

// At returns the line and the cell at a file offset. A line's prefix and suffix
// belong to it, and have cell -1. The line is -1 if the offset is on none.
func (t *Table) At(offset int) (line, cell int) {
	offset = min(max(offset, 0), len(t.file.text))
	line = sort.Search(len(t.Lines), func(i int) bool { return t.lineEnd(i) >= offset })
	if line == len(t.Lines) || t.lineStart(line) > lineEnd(t.file.text, offset) {
		if line > 0 && t.lineEnd(line-1) >= lineStart(t.file.text, offset) {
			return line - 1, -1
		}
		return -1, -1
	}
	cells := t.Lines[line].Cells
	cell = sort.Search(len(cells), func(i int) bool { return t.Offset(line, cells[i].SlotEnd) >= offset })
	if cell == len(cells) || t.Offset(line, cells[cell].SlotStart) > offset {
		return line, -1
	}
	return line, cell
}

// Bounds returns where the whole literal, list of literals or comment that holds the table is.
func (t *Table) Bounds() syntax.Span { return syntax.Span{Start: t.passage.start, End: t.passage.end} }

// Literal returns the decoded text of the whole literal, list of literals or
// comment that holds the table, without its margin, and its bounds in the file.
func (t *Table) Literal() (text string, start, end int) {
	text = t.file.value(t.passage, t.decoded())
	margin := t.file.marginOf(t.passage)
	if margin == "" && t.passage.isLiteral() {
		margin = t.margin
	}
	if margin != "" {
		lines := strings.Split(text, "\n")
		for i, line := range lines {
			from, _ := afterPrefix(line, margin)
			lines[i] = line[from:]
		}
		text = strings.Join(lines, "\n")
	}
	return text, t.passage.start, t.passage.end
}

// Format returns the edits that align the table, or none if no edit is safe.
func (t *Table) Format(compact bool) []Edit {
	edits, _ := t.Align(compact)
	return edits
}

// Align is Format with the reason why no edit is safe.
func (t *Table) Align(compact bool) ([]Edit, error) {
	changes, err := t.Table.Format(compact)
	if len(changes) == 0 {
		return nil, err
	}
	edits := make([]Edit, len(changes))
	for i, c := range changes {
		edits[i] = Edit{t.Offset(c.Line, c.Start), t.Offset(c.Line, c.End), c.Text}
		// The byte that reads as a non-breaking space is a letter in some code pages.
		if t.file.guess && strings.Contains(t.Lines[c.Line].Text[c.Start:c.End], "\u00a0") {
			return nil, errors.New("the file's encoding is unknown; set encoding in showtable.toml")
		}
	}
	return edits, nil
}
