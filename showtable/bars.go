package showtable

import (
	"errors"
	"slices"
	"strings"
)

var errLostBar = errors.New(`this line looks like a row that has lost its first "|"; add the bar, or start the line with # to make it a comment`)

// isMarkedComment reports whether a trimmed text starts as a comment of some host language does.
func isMarkedComment(text string) bool {
	return strings.HasPrefix(text, "#") || strings.HasPrefix(text, "//") || strings.HasPrefix(text, "--")
}

// withFirstBar returns a line that does not start with a bar as it would be with one,
// and reports whether it is then plainly a row under the header.
func withFirstBar(text string, header *Line) (Line, bool) {
	if !strings.Contains(text, "|") || isMarkedComment(text) {
		return Line{}, false
	}
	row := Line{Role: Row, Text: "|" + text}
	row.splitOnBars("|", nil)
	rest, columns := Trim(row.Comment()), len(header.Cells)
	if len(row.Cells) == columns && (rest == "" || isMarkedComment(rest)) {
		return row, true
	}
	// A sentence may hold bars too, but not where the header has them.
	if len(row.Cells) < max(2, columns-1) || len(row.Cells) > columns {
		return Line{}, false
	}
	if !slices.Equal(row.widths(terminalWidth)[1:], header.widths(terminalWidth)[1:len(row.Cells)]) {
		return Line{}, false
	}
	if len(row.Cells) < columns {
		row.Text += "|"
		row.splitOnBars("|", nil)
	}
	return row, true
}

// LostRows returns the lines that would be rows, or the header, if they had their first bar.
func (t *Table) LostRows() []int {
	header := t.Find(Header)
	if t.family != spark || header < 0 {
		return nil
	}
	var lost []int
	for i := range t.Lines {
		l := &t.Lines[i]
		if l.Role != Comment && l.Role != Elision || l.Opaque || len(l.Cells) > 0 {
			continue
		}
		// In printed text it may be a wildcard, or the rest of a value that holds a line break.
		if !t.Fixture && (hasEllipsis(l.Text) || i > 0 && (t.Lines[i-1].Opaque || t.Lines[i-1].Role == Elision)) {
			continue
		}
		if _, ok := withFirstBar(l.Text, &t.Lines[header]); ok {
			lost = append(lost, i)
		}
	}
	return lost
}

// OpenColumn returns the name of a last column that reads as comments because
// it has no closing bars, or "". The header and at least half of the rows go on
// after their last bar, and no border or type row says that the table ends there.
func (t *Table) OpenColumn() string {
	header := t.Find(Header)
	if t.family != spark || header < 0 {
		return ""
	}
	name, _ := t.Lines[header].openCell()
	if name == "" {
		return ""
	}
	rows, open := 0, 0
	for i := range t.Lines {
		l := &t.Lines[i]
		text, _ := l.openCell()
		switch {
		case l.Role == Row:
			rows++
			if text != "" {
				open++
			}
		case l.Role == Border && len(l.Cells) == len(t.Lines[header].Cells):
			return ""
		case l.Role == Types && len(l.Cells) == len(t.Lines[header].Cells) && text == "":
			return ""
		}
	}
	if open == 0 || open*2 < rows {
		return ""
	}
	return name
}

// openCell divides what follows a line's last bar into unmarked text and a marked comment.
func (l *Line) openCell() (text, comment string) {
	rest := l.Comment()
	for at := range len(rest) {
		if (at == 0 || rest[at-1] == ' ') && isMarkedComment(rest[at:]) {
			return Trim(rest[:at]), " " + rest[at:]
		}
	}
	return Trim(rest), ""
}

// WithBars returns the table's content with the bars that [Table.LostRows] and [Table.OpenColumn] miss.
func (t *Table) WithBars() *Draft {
	d, header := t.Draft(), t.Find(Header)
	for _, i := range t.LostRows() {
		row, _ := withFirstBar(t.Lines[i].Text, &t.Lines[header])
		d.Lines[i] = DraftLine{Role: Row, Cells: row.texts(), Text: row.Comment(), From: -1}
		if i < header {
			d.Lines[i].Role, d.Lines[header].Role = Header, Row
		}
	}
	if t.OpenColumn() == "" {
		return d
	}
	columns := len(t.Lines[header].Cells)
	d.Columns = append(d.Columns[:min(columns, len(d.Columns))], -1)
	for i := range d.Lines {
		if line := &d.Lines[i]; len(line.Cells) == columns {
			text, comment := t.Lines[i].openCell()
			line.Cells, line.Text = append(line.Cells, text), comment
		}
	}
	return d
}

// includeLostRows widens the bounds of a fixture among its input's lines to take
// in a header above it, and rows below it, that have lost their first bar.
func includeLostRows(lines []Line, header, first, end int) (int, int) {
	head := lines[header]
	head.splitOnBars("|", nil)
	isLost := func(i int) bool {
		_, lost := withFirstBar(lines[i].Text, &head)
		return lost && lines[i].Role == Comment
	}
	if first > 0 && isLost(first-1) {
		first--
	}
	closed := lines[end-1].Role == Border && end-1 > header+2
	for i := end; i < len(lines) && !closed; i++ {
		if isLost(i) {
			end = i + 1
		}
	}
	return first, end
}
