package testlog

import (
	"slices"
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/internal/origin"
)

var pytestFormat = format{
	watch: watchPytest,
	opens: func(line string) bool {
		margin, message := cutErrorMargin(line)
		message, named := strings.CutPrefix(message, "AssertionError: ")
		return (named || margin != "") && strings.HasPrefix(message, "assert ") && strings.Contains(message, " == ")
	},
	holds: func(block []string, line string) bool {
		// With --tb=native there is no margin, and with --tb=line only the first line has it.
		margin, _ := cutErrorMargin(block[0])
		return margin != "" && holdsErrorLine(margin, line) || line == "" && margin == "" || strings.HasPrefix(line, "  ")
	},
	read: readPytest,
}

var (
	pytestHeader = lazyregexp.New(`^_+ (.*[^_ ].*?) _+$`)
	pytestPlace  = lazyregexp.New(`^(\S.*?\.\w+):(\d+|None):(?: (\w+).*| ?)$`)
	pytestPass   = lazyregexp.New(`^(?:(?:\[gw\d+\] (?:\[ *\d+%\] )?)?PASSED (\S+?)::(.+?) *|(\S+?)::(.+?) PASSED\b.*)$`)
	pytestSkip   = lazyregexp.New(`^Skipping \d+ identical (leading|trailing) characters in diff`)
)

func watchPytest(s *scanner, line string) {
	switch {
	case strings.HasPrefix(line, "_"):
		if m := pytestHeader().FindStringSubmatch(line); m != nil {
			s.begin(pytestTest(strings.TrimPrefix(m[1], "[doctest] ")))
		}
	case strings.HasPrefix(line, "=") && strings.HasSuffix(line, "=") && strings.Contains(line, "= "):
		s.begin(test{})
		s.muted = strings.Contains(line, " XFAILURES ")
	case strings.HasPrefix(line, "-") && strings.Contains(line, "- Captured "):
		s.message.open = false
	case strings.Contains(line, "::") && strings.Contains(line, "PASSED"):
		if m := pytestPass().FindStringSubmatch(line); m != nil {
			t := pytestTest(strings.ReplaceAll(m[2]+m[4], "::", "."))
			t.path = m[1] + m[3]
			s.log.pass(t)
		}
	case strings.Contains(line, ".py:") || strings.HasSuffix(line, ": DocTestFailure"):
		m := pytestPlace().FindStringSubmatch(line)
		if m == nil {
			return
		}
		s.at(m[1], strings.Replace(m[2], "None", "0", 1))
		// One docstring may have several failures, and --tb=line prints no headers.
		if m[3] == "DocTestFailure" || s.test.ID == "" && m[3] == "AssertionError" {
			s.begin(s.test)
		}
	}
}

// pytestTest names a test by "Class.function[case]".
func pytestTest(id string) test {
	return test{Test: origin.PythonTest(id)}
}

// cutErrorMargin splits off the "E   " with which pytest marks an exception's lines.
func cutErrorMargin(line string) (margin, message string) {
	if !strings.HasPrefix(line, "E  ") {
		return "", line
	}
	n := 1 + len(indentOf(line[1:]))
	return line[:n], line[n:]
}

func holdsErrorLine(margin, line string) bool {
	return strings.HasPrefix(line, margin) || line != "" && strings.HasPrefix(margin, line)
}

func readPytest(_ *scanner, block []string) *comparison {
	margin, summary := cutErrorMargin(block[0])
	_, operands, _ := strings.Cut(summary, "assert ")
	c := &comparison{order: origin.Symmetric, fuller: "run pytest with -vv"}
	// A shortened repr has "..." in its middle, which cannot be told from data.
	if left, rest, ok := cutPrinted(operands); ok && !strings.Contains(operands, "...") {
		if right, ok := printedText(strings.TrimPrefix(rest, " == ")); ok {
			c.readings = whole(left, right)
			return c
		}
	}
	left, right, _ := cutReprs(operands, " == ")
	if bare, _ := cutListStart(left); !strings.HasPrefix(bare, `'`) && !strings.HasPrefix(bare, `"`) {
		return nil
	}
	lines := explanation(block[1:], margin)
	truncated := slices.ContainsFunc(lines, func(line string) bool { return strings.HasPrefix(line, "...Full output truncated") })
	if _, isList := cutListStart(left); isList && !truncated {
		if i := slices.IndexFunc(lines, func(line string) bool { return strings.HasPrefix(line, "Full diff:") }); i >= 0 {
			c.readings = listDiff(lines[i+1:], true)
		}
	} else if !truncated {
		c.readings = pytestTextDiff(lines, left, right)
	}
	if c.readings == nil {
		c.cut = "pytest cut its diff short; " + c.fuller
	}
	return c
}

// explanation returns the lines under an assertion's summary, without their margin.
func explanation(block []string, margin string) []string {
	for len(block) > 0 && block[len(block)-1] == "" {
		block = block[:len(block)-1]
	}
	// After an assertion's own message the summary is indented as far as these lines.
	for _, indent := range []string{margin + "  ", margin, strings.Repeat(" ", len(margin)+2)} {
		if lines, ok := outdent(block, indent); ok {
			if len(lines) > 0 && lines[0] == "" {
				return lines[1:]
			}
			return lines
		}
	}
	return nil
}

func pytestTextDiff(lines []string, leftRepr, rightRepr string) []excerpt {
	if len(lines) > 0 && lines[0] == "Left:" {
		return pytestBlocks(lines)
	}
	var e excerpt
	for ; len(lines) > 0 && pytestSkip().MatchString(lines[0]); lines = lines[1:] {
		if strings.Contains(lines[0], "leading") {
			e.openStart = true
		} else {
			e.openEnd = true
		}
	}
	right, left, ok := readNdiff(lines)
	if !ok {
		return nil
	}
	if !e.openEnd {
		left = left + finalNewline(leftRepr)
		right = right + finalNewline(rightRepr)
	}
	e.sides = [2]string{left, right}
	return []excerpt{e}
}

// pytestBlocks reads assertion_text_diff_style=block, which prints each side whole.
func pytestBlocks(lines []string) []excerpt {
	i := slices.Index(lines, "Right:")
	if i < 2 {
		return nil
	}
	left, ok1 := outdent(lines[1:i-1], "  ")
	right, ok2 := outdent(lines[i+1:], "  ")
	if !ok1 || !ok2 {
		return nil
	}
	return whole(strings.Join(left, "\n"), strings.Join(right, "\n"))
}

// withoutPythonSource drops the test's own code from a report, since that shows the expected table too.
func withoutPythonSource(lines []string) (message []string) {
	margin := ""
	for _, line := range lines {
		if margin == "" {
			margin, _ = cutErrorMargin(line)
		}
		if margin != "" && holdsErrorLine(margin, line) {
			message = append(message, line[min(len(margin), len(line)):])
		}
	}
	if margin != "" {
		return message
	}
	inTraceback := false
	for _, line := range lines {
		inTraceback = strings.HasPrefix(line, `  File "`) || inTraceback && strings.HasPrefix(line, "    ")
		if inTraceback || numberedPrompt().MatchString(line) {
			message = nil
		} else {
			message = append(message, line)
		}
	}
	return message
}
