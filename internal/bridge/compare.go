package bridge

import (
	"cmp"
	"slices"
	"strings"

	"showtable/internal/capture"
	"showtable/internal/compare"
	"showtable/internal/terminal"
	"showtable/showtable"
)

// sides returns the table, or else the expected stream, and the actual stream.
func (r *request) sides() (expected *fixture, actual *showtable.Frame, err error) {
	zone := r.Zone
	if r.Table != nil && (!r.Table.Borrow || r.Table.Closed) {
		zone = cmp.Or(r.Table.Zone, "UTC") // Accept must write times in the zone in which they will be read.
	}
	if actual, err = r.frame("actual", zone); err != nil {
		return nil, nil, err
	}
	if r.Table == nil {
		expected = &fixture{}
		expected.whole, err = r.frame("expected", zone)
		return expected, actual, err
	}
	// Only a schema says where the defaulted columns belong.
	if len(r.Table.Defaults) > 0 && !r.Table.Closed {
		r.Options.IgnoreColumnOrder = true
	}
	expected, err = r.fixture(actual)
	return expected, actual, err
}

func compareSides(r *request) (reply, error) {
	expected, actual, err := r.sides()
	if err != nil {
		return reply{}, err
	}
	d := compare.Frames(expected.whole, actual, r.Options)
	if r.Table != nil && r.Table.blank() {
		return reply{Summary: "the expected table is empty", Text: r.render(d, expected)}, nil
	} else if d.Equal() && !r.Partial {
		return reply{Equal: true}, nil
	}
	return reply{Summary: d.Summary(), Text: r.render(d, expected)}, nil
}

func (r *request) render(d *compare.Diff, expected *fixture) string {
	return d.LayOut(expected.table).Render(compare.Terminal{Width: cmp.Or(r.Width, terminal.Width(nil))})
}

// fail captures the actual stream for the table's literal.
func fail(r *request) (reply, error) {
	expected, actual, err := r.sides()
	if err != nil {
		return reply{}, err
	}
	result := capture.Result{
		Frame: actual, Reading: expected.options, Options: r.Options,
		Partial: r.Partial, Foreign: r.Table.Foreign, Refusal: r.Refusal,
	}
	if expected.whole != expected.written {
		expected.narrow(&result, r.Table.Closed)
	}
	c, err := capture.Fail(r.Use, result)
	if err != nil {
		return reply{}, err
	}
	return capturedReply(c), nil
}

// narrow leaves out of a result the columns that the schema and the defaults
// already give, so that accept adds only those that matter.
func (f *fixture) narrow(result *capture.Result, closed bool) {
	actual := result.Frame
	schemas := compare.Frames(&showtable.Frame{Columns: f.whole.Columns}, &showtable.Frame{Columns: actual.Columns}, result.Options)
	for _, column := range schemas.Columns {
		if !column.Same() && (closed || column.Missing() && indexOf(f.written.Columns, f.whole.Columns[column.Expected].Name) < 0) {
			result.Refusal = "its columns differ from those in the call's schema= or defaults=, which accept does not edit"
		}
	}
	result.Options.IgnoreColumnOrder = true
	result.Frame = &showtable.Frame{Rows: make([][]any, len(actual.Rows))}
	for c, column := range actual.Columns {
		got := &showtable.Frame{Columns: []showtable.Column{column}}
		for _, row := range actual.Rows {
			got.Rows = append(got.Rows, row[c:c+1])
		}
		if i := indexOf(f.whole.Columns, column.Name); i >= 0 && indexOf(f.written.Columns, column.Name) < 0 {
			filled := &showtable.Frame{Columns: f.whole.Columns[i : i+1], Rows: slices.Repeat([][]any{{f.filler[column.Name]}}, len(got.Rows))}
			if compare.Frames(filled, got, result.Options).Equal() {
				continue
			}
		}
		result.Frame.Columns = append(result.Frame.Columns, column)
		for i, row := range actual.Rows {
			result.Frame.Rows[i] = append(result.Frame.Rows[i], row[c])
		}
	}
}

// spell writes the actual stream as a table, with which Python tries another tool's assertion again.
func spell(r *request) (reply, error) {
	actual, err := r.frame("actual", cmp.Or(r.Zone, "UTC"))
	if err != nil {
		return reply{}, err
	}
	columns, cells := actual.Spell()
	names, types := make([]string, len(columns)), make([]string, len(columns))
	for i, column := range columns {
		if !r.Options.CheckNullable {
			column.Type = column.Type.Nullable()
		}
		names[i], types[i] = column.Name, column.Type.String()
	}
	lines, err := showtable.NewDraft(names, types, cells).Render()
	var text strings.Builder
	for _, line := range lines {
		text.WriteString(line.Text + "\n")
	}
	return reply{Text: text.String()}, err
}
