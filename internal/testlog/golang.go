package testlog

import (
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/internal/origin"
)

var (
	goResult   = lazyregexp.New(`^\s*--- (PASS|FAIL|SKIP): (\S+) \(`)
	goRunning  = lazyregexp.New(`^=== (?:RUN|CONT|NAME) +(\S+)$`)
	goMessage  = lazyregexp.New(`^( +)(\S+\.go):(\d+): ?`)
	goTestName = lazyregexp.New(`^(?:Test|Example)\w*(?:/\S+)?$`)
)

func watchGo(s *scanner, line string) {
	switch text := unindented(line); {
	case strings.HasPrefix(text, "--- "):
		if m := goResult().FindStringSubmatch(line); m != nil {
			s.endGoTest(goTest(m[2]), m[1])
		}
	case strings.HasPrefix(line, "=== "):
		// With -v a test's messages come before the line that says whether it failed.
		if m := goRunning().FindStringSubmatch(line); m != nil {
			s.begin(goTest(m[1]))
			s.undecided = true
			s.message.open = false
		}
	case text != line && strings.HasPrefix(s.test.declaration, "func ") && strings.Contains(text, ".go:"):
		if m := goMessage().FindStringSubmatch(line); m != nil {
			s.nextGoMessage()
			s.at(m[2], m[3])
			s.rest = m[1] + "    " + line[len(m[0]):]
		}
	}
}

func (s *scanner) endGoTest(t test, result string) {
	s.begin(t)
	s.message.open = false
	s.decide(t, result == "FAIL")
	if result == "PASS" {
		s.log.pass(t)
	}
}

// nextGoMessage ends the last message, unless that shows only one side of a comparison.
func (s *scanner) nextGoMessage() {
	const mostLinesOfOneSide = 2000
	lines := s.message.lines
	if s.pending != nil || len(lines) > mostLinesOfOneSide || !showsTable(lines) || readMessage(lines) != nil {
		undecided := s.undecided
		s.begin(s.test)
		s.undecided = undecided
	}
	s.message.open = true
	s.message.indented = true
}

func goTest(id string) test {
	name, _, _ := strings.Cut(id, "/")
	return test{Test: origin.Test{ID: id, Name: name}, declaration: "func " + name + "("}
}
