package compare

import (
	"slices"
	"strings"

	"showtable/internal/terminal"
	"showtable/showtable"
)

// A Style says what a piece of a drawn diff is. Each client picks its colours.
type Style uint8

// The styles. A Part is the stretch in which two otherwise similar values differ.
const (
	Plain Style = iota
	Remark
	Expected
	ExpectedPart
	Actual
	ActualPart
	Struck // a row or column that the actual result lacks
)

// A Piece is text in one style.
type Piece struct {
	Text  string
	Style Style
}

func widthOf(pieces []Piece) (width int) {
	for _, piece := range pieces {
		width += showtable.Width(piece.Text)
	}
	return width
}

func spaces(n int) string { return strings.Repeat(" ", max(n, 0)) }

// A Layout is a diff placed on the table that was written for it. It decides what
// each cell reads and where the extra rows and columns belong. Render draws it for
// a terminal, and Overlay over the table's own text.
type Layout struct {
	diff  *Diff
	table *showtable.Table // nil unless the expected side is a written table

	rowLines []int // for each expected row, its first line in the table
	written  []int // for each expected column, its index in the table, or -1
}

// LayOut places the diff on the table that its expected side was read from, which may be nil.
func (d *Diff) LayOut(t *showtable.Table) *Layout {
	l := &Layout{diff: d}
	if t == nil || len(t.Lines) == 0 {
		return l
	}
	l.table = t
	if rows := t.Rows(); len(rows) == len(d.Expected.Rows) {
		l.rowLines = rows
	}
	// A schema may add columns that the table leaves out.
	byName := map[string][]int{}
	for i, name := range t.Names() {
		byName[name] = append(byName[name], i)
	}
	for _, column := range d.Expected.Columns {
		at := -1
		if left := byName[column.Name]; len(left) > 0 {
			at, byName[column.Name] = left[0], left[1:]
		}
		l.written = append(l.written, at)
	}
	return l
}

// place returns a column's index in the table, or -1.
func (l *Layout) place(c Column) int {
	if l.table == nil || c.Extra() {
		return -1
	}
	return l.written[c.Expected]
}

// line returns the first line of a row in the table, or -1.
func (l *Layout) line(r Row) int {
	if r.Extra() || l.rowLines == nil {
		return -1
	}
	return l.rowLines[r.Expected]
}

// locate finds a cell in the table's Lines.
func (l *Layout) locate(r Row, c Column) (line, cell int, ok bool) {
	if l.line(r) < 0 || l.place(c) < 0 {
		return 0, 0, false
	}
	line, cell = l.table.Locate(l.line(r), l.place(c))
	return line, cell, line < len(l.table.Lines) && cell < len(l.table.Lines[line].Cells)
}

// vertical reports whether the table has a line for each cell, and so no columns to keep in line.
func (l *Layout) vertical() bool { return l.table.Find(showtable.Header) < 0 }

// expectedText keeps the user's spelling of a cell.
func (l *Layout) expectedText(r Row, c Column) string {
	if line, cell, ok := l.locate(r, c); ok {
		return terminal.Safe(l.table.Lines[line].Cells[cell].Text)
	}
	return terminal.Safe(l.diff.Show(l.diff.Expected.Rows[r.Expected][c.Expected]))
}

func (l *Layout) actualText(r Row, c Column) string {
	return terminal.Safe(l.diff.Show(l.diff.Actual.Rows[r.Actual][c.Actual]))
}

// actualCells spells all of a row's actual side.
func (l *Layout) actualCells(r Row) (cells []string) {
	for _, column := range l.diff.Columns {
		if !column.Missing() {
			cells = append(cells, l.actualText(r, column))
		}
	}
	return cells
}

// change spells both sides of a changed cell, so that they do not look alike.
func (l *Layout) change(r Row, c Column) (expected, actual string) {
	d := l.diff
	expected, actual = d.options.showApart(d.Expected.Rows[r.Expected][c.Expected], d.Actual.Rows[r.Actual][c.Actual])
	expected, actual = terminal.Safe(expected), terminal.Safe(actual)
	if _, _, ok := l.locate(r, c); ok {
		if written := l.expectedText(r, c); written != "" && written != actual {
			expected = written
		}
	}
	return expected, actual
}

// actualType spells a column's type as a type row would.
func (l *Layout) actualType(c Column) string {
	if l.diff.options.Printed {
		return ""
	}
	t := l.diff.Actual.Columns[c.Actual].Type
	t.JSON = false
	if !l.diff.options.CheckNullable {
		t = t.Nullable()
	}
	return terminal.Safe(t.String())
}

// A Gap is a place between two lines of the table where extra rows belong.
type Gap struct {
	Before int   // an index in the table's Lines, or their number
	Rows   []int // indexes in Diff.Rows
}

// Gaps returns the places of the extra rows, from the top.
func (l *Layout) Gaps() []Gap {
	var gaps []Gap
	for i, after := range predecessors(l.diff.rowPairs()) {
		if !l.diff.Rows[i].Extra() {
			continue
		}
		before := l.bodyStart()
		if after >= 0 && l.rowLines != nil {
			before = l.rowEnd(Row{Pair: Pair{Expected: after}})
		}
		if len(gaps) == 0 || gaps[len(gaps)-1].Before != before {
			gaps = append(gaps, Gap{Before: before})
		}
		last := &gaps[len(gaps)-1]
		last.Rows = append(last.Rows, i)
	}
	return gaps
}

// rowEnd returns the line after a row's last.
func (l *Layout) rowEnd(r Row) int {
	last, _ := l.table.Locate(l.line(r), l.table.ColumnCount()-1)
	return min(last+1, len(l.table.Lines))
}

// bodyStart returns the line of the first row, or where it would be.
func (l *Layout) bodyStart() int {
	if l.table == nil {
		return 0
	}
	if len(l.rowLines) > 0 {
		return l.rowLines[0]
	}
	lines := l.table.Lines
	start := l.table.Find(showtable.Header) + 1
	for start < len(lines) && (lines[start].Role == showtable.Types || lines[start].Role == showtable.Subheader) {
		start++
	}
	if start < len(lines) && lines[start].Role == showtable.Border {
		start++
	}
	return start
}

// extraColumns returns the extra columns that belong before each of the table's own, and last those after them all.
func (l *Layout) extraColumns() [][]int {
	extra := make([][]int, l.table.ColumnCount()+1)
	before := 0
	for i, after := range predecessors(l.diff.columnPairs()) {
		if after >= 0 {
			before = min(max(before, l.written[after]+1), len(extra)-1)
		}
		if column := l.diff.Columns[i]; column.Extra() && !column.Ignored {
			extra[before] = append(extra[before], i)
		}
	}
	return extra
}

func (r Row) changed(column int) bool {
	return slices.ContainsFunc(r.Cells, func(c Cell) bool { return c.Column == column })
}
