package compare

import "slices"

// A Choice is some of a diff's differences, by indexes in Diff.Rows and Diff.Columns.
// With only rows or only columns it takes those whole. With both it takes the cells where they cross.
type Choice struct{ Rows, Columns []int }

// A Selection is a Choice that is quick to ask.
type Selection struct {
	diff          *Diff
	rows, columns []bool // nil if the choice names none
}

// Select prepares a choice. It reports false if an index is not in the diff.
func (d *Diff) Select(c Choice) (*Selection, bool) {
	rows, rowsExist := setOf(c.Rows, len(d.Rows))
	columns, columnsExist := setOf(c.Columns, len(d.Columns))
	return &Selection{d, rows, columns}, rowsExist && columnsExist && (rows != nil || columns != nil)
}

// SelectAll takes every difference.
func (d *Diff) SelectAll() *Selection { return &Selection{diff: d} }

func setOf(indexes []int, size int) (set []bool, ok bool) {
	for _, i := range indexes {
		if i < 0 || i >= size {
			return nil, false
		}
		if set == nil {
			set = make([]bool, size)
		}
		set[i] = true
	}
	return set, true
}

// Row reports whether a row is taken whole, so that it is added, removed or moved.
func (s *Selection) Row(r int) bool { return s.columns == nil && (s.rows == nil || s.rows[r]) }

// Column reports whether a column is taken whole, with its type and its place.
func (s *Selection) Column(c int) bool { return s.rows == nil && (s.columns == nil || s.columns[c]) }

// Cell reports whether a cell is a changed one that is taken.
func (s *Selection) Cell(r, c int) bool {
	return (s.rows == nil || s.rows[r]) && (s.columns == nil || s.columns[c]) && s.diff.Rows[r].changed(c)
}

// Count returns the number of differences that are taken.
func (s *Selection) Count() (n int) {
	for c, column := range s.diff.Columns {
		if s.Column(c) && !column.Same() {
			n++
		}
	}
	for r, row := range s.diff.Rows {
		if s.Row(r) && !row.inPlace() {
			n++
		}
		for _, cell := range row.Cells {
			if s.Cell(r, cell.Column) {
				n++
			}
		}
	}
	return n
}

// Arrangement returns the rows and columns that the table has once the selection is accepted, in order.
func (s *Selection) Arrangement() (rows, columns []int) {
	takesColumn := func(c int) bool { return s.Column(c) && !s.diff.Columns[c].Ignored }
	return arrange(s.diff.rowPairs(), len(s.diff.Expected.Rows), s.Row), arrange(s.diff.columnPairs(), len(s.diff.Expected.Columns), takesColumn)
}

// arrange keeps the expected order, except that what is taken comes, goes or moves.
func arrange(pairs []Pair, expected int, taken func(int) bool) []int {
	// Slot 0 is the start, and slot e+1 has expected index e and then what follows it.
	slots := make([][]int, expected+1)
	for i, after := range predecessors(pairs) {
		switch p := pairs[i]; {
		case p.inPlace(), !taken(i) && !p.Extra():
			slots[p.Expected+1] = slices.Insert(slots[p.Expected+1], 0, i)
		case taken(i) && !p.Missing():
			slots[after+1] = append(slots[after+1], i)
		}
	}
	return slices.Concat(slots...)
}

// predecessors returns for each pair the expected index that it belongs after, or -1 for the start.
func predecessors(pairs []Pair) []int {
	after := make([]int, len(pairs))
	last := -1
	for i, p := range pairs {
		after[i] = last
		// A missing one may be listed beside one that moved, far from its own place.
		if p.inPlace() || p.Missing() && p.Expected == last+1 {
			last = p.Expected
		}
	}
	return after
}

func (d *Diff) rowPairs() []Pair {
	pairs := make([]Pair, len(d.Rows))
	for i, row := range d.Rows {
		pairs[i] = row.Pair
	}
	return pairs
}

func (d *Diff) columnPairs() []Pair {
	pairs := make([]Pair, len(d.Columns))
	for i, column := range d.Columns {
		pairs[i] = column.Pair
	}
	return pairs
}
