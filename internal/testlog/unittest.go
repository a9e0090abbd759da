package testlog

import (
	"slices"
	"strings"
	"unicode"

	"showtable/internal/lazyregexp"
	"showtable/internal/origin"
)

var unittestFormat = format{
	watch: watchUnittest,
	opens: func(line string) bool {
		_, message := cutErrorMargin(line)
		return strings.HasPrefix(message, "AssertionError: ") && unittestSummary().MatchString(message)
	},
	holds: func(block []string, line string) bool {
		if margin, _ := cutErrorMargin(block[0]); margin != "" {
			return holdsErrorLine(margin, line)
		}
		return !strings.HasPrefix(line, "======") && !strings.HasPrefix(line, "------") &&
			!strings.HasPrefix(line, "______") && line != "Stdout:" && line != "Stderr:"
	},
	read: readUnittest,
}

var (
	unittestName    = `(\w+) \(([\w.]+)\)`
	unittestFailure = lazyregexp.New(`^(?:FAIL|ERROR): ` + unittestName)
	unittestPass    = lazyregexp.New(`^` + unittestName + ` \.\.\. ok$`)
	tracebackLine   = lazyregexp.New(`^  File "(.+)", line (\d+), in `)
	unittestSummary = lazyregexp.New(`^AssertionError: (?:(?:Lists|Tuples|Sequences) differ: |['"].*['"] != ['"])`)
	listDiffStart   = lazyregexp.New(`^[-+ ] [\[(]`)
	// Before Python 3.12, a last line with no newline runs into the diff's next line.
	gluedLine = lazyregexp.New(`^([-+] +(?:\+[-+]+\+|[└╰].*[┘╯]|only showing top \d+ rows?))([-+?] .*)$`)
)

func watchUnittest(s *scanner, line string) {
	switch {
	case strings.HasPrefix(line, "FAIL: "), strings.HasPrefix(line, "ERROR: "):
		if m := unittestFailure().FindStringSubmatch(line); m != nil {
			s.begin(pythonTest(strings.TrimSuffix(m[2], "."+m[1]), m[1]))
		}
	case strings.HasPrefix(line, `  File "`):
		if m := tracebackLine().FindStringSubmatch(line); m != nil {
			s.at(m[1], m[2])
		}
	case strings.HasSuffix(line, ") ... ok"):
		if m := unittestPass().FindStringSubmatch(line); m != nil {
			s.log.pass(pythonTest(strings.TrimSuffix(m[2], "."+m[1]), m[1]))
		}
	case line == "Stdout:", line == "Stderr:":
		s.message.open = false
	case strings.HasPrefix(line, "Ran ") && strings.Contains(line, " test"):
		s.begin(test{})
	}
}

// pythonTest names a test in a dotted module, which may be followed by classes.
func pythonTest(owner, name string) test {
	parts := strings.Split(owner, ".")
	modules := 0
	for modules < len(parts) && !strings.ContainsFunc(parts[modules][:min(1, len(parts[modules]))], unicode.IsUpper) {
		modules++
	}
	t := pytestTest(strings.Join(append(parts[modules:len(parts):len(parts)], name), "."))
	if modules > 0 && parts[0] != "" && parts[0] != "__main__" {
		t.path = strings.Join(parts[:modules], "/") + ".*"
	}
	return t
}

func readUnittest(_ *scanner, block []string) *comparison {
	margin, summary := cutErrorMargin(block[0])
	lines, _ := outdent(block[1:], margin)
	for _, line := range lines {
		if strings.HasPrefix(line, "Diff is ") && strings.Contains(line, "self.maxDiff") {
			return &comparison{cut: "unittest left out the diff; set maxDiff = None in the test class"}
		}
	}
	for len(lines) > 0 && (lines[len(lines)-1] == "" || strings.HasPrefix(lines[len(lines)-1], " : ")) {
		lines = lines[:len(lines)-1]
	}
	c := &comparison{order: origin.Symmetric}
	if strings.Contains(summary[:min(len(summary), 40)], " differ: ") {
		if start := slices.IndexFunc(lines, listDiffStart().MatchString); start >= 0 {
			// Each line of hints is followed by a blank one.
			lines = slices.DeleteFunc(lines[start:], func(line string) bool { return line == "" })
			c.readings = listDiff(cutOwnMessage(lines, "]"), false)
		}
	} else if first, second, ok := readNdiff(cutOwnMessage(unglue(lines), "-+")); ok {
		firstRepr, secondRepr, _ := cutReprs(strings.TrimPrefix(summary, "AssertionError: "), " != ")
		c.readings = whole(first+finalNewline(firstRepr), second+finalNewline(secondRepr))
	}
	if c.readings == nil {
		c.cut = "unittest printed no diff that can be read; compare the strings with assertEqual"
	}
	return c
}

func unglue(lines []string) (out []string) {
	for _, line := range lines {
		// Each side has only one last line.
		for range 2 {
			if m := gluedLine().FindStringSubmatch(line); m != nil {
				out = append(out, m[1])
				line = m[2]
			}
		}
		out = append(out, line)
	}
	return out
}

// cutOwnMessage drops the test's own message, which follows the diff's last line directly.
func cutOwnMessage(lines []string, end string) []string {
	if last := len(lines) - 1; last >= 0 {
		if i := strings.LastIndex(lines[last], end+" : "); i >= 0 && !strings.HasSuffix(lines[last], "|") {
			lines[last] = lines[last][:i+len(end)]
		}
	}
	return lines
}

// listDiff reads an ndiff of two printed lists of lines.
func listDiff(lines []string, plusFirst bool) []excerpt {
	minus, plus, ok := readNdiff(lines)
	first, ok1 := printedText(minus)
	second, ok2 := printedText(plus)
	if !ok || !ok1 || !ok2 {
		return nil
	}
	if plusFirst {
		first, second = second, first
	}
	return whole(first, second)
}

// cutReprs splits two reprs, which may be shortened, at the operator between them.
func cutReprs(both, operator string) (first, second string, found bool) {
	for _, end := range []string{`'`, `"`, `]`, `)`} {
		if i := strings.Index(both, end+operator); i >= 0 {
			return both[:i+1], both[i+1+len(operator):], true
		}
	}
	return "", "", false
}

// finalNewline returns the newline that ends a string, which its diff does not show.
func finalNewline(repr string) string {
	if strings.HasSuffix(repr, `\n'`) || strings.HasSuffix(repr, `\n"`) {
		return "\n"
	}
	return ""
}
