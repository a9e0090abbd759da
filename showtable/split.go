package showtable

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"
)

// nextBar returns the offset and the length of the first bar at or after from, or -1.
func nextBar(text string, from int, bars string) (at, size int) {
	if len(bars) == 1 {
		at = strings.IndexByte(text[from:], bars[0])
	} else {
		at = strings.IndexAny(text[from:], bars)
	}
	if at < 0 {
		return -1, 0
	}
	_, size = utf8.DecodeRuneInString(text[from+at:])
	return from + at, size
}

func newCell(text string, slotStart, slotEnd int) Cell {
	start, end := trimPadding(text, slotStart, slotEnd)
	if start == end {
		start, end = slotStart, slotStart
	}
	return Cell{text[start:end], start, end, slotStart, slotEnd}
}

// splitOnBars appends the line's cells to store, which several lines share.
// That and the search for one byte in nextBar save a tenth of the work of aligning a long table.
func (l *Line) splitOnBars(bars string, store []Cell) []Cell {
	first := len(store)
	_, l.end = utf8.DecodeRuneInString(l.Text)
	text, closer := l.Text, -1
	if text[0] == '[' {
		closer = typeRowEnd(text)
		if closer >= 0 {
			text = text[:closer]
		}
	}
	for {
		at, size := nextBar(text, l.end, bars)
		if at < 0 {
			break
		}
		store = append(store, newCell(text, l.end, at))
		l.end = at + size
	}
	if closer >= 0 {
		store = append(store, newCell(text, l.end, closer))
		l.end = closer + 1
	}
	l.Cells = store[first:len(store):len(store)]
	return store
}

// typeRowEnd returns the offset of the bracket that closes a type row, or -1 if a bar does.
func typeRowEnd(text string) int {
	depth := 0
	for i := range len(text) {
		switch text[i] {
		case '[':
			depth++
		case ']':
			depth--
			if depth == 0 {
				return i
			}
		}
	}
	return -1
}

// splitAt splits the line at the bars that stand at the given widths, if it has
// them all. Other bars are then text.
func (l *Line) splitAt(widths []int, bars string, rule widthRule) (Line, bool) {
	split := *l
	split.Cells = nil
	_, split.end = utf8.DecodeRuneInString(l.Text)
	for _, want := range widths {
		// Widths add up from bar to bar, so that a line full of bars takes linear time.
		for from, width := split.end, 0; ; {
			at, size := nextBar(l.Text, from, bars)
			if at < 0 {
				return split, false
			}
			piece := newCell(l.Text, from, at)
			width += l.slotWidth(&piece, rule)
			if width > want {
				return split, false
			}
			from = at + size
			if width == want {
				split.Cells = append(split.Cells, newCell(l.Text, split.end, at))
				split.end = from
				break
			}
			width++
		}
	}
	return split, !isExtraCell(split.Comment(), bars)
}

// isExtraCell tells one cell too many from a comment that holds a bar.
func isExtraCell(rest, bars string) bool {
	rest = Trim(rest)
	last, _ := utf8.DecodeLastRuneInString(rest)
	if rest == "" || !strings.ContainsRune(bars, last) {
		return false
	}
	return !strings.HasPrefix(rest, "#") && !strings.HasPrefix(rest, "//") && !strings.HasPrefix(rest, "-- ")
}

func (l *Line) holdsCells() bool {
	return l.Role == Header || l.Role == Types || l.Role == Row || l.Role == Subheader
}

func (l *Line) widths(rule widthRule) []int {
	widths := make([]int, len(l.Cells))
	for i := range l.Cells {
		widths[i] = l.slotWidth(&l.Cells[i], rule)
	}
	return widths
}

// split gives every line its cells, settles the number of columns, and marks the lines that differ.
func (t *Table) split() {
	bars := t.family.bars
	size := 0
	for i := range t.Lines {
		if l := &t.Lines[i]; l.holdsCells() {
			size += strings.Count(l.Text, bars[:1]) - 1
		}
	}
	store := make([]Cell, 0, max(size+2, 0)) // a type row has two bars fewer
	even := true
	t.columns = -1
	for i := range t.Lines {
		l := &t.Lines[i]
		if l.holdsCells() {
			store = l.splitOnBars(bars, store)
			if t.markdown {
				l.joinEscapedBars()
			}
		} else if len(l.Cells) == 0 {
			continue
		}
		if t.columns < 0 {
			t.columns = len(l.Cells)
		}
		even = even && len(l.Cells) == t.columns
	}
	if even && t.columns > 0 {
		return
	}
	t.splitByBorders()
	t.columns = t.commonCount()
	for i := range t.Lines {
		l := &t.Lines[i]
		l.Broken = l.holdsCells() && (len(l.Cells) != t.columns || len(l.Cells) == 0)
	}
}

// splitByBorders splits lines that have too many bars at the joints of a border that they line up with.
func (t *Table) splitByBorders() {
	const mostShapes = 4
	var shapes [][]int
	for i := range t.Lines {
		if l := &t.Lines[i]; l.Role == Border && len(l.Cells) > 0 && len(shapes) < mostShapes {
			widths := l.widths(runeWidth)
			if !slices.ContainsFunc(shapes, func(s []int) bool { return slices.Equal(s, widths) }) {
				shapes = append(shapes, widths)
			}
		}
	}
	bordered := len(shapes) > 0
	if header := t.Find(Header); !bordered && header >= 0 {
		shapes = append(shapes, t.Lines[header].widths(t.family.rule))
	} else if header >= 0 && !t.Lines[header].Opaque {
		// A border that is a column behind the header would fit a short row only by chance.
		shapes = slices.DeleteFunc(shapes, func(shape []int) bool { return t.isBehind(shape, &t.Lines[header]) })
	}
	// See joinsPadding.
	mayBeRagged := slices.ContainsFunc(t.Lines, func(l Line) bool { return slices.ContainsFunc(l.Cells, startsWithMark) })
	for i := range t.Lines {
		l := &t.Lines[i]
		for _, shape := range shapes {
			if !l.holdsCells() || l.Text[0] == '[' || len(l.Cells) <= len(shape) || len(shape) == 0 {
				continue
			}
			t.splitByShape(l, shape, bordered, mayBeRagged)
		}
	}
}

func (t *Table) splitByShape(l *Line, shape []int, bordered, mayBeRagged bool) {
	for rule := range widthRules {
		// Only a border says that a bar is inside a cell; a header can say that one is in the comment.
		split, ok := l.splitAt(shape, t.family.bars, rule)
		if ok && (bordered || split.end <= l.Cells[len(shape)].SlotStart) {
			*l = split
		}
		if ok {
			return
		}
		if l.ascii {
			break
		}
	}
	if !bordered {
		return
	}
	var ways [][]Cell
	if !isCertain(l.Text) {
		ways = l.uncertainSplits(shape)
	}
	if len(ways) == 1 {
		l.Cells = ways[0]
	} else if !t.Fixture && (len(ways) > 1 || mayBeRagged) {
		l.Opaque = true
	}
}

// uncertainSplits returns up to two ways to join a line's cells into columns of
// the given widths, as an engine that sets a space beside each bar could have printed them.
func (l *Line) uncertainSplits(widths []int) (ways [][]Cell) {
	const mostInnerBars = 8
	if len(l.Cells)-len(widths) > mostInnerBars {
		return nil
	}
	hopeless := map[[2]int]bool{}
	var try func(joined, rest []Cell)
	try = func(joined, rest []Cell) {
		column, before := len(joined), len(ways)
		if column == len(widths) || hopeless[[2]int{column, len(rest)}] {
			if column == len(widths) && len(rest) == 0 {
				ways = append(ways, slices.Clone(joined))
			}
			return
		}
		for last := 0; last <= len(rest)-(len(widths)-column) && len(ways) < 2; last++ {
			cell := newCell(l.Text, rest[0].SlotStart, rest[last].SlotEnd)
			left, right := l.padding(&cell)
			if (left > 0 || cell.Text == "") && right > 0 && l.canSpan(&cell, widths[column]) {
				try(append(joined, cell), rest[last+1:])
			}
		}
		hopeless[[2]int{column, len(rest)}] = len(ways) == before
	}
	try(nil, l.Cells)
	return ways
}

// isBehind reports whether the header and the type row agree on more columns than a border has.
func (t *Table) isBehind(shape []int, header *Line) bool {
	types := t.Find(Types)
	return len(header.Cells) > len(shape) && types >= 0 && len(t.Lines[types].Cells) == len(header.Cells)
}

// commonCount returns the number of columns that the table is meant to have.
// Borders are the last thing typed, so they decide only with a line's support:
// the header's in a fixture, and any line's in what an engine printed.
func (t *Table) commonCount() int {
	votes := map[int]int{}
	best, border := 0, 0
	for i := range t.Lines {
		l := &t.Lines[i]
		count := len(l.Cells)
		switch {
		case count == 0 || l.Opaque:
		case l.Role == Border:
			border = cmp.Or(border, count)
		case count == border && (l.Role == Header || !t.Fixture):
			return count
		default:
			votes[count]++
			if votes[count] > votes[best] || votes[count] == votes[best] && count == border {
				best = count
			}
		}
	}
	if header := t.Find(Header); best == 0 && border == 0 && header >= 0 {
		return len(t.Lines[header].Cells)
	}
	return cmp.Or(best, border)
}
