package testlog

import (
	"cmp"
	"slices"
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/internal/origin"
	"showtable/internal/source"
)

// The general reader knows no assertion library. The runners' formats say where a failed
// test's message starts and ends, and it looks there for two tables or for a line diff.

// A message is what a runner has printed so far of one failure.
type message struct {
	lines []string
	size  int
	open  bool
	// indented is set when the runner indents the message, so that other output ends it.
	indented bool
	// printed is the test's own output, in which a library may have put its report.
	printed []string
	// cut says why its end may be missing.
	cut string
}

func (m *message) add(line string) {
	if m.indented && line != "" && indentOf(line) == "" {
		m.open = false
	}
	if !m.open {
		return
	}
	m.size += len(line) + lineCost
	if m.size > maxMessage {
		m.open = false
		m.cut = tooLong
		return
	}
	m.lines = append(m.lines, line)
}

// restart takes the lines so far for the test's own output.
func (m *message) restart() { *m = message{open: true, printed: m.lines} }

// text returns the lines that are about the failure.
func (m *message) text() []string {
	lines := withoutPythonSource(m.lines)
	if showsTable(m.printed) && !showsTable(lines) {
		return m.printed
	}
	return lines
}

// read returns the comparisons that the message shows, or one that says why there are none.
func (m *message) read() []*comparison {
	lines := m.text()
	switch {
	case !showsTable(lines) && showsFrame(lines):
		return []*comparison{{cut: pandasFrame, inferred: true}}
	case !showsTable(lines):
		return nil
	case m.cut == tooLong:
		return []*comparison{{cut: m.cut, inferred: true}}
	}
	found := readMessage(lines)
	if found == nil {
		return []*comparison{{cut: cmp.Or(m.cut, notBothSides), inferred: true}}
	}
	// A table's last border shows that it is whole, but a diff may have had more.
	if m.cut != "" && found[0].pieces != nil {
		return []*comparison{{cut: m.cut, inferred: true}}
	}
	found[0].sorted = mayBeSorted(lines)
	return found
}

const (
	pandasFrame  = "it shows a pandas frame, which accept cannot update; edit it by hand, or compare with showtable's assert_table"
	notBothSides = "its message does not show one expected and one actual table, whole or as a line diff; " + giveActual
	giveActual   = "use accept PATH:LINE --actual FILE"
)

// readMessage returns a comparison for each pair of tables. Where a message
// shows one comparison in several ways, the surest is tried first.
func readMessage(lines []string) []*comparison {
	diffs, rest := cutDiff(lines)
	pairs := pairValues(findValues(strings.Join(rest, "\n")))
	if len(pairs) > 1 {
		return pairs
	}
	ways := slices.Concat(pairs, diffs)
	if len(pairs) == 1 && pairs[0].order == origin.Guessed {
		ways = slices.Concat(diffs, pairs)
	}
	for i := 1; i < len(ways); i++ {
		ways[i-1].otherwise = ways[i]
	}
	return ways[:min(len(ways), 1)]
}

var placeInText = lazyregexp.New(`((?:[A-Z]:)?[\w./\\@-]+\.\w+):(\d+)`)

// eachPlace visits the source lines that the message names, as in "Source: tests/report.rs:19".
func (m *message) eachPlace(visit func(path, line string)) {
	for _, line := range m.text() {
		for _, found := range placeInText().FindAllStringSubmatch(line[max(len(line)-maxName, 0):], 2) {
			if source.Supported(found[1]) {
				visit(found[1], found[2])
			}
		}
	}
}

var failureStart = lazyregexp.New(`^(?:=> |Exception in thread "[^"]*" )?[\w.$]*(?:Assert|Comparison)\w*(?:Error|Exception|Failure)\b` +
	`|^━+ Snapshot Summary|^error: expect test failed`)

// startsFailure reports whether a line starts a message, under a runner that has named no test.
func startsFailure(line string) bool {
	line = unindented(line)
	line = line[:min(len(line), 256)]
	hinted := slices.ContainsFunc([]string{"Assert", "Comparison", "Snapshot", "expect"}, func(word string) bool { return strings.Contains(line, word) })
	return hinted && failureStart().MatchString(line)
}
