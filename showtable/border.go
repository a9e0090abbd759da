package showtable

import (
	"strings"
	"unicode/utf8"
)

// A pen holds the characters that one kind of border is drawn with.
type pen struct {
	left, fill, joint, right string
}

var (
	plusPen = pen{"+", "-", "+", "+"}
	// psqlPens draw the line under the header in psql style, and as people copy it by hand.
	psqlPens = []pen{{"|", "-", "+", "|"}, {"|", "-", "+", "+"}, {"|", "-", "|", "|"}}
	// plusPens draw any border of a table in ASCII.
	plusPens = append([]pen{plusPen, plusPen, plusPen}, psqlPens...)
)

// read parses text as a border of this pen. One without joints has one cell.
func (p pen) read(text string) (Line, bool) {
	if !strings.HasPrefix(text, p.left) || !strings.HasPrefix(text[len(p.left):], p.fill) {
		return Line{}, false
	}
	line := Line{Role: Border, Text: text, Cells: make([]Cell, 0, min(max(strings.Count(text, p.joint)-1, 1), 64))}
	for at := len(p.left); ; at += len(p.joint) {
		start := at
		at = len(text) - len(strings.TrimLeft(text[at:], p.fill))
		line.Cells = append(line.Cells, Cell{text[start:at], start, at, start, at})
		if rest, joined := strings.CutPrefix(text[at:], p.joint); joined && strings.HasPrefix(rest, p.fill) {
			continue
		}
		line.end = at + len(p.right)
		if !strings.HasPrefix(text[at:], p.right) || strings.HasPrefix(text[line.end:], "...") {
			return Line{}, false
		}
		return line, true
	}
}

func (p pen) draw(widths []int) string {
	var out strings.Builder
	out.WriteString(p.left)
	for i, width := range widths {
		if i > 0 {
			out.WriteString(p.joint)
		}
		out.WriteString(strings.Repeat(p.fill, width))
	}
	out.WriteString(p.right)
	return out.String()
}

// readBorder parses text with the pen that drew the most of it.
func readBorder(text string, pens []pen) (longest Line, found bool) {
	for _, p := range pens {
		if line, ok := p.read(text); ok && line.end > longest.end {
			longest, found = line, true
		}
	}
	return longest, found
}

// cutBorder parses a border that a doctest wildcard, an ellipsis or an interpolation cuts short.
func cutBorder(text string, interpolated bool) (Line, bool) {
	rest := strings.TrimLeft(text, "+-.…")
	run := text[:len(text)-len(rest)]
	cut := strings.Contains(run, "...") || strings.Contains(run, "…") || interpolated
	if !cut || !strings.Contains(run, "+") || !strings.Contains(run, "-") {
		return Line{}, false
	}
	return Line{Role: Border, Text: text, Opaque: true}, true
}

// pen returns the pen that draws this border again for another number of columns.
func (l *Line) pen(d *dialect) pen {
	for _, p := range d.pens {
		if line, ok := p.read(l.Text); ok && line.end == l.end {
			if len(l.Cells) == 0 {
				p.joint = p.fill
			}
			return p
		}
	}
	return d.pens[0]
}

// fill returns the dash of a border that has cells.
func (l *Line) fill() string {
	_, size := utf8.DecodeRuneInString(l.Cells[0].Text)
	return l.Cells[0].Text[:size]
}

// span returns the number of characters in a border.
func (l *Line) span() int { return utf8.RuneCountInString(l.Text[:l.end]) }

// A Gap is a place where a border is missing.
type Gap struct {
	Name   string // top, middle or bottom
	Before int    // the index in Lines that the border would take
}

// MissingBorders returns the borders that a table in Spark's style lacks, from the top.
func (t *Table) MissingBorders() []Gap {
	header := t.Find(Header)
	if t.family != spark || t.markdown || t.columns == 0 || header < 0 {
		return nil
	}
	var gaps []Gap
	if t.Find(Border) < 0 || t.Find(Border) > header {
		gaps = append(gaps, Gap{"top", 0})
	}
	// The header ends at its last line before the first row; borders counts those from there on.
	body, borders, last := header+1, 0, header
	for i := header + 1; i < len(t.Lines) && t.Lines[i].Role != Row && t.Lines[i].Role != Elision; i++ {
		if role := t.Lines[i].Role; role == Border {
			borders++
		} else if (role == Types || role == Subheader) && borders == 0 {
			body = i + 1
		}
	}
	for i := range t.Lines {
		if role := t.Lines[i].Role; role != Comment && role != Footer {
			last = i
		}
	}
	if borders == 0 {
		gaps = append(gaps, Gap{"middle", body})
	}
	end := &t.Lines[last]
	cutShort := end.Role == Elision || end.Opaque || strings.HasSuffix(Trim(end.Text), "...")
	if !cutShort && (end.Role != Border || borders == 1 && t.Find(Row) < 0 && t.Find(Elision) < 0) {
		gaps = append(gaps, Gap{"bottom", last + 1})
	}
	return gaps
}
