package compare

import (
	"cmp"
	"slices"

	"showtable/showtable"
)

const (
	maxPanels = 4
	// markWidth is that of "~ |".
	markWidth = 3
	// folded is the index of a column that stands for several.
	folded = -1
	// keySample is how many rows are looked at to find a column that tells them apart.
	keySample = 200
)

// A panel is the columns of one printed table. A diff has several if the differing columns do not fit in one.
type panel []panelColumn

type panelColumn struct{ index, width int }

func (p panel) has(index int) bool {
	return slices.ContainsFunc(p, func(c panelColumn) bool { return c.index == index })
}

func (p panel) width() int {
	width := markWidth
	for _, column := range p {
		width += column.width + 1
	}
	return width
}

// panels fits the columns to the terminal. It first leaves out equal columns, then
// puts actual values under the expected ones, and last divides the columns among panels.
func (s *sheet) panels() []panel {
	var all, differing, equal []int
	for c := range s.diff.Columns {
		all = append(all, c)
		if s.differs[c] {
			differing = append(differing, c)
		} else {
			equal = append(equal, c)
		}
	}
	widths := s.widths(sheetCell.width)
	fits := func(columns ...[]int) bool { return newPanel(slices.Concat(columns...), widths).width() <= s.Width }
	if s.Width == 0 || fits(all) {
		return []panel{newPanel(all, widths)}
	}

	var key []int
	if equal != nil {
		key = []int{s.keyColumn(equal)}
		widths[key[0]] = min(widths[key[0]], s.Width/3)
	}
	if !fits(key, differing) {
		stacked := s.widths(sheetCell.stackedWidth)
		for _, c := range differing {
			widths[c] = stacked[c]
			widths[c] -= max(newPanel(append([]int{c}, key...), widths).width()-s.Width, 0)
		}
	}
	groups := [][]int{key}
	for _, c := range differing {
		if !fits(groups[len(groups)-1], []int{c}) {
			if len(groups) == maxPanels {
				break
			}
			groups = append(groups, slices.Clone(key))
		}
		groups[len(groups)-1] = append(groups[len(groups)-1], c)
	}
	for _, c := range equal {
		if len(groups) == 1 && c != key[0] && fits(groups[0], []int{c}) {
			groups[0] = append(groups[0], c)
		}
	}

	panels := make([]panel, len(groups))
	for i, group := range groups {
		panels[i] = newPanel(group, widths)
	}
	return panels
}

// newPanel puts some columns in order, with a fold for each run of the others.
func newPanel(columns, widths []int) panel {
	var p panel
	next := 0
	for _, c := range slices.Sorted(slices.Values(columns)) {
		if c > next {
			p = append(p, panelColumn{folded, 1})
		}
		p = append(p, panelColumn{c, widths[c]})
		next = c + 1
	}
	if next < len(widths) {
		p = append(p, panelColumn{folded, 1})
	}
	return p
}

func (s *sheet) widths(measure func(sheetCell) int) []int {
	const least = 3
	widths := make([]int, len(s.diff.Columns))
	for _, line := range append([]sheetLine{s.header}, s.lines...) {
		for c, cell := range line.cells {
			widths[c] = max(widths[c], measure(cell), least)
		}
	}
	return widths
}

// keyColumn returns the first of the candidates that best tells the rows apart.
func (s *sheet) keyColumn(candidates []int) int {
	distinct := make([]int, len(s.diff.Columns))
	for _, c := range candidates {
		column := s.diff.Columns[c]
		if column.Ignored {
			continue
		}
		seen := map[string]bool{}
		for _, row := range s.diff.Rows[:min(len(s.diff.Rows), keySample)] {
			if row.Extra() {
				seen[s.actualText(row, column)] = true
			} else {
				seen[s.expectedText(row, column)] = true
			}
		}
		distinct[c] = len(seen)
	}
	return slices.MaxFunc(candidates, func(a, b int) int { return cmp.Compare(distinct[a], distinct[b]) })
}

func (c sheetCell) inOneLine() []Piece {
	if c.actual == nil {
		return c.text
	}
	return slices.Concat(c.text, []Piece{{Text: " " + arrow + " "}}, c.actual)
}

func (c sheetCell) width() int { return widthOf(c.inOneLine()) }

// stackedWidth is the width with the actual value under the expected one, after an arrow.
func (c sheetCell) stackedWidth() int {
	if c.actual == nil {
		return c.width()
	}
	return 2 + max(widthOf(c.text), widthOf(c.actual))
}

// wrap returns the lines that a cell takes in a column.
func (c sheetCell) wrap(width int) [][]Piece {
	switch {
	case c.width() <= width:
		return [][]Piece{c.inOneLine()}
	case c.actual == nil:
		return wrap(c.text, width, "", "")
	}
	return append(wrap(c.text, width, "  ", "  "), wrap(c.actual, width, arrow+" ", "  ")...)
}

// wrap breaks pieces into lines, of which the first and the others each have a lead.
func wrap(pieces []Piece, width int, first, others string) [][]Piece {
	var lines [][]Piece
	line := []Piece{{Text: first}}
	room := width - showtable.Width(first)
	for _, piece := range pieces {
		for {
			end := fitting(piece.Text, room)
			if end == 0 && len(line) == 1 {
				end = characterSize(piece.Text) // Even a character that is wider than the column must go somewhere.
			}
			line = append(line, Piece{piece.Text[:end], piece.Style})
			room -= showtable.Width(piece.Text[:end])
			piece.Text = piece.Text[end:]
			if piece.Text == "" {
				break
			}
			lines = append(lines, line)
			line = []Piece{{Text: others}}
			room = width - showtable.Width(others)
		}
	}
	return append(lines, line)
}
