package server

import (
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
)

// The benchmarks time whole processes over pipes, as an editor sees them. Run them with `make bench-server`.

const linesPerTest = 25

// largeFile has 25 lines for each table: one test, whose table has five typed columns and twelve rows.
func largeFile(tables int) string {
	const border = "    +------+----------+------+--------+-------+\n"
	var text strings.Builder
	for n := range tables {
		fmt.Fprintf(&text, "def test_sales_%d(spark, run, show_output_to_df):\n    expected = show_output_to_df(\"\"\"\n", n)
		text.WriteString(border + "    |id    |day       |store |price   |on_sale|\n    [bigint|date      |string|double  |boolean]\n" + border)
		for row := range 12 {
			fmt.Fprintf(&text, "    |%-6d|2024-01-%02d|s%-5d|%-8.2f|%-7t|\n", n*12+row, row+1, n, float64(n+row)/4, row%2 == 0)
		}
		text.WriteString(border + "    \"\"\", spark)\n    actual = run(spark)\n    assert actual is not None\n    assert actual == expected\n\n\n")
	}
	return text.String()
}

// A typist types into the tables of a large file in a server's own process.
type typist struct {
	process
	uri    uri.URI
	tables int
	edits  int
}

// A process is a server in a process of its own, with its editor.
type process struct {
	*editor
	pid int
}

// launch does not initialize the server.
func launch(b *testing.B, cmd *exec.Cmd) process {
	in, err := cmd.StdinPipe()
	check(b, err)
	out, err := cmd.StdoutPipe()
	check(b, err)
	check(b, cmd.Start())
	b.Cleanup(func() { _ = cmd.Process.Kill(); _ = cmd.Wait() })
	return process{attach(b, out, in), cmd.Process.Pid}
}

// cpuMilliseconds returns the processor time used so far, which a busy machine disturbs less than the clock.
func (p process) cpuMilliseconds() float64 {
	stat, err := os.ReadFile(fmt.Sprintf("/proc/%d/stat", p.pid))
	check(p.t, err)
	const userField, millisecondsPerTick = 13, 10
	var user, system float64
	_, err = fmt.Sscan(strings.Join(strings.Fields(string(stat))[userField:], " "), &user, &system)
	check(p.t, err)
	return (user + system) * millisecondsPerTick
}

func newTypist(b *testing.B, cmd *exec.Cmd, tables int) *typist {
	e := launch(b, cmd)
	e.initialize(nil)
	text := largeFile(tables)
	e.write("test_large.py", text)
	u := e.openAs(uri.File(e.path("test_large.py")), "python", text)
	e.awaitDiagnostics(u, -1)
	return &typist{process: e, uri: u, tables: tables}
}

// press spoils a cell in some table, or mends it again, and waits for the diagnostics of that version.
func (t *typist) press() []protocol.Diagnostic {
	line := uint32(t.edits/2*37%t.tables*linesPerTest + 8)
	at := protocol.Position{Line: line, Character: 5}
	change := object{"range": protocol.Range{Start: at, End: at}, "text": "x"}
	t.edits++
	if t.edits%2 == 0 {
		change = object{"range": protocol.Range{Start: at, End: protocol.Position{Line: line, Character: 6}}, "text": ""}
	}
	t.change(t.uri, "", change)
	return t.awaitDiagnostics(t.uri, -1)
}

// percentiles times some work again and again, in milliseconds.
func percentiles(count int, work func(i int)) (p50, p99 float64) {
	times := make([]time.Duration, count)
	for i := range times {
		began := time.Now()
		work(i)
		times[i] = time.Since(began)
	}
	return percentilesOf(times)
}

func percentilesOf(times []time.Duration) (p50, p99 float64) {
	slices.Sort(times)
	return times[len(times)/2].Seconds() * 1e3, times[len(times)*99/100].Seconds() * 1e3
}

func (t *typist) percentiles(edits int, checked bool) (p50, p99 float64) {
	return percentiles(edits, func(i int) {
		found := t.press()
		if checked && (len(found) > 0) != (i%2 == 0) {
			t.t.Fatalf("edit %d gave %d diagnostics", i, len(found))
		}
	})
}

func BenchmarkEditToDiagnostics(b *testing.B) {
	for b.Loop() {
		t := newTypist(b, exec.Command("showtable", "lsp"), 1000)
		p50, p99 := t.percentiles(1000, true)
		b.ReportMetric(t.cpuMilliseconds()/1000, "cpu-ms")
		ruffP50, ruffP99 := newTypist(b, exec.Command("ruff", "server"), 1000).percentiles(1000, false)
		b.ReportMetric(p50, "p50-ms")
		b.ReportMetric(p99, "p99-ms")
		b.ReportMetric(ruffP50, "ruff-p50-ms")
		b.ReportMetric(ruffP99, "ruff-p99-ms")
		b.ReportMetric(p99/ruffP99, "p99/ruff")
		b.ReportMetric(0, "ns/op")
	}
}

// megabytes reads a field of the process's status, which only Linux has.
func (t *typist) megabytes(field string) float64 {
	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", t.pid))
	check(t.t, err)
	kilobytes, err := strconv.ParseFloat(string(regexp.MustCompile(field + `:\s*(\d+)`).FindSubmatch(status)[1]), 64)
	check(t.t, err)
	return kilobytes * 1024 / 1e6
}

func BenchmarkMemoryAfterEdits(b *testing.B) {
	for b.Loop() {
		t := newTypist(b, exec.Command("showtable", "lsp"), 1000)
		t.percentiles(1000, true)
		b.ReportMetric(t.megabytes("VmRSS"), "MB-after-1000")
		t.percentiles(9000, true)
		b.ReportMetric(t.megabytes("VmRSS"), "MB-after-10000")
		b.ReportMetric(t.megabytes("VmHWM"), "MB-peak")
		b.ReportMetric(0, "ns/op")
	}
}
