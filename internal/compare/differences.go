package compare

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"showtable/internal/plural"
	"showtable/showtable"
)

// A Difference is one place in the written table that disagrees with the actual result.
type Difference struct {
	// Line is an index in the table's Lines. Start and End count bytes of its Text.
	Line, Start, End int
	// Reach is where the difference ends once the actual value is drawn beside it.
	Reach int

	describe func() string
}

// Message says what differs. It is not made safe for a terminal.
func (d Difference) Message() string { return d.describe() }

// Differences lists the differences in the order of the table's text.
func (l *Layout) Differences() []Difference {
	if l.table == nil {
		return nil
	}
	found := l.columnDifferences()
	for _, row := range l.diff.Rows {
		if !row.Same() && l.line(row) >= 0 {
			found = l.appendRowDifferences(found, row)
		}
	}
	for _, gap := range l.Gaps() {
		// The line's first character stands for the place above it.
		line := min(gap.Before, len(l.table.Lines)-1)
		end := characterSize(l.table.Lines[line].Text)
		found = append(found, Difference{line, 0, end, end, func() string { return l.describeGap(gap) }})
	}
	slices.SortStableFunc(found, func(a, b Difference) int { return cmp.Or(a.Line-b.Line, a.Start-b.Start) })
	return found
}

func (l *Layout) columnDifferences() []Difference {
	var found []Difference
	header := max(l.table.Find(showtable.Header), 0)
	describe := func(c Column) func() string {
		return func() string { return "column " + l.diff.name(c) + ": " + l.diff.schemaChange(c) }
	}
	for _, c := range l.diff.Columns {
		switch {
		case c.Same() || c.Extra():
		case l.vertical() || l.place(c) < 0:
			found = append(found, l.onLine(header, describe(c)))
		case c.Retyped:
			found = append(found, l.onCell(l.typeLine(), l.place(c), describe(c)))
		default:
			found = append(found, l.onCell(header, l.place(c), describe(c)))
		}
	}
	for before, columns := range l.extraColumns() {
		for _, c := range columns {
			found = append(found, l.onBar(header, before, describe(l.diff.Columns[c])))
		}
	}
	return found
}

// typeLine returns the line on which a column's type is shown.
func (l *Layout) typeLine() int {
	return max(l.table.Find(showtable.Types), l.table.Find(showtable.Header))
}

func (l *Layout) appendRowDifferences(found []Difference, row Row) []Difference {
	if row.Missing() {
		found = append(found, l.onLine(l.line(row), func() string { return "this row is missing from the actual result" }))
	} else if row.Moved {
		found = append(found, l.onLine(l.line(row), func() string {
			return fmt.Sprintf("out of order: this is row %d of the actual result", row.Actual+1)
		}))
	}
	for _, cell := range row.Cells {
		column := l.diff.Columns[cell.Column]
		describe := func() string { return describeParts(l.diff.name(column), cell.Parts) }
		if line, at, ok := l.locate(row, column); ok {
			found = append(found, l.onCell(line, at, describe))
		} else {
			found = append(found, l.onLine(l.line(row), describe))
		}
	}
	return found
}

func (l *Layout) onLine(line int, describe func() string) Difference {
	text := &l.table.Lines[line]
	return Difference{line, 0, len(text.Text) - len(text.Comment()), 0, describe}
}

// onCell takes in a blank cell's padding, so that there is something to underline.
func (l *Layout) onCell(line, cell int, describe func() string) Difference {
	text := &l.table.Lines[line]
	if cell >= len(text.Cells) {
		return l.onLine(line, describe)
	}
	c := text.Cells[cell]
	reach := c.SlotEnd + characterSize(text.Text[c.SlotEnd:])
	if c.Text == "" {
		return Difference{line, c.SlotStart, c.SlotEnd, reach, describe}
	}
	return Difference{line, c.Start, c.End, reach, describe}
}

// onBar marks the bar before a column, or the last one.
func (l *Layout) onBar(line, column int, describe func() string) Difference {
	text := &l.table.Lines[line]
	if l.vertical() || column > len(text.Cells) {
		return l.onLine(line, describe)
	}
	start := 0
	if column > 0 {
		start = text.Cells[column-1].SlotEnd
	}
	end := start + characterSize(text.Text[start:])
	return Difference{line, start, end, end, describe}
}

func describeParts(column string, parts []Part) string {
	const listed = 5
	var texts []string
	for _, part := range parts[:min(len(parts), listed)] {
		texts = append(texts, fmt.Sprintf("%s (column %s%s)", part.describe(maxPartWidth), column, part.Path))
	}
	if len(parts) > listed {
		texts = append(texts, "and "+plural.Of(len(parts)-listed, "more difference"))
	}
	return strings.Join(texts, "; ")
}

func (l *Layout) describeGap(gap Gap) string {
	const listed = 10
	var rows []string
	for _, cells := range l.Glimpse(gap, listed) {
		rows = append(rows, clipEnd("|"+strings.Join(cells, "|")+"|", maxPartWidth))
	}
	if len(gap.Rows) > listed {
		rows = append(rows, ellipsis)
	}
	return "the actual result has " + plural.Of(len(gap.Rows), "extra row") + " here: " + strings.Join(rows, ", ")
}

// Glimpse spells the cells of a gap's first few rows.
func (l *Layout) Glimpse(gap Gap, few int) (rows [][]string) {
	for _, r := range gap.Rows[:min(len(gap.Rows), few)] {
		rows = append(rows, l.actualCells(l.diff.Rows[r]))
	}
	return rows
}

// At returns the indexes in Diff.Rows and Diff.Columns of a place in the table, or -1 for either.
// The cell is an index in the line's Cells, or -1.
func (l *Layout) At(line, cell int) (row, column int) {
	if l.table == nil || line < 0 {
		return -1, -1
	}
	row = slices.IndexFunc(l.diff.Rows, func(r Row) bool { return l.line(r) >= 0 && l.line(r) <= line && line < l.rowEnd(r) })
	if l.vertical() && row >= 0 {
		cell = line - l.line(l.diff.Rows[row]) - 1
	}
	if cell < 0 {
		return row, -1
	}
	return row, slices.IndexFunc(l.diff.Columns, func(c Column) bool { return l.place(c) == cell })
}

// ExtraColumnsBeside returns the extra columns that are drawn next to one of Diff.Columns.
func (l *Layout) ExtraColumnsBeside(column int) []int {
	at := l.place(l.diff.Columns[column])
	if extra := l.extraColumns(); at >= 0 && at+1 < len(extra) {
		return slices.Concat(extra[at], extra[at+1])
	}
	return nil
}
