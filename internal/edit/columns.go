package edit

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"showtable/internal/source"
	"showtable/showtable"
)

// rearrange gives the draft the listed columns of its own, with a new one for -1.
func rearrange(d *showtable.Draft, columns []int, newCell func(showtable.Role) string) {
	for i, l := range d.Lines {
		if l.Cells == nil {
			continue
		}
		cells := make([]string, len(columns))
		for to, from := range columns {
			if from >= 0 && from < len(l.Cells) {
				cells[to] = l.Cells[from]
			} else if newCell != nil {
				cells[to] = newCell(l.Role)
			}
		}
		d.Lines[i].Cells = cells
	}
	d.Columns = columns
}

// InsertColumnLeft adds a string column before the cursor's, and selects its name.
func InsertColumnLeft(s *Selection) (*Change, error) { return s.insertColumn(0) }

// InsertColumnRight adds a string column after the cursor's, and selects its name.
func InsertColumnRight(s *Selection) (*Change, error) { return s.insertColumn(1) }

func (s *Selection) insertColumn(side int) (*Change, error) {
	return s.redraft(func(d *showtable.Draft) (spot, error) {
		name := "new"
		for n := 2; slices.Contains(s.Table.Names(), name); n++ {
			name = "new_" + strconv.Itoa(n)
		}
		cells := map[showtable.Role]string{showtable.Header: name, showtable.Types: "string"}
		at := s.nearestColumn() + side
		rearrange(d, slices.Insert(d.Columns, at, -1), func(role showtable.Role) string { return cells[role] })
		return spot{s.Table.Find(showtable.Header), at}, nil
	})
}

// DeleteColumn removes the cursor's column.
func DeleteColumn(s *Selection) (*Change, error) {
	return s.redraft(func(d *showtable.Draft) (spot, error) {
		at := s.Column()
		if at < 0 {
			return nowhere, errNoColumn
		}
		rearrange(d, slices.Delete(d.Columns, at, at+1), nil)
		return s.sameLine(min(at, len(d.Columns)-1)), nil
	})
}

var errNoColumn = errors.New("the cursor is not in a column")

// MoveColumnLeft swaps the cursor's column with the one before it.
func MoveColumnLeft(s *Selection) (*Change, error) { return s.moveColumn(-1) }

// MoveColumnRight swaps the cursor's column with the one after it.
func MoveColumnRight(s *Selection) (*Change, error) { return s.moveColumn(1) }

func (s *Selection) moveColumn(step int) (*Change, error) {
	return s.redraft(func(d *showtable.Draft) (spot, error) {
		from, to := s.Column(), s.Column()+step
		if from < 0 {
			return nowhere, errNoColumn
		} else if to < 0 || to >= len(d.Columns) {
			return nowhere, errors.New("this column is at the edge already")
		}
		d.Columns[from], d.Columns[to] = to, from
		rearrange(d, d.Columns, nil)
		return s.sameLine(to), nil
	})
}

// sameLine returns a cell of the cursor's line, or of the header if that is a border.
func (s *Selection) sameLine(column int) spot {
	if s.Role() == showtable.Border {
		return spot{s.Table.Find(showtable.Header), column}
	}
	return spot{s.Line, column}
}

// ColumnName returns the name of the cursor's column, if it can be renamed.
func (s *Selection) ColumnName() (string, bool) {
	if s.Cell < 0 || isVertical(s.Table) || s.Column() < 0 || s.Column() >= len(s.Table.Names()) {
		return "", false
	}
	return s.Table.Names()[s.Column()], true
}

// RenameColumn renames the cursor's column, and the column of that name in each
// other table of the same test. Tables outside any function belong to no test.
func RenameColumn(s *Selection, name string) (*Change, error) {
	old, ok := s.ColumnName()
	if !ok {
		return nil, errNoColumn
	}
	name = strings.TrimSpace(name)
	if name == "" {
		return nil, errors.New("a column needs a name")
	}
	scope := s.Table.Scope()
	var edits []source.Edit
	for _, t := range s.file.Tables {
		column := s.Column()
		if t != s.Table {
			names := t.Names()
			column = slices.Index(names, old)
			if scope == "" || column < 0 || t.Ignored || t.Scope() != scope {
				continue
			}
			if slices.Contains(names[column+1:], old) {
				return nil, fmt.Errorf("the table at line %d has two columns named %q", s.lineOf(t), old)
			}
		}
		change, err := s.in(t).redraft(func(d *showtable.Draft) (spot, error) {
			d.Lines[t.Find(showtable.Header)].Cells[column] = name
			return nowhere, nil
		})
		if err != nil {
			return nil, fmt.Errorf("cannot rename it in the table at line %d: %w", s.lineOf(t), err)
		}
		edits = append(edits, change.Edits...)
	}
	return &Change{Edits: edits}, nil
}

func (s *Selection) lineOf(t *source.Table) int {
	line, _ := s.file.Position(t.Start)
	return line
}
