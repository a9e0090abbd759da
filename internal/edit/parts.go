package edit

import (
	"strings"

	"showtable/internal/convert"
	"showtable/internal/source"
	"showtable/showtable"
)

// A Kind is a part of a table that is worth telling from the rest.
type Kind uint8

// The kinds of Part.
const (
	HeaderPart Kind = iota
	TypePart
	NullPart
	CommentPart
)

// A Part is a stretch of one line of a table.
type Part struct {
	Span
	Kind Kind
}

// Parts returns a table's names, types, nulls and comments, in order.
func Parts(t *source.Table) []Part {
	var parts []Part
	isNull := convert.Nulls(t.Table)
	for i := range t.Lines {
		l := &t.Lines[i]
		for j, cell := range l.Cells {
			switch {
			case cell.Text == "":
			case l.Role == showtable.Header, l.Role == showtable.Row && j == 0 && isVertical(t):
				parts = append(parts, Part{TextOf(t, i, j), HeaderPart})
			case l.Role == showtable.Types:
				parts = append(parts, Part{TextOf(t, i, j), TypePart})
			case l.Role == showtable.Row && isNull(cell.Text):
				parts = append(parts, Part{TextOf(t, i, j), NullPart})
			}
		}
		comment := l.Comment()
		if l.Role == showtable.Comment {
			comment = l.Text
		}
		// What follows the last bar of a broken line is more likely a cell being typed.
		if text := strings.TrimSpace(comment); text != "" && !l.Broken {
			start := strings.LastIndex(l.Text, text)
			parts = append(parts, Part{Span{t.Offset(i, start), t.Offset(i, start+len(text))}, CommentPart})
		}
	}
	return parts
}

// nearby is more lines than any screen shows, and keeps a move of the cursor quick in a huge table.
const nearby = 500

// ColumnSlots returns the cursor's column in each nearby line, padding included.
func ColumnSlots(s *Selection) []Span {
	column := s.Column()
	if column < 0 {
		return nil
	}
	var slots []Span
	for i := max(s.Line-nearby, 0); i < min(s.Line+nearby, len(s.Table.Lines)); i++ {
		line, cell := s.Table.Locate(i, column)
		if line >= len(s.Table.Lines) || isVertical(s.Table) && s.Table.Lines[i].Role != showtable.Border {
			continue
		}
		if cells := s.Table.Lines[line].Cells; cell < len(cells) {
			slots = append(slots, Span{s.Table.Offset(line, cells[cell].SlotStart), s.Table.Offset(line, cells[cell].SlotEnd)})
		}
	}
	return slots
}

// LineOf returns the span of a table's line, without its comment.
func LineOf(t *source.Table, line int) Span {
	l := &t.Lines[line]
	return Span{t.Offset(line, 0), t.Offset(line, len(l.Text)-len(l.Comment()))}
}
