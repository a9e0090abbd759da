package convert

import (
	"cmp"
	"fmt"

	"showtable/showtable"
)

// A sheet is cells of text, before they have types.
type sheet struct {
	names []string
	rows  [][]any // a string or nil each
	// declared has the type of each column to which the source itself gives one, and notation reads its cells.
	declared []*showtable.Type
	notation showtable.Notation
	// printed is set where an engine spelled the numbers, and not a person or a spreadsheet.
	printed bool
	mark    decimalMark
	notes   []string
}

func (s *sheet) isDeclared(column int) bool {
	return column < len(s.declared) && s.declared[column] != nil
}

func (s *sheet) emptyFrame() *showtable.Frame {
	frame := &showtable.Frame{Columns: make([]showtable.Column, len(s.names)), Rows: make([][]any, len(s.rows))}
	for c, name := range s.names {
		frame.Columns[c].Name = name
	}
	for r := range frame.Rows {
		frame.Rows[r] = make([]any, len(s.names))
	}
	return frame
}

// asText returns the cells as strings, with an engine's or a locale's spellings turned into Spark's.
func (s *sheet) asText() *showtable.Frame {
	frame := s.emptyFrame()
	for c := range s.names {
		var numbers []string
		if (s.mark == likelyComma || s.mark == commaMark || s.printed) && s.typeOf(c).Kind.Numeric() {
			numbers = s.plainCells(c)
		}
		for r, row := range s.rows {
			text, present := row[c].(string)
			switch {
			case !present:
			case s.isDeclared(c):
				frame.Rows[r][c] = s.respell(*s.declared[c], text)
			case numbers != nil && text != "":
				frame.Rows[r][c] = numbers[r]
			default:
				frame.Rows[r][c] = text
			}
		}
	}
	return frame
}

// respell returns an engine's cell as Spark prints its value, or as JSON where that would lose something.
func (s *sheet) respell(t showtable.Type, cell string) string {
	value, err := s.notation.ParseValue(t, cell)
	if err != nil {
		return cell
	}
	if text, ok := value.(string); ok {
		return text
	}
	text, faithful := showtable.SpellValue(t, value)
	if !faithful && t.Kind.Nested() {
		return jsonText(t, value)
	}
	return text
}

func (s *sheet) infer() (*showtable.Frame, error) {
	frame := s.emptyFrame()
	for c, name := range s.names {
		t := s.typeOf(c)
		frame.Columns[c].Type = t
		var plain []string
		if !s.isDeclared(c) && t.Kind != showtable.KindString {
			plain = s.plainCells(c)
		}
		for r, row := range s.rows {
			text, present := row[c].(string)
			var err error
			switch {
			case !present:
			case s.isDeclared(c):
				frame.Rows[r][c], err = s.notation.ParseValue(t, text)
			case plain != nil:
				frame.Rows[r][c], err = showtable.ParseValue(t, plain[r])
			default:
				frame.Rows[r][c] = text
			}
			if err != nil {
				return nil, fmt.Errorf("row %d: %w (column %s)", r+1, err, name)
			}
		}
	}
	return frame, nil
}

func (s *sheet) typeOf(column int) showtable.Type {
	if s.isDeclared(column) {
		return *s.declared[column]
	}
	return showtable.InferType(s.plainCells(column))
}

// rawCells returns a column's text, with "null" for an empty cell.
func (s *sheet) rawCells(column int) []string {
	cells := make([]string, len(s.rows))
	for r, row := range s.rows {
		text, _ := row[column].(string)
		cells[r] = cmp.Or(text, "null")
	}
	return cells
}

// plainCells returns a column's text as inference takes it, with numbers spelled plainly.
func (s *sheet) plainCells(column int) []string {
	cells := s.rawCells(column)
	respellSpecials(cells)
	if !s.printed {
		respellDigits(cells)
		respellSeparators(cells, s.mark)
	}
	return cells
}
