package showtable

import (
	"slices"
	"strings"
)

// defineMarkdown is a fixture with a rule under its header and no borders, with or without a space beside each bar.
func defineMarkdown(spaced bool) *dialect {
	d := padded("markdown")
	d.pens = []pen{psqlPens[2]}
	if spaced {
		d.read = readTypedMarkdown // for both
	} else {
		d.padLeft, d.padRight = 0, 0
	}
	d.claims = func(t *Table, s *survey) bool { return t.markdown && s.spaced == spaced }
	d.align = alignMarkdown
	d.fixedWidths = func(_ *Table, s *survey) bool { return s.roomy() || !s.shortened() }
	return d
}

// alignMarkdown follows the rule's colons where a column's cells do not show how they are aligned.
func alignMarkdown(s *survey, column int) (header, body alignment) {
	header, body = alignByEvidence(s, column)
	rule := &s.table.Lines[s.table.Find(Border)]
	if column >= len(rule.Cells) || s.votes[column][inBody][fitting][counted] > 0 {
		return header, body
	}
	switch before, after := rule.aroundDashes(column); {
	case strings.Contains(before, ":") && strings.Contains(after, ":"):
		body = alignCentre
	case strings.Contains(after, ":"):
		body = alignRight
	}
	if s.votes[column][inHeader][fitting][counted] == 0 {
		header = body
	}
	return header, body
}

// readRule parses a line such as "| --- | :-: |". Each cell's text is its dashes.
// Under a row of types, markdown-frames also takes a rule of "=", "*", "#" or "+".
func readRule(text string, underTypes bool) (Line, bool) {
	body := strings.TrimLeft(text, "|: \t")
	if !strings.HasPrefix(text, "|") || body == "" {
		return Line{}, false
	}
	fill := body[:1]
	if fill != "-" && (!underTypes || !strings.Contains("=*#+", fill)) || strings.Trim(body, "|: \t"+fill) != "" {
		return Line{}, false
	}
	rule := Line{Role: Border, Text: text, ascii: true}
	rule.splitOnBars("|", nil)
	for i := range rule.Cells {
		cell := &rule.Cells[i]
		dashes := strings.TrimSuffix(strings.TrimPrefix(cell.Text, ":"), ":")
		if dashes == "" || strings.Trim(dashes, fill) != "" {
			return Line{}, false
		}
		cell.Start += strings.Index(cell.Text, fill)
		cell.Text, cell.End = dashes, cell.Start+len(dashes)
	}
	// A row may have a dash for each missing value, but pads it as any other cell.
	isRule := strings.Contains(text, fill+fill) || strings.Contains(text, ":") || !strings.Contains(text, " ")
	return rule, isRule && len(rule.Cells) > 0 && Trim(rule.Comment()) == ""
}

// aroundDashes returns the spaces and colons on each side of a border's dashes in a column.
func (l *Line) aroundDashes(column int) (before, after string) {
	cell := &l.Cells[column]
	return l.Text[cell.SlotStart:cell.Start], l.Text[cell.End:cell.SlotEnd]
}

// drawRule draws a Markdown rule again. Each column is given as its index in this one, or -1.
func (l *Line) drawRule(columns, widths []int) string {
	var out strings.Builder
	for i, old := range columns {
		before, after := l.aroundDashes(0)
		before, after = strings.Trim(before, ":"), strings.Trim(after, ":")
		if old >= 0 && old < len(l.Cells) {
			before, after = l.aroundDashes(old)
		}
		out.WriteString("|" + before + strings.Repeat(l.fill(), widths[i]-len(before)-len(after)) + after)
	}
	return out.String() + "|"
}

// ruleWidth returns the least distance between a column's bars that leaves its Markdown rule a dash.
func (t *Table) ruleWidth(column int) int {
	if !t.markdown {
		return 0
	}
	rule := &t.Lines[t.Find(Border)]
	if column < 0 || column >= len(rule.Cells) {
		column = 0
	}
	before, after := rule.aroundDashes(column)
	// One dash between spaces would read as a row.
	return len(before) + len(after) + 2
}

// markMarkdown finds the rule of a fixture that has no borders, under its
// header or under a row of types there. It reports whether there is one.
func markMarkdown(lines []Line) bool {
	if slices.ContainsFunc(lines, func(l Line) bool { return l.Role == Border }) {
		return false
	}
	header := slices.IndexFunc(lines, func(l Line) bool { return l.Role == Header })
	for at := header + 1; at <= header+2 && at < len(lines); at++ {
		rule, ok := readRule(lines[at].Text, at == header+2 && lines[at-1].Role == Row)
		if !ok || lines[at].Opaque {
			continue
		}
		if between := &lines[at-1]; between.Role == Row {
			// A table of dashes without a rule, such as a truth table, may have any first row.
			if !namesTypes(between.Text, true) {
				return false
			}
			between.Role = Types
		}
		lines[at] = rule
		return true
	}
	return false
}

// readTypedMarkdown finds a Markdown table that has a row of types, even where the code does not show its reader.
func readTypedMarkdown(s *scanner) *Table {
	header, _ := s.peek(0)
	if s.Prose || s.Doctest || !strings.HasPrefix(header, "|") {
		return nil
	}
	types, _ := s.peek(1)
	rule, _ := s.peek(2)
	if _, ok := readRule(rule, true); !ok || !strings.HasPrefix(types, "|") || !namesTypes(types, false) {
		return nil
	}
	s.typed = true
	for role := Header; s.takeRow(role, "|"); {
		role = Row
	}
	s.markdown = markMarkdown(s.lines)
	return s.finish(spark)
}

// joinEscapedBars joins the cells on each side of a bar that has a backslash before it.
func (l *Line) joinEscapedBars() {
	if !strings.Contains(l.Text, `\|`) {
		return
	}
	var cells []Cell
	for _, cell := range l.Cells {
		if last := len(cells) - 1; last >= 0 && l.Text[cells[last].SlotEnd-1] == '\\' {
			cells[last] = newCell(l.Text, cells[last].SlotStart, cell.SlotEnd)
		} else {
			cells = append(cells, cell)
		}
	}
	l.Cells = cells
}
