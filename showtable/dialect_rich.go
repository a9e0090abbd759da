package showtable

import "strings"

var rich = new(dialect)

// defineRich is rich's default box, whose header is drawn in heavy lines. Ibis prints it with a type line between two rules.
func defineRich() *dialect {
	*rich = dialect{
		name:      "rich",
		opener:    func(line string) int { return strings.Index(line, "┏━") },
		read:      readRich,
		bars:      "│┃",
		pens:      []pen{{"┏", "━", "┳", "┓"}, {"┡", "━", "╇", "┩"}, {"└", "─", "┴", "┘"}, {"├", "─", "┼", "┤"}},
		padLeft:   1,
		padRight:  1,
		rule:      richWidth,
		align:     alignByEvidence,
		alignType: alignIbis,
		notation:  &ibisNotation,
		remedy:    remedy{rows: "preview(max_rows=...)", columns: "a wider console", cells: "preview(max_string=..., max_length=...)", wraps: "a wider console"},
		// Ibis leaves room for the longest value that a type may have, and for NULL.
		fixedWidths: func(t *Table, s *survey) bool { return s.roomy() || t.Find(Types) >= 0 && !s.shortened() },
	}
	return rich
}

func alignIbis(entry string) (header, body alignment) {
	if ibisTypes.read(entry).Kind.Numeric() {
		return alignLeft, alignRight
	}
	return alignLeft, alignLeft
}

func readRich(s *scanner) *Table {
	border := func(text string) (Line, bool) { return readBorder(text, rich.pens) }
	if !s.takeBorder(rich.pens[0].read) || !s.takeHeader("┃") || !s.takeBorder(rich.pens[1].read) {
		return nil
	}
	first := len(s.lines)
	if !s.takeRuledBody("│", border, "└") {
		return nil
	}
	t := s.finish(rich)
	if t != nil {
		t.markIbisTypes(first)
	}
	return t
}

// markIbisTypes takes the lines down to the next border for a type line, if they name Ibis's types.
func (t *Table) markIbisTypes(first int) {
	end := first
	for t.Lines[end].Role != Border {
		end++
	}
	line := &t.Lines[first]
	// Without rows, Ibis closes the box under its types. One line of plain words there is more likely a row of rich's.
	ruled := end < len(t.Lines)-1
	if end == first || !ruled && end > first+1 || line.Role != Row || !ibisTypes.namedBy(line.Cells) {
		return
	}
	line.Role = Types
	for i := first + 1; i < end; i++ {
		t.Lines[i].Role = Subheader
	}
}
