package testlog

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"showtable/internal/capture"
)

// TestMessages reads each log of testdata/messages.txtar in a project of the archive's other files.
func TestMessages(t *testing.T) {
	archive, err := txtar.ParseFile("testdata/messages.txtar")
	if err != nil {
		t.Fatal(err)
	}
	sources := map[string]string{"showtable.toml": ""}
	for _, f := range archive.Files {
		if filepath.Ext(f.Name) != ".log" {
			sources[f.Name] = string(f.Data)
			continue
		}
		want, log, _ := strings.Cut(string(f.Data), "\n")
		t.Run(f.Name, func(t *testing.T) {
			got := outcomeOf(t, sources, log)
			if !strings.HasPrefix(got, want) || strings.Contains(got, "\n") {
				t.Errorf("got  %s\nwant %s", got, want)
			}
		})
	}
}

// outcomeOf captures and accepts. It returns a line for each note, refusal and changed file, or "quiet".
func outcomeOf(t *testing.T, sources map[string]string, output string) string {
	check := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	dir := t.TempDir()
	for name, text := range sources {
		check(os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644))
	}
	log := New(Run{Dir: dir})
	check(log.Read(strings.NewReader(output)))
	report, err := log.Record(false)
	check(err)
	var lines []string
	for _, note := range report.Notes {
		_, reason, _ := strings.Cut(note, ": ")
		lines = append(lines, "note: "+reason)
	}
	for name, before := range sources {
		outcomes, err := capture.AcceptFile(filepath.Join(dir, name), nil)
		check(err)
		for _, o := range outcomes {
			if o.Err != nil {
				lines = append(lines, "refused: "+o.Err.Error())
			}
		}
		after, err := os.ReadFile(filepath.Join(dir, name))
		check(err)
		if string(after) != before {
			lines = append(lines, "writes "+changedLines(before, string(after))+" in "+name)
		}
	}
	if lines == nil {
		return "quiet"
	}
	return strings.Join(lines, "\n")
}

func changedLines(before, after string) string {
	var changed []string
	for line := range strings.Lines(after) {
		if !strings.Contains(before, line) {
			changed = append(changed, strings.TrimSpace(line))
		}
	}
	return strings.Join(changed, " ")
}
