// Package edit is what a person does to a table in an editor: moving between
// cells, restructuring, completing, and bringing data in. Each operation takes a
// Selection and returns edits; none writes a file or knows about LSP.
package edit

import (
	"errors"
	"slices"

	"showtable/internal/source"
	"showtable/showtable"
)

var errNoTable = errors.New("the cursor is not in a table")

// A Selection is a stretch of a file, and the place in a table where it starts.
type Selection struct {
	// Table is nil outside a table. Line is an index in its Lines.
	Table *source.Table
	Line  int
	// Cell is an index in the line's Cells, or -1 if the cursor is not between two of its bars.
	Cell int
	// KeepLayout stops a move to another cell from realigning the table.
	KeepLayout bool

	file       *source.File
	start, end int
}

// Select finds what the bytes from start to end are in.
func Select(f *source.File, start, end int) *Selection {
	s := &Selection{file: f, start: start, end: end}
	return s.in(f.TableAt(start))
}

// OrBlank returns the selection in the empty or borderless literal that holds it, if it is in no other table.
func (s *Selection) OrBlank() *Selection {
	if s.Table == nil {
		for _, t := range s.file.Unmarked() {
			if _, start, end := t.Literal(); start <= s.start && s.start <= end {
				return s.in(t)
			}
		}
	}
	return s
}

func (s Selection) in(t *source.Table) *Selection {
	s.Table, s.Line, s.Cell = t, -1, -1
	if t == nil || len(t.Lines) == 0 {
		return &s
	}
	s.Line, s.Cell = t.At(s.start)
	s.Line = max(s.Line, 0)
	return &s
}

// Role returns the role of the cursor's line. The selection must be in a table.
func (s *Selection) Role() showtable.Role { return s.Table.Lines[s.Line].Role }

// Column returns the column under the cursor, or -1.
func (s *Selection) Column() int {
	if s.Cell < 0 || s.Cell >= s.Table.ColumnCount() {
		return -1
	}
	if isVertical(s.Table) {
		record, _ := slices.BinarySearch(s.Table.Rows(), s.Line)
		if record == 0 || s.Role() != showtable.Row {
			return -1
		}
		return s.Line - s.Table.Rows()[record-1] - 1
	}
	return s.Cell
}

func isVertical(t *source.Table) bool { return t.Find(showtable.Header) < 0 }

// OnValue reports whether the cursor is in a cell of data, and not in a name or a type.
func (s *Selection) OnValue() bool {
	return s.Cell >= 0 && s.Role() == showtable.Row && (s.Cell > 0 || !isVertical(s.Table))
}

// Slot returns the span of the cursor's cell with its padding. The cursor must be in a cell.
func (s *Selection) Slot() Span {
	cell := s.Table.Lines[s.Line].Cells[s.Cell]
	return Span{s.Table.Offset(s.Line, cell.SlotStart), s.Table.Offset(s.Line, cell.SlotEnd)}
}

// nearestColumn is Column for a cursor that may be beside the line's cells.
func (s *Selection) nearestColumn() int {
	switch {
	case s.Column() >= 0:
		return s.Column()
	case s.start <= s.Table.Offset(s.Line, 0) || len(s.Table.Lines[s.Line].Cells) == 0:
		return 0
	}
	return s.Table.ColumnCount() - 1
}

// A Span is a stretch of a file, in bytes.
type Span struct{ Start, End int }

// TextOf returns the span of a cell's text.
func TextOf(t *source.Table, line, cell int) Span {
	c := t.Lines[line].Cells[cell]
	return Span{t.Offset(line, c.Start), t.Offset(line, c.End)}
}

// A Change is the result of an operation.
type Change struct {
	Edits []source.Edit
	// Select, if not nil, is what should be selected in the text after the edits.
	Select *Span
	// Notes are what the user should know of the result.
	Notes []string
}

// A spot is a cell, by its line and its index in that line.
type spot struct{ line, cell int }

var nowhere = spot{-1, -1}

// change selects a cell of the selection's table as the edits leave it.
func (s *Selection) change(edits []source.Edit, then spot) *Change {
	change := &Change{Edits: edits}
	if then == nowhere {
		return change
	}
	t := tableFrom(s.file.Edited(edits), s.Table.Start)
	if t != nil && then.line < len(t.Lines) && then.cell >= 0 && then.cell < len(t.Lines[then.line].Cells) {
		change.Select = new(TextOf(t, then.line, then.cell))
	}
	return change
}

// tableFrom returns the first table that ends after offset.
func tableFrom(f *source.File, offset int) *source.Table {
	for _, t := range f.Tables {
		if t.End > offset {
			return t
		}
	}
	return nil
}

func render(t *source.Table, d *showtable.Draft) ([]source.Edit, error) {
	// A row with too few or too many cells keeps its text.
	held := map[int]string{}
	for i, l := range d.Lines {
		if l.Role == showtable.Row && l.From >= 0 && t.Lines[l.From].Broken && len(l.Cells) != len(d.Columns) {
			held[i] = t.Lines[l.From].Text
			d.Lines[i].Cells = make([]string, len(d.Columns))
			d.Lines[i].Text = ""
		}
	}
	lines, err := d.Render()
	if err != nil {
		return nil, err
	}
	for i, text := range held {
		lines[i].Text = text
	}
	return t.Rewrite(lines)
}

// An alteration changes a draft of the table, and names the cell to select afterwards.
type alteration func(*showtable.Draft) (spot, error)

// redraft makes an alteration that needs every line to have all its cells.
func (s *Selection) redraft(alter alteration) (*Change, error) {
	if s.Table != nil && slices.ContainsFunc(s.Table.Lines, func(l showtable.Line) bool { return l.Broken }) {
		return nil, errors.New("a line of this table has the wrong number of cells; mend it first")
	}
	return s.redraftRows(alter)
}

// redraftRows makes an alteration that leaves the columns, and so can leave unfinished rows as they are.
func (s *Selection) redraftRows(alter alteration) (*Change, error) {
	if s.Table == nil || len(s.Table.Lines) == 0 {
		return nil, errNoTable
	}
	if s.Table.ColumnCount() == 0 {
		return nil, errors.New("this table has no columns")
	}
	if isVertical(s.Table) {
		return nil, errors.New("a vertical table cannot be restructured")
	}
	d := s.Table.Draft()
	then, err := alter(d)
	if err != nil {
		return nil, err
	}
	edits, err := render(s.Table, d)
	if err != nil {
		return nil, err
	}
	return s.change(edits, then), nil
}
