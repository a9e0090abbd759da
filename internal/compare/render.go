package compare

import (
	"fmt"
	"strings"

	"showtable/internal/plural"
	"showtable/internal/terminal"
	"showtable/showtable"
)

const (
	maxShownRows  = 50 // that differ
	maxShownNotes = 20
	maxCellRunes  = 48
	contextRows   = 2

	red, green, dim, reset = "\x1b[31m", "\x1b[32m", "\x1b[2m", "\x1b[0m"
)

// Render draws the differences as a table with a mark before each row: - missing,
// + extra, ~ changed (its cells read "expected → actual") and > out of order.
// Equal rows are folded, and the text is safe for a terminal.
func (d *Diff) Render(colour bool) string {
	r := renderer{Diff: d, colour: colour}
	header := line{mark: " "}
	for _, column := range d.Columns {
		header.cells = append(header.cells, r.paint(sideColour(column.Pair), d.name(column)))
	}
	r.addRows()

	widths := make([]int, len(d.Columns))
	for _, l := range append(r.lines, header) {
		for c, cell := range l.cells {
			widths[c] = max(widths[c], cell.width, 3)
		}
	}
	var out strings.Builder
	for _, change := range d.SchemaChanges() {
		out.WriteString(terminal.Safe(change) + "\n")
	}
	border := "  +"
	for _, width := range widths {
		border += strings.Repeat("-", width) + "+"
	}
	out.WriteString(border + "\n" + header.draw(widths) + border + "\n")
	for _, l := range r.lines {
		out.WriteString(l.draw(widths))
	}
	out.WriteString(border + "\n")
	for _, note := range r.notes[:min(len(r.notes), maxShownNotes)] {
		out.WriteString(terminal.Safe(note) + "\n")
	}
	if hidden := len(r.notes) - maxShownNotes; hidden > 0 {
		fmt.Fprintf(&out, "... and %s\n", plural.Of(hidden, "more difference"))
	}
	return out.String()
}

type renderer struct {
	*Diff
	colour bool
	lines  []line
	notes  []string // differences that a cell cannot show
}

// A line is a row of cells, or else only its mark.
type line struct {
	mark  string
	cells []span
}

// A span is text that may be coloured, with the width that it takes.
type span struct {
	text  string
	width int
}

func (l line) draw(widths []int) string {
	if l.cells == nil {
		return l.mark + "\n"
	}
	var out strings.Builder
	out.WriteString(l.mark + " |")
	for c, cell := range l.cells {
		out.WriteString(cell.text + strings.Repeat(" ", widths[c]-cell.width) + "|")
	}
	return out.String() + "\n"
}

func (r *renderer) paint(colour, text string) span {
	text = terminal.Safe(clip(text, 0))
	if !r.colour || colour == "" {
		return span{text, showtable.Width(text)}
	}
	return span{colour + text + reset, showtable.Width(text)}
}

// clip shortens text to a part that starts a little before the given rune.
func clip(text string, around int) string {
	runes := []rune(text)
	if start := around - maxCellRunes/3; start > 0 && len(runes) > maxCellRunes {
		runes = append([]rune{'…'}, runes[start:]...)
	}
	if len(runes) > maxCellRunes {
		runes = append(runes[:maxCellRunes-1], '…')
	}
	return string(runes)
}

// clipApart shortens two texts to where they start to differ.
func clipApart(e, a string) (string, string) {
	runesE, runesA := []rune(e), []rune(a)
	same := 0
	for same < min(len(runesE), len(runesA)) && runesE[same] == runesA[same] {
		same++
	}
	return clip(e, same), clip(a, same)
}

func sideColour(p Pair) string {
	if p.Missing() {
		return red
	} else if p.Extra() {
		return green
	}
	return ""
}

func (r *renderer) addRows() {
	fold := func(what string) { r.lines = append(r.lines, line{mark: r.paint(dim, "  ... "+what).text}) }
	shown := 0
	for i := 0; i < len(r.Rows); i++ {
		end := i
		for end < len(r.Rows) && r.Rows[end].Same() {
			end++
		}
		from, to := i+contextRows, end-contextRows
		if i == 0 && end < len(r.Rows) {
			from = 0
		} else if end == len(r.Rows) {
			to = end
		}
		for ; i < end; i++ {
			if i == from && to-from > 1 {
				fold(plural.Of(to-from, "equal row"))
				i = to - 1
			} else {
				r.addRow(r.Rows[i])
			}
		}
		if shown++; i < len(r.Rows) && shown > maxShownRows {
			fold(plural.Of(len(r.Rows)-i, "more row") + " not shown")
			return
		} else if i < len(r.Rows) {
			r.addRow(r.Rows[i])
		}
	}
}

func (r *renderer) addRow(row Row) {
	l := line{mark: " ", cells: make([]span, len(r.Columns))}
	switch {
	case row.Missing():
		l.mark = r.paint(red, "-").text
	case row.Extra():
		l.mark = r.paint(green, "+").text
	case row.Moved:
		l.mark = ">"
	case len(row.Cells) > 0:
		l.mark = "~"
	}
	for c, column := range r.Columns {
		if !row.Extra() && !column.Extra() {
			l.cells[c] = r.paint(sideColour(row.Pair), r.Show(r.Expected.Rows[row.Expected][column.Expected]))
		} else if !row.Missing() && !column.Missing() {
			l.cells[c] = r.paint(green, r.Show(r.Actual.Rows[row.Actual][column.Actual]))
		}
	}
	for _, cell := range row.Cells {
		column := r.Columns[cell.Column]
		e, a := clipApart(r.options.showApart(r.Expected.Rows[row.Expected][column.Expected], r.Actual.Rows[row.Actual][column.Actual]))
		before, after := r.paint(red, e), r.paint(green, a)
		l.cells[cell.Column] = span{before.text + " → " + after.text, before.width + 3 + after.width}
		for _, part := range cell.Parts {
			if e, a := clipApart(part.Expected, part.Actual); part.Path != "" {
				r.notes = append(r.notes, fmt.Sprintf("row %d, %s%s: expected %s, got %s", row.Expected+1, r.name(column), part.Path, e, a))
			}
		}
	}
	r.lines = append(r.lines, l)
}
