package capture

import (
	"slices"
	"strings"

	"showtable/showtable"
)

// A change puts new lines in place of a run of old ones. Either may be none.
type change struct {
	from, to int
	lines    []showtable.Rendered
}

// maxUndone bounds the changes that are each tried against the whole table.
const maxUndone = 64

// fewestChanges returns lines with which a doctest passes, and that keep as
// much of the expected ones as that allows: wildcards, spacing and blank lines.
func (t *Text) fewestChanges(expected []string) []showtable.Rendered {
	printed := slices.Clone(t.Lines)
	if t.AnySpaces {
		for i, line := range printed {
			printed[i] = strings.ReplaceAll(line, "\t", " ")
		}
	}
	old, actual := slotsOf(expected), slotsOf(printed)
	changes := newCellMerger(t.checker, old, actual).changes(old, actual)
	if !t.matches(textsOf(linesOf(changes))) {
		return rendered(printed, -1)
	}
	// A line need not be added or removed if a wildcard or the flags cover it.
	tried := 0
	for i, c := range changes {
		if c.to-c.from == len(c.lines) || tried == maxUndone {
			continue
		}
		tried++
		changes[i].lines = rendered(expected[c.from:c.to], c.from)
		if !t.matches(textsOf(linesOf(changes))) {
			changes[i] = c
		}
	}
	return linesOf(changes)
}

func linesOf(changes []change) (lines []showtable.Rendered) {
	for _, c := range changes {
		lines = append(lines, c.lines...)
	}
	return lines
}

// rendered returns lines that are the old ones from an index on, or new ones if that is -1.
func rendered(texts []string, from int) []showtable.Rendered {
	lines := make([]showtable.Rendered, len(texts))
	for i, text := range texts {
		lines[i] = showtable.Rendered{Text: text, From: -1}
		if from >= 0 {
			lines[i].From = from + i
		}
	}
	return lines
}

// changes pairs the lines that have the same cells, and then those that are alike.
func (m *cellMerger) changes(old, actual []*slotted) []change {
	same := func(a, b *slotted) bool {
		if m.isElision(a) && a.text != b.text || a.border != b.border {
			return false
		}
		same, all := m.likeness(a, b)
		return a.border || all > 0 && same == all || m.passes(a.text, b.text)
	}
	alike := func(a, b *slotted) bool {
		same, all := m.likeness(a, b)
		return all > 0 && 2*same >= all
	}
	unpaired := func(from int, old, actual []*slotted) []change {
		return []change{{from, from + len(old), rendered(linesText(actual), -1)}}
	}
	return m.paired(0, old, actual, same, func(from int, old, actual []*slotted) []change {
		elision := slices.IndexFunc(old, m.isElision)
		switch {
		case elision >= 0 && len(actual) >= len(old):
			return m.around(elision, from, old, actual)
		case len(old) == len(actual):
			return m.inTurn(from, old, actual)
		}
		return m.paired(from, old, actual, alike, unpaired)
	})
}

// paired merges the lines that match, and hands the gaps between them on. From is the index of the first old one.
func (m *cellMerger) paired(from int, old, actual []*slotted, match func(a, b *slotted) bool, gap func(int, []*slotted, []*slotted) []change) (changes []change) {
	i, j := 0, 0
	for _, pair := range alignLines(old, actual, match) {
		changes = append(changes, gap(from+i, old[i:pair[0]], actual[j:pair[1]])...)
		i, j = pair[0]+1, pair[1]+1
		changes = append(changes, m.inTurn(from+pair[0], old[pair[0]:i], actual[pair[1]:j])...)
	}
	return append(changes, gap(from+i, old[i:], actual[j:])...)
}

// inTurn merges each old line with the actual one in its place.
func (m *cellMerger) inTurn(from int, old, actual []*slotted) (changes []change) {
	for i := range old {
		changes = append(changes, change{from + i, from + i + 1, rendered([]string{m.merge(old[i], actual[i])}, from+i)})
	}
	return changes
}

// around lets an elision stand for all of a gap but the changed lines that were written beside it.
func (m *cellMerger) around(elision, from int, old, actual []*slotted) []change {
	after := old[elision+1:]
	covered := actual[elision : len(actual)-len(after)]
	own := change{from + elision, from + elision + 1, rendered([]string{old[elision].text}, from+elision)}
	if !m.passes(old[elision].text, strings.Join(linesText(covered), "\n")) {
		own.lines = rendered(linesText(covered), -1)
	}
	return slices.Concat(m.inTurn(from, old[:elision], actual), []change{own}, m.inTurn(own.to, after, actual[len(actual)-len(after):]))
}

// isElision reports whether a line is a wildcard and nothing else, so that it may stand for several.
func (m *cellMerger) isElision(l *slotted) bool {
	return m.hasWildcard(l.text) && len(l.separators) < 2 && strings.Trim(l.text, ". "+bars) == ""
}

func linesText(lines []*slotted) []string {
	texts := make([]string, len(lines))
	for i, l := range lines {
		texts[i] = l.text
	}
	return texts
}
