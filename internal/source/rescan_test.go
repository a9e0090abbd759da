package source

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"showtable/internal/frametest"
)

func TestRescanFindsWhatScanDoes(t *testing.T) {
	paths, err := filepath.Glob("testdata/cases/*.in")
	if err != nil || len(paths) == 0 {
		t.Fatal("no cases:", err)
	}
	typed := rapid.SampledFrom([]string{"", "x", "|", " ", "\n", `"`, `"""`, "#", "{", ">>> ", "+---+\n", "|1  |\n", "only showing top 1 row\n",
		"table(", "f", "r", ".format()", ".stripMargin", ", x", "\r", "# showtable: ignore\n"})
	frametest.Check(t, func(t *rapid.T) {
		path := rapid.SampledFrom(paths).Draw(t, "case")
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		path = strings.TrimSuffix(path, ".in")
		f := Scan(path, "", Options{}).Rescan(strings.Repeat(string(data), 2))
		for range 20 {
			start := rapid.IntRange(0, len(f.Text)).Draw(t, "start")
			end := min(start+rapid.IntRange(0, 3).Draw(t, "length"), len(f.Text))
			f = f.Rescan(f.Text[:start] + typed.Draw(t, "text") + f.Text[end:])
			want := Scan(path, f.Text, Options{}).Tables
			if len(f.Tables) != len(want) {
				t.Fatalf("%d tables, want %d, in\n%s", len(f.Tables), len(want), f.Text)
			}
			for i, got := range f.Tables {
				if got.Start != want[i].Start || got.End != want[i].End || got.Fixture != want[i].Fixture ||
					got.Reader != want[i].Reader || got.Ignored != want[i].Ignored || got.LeadIn() != want[i].LeadIn() ||
					!reflect.DeepEqual(got.Format(true), want[i].Format(true)) || got.Dialect() != want[i].Dialect() || !reflect.DeepEqual(got.Lines, want[i].Lines) {
					t.Fatalf("table %d differs in\n%s", i, f.Text)
				}
			}
		}
	})
}

func TestRescanParsesOnlyTheEditedTable(t *testing.T) {
	const lines = "+---+\n| id|\n+---+\n|  1|\n+---+\n\n"
	for path, table := range map[string]string{"a.md": lines, "a.py": "t = '''\n" + lines + "'''\n"} {
		before := Scan(path, "", Options{}).Rescan(table + table + table)
		after := before.Rescan(table + strings.Replace(table, "1", "100", 1) + table)
		for i, kept := range []bool{true, false, true} {
			if got := after.Tables[i].Table == before.Tables[i].Table; got != kept {
				t.Errorf("%s: table %d kept: %v, want %v", path, i, got, kept)
			}
		}
	}
}
