package showtable

import (
	"regexp"
	"slices"
	"strings"
)

var (
	polarsShape = regexp.MustCompile(`^shape: \([\d_]+, [\d_]+\)\s*$`)
	polarsASCII = new(dialect)
)

func definePolars() *dialect {
	*polars = dialect{
		name:   "polars",
		opener: openBox,
		read:   func(s *scanner) *Table { return readPolars(s, polars) },
		bars:   "│┆",
		pens: []pen{
			{"┌", "─", "┬", "┐"}, {"╞", "═", "╪", "╡"}, {"└", "─", "┴", "┘"},
			{"╭", "─", "┬", "╮"}, {"╰", "─", "┴", "╯"}, {"├", "╌", "┼", "┤"},
		},
		padLeft:     1,
		padRight:    1,
		rule:        rustWidth,
		align:       alignPolars,
		fixedWidths: func(_ *Table, s *survey) bool { return s.roomy() },
	}
	return polars
}

// alignPolars gives a column's header and cells one side. They are centred only if neither side explains them.
func alignPolars(s *survey, column int) (header, body alignment) {
	own := s.votes[column][inHeader][fitting]
	own.add(s.votes[column][inBody][fitting])
	side := best(own)
	if own[alignLeft] == own[alignRight] && !side.centres() {
		if _, side = alignByEvidence(s, column); side.centres() {
			side = alignLeft
		}
	}
	return side, side
}

func definePolarsASCII() *dialect {
	*polarsASCII = *polars
	polarsASCII.opener = nil // Spark's finds the same border.
	polarsASCII.read = func(s *scanner) *Table { return readPolars(s, polarsASCII) }
	polarsASCII.bars = "|"
	polarsASCII.pens = []pen{plusPen, {"+", "=", "=", "+"}, plusPen, psqlPens[0]}
	return polarsASCII
}

func openBox(line string) int {
	if isASCII(line) {
		if at := strings.Index(line, "shape: ("); at >= 0 && polarsShape.MatchString(line[at:]) {
			return at
		}
		return -1
	}
	if at := strings.Index(line, "┌─"); at >= 0 {
		return at
	}
	return strings.Index(line, "╭─")
}

func readPolars(s *scanner, d *dialect) *Table {
	first, _ := s.peek(0)
	shaped := strings.HasPrefix(first, "shape: (") && s.takeFooter(polarsShape.MatchString)
	// Most tables are Spark's, so leave before any work is done.
	if !shaped && d == polars && isASCII(first) {
		return nil
	} else if third, _ := s.peek(2); d == polarsASCII && !shaped && !strings.Contains(third, " --- ") {
		return nil
	}
	border := func(text string) (Line, bool) { return readBorder(text, d.pens) }
	bar := string([]rune(d.bars)[0])
	if !s.takeBorder(border) || !s.takeRow(Header, bar) {
		return nil
	}
	for s.takeRow(Subheader, bar) {
		if len(s.lines) > mostHeaderLines {
			return nil
		}
	}
	rule := len(s.lines)
	if !s.takeBorder(d.pens[1].read) {
		return nil
	}
	if d == polarsASCII {
		s.lines[rule].Cells = nil
	}
	for more := true; more; {
		if !s.takeBody(bar, border) {
			return nil
		}
		last := s.lines[len(s.lines)-1].Text
		more = strings.HasPrefix(last, "├") || strings.HasPrefix(last, "|")
	}
	t := s.finish(d)
	if t == nil {
		return nil
	}
	if names := t.texts(rule - 2); t.Lines[rule-2].Role == Subheader && !slices.ContainsFunc(names, isNotPolarsDashes) {
		t.Lines[rule-1].Role = Types
	}
	return t
}

func isNotPolarsDashes(cell string) bool { return cell != "---" && cell != "" }
