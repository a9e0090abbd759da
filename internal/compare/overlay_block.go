package compare

import (
	"slices"
	"strings"

	"showtable/internal/plural"
	"showtable/internal/terminal"
	"showtable/showtable"
)

// No editor lets us insert lines, so extra rows are drawn as a small table beside the lines near their place.
const (
	blockRows = 5
	// previewRows is for a literal with no table yet, where the block is all there is to see.
	previewRows = 100
	// Gaps within this many lines share a block.
	blockReach     = blockRows + 3
	blockCellWidth = 32
	blockMargin    = 3
)

// Len returns the number of lines that may have something drawn on them.
func (o *Overlay) Len() int {
	n := 0
	if o.table != nil {
		n = len(o.table.Lines)
	}
	for line := range o.beside {
		n = max(n, line+1)
	}
	return n
}

func (o *Overlay) placeBlocks() {
	if o.table == nil {
		o.placeBlock(slices.Concat(rowsOf(o.Gaps())...), previewRows, 0, 0)
		return
	}
	free := 0
	for gaps := o.Gaps(); len(gaps) > 0; {
		n := 1
		for n < len(gaps) && gaps[n].Before <= gaps[0].Before+blockReach {
			n++
		}
		free = o.placeBlock(slices.Concat(rowsOf(gaps[:n])...), blockRows, free, gaps[0].Before)
		gaps = gaps[n:]
	}
}

func rowsOf(gaps []Gap) (rows [][]int) {
	for _, gap := range gaps {
		rows = append(rows, gap.Rows)
	}
	return rows
}

// placeBlock draws up to limit rows. The block starts no higher than the line free, and ends just
// before the line above if there is room for that. It returns the line after the block's last.
func (o *Overlay) placeBlock(rows []int, limit, free, above int) int {
	head := o.blockHead()
	if len(rows) == limit+1 {
		limit++ // The row takes no more room than a count of it.
	}
	height := len(head) + min(len(rows), limit+1)
	start := max(free, above-height)
	bottomless := o.canvas.Bottomless && o.canvas.Decorated
	if !bottomless && start+height > o.canvas.Room {
		start = max(free, o.canvas.Room-height)
		if start+height > o.canvas.Room {
			head = head[:1]
			height = o.canvas.Room - start
		}
		if len(rows) > height-len(head) {
			limit = min(limit, height-len(head)-1)
		}
	}
	if limit < 0 || len(head[0]) == 0 {
		return free
	}
	lines := o.blockLines(head, rows, limit)

	widths := make([]int, max(min(len(lines), o.canvas.Room-start), 0))
	indent := 0
	for i := range widths {
		widths[i] = o.drawnWidth(start + i)
		indent = max(indent, widths[i]+blockMargin)
	}
	for i, width := range widths {
		o.beside[start+i] = []Piece{{Text: spaces(indent - width)}, lines[i]}
	}
	if len(lines) > len(widths) {
		o.Below = append(o.Below, lines[len(widths):]...)
		o.Indent = max(o.Indent, indent)
	}
	return start + len(lines)
}

// drawnWidth returns the columns that a line takes with all that is drawn on it.
func (o *Overlay) drawnWidth(line int) int {
	d := o.drawLine(line)
	width := o.canvas.Width(line) + widthOf(d.Beside)
	for _, insert := range d.Inserts {
		width += showtable.Width(insert.Text) - insert.Back
	}
	return width
}

// blockHead returns the names, and for a literal with no table yet the types too.
func (o *Overlay) blockHead() [][]string {
	var names, types []string
	for _, column := range o.diff.Columns {
		if !column.Missing() {
			names = append(names, terminal.Safe(o.diff.name(column)))
			types = append(types, o.actualType(column))
		}
	}
	if o.table != nil || o.diff.options.Printed {
		return [][]string{names}
	}
	return [][]string{names, types}
}

func (o *Overlay) blockLines(head [][]string, rows []int, limit int) []Piece {
	cells := slices.Clone(head)
	for _, r := range rows[:min(len(rows), limit)] {
		cells = append(cells, o.actualCells(o.diff.Rows[r]))
	}
	widths := make([]int, len(head[0]))
	for _, texts := range cells {
		for c := range texts {
			texts[c] = clipEnd(texts[c], blockCellWidth)
			widths[c] = max(widths[c], showtable.Width(texts[c]))
		}
	}

	var lines []Piece
	for i, texts := range cells {
		var text strings.Builder
		for c, cell := range texts {
			text.WriteString("|" + cell + spaces(widths[c]-showtable.Width(cell)))
		}
		if i < len(head) {
			lines = append(lines, Piece{"  " + text.String() + "|", Remark})
		} else {
			lines = append(lines, Piece{"+ " + text.String() + "|", Actual})
		}
	}
	if len(rows) > limit {
		lines = append(lines, Piece{"  " + ellipsis + " " + plural.Of(len(rows)-limit, "more row"), Remark})
	}
	return lines
}
