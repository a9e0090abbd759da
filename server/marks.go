package server

import (
	"fmt"
	"slices"
	"strings"

	"showtable/internal/capture"
	"showtable/internal/compare"
	"showtable/internal/edit"
	"showtable/internal/plural"
	"showtable/showtable"
)

const (
	// maxMarks bounds what one table puts on screen. Its lens still counts everything.
	maxMarks    = 500
	maxMarkText = 200
)

// A mark is one difference from the actual result, placed in the text: it
// becomes an underline with a message, and a hint just after it.
type mark struct {
	edit.Span
	message, hint string
}

func (d *document) marks(p *capture.Pending) []mark {
	var marks []mark
	if p.Diff != nil && len(p.Table.Lines) > 0 {
		marks = append(columnMarks(p), rowMarks(p)...)
	}
	if len(marks) == 0 {
		return []mark{{Span: d.anchor(p), message: strings.TrimSuffix(p.Summary()+": "+p.Refusal, ": ")}}
	}
	marks = marks[:min(len(marks), maxMarks)]
	slices.SortStableFunc(marks, func(a, b mark) int { return a.End - b.End })
	return marks
}

// anchor returns the first line of the table, or of where a stale capture's table was.
func (d *document) anchor(p *capture.Pending) edit.Span {
	switch {
	case p.Table == nil:
		line := min(max(p.Line, 1), len(d.lines)) - 1
		return edit.Span{Start: d.lines[line], End: d.lineEnd(line)}
	case len(p.Table.Lines) == 0:
		return edit.Span{Start: p.Table.Start, End: p.Table.Start}
	}
	return edit.LineOf(p.Table, 0)
}

func columnMarks(p *capture.Pending) []mark {
	var marks []mark
	changes := p.Diff.SchemaChanges()
	header := max(p.Table.Find(showtable.Header), 0)
	for _, c := range p.Diff.Columns {
		if c.Same() {
			continue
		}
		m := mark{Span: edit.LineOf(p.Table, header), message: changes[len(marks)]}
		line := header
		switch {
		case c.Extra():
			m.hint = "+ " + p.Diff.Actual.Columns[c.Actual].Name
		case c.Missing():
			m.hint = "✗ missing"
		case c.Retyped:
			m.hint = "→ " + p.Diff.Actual.Columns[c.Actual].Type.Nullable().String()
			line = max(p.Table.Find(showtable.Types), header)
		default:
			m.hint = fmt.Sprintf("→ column %d", c.Actual+1)
		}
		if !c.Extra() && p.Table.Lines[line].Role != showtable.Border && c.Expected < len(p.Table.Lines[line].Cells) {
			m.Span = cellSpan(p, line, c.Expected)
		}
		marks = append(marks, m)
	}
	return marks
}

func rowMarks(p *capture.Pending) []mark {
	var marks []mark
	var extra []string
	for _, row := range p.Diff.Rows {
		if row.Extra() {
			extra = append(extra, showRow(p.Diff, row.Actual))
			continue
		}
		if row.Same() || len(marks) >= maxMarks {
			continue
		}
		line, _, ok := p.Cell(row.Expected, 0)
		if !ok {
			continue
		}
		if row.Missing() {
			marks = append(marks, mark{edit.LineOf(p.Table, line), "this row is missing from the actual result", "✗ missing"})
		} else if row.Moved {
			place := fmt.Sprintf("row %d", row.Actual+1)
			marks = append(marks, mark{edit.LineOf(p.Table, line), "out of order: this is " + place + " of the actual result", "→ " + place})
		}
		for _, cell := range row.Cells {
			column := p.Diff.Columns[cell.Column]
			if line, at, ok := p.Cell(row.Expected, column.Expected); ok {
				actual := p.Diff.Show(p.Diff.Actual.Rows[row.Actual][column.Actual])
				marks = append(marks, mark{cellSpan(p, line, at), describeParts(p.Diff.Expected.Columns[column.Expected].Name, cell.Parts), "→ " + actual})
			}
		}
	}
	if len(extra) > 0 {
		// First, so that the limit on marks never hides it.
		marks = slices.Insert(marks, 0, extraRowsMark(p, extra))
	}
	return marks
}

// extraRowsMark stands on the table's last line, since LSP has no way to draw lines that are not there.
func extraRowsMark(p *capture.Pending, rows []string) mark {
	const listed = 10
	m := mark{Span: edit.LineOf(p.Table, len(p.Table.Lines)-1), hint: "+ " + rows[0]}
	m.message = "the actual result has " + plural.Of(len(rows), "extra row") + ": " + strings.Join(rows[:min(len(rows), listed)], ", ")
	if len(rows) > listed {
		m.message += ", …"
	}
	if len(rows) > 1 {
		m.hint += fmt.Sprintf(" and %d more", len(rows)-1)
	}
	return m
}

// cellSpan takes in a blank cell's padding, so that there is something to underline.
func cellSpan(p *capture.Pending, line, cell int) edit.Span {
	if c := p.Table.Lines[line].Cells[cell]; c.Text == "" {
		return edit.Span{Start: p.Table.Offset(line, c.SlotStart), End: p.Table.Offset(line, c.SlotEnd)}
	}
	return edit.TextOf(p.Table, line, cell)
}

func describeParts(column string, parts []compare.Part) string {
	texts := make([]string, len(parts))
	for i, part := range parts {
		texts[i] = fmt.Sprintf("expected %s, got %s (column %s%s)",
			clip(part.Expected, maxMarkText), clip(part.Actual, maxMarkText), column, part.Path)
	}
	return clip(strings.Join(texts, "; "), 5*maxMarkText)
}

func showRow(d *compare.Diff, row int) string {
	values := d.Actual.Rows[row]
	cells := make([]string, len(values))
	for i, value := range values {
		cells[i] = d.Show(value)
	}
	return clip("|"+strings.Join(cells, "|")+"|", maxMarkText)
}
