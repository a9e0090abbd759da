package server

import (
	"fmt"
	"strconv"
	"strings"

	"go.lsp.dev/protocol"

	"showtable/internal/compare"
	"showtable/internal/edit"
	"showtable/internal/plural"
	"showtable/internal/source"
	"showtable/internal/terminal"
	"showtable/showtable"
)

const (
	maxHoverLines = 200
	maxHoverText  = 400
)

// hover puts everything that comes from the file in code blocks, where it cannot be Markdown.
func (s *server) hover(d *document, params *protocol.HoverParams) (any, error) {
	at := d.cursor(params.Position)
	if offset := d.offset(params.Position); at.Table == nil || offset < at.Table.Start || offset > at.Table.End {
		return nil, nil
	}
	block, kind := func(text string) string { return text }, protocol.MarkupKindPlainText
	if s.client.markdown {
		block, kind = fenced, protocol.MarkupKindMarkdown
	}
	columns, span := edit.Schema(at.Table), edit.LineOf(at.Table, at.Line)
	var sections []string
	if column := at.Column(); column >= 0 && column < len(columns) && at.Role() == showtable.Row {
		line := &at.Table.Lines[at.Line]
		cell := line.Cells[len(line.Cells)-1]
		if at.Table.Find(showtable.Header) >= 0 {
			cell = line.Cells[at.Cell]
		}
		span = edit.Span{Start: at.Table.Offset(at.Line, cell.SlotStart), End: at.Table.Offset(at.Line, cell.SlotEnd)}
		sections = append(sections, block(describeCell(columns[column], cell.Text)))
	}
	sections = append(sections, describeTable(at.Table, columns), block(describeSchema(at.Table, columns)))
	return &protocol.Hover{
		Contents: &protocol.MarkupContent{Kind: kind, Value: strings.Join(sections, "\n\n")},
		Range:    new(d.span(span.Start, span.End)),
	}, nil
}

func describeCell(c edit.Column, cell string) string {
	var text string
	if value, err := c.Value(cell); c.Err != nil {
		text = fmt.Sprintf("%s: %v", c.Name, c.Err)
	} else if err != nil {
		text = fmt.Sprintf("%s: %v", c.Name, err)
	} else {
		text = fmt.Sprintf("%s: %s = %s", c.Name, c.Type, compare.Show(value))
	}
	return terminal.Safe(clip(text, maxHoverText))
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

// describeSchema lists the columns, with the parts of nested types as a tree under them.
func describeSchema(t *source.Table, columns []edit.Column) string {
	rows := [][]string{{"column", "Spark type", "Arrow type", "nulls"}}
	if !t.Fixture && t.TypeNames() != nil {
		rows[0] = append(rows[0], t.Dialect()+" type")
	}
	for _, c := range columns {
		row := append(typeRow(c.Name, c.Type), strconv.Itoa(c.Nulls), c.Written)
		if c.Err != nil {
			row[1], row[2] = c.Written+"?", "?"
		} else if c.Inferred {
			row[1] += " (inferred)"
		}
		rows = appendParts(append(rows, row[:len(rows[0])]), c.Type, "")
	}
	if len(rows) > maxHoverLines {
		rows = append(rows[:maxHoverLines], []string{"…"})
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
		branch, stem := "├─ ", "│  "
		if i == len(parts)-1 {
			branch, stem = "└─ ", "   "
		}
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
