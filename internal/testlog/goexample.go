package testlog

import (
	"slices"
	"strings"
)

var goExampleFormat = format{
	watch: watchGo,
	opens: func(line string) bool { return line == "got:" },
	holds: func(_ []string, line string) bool {
		return line != "FAIL" && !strings.HasPrefix(line, "--- ") && !strings.HasPrefix(line, "=== ") && !strings.HasPrefix(line, "FAIL\t")
	},
	read: readGoExample,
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
