package edit

import (
	"slices"
	"strings"

	"showtable/showtable"
)

// NextCell realigns the table and selects the next cell. It finishes a row that
// is still short of cells, and after a fixture's last cell it starts a new row.
// The change is nil where Tab should do as usual: outside a table, and in its indentation.
func NextCell(s *Selection) (*Change, error) {
	if !s.navigable() {
		return nil, nil
	}
	if change := s.finishRow(); change != nil {
		return change, nil
	}
	cells, before, _ := s.cellsAround()
	if before < len(cells) {
		return s.realign(cells[before]), nil
	}
	if s.Table.Fixture && s.Role() != showtable.Border {
		if change, err := s.insertBlankRow(true, 0); err == nil {
			return change, nil
		}
	}
	return s.realign(cells[0]), nil
}

// PreviousCell is NextCell backwards. It stops at the first cell.
func PreviousCell(s *Selection) (*Change, error) {
	if !s.navigable() {
		return nil, nil
	}
	cells, before, inside := s.cellsAround()
	if inside {
		before--
	}
	return s.realign(cells[max(before-1, 0)]), nil
}

func (s *Selection) navigable() bool {
	if s.Table == nil || s.Role() == showtable.Comment || s.Role() == showtable.Footer || s.start <= s.Table.Offset(s.Line, 0) {
		return false
	}
	cells, _, _ := s.cellsAround()
	return len(cells) > 0
}

// cellsAround lists the cells that Tab stops at, counts those that start at or
// before the cursor, and reports whether the cursor is inside the last of these.
func (s *Selection) cellsAround() (cells []spot, before int, inside bool) {
	for i, l := range s.Table.Lines {
		if l.Role != showtable.Header && l.Role != showtable.Types && l.Role != showtable.Row {
			continue
		}
		for j := range l.Cells {
			cells = append(cells, spot{i, j})
			if i < s.Line || i == s.Line && (s.Cell < 0 || j <= s.Cell) {
				before++
			}
		}
	}
	return cells, before, slices.Contains(cells, spot{s.Line, s.Cell})
}

func (s *Selection) realign(then spot) *Change {
	if s.Table.Ignored {
		return s.change(nil, then)
	}
	return s.change(s.keepingContent(s.Table.Format(false)), then)
}

// finishRow closes the cell being typed at the end of a short row, and adds the rest.
func (s *Selection) finishRow() *Change {
	line := &s.Table.Lines[s.Line]
	columns := Schema(s.Table)
	if !line.Broken || line.Role != showtable.Row || s.Cell >= 0 || len(line.Cells) >= len(columns) {
		return nil
	}
	d := s.Table.Draft()
	row := &d.Lines[s.Line]
	if typed := strings.TrimSpace(row.Text); typed != "" {
		row.Cells = append(row.Cells, typed)
	}
	next := min(len(row.Cells), len(columns)-1)
	for _, c := range columns[len(row.Cells):] {
		row.Cells = append(row.Cells, c.blankCell())
	}
	row.Text = ""
	edits, err := render(s.Table, d)
	if err != nil {
		return nil
	}
	return s.change(edits, spot{s.Line, next})
}
