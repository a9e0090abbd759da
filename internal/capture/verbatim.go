package capture

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"showtable/internal/compare"
	"showtable/showtable"
)

// againstText compares a table with what an engine printed.
func (c *Capture) againstText(t *showtable.Table) *comparison {
	found := &comparison{Capture: c}
	actual, err := c.Text.table()
	found.err = err
	if err != nil {
		return found
	}
	if t == nil {
		t = new(showtable.Table)
	}
	expected := textOf(t)
	found.equal = c.Text.matches(expected)
	if !found.equal {
		if reason := flaw(actual); reason != "" {
			found.err = errors.New(reason)
		}
	}
	var kept []showtable.Rendered
	if c.Text.AnySpaces || slices.ContainsFunc(expected, c.Text.hasWildcard) {
		// Comparing with what accept would write leaves out what the wildcards cover.
		kept = c.Text.fewestChanges(expected)
		actual = cmp.Or(onlyTable(textsOf(kept), true), actual)
	}
	found.diff = compare.Frames(textFrame(t), textFrame(actual), compare.Options{CheckOrder: !c.Text.Sorted, Printed: true})
	found.update = func() ([]showtable.Rendered, error) {
		if kept != nil {
			return kept, nil
		}
		return exactLines(t, actual, found.diff, c.Text.Sorted), nil
	}
	return found
}

// textFrame returns a table's cells as strings, whatever they spell.
func textFrame(t *showtable.Table) *showtable.Frame {
	f := new(showtable.Frame)
	if len(t.Lines) == 0 {
		return f
	}
	for _, name := range t.Names() {
		f.Columns = append(f.Columns, showtable.Column{Name: name})
	}
	for _, cells := range t.Cells() {
		row := make([]any, len(f.Columns))
		for i := range row {
			row[i] = ""
			if i < len(cells) {
				row[i] = cells[i]
			}
		}
		f.Rows = append(f.Rows, row)
	}
	return f
}

// exactLines returns the actual table's lines, each with the line that it
// replaces, so that what the source has beside a row stays with that row.
func exactLines(old, actual *showtable.Table, d *compare.Diff, keepOrder bool) []showtable.Rendered {
	lines := make([]showtable.Rendered, len(actual.Lines))
	for i, line := range actual.Lines {
		lines[i] = showtable.Rendered{Text: line.Text, From: -1}
	}
	if len(old.Lines) == 0 {
		return lines
	}
	for _, pair := range alignLines(outlineOf(old), outlineOf(actual), func(a, b string) bool { return a == b }) {
		lines[pair[1]].From = pair[0]
	}
	oldRows, newRows := old.Rows(), actual.Rows()
	if len(newRows) == 0 || len(oldRows) == 0 || actual.Lines[newRows[0]].Role != showtable.Row || old.Lines[oldRows[0]].Role != showtable.Row {
		return lines // A vertical table's rows are not lines.
	}
	next := 0
	for _, row := range d.Rows {
		if row.Missing() {
			continue
		}
		line := showtable.Rendered{Text: actual.Lines[newRows[row.Actual]].Text, From: -1}
		if !row.Extra() {
			line.From = oldRows[row.Expected]
		}
		if keepOrder {
			lines[newRows[next]] = line
		} else {
			lines[newRows[row.Actual]] = line
		}
		next++
	}
	return lines
}

// outlineOf describes each line by what does not change with the columns' widths.
func outlineOf(t *showtable.Table) []string {
	keys := make([]string, len(t.Lines))
	for i, line := range t.Lines {
		parts := []string{strconv.Itoa(int(line.Role))}
		switch line.Role {
		case showtable.Row:
			for _, cell := range line.Cells {
				parts = append(parts, cell.Text)
			}
		case showtable.Footer:
			parts = append(parts, strconv.FormatBool(line.Text == blankLine))
		}
		keys[i] = strings.Join(parts, "\x00")
	}
	return keys
}
