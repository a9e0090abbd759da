package showtable

import (
	"errors"
	"strings"
)

// Parse reads text by the fixture grammar, in which borders are optional and any
// other line is a comment. The table's lines are trimmed on the left; comments
// before its first line and after its last are not part of it.
func Parse(text string) (*Table, error) {
	t, _ := inputOf(splitLines(text)).Fixture()
	if t == nil {
		return nil, errors.New(`the text holds no table: no line starts with "|"`)
	}
	return t, t.CheckSize()
}

// Fixture reads the whole input as [Parse] does. It returns the table and the
// index of its first line, or nil if there is no header.
func (in Input) Fixture() (t *Table, first int) {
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
		case index > 1 && header == index-1 && s.lines[index-2].Role == Border && strings.Contains(text, "-+-") && s.takePsqlRule():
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
	s.lines = s.lines[first:end]
	t = s.finish(spark)
	t.wholeInput = true
	return t, first
}
