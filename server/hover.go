package server

import (
	"fmt"
	"strings"

	"go.lsp.dev/protocol"

	"showtable/internal/edit"
	"showtable/internal/terminal"
	"showtable/showtable"
)

// hover describes a cell in a few lines, since it is drawn over the table. A header gets its column and the schema.
// Everything that comes from the file is put in code blocks, where it cannot be Markdown.
func (s *server) hover(d *document, params *protocol.HoverParams) (any, error) {
	at := d.cursor(params.Position)
	offset := d.offset(params.Position)
	if at.Table == nil || offset < at.Table.Start || offset > at.Table.End {
		return nil, nil
	}
	block, kind := func(text string) string { return text }, protocol.MarkupKindPlainText
	if s.client.markdown {
		block, kind = fenced, protocol.MarkupKindMarkdown
	}
	columns := edit.Schema(at.Table)
	column := at.Column()
	span := edit.LineOf(at.Table, at.Line)
	if column >= len(columns) || at.Role() == showtable.Border {
		column = -1
	}
	if column >= 0 {
		span = at.Slot()
	}
	var sections []string
	switch {
	case column >= 0 && at.OnValue():
		sections = []string{block(safeLines(d.describeCell(at, columns[column])))}
	case column >= 0:
		sections = []string{block(safeLines(describeColumn(at.Table, columns, column)))}
		fallthrough
	case at.Role() != showtable.Row && at.Role() != showtable.Comment:
		sections = append(sections, describeTable(at.Table, columns), block(describeSchema(at.Table, columns, column)))
	default:
		return nil, nil
	}
	return &protocol.Hover{
		Contents: &protocol.MarkupContent{Kind: kind, Value: strings.Join(sections, "\n\n")},
		Range:    new(d.span(span.Start, span.End)),
	}, nil
}

// maxHoverText is about two lines of a hover.
const maxHoverText = 160

func safeLines(lines []string) string {
	for i, line := range lines {
		lines[i] = terminal.Safe(clip(line, maxHoverText))
	}
	return strings.Join(lines, "\n")
}

// describeCell gives the cell's typed value, and how it differed in the last run.
func (d *document) describeCell(at *edit.Selection, c edit.Column) []string {
	lines := describeValue(c, at.Table.Lines[at.Line].Cells[at.Cell].Text)
	p := pendingFor(d.pending(), at.Table)
	if p == nil || p.Diff == nil {
		return lines
	}
	r, column := p.Diff.LayOut(p.Table.Table).At(at.Line, at.Cell)
	if r < 0 || column < 0 {
		return lines
	}
	switch {
	case p.Diff.Rows[r].Missing():
		return append(lines, "actual: this row is missing")
	case p.Diff.Columns[column].Missing():
		return append(lines, "actual: this column is missing")
	}
	var differences []string
	for _, cell := range p.Diff.Rows[r].Cells {
		if cell.Column != column {
			continue
		}
		for _, part := range cell.Parts {
			differences = append(differences, fmt.Sprintf("actual%s = %s", part.Path, part.Actual))
		}
	}
	return append(lines, firstLines(differences, maxDifferenceLines)...)
}
