package edit

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"showtable/internal/convert"
	"showtable/internal/source"
	"showtable/showtable"
)

// Copy returns the table at the cursor in one of convert's text formats.
func Copy(s *Selection, format string) (string, error) {
	s = s.OrBlank()
	if s.Table == nil || len(s.Table.Lines) == 0 {
		return "", errNoTable
	}
	if format == "arrow" {
		return "", errors.New("the Arrow format is not text; use showtable convert")
	}
	frame, err := convert.FromTable(s.Table.Table)
	if err != nil {
		return "", err
	}
	var text strings.Builder
	err = convert.Write(&text, frame, format)
	return text.String(), err
}

// Paste writes CSV, TSV, JSON, Markdown or show() text as a table, in the style
// of the literal or comment at the cursor. In a table it adds the rows below the
// cursor, or replaces the table if all of that is selected.
func Paste(s *Selection, text string) (*Change, error) {
	if strings.TrimSpace(text) == "" {
		return nil, errors.New("the clipboard holds no text")
	}
	data, err := openClipboard(text)
	if err != nil {
		return nil, err
	}
	if s.Table != nil && s.Table.Start < s.start && s.start <= s.Table.End {
		return s.pasteRows(data)
	}
	span := Span{s.start, s.end}
	if s.Table != nil && s.start <= s.Table.Start && s.Table.Start < s.end {
		span = Span{s.Table.Start, max(s.Table.End, s.end)}
	}
	if !s.takesTypeRow(span) {
		return insertUntyped(s.file, span, text, data)
	}
	frame, err := data.Frame()
	if err != nil {
		return nil, err
	}
	edits, err := insertDraft(s.file, span, typedDraft(frame))
	if err != nil {
		return nil, err
	}
	return &Change{Edits: edits, Notes: data.Notes}, nil
}

func openClipboard(text string) (*convert.Data, error) {
	data, err := convert.Open([]byte(text), "")
	if err != nil {
		return nil, fmt.Errorf("the clipboard holds no table: %w", err)
	}
	return data, nil
}

// takesTypeRow reports whether a table in a span's place would be read by a reader.
// Anywhere else a type row would spoil the comparison with printed text.
func (s *Selection) takesTypeRow(span Span) bool {
	probe, err := insertDraft(s.file, span, showtable.NewDraft([]string{"a"}, []string{"int"}, nil))
	if err != nil {
		return true
	}
	t := tableFrom(s.file.Edited(probe), span.Start)
	return t == nil || t.Reader != "" || !t.Doctest && s.file.Language() == "python"
}

func typedDraft(f *showtable.Frame) *showtable.Draft {
	columns, cells := f.Spell()
	var names, types []string
	for _, c := range columns {
		names, types = append(names, c.Name), append(types, c.Type.Nullable().String())
	}
	return showtable.NewDraft(names, types, cells)
}

// insertUntyped keeps an engine's own text as it is, even where the engine cut it.
func insertUntyped(f *source.File, span Span, text string, data *convert.Data) (*Change, error) {
	if printed := showtable.ParseOutput(text); len(printed) == 1 {
		edits, err := f.Insert(span.Start, span.End, strings.Split(strings.TrimSuffix(printed[0].String(), "\n"), "\n"))
		if err != nil {
			return nil, err
		}
		return &Change{Edits: edits}, nil
	}
	names, rows, err := readCells(data, nil)
	if err != nil {
		return nil, err
	}
	edits, err := insertDraft(f, span, showtable.NewDraft(names, nil, rows))
	if err != nil {
		return nil, err
	}
	return &Change{Edits: edits, Notes: data.Notes}, nil
}

func insertDraft(f *source.File, span Span, d *showtable.Draft) ([]source.Edit, error) {
	rendered, err := d.Render()
	if err != nil {
		return nil, err
	}
	lines := make([]string, len(rendered))
	for i, line := range rendered {
		lines[i] = line.Text
	}
	return f.Insert(span.Start, span.End, lines)
}

func (s *Selection) pasteRows(data *convert.Data) (*Change, error) {
	change, err := s.redraft(func(d *showtable.Draft) (spot, error) {
		names, rows, err := readCells(data, Schema(s.Table))
		if err != nil {
			return nowhere, err
		}
		if !slices.Equal(names, s.Table.Names()) {
			return nowhere, fmt.Errorf("the clipboard's columns (%.200s) are not this table's; select the whole table to replace it",
				strings.Join(names, ", "))
		}
		return spot{s.insertRows(d, true, rows...), 0}, nil
	})
	if err != nil {
		return nil, err
	}
	change.Notes = data.Notes
	return change, nil
}

// readCells spells the data's cells for the given columns. Where there are
// none, or the column is a string, a cell keeps the text that it came with.
func readCells(data *convert.Data, columns []Column) (names []string, rows [][]string, err error) {
	texts, err := data.Text()
	if err != nil {
		return nil, nil, err
	}
	values, err := data.Frame()
	if err != nil {
		return nil, nil, err
	}
	rows = make([][]string, len(texts.Rows))
	for c, column := range texts.Columns {
		names = append(names, column.Name)
		for r := range rows {
			cell, faithful := showtable.FormatValue(showtable.Type{}, texts.Rows[r][c]), true
			if c < len(columns) {
				cell, faithful = columns[c].spell(texts.Rows[r][c], values.Rows[r][c])
			}
			if !faithful {
				return nil, nil, fmt.Errorf("%.200q cannot be spelled in column %s; a json column can hold any text", cell, column.Name)
			}
			rows[r] = append(rows[r], cell)
		}
	}
	return names, rows, nil
}

// spell writes a pasted cell, given as its text and as the value that was inferred from that.
func (c Column) spell(text, value any) (cell string, faithful bool) {
	if value == nil && c.isNull("") {
		return "", true
	}
	if _, isText := text.(string); isText && c.Type.Kind == showtable.KindString {
		return showtable.SpellValue(c.Type, text)
	}
	// One of another type is written all the same, and the diagnostics point it out.
	return showtable.FormatValue(showtable.Type{JSON: c.Type.JSON}, value), true
}
