package edit

import (
	"errors"
	"slices"
	"strings"

	"showtable/internal/convert"
	"showtable/internal/source"
	"showtable/showtable"
)

// A Column is what can be told of a column from the table alone.
type Column struct {
	Name string
	Type showtable.Type
	// Written is the entry of the type row, which in a box is the engine's own name.
	Written string
	// Inferred is set when Type comes from the cells. Err says why Written is not a type.
	Inferred bool
	Err      error
	Nulls    int

	isNull func(cell string) bool
}

// Schema describes the table's columns.
func Schema(t *source.Table) []Column {
	written, rows, isNull := t.TypeNames(), t.Cells(), convert.Nulls(t.Table)
	var inferred []showtable.Type
	if !t.Fixture || written == nil {
		inferred = convert.InferredTypes(t.Table)
	}
	var columns []Column
	for i, name := range t.Names() {
		c := Column{Name: name, Inferred: inferred != nil, isNull: isNull}
		if i < len(written) {
			c.Written = written[i]
		}
		if c.Inferred {
			c.Type = inferred[i]
		} else {
			c.Type, c.Err = showtable.ParseType(c.Written)
		}
		for _, row := range rows {
			if i < len(row) && isNull(row[i]) {
				c.Nulls++
			}
		}
		columns = append(columns, c)
	}
	return columns
}

// Value reads a cell of the column.
func (c Column) Value(cell string) (any, error) {
	if c.isNull(cell) {
		cell = "null"
	}
	return showtable.ParseValue(c.Type, cell)
}

// blankCell is the least that a new cell can hold without being an error.
func (c Column) blankCell() string {
	if c.isNull("") || c.Type.Kind == showtable.KindString && !c.Type.JSON {
		return ""
	}
	return "null"
}

func blankCells(columns []Column) []string {
	cells := make([]string, len(columns))
	for i, c := range columns {
		cells[i] = c.blankCell()
	}
	return cells
}

// AddTypeRow writes the inferred types under the header.
func AddTypeRow(s *Selection) (*Change, error) {
	return s.redraft(func(d *showtable.Draft) (spot, error) {
		switch {
		case s.Table.Find(showtable.Types) >= 0:
			return nowhere, errors.New("this table has a type row already")
		case s.Table.Doctest || !strings.HasPrefix(s.Table.Dialect(), "spark") && !s.Table.Fixture:
			return nowhere, errors.New("this table is compared as text, and no engine prints a type row")
		}
		types := showtable.DraftLine{Role: showtable.Types, From: -1}
		for _, c := range Schema(s.Table) {
			types.Cells = append(types.Cells, c.Type.String())
		}
		at := s.Table.Find(showtable.Header) + 1
		d.Lines = slices.Insert(d.Lines, at, types)
		return spot{at, s.nearestColumn()}, nil
	})
}
