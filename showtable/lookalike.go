package showtable

import (
	"slices"
	"strings"
)

// isLookalike reports whether lines that have a table's outline are a drawing.
func (t *Table) isLookalike(doctest bool) bool {
	var shape []int
	for i := range t.Lines {
		l := &t.Lines[i]
		if l.holdsCells() && slices.ContainsFunc(l.Cells, isDimension) {
			return true
		}
		if l.Role != Border || len(l.Cells) == 0 {
			continue
		}
		if isDrawing(l.Comment()) {
			return true
		}
		widths := l.widths(runeWidth)
		if shape == nil {
			shape = widths
		} else if len(widths) != len(shape) && sum(widths)+len(widths) == sum(shape)+len(shape) {
			return true // cells merged under one border and not under another
		}
	}
	// Old versions of Hive's Beeline end each border with a column of two dashes that no row has.
	if len(shape) == t.columns+1 && shape[t.columns] == 2 {
		return true
	}
	return shape != nil && (!doctest && isBitLayout(shape) || t.hasMergedCells(shape))
}

// isDrawing reports whether the text beside a border is more of a picture.
func isDrawing(beside string) bool {
	beside = Trim(beside)
	return strings.ContainsAny(beside, "|│─┌┐└┘") || strings.HasPrefix(beside, "+") && len(beside) > 1 ||
		strings.HasPrefix(beside, "-") && !strings.HasPrefix(beside, "-- ") && !strings.HasPrefix(beside, "-->")
}

// isDimension reports whether a cell is an arrow that measures a field from bar to bar, as in |<- 4 bytes ->|.
func isDimension(c Cell) bool {
	return strings.HasPrefix(c.Text, "<-") && strings.HasSuffix(c.Text, "->") && c.Start == c.SlotStart && c.End == c.SlotEnd && strings.Contains(c.Text, " ")
}

// isBitLayout reports whether most columns are narrower than any engine prints them.
func isBitLayout(shape []int) bool {
	narrow := 0
	for _, width := range shape {
		if width < 3 {
			narrow++
		}
	}
	return narrow*2 > len(shape)
}

// hasMergedCells reports whether a line with too few cells fills the frame or
// is a mere stroke, or most lines ignore its joints.
func (t *Table) hasMergedCells(shape []int) bool {
	joints := make([]int, len(shape))
	at := 0
	for i, width := range shape {
		at += width + 1
		joints[i] = at
	}
	lines, odd := 0, 0
	for i := range t.Lines {
		l := &t.Lines[i]
		if !l.holdsCells() || l.Opaque {
			continue
		}
		lines++
		if len(l.Cells) == len(shape) {
			continue
		} else if Trim(l.Text) == "|" && len(shape) == 1 {
			return true // a line that joins two boxes
		}
		at, onJoints := 0, true
		for _, width := range l.widths(t.family.rule) {
			at += width + 1
			_, found := slices.BinarySearch(joints, at)
			onJoints = onJoints && found
		}
		if at == joints[len(joints)-1] {
			if onJoints {
				return true
			}
			odd++
		}
	}
	return odd*2 > lines
}

func sum(values []int) int {
	total := 0
	for _, v := range values {
		total += v
	}
	return total
}
