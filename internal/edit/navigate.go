package edit

import (
	"slices"

	"showtable/showtable"
)

// NextCell realigns the table and selects the next cell. It finishes a line that
// is still being typed, and after a fixture's last cell it starts a new row.
// The change is nil where Tab should do as usual: outside a table, and in its indentation.
func NextCell(s *Selection) (*Change, error) {
	if !s.navigable() {
		return nil, nil
	}
	if change := s.finishLine(); change != nil {
		return change, nil
	}
	cells, before, _ := s.cellsAround()
	switch {
	case before < len(cells):
		return s.realign(cells[before]), nil
	case s.Table.Fixture && s.Role() != showtable.Border:
		return s.startRow(0)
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

// CellBelow realigns a fixture and selects the cell under the cursor's. Under the last
// row it starts a new one. The change is nil where Enter should do as usual: outside a fixture's cells.
func CellBelow(s *Selection) (*Change, error) {
	if !s.navigable() || !s.Table.Fixture || s.Cell < 0 || !holdsCells(s.Role()) {
		return nil, nil
	}
	for i := s.Line + 1; i < len(s.Table.Lines); i++ {
		line := &s.Table.Lines[i]
		if holdsCells(line.Role) && len(line.Cells) > 0 {
			return s.realign(spot{i, min(s.Cell, len(line.Cells)-1)}), nil
		}
	}
	// Whoever ends a row with Enter goes on at the start of the next.
	if s.Cell >= s.Table.ColumnCount()-1 {
		return s.startRow(0)
	}
	return s.startRow(s.Cell)
}

func holdsCells(role showtable.Role) bool {
	return role == showtable.Header || role == showtable.Types || role == showtable.Row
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
		if !holdsCells(l.Role) {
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
	if s.Table.Ignored || s.KeepLayout {
		return s.change(nil, then)
	}
	return s.change(s.keepingContent(s.Table.Format(false)), then)
}

// startRow adds a row under the cursor's, and selects one of its cells.
func (s *Selection) startRow(column int) (*Change, error) {
	return s.redraftRows(func(d *showtable.Draft) (spot, error) {
		return spot{s.insertRows(d, true, blankCells(Schema(s.Table))), column}, nil
	})
}
