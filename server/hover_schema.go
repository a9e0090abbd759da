package server

import (
	"fmt"
	"strconv"
	"strings"

	"showtable/internal/compare"
	"showtable/internal/edit"
	"showtable/internal/plural"
	"showtable/internal/source"
	"showtable/internal/terminal"
	"showtable/showtable"
)

const (
	maxSchemaLines = 200
	maxRangeValue  = 30
)

// describeColumn gives one column's type, and what its cells hold.
func describeColumn(t *source.Table, columns []edit.Column, index int) []string {
	c := columns[index]
	if c.Err != nil {
		return []string{fmt.Sprintf("%s: %v", c.Name, c.Err)}
	}
	title := fmt.Sprintf("%s: %s", c.Name, c.Type)
	if c.Inferred {
		title += " (inferred)"
	}
	summary := edit.Summarize(t, index, c)
	counts := fmt.Sprintf("column %d of %d, %s, %s", index+1, len(columns), plural.Of(c.Nulls, "null"), plural.Of(summary.Distinct, "distinct value"))
	if summary.Invalid > 0 {
		counts += ", " + plural.Of(summary.Invalid, "invalid cell")
	}
	lines := []string{title, counts}
	least := clip(compare.Show(summary.Least), maxRangeValue)
	switch {
	case summary.Distinct == 1:
		lines = append(lines, "value: "+least)
	case summary.Distinct > 1 && !c.Type.Kind.Nested():
		lines = append(lines, "range: "+least+" to "+clip(compare.Show(summary.Greatest), maxRangeValue))
	}
	return lines
}

func describeTable(t *source.Table, columns []edit.Column) string {
	text := plural.Of(len(t.Rows()), "row")
	if t.Partial() {
		text += " shown"
	}
	text += ", " + plural.Of(len(columns), "column") + " (" + t.Dialect() + " layout)"
	if len(columns) > 0 && columns[0].Inferred {
		text += "; Spark and Arrow types are inferred from the cells"
	}
	return text
}

// describeSchema lists the columns, with the parts of nested types as a tree under them. One may be marked.
func describeSchema(t *source.Table, columns []edit.Column, marked int) string {
	rows := [][]string{{"column", "Spark type", "Arrow type", "nulls"}}
	if !t.Fixture && t.TypeNames() != nil {
		rows[0] = append(rows[0], t.Dialect()+" type")
	}
	markedRow := -1
	for i, c := range columns {
		if i == marked {
			markedRow = len(rows)
		}
		row := append(typeRow(c.Name, c.Type), strconv.Itoa(c.Nulls), c.Written)
		if c.Err != nil {
			row[1], row[2] = c.Written+"?", "?"
		} else if c.Inferred {
			row[1] += " (inferred)"
		}
		rows = appendParts(append(rows, row[:len(rows[0])]), c.Type, "")
	}
	if marked >= 0 {
		for i, row := range rows {
			mark := "  "
			if i == markedRow {
				mark = "▶ "
			}
			row[0] = mark + row[0]
		}
	}
	if len(rows) > maxSchemaLines {
		rows = append(rows[:maxSchemaLines], []string{"…"})
	}
	return grid(rows)
}

func typeRow(name string, t showtable.Type) []string {
	if !t.Kind.Nested() {
		return []string{name, t.String(), fmt.Sprint(t.Arrow())}
	}
	spark := t.Kind.String()
	if t.NotNull {
		spark += " not null"
	}
	if t.JSON {
		spark += " json"
	}
	return []string{name, spark, t.Arrow().Name()}
}

func appendParts(rows [][]string, t showtable.Type, indent string) [][]string {
	parts := t.Fields
	switch t.Kind {
	case showtable.KindArray:
		parts = []showtable.Column{{Name: "element", Type: *t.Element}}
	case showtable.KindMap:
		parts = []showtable.Column{{Name: "key", Type: *t.Key}, {Name: "value", Type: *t.Element}}
	}
	for i, part := range parts {
		branch, stem := branchOf(i, len(parts))
		rows = appendParts(append(rows, typeRow(indent+branch+part.Name, part.Type)), part.Type, indent+stem)
	}
	return rows
}

func grid(rows [][]string) string {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i := range row {
			row[i] = terminal.Safe(clip(row[i], maxSymbolName))
			widths[i] = max(widths[i], showtable.Width(row[i]))
		}
	}
	lines := make([]string, len(rows))
	for r, row := range rows {
		for i, cell := range row {
			lines[r] += cell + strings.Repeat(" ", widths[i]-showtable.Width(cell)+2)
		}
		lines[r] = strings.TrimRight(lines[r], " ")
	}
	return strings.Join(lines, "\n")
}
