package testlog

import (
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/internal/origin"
)

var testifyReader = reader{
	opens: func(line string) bool { return strings.HasPrefix(unindented(line), "Error Trace:") },
	holds: func(_ []string, line string) bool { return strings.Contains(indentOf(line), "\t") },
	read:  readTestify,
}

var goPlace = lazyregexp.New(`^(?:Error Trace:\s+)?(.+\.go):(\d+)$`)

func readTestify(s *scanner, block []string) *comparison {
	// With -v the message comes before the line that says which test failed.
	s.begin(test{})
	var expected, actual string
	for _, line := range block {
		line = unindented(line)
		if value, ok := strings.CutPrefix(line, "expected: "); ok && expected == "" {
			expected = value
		} else if value, ok := strings.CutPrefix(line, "actual  : "); ok && actual == "" {
			actual = value
		} else if name, ok := strings.CutPrefix(line, "Test: "); ok {
			s.test = goTest(strings.TrimSpace(name))
		} else if m := goPlace().FindStringSubmatch(line); m != nil && expected == "" {
			s.at(m[1], m[2])
		}
	}
	if strings.HasSuffix(expected, "<... truncated>") || strings.HasSuffix(actual, "<... truncated>") {
		return &comparison{cut: "testify cut a long value short, and has no flag to print it; use accept with --actual FILE"}
	}
	first, ok1 := printedText(expected)
	second, ok2 := printedText(actual)
	if !ok1 || !ok2 {
		return nil
	}
	return &comparison{readings: whole(first, second), order: origin.Labelled, leading: 1}
}
