package convert

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/showtable"
)

// A foundTable is a table in a data file or in pasted text.
type foundTable struct {
	table    *showtable.Table
	markdown *sheet
}

func findTable(text string) (*foundTable, error) {
	if tables := showtable.ParseOutput(text); len(tables) > 1 {
		return nil, fmt.Errorf("the text holds %d tables; give one, or its PATH:LINE", len(tables))
	} else if len(tables) == 1 {
		return &foundTable{table: tables[0]}, tables[0].CheckSize()
	}
	if s, err := readMarkdown(text); s != nil || err != nil {
		return &foundTable{markdown: s}, err
	}
	if start := strings.TrimSpace(text); start[0] != '|' && !strings.HasPrefix(start, "+-") {
		return nil, nil
	}
	t, err := showtable.Parse(text)
	return &foundTable{table: t}, err
}

func fromFoundTable(found *foundTable, err error) (*showtable.Frame, *sheet, error) {
	if err != nil {
		return nil, nil, err
	} else if found.markdown != nil {
		return nil, found.markdown, nil
	}
	return readTable(found.table)
}

// FromTable returns a table's data, in the types of its type row or else in inferred ones.
func FromTable(t *showtable.Table) (*showtable.Frame, error) {
	frame, s, err := readTable(t)
	if s != nil && err == nil {
		return s.infer(), nil
	}
	return frame, err
}

// InferredTypes returns the type that each column's cells suggest. In a table with a type row, a blank entry is a string.
func InferredTypes(t *showtable.Table) []showtable.Type {
	types := make([]showtable.Type, len(t.Names()))
	if !t.Fixture || t.TypeNames() == nil {
		s := sheetOf(t)
		for c := range types {
			types[c] = s.typeOf(c)
		}
	}
	return types
}

func readTable(t *showtable.Table) (*showtable.Frame, *sheet, error) {
	if t.Fixture && t.TypeNames() != nil {
		frame, err := t.Frame(showtable.FrameOptions{})
		return frame, nil, err
	}
	// Reading every cell as a string finds the rows that have the wrong number of them.
	if _, err := t.Frame(showtable.FrameOptions{}); err != nil {
		return nil, nil, err
	}
	return nil, sheetOf(t), nil
}

// Nulls returns a test of whether a cell of the table is null.
func Nulls(t *showtable.Table) func(cell string) bool {
	blankIsNull := t.Dialect() == "arrow" && !t.Fixture
	typed := t.Fixture && t.TypeNames() != nil
	return func(cell string) bool {
		return cell == "null" || cell == "NULL" || cell == "<NULL>" && !typed || cell == "" && blankIsNull
	}
}

var engineText = lazyregexp.New(`^(str|varchar|cat|enum)\b`)

func sheetOf(t *showtable.Table) *sheet {
	s := &sheet{names: t.Names()}
	s.texts = make([]bool, len(s.names))
	for c, name := range t.TypeNames() {
		if c < len(s.texts) {
			s.texts[c] = engineText().MatchString(name)
		}
	}
	isNull := Nulls(t)
	for _, cells := range t.Cells() {
		if len(cells) != len(s.names) {
			continue
		}
		row := make([]any, len(cells))
		for c, cell := range cells {
			if isNull(cell) {
				continue
			}
			row[c] = cell
			s.texts[c] = s.texts[c] || cell == ""
		}
		s.rows = append(s.rows, row)
	}
	return s
}

func writeShow(w io.Writer, frame *showtable.Frame) error {
	if len(frame.Columns) == 0 {
		return errors.New("the data has no columns")
	}
	columns, cells := frame.Spell()
	names, types := make([]string, len(columns)), make([]string, len(columns))
	for c, column := range columns {
		names[c], types[c] = column.Name, column.Type.String()
	}
	if c := slices.IndexFunc(names, func(n string) bool { return n != showtable.Trim(n) || strings.ContainsAny(n, "\r\n") }); c >= 0 {
		return fmt.Errorf("a header cannot spell the column name %q; rename the column", names[c])
	}
	lines, err := showtable.NewDraft(names, types, cells).Render()
	if err != nil {
		return err
	}
	for _, line := range lines {
		if _, err := io.WriteString(w, line.Text+"\n"); err != nil {
			return err
		}
	}
	return nil
}
