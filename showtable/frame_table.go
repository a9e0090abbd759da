package showtable

import (
	"errors"
	"fmt"
)

// FrameOptions say how to read the columns to which a table gives no type.
type FrameOptions struct {
	// Default is the type of last resort; empty means string.
	Default string `json:"default,omitempty"`
	// Types come before Default. They go by name, and of several with one name
	// the nth goes to the nth. They also give a timestamp column its zone.
	Types []Column `json:"types,omitempty"`
	// Zone is the zone of other timestamps; empty means UTC.
	Zone string `json:"zone,omitempty"`
	// Lenient keeps as a string any cell that is not of the type it got from
	// Types, and as a Decimal a whole number that its float type would round.
	// Such a frame is only good for comparing, where the cell will differ.
	Lenient bool `json:"lenient,omitempty"`
}

// A CellError is a fault in a table, with its place.
type CellError struct {
	Line   int    // index in Table.Lines
	Cell   int    // index in Line.Cells, or -1 for the whole line
	Column string // the cell's column
	Err    error
}

func (e *CellError) Error() string {
	if e.Cell < 0 {
		return e.Err.Error()
	}
	return fmt.Sprintf("%v (column %s)", e.Err, e.Column)
}

func (e *CellError) Unwrap() error { return e.Err }

// Frame reads the table's cells as typed values. A fault in the table is a *CellError.
func (t *Table) Frame(o FrameOptions) (*Frame, error) {
	if err := t.checkWhole(o.Lenient); err != nil {
		return nil, err
	}
	columns, borrowed, err := t.typedColumns(o)
	if err != nil {
		return nil, err
	}
	var notation Notation
	if t.Fixture {
		notation = t.Notation()
	}
	readAs := make([]Type, len(columns))
	for c, column := range columns {
		readAs[c] = column.Type
		if borrowed[c] && o.Lenient {
			readAs[c] = column.Type.Nullable()
		}
		if t.isBox() && !borrowed[c] {
			columns[c].Type.Foreign = "" // Once read, a time or a duration is plain text.
		}
		readAs[c] = readAs[c].transform(func(part *Type) { part.keepWholes = o.Lenient })
	}
	lines := t.Rows()
	f := &Frame{columns, make([][]any, len(lines))}
	for r, cells := range t.Cells() {
		if len(cells) != len(columns) {
			return nil, cellCountError(lines[r], len(cells), len(columns))
		}
		f.Rows[r] = make([]any, len(columns))
		for c, text := range cells {
			value, err := notation.ParseValue(readAs[c], text)
			if err != nil && o.Lenient && (borrowed[c] || t.isBox() && hasEllipsis(text)) {
				value = text
			} else if err != nil {
				line, cell := t.Locate(lines[r], c)
				return nil, &CellError{line, cell, columns[c].Name, err}
			}
			f.Rows[r][c] = value
		}
	}
	return f, nil
}

// Columns returns the columns that Frame would, without reading any row.
func (t *Table) Columns(o FrameOptions) ([]Column, error) {
	columns, _, err := t.typedColumns(o)
	return columns, err
}

// typedColumns also reports which columns have their type from o.Types.
func (t *Table) typedColumns(o FrameOptions) (columns []Column, borrowed []bool, err error) {
	names := t.Names()
	entries, err := t.typeEntries(len(names))
	if err != nil {
		return nil, nil, err
	}
	return t.Notation().columns(names, entries, t.Find(Types), o)
}

// CheckWhole returns the *CellError with which Frame refuses a fixture that has lost some of its data, or nil.
func (t *Table) CheckWhole() error { return t.checkWhole(false) }

// checkWhole returns an error if the table holds data that Frame would misread or leave out.
// A cell that is cut or wrapped may still be compared, since it equals no other value than its text.
func (t *Table) checkWhole(comparing bool) error {
	if !t.Fixture {
		return nil
	}
	if t.family == spark || t.family == nil {
		return t.checkLines()
	}
	s, err := t.Shown()
	switch {
	case err != nil:
		return err
	case comparing:
		return s.CheckShape()
	}
	return s.Check()
}

// typeEntries returns the type row's entry for each column; all are blank if there is no such row.
func (t *Table) typeEntries(columns int) ([]string, error) {
	first := t.Find(Types)
	if first < 0 || !t.Fixture { // Printed text is read as its caller says.
		return make([]string, columns), nil
	}
	for i := first + 1; i < len(t.Lines); i++ {
		if t.Lines[i].Role == Types {
			return nil, &CellError{Line: i, Cell: -1, Err: errors.New("the table has a second type row")}
		}
	}
	entries := t.TypeNames()
	if len(entries) != columns {
		return nil, cellCountError(first, len(entries), columns)
	}
	return entries, nil
}

func cellCountError(line, cells, columns int) error {
	noun := "cells"
	if cells == 1 {
		noun = "cell"
	}
	return &CellError{Line: line, Cell: -1, Err: fmt.Errorf("this line has %d %s, but the header has %d", cells, noun, columns)}
}
