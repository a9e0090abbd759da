package testlog

import (
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/internal/origin"
)

var testifyFormat = format{
	opens: func(line string) bool { return strings.HasPrefix(unindented(line), "Error Trace:") },
	holds: func(_ []string, line string) bool { return strings.Contains(indentOf(line), "\t") },
	read:  readTestify,
}

var goPlace = lazyregexp.New(`^(?:Error Trace:\s+)?(.+\.go):(\d+)$`)

func readTestify(s *scanner, block []string) *comparison {
	// The trace has the whole paths.
	s.places = nil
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
		return nil // The general reader takes the diff that follows.
	}
	first, ok1 := printedText(expected)
	second, ok2 := printedText(actual)
	if !ok1 || !ok2 {
		return nil
	}
	return &comparison{readings: whole(first, second), order: origin.Labelled, leading: 1}
}
