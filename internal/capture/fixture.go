package capture

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"showtable/internal/compare"
	"showtable/showtable"
)

// againstValues compares a table, read as its test reads it, with a frame.
func (c *Capture) againstValues(t *showtable.Table) *comparison {
	found := &comparison{Capture: c}
	expected := new(showtable.Frame)
	if t != nil && len(t.Lines) == 0 {
		t = nil
	}
	if t != nil {
		// A constant or a parameter was scanned as verbatim text. The capture shows that it is a fixture, so parse it as one.
		if !t.Fixture {
			if again, err := showtable.Parse(t.String()); err == nil && again.Fingerprint() == t.Fingerprint() && len(again.Lines) == len(t.Lines) {
				t = again
			}
		}
		var err error
		expected, err = t.Frame(c.Reading)
		if err != nil {
			found.err = fmt.Errorf("the table cannot be read: %w", err)
			return found
		}
	}
	found.diff = compare.Frames(expected, c.Frame, c.Options)
	found.equal = t != nil && found.diff.Equal()
	found.update = func() ([]showtable.Rendered, error) { return newUpdate(c, t, found.diff).render() }
	return found
}

// An update is a fixture table on its way to holding the actual result.
type update struct {
	*Capture
	old      *showtable.Table // nil for an empty literal
	diff     *compare.Diff
	columns  []int         // those of the diff that the table will have
	rows     []compare.Row // likewise
	cells    [][]string    // of the old table
	null     string
	notation showtable.Notation
	layOut   func(*showtable.Draft) ([]showtable.Rendered, error)
}

func newUpdate(c *Capture, old *showtable.Table, d *compare.Diff) *update {
	u := &update{Capture: c, old: old, diff: d, null: "null", layOut: (*showtable.Draft).Render}
	for i, column := range d.Columns {
		if column.Ignored && !column.Extra() || !column.Ignored && !column.Missing() {
			u.columns = append(u.columns, i)
		}
	}
	u.rows = slices.DeleteFunc(slices.Clone(d.Rows), func(r compare.Row) bool { return r.Missing() })
	if old != nil {
		u.cells = old.Cells()
		u.notation = old.Notation()
	}
	// py-dataframe-show-reader knows only the lower case.
	if !c.OriginalReader {
		u.null = cmp.Or(u.notation.Null(), u.ownNull())
	}
	return u
}

// ownNull returns the first spelling of null in the table, which its own reader is sure to know.
func (u *update) ownNull() string {
	for _, row := range u.cells {
		if i := slices.IndexFunc(row, u.notation.IsNull); i >= 0 && u.old.Fixture {
			return row[i]
		}
	}
	return nullIn(u.cells, "null")
}

// nullIn returns a table's own spelling of null.
func nullIn(cells [][]string, otherwise string) string {
	for _, row := range cells {
		if i := slices.IndexFunc(row, func(cell string) bool { return cell == "null" || cell == "NULL" }); i >= 0 {
			return row[i]
		}
	}
	return otherwise
}

func (u *update) render() ([]showtable.Rendered, error) {
	if len(u.columns) == 0 {
		return nil, errors.New("the actual result has no columns, and a table needs one")
	}
	names, types := make([]string, len(u.columns)), make([]string, len(u.columns))
	rows := make([][]string, len(u.rows))
	for i, column := range u.columns {
		spelled, err := u.spell(column)
		if err != nil {
			return nil, err
		}
		names[i] = u.notation.SpellName(spelled.name)
		types[i] = spelled.entry
		for r := range rows {
			rows[r] = append(rows[r], spelled.cells[r])
		}
	}
	if u.old == nil {
		return showtable.NewDraft(names, types, rows).Render()
	}
	if u.old.Vertical() {
		return u.old.Records(names, rows)
	}
	return u.layOut(u.draft(names, types, rows))
}

// draft puts new content into the old table's lines. A comment on a line of its
// own moves with the row under it, and stays if that row goes.
func (u *update) draft(names, types []string, rows [][]string) *showtable.Draft {
	d := u.old.Draft()
	d.Columns, d.Guessed = nil, false // Each cell has been compared with its value.
	for _, column := range u.columns {
		d.Columns = append(d.Columns, u.diff.Columns[column].Expected)
	}
	for i := range d.Lines {
		switch d.Lines[i].Role {
		case showtable.Header:
			d.Lines[i].Cells = names
		case showtable.Types:
			d.Lines[i].Cells = types
		}
	}
	oldRows := u.old.Rows()
	start, end := body(u.old)
	lines := slices.Clone(d.Lines[:start])
	for _, row := range u.diff.Rows {
		line := showtable.DraftLine{Role: showtable.Row, From: -1}
		if !row.Extra() {
			above := start
			if row.Expected > 0 {
				above = oldRows[row.Expected-1] + 1
			}
			lines = append(lines, d.Lines[above:oldRows[row.Expected]]...)
			line = d.Lines[oldRows[row.Expected]]
		}
		if !row.Missing() {
			line.Cells, rows = rows[0], rows[1:]
			lines = append(lines, line)
		}
	}
	d.Lines = append(lines, d.Lines[end:]...)
	if u.old.Find(showtable.Types) < 0 && slices.ContainsFunc(types, func(entry string) bool { return entry != "" }) {
		d.Lines = slices.Insert(d.Lines, u.old.Find(showtable.Header)+1, showtable.DraftLine{Role: showtable.Types, Cells: types, From: -1})
	}
	return d
}

// body returns the range of lines from the end of a table's head to its last row.
func body(t *showtable.Table) (start, end int) {
	rows := t.Rows()
	limit := len(t.Lines)
	if len(rows) > 0 {
		limit = rows[0]
	}
	start = t.Find(showtable.Header) + 1
	borders := 0
	for i := start; i < limit; i++ {
		switch t.Lines[i].Role {
		case showtable.Types, showtable.Subheader:
			start = i + 1
		case showtable.Border:
			// With no rows, the second border is the table's last.
			borders++
			if borders == 1 || len(rows) > 0 {
				start = i + 1
			}
		}
	}
	if len(rows) == 0 {
		return start, start
	}
	return start, rows[len(rows)-1] + 1
}
