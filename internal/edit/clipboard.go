package edit

import (
	"slices"
	"strings"

	"showtable/internal/source"
	"showtable/showtable"
)

// Clipboard is the text of a plain paste.
type Clipboard struct {
	Text string
	// FromSource is set if it was copied from a table in a source file, and so may hold escapes already.
	FromSource bool
}

// PastePlain does what a plain paste should do where the editor's own would spoil a table:
// it fills cells from a spreadsheet's, and fits show() output to a literal or comment.
// The change is nil for every other paste.
func PastePlain(s *Selection, clipboard Clipboard) (*Change, error) {
	text := strings.ReplaceAll(clipboard.Text, "\r\n", "\n")
	printed := soleTable(text)
	inside := s.Table != nil && len(s.Table.Lines) > 0 && s.Table.Start < s.start && s.start <= s.Table.End
	switch {
	case printed != nil && !inside:
		return s.pastePrinted(text, clipboard.FromSource), nil
	case printed != nil && slices.Equal(printed.Names(), s.Table.Names()) && !clipboard.FromSource:
		data, err := openClipboard(text)
		if err != nil {
			return nil, err
		}
		return s.pasteRows(data)
	case printed == nil && inside && !clipboard.FromSource:
		return s.pasteCells(text)
	}
	return nil, nil
}

// soleTable returns the table that is the whole of a text, or nil.
func soleTable(text string) *showtable.Table {
	text = trimBlankLines(text)
	tables := showtable.ParseOutput(flushLeft(text))
	if len(tables) != 1 || len(tables[0].Lines) != strings.Count(text, "\n")+1 {
		return nil
	}
	return tables[0]
}

// trimBlankLines keeps the spaces at the end of the last line, which a vertical table has.
func trimBlankLines(text string) string {
	text = strings.TrimLeft(text, " \t\n")
	end := len(strings.TrimRight(text, " \t\n"))
	spaces, _, _ := strings.Cut(text[end:], "\n")
	return text[:end] + spaces
}

// flushLeft removes the indentation that the lines after the first share. The first may have been selected without its own.
func flushLeft(text string) string {
	_, rest, _ := strings.Cut(text, "\n")
	indent := rest[:len(rest)-len(strings.TrimLeft(rest, " \t"))]
	if strings.Count(text, "\n"+indent) != strings.Count(text, "\n") {
		return text
	}
	return strings.ReplaceAll(text, "\n"+indent, "\n")
}

// pastePrinted keeps the text of each line as it is. Whatever cannot be fitted is left to the editor.
func (s *Selection) pastePrinted(text string, fromSource bool) *Change {
	if s.file.InCode(s.start) {
		return nil
	}
	lines := strings.Split(flushLeft(trimBlankLines(text)), "\n")
	edits, err := s.file.Insert(s.start, s.end, lines)
	if err != nil {
		return nil
	}
	isEscaped := func(line string) bool { return !strings.Contains(edits[0].Text, line) }
	if fromSource && slices.ContainsFunc(lines, isEscaped) {
		return nil
	}
	return &Change{Edits: edits, Notes: lossesAsFixture(tableFrom(s.file.Edited(edits), edits[0].Start), text)}
}

// lossesAsFixture says what the engine left out of a text that is now read as data.
func lossesAsFixture(t *source.Table, text string) []string {
	if t == nil || !t.Fixture {
		return nil
	}
	data, err := openClipboard(flushLeft(trimBlankLines(text)))
	if err != nil {
		return nil
	}
	if _, err := data.Text(); err != nil {
		return []string{err.Error()}
	}
	return data.Notes
}
