package compare

import (
	"slices"
	"strings"

	"showtable/showtable"
)

// Widen returns the insertions that make each column of a table at least as wide as the
// column of the same name in another. With both tables widened, a diff of their texts
// shows only the cells that differ.
func Widen(t, other *showtable.Table) []showtable.Edit {
	widths, wanted := slotWidths(t), slotWidths(other)
	if widths == nil || wanted == nil {
		return nil
	}
	growth := make([]int, len(widths))
	total := 0
	_, rightAligned := styleOf(t)
	_, otherRightAligned := styleOf(other)
	names := slices.Clone(other.Names())
	for c, name := range t.Names() {
		if at := slices.Index(names, name); at >= 0 {
			growth[c] = max(wanted[at]-widths[c], 0)
			total += growth[c]
			// Where every value fills its column, only the other side shows how it is aligned.
			rightAligned[c] = rightAligned[c] || otherRightAligned[at]
			names[at] = "\n" // No column has this name, so a second with the first's name finds its own.
		}
	}
	var edits []showtable.Edit
	for i := range t.Lines {
		line := &t.Lines[i]
		if !onGrid(t, i) {
			if line.Role == showtable.Border && !line.Opaque {
				for _, insert := range lengthen(line, total) {
					edits = append(edits, showtable.Edit{Line: i, Start: insert.At, End: insert.At, Text: insert.Text})
				}
			}
			continue
		}
		for c, cell := range line.Cells {
			if growth[c] == 0 {
				continue
			}
			at, fill := cell.SlotEnd, " "
			if line.Role == showtable.Border {
				fill = fillOf(line)
			} else if rightAligned[c] {
				at = cell.SlotStart
			}
			edits = append(edits, showtable.Edit{Line: i, Start: at, End: at, Text: strings.Repeat(fill, growth[c])})
		}
	}
	return edits
}

// slotWidths returns the distance between the header's bars, or nil if the table has no grid.
func slotWidths(t *showtable.Table) (widths []int) {
	header := t.Find(showtable.Header)
	if header < 0 || !onGrid(t, header) {
		return nil
	}
	line := &t.Lines[header]
	for _, cell := range line.Cells {
		widths = append(widths, showtable.Width(line.Text[cell.SlotStart:cell.SlotEnd]))
	}
	return widths
}
