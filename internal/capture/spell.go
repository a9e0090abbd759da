package capture

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"showtable/internal/compare"
	"showtable/internal/lazyregexp"
	"showtable/showtable"
)

// A spelling is one column of an updated table.
type spelling struct {
	name  string
	entry string // in the type row; blank if the test's default serves
	cells []string
}

// spell writes a column with the least change that reads back as the actual
// values: under its present type, else the actual's, else that as json.
func (u *update) spell(index int) (spelling, error) {
	column := u.diff.Columns[index]
	var s spelling
	if !column.Extra() {
		s.name = u.diff.Expected.Columns[column.Expected].Name
		if entries := u.old.TypeNames(); column.Expected < len(entries) {
			s.entry = entries[column.Expected]
		}
	}
	if column.Ignored {
		s.cells = u.ignoredCells(column)
		return s, nil
	}
	actual := u.Frame.Columns[column.Actual]
	s.name = actual.Name
	plain := actual.Type
	if !u.Options.CheckNullable {
		plain = plain.Nullable()
	}
	entries := u.notation.TypeEntries(plain)
	if u.OriginalReader {
		entries = entries[:min(len(entries), 1)] // It has no json types.
	}
	if u.old != nil && (!column.Extra() || u.old.TypeNames() == nil) {
		entries = slices.Insert(entries, 0, s.entry)
	}
	for _, s.entry = range entries {
		read, err := u.notation.Column(s.name, s.entry, u.Reading)
		if err != nil {
			continue
		}
		cells, ok := u.cellsAs(read.Type, index)
		if ok && (!u.OriginalReader || originalReads(read.Type, s.entry, cells)) {
			s.cells = cells
			return s, nil
		}
	}
	if u.old != nil && u.old.TypeRow() < 0 && len(u.notation.TypeEntries(plain)) < 2 {
		return s, fmt.Errorf("the values of column %q (%s) cannot be written in a %s table; empty the literal, and accept writes one that can hold them", s.name, actual.Type, u.old.Dialect())
	}
	if u.OriginalReader {
		return s, fmt.Errorf("py-dataframe-show-reader cannot read the values of column %q; import show_output_to_df from showtable, which can", s.name)
	}
	return s, fmt.Errorf("the values of column %q (%s) cannot be written in a table", s.name, actual.Type)
}

// cellsAs spells a column under a type, and reports whether the test would pass with that.
func (u *update) cellsAs(t showtable.Type, index int) ([]string, bool) {
	column := u.diff.Columns[index]
	actual := u.Frame.Columns[column.Actual]
	kept := false
	if !column.Extra() {
		old := u.diff.Expected.Columns[column.Expected].Type
		kept = old.Same(t, false) && old.JSON == t.JSON
	}
	written := &showtable.Frame{Columns: []showtable.Column{{Name: actual.Name, Type: t}}}
	wanted := &showtable.Frame{Columns: []showtable.Column{actual}}
	cells := make([]string, len(u.rows))
	for r, row := range u.rows {
		value := u.Frame.Rows[row.Actual][column.Actual]
		unchanged := !row.Extra() && !column.Extra() && !slices.ContainsFunc(row.Cells, func(c compare.Cell) bool { return c.Column == index })
		if unchanged {
			cells[r] = u.cells[row.Expected][column.Expected]
		}
		if !unchanged || !kept && !u.spells(t, cells[r], value) {
			var ok bool
			cells[r], ok = u.format(t, value)
			if !ok {
				return nil, false
			}
		}
		read, err := u.notation.ParseValue(t, cells[r])
		if err != nil {
			return nil, false
		}
		written.Rows = append(written.Rows, []any{read})
		wanted.Rows = append(wanted.Rows, []any{value})
	}
	options := u.Options
	options.CheckOrder = true
	return cells, compare.Frames(written, wanted, options).Equal()
}

// spells reports whether a cell is exactly a value.
func (u *update) spells(t showtable.Type, cell string, value any) bool {
	read, err := u.notation.ParseValue(t, cell)
	t.JSON = true
	return err == nil && showtable.FormatValue(t, read) == showtable.FormatValue(t, value)
}

// format returns a value's cell, and whether a table can hold that text.
func (u *update) format(t showtable.Type, value any) (string, bool) {
	if value == nil && !t.JSON {
		return u.null, true
	}
	cell, faithful := u.notation.SpellValue(t, asWritten(value, cmp.Or(t.Location(), time.UTC), u.Options))
	if !faithful {
		// Where types are not checked, 3 in a double column is good enough.
		_, faithful = u.notation.SpellValue(showtable.Type{}, cell)
	}
	return cell, faithful
}

// asWritten returns a value with its timestamps in the table's zone, and without the digits that the test rounds away.
func asWritten(value any, zone *time.Location, o compare.Options) any {
	switch v := value.(type) {
	case time.Time:
		return v.In(zone)
	case []any:
		return mapped(v, func(e any) any { return asWritten(e, zone, o) })
	case showtable.Map:
		return mapped(v, func(e showtable.Entry) showtable.Entry {
			return showtable.Entry{Key: asWritten(e.Key, zone, compare.Options{}), Value: asWritten(e.Value, zone, o)}
		})
	case showtable.Struct:
		return mapped(v, func(m showtable.Member) showtable.Member {
			return showtable.Member{Name: m.Name, Value: asWritten(m.Value, zone, o)}
		})
	}
	return o.Rounded(value)
}

func mapped[S ~[]E, E any](s S, f func(E) E) S {
	out := make(S, len(s))
	for i, e := range s {
		out[i] = f(e)
	}
	return out
}

// ignoredCells keeps a column that the test does not look at, and fills it in new rows.
func (u *update) ignoredCells(column compare.Column) []string {
	t := u.diff.Expected.Columns[column.Expected].Type
	cells := make([]string, len(u.rows))
	for r, row := range u.rows {
		cells[r], _ = u.format(t, nil)
		if !row.Extra() {
			cells[r] = u.cells[row.Expected][column.Expected]
		} else if !column.Missing() {
			if cell, faithful := u.notation.SpellValue(t, u.Frame.Rows[row.Actual][column.Actual]); faithful {
				cells[r] = cell
			}
		}
	}
	return cells
}

var (
	originalType      = lazyregexp.New(`^(?:bigint|boolean|timestamp|(?:array<){0,2}(?:string|int|double|float)>{0,2})$`)
	originalTimestamp = lazyregexp.New(`^(?:null|\d{4}-\d\d-\d\d \d\d:\d\d:\d\d)$`)
	nestedNull        = lazyregexp.New(`[\[ ](?:NULL|null)[,\]]`)
)

// originalReads reports whether py-dataframe-show-reader reads a column as we do.
func originalReads(t showtable.Type, entry string, cells []string) bool {
	if entry != "" && !originalType().MatchString(strings.ToLower(entry)) {
		return false
	}
	return !slices.ContainsFunc(cells, func(cell string) bool {
		return t.Kind == showtable.KindTimestamp && !originalTimestamp().MatchString(cell) || t.Kind.Nested() && nestedNull().MatchString(cell)
	})
}

func textsOf(lines []showtable.Rendered) []string {
	texts := make([]string, len(lines))
	for i, line := range lines {
		texts[i] = line.Text
	}
	return texts
}
