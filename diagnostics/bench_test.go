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

// BenchmarkEditAmong1000Tables is what the server does for a key: it scans the new text, and checks it.
func BenchmarkEditAmong1000Tables(b *testing.B) {
	table := "+---+-----+\n|id |name |\n[int|     ]\n+---+-----+\n" + strings.Repeat("|1  |apple|\n", 16) + "+---+-----+\n"
	for name, entry := range map[string]string{"a.py": "def test():\n  table('''\n" + table + "''')\n\n", "a.md": "```\n" + table + "```\n\n"} {
		b.Run(name, func(b *testing.B) {
			sound := strings.Repeat(entry, 1000)
			texts := []string{sound, strings.Replace(sound, "apple", "apples", 1)}
			f := source.Scan(name, "", source.Options{})
			var checker Checker
			for edits := 0; b.Loop(); edits++ {
				f = f.Rescan(texts[edits%2])
				if found := checker.Check(f, nil); len(found) != edits%2 {
					b.Fatal(found)
				}
			}
		})
	}
}
