package showtable

import (
	"errors"
	"slices"
	"strings"
	"unicode/utf8"
)

// An Edit replaces bytes Start to End of one line's Text.
type Edit struct {
	Line, Start, End int
	Text             string
}

var (
	errPinned   = errors.New("a row with a wildcard, an ellipsis or an interpolation would have to move")
	errUnstable = errors.New("aligning it would change how its cells are read")
)

// Aligned reports whether the table lines up under some width rule. A table
// with a broken line counts as aligned: what it should look like is unknown.
// The exception is a fixture's row with too few cells, which is passed over.
func (t *Table) Aligned() bool {
	if t.family == vertical {
		return len(t.layOutVertical(false)) == 0
	}
	if t.columns == 0 || t.alignedBy(ruler{rule: t.family.rule}) || t.broken() {
		return true
	}
	if !t.hasWideText() {
		return false
	}
	d := t.dialect()
	return slices.ContainsFunc(t.rules(d), func(rule widthRule) bool { return t.alignedBy(t.ruler(d, rule)) })
}

func (t *Table) broken() bool {
	for i := range t.Lines {
		if l := &t.Lines[i]; l.Broken && !t.isShortRow(l) {
			return true
		}
	}
	return t.OpenColumn() != "" || len(t.LostRows()) > 0
}

// isShortRow reports whether a line is a fixture's row that is still being typed.
func (t *Table) isShortRow(l *Line) bool {
	return t.Fixture && l.Role == Row && len(l.Cells) < t.columns
}

func (t *Table) alignedBy(r ruler) bool {
	var widths []int
	span := 0
	for i := range t.Lines {
		switch l := &t.Lines[i]; {
		case !l.laidOut():
		case len(l.Cells) == 0:
			if span > 0 && l.span() != span {
				return false
			}
			span = l.span()
		case widths == nil:
			widths = make([]int, len(l.Cells))
			for column := range widths {
				widths[column] = r.slot(l, column)
			}
		case len(l.Cells) != len(widths):
			return false
		default:
			for column := range l.Cells {
				if r.slot(l, column) != widths[column] {
					return false
				}
			}
		}
	}
	return span == 0 || widths == nil || span == sum(widths)+len(widths)+1
}

// Misfit returns the first cell that is out of line, preferring one whose text
// has outgrown its column, and the number of lines that are out of line. The
// cell is -1 if the line has none to blame. The table must not be Aligned.
func (t *Table) Misfit() (line, cell, lines int) {
	if t.family == vertical {
		first := t.layOutVertical(false)[0]
		return first.Line, -1, 1
	}
	s := t.survey()
	line, cell = -1, -1
	outgrown := false
	for i := range t.Lines {
		l := &t.Lines[i]
		if !l.laidOut() || s.fits[i] == linedUp || len(l.Cells) == 0 && l.span() == sum(s.frame)+len(s.frame)+1 {
			continue
		}
		if l.Role == Border && len(l.Cells) > 0 && len(l.Cells) != t.columns {
			return i, -1, 1 // a column was added to the rows, or taken from them
		}
		lines++
		if line < 0 {
			line = i
		}
		for column := range l.Cells {
			if !t.measured(l) || s.slot(l, column) == s.frame[column] {
				continue
			}
			long := l.Role != Border && s.text(l, column) > s.frame[column]
			if cell < 0 || long && !outgrown {
				line, cell, outgrown = i, column, long
			}
		}
	}
	return max(line, 0), cell, max(lines, 1)
}

// Format returns the smallest edits that align the table, in order. They touch
// only padding and borders. An aligned table gets none, unless compact asks for
// every column at the engine's width. The result is read again and compared, and
// the error says why no edit is safe.
func (t *Table) Format(compact bool) ([]Edit, error) {
	if t.columns == 0 || t.broken() || !compact && t.Aligned() {
		return nil, nil
	}
	edits, err := t.layOut(compact)
	if err != nil || len(edits) == 0 {
		return nil, err
	}
	if again := t.reread(t.apply(edits)); again == nil || !again.SameContent(t) || !again.Aligned() {
		return nil, errUnstable
	}
	return edits, nil
}

func (t *Table) layOut(compact bool) ([]Edit, error) {
	if t.family == vertical {
		return t.layOutVertical(compact), nil
	}
	s := t.survey()
	widths, err := s.targetWidths(compact)
	if err != nil {
		return nil, err
	}
	if err := checkLayoutSize(len(t.Lines), sum(widths)); err != nil {
		return nil, err
	}
	moved := 0
	for column, width := range widths {
		if !s.agrees[column] || width != s.frame[column] {
			moved++
		}
	}
	edits := make([]Edit, 0, moved*len(t.Lines))
	for i := range t.Lines {
		switch l := &t.Lines[i]; {
		case !l.laidOut():
		case t.markdown && l.Role == Border && len(l.Cells) != t.columns:
			edits = append(edits, Edit{i, 0, l.end, l.drawRule(t.Draft().Columns, widths)})
		case l.Role == Border:
			edits = l.redraw(edits, i, s.dialect, widths)
		default:
			for column := range l.Cells {
				edits = s.repad(edits, i, column, widths[column], s.aligns[column][part(l.Role)])
			}
		}
	}
	return edits, nil
}

// targetWidths keeps the columns whose lines agree, and gives the others the engine's width.
func (s *survey) targetWidths(compact bool) ([]int, error) {
	t := s.table
	needed := slices.Clone(s.content)
	pinned, elided := false, false
	for i := range t.Lines {
		l := &t.Lines[i]
		pinned = pinned || l.pinned || l.Opaque && (l.end > 0 || l.Role == Border || l.Role == Footer)
		elided = elided || l.Role == Elision && !l.laidOut()
		if l.Role == Border || !t.measured(l) {
			continue
		}
		for column := range l.Cells {
			if !s.agrees[column] || compact {
				before, after := s.ownSpaces(i, column)
				needed[column] = max(needed[column], before+s.text(l, column)+after)
			}
		}
	}
	d := s.dialect
	fixed := pinned || !compact && (elided || d.fixedWidths != nil && d.fixedWidths(t, s))
	widths := make([]int, t.columns)
	for column, frame := range s.frame {
		fits := max(d.padLeft+needed[column]+d.padRight, t.ruleWidth(column)) <= frame
		// Where values start with spaces they may end with some, which look like padding.
		switch {
		case s.agrees[column] && (pinned || !compact), (fixed || s.indented[column] && !compact) && fits:
			widths[column] = frame
		case pinned:
			return nil, errPinned
		default:
			widths[column] = max(s.engineWidth(needed[column], s.headerWidth(column)), t.ruleWidth(column))
		}
	}
	return widths, nil
}

func (s *survey) repad(edits []Edit, line, column, width int, a alignment) []Edit {
	l := &s.table.Lines[line]
	cell := &l.Cells[column]
	if s.slot(l, column) == width {
		return edits
	}
	if cell.Text == "" {
		return l.refill(edits, line, cell.SlotStart, cell.SlotEnd, " ", width)
	}
	before, after := s.ownSpaces(line, column)
	before, after = before+s.dialect.padLeft, after+s.dialect.padRight
	text := s.text(l, column)
	before += a.before(max(width-before-text-after, 0), text)
	edits = l.refill(edits, line, cell.SlotStart, cell.Start, " ", before)
	return l.refill(edits, line, cell.End, cell.SlotEnd, " ", max(width-before-text, 0))
}

func (l *Line) redraw(edits []Edit, line int, d *dialect, widths []int) []Edit {
	p := l.pen(d)
	switch len(l.Cells) {
	case 0:
		return l.refill(edits, line, len(p.left), l.end-len(p.right), p.fill, sum(widths)+len(widths)-1)
	case len(widths):
		for column, cell := range l.Cells {
			before, after := l.aroundDashes(column)
			edits = l.refill(edits, line, cell.Start, cell.End, l.fill(), widths[column]-len(before)-len(after))
		}
		return edits
	}
	return append(edits, Edit{line, 0, l.end, p.draw(widths)})
}

// refill makes a run of padding or dashes count characters long. It works at the
// run's end, so that a cursor after a cell's text stays there.
func (l *Line) refill(edits []Edit, line, start, end int, fill string, count int) []Edit {
	run := l.Text[start:end]
	have := utf8.RuneCountInString(run)
	switch {
	case have == count:
		return edits
	case strings.Contains(run, "\t"):
		return append(edits, Edit{line, start, end, strings.Repeat(fill, count)})
	case have < count:
		return append(edits, Edit{line, end, end, strings.Repeat(fill, count-have)})
	}
	for range count {
		_, size := utf8.DecodeRuneInString(l.Text[start:])
		start += size
	}
	return append(edits, Edit{line, start, end, ""})
}

// apply returns the table's lines with the edits made.
func (t *Table) apply(edits []Edit) []InputLine {
	lines := make([]InputLine, len(t.Lines))
	var text []byte
	for i := range t.Lines {
		l, at := &t.Lines[i], 0
		for text = text[:0]; len(edits) > 0 && edits[0].Line == i; edits = edits[1:] {
			text = append(append(text, l.Text[at:edits[0].Start]...), edits[0].Text...)
			at = edits[0].End
		}
		text = append(text, l.Text[at:]...)
		lines[i] = inputLine(string(text))
		lines[i].Opaque = l.Opaque
	}
	return lines
}

// reread reads lines the way that the table was read.
func (t *Table) reread(lines []InputLine) *Table {
	in := inputOf(lines)
	in.Doctest = t.doctest
	if t.wholeInput {
		again, _ := in.Fixture()
		return again
	}
	return in.Scan()
}
