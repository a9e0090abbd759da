package bridge

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"showtable/internal/capture"
	"showtable/internal/compare"
	"showtable/internal/terminal"
	"showtable/showtable"
)

// sides returns the table, or else the expected stream, and the actual stream.
func (r *request) sides() (expected *fixture, actual *showtable.Frame, err error) {
	r.Options.FromEngines = r.Table == nil && !r.Written
	zone := r.Zone
	if r.Table != nil && (!r.Table.Borrow || r.Table.Closed) {
		zone = cmp.Or(r.Table.Zone, "UTC") // Accept must write times in the zone in which they will be read.
	}
	actual, err = r.frame("actual", zone)
	if err != nil {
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
	blank := r.Table != nil && r.Table.blank()
	partial := len(r.Partial) > 0
	if d.Equal() && !partial && !blank {
		return reply{Equal: true}, nil
	}
	answer := reply{Summary: d.Summary(), Text: expected.floatNotes(d) + r.render(d, expected.table)}
	if blank {
		answer.Summary = "the expected table is empty"
	}
	if partial {
		fetched := map[string]*showtable.Frame{"actual": actual, "expected": expected.whole}[r.Partial[0]]
		answer.Summary = fmt.Sprintf("the %s frame has more than %s rows; in those, %s", r.Partial[0], grouped(len(fetched.Rows)), answer.Summary)
	}
	answer.Spelled = r.Options.FromEngines && slices.ContainsFunc(actual.Columns, func(c showtable.Column) bool {
		return c.Type.Describe() != c.Type.String()
	})
	if r.Table != nil && r.Hold != 0 {
		r.session.held[r.Hold] = failure{expected, r.Table.Closed, capture.Result{
			Frame: actual, Reading: expected.options, Options: r.Options, Partial: partial, OriginalReader: r.Table.Foreign,
		}}
	}
	return answer, nil
}

func (r *request) render(d *compare.Diff, written *showtable.Table) string {
	return d.LayOut(written).Render(compare.Terminal{Width: cmp.Or(r.Width, terminal.Width(nil))})
}

// grouped writes 10000 as 10,000.
func grouped(n int) string {
	if n < 1000 {
		return strconv.Itoa(n)
	}
	return fmt.Sprintf("%s,%03d", grouped(n/1000), n%1000)
}

// floatNotes explains why a column that is written as float is not of Spark's FLOAT.
func (f *fixture) floatNotes(d *compare.Diff) (notes string) {
	for _, column := range d.Columns {
		if !column.Retyped {
			continue
		}
		actual := d.Actual.Columns[column.Actual]
		if slices.Contains(f.floats, actual.Name) && strings.Contains(actual.Type.String(), "real") {
			notes += fmt.Sprintf("column %s: float is a double here; write real for Spark's 32-bit FLOAT\n", terminal.Safe(actual.Name))
		}
	}
	return notes
}

// A failure is a comparison with a table that the client may yet ask to capture.
type failure struct {
	expected *fixture
	closed   bool
	result   capture.Result
}

// fail captures a held failure for the table's literal.
func fail(r *request) (reply, error) {
	held, ok := r.session.held[r.Hold]
	if !ok {
		return reply{}, errors.New("the showtable binary has restarted since the comparison")
	}
	r.Use.Parsed = held.expected.table
	held.result.Refusal = r.Refusal
	if r.Stack != nil {
		held.result.Refusal = r.session.inputRefusal(r.Use.Use)
	}
	if held.expected.whole != held.expected.written {
		held.expected.narrow(&held.result, held.closed)
	}
	c, err := r.session.recorder.Fail(r.Use.Use, held.result)
	if err != nil {
		return reply{}, err
	}
	return capturedReply(c), r.session.uses.failed(r.Use, c)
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
