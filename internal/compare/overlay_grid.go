package compare

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"showtable/internal/terminal"
	"showtable/showtable"
)

// onGrid reports whether a line has a cell, or a run of dashes, for each column.
func onGrid(t *showtable.Table, line int) bool { return len(t.Lines[line].Cells) == t.ColumnCount() }

// paddingOf counts the spaces on each side of a cell's text. All of a blank cell's are on the right.
func paddingOf(line *showtable.Line, cell int) (left, right int) {
	c := &line.Cells[cell]
	if c.Text == "" {
		return 0, utf8.RuneCountInString(line.Text[c.SlotStart:c.SlotEnd])
	}
	return utf8.RuneCountInString(line.Text[c.SlotStart:c.Start]), utf8.RuneCountInString(line.Text[c.End:c.SlotEnd])
}

// styleOf returns the spaces that a table keeps on both sides of every cell, and which columns lean to the right.
func styleOf(t *showtable.Table) (padding int, rightAligned []bool) {
	padding = 1
	lean := make([]int, t.ColumnCount())
	for i := range t.Lines {
		line := &t.Lines[i]
		if line.Role == showtable.Border || !onGrid(t, i) {
			continue
		}
		for cell := range line.Cells {
			if line.Cells[cell].Text != "" {
				left, right := paddingOf(line, cell)
				padding = min(padding, left, right)
				lean[cell] += cmp.Compare(left, right)
			}
		}
	}
	for _, votes := range lean {
		rightAligned = append(rightAligned, votes > 0)
	}
	return padding, rightAligned
}

// measure finds how much each column must grow, and the widths of the extra ones.
func (o *Overlay) measure() {
	padding, rightAligned := styleOf(o.table)
	o.padding = padding
	for _, right := range rightAligned {
		o.columns = append(o.columns, gridColumn{rightAligned: right})
	}
	o.extraWidths = map[int]int{}
	for line := range o.table.Lines {
		if !onGrid(o.table, line) {
			continue
		}
		for cell := range o.columns {
			if _, after := o.annotate(line, cell); after != nil {
				left, right := o.spare(line, cell)
				o.columns[cell].growth = max(o.columns[cell].growth, widthOf(after)-left-right)
			}
		}
		for _, columns := range o.extra {
			for _, c := range columns {
				o.extraWidths[c] = max(o.extraWidths[c], showtable.Width(o.extraText(line, c)), 1)
			}
		}
	}
}

// spare returns how much of a cell's padding may be drawn over.
func (o *Overlay) spare(line, cell int) (left, right int) {
	text := &o.table.Lines[line]
	c := &text.Cells[cell]
	if !o.canvas.Decorated || strings.Contains(text.Text[c.SlotStart:c.SlotEnd], "\t") {
		return 0, 0
	}
	left, right = paddingOf(text, cell)
	if c.Text == "" {
		return 0, max(right-2*o.padding, 0)
	}
	return left - o.padding, right - o.padding
}

// shift returns the padding to add on each side of a cell that has gained some columns of text.
// It is negative where the cell's own padding makes room.
func (o *Overlay) shift(line, cell, gained int) (before, behind int) {
	if o.columns == nil || !onGrid(o.table, line) || o.table.Lines[line].Role == showtable.Border {
		return 0, 0
	}
	column := o.columns[cell]
	change := column.growth - gained
	if change >= 0 && column.rightAligned {
		return change, 0
	}
	_, right := o.spare(line, cell)
	behind = max(change, -right)
	return change - behind, behind
}

// extraText returns what an extra column reads on a line.
func (o *Overlay) extraText(line, c int) string {
	column := o.diff.Columns[c]
	text := ""
	switch r := o.rowAt[line]; {
	case line == o.header && !o.canvas.Decorated:
		text = "+ " + terminal.Safe(o.diff.name(column))
	case line == o.header:
		text = terminal.Safe(o.diff.name(column))
	case line == o.types:
		text = o.actualType(column)
	case r >= 0 && !o.diff.Rows[r].Missing():
		text = o.actualText(o.diff.Rows[r], column)
	}
	return clipEnd(text, maxCellWidth)
}

// drawGrid lengthens a border, and draws the extra columns of any line.
func (o *Overlay) drawGrid(d *Drawing, line int) {
	text := &o.table.Lines[line]
	isBorder := text.Role == showtable.Border
	if !onGrid(o.table, line) {
		if isBorder && !text.Opaque {
			d.Inserts = append(d.Inserts, lengthen(text, o.totalGrowth())...)
		}
		return
	}
	for cell, c := range text.Cells {
		if growth := o.columns[cell].growth; isBorder && growth > 0 {
			d.Inserts = append(d.Inserts, Insert{At: c.SlotEnd, Piece: Piece{Text: strings.Repeat(fillOf(text), growth)}})
		}
	}
	for before, columns := range o.extra {
		if columns == nil {
			continue
		}
		cells := make([]string, len(columns))
		for i, c := range columns {
			cells[i] = o.extraCell(line, c)
		}
		// Inside the line's own ends, which may be corners or brackets.
		joint := jointOf(text)
		if before == 0 {
			first := Insert{At: text.Cells[0].SlotStart, Piece: Piece{strings.Join(cells, joint) + joint, Actual}}
			d.Inserts = append([]Insert{first}, d.Inserts...)
		} else {
			d.Inserts = append(d.Inserts, Insert{At: text.Cells[before-1].SlotEnd, Piece: Piece{joint + strings.Join(cells, joint), Actual}})
		}
	}
}

func (o *Overlay) extraCell(line, c int) string {
	if text := &o.table.Lines[line]; text.Role == showtable.Border {
		return strings.Repeat(fillOf(text), o.extraWidths[c]+2*o.padding)
	}
	text := o.extraText(line, c)
	return spaces(o.padding) + text + spaces(o.extraWidths[c]-showtable.Width(text)+o.padding)
}

func (o *Overlay) totalGrowth() (total int) {
	for _, column := range o.columns {
		total += column.growth
	}
	for _, width := range o.extraWidths {
		total += width + 2*o.padding + 1
	}
	return total
}

// lengthen grows a border that has no joints.
func lengthen(border *showtable.Line, columns int) []Insert {
	if columns == 0 {
		return nil
	}
	return []Insert{{At: characterSize(border.Text), Piece: Piece{Text: strings.Repeat(fillOf(border), columns)}}}
}

// fillOf returns the dash that a border is drawn with.
func fillOf(border *showtable.Line) string {
	rest := border.Text[characterSize(border.Text):]
	return rest[:characterSize(rest)]
}

var jointForEnd = strings.NewReplacer("[", "|", "┌", "┬", "╭", "┬", "┏", "┳", "├", "┼", "╞", "╪", "┡", "╇", "└", "┴", "╰", "┴")

// jointOf returns what a line has between two cells, or would have if it had two.
func jointOf(line *showtable.Line) string {
	if len(line.Cells) > 1 {
		return line.Text[line.Cells[0].SlotEnd:line.Cells[1].SlotStart]
	}
	return jointForEnd.Replace(line.Text[:line.Cells[0].SlotStart])
}
