package edit

import (
	"errors"
	"slices"
	"strings"

	"showtable/showtable"
)

const maxValueCompletions = 200

// A Completion is a text that may replace a span.
type Completion struct {
	Text string
	// Snippet, if set, is Text with LSP tab stops.
	Snippet string
	// Keyword tells a word of the grammar from a value that the table holds.
	Keyword bool
}

// Complete returns what may be typed at the cursor, best first, and the span that it would replace.
func Complete(s *Selection) ([]Completion, Span) {
	if s.Cell < 0 {
		return s.completeOpenType()
	}
	span := TextOf(s.Table, s.Line, s.Cell)
	span = Span{min(span.Start, s.start), max(span.End, s.start)}
	switch {
	case s.Role() == showtable.Types && s.Table.Fixture:
		return s.completeType(span)
	case s.Role() == showtable.Row && s.Column() >= 0 && s.Column() < len(s.Table.Names()):
		return s.completeValue(), span
	}
	return nil, Span{}
}

// completeOpenType completes the type being typed after the last bar of an unfinished type row.
func (s *Selection) completeOpenType() ([]Completion, Span) {
	if s.Table == nil || len(s.Table.Lines) == 0 || s.Role() != showtable.Types || !s.Table.Fixture {
		return nil, Span{}
	}
	line := &s.Table.Lines[s.Line]
	open := Span{LineOf(s.Table, s.Line).End, s.Table.Offset(s.Line, len(line.Text))}
	isClosed := strings.HasSuffix(strings.TrimSuffix(line.Text, line.Comment()), "]")
	if isClosed || len(line.Cells) >= len(s.Table.Names()) || s.start < open.Start || s.start > open.End {
		return nil, Span{}
	}
	return s.completeType(open)
}

var nestedTypes = map[showtable.Kind]Completion{
	showtable.KindDecimal: {Text: "decimal(10,2)", Snippet: "decimal(${1:10},${2:2})"},
	showtable.KindArray:   {Text: "array<string>", Snippet: "array<${1:string}>"},
	showtable.KindMap:     {Text: "map<string,string>", Snippet: "map<${1:string},${2:string}>"},
	showtable.KindStruct:  {Text: "struct<name:string>", Snippet: "struct<${1:name}:${2:string}>"},
}

func (s *Selection) completeType(cell Span) ([]Completion, Span) {
	const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"
	before := strings.TrimRight(s.file.Text[cell.Start:s.start], letters)
	after := strings.TrimLeft(s.file.Text[s.start:cell.End], letters)
	word := Span{cell.Start + len(before), cell.End - len(after)}

	// The grammar itself says what fits: a word does if the type goes wrong only after it.
	var found []Completion
	fits := func(text string) bool {
		_, err := showtable.ParseType(before + text + " \x00")
		fault, ok := errors.AsType[*showtable.TypeError](err)
		return ok && fault.Start > len(before+text)
	}
	// Any word fits where a field's name is due, and none of ours is meant there.
	if fits("x") {
		return nil, word
	}
	for kind := showtable.KindString; kind <= showtable.KindStruct; kind++ {
		c, nested := nestedTypes[kind]
		if !nested {
			c.Text = kind.String()
		}
		c.Keyword = true
		if fits(c.Text) {
			found = append(found, c)
		}
	}
	for _, suffix := range []string{"not null", "json"} {
		if fits(suffix) {
			found = append(found, Completion{Text: suffix, Keyword: true})
		}
	}
	return found, word
}

func (s *Selection) completeValue() []Completion {
	at := s.Column()
	column := Schema(s.Table)[at]
	var found []Completion
	add := func(c Completion) {
		if c.Text != "" && !slices.ContainsFunc(found, func(other Completion) bool { return other.Text == c.Text }) {
			found = append(found, c)
		}
	}
	for _, row := range s.Table.Rows() {
		line, cell := s.Table.Locate(row, at)
		if line != s.Line && line < len(s.Table.Lines) && cell < len(s.Table.Lines[line].Cells) && len(found) < maxValueCompletions {
			// The source's spelling has the escapes that this literal needs.
			span := TextOf(s.Table, line, cell)
			add(Completion{Text: s.file.Text[span.Start:span.End]})
		}
	}
	if column.Type.Kind == showtable.KindBoolean {
		add(Completion{Text: "true", Keyword: true})
		add(Completion{Text: "false", Keyword: true})
	}
	if !column.Type.NotNull {
		add(Completion{Text: "null", Keyword: true})
	}
	return found
}
