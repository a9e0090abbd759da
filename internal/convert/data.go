package convert

import (
	"fmt"
	"slices"

	"showtable/showtable"
)

// Data is what a file or a table holds: a frame with types of its own, or cells of text.
type Data struct {
	// Shown is set for printed output, which may not hold all of its frame.
	Shown *showtable.Shown
	// Pandas is set when pandas printed it, whose floats cannot tell null from NaN.
	Pandas bool
	// Notes say what was taken to be so where the data leaves a doubt.
	Notes []string

	frame *showtable.Frame
	sheet *sheet
}

// Typed reports whether the data has types that a table's own do not replace.
func (d *Data) Typed() bool { return d.frame != nil }

// Frame returns the data, with inferred types where it has none. It is an error if printed output is not whole.
func (d *Data) Frame() (*showtable.Frame, error) {
	if d.frame != nil {
		return d.frame, nil
	}
	if err := d.check(); err != nil {
		return nil, err
	}
	return d.sheet.infer()
}

// Text is Frame without inference: unless the data is [Data.Typed], every cell is a string or null.
func (d *Data) Text() (*showtable.Frame, error) {
	if d.frame != nil {
		return d.frame, nil
	}
	if err := d.check(); err != nil {
		return nil, err
	}
	return d.sheet.asText(), nil
}

func (d *Data) check() error {
	if d.Shown == nil {
		return nil
	}
	return d.Shown.Check()
}

// As reads the cells under the types of the known columns, by name. Other columns
// are inferred, or else are strings. The caller sees to what [Data.Shown] has lost:
// a cell that is not whole stays its text in a string column, and is null in any other.
func (d *Data) As(known []showtable.Column, inferOthers bool) (*showtable.Frame, error) {
	if d.frame != nil {
		return d.frame, nil
	}
	frame := d.sheet.asText()
	known = slices.Clone(known)
	for c := range frame.Columns {
		column := &frame.Columns[c]
		if d.Shown != nil {
			column.Name = wholeName(d.Shown.Names[c], known)
		}
		k := slices.IndexFunc(known, func(k showtable.Column) bool { return k.Name == column.Name })
		if k >= 0 {
			column.Type = known[k].Type.Nullable()
			known = slices.Delete(known, k, k+1)
		} else if inferOthers {
			column.Type = d.sheet.typeOf(c)
		}
		column.Type.JSON = false
		if err := d.cast(frame, c); err != nil {
			return nil, err
		}
	}
	return frame, nil
}

// wholeName returns the known name that a cut or wrapped one stands for, if there is just one.
func wholeName(name showtable.ShownCell, known []showtable.Column) string {
	matches := slices.DeleteFunc(slices.Clone(known), func(k showtable.Column) bool { return !name.Matches(k.Name) })
	if len(matches) != 1 {
		return name.Text
	}
	return matches[0].Name
}

func (d *Data) cast(frame *showtable.Frame, c int) error {
	column := frame.Columns[c]
	if column.Type.Kind == showtable.KindString {
		return nil
	}
	plain := d.sheet.plainCells(c)
	for r, row := range frame.Rows {
		text, _ := row[c].(string)
		if column.Type.Kind.Numeric() && !d.sheet.isDeclared(c) {
			text = plain[r]
		}
		value, err := castCell(column.Type, text)
		if err != nil && (d.Shown == nil || d.Shown.Rows[r][c].Loss <= showtable.Rounded) {
			return fmt.Errorf("row %d: %w (column %s)", r+1, err, column.Name)
		}
		row[c] = value
	}
	return nil
}

func castCell(t showtable.Type, cell string) (any, error) {
	if cell == "" {
		return nil, nil
	}
	// JSON data has nested values as JSON, whose strings have quotes.
	if t.Kind.Nested() {
		asJSON := t
		asJSON.JSON = true
		if value, err := showtable.ParseValue(asJSON, cell); err == nil {
			return value, nil
		}
	}
	return showtable.ParseValue(t, cell)
}
