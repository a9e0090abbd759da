package showtable

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// joined returns what a box that is a fixture holds, with its wrapped lines joined.
// It is nil for any other table, and for one whose lines do not give a cell for each column.
func (t *Table) joined() *Shown {
	if !t.Fixture || !t.isBox() || t.checkLines() != nil {
		return nil
	}
	s := &Shown{Notation: t.Notation()}
	t.showBox(s)
	return s
}

// Wrapped reports whether a row or the header of a fixture runs over several lines.
func (t *Table) Wrapped() bool {
	s := t.joined()
	return s != nil && slices.ContainsFunc(append(s.Rows, s.Names), func(row []ShownCell) bool {
		return slices.ContainsFunc(row, func(c ShownCell) bool { return c.pieces != nil })
	})
}

func textsOf(cells []ShownCell) []string {
	texts := make([]string, len(cells))
	for i, cell := range cells {
		texts[i] = cell.Text
	}
	return texts
}

// join puts each wrapped row on its first line, and marks the other lines to be left out.
func (d *Draft) join(s *Shown) {
	t := d.origin
	for i := range d.Lines {
		d.Lines[i].spent = d.Lines[i].Role == Row
	}
	if types := t.Find(Types); types >= 0 {
		d.Lines[types].Cells = s.Types
	}
	for _, row := range append(s.Rows, s.Names) {
		line := &d.Lines[row[0].Line]
		line.Cells, line.spent = textsOf(row), false
		d.Guessed = d.Guessed || slices.ContainsFunc(row, func(c ShownCell) bool { return c.Loss == Wrapped })
	}
}

// boxed returns a draft of a fixture with all that its engine draws around the names, the types and the rows made anew.
func (d *Draft) boxed() *Draft {
	t, style := d.origin, d.origin.family
	var header, types, body []DraftLine
	rows := 0
	for _, l := range d.Lines {
		switch {
		case l.spent:
		case l.Role == Header:
			header = append(header, l)
		case l.Role == Types:
			types = append(types, l)
		case l.Role == Row:
			rows++
			fallthrough
		case l.Role == Comment, l.Role == Elision:
			body = append(body, l)
		}
	}
	top, middle, bottom := d.border(style.pen(0)), d.border(style.pen(1)), d.border(style.pen(2))
	switch t.family {
	case polars: // which may have round corners
		top, bottom = d.border(style.pen(0), style.pen(3)), d.border(style.pen(2), style.pen(4))
	case rich:
		header, middle = append(header, middle...), d.border(style.pen(3))
	case polarsMarkdown:
		top, bottom = nil, nil
	case polarsASCII:
		bottom[0].From, bottom[0].Text, bottom[0].pen = -1, "", plusPen
	}
	if t.family.name == polars.name {
		if types != nil {
			header = append(header, DraftLine{Role: Subheader, Cells: slices.Repeat([]string{"---"}, len(d.Columns)), From: t.Find(Types) - 1})
		}
		if t.Lines[0].Role == Footer {
			top = slices.Insert(top, 0, DraftLine{Role: Footer, Text: fmt.Sprintf("shape: (%d, %d)", rows, len(d.Columns)), From: 0})
		}
	} else if types == nil || len(body) == 0 {
		middle = nil
	}
	boxed := *d
	boxed.Lines = slices.Concat(top, header, types, middle, body, bottom)
	return &boxed
}

// border returns the table's first border that one of the pens drew, or else a new one in the first pen.
func (d *Draft) border(pens ...pen) []DraftLine {
	for i := range d.origin.Lines {
		for _, p := range pens {
			if l := &d.origin.Lines[i]; l.Role == Border && !l.Opaque && strings.HasPrefix(l.Text, p.left+p.fill) {
				return []DraftLine{{Role: Border, Text: l.Comment(), From: i}}
			}
		}
	}
	return []DraftLine{{Role: Border, From: -1, pen: pens[0]}}
}

// Vertical reports whether the table gives each row a record of its own, as show(vertical=True) does.
func (t *Table) Vertical() bool { return t.family == vertical }

// Records returns the lines of a vertical table in this one's style that holds the given rows.
func (t *Table) Records(names []string, rows [][]string) ([]Rendered, error) {
	if len(rows) == 0 {
		return nil, errors.New("a vertical table cannot show a result that has no rows")
	}
	nameWidth, valueWidth := vertical.minWidth, vertical.minWidth
	for column, name := range names {
		nameWidth = max(nameWidth, sparkWidth.of(name))
		for _, row := range rows {
			valueWidth = max(valueWidth, sparkWidth.of(row[column]))
		}
	}
	style, _, _ := t.measureVertical(sparkWidth)
	indent := t.Lines[1].Text[:t.Lines[1].Cells[0].Start]
	pad := func(text string, width int) string { return text + strings.Repeat(" ", width-sparkWidth.of(text)+1) }
	var lines []Rendered
	add := func(text string) {
		from := len(lines)
		if from >= len(t.Lines) || t.Lines[from].Role == Footer {
			from = -1
		}
		lines = append(lines, Rendered{text, from})
	}
	for r, row := range rows {
		title := fmt.Sprint(recordMark, r)
		add(title + strings.Repeat("-", max(nameWidth+valueWidth+5-len(title), 0)))
		for column, name := range names {
			field := indent + pad(name, nameWidth) + "| " + pad(row[column], valueWidth)
			if !style.paddedValues {
				field = strings.TrimRight(field, " ")
			}
			add(field)
		}
	}
	return lines, nil
}
