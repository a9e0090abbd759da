package capture

import (
	"slices"
	"strings"
	"unicode/utf8"

	"showtable/showtable"
)

// againstInterpolated compares a table as it read when the test ran. Its update has the code again.
func (c *Capture) againstInterpolated(t *showtable.Table) *comparison {
	filled, err := c.filled(t)
	if err != nil {
		return &comparison{Capture: c, err: err}
	}
	found := c.againstPlain(filled)
	if found.diff == nil {
		return found
	}
	cells := c.interpolatedCells(t, filled)
	plain := found.update
	found.update = func() ([]showtable.Rendered, error) {
		if c.Text != nil || filled.Vertical() {
			return c.restoreInText(plain, filled, cells)
		}
		u := newUpdate(c, filled, found.diff)
		u.layOut = func(d *showtable.Draft) ([]showtable.Rendered, error) { return c.restoreInDraft(d, cells) }
		return u.render()
	}
	return found
}

// An interpolatedCell is an Interpolation and its place.
type interpolatedCell struct {
	Interpolation
	line, column int
	role         showtable.Role
	// room is how wide a value can be without moving the cell's bar from under the border's joint.
	room int
}

func (c *Capture) interpolatedCells(t, filled *showtable.Table) (cells []interpolatedCell) {
	codes := map[string]bool{}
	for _, each := range c.Interpolations {
		codes[each.Code] = true
	}
	var frame []showtable.Cell
	if border := filled.Find(showtable.Border); border >= 0 {
		frame = filled.Lines[border].Cells
	}
	for i, line := range t.Lines {
		for column, cell := range line.Cells {
			if !codes[cell.Text] || len(filled.Lines[i].Cells) != len(line.Cells) {
				continue
			}
			found := interpolatedCell{interpolationAt(line, filled.Lines[i], column), i, column, line.Role, len(cell.Text)}
			if column < len(frame) {
				padding := cell.SlotEnd - cell.SlotStart - len(cell.Text)
				found.room = max(utf8.RuneCountInString(frame[column].Text)-padding, 1)
			}
			cells = append(cells, found)
		}
	}
	return cells
}

// move returns where the interpolated cells are among new lines, or an error if one has changed.
// Columns has each new column's old index. A row that the diff took for a new one gets its origin back.
func move(cells []interpolatedCell, lines []showtable.DraftLine, columns []int) (moved []interpolatedCell, err error) {
	for len(cells) > 0 {
		count := 1
		for count < len(cells) && cells[count].line == cells[0].line {
			count++
		}
		own := cells[:count]
		cells = cells[count:]
		changedIn := func(line showtable.DraftLine) int {
			return slices.IndexFunc(own, func(cell interpolatedCell) bool {
				column := slices.Index(columns, cell.column)
				return column < 0 || column >= len(line.Cells) || line.Cells[column] != showtable.Trim(cell.Text)
			})
		}
		at := slices.IndexFunc(lines, func(line showtable.DraftLine) bool { return line.From == own[0].line })
		if at < 0 {
			at = slices.IndexFunc(lines, func(line showtable.DraftLine) bool {
				return line.From < 0 && line.Role == own[0].role && changedIn(line) < 0
			})
		}
		if at < 0 {
			return nil, errDiffers(own[0].Code)
		}
		if changed := changedIn(lines[at]); changed >= 0 {
			return nil, errDiffers(own[changed].Code)
		}
		lines[at].From = own[0].line
		for _, cell := range own {
			cell.line = at
			cell.column = slices.Index(columns, cell.column)
			moved = append(moved, cell)
		}
	}
	return moved, nil
}

// restoreInDraft lays a fixture out with a stand-in for each interpolated cell, so that one run's long value widens no column.
func (c *Capture) restoreInDraft(d *showtable.Draft, cells []interpolatedCell) ([]showtable.Rendered, error) {
	moved, err := move(cells, d.Lines, d.Columns)
	if err != nil {
		return nil, err
	}
	for i, cell := range moved {
		moved[i].Text = strings.Repeat("x", cell.room)
		d.Lines[cell.line].Cells[cell.column] = moved[i].Text
	}
	lines, err := d.Render()
	if err != nil {
		return nil, err
	}
	// A box may have got more lines than its draft has.
	for i, cell := range moved {
		moved[i].line = slices.IndexFunc(lines, func(line showtable.Rendered) bool { return line.From == d.Lines[cell.line].From })
	}
	return withCode(lines, c.parse(textsOf(lines)), moved)
}

// restoreInText puts the code into lines whose layout is given.
func (c *Capture) restoreInText(update func() ([]showtable.Rendered, error), old *showtable.Table, cells []interpolatedCell) ([]showtable.Rendered, error) {
	lines, err := update()
	if err != nil || cells == nil {
		return lines, err
	}
	t := c.parse(textsOf(lines))
	if t == nil || len(t.Lines) != len(lines) {
		return nil, errDiffers(cells[0].Code)
	}
	content := make([]showtable.DraftLine, len(lines))
	for i, line := range t.Lines {
		content[i] = showtable.DraftLine{Role: line.Role, From: lines[i].From}
		for _, cell := range line.Cells {
			content[i].Cells = append(content[i].Cells, cell.Text)
		}
	}
	columns := []int{0, 1} // A vertical table's lines have a name and a value.
	if !t.Vertical() {
		columns = nil
		for _, name := range t.Names() {
			columns = append(columns, slices.Index(old.Names(), name))
		}
	}
	moved, err := move(cells, content, columns)
	if err != nil {
		return nil, err
	}
	for i := range lines {
		lines[i].From = content[i].From
	}
	return withCode(lines, t, moved)
}

// withCode replaces each cell's text by its code. The table is the lines, parsed.
func withCode(lines []showtable.Rendered, t *showtable.Table, cells []interpolatedCell) ([]showtable.Rendered, error) {
	// From right to left, so that the offsets of a line's other cells hold.
	slices.SortFunc(cells, func(a, b interpolatedCell) int { return b.column - a.column })
	for _, cell := range cells {
		if t == nil || len(t.Lines) != len(lines) || cell.line < 0 || cell.column >= len(t.Lines[cell.line].Cells) {
			return nil, errDiffers(cell.Code)
		}
		slot, text := t.Lines[cell.line].Cells[cell.column], lines[cell.line].Text
		before, after, found := strings.Cut(text[slot.SlotStart:slot.SlotEnd], cell.Text)
		if !found {
			return nil, errDiffers(cell.Code)
		}
		lines[cell.line].Text = text[:slot.SlotStart] + before + cell.Code + after + text[slot.SlotEnd:]
	}
	return lines, nil
}
