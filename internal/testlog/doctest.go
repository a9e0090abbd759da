package testlog

import (
	"slices"
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/internal/origin"
)

var doctestFormat = format{
	watch: watchDoctest,
	opens: func(line string) bool { return line == "Expected:" || strings.HasPrefix(line, "Differences (") },
	holds: func(_ []string, line string) bool {
		return line == "" || strings.HasPrefix(line, "    ") || line == "Got:" || line == "Got nothing"
	},
	read: readDoctest,
}

var (
	doctestHeader = lazyregexp.New(`^File "(.+)", line (\d+|\?), in (.+)$`)
	// pytest numbers the docstring's lines up to the failed example.
	numberedPrompt = lazyregexp.New(`^(?:\d{3,}|\?\?\?) +>>> (.*)$`)
)

func watchDoctest(s *scanner, line string) {
	switch {
	case s.prompt:
		s.example = strings.TrimSpace(line)
		s.prompt = false
	case line == "Failed example:":
		s.prompt, s.pytest = true, false
	case strings.HasPrefix(line, `File "`):
		if m := doctestHeader().FindStringSubmatch(line); m != nil {
			s.begin(doctestTest(m[3], m[1]))
			s.at(m[1], m[2])
		}
	case strings.Contains(line, " >>> "):
		if m := numberedPrompt().FindStringSubmatch(line); m != nil {
			s.example = strings.TrimSpace(m[1])
			s.pytest = true
		}
	}
}

func doctestTest(name, path string) test {
	return test{Test: origin.PythonTest(name), path: path}
}

func readDoctest(s *scanner, block []string) *comparison {
	c := &comparison{doctest: true, pytest: s.pytest, example: strings.Clone(s.example), fuller: "run pytest with --doctest-report none, or doctest with no REPORT_ option"}
	// A blank line of output is spelled <BLANKLINE>, so these are the runner's.
	for block[len(block)-1] == "" {
		block = block[:len(block)-1]
	}
	if block[0] == "Expected:" {
		got := slices.IndexFunc(block, func(line string) bool { return strings.HasPrefix(line, "Got") })
		if got < 0 {
			return nil
		}
		want, _ := outdent(block[1:got], "    ")
		actual, _ := outdent(block[got+1:], "    ")
		c.readings = whole(strings.Join(want, "\n"), strings.Join(actual, "\n"))
		return c
	}
	lines, ok := outdent(block[1:], "    ")
	switch {
	case !ok:
	case strings.Contains(block[0], "unified"):
		c.hunks, ok = readUnified(lines)
	case strings.Contains(block[0], "context"):
		c.hunks, ok = readContext(lines)
	default:
		var want, got string
		want, got, ok = readNdiff(lines)
		c.readings = whole(want, got)
	}
	if !ok {
		return &comparison{cut: "its diff is incomplete; " + c.fuller}
	}
	return c
}
