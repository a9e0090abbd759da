package diagnostics

import (
	"fmt"
	"strings"
	"testing"

	"showtable/internal/source"
)

func BenchmarkAlign10000Rows(b *testing.B) {
	var text strings.Builder
	text.WriteString("table('''\n+---+---+---+---+---+\n|a|b|c|d|e|\n[int|int|int|int|bigint]\n+---+---+---+---+---+\n")
	for r := range 10_000 {
		fmt.Fprintf(&text, "|%d|%d|%d|%d|%d|\n", r, r*7, r*49, r*343, r*2401)
	}
	text.WriteString("+---+---+---+---+---+\n''')\n")
	b.ReportAllocs()
	for b.Loop() {
		if edits, err := Align(source.Scan("a.py", text.String(), source.Options{}), false); err != nil || len(edits) == 0 {
			b.Fatal(err)
		}
	}
}
