package showtable

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// A DraftLine is the content of one line, without its layout.
type DraftLine struct {
	Role  Role
	Cells []string // none for a border
	// Text is the comment after the last bar, or the whole of a line that has no bars.
	Text string
	// From is the line's index in the table that the draft was made from, or -1.
	From int

	pen   pen  // of a new border, unless its place decides
	spent bool // its cells have been joined to those of an earlier line
}

// A Draft is a table's content, to be changed and then rendered in the table's own style.
type Draft struct {
	Lines []DraftLine
	// Columns holds each column's index in the table that the draft was made from, or -1.
	Columns []int
	// Compact gives every column the engine's width, however wide it was.
	Compact bool
	// Guessed is set when a wrapped cell was joined without knowing what stood
	// at its break. Whoever has checked the cells clears it, or Render refuses.
	Guessed bool

	origin *Table
}

// A Rendered is a line of text, and the line of the original table that it comes from, or -1.
type Rendered struct {
	Text string
	From int
}

// Draft returns the table's content.
func (t *Table) Draft() *Draft {
	d := &Draft{origin: t, Lines: make([]DraftLine, len(t.Lines))}
	for column := range t.columns {
		d.Columns = append(d.Columns, column)
	}
	for i := range t.Lines {
		l := &t.Lines[i]
		d.Lines[i] = DraftLine{Role: l.Role, Text: l.Comment(), From: i}
		if l.end == 0 && l.Role != Border && !l.holdsCells() {
			d.Lines[i].Text = l.Text
		} else if l.Role != Border {
			d.Lines[i].Cells = t.texts(i)
		}
	}
	if s := t.joined(); s != nil {
		d.join(s)
	}
	return d
}

// NewDraft returns a fixture in Spark's left-aligned layout. It has a type row unless types is nil.
func NewDraft(names, types []string, rows [][]string) *Draft {
	border := DraftLine{Role: Border, From: -1}
	d := &Draft{Columns: slices.Repeat([]int{-1}, len(names))}
	d.Lines = append(d.Lines, border, DraftLine{Role: Header, Cells: names, From: -1})
	if types != nil {
		d.Lines = append(d.Lines, DraftLine{Role: Types, Cells: types, From: -1})
	}
	d.Lines = append(d.Lines, border)
	for _, row := range rows {
		d.Lines = append(d.Lines, DraftLine{Role: Row, Cells: row, From: -1})
	}
	d.Lines = append(d.Lines, border)
	return d
}

// Render lays the draft out. Columns get the engine's width, except that one
// which was wider than needed stays so. The result is read again, and it is an
// error if it does not hold the draft's cells.
func (d *Draft) Render() ([]Rendered, error) {
	origin := d.origin
	if origin == nil || origin.family == nil || origin.columns == 0 {
		origin = &Table{Fixture: true, family: spark}
	}
	if origin.Fixture && origin.isBox() {
		d = d.boxed()
	}
	if err := d.check(origin); err != nil {
		return nil, err
	}
	s := origin.survey()
	s.rememberTrusted()
	widths, aligns := d.layout(s)
	if err := checkLayoutSize(len(d.Lines), sum(widths)); err != nil {
		return nil, err
	}
	lines := make([]Rendered, len(d.Lines))
	var text strings.Builder
	borders := 0
	for i, l := range d.Lines {
		var old *Line
		if l.From >= 0 && l.From < len(origin.Lines) && origin.Lines[l.From].Role == l.Role {
			old = &origin.Lines[l.From]
		}
		lines[i] = Rendered{Text: l.Text, From: l.From}
		if l.Role == Border && origin.markdown {
			lines[i].Text = origin.Lines[origin.Find(Border)].drawRule(d.Columns, widths)
		} else if l.Role == Border {
			p := s.dialect.pen(min(borders, 2))
			if old != nil {
				p = old.pen(s.dialect)
			} else if l.pen != (pen{}) {
				p = l.pen
			}
			lines[i].Text = p.draw(widths) + l.Text
			borders++
		} else if l.Cells != nil {
			lines[i].Text = s.renderRow(l, old, widths, aligns)
		}
		text.WriteString(lines[i].Text + "\n")
	}
	reading := Table{wholeInput: origin.family == spark || origin.Fixture, doctest: origin.doctest}
	return lines, d.verify(reading.reread(splitLines(text.String())))
}

func (d *Draft) check(origin *Table) error {
	if origin.family == vertical {
		return errors.New("a vertical table cannot be restructured")
	}
	if d.Guessed {
		return errors.New("a cell is wrapped over several lines; put it on one line first")
	}
	if len(d.Columns) == 0 {
		return errors.New("a table needs at least one column")
	}
	for _, l := range d.Lines {
		if l.From >= 0 && l.From < len(origin.Lines) && (origin.Lines[l.From].Opaque || origin.Lines[l.From].pinned) && l.Role != Comment {
			return errPinned
		}
		if (l.Cells != nil || l.Role == Header || l.Role == Row) && len(l.Cells) != len(d.Columns) {
			return fmt.Errorf("a line has %d cells where the table has %d columns", len(l.Cells), len(d.Columns))
		}
	}
	return nil
}

func (d *Draft) layout(s *survey) (widths []int, aligns [][2]alignment) {
	widths, aligns = make([]int, len(d.Columns)), make([][2]alignment, len(d.Columns))
	names := make([]string, len(d.Columns))
	var types []string
	for _, l := range d.Lines {
		for column, cell := range l.Cells {
			widths[column] = max(widths[column], s.widthOf(cell))
		}
		switch l.Role {
		case Header:
			names = l.Cells
		case Types:
			types = l.Cells
		}
	}
	for column, old := range d.Columns {
		widths[column] = s.engineWidth(widths[column], s.widthOf(names[column]))
		widths[column] = max(widths[column], s.table.ruleWidth(old))
		if old >= 0 && old < len(s.frame) {
			aligns[column] = s.aligns[old]
			if !d.Compact && s.isRoomy(old) {
				widths[column] = max(widths[column], s.frame[old])
			}
		} else if s.dialect == spark {
			aligns[column] = [2]alignment{s.sparkSide(), s.sparkSide()}
		} else {
			aligns[column] = [2]alignment{best(s.total[inHeader][fitting]), best(s.total[inBody][fitting])}
		}
	}
	s.dialect.alignByTypes(aligns, types)
	return widths, aligns
}

func (s *survey) renderRow(l DraftLine, old *Line, widths []int, aligns [][2]alignment) string {
	bars := []rune(s.dialect.bars)
	left, between, right := bars[0], bars[len(bars)-1], bars[0]
	if s.dialect == rich {
		// Only the header has heavy bars.
		if heavy := l.Role == Header || old != nil && strings.HasPrefix(old.Text, "┃"); heavy {
			left, right = between, between
		}
		between = left
	}
	if l.Role == Types && (old == nil && !s.table.markdown || old != nil && old.Text[0] == '[') && s.table.family == spark {
		left = '['
		if old == nil || old.Text[old.end-1] == ']' {
			right = ']'
		}
	}
	var out strings.Builder
	out.WriteRune(left)
	for column, cell := range l.Cells {
		if column > 0 {
			out.WriteRune(between)
		}
		text := s.widthOf(cell)
		spare := widths[column] - s.dialect.padLeft - text - s.dialect.padRight
		before := s.dialect.padLeft + aligns[column][part(l.Role)].before(spare, text)
		out.WriteString(strings.Repeat(" ", before))
		out.WriteString(cell)
		out.WriteString(strings.Repeat(" ", widths[column]-before-text))
	}
	out.WriteRune(right)
	return out.String() + l.Text
}

// rememberTrusted lets a cell of uncertain width keep the width that its engine gave it, wherever it moves.
func (s *survey) rememberTrusted() {
	if s.trusted == nil {
		return
	}
	s.known = map[string]int{}
	s.eachCell(func(l *Line, column int, _ trust) {
		if width, ok := s.trusted[&l.Cells[column]]; ok {
			s.known[l.Cells[column].Text] = width
		}
	})
}

func (s *survey) widthOf(text string) int {
	if width, ok := s.known[text]; ok {
		return width
	}
	return s.rule.of(text)
}

// verify checks that the rendered table reads back as the draft.
func (d *Draft) verify(again *Table) error {
	var read [][]string
	for i := 0; again != nil && i < len(again.Lines); i++ {
		if l := &again.Lines[i]; l.Role != Border && len(l.Cells) > 0 {
			read = append(read, again.texts(i))
		}
	}
	for _, l := range d.Lines {
		if l.Cells == nil {
			continue
		}
		if len(read) == 0 || !slices.Equal(read[0], l.Cells) {
			return fmt.Errorf("the row %.200q cannot be spelled in this table; a json column can hold any text", l.Cells)
		}
		read = read[1:]
	}
	if len(read) > 0 {
		return errors.New("a comment would be read as a row")
	}
	return nil
}
