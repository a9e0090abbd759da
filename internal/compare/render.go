package compare

import (
	"fmt"
	"slices"
	"strings"

	"showtable/internal/plural"
	"showtable/internal/terminal"
	"showtable/showtable"
)

const (
	maxShownRows  = 50 // that differ
	maxShownNotes = 20
	contextRows   = 2
	minWidth      = 40
	arrow         = "→"
)

// A Terminal is where a diff is printed.
type Terminal struct {
	Width  int // in columns; 0 is no limit
	Colour bool
}

var escapes = map[Style]string{
	Remark: "\x1b[2m", Struck: "\x1b[31m",
	Expected: "\x1b[31m", ExpectedPart: "\x1b[1;4;31m",
	Actual: "\x1b[32m", ActualPart: "\x1b[1;4;32m",
}

// Render draws a diff that has no written table, at any width.
func (d *Diff) Render(colour bool) string { return d.LayOut(nil).Render(Terminal{Colour: colour}) }

// Render draws the differences as a table with a mark before each row: - missing,
// + extra, ~ changed (its cells read "expected → actual") and > out of order. Equal
// rows are folded, and so are equal columns that do not fit. The text is safe for a terminal.
func (l *Layout) Render(t Terminal) string {
	s := l.newSheet(t)
	for _, change := range firstOf(l.diff.SchemaChanges()) {
		s.say(change)
	}
	s.addRows()
	return s.draw()
}

// RenderRow is Render for one of Diff.Rows.
func (l *Layout) RenderRow(row int, t Terminal) string {
	s := l.newSheet(t)
	s.addRow(l.diff.Rows[row])
	return s.draw()
}

// RenderExtraRows draws all the extra rows under their headers, with nothing cut.
// The nth of them is on line ExtraRowsTop+n.
func (l *Layout) RenderExtraRows() string {
	s := l.newSheet(Terminal{})
	s.cellWidth = 1 << 20
	for _, row := range l.diff.Rows {
		if row.Extra() {
			s.addRow(row)
		}
	}
	return s.draw()
}

// ExtraRowsTop is the number of lines that RenderExtraRows puts above the rows.
const ExtraRowsTop = 3

// A sheet is a diff on its way to a terminal.
type sheet struct {
	*Layout
	Terminal
	cellWidth int // at which a cell that has no counterpart is cut

	header  sheetLine
	lines   []sheetLine
	differs []bool   // for each column
	notes   []string // differences that a cell cannot show
	out     strings.Builder
}

// A sheetLine is a row of cells, or else only its mark.
type sheetLine struct {
	mark  Piece
	cells []sheetCell
}

// A sheetCell has an actual value beside its text if it changed.
type sheetCell struct{ text, actual []Piece }

func (l *Layout) newSheet(t Terminal) *sheet {
	if t.Width > 0 {
		t.Width = max(t.Width, minWidth)
	}
	s := &sheet{Layout: l, Terminal: t, cellWidth: maxCellWidth, header: sheetLine{mark: Piece{Text: " "}}}
	for _, column := range l.diff.Columns {
		s.header.cells = append(s.header.cells, s.cell(terminal.Safe(l.diff.name(column)), sideStyle(column.Pair)))
		s.differs = append(s.differs, !column.Same())
	}
	return s
}

func (s *sheet) cell(text string, style Style) sheetCell {
	return sheetCell{text: []Piece{{clipEnd(text, s.cellWidth), style}}}
}

func sideStyle(p Pair) Style {
	switch {
	case p.Missing():
		return Struck
	case p.Extra():
		return Actual
	}
	return Plain
}

func (s *sheet) addRows() {
	rows := s.diff.Rows
	shown := 0
	for start := 0; start < len(rows); shown++ {
		end := start
		for end < len(rows) && rows[end].Same() {
			end++
		}
		s.addEqualRows(start, end)
		if end == len(rows) {
			return
		}
		if shown == maxShownRows {
			s.addFold(plural.Of(len(rows)-end, "more row") + " not shown")
			return
		}
		s.addRow(rows[end])
		start = end + 1
	}
}

// addEqualRows keeps those that are next to a difference, and folds the others.
func (s *sheet) addEqualRows(start, end int) {
	rows := s.diff.Rows
	from, to := start+contextRows, end-contextRows
	if end == len(rows) {
		to = end
	} else if start == 0 {
		from = 0
	}
	for i := start; i < end; i++ {
		if i == from && to-from > 1 {
			s.addFold(plural.Of(to-from, "equal row"))
			i = to - 1
		} else {
			s.addRow(rows[i])
		}
	}
}

func (s *sheet) addFold(what string) {
	s.lines = append(s.lines, sheetLine{mark: Piece{"  ... " + what, Remark}})
}

func markOf(row Row) Piece {
	switch {
	case row.Missing():
		return Piece{"-", Struck}
	case row.Extra():
		return Piece{"+", Actual}
	case row.Moved:
		return Piece{Text: ">"}
	case len(row.Cells) > 0:
		return Piece{Text: "~"}
	}
	return Piece{Text: " "}
}

func (s *sheet) addRow(row Row) {
	line := sheetLine{mark: markOf(row), cells: make([]sheetCell, len(s.diff.Columns))}
	for c, column := range s.diff.Columns {
		if !row.Extra() && !column.Extra() {
			line.cells[c] = s.cell(s.expectedText(row, column), sideStyle(row.Pair))
		} else if !row.Missing() && !column.Missing() {
			line.cells[c] = s.cell(s.actualText(row, column), Actual)
		}
	}
	for _, cell := range row.Cells {
		column := s.diff.Columns[cell.Column]
		expected, actual := contrast(s.change(row, column))
		line.cells[cell.Column] = sheetCell{abridge(expected), abridge(actual)}
		s.differs[cell.Column] = true
		for _, part := range cell.Parts {
			if part.Path != "" {
				s.notes = append(s.notes, fmt.Sprintf("row %d, %s%s: %s", row.Expected+1, s.diff.name(column), part.Path, part.describe(maxCellWidth)))
			}
		}
	}
	s.lines = append(s.lines, line)
}

// describe says "expected 1, got 2", and abridges values that are wider than the limit.
func (p Part) describe(limit int) string {
	if max(showtable.Width(p.Expected), showtable.Width(p.Actual)) <= limit {
		return "expected " + p.Expected + ", got " + p.Actual
	}
	expected, actual := contrast(p.Expected, p.Actual)
	return "expected " + textOf(abridge(expected)) + ", got " + textOf(abridge(actual))
}

func textOf(pieces []Piece) string {
	var text strings.Builder
	for _, piece := range pieces {
		text.WriteString(piece.Text)
	}
	return text.String()
}

func firstOf(notes []string) []string {
	if hidden := len(notes) - maxShownNotes; hidden > 0 {
		return append(slices.Clip(notes[:maxShownNotes]), "... and "+plural.Of(hidden, "more difference"))
	}
	return notes
}

func (s *sheet) draw() string {
	panels := s.panels()
	s.nameColumns(panels)
	for _, p := range panels {
		border := "  +"
		for _, column := range p {
			border += strings.Repeat("-", column.width) + "+"
		}
		s.out.WriteString(border + "\n")
		s.drawLine(s.header, p)
		s.out.WriteString(border + "\n")
		for _, line := range s.lines {
			s.drawLine(line, p)
		}
		s.out.WriteString(border + "\n")
	}
	for _, note := range firstOf(s.notes) {
		s.say(note)
	}
	return s.out.String()
}

// nameColumns says which columns differ, if they are not all in view at once.
func (s *sheet) nameColumns(panels []panel) {
	hidden := len(s.diff.Columns)
	for c := range s.diff.Columns {
		if slices.ContainsFunc(panels, func(p panel) bool { return p.has(c) }) {
			hidden--
		}
	}
	if hidden == 0 && len(panels) == 1 {
		return
	}
	var names []string
	for c, column := range s.diff.Columns {
		if s.differs[c] {
			names = append(names, clipEnd(s.diff.name(column), maxCellWidth))
		}
	}
	var phrases []string
	if names != nil {
		phrases = append(phrases, "differences in "+listOf(names, maxShownNotes))
	}
	if hidden > 0 {
		phrases = append(phrases, plural.Of(hidden, "column")+" folded")
	}
	s.say(strings.Join(phrases, "; "))
}

// listOf joins the first few names, and counts the others.
func listOf(names []string, few int) string {
	if len(names) <= few+1 {
		return strings.Join(names, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(names[:few], ", "), len(names)-few)
}

// drawLine takes several lines of the terminal if a cell is wider than its column.
func (s *sheet) drawLine(line sheetLine, p panel) {
	if line.cells == nil {
		s.paint(line.mark)
		s.out.WriteString("\n")
		return
	}
	cells := make([][][]Piece, len(p))
	height := 1
	for i, column := range p {
		cells[i] = [][]Piece{{{ellipsis, Remark}}}
		if column.index != folded {
			cells[i] = line.cells[column.index].wrap(column.width)
		}
		height = max(height, len(cells[i]))
	}
	mark := line.mark
	for n := range height {
		s.paint(mark)
		mark = Piece{Text: " "}
		s.out.WriteString(" |")
		for i, column := range p {
			var pieces []Piece
			if n < len(cells[i]) {
				pieces = cells[i][n]
			}
			s.paint(pieces...)
			s.out.WriteString(spaces(column.width-widthOf(pieces)) + "|")
		}
		s.out.WriteString("\n")
	}
}

func (s *sheet) paint(pieces ...Piece) {
	for _, piece := range pieces {
		if escape := escapes[piece.Style]; s.Colour && escape != "" && piece.Text != "" {
			piece.Text = escape + piece.Text + "\x1b[0m"
		}
		s.out.WriteString(piece.Text)
	}
}

// say prints a sentence, broken at its spaces to fit.
func (s *sheet) say(text string) {
	text = terminal.Safe(text)
	for s.Width > 0 && showtable.Width(text)+1 > s.Width {
		end := fitting(text, s.Width-1) // SafeLines may add a backslash.
		if space := strings.LastIndexByte(text[:end], ' '); space > end/2 {
			end = space
		}
		s.out.WriteString(terminal.SafeLines(text[:end]) + "\n")
		text = "  " + strings.TrimPrefix(text[end:], " ")
	}
	s.out.WriteString(terminal.SafeLines(text) + "\n")
}
