package testlog

import (
	"slices"
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/internal/origin"
)

var goExampleReader = reader{
	watch: watchGo,
	opens: func(line string) bool { return line == "got:" },
	holds: func(_ []string, line string) bool {
		return line != "FAIL" && !strings.HasPrefix(line, "--- ") && !strings.HasPrefix(line, "=== ") && !strings.HasPrefix(line, "FAIL\t")
	},
	read: readGoExample,
}

var (
	goResult   = lazyregexp.New(`^\s*--- (PASS|FAIL): (\S+) \(`)
	goTestName = lazyregexp.New(`^(?:Test|Example)\w*(?:/\S+)?$`)
)

func watchGo(s *scanner, line string) {
	if !strings.HasPrefix(unindented(line), "--- ") {
		return
	}
	if m := goResult().FindStringSubmatch(line); m != nil && m[1] == "PASS" {
		s.log.pass(goTest(m[2]))
	} else if m != nil {
		s.begin(goTest(m[2]))
	}
}

func goTest(id string) test {
	name, _, _ := strings.Cut(id, "/")
	return test{Test: origin.Test{ID: id, Name: name}, declaration: "func " + name + "("}
}

func readGoExample(s *scanner, block []string) *comparison {
	want := slices.IndexFunc(block, func(line string) bool { return line == "want:" || line == "want (unordered):" })
	if want < 0 || !strings.HasPrefix(s.test.Name, "Example") {
		return nil
	}
	expected := strings.TrimRight(strings.Join(block[want+1:], "\n"), "\n")
	actual := strings.TrimRight(strings.Join(block[1:want], "\n"), "\n")
	return &comparison{readings: whole(expected, actual)}
}
