package compare

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"showtable/internal/terminal"
	"showtable/showtable"
)

// A Canvas is what an editor can draw over a table without changing its text.
type Canvas struct {
	// Decorated is set when it can colour and strike out the table's own text, draw
	// over its padding, and draw below the last line. Otherwise it can only insert text.
	Decorated bool
	// Stacked is set when each of the table's lines is a line of the file.
	Stacked bool
	// Room is how many lines, from the table's first, may have something drawn beside them.
	Room int
	// Bottomless is set when the file ends after those lines.
	Bottomless bool
	// Width returns the columns that the file's own text takes on one of them.
	Width func(line int) int
}

// A Change is what is wrong with a line as a whole.
type Change uint8

// The changes.
const (
	Unchanged Change = iota
	Changed
	Removed
)

// A Drawing is what is drawn on one line. Offsets count bytes of the Text of the table's line.
type Drawing struct {
	Change  Change
	Marks   []Mark
	Inserts []Insert // in order
	// Beside follows the end of the file's line.
	Beside []Piece
}

// A Mark gives a style to some of the table's own text.
type Mark struct {
	Start, End int
	Style      Style
}

// An Insert is text that is not in the file.
type Insert struct {
	At int
	Piece
	// Back is how many columns the rest of the line moves back, so that padding is drawn over.
	Back int
}

// An Overlay draws a diff over the table's own text. Every line grows by the same
// amount in each column, so bars that were in line stay in line.
type Overlay struct {
	*Layout
	canvas Canvas

	header, types int // lines
	rowAt         []int
	columnAt      []int // for each of the table's columns, its index in Diff.Columns or -1
	columns       []gridColumn
	extra         [][]int     // as from extraColumns
	extraWidths   map[int]int // of their text, by index in Diff.Columns
	padding       int         // the spaces that the dialect keeps on each side of a cell

	beside map[int][]Piece
	// Below are the lines of a block that go on past the end of the file, and Indent is their first column.
	Below  []Piece
	Indent int
}

type gridColumn struct {
	growth       int
	rightAligned bool
}

// Overlay measures the whole table. Its lines are drawn only when they are asked for.
func (l *Layout) Overlay(canvas Canvas) *Overlay {
	o := &Overlay{Layout: l, canvas: canvas, beside: map[int][]Piece{}}
	if l.table != nil {
		o.index()
		if canvas.Stacked && !l.vertical() {
			o.measure()
		}
	}
	if canvas.Stacked {
		o.placeBlocks()
	}
	return o
}

func (o *Overlay) index() {
	o.header, o.types = o.table.Find(showtable.Header), o.typeLine()
	o.rowAt = slices.Repeat([]int{-1}, len(o.table.Lines))
	for r, row := range o.diff.Rows {
		if first := o.line(row); first >= 0 {
			for line := first; line < o.rowEnd(row); line++ {
				o.rowAt[line] = r
			}
		}
	}
	o.columnAt = slices.Repeat([]int{-1}, o.table.ColumnCount())
	for c, column := range o.diff.Columns {
		if at := o.place(column); at >= 0 && at < len(o.columnAt) {
			o.columnAt[at] = c
		}
	}
	o.extra = o.extraColumns()
}

// Line returns what is drawn on a line, counted from the table's first.
func (o *Overlay) Line(line int) Drawing {
	d := o.drawLine(line)
	d.Beside = append(d.Beside, o.beside[line]...)
	return d
}

// drawLine leaves out the blocks of extra rows, whose place depends on the rest.
func (o *Overlay) drawLine(line int) Drawing {
	var d Drawing
	if o.table == nil || line >= len(o.table.Lines) {
		return d
	}
	text := &o.table.Lines[line]
	for cell := range text.Cells {
		o.drawCell(&d, line, cell)
	}
	if o.columns != nil {
		o.drawGrid(&d, line)
	} else {
		o.listExtraColumns(&d, line)
	}
	slices.SortStableFunc(d.Inserts, func(a, b Insert) int { return cmp.Compare(a.At, b.At) })
	if line == o.header && slices.ContainsFunc(o.extra, func(columns []int) bool { return columns != nil }) {
		d.Change = Changed
	}
	if o.rowAt[line] >= 0 {
		o.drawRow(&d, line, o.diff.Rows[o.rowAt[line]])
	}
	return d
}

func (o *Overlay) drawRow(d *Drawing, line int, row Row) {
	text := &o.table.Lines[line]
	switch {
	case row.Missing():
		d.Change = Removed
		d.Marks = []Mark{{0, len(text.Text) - len(text.Comment()), Struck}}
		for i := range d.Inserts {
			d.Inserts[i].Style = Struck
		}
		if !o.canvas.Decorated && line == o.line(row) {
			d.Beside = append(d.Beside, Piece{" ✗ missing", Remark})
		}
	case row.Moved && line == o.line(row):
		d.Change = Changed
		d.Beside = append(d.Beside, Piece{fmt.Sprintf(" %s row %d", arrow, row.Actual+1), Remark})
	}
}

// columnOf returns the index in Diff.Columns of a cell of a line, or -1.
func (o *Overlay) columnOf(line, cell int) int {
	if o.header < 0 {
		// In a vertical table, the line is the column, and its second cell the value.
		if o.rowAt[line] < 0 || cell != 1 {
			return -1
		}
		cell = line - o.line(o.diff.Rows[o.rowAt[line]]) - 1
	}
	if cell < 0 || cell >= len(o.columnAt) || o.table.Lines[line].Role == showtable.Border {
		return -1
	}
	return o.columnAt[cell]
}

// annotate returns a cell's own text in pieces, if it differs, and what is drawn after it.
func (o *Overlay) annotate(line, cell int) (own, after []Piece) {
	c := o.columnOf(line, cell)
	if c < 0 {
		return nil, nil
	}
	column, text := o.diff.Columns[c], o.table.Lines[line].Cells[cell].Text
	pointer := Piece{arrow, Remark}
	if !o.canvas.Decorated {
		pointer.Text = " " + arrow + " "
	}
	switch r := o.rowAt[line]; {
	case column.Ignored:
	case column.Missing():
		own = []Piece{{text, Struck}}
		if !o.canvas.Decorated && (line == o.header || o.header < 0) {
			after = []Piece{{" ✗ missing", Remark}}
		}
	case r >= 0 && o.diff.Rows[r].changed(c):
		_, actual := o.change(o.diff.Rows[r], column)
		own, after = contrast(text, actual)
		after = append([]Piece{pointer}, abridge(after)...)
	case column.Retyped && line == o.types && line != o.header:
		own, after = contrast(text, o.actualType(column))
		after = append([]Piece{pointer}, abridge(after)...)
	case column.Retyped && line == o.types:
		after = []Piece{{": ", Remark}, {clipEnd(o.actualType(column), maxCellWidth), Actual}}
	}
	if column.Moved && line == o.header {
		after = append(after, Piece{fmt.Sprintf(" %s column %d", arrow, column.Actual+1), Remark})
	}
	return own, after
}

func (o *Overlay) drawCell(d *Drawing, line, cell int) {
	c := o.table.Lines[line].Cells[cell]
	own, after := o.annotate(line, cell)
	if after != nil || own != nil && line == o.header {
		d.Change = Changed
	}
	at := c.Start
	for _, piece := range own {
		if piece.Style == Struck {
			d.Marks = append(d.Marks, Mark{c.SlotStart, c.SlotEnd, Struck})
		} else if piece.Text != "" {
			d.Marks = append(d.Marks, Mark{at, at + len(piece.Text), piece.Style})
		}
		at += len(piece.Text)
	}
	before, behind := o.shift(line, cell, widthOf(after))
	if c.Text == "" {
		c.End = min(c.SlotStart+o.padding, c.SlotEnd)
	}
	fill := Plain
	if len(own) > 0 && own[0].Style == Struck {
		fill = Struck
	}
	d.pad(c.SlotStart, before, fill)
	for _, piece := range after {
		if piece.Text != "" {
			d.Inserts = append(d.Inserts, Insert{At: c.End, Piece: piece})
		}
	}
	if behind < 0 {
		d.Inserts[len(d.Inserts)-1].Back = -behind
	} else {
		d.pad(c.SlotEnd, behind, fill)
	}
}

// pad moves the rest of a line by some columns, to the left if they are negative.
func (d *Drawing) pad(at, columns int, style Style) {
	if columns != 0 {
		d.Inserts = append(d.Inserts, Insert{at, Piece{spaces(columns), style}, max(-columns, 0)})
	}
}

// listExtraColumns shows them after the line, in a table that has no grid to put them in.
func (o *Overlay) listExtraColumns(d *Drawing, line int) {
	if o.rowAt[line] < 0 {
		return
	}
	row := o.diff.Rows[o.rowAt[line]]
	if row.Missing() || line != o.line(row) {
		return
	}
	var values []string
	for _, c := range slices.Concat(o.extra...) {
		column := o.diff.Columns[c]
		values = append(values, terminal.Safe(o.diff.name(column))+": "+clipEnd(o.actualText(row, column), maxCellWidth))
	}
	if values != nil {
		d.Change = Changed
		end := len(o.table.Lines[line].Text)
		d.Inserts = append(d.Inserts, Insert{At: end, Piece: Piece{" + " + strings.Join(values, ", "), Actual}})
	}
}
