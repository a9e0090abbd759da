package capture

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"

	"showtable/internal/convert"
	"showtable/internal/origin"
	"showtable/internal/source"
	"showtable/showtable"
)

// FromData returns a capture, not yet saved, that holds data as a table's
// actual result: show() text, CSV, JSON or Arrow. Name says where it came from.
func FromData(f *source.File, t *source.Table, data []byte, name string) (*Capture, error) {
	c, err := new(Recorder).newCapture(f, t, filepath.Base(name))
	if err != nil {
		return nil, err
	}
	var shown []*showtable.Table
	if text, err := source.Parse("", data, source.Options{}); err == nil {
		shown = split(text.Text, false).tables
	}
	if len(shown) > 1 {
		return nil, fmt.Errorf("it holds %d tables; give only the one to compare with", len(shown))
	}
	verbatim := !origin.Empty(t) && !t.Fixture
	if verbatim && shown != nil && !shown[0].Fixture {
		c.takeText(t, shown[0])
		return c, c.validate()
	}
	opened, err := convert.Open(data, name)
	if err != nil {
		return nil, err
	}
	c.Partial = shown != nil && endsEarly(shown[0])
	if verbatim {
		err = c.layOut(t.Table, opened)
	} else {
		err = c.takeValues(t, opened)
	}
	if err != nil {
		return nil, err
	}
	return c, c.validate()
}

// endsEarly reports whether a table holds only the first rows of its frame.
func endsEarly(t *showtable.Table) bool {
	return t.Partial() && t.Find(showtable.Elision) < 0 && t.TypeNames() == nil || !t.Vertical() && !closed(t)
}

func (c *Capture) takeText(t *source.Table, shown *showtable.Table) {
	c.Text = &Text{Lines: textOf(shown)}
	c.Partial = !closed(shown)
	if t.Doctest {
		c.Text.checker = DoctestFlags{}.WithDirectives(t).checker()
		c.Refusal = c.Text.doctestRefusal()
	}
	// What was copied from a terminal says nothing of a blank line after it.
	if t.Lines[len(t.Lines)-1].Text == blankLine && !slices.Contains(c.Text.Lines, blankLine) {
		c.Text.Lines = append(c.Text.Lines, blankLine)
	}
}

// takeValues reads data as the table's types, and infers those of new columns.
func (c *Capture) takeValues(t *source.Table, data *convert.Data) error {
	var known []showtable.Column
	var err error
	if !origin.Empty(t) && !data.Typed() {
		known, err = t.Columns(showtable.FrameOptions{})
		if err != nil {
			return fmt.Errorf("the table cannot be read: %w", err)
		}
	}
	c.Frame, err = data.As(known, origin.Empty(t) || t.TypeNames() != nil)
	if err != nil || data.Shown == nil {
		return err
	}
	c.Options.NaNIsNull = data.Pandas
	c.completeFrom(t.Table, data.Shown)
	return nil
}

// layOut prints a frame as the engine that printed a verbatim table would.
func (c *Capture) layOut(t *showtable.Table, data *convert.Data) error {
	frame, err := data.Text()
	if err != nil {
		return err
	}
	if slices.ContainsFunc(t.Lines, func(l showtable.Line) bool {
		return l.Role == showtable.Footer && l.Text != blankLine || l.Role == showtable.Types || l.Role == showtable.Subheader || l.Opaque
	}) {
		return errors.New("the table has lines that only its engine can write; give the text that the engine printed")
	}
	null := nullIn(t.Cells(), "")
	if t.Dialect() == "spark" {
		null = cmp.Or(null, "NULL")
	}
	d, oldNames := t.Draft(), t.Names()
	d.Compact, d.Columns = true, nil
	var names []string
	for _, column := range frame.Columns {
		names = append(names, column.Name)
		d.Columns = append(d.Columns, slices.Index(oldNames, column.Name))
	}
	rows := make([]showtable.DraftLine, len(frame.Rows))
	for r, row := range frame.Rows {
		rows[r] = showtable.DraftLine{Role: showtable.Row, From: -1, Cells: slices.Repeat([]string{null}, len(row))}
		for i, value := range row {
			if value != nil {
				rows[r].Cells[i] = showtable.FormatValue(frame.Columns[i].Type, value)
			}
		}
	}
	if header := t.Find(showtable.Header); header >= 0 {
		d.Lines[header].Cells = names
	}
	start, end := body(t)
	d.Lines = slices.Replace(d.Lines, start, end, rows...)
	lines, err := d.Render()
	c.Text = &Text{Lines: textsOf(lines)}
	return err
}

// readAs reads what show() printed, without truncating, of a frame whose columns are known.
func readAs(shown *showtable.Table, columns []showtable.Column) (*showtable.Frame, error) {
	return shown.Frame(showtable.FrameOptions{Types: columns})
}
