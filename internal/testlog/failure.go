package testlog

import (
	"slices"
	"strings"

	"showtable/internal/origin"
	"showtable/showtable"
)

// A test is a test case, as far as the log names it.
type test struct {
	origin.Test
	// declaration is set when other tests of the project may have the same id.
	// It is text that the source of each such test would hold.
	declaration string
	// path is the test's file, or the end of its path. It may end in ".*".
	path string
}

// A place is a line that was running when a comparison failed.
type place struct {
	path string
	line int
}

// An excerpt is the same stretch of both sides of a comparison, in the order of
// the operands. Beyond an open end the sides are equal, and not in the log.
type excerpt struct {
	sides              [2]string
	openStart, openEnd bool
}

// A comparison is one failed assertion on two texts.
type comparison struct {
	// readings holds each way to read the message. There are several only
	// when the runner's own marks also occur in the data.
	readings []excerpt
	// hunks stands in for readings when the log has a diff with line numbers.
	hunks []hunk
	// pieces stands in for readings when the log has a diff without them.
	pieces []excerpt
	// otherwise is another way to read the message, for when this one gives no capture.
	otherwise *comparison
	// inferred is set when the general reader made it, which cannot know how the message spells a value.
	inferred bool
	// imitated is set for a kind of message that other libraries imitate, with differences of their own.
	imitated bool
	// cut says why the log does not hold the actual text, and how to get it.
	cut string
	// fuller says how to get more than an excerpt from this runner.
	fuller string

	order origin.Order
	// leading counts the assertion's arguments before the two sides, or is origin.LastTwo.
	leading int

	doctest bool
	pytest  bool   // pytest ran the doctest, with the flags of its own settings
	example string // a doctest example's first line, without the prompt
	frames  bool   // the sides are data frames printed by show(), not the test's own text
	sorted  bool   // the runner may have sorted the rows of both sides
}

// A failure is a comparison and where it happened.
type failure struct {
	comparison
	test   test
	places []place
}

func whole(first, second string) []excerpt {
	return []excerpt{{sides: [2]string{first, second}}}
}

// isPartial reports whether the log has only a part of the texts.
func (c *comparison) isPartial() bool {
	return c.hunks != nil || c.pieces != nil || slices.ContainsFunc(c.readings, func(e excerpt) bool { return e.openStart || e.openEnd })
}

func (c *comparison) size() int {
	size := len(c.cut) + len(c.example)
	if c.otherwise != nil {
		size += c.otherwise.size()
	}
	for _, r := range slices.Concat(c.readings, c.pieces) {
		size += len(r.sides[0]) + len(r.sides[1])
	}
	for _, h := range c.hunks {
		for _, lines := range h.sides {
			for _, line := range lines {
				size += len(line) + lineCost
			}
		}
	}
	return size
}

// tabular reports whether a message may be about a table, so that the other
// failures of a large suite cost neither memory nor a note.
func tabular(block []string) bool {
	bars := 0
	for _, line := range block {
		// An excerpt may start or end anywhere in a border or a row.
		if strings.Contains(line, "--+") || showtable.MayHoldTable(line) {
			return true
		}
		bars += strings.Count(line, "|") + strings.Count(line, "│") + strings.Count(line, "─")
	}
	return bars >= 2
}
