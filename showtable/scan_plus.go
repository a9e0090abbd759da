package showtable

import (
	"slices"
	"strings"
)

// readPlus reads a table that is drawn with +, - and |, whatever its padding.
func readPlus(s *scanner) *Table {
	if t := readColumnless(s); t != nil {
		return t
	}
	s.lines = s.lines[:0]
	top := s.takeBorder(s.plusBorder)
	if !s.takeRow(Header, "|") {
		return nil
	}
	header := s.lines[len(s.lines)-1].Text
	s.takeTypeRow(header)
	middle := s.takeBorder(s.plusBorder) || top && !s.typed && s.takePsqlRule()
	if middle && !s.typed {
		s.takeTypeRow(header)
	}
	body := len(s.lines)
	bottom := s.takeBody("|", s.plusBorder)
	if top && middle && bottom && !s.typed && !s.Doctest && len(s.lines) == body+2 {
		s.takeUnderTypes()
	}
	if s.typed {
		for bottom && s.atRow() {
			bottom = s.takeBody("|", s.plusBorder)
		}
		return s.finish(spark)
	}

	if !middle && top && bottom && len(s.lines) <= mostHeaderLines && s.atRow() {
		// What was taken for the body is the rest of a header whose cells hold line breaks.
		for i := body; i < len(s.lines)-1; i++ {
			if s.lines[i].Role != Row {
				return nil
			}
			s.lines[i].Role = Subheader
		}
		middle, body = true, len(s.lines)
		bottom = s.takeBody("|", s.plusBorder)
	}
	if !bottom && s.takeEllipsis() {
		bottom = true
	} else if bottom && s.atRow() {
		return nil // a grid, with a border after each row
	}
	// Without a type row, a table may lack one border. With fewer it could be any box.
	switch next, _ := s.peek(0); {
	case top && middle && bottom:
	case slices.ContainsFunc(s.lines, isLabelledRow):
		return nil
	case top && middle && len(s.lines) > body && !strings.ContainsAny(next, "|+"):
	case middle && bottom && len(s.lines) > body+1:
	case top && bottom && s.Doctest:
	default:
		return nil
	}
	s.takeFooters()
	return s.finish(spark)
}

// takeUnderTypes takes the rows of a table whose first body turns out to be a row of types between two borders.
func (s *scanner) takeUnderTypes() {
	taken := len(s.lines)
	next, _ := s.peek(0)
	after, _ := s.peek(1)
	_, empty := s.plusBorder(next)
	if !s.atRow() && (!empty || strings.HasPrefix(after, "|")) || !namesTypes(s.lines[taken-2].Text, false) {
		return
	}
	s.typed = true
	if !s.takeBody("|", s.plusBorder) || s.atRow() || !markTypesBetweenBorders(s.lines) {
		s.lines, s.typed = s.lines[:taken], false
	}
}

// isLabelledRow reports whether a line has text before a row, as the lines of a drawing do: "2) | menu |".
func isLabelledRow(l Line) bool {
	return l.Role == Elision && strings.Count(l.Text, "|") > 1 && !strings.HasPrefix(l.Text, "...")
}

func (s *scanner) plusBorder(text string) (Line, bool) {
	if text == "" || text[0] == '|' {
		return Line{}, false
	}
	if line, ok := plusPen.read(text); ok {
		return line, true
	}
	in, _ := s.next()
	return cutBorder(text, in.Opaque && in.Text == text)
}

func (s *scanner) takePsqlRule() bool {
	return s.takeBorder(func(text string) (Line, bool) {
		line, ok := readBorder(text, psqlPens)
		return line, ok && !strings.Contains(line.Comment(), "|")
	})
}

// atRow reports whether the next line is a row, and not a margin or a branch of printSchema's tree.
func (s *scanner) atRow() bool {
	text, _ := s.peek(0)
	return strings.HasPrefix(text, "|") && strings.Contains(text[1:], "|") && !strings.Contains(text, "|-- ")
}

// takeEllipsis takes the dots with which documentation ends a table early.
func (s *scanner) takeEllipsis() bool {
	if last := s.lines[len(s.lines)-1].Text; strings.HasSuffix(Trim(last), "...") {
		return true
	}
	text, _ := s.peek(0)
	if !strings.HasPrefix(text, "...") && !strings.HasPrefix(text, "…") && !strings.HasPrefix(text, "⋮") {
		return false
	}
	s.take(Line{Role: Elision, Text: text})
	return true
}

// takeTypeRow takes a line in brackets that names a type, so that a progress bar or a log line is not mistaken for one.
func (s *scanner) takeTypeRow(header string) {
	text, _ := s.peek(0)
	if !strings.HasPrefix(text, "[") {
		return
	}
	line := Line{Role: Types, Text: text}
	line.splitOnBars("|", nil)
	namesType := slices.ContainsFunc(line.Cells, func(c Cell) bool {
		_, err := ParseType(c.Text)
		return err == nil && c.Text != ""
	})
	underBorder := s.lines[0].Role == Border && len(s.lines) == 2
	if namesType || underBorder && len(line.Cells) == strings.Count(header, "|")-1 {
		s.take(line)
		s.typed = true
	}
}

// readColumnless reads what Spark prints for no columns, and DataFusion for no batches.
func readColumnless(s *scanner) *Table {
	border := func(text string) (Line, bool) { return Line{Role: Border, Text: text}, Trim(text) == "++" }
	take := func(role Role) bool {
		text, _ := s.peek(0)
		if Trim(text) == "||" {
			s.take(Line{Role: role, Text: text})
		}
		return Trim(text) == "||"
	}
	if !s.takeBorder(border) {
		return nil
	}
	if take(Header) {
		if !s.takeBorder(border) {
			return nil
		}
		for more := true; more; {
			more = take(Row)
		}
	} else if third, _ := s.peek(1); Trim(third) == "++" {
		s.takeBorder(border) // arrow-rs, for batches that have rows and no columns
	}
	if !s.takeBorder(border) {
		return nil
	}
	s.takeFooters()
	return &Table{Lines: s.lines, family: spark}
}
