package edit

// This file finishes lines that are still being typed: a row or type row that
// is short of cells, and a header with a cell that the other lines lack.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"showtable/internal/convert"
	"showtable/showtable"
)

// A Mend is a way to finish the cursor's line.
type Mend struct {
	Title string
	*Change
}

// MendAt returns the way to finish the cursor's line, or nil if it needs none.
func MendAt(s *Selection) *Mend {
	if s.Table == nil || len(s.Table.Lines) == 0 || isVertical(s.Table) {
		return nil
	}
	if change, name := s.addTypedColumns(); change != nil {
		return &Mend{fmt.Sprintf("Add column %s to every row", name), change}
	}
	change := s.fillLine(false)
	switch {
	case change == nil:
		return nil
	case s.Role() == showtable.Types:
		return &Mend{"Fill the type row", change}
	}
	return &Mend{"Fill this row", change}
}

// finishLine is what Tab does on an unfinished line.
func (s *Selection) finishLine() *Change {
	isEarlierCell := s.Cell >= 0 && s.Cell < len(s.Table.Lines[s.Line].Cells)-1
	if isEarlierCell || isVertical(s.Table) {
		return nil
	}
	if change, _ := s.addTypedColumns(); change != nil {
		return change
	}
	return s.fillLine(s.Table.Fixture)
}

// typedAfter returns the cells that are being typed after a line's last bar. A marked comment is none.
func typedAfter(line *showtable.Line) []string {
	rest := strings.TrimSpace(line.Comment())
	if rest == "" || isMarkedComment(rest) {
		return nil
	}
	cells := strings.Split(strings.TrimSuffix(rest, "|"), "|")
	for i := range cells {
		cells[i] = strings.TrimSpace(cells[i])
	}
	return cells
}

func isMarkedComment(text string) bool {
	return strings.HasPrefix(text, "#") || strings.HasPrefix(text, "//") || strings.HasPrefix(text, "-- ")
}

// fillLine closes the cell being typed at the end of a short line, adds the rest, and selects the next one.
// If that was a row's last cell and goesOn is set, the next is in the row below, which is added if need be.
func (s *Selection) fillLine(goesOn bool) *Change {
	line := &s.Table.Lines[s.Line]
	columns := Schema(s.Table)
	isBody := line.Role == showtable.Row || line.Role == showtable.Types && s.Table.Fixture
	if !line.Broken || !isBody || len(line.Cells) >= len(columns) {
		return nil
	}
	change, _ := s.redraftRows(func(d *showtable.Draft) (spot, error) {
		row := &d.Lines[s.Line]
		if typed := typedAfter(line); typed != nil {
			row.Cells = append(row.Cells, typed...)
			row.Text = ""
		}
		next := len(row.Cells)
		rest := blankCells(columns)
		if line.Role == showtable.Types {
			rest = typesByCells(s.Table.Table)
			// Drawn anew, since it has no closing bracket to go by.
			row.From = -1
		}
		row.Cells = append(row.Cells, rest[min(next, len(rest)):]...)
		if next < len(columns) || line.Role == showtable.Types || !goesOn {
			return spot{s.Line, min(next, len(columns)-1)}, nil
		}
		below := slices.IndexFunc(d.Lines[s.Line+1:], func(l showtable.DraftLine) bool { return l.Role == showtable.Row })
		if below >= 0 {
			return spot{s.Line + 1 + below, 0}, nil
		}
		return spot{s.insertRows(d, true, blankCells(columns)), 0}, nil
	})
	return change
}

// typesByCells names the type that each column would be taken for without the type row.
func typesByCells(t *showtable.Table) []string {
	untyped := *t
	untyped.Lines = slices.DeleteFunc(slices.Clone(t.Lines), func(l showtable.Line) bool { return l.Role == showtable.Types })
	types := convert.InferredTypes(&untyped)
	names := make([]string, len(types))
	for i, t := range types {
		names[i] = t.String()
	}
	return names
}

// addTypedColumns gives every line the columns that were typed at the end of the header. It returns their names too.
func (s *Selection) addTypedColumns() (*Change, string) {
	if s.Role() != showtable.Header {
		return nil, ""
	}
	d := s.Table.Draft()
	header := &d.Lines[s.Line]
	if typed := typedAfter(&s.Table.Lines[s.Line]); looksLikeNames(header.Text) && typed != nil {
		header.Cells = append(header.Cells, typed...)
		header.Text = ""
	}
	old := s.columnsUnderHeader()
	if old == 0 || old >= len(header.Cells) || slices.Contains(header.Cells[old:], "") {
		return nil, ""
	}
	d.Columns = d.Columns[:min(old, len(d.Columns))]
	for len(d.Columns) < len(header.Cells) {
		d.Columns = append(d.Columns, -1)
	}
	next := spot{s.Line, old}
	for i := len(d.Lines) - 1; i > s.Line; i-- {
		line := &d.Lines[i]
		if line.Cells == nil {
			continue
		}
		cell := ""
		if line.Role == showtable.Types {
			cell = "string"
		}
		line.Cells = append(line.Cells, slices.Repeat([]string{cell}, len(header.Cells)-old)...)
		next.line = i
	}
	edits, err := render(s.Table, d)
	if err != nil {
		return nil, ""
	}
	return s.change(edits, next), strings.Join(header.Cells[old:], ", ")
}

// looksLikeNames tells cells after the header's last bar from a comment, which is set off by a space and has several words.
func looksLikeNames(rest string) bool {
	trimmed := strings.TrimSpace(rest)
	return !strings.HasPrefix(rest, " ") || strings.HasSuffix(trimmed, "|") || !strings.ContainsAny(trimmed, " .")
}

// columnsUnderHeader returns the number of cells that every line under the header has, or 0 if they disagree.
func (s *Selection) columnsUnderHeader() int {
	count := 0
	for _, line := range s.Table.Lines[s.Line+1:] {
		if !holdsCells(line.Role) {
			continue
		}
		if count > 0 && len(line.Cells) != count {
			return 0
		}
		count = len(line.Cells)
	}
	return cmp.Or(count, s.Table.ColumnCount())
}
