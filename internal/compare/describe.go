package compare

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"showtable/internal/plural"
	"showtable/showtable"
)

var asJSON = showtable.Type{JSON: true}

// Show spells a value for a reader: as Spark prints it, but with quotes around
// strings that would otherwise be invisible or look like another value.
func Show(v any) string {
	if v == (absent{}) {
		return "(absent)"
	}
	return showtable.FormatValue(showtable.Type{JSON: needsQuotes(v, false)}, v)
}

func needsQuotes(v any, nested bool) bool {
	switch v := v.(type) {
	case string:
		_, faithful := showtable.SpellValue(showtable.Type{}, v)
		return !faithful || v == "" || nested && (strings.ContainsAny(v, ",[]{}") || strings.Contains(v, "->"))
	case []any:
		return slices.ContainsFunc(v, func(element any) bool { return needsQuotes(element, true) })
	case showtable.Map:
		return slices.ContainsFunc(v, func(e showtable.Entry) bool { return needsQuotes(e.Key, true) || needsQuotes(e.Value, true) })
	case showtable.Struct:
		return slices.ContainsFunc(v, func(m showtable.Member) bool { return needsQuotes(m.Value, true) })
	}
	return false
}

// Show is the function [Show] for a value of one of the frames.
func (d *Diff) Show(v any) string { return d.options.show(v) }

func (o *Options) show(v any) string {
	if text, ok := v.(string); ok && o.Printed && text != "" {
		return text
	}
	return Show(v)
}

// showApart shows two unequal values, which must not look the same.
func (o *Options) showApart(e, a any) (string, string) {
	if textE, textA := o.show(e), o.show(a); textE != textA {
		return textE, textA
	}
	exact := func(v any) string {
		if instant, ok := v.(time.Time); ok {
			return instant.Format("2006-01-02 15:04:05.999999999-07:00")
		}
		return showtable.FormatValue(asJSON, v)
	}
	return exact(e), exact(a)
}

// Summary counts the differences, as in "2 cells differ, 1 row missing".
func (d *Diff) Summary() string {
	var columns, rows tally
	for _, column := range d.Columns {
		if !column.Ignored {
			columns.add(column.Pair)
		}
		if column.Retyped {
			columns.changed++
		}
	}
	for _, row := range d.Rows {
		rows.add(row.Pair)
		rows.changed += len(row.Cells)
	}
	if phrases := append(columns.phrases("column", "type"), rows.phrases("row", "cell")...); len(phrases) > 0 {
		return strings.Join(phrases, ", ")
	}
	return "no differences"
}

type tally struct{ changed, missing, extra, moved int }

func (t *tally) add(p Pair) {
	switch {
	case p.Missing():
		t.missing++
	case p.Extra():
		t.extra++
	case p.Moved:
		t.moved++
	}
}

func (t tally) phrases(noun, part string) []string {
	verb := " differ"
	if t.changed == 1 {
		verb = " differs"
	}
	return slices.DeleteFunc([]string{
		plural.Of(t.changed, part) + verb,
		plural.Of(t.missing, noun) + " missing",
		plural.Of(t.extra, "extra "+noun),
		plural.Of(t.moved, noun) + " out of order",
	}, func(phrase string) bool { return strings.HasPrefix(phrase, "0 ") })
}

// SchemaChanges describes each column that is a difference. Names are not made safe for a terminal.
func (d *Diff) SchemaChanges() []string {
	var changes []string
	for _, column := range d.Columns {
		if !column.Same() {
			changes = append(changes, "column "+d.name(column)+": "+d.schemaChange(column))
		}
	}
	return changes
}

func (d *Diff) schemaChange(c Column) string {
	spell := func(f *showtable.Frame, i int) string {
		t := f.Columns[i].Type
		t.JSON = false
		if !d.options.CheckNullable {
			t = t.Nullable()
		}
		return t.Describe()
	}
	switch {
	case c.Missing():
		return "expected, but missing"
	case c.Extra():
		return "not expected (" + spell(d.Actual, c.Actual) + ")"
	}
	var changes []string
	if c.Retyped {
		changes = append(changes, fmt.Sprintf("expected %s, got %s", spell(d.Expected, c.Expected), spell(d.Actual, c.Actual)))
	}
	if c.Moved {
		changes = append(changes, fmt.Sprintf("out of order (expected at %d, found at %d)", c.Expected+1, c.Actual+1))
	}
	return strings.Join(changes, "; ")
}
