package testlog

import (
	"slices"
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/internal/origin"
)

// Rust's assert_eq!, and DataFusion's macros that are built on it.
var rustReader = reader{
	watch: watchRust,
	opens: func(line string) bool { return strings.HasPrefix(unindented(line), "assertion `left == right` failed") },
	holds: func(block []string, line string) bool {
		return !strings.HasPrefix(unindented(block[len(block)-1]), "right: ") && !strings.HasPrefix(line, "thread '")
	},
	read: readRust,
}

var (
	rustPanic = lazyregexp.New(`^\s*(?:test \S+ \.\.\. )?thread '(.*)'(?: \(\d+\))? panicked at (.+):(\d+):\d+:$`)
	rustPass  = lazyregexp.New(`^test (\S+) \.\.\. ok$`)
)

func watchRust(s *scanner, line string) {
	switch {
	case strings.HasSuffix(line, ":") && strings.Contains(line, " panicked at "):
		if m := rustPanic().FindStringSubmatch(line); m != nil {
			s.begin(rustTest(m[1]))
			s.at(m[2], m[3])
		}
	case strings.HasPrefix(line, "test "):
		if m := rustPass().FindStringSubmatch(line); m != nil {
			s.log.pass(rustTest(m[1]))
		}
	}
}

func rustTest(path string) test {
	name := path[strings.LastIndexByte(path, ':')+1:]
	return test{Test: origin.Test{ID: path, Name: name}, declaration: "fn " + name + "("}
}

func readRust(_ *scanner, block []string) *comparison {
	if len(block) < 3 {
		return nil
	}
	leftValue, ok1 := strings.CutPrefix(unindented(block[len(block)-2]), "left: ")
	rightValue, ok2 := strings.CutPrefix(unindented(block[len(block)-1]), "right: ")
	if !ok1 || !ok2 {
		return &comparison{cut: "other output broke into its message; run cargo test without --nocapture"}
	}
	left, ok1 := printedText(leftValue)
	right, ok2 := printedText(rightValue)
	if !ok1 || !ok2 {
		return nil
	}
	c := &comparison{readings: whole(left, right), order: origin.Symmetric}
	// DataFusion's sorted macro prints exactly what the plain one does.
	if strings.HasPrefix(leftValue, "[") && slices.ContainsFunc(block, func(line string) bool { return unindented(line) == "expected:" }) {
		c.order, c.sorted = origin.Labelled, true
	}
	return c
}
