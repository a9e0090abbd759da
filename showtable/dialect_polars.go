package showtable

import (
	"strings"
)

var (
	polarsShape    = pattern(`^shape: \([\d_]+, [\d_]+\)\s*$`)
	polarsASCII    = new(dialect)
	polarsMarkdown = new(dialect)
)

func definePolars() *dialect {
	*polars = dialect{
		name:   "polars",
		marked: hasBoxLine,
		opener: openBox,
		read:   func(s *scanner) *Table { return readPolars(s, polars) },
		bars:   "│┆",
		pens: []pen{
			{"┌", "─", "┬", "┐"}, {"╞", "═", "╪", "╡"}, {"└", "─", "┴", "┘"},
			{"╭", "─", "┬", "╮"}, {"╰", "─", "┴", "╯"}, {"├", "╌", "┼", "┤"},
		},
		padLeft:  1,
		padRight: 1,
		rule:     rustWidth,
		align:    alignPolars,
		notation: &polarsNotation,
		remedy: remedy{
			rows: "pl.Config(tbl_rows=-1)", columns: "pl.Config(tbl_cols=-1, tbl_width_chars=-1)",
			cells: "pl.Config(fmt_str_lengths=1000, fmt_table_cell_list_len=-1, tbl_width_chars=-1)", wraps: "pl.Config(tbl_width_chars=-1)",
		},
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
		_, side = alignByEvidence(s, column)
		if side.centres() {
			side = alignLeft
		}
	}
	return side, side
}

func definePolarsASCII() *dialect {
	*polarsASCII = *polars
	polarsASCII.marked, polarsASCII.opener = nil, nil // Spark's find the same border.
	polarsASCII.read = func(s *scanner) *Table { return readPolars(s, polarsASCII) }
	polarsASCII.bars = "|"
	polarsASCII.pens = []pen{plusPen, {"+", "=", "=", "+"}, plusPen, psqlPens[0]}
	return polarsASCII
}

// definePolarsMarkdown is Polars' Markdown style, whose one border is the rule under its types.
func definePolarsMarkdown() *dialect {
	*polarsMarkdown = *polarsASCII
	polarsMarkdown.read = readPolarsMarkdown
	polarsMarkdown.pens = []pen{psqlPens[2]}
	return polarsMarkdown
}

func openBox(line string) int {
	if strings.IndexByte(line, "─"[0]) >= 0 {
		return max(strings.Index(line, "┌─"), strings.Index(line, "╭─"))
	}
	at := strings.Index(line, ": (") - len("shape")
	if at >= 0 && polarsShape().MatchString(line[at:]) {
		return at
	}
	return -1
}

func readPolars(s *scanner, d *dialect) *Table {
	shaped := s.takeShape()
	if !shaped && !s.atPolarsTop(d) {
		return nil
	}
	border := func(text string) (Line, bool) { return readBorder(text, d.pens) }
	bar := string([]rune(d.bars)[0])
	if !s.takeBorder(border) || !s.takeHeader(bar) {
		return nil
	}
	rule := len(s.lines)
	if !s.takeBorder(d.pens[1].read) {
		return nil
	}
	if d == polarsASCII {
		s.lines[rule].Cells = nil
	}
	if !s.takeRuledBody(bar, border, "└╰+") {
		return nil
	}
	t := s.finish(d)
	if t != nil {
		t.markPolarsTypes(rule)
	}
	return t
}

func readPolarsMarkdown(s *scanner) *Table {
	// A page's own pipe table is left alone, even if Polars printed it.
	if s.Prose && !s.Doctest {
		return nil
	}
	s.takeShape()
	if second, _ := s.peek(1); !strings.HasPrefix(second, "|") || !s.takeRow(Header, "|") {
		return nil
	}
	for !s.takeBorder(polarsMarkdown.pens[0].read) {
		if len(s.lines) > mostHeaderLines || !s.takeRow(Subheader, "|") {
			return nil
		}
	}
	rule := len(s.lines) - 1
	for more := true; more; {
		more = s.takeRow(Row, "|")
	}
	t := s.finish(polarsMarkdown)
	if t == nil || !t.markPolarsTypes(rule) || t.Lines[0].Role != Footer && !polarsTypes.namedBy(t.Lines[t.Find(Types)].Cells) {
		return nil
	}
	return t
}

// atPolarsTop reports whether a box starts here. In ASCII, only the dashes under the names tell it from any other table.
func (s *scanner) atPolarsTop(d *dialect) bool {
	if d == polarsASCII {
		third, _ := s.peek(2)
		return strings.Contains(third, " --- ")
	}
	first, _ := s.peek(0)
	return !isASCII(first)
}

func (s *scanner) takeShape() bool {
	first, _ := s.peek(0)
	return strings.HasPrefix(first, "shape: (") && s.takeFooter(polarsShape().MatchString)
}

// markPolarsTypes reports whether the header has types. Each column's type follows a line of dashes, which stands
// lower where its name wraps. The line under the lowest dashes counts as the type line.
func (t *Table) markPolarsTypes(rule int) bool {
	header, lowest := t.Find(Header), -1
	for column, name := range t.Lines[header].Cells {
		dashes := t.polarsDashes(column)
		if dashes < 0 && !hasEllipsis(name.Text) || dashes >= rule-1 {
			return false
		}
		lowest = max(lowest, dashes)
	}
	if lowest >= 0 {
		t.Lines[lowest+1].Role = Types
	}
	return lowest >= 0
}

// polarsDashes returns the line of the header that has dashes in a column, or -1.
func (t *Table) polarsDashes(column int) int {
	for i := t.Find(Header) + 1; i < len(t.Lines) && t.Lines[i].Role == Subheader; i++ {
		if cells := t.Lines[i].Cells; column < len(cells) && cells[column].Text == "---" {
			return i
		}
	}
	return -1
}
