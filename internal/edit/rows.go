package edit

import (
	"errors"
	"slices"

	"showtable/showtable"
)

var errNoRow = errors.New("the cursor is not on a row")

// withComments returns the first line of the comments directly above a row, which belong to it.
func withComments(d *showtable.Draft, row int) int {
	for row > 0 && d.Lines[row-1].Role == showtable.Comment {
		row--
	}
	return row
}

// InsertRowAbove adds a row above the cursor's row and its comments.
func InsertRowAbove(s *Selection) (*Change, error) { return s.insertBlankRow(false) }

// InsertRowBelow adds a row below the cursor's. On the header it adds a first row.
func InsertRowBelow(s *Selection) (*Change, error) { return s.insertBlankRow(true) }

func (s *Selection) insertBlankRow(below bool) (*Change, error) {
	return s.redraftRows(func(d *showtable.Draft) (spot, error) {
		return spot{s.insertRows(d, below, blankCells(Schema(s.Table))), s.nearestColumn()}, nil
	})
}

// insertRows adds rows at the place in the body nearest to the cursor, and returns the first one's line.
func (s *Selection) insertRows(d *showtable.Draft, below bool, rows ...[]string) int {
	first, end := body(d)
	if first < len(d.Lines) && d.Lines[first].Role == showtable.Border {
		first++
	}
	at := withComments(d, s.Line)
	if below && s.Role() == showtable.Row {
		at = s.Line + 1
	}
	at = max(first, min(at, end))
	lines := make([]showtable.DraftLine, len(rows))
	for i, cells := range rows {
		lines[i] = showtable.DraftLine{Role: showtable.Row, Cells: cells, From: -1}
	}
	d.Lines = slices.Insert(d.Lines, at, lines...)
	return at
}

// DeleteRow removes the cursor's row with its trailing comment. Comments on
// lines of their own stay, because they often speak of several rows.
func DeleteRow(s *Selection) (*Change, error) {
	return s.redraft(func(d *showtable.Draft) (spot, error) {
		if s.Role() != showtable.Row {
			return nowhere, errNoRow
		}
		d.Lines = slices.Delete(d.Lines, s.Line, s.Line+1)
		if next := slices.IndexFunc(d.Lines[s.Line:], func(l showtable.DraftLine) bool { return l.Role == showtable.Row }); next >= 0 {
			return spot{s.Line + next, s.nearestColumn()}, nil
		}
		_, end := body(d)
		return spot{end - 1, s.nearestColumn()}, nil
	})
}

// MoveRowUp swaps the cursor's row with the one above. Each takes its comments along.
func MoveRowUp(s *Selection) (*Change, error) {
	return s.redraft(func(d *showtable.Draft) (spot, error) {
		above := withComments(d, s.Line) - 1
		if s.Role() != showtable.Row {
			return nowhere, errNoRow
		} else if above < 0 || d.Lines[above].Role != showtable.Row {
			return nowhere, errors.New("there is no row above this one")
		}
		return spot{swapRows(d, above, s.Line), s.nearestColumn()}, nil
	})
}

// MoveRowDown swaps the cursor's row with the one below.
func MoveRowDown(s *Selection) (*Change, error) {
	return s.redraft(func(d *showtable.Draft) (spot, error) {
		below := s.Line + 1
		for below < len(d.Lines) && d.Lines[below].Role == showtable.Comment {
			below++
		}
		if s.Role() != showtable.Row {
			return nowhere, errNoRow
		} else if below == len(d.Lines) || d.Lines[below].Role != showtable.Row {
			return nowhere, errors.New("there is no row below this one")
		}
		swapRows(d, s.Line, below)
		return spot{below, s.nearestColumn()}, nil
	})
}

// swapRows exchanges neighbouring rows, and returns the line to which the lower one has moved.
func swapRows(d *showtable.Draft, upper, lower int) int {
	start := withComments(d, upper)
	copy(d.Lines[start:], slices.Concat(d.Lines[upper+1:lower+1], d.Lines[start:upper+1]))
	return start + lower - upper - 1
}

// body returns the line after the header and its type row, and the line after the last row.
func body(d *showtable.Draft) (start, end int) {
	for i, l := range d.Lines {
		switch {
		case l.Role == showtable.Row || l.Role == showtable.Elision:
			end = i + 1
		case end == 0 && (l.Role == showtable.Header || l.Role == showtable.Types || l.Role == showtable.Subheader):
			start = i + 1
		}
	}
	return start, max(start, end)
}
