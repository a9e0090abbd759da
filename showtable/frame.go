package showtable

import (
	"encoding/json"
	"fmt"
	"strings"
	"time"
)

// Limits on a Frame that is read from outside.
const (
	maxFrameColumns = 10_000
	maxFrameRows    = 2_000_000
	maxFrameValues  = 20_000_000
)

// A Column is a name with a type: a frame's column or a struct's field.
type Column struct {
	Name string
	Type Type
}

// A Frame is typed data. Each row has a value for each column; see Kind for the Go types.
type Frame struct {
	Columns []Column
	Rows    [][]any
}

// SetZone changes the zone in which the frame's timestamps are spelled, and not the instants.
func (f *Frame) SetZone(zone *time.Location) {
	for c := range f.Columns {
		f.Columns[c].Type = f.Columns[c].Type.In(zone)
		if f.Columns[c].Type.Location() != nil {
			for _, row := range f.Rows {
				row[c] = inZone(row[c], zone)
			}
		}
	}
}

func inZone(v any, zone *time.Location) any {
	switch v := v.(type) {
	case time.Time:
		return v.In(zone)
	case []any:
		for i := range v {
			v[i] = inZone(v[i], zone)
		}
	case Map:
		for i := range v {
			v[i] = Entry{inZone(v[i].Key, zone), inZone(v[i].Value, zone)}
		}
	case Struct:
		for i := range v {
			v[i].Value = inZone(v[i].Value, zone)
		}
	}
	return v
}

// Spell returns the frame's cells, and the columns to read them back with.
// Cells are as Spark prints them, except in a column where some value would not
// read back the same: that column's type has JSON set.
func (f *Frame) Spell() (columns []Column, cells [][]string) {
	columns = make([]Column, len(f.Columns))
	cells = make([][]string, len(f.Rows))
	for r := range cells {
		cells[r] = make([]string, len(columns))
	}
	for c, column := range f.Columns {
		column.Type.JSON = false
		for _, row := range f.Rows {
			if _, ok := SpellValue(column.Type, row[c]); !ok {
				column.Type.JSON = true
				break
			}
		}
		for r, row := range f.Rows {
			cells[r][c] = FormatValue(column.Type, row[c])
		}
		columns[c] = column
	}
	return columns, cells
}

// SpellValue is FormatValue, and also reports whether the cell, once in a
// table's column of type t, reads back as v.
func SpellValue(t Type, v any) (cell string, faithful bool) {
	cell = FormatValue(t, v)
	if cell != strings.TrimSpace(cell) || strings.ContainsFunc(cell, unfitForCell) || looksLikeLayout(cell) {
		return cell, false
	}
	back, err := ParseValue(t, cell)
	return cell, err == nil && formatJSON(back) == formatJSON(v)
}

// looksLikeLayout reports whether a row of such cells could be taken for an elision or a rule.
func looksLikeLayout(cell string) bool {
	return cell == "..." || cell == "…" || len(cell) >= 3 && strings.Trim(cell, "-=+:") == ""
}

type columnJSON struct {
	Name string `json:"name"`
	Type string `json:"type"`
	Zone string `json:"zone,omitempty"`
}

// MarshalJSON writes {"name", "type"} and, for timestamps, "zone".
func (c Column) MarshalJSON() ([]byte, error) {
	out := columnJSON{Name: c.Name, Type: c.Type.String()}
	if zone := c.Type.Location(); zone != nil {
		out.Zone = zone.String()
	}
	return json.Marshal(out)
}

// UnmarshalJSON reads what MarshalJSON writes.
func (c *Column) UnmarshalJSON(data []byte) error {
	var in columnJSON
	if err := json.Unmarshal(data, &in); err != nil {
		return err
	}
	t, err := ParseType(in.Type)
	if err != nil {
		return fmt.Errorf("%w (column %s)", err, in.Name)
	}
	zone, err := LoadZone(in.Zone)
	*c = Column{in.Name, t.In(zone)}
	return err
}

type frameJSON struct {
	Columns []Column            `json:"columns"`
	Rows    [][]json.RawMessage `json:"rows"`
}

// MarshalJSON writes {"columns", "rows"} without loss; each value is its JSON cell.
func (f *Frame) MarshalJSON() ([]byte, error) {
	out := frameJSON{f.Columns, make([][]json.RawMessage, len(f.Rows))}
	for r, row := range f.Rows {
		out.Rows[r] = make([]json.RawMessage, len(row))
		for c, value := range row {
			out.Rows[r][c] = json.RawMessage(formatJSON(value))
		}
	}
	return json.Marshal(out)
}

// UnmarshalJSON reads what MarshalJSON writes, and checks every value against its type.
func (f *Frame) UnmarshalJSON(data []byte) error {
	var in frameJSON
	if err := json.Unmarshal(data, &in); err != nil {
		return err
	}
	if err := checkFrameSize(int64(len(in.Rows)), len(in.Columns)); err != nil {
		return err
	}
	types := make([]Type, len(in.Columns))
	for c, column := range in.Columns {
		types[c] = column.Type.Nullable() // Engines do not always keep their own "not null".
	}
	rows := make([][]any, len(in.Rows))
	for r, cells := range in.Rows {
		if len(cells) != len(in.Columns) {
			return fmt.Errorf("row %d has %d values for %d columns", r+1, len(cells), len(in.Columns))
		}
		rows[r] = make([]any, len(cells))
		for c, column := range in.Columns {
			var err error
			rows[r][c], err = parseJSON(types[c], string(cells[c]))
			if err != nil {
				return fmt.Errorf("row %d: %w (column %s)", r+1, err, column.Name)
			}
		}
	}
	*f = Frame{in.Columns, rows}
	return nil
}

func checkFrameSize(rows int64, columns int) error {
	switch {
	case columns > maxFrameColumns:
		return fmt.Errorf("the data has %d columns; the limit is %d", columns, maxFrameColumns)
	case rows < 0 || rows > maxFrameRows:
		return fmt.Errorf("the data has more rows than the limit of %d", maxFrameRows)
	case rows*int64(columns) > maxFrameValues:
		return errTooManyValues
	}
	return nil
}

var errTooManyValues = fmt.Errorf("the data has more values than the limit of %d", maxFrameValues)
