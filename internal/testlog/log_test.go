package testlog

import (
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

const (
	table   = "+---+\n| id|\n+---+\n|  1|\n+---+"
	failing = "--- FAIL: ExampleShow (0.00s)\ngot:\n+---+\n| id|\n+---+\n|  2|\n+---+\nwant:\n" + table + "\nFAIL\n"
)

func exampleProject(t testing.TB) string {
	dir := t.TempDir()
	for name, text := range map[string]string{
		"showtable.toml": "",
		"a_test.go":      "package a\n\nfunc ExampleShow() {\n\t// Output:\n\t// " + strings.ReplaceAll(table, "\n", "\n\t// ") + "\n}\n",
	} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

// repeated is a text again and again, and notes the most memory in use while it is read.
type repeated struct {
	text       string
	size, done int
	peak       uint64
}

func (r *repeated) Read(p []byte) (int, error) {
	if r.done >= r.size && r.done%len(r.text) == 0 {
		return 0, io.EOF
	}
	n := copy(p, r.text[r.done%len(r.text):])
	if step := 8 << 20; r.done/step != (r.done+n)/step {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		r.peak = max(r.peak, stats.HeapAlloc)
	}
	r.done += n
	return n, nil
}

var noise = strings.Repeat("26/03/04 05:06:07 INFO TaskSetManager: Finished task 0.0 in stage 12.0 (TID 12) in 9 ms on executor driver (1/1)\n"+
	"\tat org.apache.spark.sql.Dataset.showString(Dataset.scala:315)\n"+table+"\n", 500)

func TestLongLogIsReadInBoundedMemory(t *testing.T) {
	for name, filler := range map[string]*repeated{
		"lines":               {text: noise, size: 48 << 20},
		"one line":            {text: strings.Repeat("x", 1<<16), size: 96 << 20},
		"one endless message": {text: strings.Repeat("    |"+strings.Repeat("x", 4000)+"|\n", 16), size: 96 << 20},
	} {
		t.Run(name, func(t *testing.T) {
			log := New(Run{Dir: exampleProject(t)})
			if err := log.Read(io.MultiReader(strings.NewReader("Expected:\n"), filler, strings.NewReader("\n"+failing))); err != nil {
				t.Fatal(err)
			}
			if filler.peak > 40<<20 {
				t.Errorf("%d MB in use", filler.peak>>20)
			}
			if report, err := log.Record(false); err != nil || len(report.Captures) != 1 {
				t.Errorf("the failure at its end gave %+v, %v", report, err)
			}
		})
	}
}

func TestFailuresPastTheLimitAreCounted(t *testing.T) {
	log := New(Run{Dir: exampleProject(t)})
	if err := log.Read(strings.NewReader(strings.Repeat(failing, maxFailures+3))); err != nil {
		t.Fatal(err)
	}
	report, err := log.Record(false)
	if err != nil || len(report.Captures) != 1 || len(report.Notes) != 1 || !strings.HasPrefix(report.Notes[0], "3 failures are past the limit") {
		t.Errorf("got %+v, %v", report, err)
	}
}

func BenchmarkRead(b *testing.B) {
	const size = 64 << 20
	b.SetBytes(size)
	for b.Loop() {
		if err := New(Run{Dir: b.TempDir()}).Read(&repeated{text: noise, size: size}); err != nil {
			b.Fatal(err)
		}
	}
}

// FuzzLog reads any log, and matches what it finds against the projects that made the recorded ones.
func FuzzLog(f *testing.F) {
	recorded, _ := filepath.Glob("../cli/testdata/runners/*.[lx][om][gl]")
	for _, name := range recorded {
		data, err := os.ReadFile(name)
		if err != nil {
			f.Fatal(err)
		}
		// Short seeds mutate faster.
		for at := 0; at < len(data); at += 6000 {
			f.Add(data[at:min(at+2500, len(data))])
		}
	}
	f.Add([]byte(failing))
	dir := exampleProject(f)
	if err := os.CopyFS(dir, os.DirFS("../../examples/runners")); err != nil {
		f.Fatal(err)
	}
	shared := New(Run{Dir: dir})
	f.Fuzz(func(t *testing.T, data []byte) {
		log := &Log{tree: shared.tree, recorder: shared.recorder}
		_ = log.Read(strings.NewReader(string(data))) // Most XML is damaged.
		for _, failure := range log.failures {
			captures, _, _ := log.match(failure)
			for _, c := range captures {
				if !strings.HasPrefix(c.File(), dir) {
					t.Errorf("captured %s", c.File())
				}
			}
		}
	})
}
