package cli

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fsnotify/fsnotify"
)

// The process is killed at its first touch of the folder, so the test does not depend on timing.
func TestFmtKilledWhileWritingLeavesAWholeFile(t *testing.T) {
	filler := strings.Repeat("Some text between tables.\n", 200_000)
	before, after := "+---+\n|  a|\n+---+\n|1|\n+---+\n"+filler, "+---+\n|  a|\n+---+\n|  1|\n+---+\n"+filler
	path := filepath.Join(t.TempDir(), "a.md")
	if err := os.WriteFile(path, []byte(before), 0o644); err != nil {
		t.Fatal(err)
	}
	watcher, err := fsnotify.NewWatcher()
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = watcher.Close() }()
	if err := watcher.Add(filepath.Dir(path)); err != nil {
		t.Fatal(err)
	}
	cmd := exec.Command("showtable", "fmt", path)
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	<-watcher.Events
	_ = cmd.Process.Kill()
	_ = cmd.Wait()
	if got, _ := os.ReadFile(path); string(got) != before && string(got) != after {
		t.Fatalf("the file has %d bytes of %d", len(got), len(before))
	}

	if out, err := exec.Command("showtable", "fmt", filepath.Dir(path)).CombinedOutput(); err != nil {
		t.Fatalf("the next run: %v\n%s", err, out)
	}
	if got, _ := os.ReadFile(path); string(got) != after {
		t.Error("the next run did not align the file")
	}
}
