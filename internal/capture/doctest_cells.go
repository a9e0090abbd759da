package capture

import (
	"slices"
	"strings"
	"unicode/utf8"

	"showtable/showtable"
)

var bars, joints = showtable.Bars(), showtable.Joints()

// A slotted is a line that is cut at its bars, or at its joints if it is a
// border. Unlike a table's cells, its slots survive any wildcard.
type slotted struct {
	text   string
	border bool
	// slots has one more than separators: the first is before them all.
	slots, separators []string
}

func slotsOf(lines []string) []*slotted {
	all := make([]*slotted, len(lines))
	for i, text := range lines {
		first, _ := utf8.DecodeRuneInString(text)
		l := &slotted{text: text, border: strings.ContainsRune(joints, first)}
		separators, start := bars, 0
		if l.border {
			separators = joints
		}
		for at, r := range text {
			if strings.ContainsRune(separators, r) {
				l.slots = append(l.slots, text[start:at])
				l.separators = append(l.separators, string(r))
				start = at + utf8.RuneLen(r)
			}
		}
		l.slots = append(l.slots, text[start:])
		all[i] = l
	}
	return all
}

// spanned returns the line with some slots joined to one, as a wildcard may span them.
func (l *slotted) spanned(first, more int) *slotted {
	var joined strings.Builder
	for i := first; i < first+more; i++ {
		joined.WriteString(l.slots[i] + l.separators[i])
	}
	joined.WriteString(l.slots[first+more])
	return &slotted{
		text:       l.text,
		slots:      slices.Concat(l.slots[:first], []string{joined.String()}, l.slots[first+more+1:]),
		separators: slices.Concat(l.separators[:first], l.separators[first+more:]),
	}
}

// A cellMerger puts the cells of an expected line, where they still match, into an actual one.
type cellMerger struct {
	checker
	// oldFrame and newFrame are the slots of the top borders.
	oldFrame, newFrame []string
	// columns has the index in oldFrame of each of newFrame, or -1. It is nil if the headers do not say.
	columns []int
	// right is set if the actual table pads its cells only on the left.
	right bool
}

func newCellMerger(c checker, old, actual []*slotted) *cellMerger {
	m := &cellMerger{checker: c, right: true}
	var oldNames, newNames []string
	m.oldFrame, oldNames = headOf(old)
	m.newFrame, newNames = headOf(actual)
	for _, l := range actual {
		if slices.ContainsFunc(l.slots, func(slot string) bool { return strings.HasSuffix(slot, " ") }) {
			m.right = false
		}
	}
	// With as many columns as before, each is in its place, renamed or not.
	if len(oldNames) != len(m.oldFrame) || len(newNames) != len(m.newFrame) || len(oldNames) == len(newNames) {
		return m
	}
	if len(oldNames) > 0 && c.hasWildcard(oldNames[len(oldNames)-1]) {
		return m // The header is cut short.
	}
	m.columns = slices.Repeat([]int{-1}, len(newNames))
	for _, pair := range alignLines(oldNames, newNames, m.sameCell) {
		m.columns[pair[1]] = pair[0]
	}
	return m
}

// headOf returns the slots of a table's top border and of the line under it.
func headOf(lines []*slotted) (frame, names []string) {
	top := slices.IndexFunc(lines, func(l *slotted) bool { return l.border })
	if top < 0 || top+1 == len(lines) {
		return nil, nil
	}
	return lines[top].slots, lines[top+1].slots
}

func (m *cellMerger) sameCell(want, got string) bool {
	return m.matches(strings.Trim(want, " "), strings.Trim(got, " "))
}

// sameFrame reports whether every column is as wide as it was, as far as the expected border says.
func (m *cellMerger) sameFrame() bool {
	return m.matches(strings.Join(m.oldFrame, "+"), strings.Join(m.newFrame, "+"))
}

// growth returns by how much a column has become wider.
func (m *cellMerger) growth(old, actual int) int {
	if old >= len(m.oldFrame) || actual >= len(m.newFrame) || m.hasWildcard(m.oldFrame[old]) {
		return 0
	}
	return utf8.RuneCountInString(m.newFrame[actual]) - utf8.RuneCountInString(m.oldFrame[old])
}

// pair returns the actual line's slots, and the index of each in the old line or -1.
func (m *cellMerger) pair(old, actual *slotted) (*slotted, []int) {
	if m.columns != nil && len(old.slots) == len(m.oldFrame) && len(actual.slots) == len(m.newFrame) {
		return actual, m.columns
	}
	for last := len(old.slots) - 1; last >= 0 && len(old.slots) < len(actual.slots); last-- {
		if m.hasWildcard(old.slots[last]) {
			actual = actual.spanned(last, len(actual.slots)-len(old.slots))
		}
	}
	places := slices.Repeat([]int{-1}, len(actual.slots))
	if len(old.slots) == len(actual.slots) {
		for i := range places {
			places[i] = i
		}
	}
	return actual, places
}

// likeness counts the cells that two lines have in common, and those that they could have.
func (m *cellMerger) likeness(old, actual *slotted) (same, all int) {
	actual, places := m.pair(old, actual)
	for j, i := range places {
		if i < 0 || old.slots[i] == "" && actual.slots[j] == "" {
			continue
		}
		all++
		if m.sameCell(old.slots[i], actual.slots[j]) {
			same++
		}
	}
	return same, all
}

// merge returns the actual line, with what can stay of the old one.
func (m *cellMerger) merge(old, actual *slotted) string {
	stands := m.passes(old.text, actual.text)
	if stands && m.sameFrame() {
		return old.text
	}
	actual, places := m.pair(old, actual)
	if stands && slices.Max(places) < 0 {
		return old.text
	}
	var out strings.Builder
	for j, slot := range actual.slots {
		if i := places[j]; i >= 0 {
			slot = m.mergeSlot(old.slots[i], slot, i, j)
		}
		out.WriteString(slot)
		if j < len(actual.separators) {
			out.WriteString(actual.separators[j])
		}
	}
	return out.String()
}

func (m *cellMerger) mergeSlot(old, actual string, oldColumn, column int) string {
	growth := m.growth(oldColumn, column)
	if growth != 0 && !m.hasWildcard(old) || m.isCut(old, actual, oldColumn) {
		return actual
	}
	options := []string{old}
	if growth != 0 {
		// A wildcard that filled its column goes on filling it.
		fitted := repadded(old, growth, m.right || padding(actual, strings.TrimLeft) > padding(actual, strings.TrimRight))
		options = append(options, fitted...)
		if utf8.RuneCountInString(old) == utf8.RuneCountInString(m.oldFrame[oldColumn]) {
			options = append(fitted, old)
		}
	}
	if cell := strings.Trim(old, " "); m.hasWildcard(old) && m.sameCell(old, actual) {
		options = append(options, actual[:padding(actual, strings.TrimLeft)]+cell+actual[len(strings.TrimRight(actual, " ")):])
	}
	for _, option := range options {
		if m.matches(option, actual) {
			return option
		}
	}
	return actual
}

func padding(slot string, trim func(s, cutset string) string) int {
	return len(slot) - len(trim(slot, " "))
}

// repadded returns the ways to make a slot wider or narrower, the likelier side first.
func repadded(slot string, growth int, onLeft bool) (options []string) {
	spaces := strings.Repeat(" ", max(growth, -growth))
	left, right := spaces+slot, slot+spaces
	if growth < 0 {
		left = strings.TrimPrefix(slot, spaces)
		right = strings.TrimSuffix(slot, spaces)
	}
	if !onLeft {
		left, right = right, left
	}
	return slices.DeleteFunc([]string{left, right}, func(option string) bool { return option == slot })
}

// isCut reports whether a cell's dots may be the engine's own, from a time when it cut the value:
// they end a cell that fills its column, and the value is longer. Unless ELLIPSIS is
// known to be on, only the whole value is then sure to pass.
func (m *cellMerger) isCut(old, actual string, column int) bool {
	width := utf8.RuneCountInString(old)
	return !m.Ellipsis && strings.Index(old, wildcard) == len(old)-len(wildcard) && width > len(wildcard) && old[0] != ' ' &&
		column < len(m.oldFrame) && width == utf8.RuneCountInString(m.oldFrame[column]) &&
		utf8.RuneCountInString(strings.Trim(actual, " ")) > width
}
