package showtable

// offside returns the spaces on the side of a cell that its engine does not pad.
// In a verbatim table they may be part of the value, like a query plan's indentation.
func (s *survey) offside(l *Line, column int) (before, after int) {
	cell := &l.Cells[column]
	if cell.Text == "" || s.numeric[column] && s.dialect != snowpark {
		return 0, 0
	}
	left, right := l.padding(cell)
	switch s.aligns[column][part(l.Role)] {
	case alignLeft:
		return max(left-s.dialect.padLeft, 0), 0
	case alignRight:
		return 0, max(right-s.dialect.padRight, 0)
	}
	return 0, 0
}

// findIndented marks the columns in which a line that nobody has touched has such spaces.
func (s *survey) findIndented() {
	s.indented = make([]bool, s.table.columns)
	if s.table.Fixture {
		return
	}
	s.eachCell(func(l *Line, column int, level trust) {
		if before, after := s.offside(l, column); level == linedUp && before+after > 0 {
			s.indented[column] = true
		}
	})
}

// ownSpaces returns the spaces that belong to a cell's value. In other columns, any are left over from an edit.
func (s *survey) ownSpaces(line, column int) (before, after int) {
	if !s.indented[column] {
		return 0, 0
	}
	return s.offside(&s.table.Lines[line], column)
}
