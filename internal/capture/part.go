package capture

import (
	"errors"
	"slices"
	"strings"

	"showtable/internal/compare"
	"showtable/internal/origin"
	"showtable/showtable"
)

var (
	errNoSuchPart = errors.New("no difference is there")
	errOnlyWhole  = errors.New("this table can only be accepted whole")
	errLayout     = errors.New("its engine's layout cannot be kept in part; accept the whole table")
	errEntangled  = errors.New("that difference depends on another; accept its column or the whole table")
)

// Parts accepts some of a table's differences and leaves the others. It takes each
// new cell from the table that a whole accept would write, so both spell alike.
type Parts struct {
	pending  *Pending
	accepted *showtable.Table
	// The index in the accepted table of each of Diff.Rows, as a line, and of each of Diff.Columns.
	lineOf, columnOf []int
}

// Parts returns an error if the table cannot be accepted bit by bit.
func (p *Pending) Parts() (*Parts, error) {
	if p.Refusal != "" {
		return nil, errors.New(p.Refusal)
	}
	if origin.Empty(p.Table) || p.Diff.Equal() || p.Table.Find(showtable.Header) < 0 || len(p.Table.Rows()) != len(p.Diff.Expected.Rows) {
		return nil, errOnlyWhole
	}
	if p.Table.Wrapped() {
		return nil, errOnlyWhole
	}
	whole, err := p.shown.verified(p.Captures...)
	if err != nil {
		return nil, err
	}
	s := &Parts{pending: p, accepted: p.reread(whole)}
	if s.accepted == nil || !s.index() {
		return nil, errOnlyWhole
	}
	// Our layout of a part is trusted if our layout of the whole is what the engine printed.
	if p.shown.Text != nil {
		lines, err := s.render(p.Diff.SelectAll())
		if err != nil || !slices.Equal(textsOf(lines), textsOf(whole)) {
			return nil, errLayout
		}
	}
	return s, nil
}

func (p *Pending) reread(lines []showtable.Rendered) *showtable.Table {
	if p.shown.Text != nil {
		return onlyTable(textsOf(lines), p.shown.Text.Wildcards)
	}
	t, err := showtable.Parse(strings.Join(textsOf(lines), "\n"))
	if err != nil {
		return nil
	}
	return t
}

// index reports whether the accepted table has just the rows and columns that the diff foretells.
func (s *Parts) index() bool {
	d := s.pending.Diff
	rows, columns := d.SelectAll().Arrangement()
	lines := s.accepted.Rows()
	if len(lines) != len(rows) || s.accepted.ColumnCount() != len(columns) {
		return false
	}
	s.lineOf = slices.Repeat([]int{-1}, len(d.Rows))
	for i, r := range rows {
		s.lineOf[r] = lines[i]
	}
	s.columnOf = slices.Repeat([]int{-1}, len(d.Columns))
	// In the diff's own order, which puts an ignored column where accept does.
	for i, c := range slices.Sorted(slices.Values(columns)) {
		s.columnOf[c] = i
	}
	return true
}

// Only returns the table with an accept that takes only the chosen differences, and keeps the captures.
// If no other difference would be left, it is the whole accept.
func (s *Parts) Only(choice compare.Choice) (*Pending, error) {
	p := s.pending
	chosen, ok := p.Diff.Select(choice)
	if !ok || chosen.Count() == 0 {
		return nil, errNoSuchPart
	}
	left := p.Diff.SelectAll().Count() - chosen.Count()
	if left == 0 {
		return p, nil
	}
	lines, err := s.render(chosen)
	if err != nil {
		return nil, err
	}
	t := p.reread(lines)
	if t == nil {
		return nil, errEntangled
	}
	// A chosen column gets its new type. Chosen rows keep the old types, so their cells must be readable as those.
	after := p.shown.against(t)
	if after.err != nil || choice.Rows != nil && after.diff.SelectAll().Count() > left {
		return nil, errEntangled
	}
	part := *p
	part.part = lines
	return &part, nil
}

// Rows returns the indexes in Diff.Rows of the rows that differ.
func (s *Parts) Rows() (rows []int) {
	for i, row := range s.pending.Diff.Rows {
		if !row.Same() {
			rows = append(rows, i)
		}
	}
	return rows
}

// IsPart reports whether accepting leaves differences.
func (p *Pending) IsPart() bool { return p.part != nil }

func (s *Parts) render(chosen *compare.Selection) ([]showtable.Rendered, error) {
	old, diff := s.pending.Table.Table, s.pending.Diff
	rows, columns := chosen.Arrangement()
	d := old.Draft()
	d.Compact = s.pending.shown.Text != nil
	d.Columns = nil
	for _, c := range columns {
		d.Columns = append(d.Columns, diff.Columns[c].Expected)
	}
	s.addTypeRow(d, chosen)

	var before, after []showtable.DraftLine // the lines that are not rows
	above := make([][]showtable.DraftLine, len(diff.Expected.Rows)+1)
	own := make([]showtable.DraftLine, 0, len(diff.Expected.Rows))
	start, end := body(old)
	seen := map[showtable.Role]int{}
	for _, line := range d.Lines {
		if line.Role == showtable.Row {
			own = append(own, line)
			continue
		}
		if line.Cells != nil {
			line.Cells = s.mix(line.Cells, nthLine(s.accepted, line.Role, seen[line.Role]), columns, chosen.Column, "")
			seen[line.Role]++
		}
		switch {
		case line.From < start:
			before = append(before, line)
		case line.From >= end:
			after = append(after, line)
		default:
			above[len(own)] = append(above[len(own)], line)
		}
	}

	// A comment on a line of its own moves with the row under it, and stays if that row goes.
	for r, row := range diff.Rows {
		if row.Missing() && chosen.Row(r) {
			above[row.Expected+1] = append(above[row.Expected], above[row.Expected+1]...)
		}
	}
	null := nullIn(old.Cells(), nullIn(s.accepted.Cells(), "null"))
	d.Lines = before
	for _, r := range rows {
		row := diff.Rows[r]
		line := showtable.DraftLine{Role: showtable.Row, From: -1}
		if !row.Extra() {
			d.Lines = append(d.Lines, above[row.Expected]...)
			line = own[row.Expected]
		}
		taken := func(c int) bool { return row.Extra() || chosen.Column(c) || chosen.Cell(r, c) }
		line.Cells = s.mix(line.Cells, s.lineOf[r], columns, taken, null)
		d.Lines = append(d.Lines, line)
	}
	d.Lines = slices.Concat(d.Lines, above[len(own)], after)
	return d.Render()
}

// addTypeRow gives a table without one a blank type row, if a chosen column needs an entry.
func (s *Parts) addTypeRow(d *showtable.Draft, chosen *compare.Selection) {
	old, entries := s.pending.Table, s.accepted.TypeNames()
	if old.TypeNames() != nil {
		return
	}
	for c, at := range s.columnOf {
		if chosen.Column(c) && at >= 0 && at < len(entries) && entries[at] != "" {
			blank := showtable.DraftLine{Role: showtable.Types, Cells: make([]string, old.ColumnCount()), From: -1}
			d.Lines = slices.Insert(d.Lines, old.Find(showtable.Header)+1, blank)
			return
		}
	}
}

// mix returns a line's cells: those that are taken from a line of the accepted table, and the others as they were.
// A cell that is on neither side gets the filler.
func (s *Parts) mix(old []string, line int, columns []int, taken func(column int) bool, filler string) []string {
	cells := make([]string, len(columns))
	for i, c := range columns {
		from, was := s.columnOf[c], s.pending.Diff.Columns[c].Expected
		switch {
		case taken(c) && line >= 0 && from >= 0 && from < len(s.accepted.Lines[line].Cells):
			cells[i] = s.accepted.Lines[line].Cells[from].Text
		case was >= 0 && was < len(old):
			cells[i] = old[was]
		default:
			cells[i] = filler
		}
	}
	return cells
}

// nthLine returns the index of one of the lines with a role, or -1.
func nthLine(t *showtable.Table, role showtable.Role, n int) int {
	for i := range t.Lines {
		if t.Lines[i].Role != role {
			continue
		}
		if n == 0 {
			return i
		}
		n--
	}
	return -1
}
