package testlog

import (
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/internal/origin"
)

// cargo test and nextest. The general reader reads their messages.
var rustFormat = format{watch: watchRust}

var (
	rustOutput = lazyregexp.New(`^---- (\S+) stdout ----$|^ +FAIL \[[^\]]*\] (?:\([^()]*\) )?\S+ (\S+)$`)
	rustPanic  = lazyregexp.New(`^\s*(?:test \S+ \.\.\. )?thread '(.*)'(?: \(\d+\))? panicked at (.+):(\d+):\d+:$`)
	rustPass   = lazyregexp.New(`^test (\S+) \.\.\. ok$|^ +PASS \[[^\]]*\] (?:\([^()]*\) )?\S+ (\S+)$`)
)

func watchRust(s *scanner, line string) {
	switch text := unindented(line); {
	case strings.HasPrefix(line, "---- "), strings.HasPrefix(text, "FAIL ["):
		if m := rustOutput().FindStringSubmatch(line); m != nil {
			s.begin(rustTest(m[1] + m[2]))
		}
	case strings.HasSuffix(line, ":") && strings.Contains(line, " panicked at "):
		if m := rustPanic().FindStringSubmatch(line); m != nil {
			s.panicked(rustTest(m[1]))
			s.at(m[2], m[3])
		}
	case strings.HasPrefix(line, "test "), strings.HasPrefix(text, "PASS ["):
		if m := rustPass().FindStringSubmatch(line); m != nil {
			s.pass(rustTest(m[1] + m[2]))
		}
	case text == "stack backtrace:", line == "failures:", strings.HasPrefix(text, "note: run with `RUST_BACKTRACE"):
		s.message.open = false
	}
}

// panicked starts a panic's message. A snapshot library prints its report before it panics.
func (s *scanner) panicked(t test) {
	ownOutput := s.places == nil && (s.test.ID == t.ID || s.test.ID == "")
	if !ownOutput {
		s.begin(t)
		return
	}
	s.test = t
	s.message.restart()
	s.rest = ""
}

func rustTest(path string) test {
	name := path[strings.LastIndexByte(path, ':')+1:]
	return test{Test: origin.Test{ID: path, Name: name}, declaration: "fn " + name + "("}
}

// mayBeSorted reports whether a message is that of DataFusion's macros. The one that sorts prints exactly what the plain one does.
func mayBeSorted(lines []string) bool {
	listed := false
	labelled := false
	for _, line := range lines {
		listed = listed || strings.HasPrefix(unindented(line), "left: [")
		labelled = labelled || unindented(line) == "expected:"
	}
	return listed && labelled
}
