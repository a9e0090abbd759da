package convert

import (
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/showtable"
)

// A sheet is cells of text, before they have types.
type sheet struct {
	names []string
	rows  [][]any // a string or nil each
	// texts marks the columns that the source itself says are text.
	texts []bool
	// commaDecimals is set where "1,234" is a fraction; elsewhere it might be a thousand.
	commaDecimals bool
}

func (s *sheet) asText() *showtable.Frame {
	frame := &showtable.Frame{Columns: make([]showtable.Column, len(s.names)), Rows: s.rows}
	for c, name := range s.names {
		frame.Columns[c].Name = name
		if cells, converted := s.cells(c); converted && s.commaDecimals && s.typeOf(c).Kind.Numeric() {
			s.replace(c, cells, showtable.Type{})
		}
	}
	return frame
}

func (s *sheet) infer() *showtable.Frame {
	frame := &showtable.Frame{Columns: make([]showtable.Column, len(s.names)), Rows: s.rows}
	for c, name := range s.names {
		frame.Columns[c].Name = name
		if frame.Columns[c].Type = s.typeOf(c); frame.Columns[c].Type.Kind != showtable.KindString {
			cells, _ := s.cells(c)
			s.replace(c, cells, frame.Columns[c].Type)
		}
	}
	return frame
}

func (s *sheet) typeOf(column int) showtable.Type {
	if column < len(s.texts) && s.texts[column] {
		return showtable.Type{}
	}
	cells, _ := s.cells(column)
	return showtable.InferType(cells)
}

// replace reads a column's cells as a type that is known to fit them.
func (s *sheet) replace(column int, cells []string, t showtable.Type) {
	for r, row := range s.rows {
		if row[column] != nil {
			row[column], _ = showtable.ParseValue(t, cells[r])
		}
	}
}

var (
	commaNumber = lazyregexp.New(`^-?(0|[1-9]\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d+([eE][+-]?\d+)?)?$`)
	thousands   = lazyregexp.New(`^-?[1-9]\d{0,2},\d{3}$`)
	toPoint     = strings.NewReplacer(".", "", ",", ".")
)

// cells returns a column's text as inference takes it, and whether decimal commas were turned to points.
func (s *sheet) cells(column int) (cells []string, converted bool) {
	cells = make([]string, len(s.rows))
	numbers, certain := true, false
	for r, row := range s.rows {
		text, _ := row[column].(string)
		if cells[r] = text; text == "" {
			cells[r] = "null"
		} else if numbers = numbers && commaNumber().MatchString(text); numbers && strings.Contains(text, ",") {
			certain = certain || s.commaDecimals || !thousands().MatchString(text)
		}
	}
	if s.texts != nil || !numbers || !certain {
		return cells, false
	}
	for r := range cells {
		cells[r] = toPoint.Replace(cells[r])
	}
	return cells, true
}
