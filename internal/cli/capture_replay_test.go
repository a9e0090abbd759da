package cli

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

// The ways in which a log is changed between the runner and the user.
var logDisguises = map[string]func(string) string{
	"plain": func(log string) string { return log },
	"actions": func(log string) string {
		return "\uFEFF" + eachLogLine(log, "tests\tRun tests\t2026-03-04T05:06:07.1234567Z ", "")
	},
	"gitlab":  func(log string) string { return eachLogLine(log, "2026-03-04T05:06:07.123456Z 01O ", "") },
	"jenkins": func(log string) string { return eachLogLine(log, "[2026-03-04T05:06:07.123Z] \x1b[31m", "\x1b[0m\r") },
	"powershell": func(log string) string {
		log = checkoutPath.ReplaceAllStringFunc(log, func(path string) string { return "D:" + strings.ReplaceAll(path, "/", `\`) })
		log, _ = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(eachLogLine(log, "", "\r"))
		return log
	},
}

var checkoutPath = regexp.MustCompile(`/home/ci/checkout[\w./]*`)

func eachLogLine(log, before, after string) string {
	return before + strings.ReplaceAll(strings.TrimSuffix(log, "\n"), "\n", after+"\n"+before) + after + "\n"
}

func recordedLog(t *testing.T, name string) string {
	log, err := os.ReadFile(filepath.Join(runnerData, name+".log"))
	if err != nil {
		t.Fatal(err)
	}
	return string(log)
}

// TestRecordedLogs replays what the real runners printed on another machine.
func TestRecordedLogs(t *testing.T) {
	for _, c := range runnerCases {
		for name, disguise := range logDisguises {
			t.Run(c.name+"/"+name, func(t *testing.T) {
				t.Parallel()
				p := copyProject(t, c)
				summary, _ := p.showtable(disguise(recordedLog(t, c.name)), "capture", "-")
				p.acceptAll(c, summary)
				if c.fuller != "" {
					// Accept has moved the lines that this log names.
					summary, _ = p.showtable(recordedLog(t, c.fuller), "capture", "-")
					p.acceptAll(runnerNamed(c.fuller), summary)
				}
				p.checkAccepted(c, false)
			})
		}
	}
}

func TestRecordedReports(t *testing.T) {
	for _, c := range runnerCases {
		if c.reports == "" {
			continue
		}
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			p := copyProject(t, c)
			pattern, err := filepath.Abs(filepath.Join(runnerData, c.name+".*.xml"))
			p.check(err)
			reports, _ := filepath.Glob(pattern)
			summary, _ := p.showtable("", append([]string{"capture"}, reports...)...)
			p.acceptAll(c, summary)
			p.checkAccepted(c, false)
		})
	}
}

// After accept, the old log's actual side fits the tables, and its lines are
// those of other tests. Neither may undo the update or touch a twin.
func TestOldLogChangesNothing(t *testing.T) {
	for _, c := range runnerCases {
		if c.fuller != "" {
			continue
		}
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			p := copyProject(t, c)
			for range 2 {
				p.showtable(recordedLog(t, c.name), "capture")
				p.showtable("", "accept")
				p.checkAccepted(c, false)
			}
		})
	}
}

func TestAcceptKeepsMarkAndLineEndings(t *testing.T) {
	for _, c := range runnerCases {
		if c.fuller != "" {
			continue
		}
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			p := copyProject(t, c)
			each := func(change func(string) string) {
				for _, name := range strings.Fields(c.sources) {
					text, err := os.ReadFile(filepath.Join(p.dir, name))
					p.check(err)
					p.check(os.WriteFile(filepath.Join(p.dir, name), []byte(change(string(text))), 0o644))
				}
			}
			each(func(text string) string { return "\uFEFF" + strings.ReplaceAll(text, "\n", "\r\n") })
			summary, _ := p.showtable(recordedLog(t, c.name), "capture")
			p.acceptAll(c, summary)
			each(func(text string) string {
				if !strings.HasPrefix(text, "\uFEFF") || strings.Count(text, "\r\n") != strings.Count(text, "\n") {
					t.Error("the byte order mark or a carriage return is gone")
				}
				return strings.NewReplacer("\uFEFF", "", "\r\n", "\n").Replace(text)
			})
			p.checkAccepted(c, false)
		})
	}
}
