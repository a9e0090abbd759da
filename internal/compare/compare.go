// Package compare finds the differences between an expected and an actual
// frame: columns first, then rows, then cells, so that one missing row is one
// difference.
package compare

import (
	"slices"

	"showtable/showtable"
)

// Options say what counts as a difference. The zero value is exact, in any row order.
type Options struct {
	CheckOrder        bool     `json:"check_order,omitempty"`
	IgnoreColumnOrder bool     `json:"ignore_column_order,omitempty"`
	IgnoreTypes       bool     `json:"ignore_types,omitempty"`
	CheckNullable     bool     `json:"check_nullable,omitempty"`
	IgnoreColumns     []string `json:"ignore_columns,omitempty"`
	// NaNIsNull is for pandas, whose float columns cannot tell the two apart.
	NaNIsNull bool `json:"nan_is_null,omitempty"`

	// Precision rounds numbers half up to this many decimal places. They then
	// match if |actual - expected| <= Atol + Rtol * |expected|. Integers and
	// map keys are always exact.
	Precision *int    `json:"precision,omitempty"`
	Rtol      float64 `json:"rtol,omitempty"`
	Atol      float64 `json:"atol,omitempty"`

	// Printed is set when the values are the cells that an engine printed, so that NULL is shown without quotes.
	Printed bool `json:"-"`
	// FromEngines is set when neither side was read from a table. Only a table's
	// string stands for a type that no type row names, such as a duration.
	FromEngines bool `json:"-"`
}

func (o *Options) tolerant() bool { return o.Rtol > 0 || o.Atol > 0 }

// A Diff pairs the columns and rows of two frames. Both lists are in the order
// that an updated table would have: the actual's where order is checked, and
// otherwise the expected's.
type Diff struct {
	Expected, Actual *showtable.Frame
	Columns          []Column
	Rows             []Row

	options Options
}

// A Pair holds an index on each side, or -1 for a side that lacks the row or column.
type Pair struct {
	Expected, Actual int
	Moved            bool // out of order, where order is checked
}

// Missing reports whether only the expected side has it.
func (p Pair) Missing() bool { return p.Actual < 0 }

// Extra reports whether only the actual side has it.
func (p Pair) Extra() bool { return p.Expected < 0 }

func (p Pair) inPlace() bool { return !p.Missing() && !p.Extra() && !p.Moved }

// A Column is a pair of columns with one name.
type Column struct {
	Pair
	Ignored, Retyped bool
}

// Same reports whether the column, apart from its cells, is no difference.
func (c Column) Same() bool { return c.Ignored || c.inPlace() && !c.Retyped }

// A Row is a pair of rows that are equal or alike.
type Row struct {
	Pair
	Cells []Cell // those that differ
}

// Same reports whether the row is no difference.
func (r Row) Same() bool { return r.inPlace() && len(r.Cells) == 0 }

// A Cell is a cell that differs.
type Cell struct {
	Column int // index in Diff.Columns
	Parts  []Part
}

// A Part is a differing value in a cell. Its Path, such as `.tags[2]`, is empty
// for the whole cell; the values are as Show spells them.
type Part struct{ Path, Expected, Actual string }

// Frames compares two frames, in time close to linear in their size.
func Frames(expected, actual *showtable.Frame, o Options) *Diff {
	d := &Diff{Expected: expected, Actual: actual, options: o}
	d.pairColumns()
	m := newMatcher(d)
	if o.CheckOrder {
		m.matchInOrder()
	}
	m.matchEqual()
	equal := slices.Clone(m.actualOf)
	m.matchAlike()

	d.Rows = make([]Row, 0, len(expected.Rows))
	for pair := range m.merged(o.CheckOrder) {
		row := Row{Pair: pair}
		if !pair.Missing() && !pair.Extra() && equal[pair.Expected] < 0 {
			row.Cells = m.differingCells(pair.Expected, pair.Actual)
		}
		d.Rows = append(d.Rows, row)
	}
	return d
}

// Equal reports whether there is no difference.
func (d *Diff) Equal() bool {
	return !slices.ContainsFunc(d.Columns, func(c Column) bool { return !c.Same() }) &&
		!slices.ContainsFunc(d.Rows, func(r Row) bool { return !r.Same() })
}

// pairColumns pairs by name; of several columns with one name, the nth with the nth.
func (d *Diff) pairColumns() {
	o := d.options
	byName := map[string][]int{}
	for a, column := range d.Actual.Columns {
		byName[column.Name] = append(byName[column.Name], a)
	}
	p := newPairing(len(d.Expected.Columns), len(d.Actual.Columns))
	p.unordered = func(e int) bool { return slices.Contains(o.IgnoreColumns, d.Expected.Columns[e].Name) }
	for e, column := range d.Expected.Columns {
		if candidates := byName[column.Name]; len(candidates) > 0 {
			p.join(e, candidates[0])
			byName[column.Name] = candidates[1:]
		}
	}
	for pair := range p.merged(!o.IgnoreColumnOrder) {
		column := Column{Pair: pair}
		column.Ignored = slices.Contains(o.IgnoreColumns, d.name(column))
		if !column.Ignored && !pair.Missing() && !pair.Extra() {
			column.Retyped = o.retyped(d.Expected.Columns[pair.Expected].Type, d.Actual.Columns[pair.Actual].Type)
		}
		d.Columns = append(d.Columns, column)
	}
}

func (d *Diff) name(c Column) string {
	if c.Missing() {
		return d.Expected.Columns[c.Expected].Name
	}
	return d.Actual.Columns[c.Actual].Name
}
