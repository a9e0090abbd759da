package testlog

import (
	"strings"

	"showtable/internal/lazyregexp"
)

// MUnit and uTest name their tests alike. The general reader reads their messages.
var munitFormat = format{watch: watchMUnit}

var (
	munitResult = lazyregexp.New(`^(?:==> )?([X+]) (?:[a-z_]\w*\.)*([A-Z][\w$]*)\.(.+?) +\d[\d.]*m?s\b ?`)
	munitSuite  = lazyregexp.New(`^(?:[a-z_]\w*\.)+([A-Z][\w$]*):$`)
	munitPass   = lazyregexp.New(`^  \+ (.+) \d[\d.]*s$`)
)

func watchMUnit(s *scanner, line string) {
	switch {
	case strings.HasPrefix(line, "==> X "), strings.HasPrefix(line, "X "), strings.HasPrefix(line, "+ "):
		m := munitResult().FindStringSubmatch(line)
		if m != nil && m[1] == "+" {
			s.pass(scalaTest(m[2], m[3]))
		} else if m != nil {
			s.begin(scalaTest(m[2], m[3]))
			s.rest = line[len(m[0]):]
		}
	case strings.HasPrefix(line, "  + ") && s.suite != "":
		if m := munitPass().FindStringSubmatch(line); m != nil {
			s.pass(scalaTest(s.suite, m[1]))
		}
	case strings.HasSuffix(line, ":") && len(line) < maxName:
		if m := munitSuite().FindStringSubmatch(line); m != nil && !strings.HasSuffix(m[1], "Error") && !strings.HasSuffix(m[1], "Exception") {
			s.suite = m[1]
		}
	}
}
