package server

import (
	"os/exec"
	"strconv"
	"testing"
	"time"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
)

// paintedLines is what the extension asks for: a screen, and 60 lines on each side.
const paintedLines = 170

// retype puts another digit at the start of a row's id, and asks for the diff around it as the extension does.
func (e *editor) retype(u uri.URI, line, digit int) inlineDiff {
	at := protocol.Range{Start: protocol.Position{Line: uint32(line), Character: 5}, End: protocol.Position{Line: uint32(line), Character: 6}}
	e.change(u, "", object{"range": at, "text": strconv.Itoa(digit)})
	diff := e.inlineDiff(u, max(line-paintedLines/2, 0), line+paintedLines/2)
	if len(diff.Inserts) == 0 {
		e.t.Fatalf("nothing is drawn around line %d", line)
	}
	return diff
}

func BenchmarkEditToDiff(b *testing.B) {
	const tables = 100
	for b.Loop() {
		e := launch(b, exec.Command("showtable", "lsp"))
		u := e.openFailing(largeFile(tables), "|true   |", "|false  |")
		var untilDrawn []time.Duration
		_, diagnosticsP99 := percentiles(1000, func(i int) {
			began := time.Now()
			e.retype(u, i*37%tables*linesPerTest+8, 1+i%9)
			untilDrawn = append(untilDrawn, time.Since(began))
			e.awaitDiagnostics(u, -1)
		})
		p50, p99 := percentilesOf(untilDrawn)
		e.awaitDiffs(tables)
		b.ReportMetric(e.cpuMilliseconds()/1000, "cpu-ms")
		b.ReportMetric(p50, "p50-ms")
		b.ReportMetric(p99, "p99-ms")
		b.ReportMetric(diagnosticsP99, "diagnostics-p99-ms")
		b.ReportMetric(0, "ns/op")
	}
}

func BenchmarkDiffOfATallTable(b *testing.B) {
	const rows = 10_000
	for b.Loop() {
		e := launch(b, exec.Command("showtable", "lsp"))
		u := e.openFailing(tallFile(rows), "|old ", "|new ")
		scroll, _ := percentiles(100, func(i int) { e.inlineDiff(u, i*97, i*97+paintedLines) })
		var diff inlineDiff
		edit, _ := percentiles(50, func(i int) { diff = e.retype(u, rows/2, 1+i%9) })
		b.ReportMetric(scroll, "scroll-p50-ms")
		b.ReportMetric(edit, "edit-p50-ms")
		b.ReportMetric(float64(len(encode(diff)))/1e3, "kB-sent")
		b.ReportMetric(0, "ns/op")
	}
}
