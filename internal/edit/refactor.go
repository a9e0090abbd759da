package edit

import (
	"errors"
	"strings"

	"showtable/internal/compare"
	"showtable/internal/lazyregexp"
	"showtable/internal/pyframe"
	"showtable/internal/source"
	"showtable/showtable"
)

const reader = "show_output_to_df"

var errInexact = errors.New("the cursor is not in a createDataFrame call that a table can replace exactly")

// The session must be a plain dotted name, since it moves behind the table.
var createCall = lazyregexp.New(`([A-Za-z_][\w.]*)\.createDataFrame\($`)

// FromCreateDataFrame replaces the `spark.createDataFrame([…])` at the cursor
// with a table of the same types and values. It fails unless that is exact.
func FromCreateDataFrame(s *Selection) (*Change, error) {
	const method = ".createDataFrame("
	if s.file.Language() != "python" || !strings.Contains(s.file.Text, method) {
		return nil, errInexact
	}
	code := s.file.Code()
	lineEnd := s.start + strings.IndexByte(code[s.start:]+"\n", '\n')
	open := strings.LastIndex(code[:lineEnd], method) + len(method)
	lineStart := strings.LastIndexByte(code[:min(open, len(code))], '\n') + 1
	match := createCall().FindStringSubmatchIndex(code[lineStart:min(open, len(code))])
	if match == nil || strings.HasSuffix(strings.TrimSpace(code[:lineStart+match[2]]), ".") {
		return nil, errInexact
	}
	// The editor asks on every move of the cursor, and what follows reads the whole file.
	if s.start > open && !staysOpen(code[open:s.start-1]) {
		return nil, errInexact
	}
	start, session := lineStart+match[2], code[lineStart+match[2]:lineStart+match[3]]

	names := pyframe.ReadImports(code)
	frame, end := pyframe.Read(s.file, open, names)
	if frame == nil || names.IsLocal(reader) {
		return nil, errInexact
	}
	var edits []source.Edit
	switch names.Resolve(reader) {
	case "showtable." + reader:
	case "":
		edits = append(edits, importReader(s.file.Text, code, names.End))
	default:
		// Another library's reader knows fewer types.
		return nil, errInexact
	}

	line := s.file.Text[lineStart:]
	newline := lineEnding(s.file.Text) + line[:len(line)-len(strings.TrimLeft(line, " \t"))]
	opening, closing := reader+`("""`+newline, newline+`""", `+session+")"
	shell := source.Edit{Start: start, End: end, Text: opening + closing}
	at := start + len(opening)
	empty := s.file.Edited([]source.Edit{shell})
	fill, err := insertDraft(empty, Span{at, at}, typedDraft(frame))
	if err != nil {
		return nil, errInexact
	}
	filled := empty.Edited(fill)
	if !holds(tableFrom(filled, start), frame) {
		return nil, errInexact
	}
	shell.Text = filled.Text[start : len(filled.Text)-(len(s.file.Text)-end)]
	return &Change{Edits: append(edits, shell)}, nil
}

// staysOpen reports whether a bracket that was opened before the code is still open after it.
func staysOpen(code string) bool {
	depth := 1
	for i := 0; i < len(code) && depth > 0; i++ {
		switch code[i] {
		case '(':
			depth++
		case ')':
			depth--
		}
	}
	return depth > 0
}

// importReader adds the import after the opening imports, or else after the docstring and comments.
func importReader(text, code string, importsEnd int) source.Edit {
	at := len(code) - len(strings.TrimLeft(code, "\" \t\r\n"))
	if importsEnd >= 0 {
		at = importsEnd + strings.IndexByte(code[importsEnd:], '\n') + 1
	}
	at = strings.LastIndexByte(code[:at], '\n') + 1
	return source.Edit{Start: at, End: at, Text: "from showtable import " + reader + lineEnding(text)}
}

func lineEnding(text string) string {
	if first, _, _ := strings.Cut(text, "\n"); strings.HasSuffix(first, "\r") {
		return "\r\n"
	}
	return "\n"
}

func holds(t *source.Table, want *showtable.Frame) bool {
	if t == nil {
		return false
	}
	got, err := t.Frame(showtable.FrameOptions{})
	return err == nil && compare.Frames(got, want, compare.Options{CheckOrder: true}).Equal()
}
