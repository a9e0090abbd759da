package showtable

import (
	"errors"
	"fmt"
	"strings"
)

// Parse reads text as a fixture: a table in any dialect, or by the fixture grammar, in
// which borders are optional and any other line is a comment. The table's lines are
// trimmed on the left; comments before its first line and after its last are not part of it.
func Parse(text string) (*Table, error) {
	t, _ := inputOf(splitLines(text)).Fixture()
	switch {
	case t != nil:
		return t, t.CheckSize()
	case strings.ContainsAny(text, boxBars):
		return nil, fmt.Errorf("%w: its box lacks a border or a line of its header", ErrCut)
	}
	return nil, errors.New(`the text holds no table: no line starts with "|"`)
}

// Fixture reads the whole input as [Parse] does. It returns the table and the
// index of its first line, or nil if there is no header.
func (in Input) Fixture() (t *Table, first int) {
	t, first = in.printedFixture()
	if t == nil {
		t, first = in.typedFixture()
	}
	if t != nil {
		t.Fixture, t.wholeInput = true, true
	}
	return t, first
}

// printedFixture reads an input whose table is in a dialect that the fixture grammar does not cover.
func (in Input) printedFixture() (t *Table, first int) {
	for first = 0; ; first++ {
		line, ok := in.Line(first)
		if !ok {
			return nil, 0
		}
		isRow := strings.HasPrefix(line.Text, "|")
		if !isRow && Opener(line.Text) != 0 {
			continue
		}
		s := scanner{Input: in.from(first), typed: true}
		for _, d := range dialects {
			if d.read == nil || d.claims != nil || d == spark {
				continue
			}
			s.lines = s.lines[:0]
			t = d.read(&s)
			if t != nil {
				return t.withRest(s.Input), first
			}
		}
		if isRow {
			return nil, 0
		}
		if line.Text[0] == '+' {
			s.lines = s.lines[:0]
			return readColumnless(&s), first
		}
	}
}

// withRest adds the input's lines down to the next that holds data, if one does, and marks
// that one as broken. Otherwise a second table in a fixture's text would be lost in silence.
func (t *Table) withRest(in Input) *Table {
	var more []Line
	for i := len(t.Lines); ; i++ {
		line, ok := in.Line(i)
		if !ok {
			return t
		}
		more = append(more, Line{Role: Comment, Text: line.Text})
		if strings.ContainsAny(line.Text, allBars) && !isMarkedComment(line.Text) || recordTitle(line.Text) > 0 {
			t.Lines = append(t.Lines, more...)
			t.Lines[len(t.Lines)-1].Broken = true
			return t
		}
	}
}

func (in Input) from(first int) Input {
	line := in.Line
	top, _ := line(first)
	in.Line = func(index int) (InputLine, bool) {
		l, ok := line(first + index)
		l.Indent -= top.Indent
		return l, ok
	}
	return in
}

// typedFixture reads the input by the fixture grammar.
func (in Input) typedFixture() (t *Table, first int) {
	s := scanner{Input: in, typed: true}
	first = -1
	end, header := 0, -1
	for {
		text, ok := s.peek(0)
		if !ok {
			break
		}
		index := len(s.lines)
		switch {
		case s.takeBorder(s.plusBorder):
		case index > 1 && header == index-1 && s.lines[index-2].Role == Border && s.atPsqlRule() && s.takePsqlRule():
		case header < 0 && s.takeRow(Header, "|"):
			header = index
		case s.takeRow(Row, "|"), s.takeRow(Types, "["):
		case header >= 0 && strings.HasPrefix(text, sparkFooter):
			s.take(Line{Role: Footer, Text: text})
		default:
			s.take(Line{Role: Comment, Text: text})
			continue
		}
		if first < 0 {
			first = index
		}
		end = index + 1
	}
	if header < 0 {
		return nil, 0
	}
	first, end = includeLostRows(s.lines, header, first, end)
	s.lines = s.lines[first:end]
	s.markdown = markMarkdown(s.lines)
	markTypesBetweenBorders(s.lines)
	return s.finish(spark), first
}

// atPsqlRule tells the line under a header in psql style from a row of dashes. With one
// column it has no joint, but fills the spaces that the header has beside its bars.
func (s *scanner) atPsqlRule() bool {
	text, _ := s.peek(0)
	header := s.lines[len(s.lines)-1].Text
	return strings.Contains(text, "-+-") || strings.Count(header, "|") == 2 && strings.HasPrefix(header, "| ") && strings.HasSuffix(Trim(header), " |")
}
