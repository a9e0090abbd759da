package convert

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"showtable/showtable"
)

// findTable reads the one table in a data file or in pasted text, or returns nil.
func findTable(text string) (*Data, error) {
	tables := showtable.ParseOutput(text)
	if len(tables) > 1 {
		return nil, fmt.Errorf("the text holds %d tables; give one, or its PATH:LINE", len(tables))
	}
	if len(tables) == 1 {
		return OpenTable(tables[0])
	}
	start := strings.TrimSpace(text)
	if start == "" {
		return nil, nil
	}
	t, err := showtable.Parse(text)
	if err == nil && t.TypeRow() >= 0 && (start[0] == '|' || start[0] == '+') {
		return OpenTable(t)
	}
	if s, err := readMarkdown(text); s != nil || err != nil {
		return fromSheet(s, err)
	}
	if start[0] != '|' && showtable.Opener(strings.SplitN(start, "\n", 2)[0]) != 0 || start[0] == '-' {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	return OpenTable(t)
}

// OpenTable returns what a table holds.
func OpenTable(t *showtable.Table) (*Data, error) {
	if err := t.CheckSize(); err != nil {
		return nil, err
	}
	if t.TypeRow() >= 0 {
		frame, err := t.Frame(showtable.FrameOptions{})
		return &Data{frame: frame}, err
	}
	shown, err := t.Shown()
	if err != nil {
		return nil, err
	}
	return fromShown(shown), nil
}

// FromTable returns a table's data, in the types of its type line or else in inferred ones.
func FromTable(t *showtable.Table) (*showtable.Frame, error) {
	d, err := OpenTable(t)
	if err != nil {
		return nil, err
	}
	return d.Frame()
}

func fromShown(shown *showtable.Shown) *Data {
	d := &Data{Shown: shown}
	names, rows := shown.Texts()
	d.sheet = newPrintedSheet(shown.Notation, names, shown.Types, rows)
	if err := shown.CheckDigits(); err != nil {
		d.Notes = []string{err.Error()}
	}
	return d
}

// InferredTypes returns each column's type by an engine's type line, or else by its cells.
// In a table with a type row they are all strings, which is what a blank entry means.
func InferredTypes(t *showtable.Table) []showtable.Type {
	types := make([]showtable.Type, len(t.Names()))
	if t.TypeRow() < 0 {
		s := newPrintedSheet(t.Notation(), t.Names(), t.TypeNames(), t.Cells())
		for c := range types {
			types[c] = s.typeOf(c)
		}
	}
	return types
}

// Nulls returns a test of whether a cell of the table is null.
func Nulls(t *showtable.Table) func(cell string) bool { return t.Notation().IsNull }

// newPrintedSheet passes over the rows that have the wrong number of cells.
func newPrintedSheet(n showtable.Notation, names, entries []string, rows [][]string) *sheet {
	s := &sheet{names: names, notation: n, printed: true, declared: make([]*showtable.Type, len(names))}
	for c, entry := range entries[:min(len(entries), len(names))] {
		if t, _, err := n.ParseType(entry); err == nil {
			s.declared[c] = &t
		}
	}
	for _, cells := range rows {
		if len(cells) != len(names) {
			continue
		}
		row := make([]any, len(cells))
		for c, cell := range cells {
			if n.IsNull(cell) {
				continue
			}
			row[c] = cell
			if cell == "" && s.declared[c] == nil {
				s.declared[c] = new(showtable.Type) // Only a string prints as nothing.
			}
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
	c := slices.IndexFunc(names, func(n string) bool { return n != showtable.Trim(n) || strings.ContainsAny(n, "\r\n") })
	if c >= 0 {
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
