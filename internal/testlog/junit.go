package testlog

import (
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/internal/origin"
)

// JUnit 4 and 5 under Surefire, Gradle or their own launchers.
var junitFormat = format{
	watch: watchJVM,
	opens: func(line string) bool { return strings.Contains(line, "expected:") && junitStart().MatchString(line) },
	holds: func(block []string, line string) bool {
		return !strings.HasSuffix(block[len(block)-1], ">") && !isStackLine(line)
	},
	read: readJUnit,
}

var (
	junitStart = lazyregexp.New(`expected: ?<`)
	methodName = lazyregexp.New(`^[\w$]+(?:$|[(\[])`)
	stackLine  = lazyregexp.New(`^\s*at (?:\S*/)?([\w$.]+)\.[^.(]+\(([^:()]+):(\d+)\)`)

	surefireFailure    = lazyregexp.New(`^([\w$.]+)\.([\w$]+(?:[(\[].*?)?) +(?:-- )?Time elapsed: .*<<< (?:FAILURE|ERROR)!$`)
	oldSurefireFailure = lazyregexp.New(`^(?:\d+\) )?([\w$]+(?:\[.*\])?)\(([\w$.]+)\)(?:$| +Time elapsed)`)
	surefireSummary    = lazyregexp.New(`^  (?:Run \d+: )?([\w$]+)(?:>[\w$]+)?\.([\w$]+)((?::\d+(?:->[\w$.]+)?)+)(?: |$)`)
	summaryLine        = lazyregexp.New(`:(\d+)`)
	gradleShortForm    = lazyregexp.New(`^    [\w$.]+ at ([\w$]+\.\w+):(\d+)$`)
	gradleResult       = lazyregexp.New(`^([\w$.]+) > (?:.* > )?(.+) (FAILED|PASSED)$`)
)

func isStackLine(line string) bool {
	rest := unindented(line)
	return len(rest) < len(line) && strings.HasPrefix(rest, "at ") && strings.HasSuffix(rest, ")")
}

// isSummary is a quick test for a line of Surefire's summary, such as "  ReportTest.totals:22 expected".
func isSummary(line string) bool {
	return len(line) > 2 && 'A' <= line[2] && line[2] <= 'Z' && surefireSummary().MatchString(line)
}

func watchJVM(s *scanner, line string) {
	switch {
	case isStackLine(line):
		s.message.open = false
		// A stack that follows no message is some logger's, and there may be millions.
		if len(s.pending) == 0 && s.message.lines == nil {
			return
		}
		if m := stackLine().FindStringSubmatch(line); m != nil {
			s.at(packagePath(m[1])+m[2], m[3])
		}
	case strings.HasSuffix(line, "!") && strings.Contains(line, "Time elapsed"), strings.HasSuffix(line, ")") && strings.Contains(line[:min(len(line), 6)], ") "):
		if m := oldSurefireFailure().FindStringSubmatch(line); m != nil && strings.Contains(m[2], ".") {
			s.begin(jvmTest(m[2], m[1]))
		} else if m := surefireFailure().FindStringSubmatch(line); m != nil {
			s.begin(jvmTest(m[1], m[2]))
		}
	case strings.HasPrefix(line, "  ") && isSummary(line):
		if m := surefireSummary().FindStringSubmatch(line); m != nil {
			s.begin(jvmTest(m[1], m[2]))
			for _, at := range summaryLine().FindAllStringSubmatch(m[3], maxPlaces) {
				s.at(s.test.path, at[1])
			}
			s.rest = line[len(m[0]):]
		}
	case s.message.indented && strings.Contains(line, " at "):
		if m := gradleShortForm().FindStringSubmatch(line); m != nil {
			s.at(m[1], m[2])
		}
	case strings.HasSuffix(line, "ED") && strings.Contains(line, " > "):
		if m := gradleResult().FindStringSubmatch(line); m != nil && m[3] == "PASSED" {
			s.pass(jvmTest(m[1], m[2]))
		} else if m != nil {
			s.begin(jvmTest(m[1], m[2]))
			s.message.indented = true
		}
	case strings.HasPrefix(line, "Tests run: "), line == "Results:":
		s.begin(test{})
	}
}

// jvmTest names a method of a class, which may have a package.
func jvmTest(class, method string) test {
	simple := class[strings.LastIndexByte(class, '.')+1:]
	outer, _, _ := strings.Cut(simple, "$")
	name := method[:strings.IndexAny(method+"(", "([")]
	return test{
		Test: origin.Test{ID: simple + "." + strings.TrimSuffix(method, "()"), Name: name},
		path: packagePath(class) + outer + ".*",
	}
}

func packagePath(class string) string {
	return strings.ReplaceAll(class[:strings.LastIndexByte(class, '.')+1], ".", "/")
}

// nextException ends a report that already has a message and its stack.
func (s *scanner) nextException() {
	if len(s.pending) > 0 {
		s.begin(s.test)
	}
}

func readJUnit(s *scanner, block []string) *comparison {
	message := joinMessage(block)
	start := junitStart().FindStringIndex(message)
	compact := !strings.Contains(message[start[0]:start[1]], " ")
	separator := "> but was: <"
	c := &comparison{order: origin.Labelled, imitated: true}
	if compact {
		// JUnit 4, whose optional message comes before the two sides.
		separator, c.leading = "> but was:<", origin.LastTwo
		c.fuller = "compare with JUnit 5's assertEquals, which prints both sides whole"
	}
	body, ended := strings.CutSuffix(message[start[1]:], ">")
	s.nextException()
	if !ended || strings.Count(body, separator) != 1 {
		return &comparison{cut: "its message is incomplete; capture from the XML report", imitated: true}
	}
	expected, actual, _ := strings.Cut(body, separator)
	if compact {
		c.readings = readBrackets(expected, actual)
	}
	if c.readings == nil {
		c.readings = whole(expected, actual)
	}
	return c
}
