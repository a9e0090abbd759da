package compare_test

import (
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"showtable/internal/compare"
	"showtable/showtable"
)

func frameOf(t testing.TB, text string) *showtable.Frame {
	t.Helper()
	table, err := showtable.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	frame, err := table.Frame(showtable.FrameOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return frame
}

func optionsOf(t testing.TB, text string) (o compare.Options) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &o); err != nil {
		t.Fatal(err)
	}
	return o
}

// Each case has the files options, expected, actual and diff, in that order.
func TestRenderedDiffs(t *testing.T) {
	cases, err := filepath.Glob("testdata/*.txtar")
	if err != nil || len(cases) == 0 {
		t.Fatal("no cases", err)
	}
	for _, name := range cases {
		archive, err := txtar.ParseFile(name)
		if err != nil {
			t.Fatal(err)
		}
		file := func(i int) string { return string(archive.Files[i].Data) }
		d := compare.Frames(frameOf(t, file(1)), frameOf(t, file(2)), optionsOf(t, file(0)))
		if got := d.Summary() + "\n" + d.Render(false); got != file(3) {
			t.Errorf("%s:\n%s", name, got)
		}
	}
}

func TestWhichCellsAreEqual(t *testing.T) {
	const loose = `{"ignore_types": true}`
	for _, c := range []struct {
		options, expected, actual string
		equal                     bool
	}{
		{`{}`, "double]NaN", "double]NaN", true},
		{`{}`, "double]0", "double]-0.0", true},
		{`{}`, "double]NaN", "double]NULL", false},
		{`{}`, "double]0.3", "double]0.30000000000000004", false},
		{`{}`, "int]1", "bigint]1", false},
		{`{}`, "int]1", "int not null]1", true},
		{`{}`, "string]NULL", `string json]"NULL"`, false},
		{`{}`, "array<string>][ab, c]", "array<string>][a, bc]", false},
		{`{}`, "map<int,int>]{1 -> 2, 3 -> 4}", "map<int,int>]{3 -> 4, 1 -> 2}", true},
		{`{"check_nullable": true}`, "array<int>][1]", "array<int not null>][1]", false},
		{`{"nan_is_null": true}`, "real]NULL", "real]NaN", true},
		{loose, "int]15", "decimal(5,2)]15", true},
		{loose, "real]0.1", "double]0.1", true},
		{loose, "bigint]9007199254740993", "double]9007199254740992", false},
		{loose, "string]1", "int]1", false},
		{loose, "timestamp]2024-01-31", "timestamp_ntz]2024-01-31", true},
		{`{"precision": 2}`, "double]2.68", "double]2.675", true},
		{`{"precision": 2}`, "double]-10", "double]-9.995", true},
		{`{"precision": 2}`, "double]0", "double]-0.004", true},
		{`{"precision": 2}`, "double]0.01", "double]0.005", true},
		{`{"precision": 0}`, "decimal(3,1)]2", "decimal(3,1)]2.5", false},
		{`{"atol": 0.1}`, "double]1.0", "double]1.1", true},
		{`{"atol": 0.1}`, "double]1.0", "double]1.1000000001", false},
		{`{"atol": 1}`, "int]1", "int]2", false},
		{`{"atol": 1e300}`, "double]NaN", "double]1", false},
		{`{"rtol": 0.5}`, "double]Infinity", "double]1e308", false},
		{`{"rtol": 0.5}`, "double]2", "double]1", true},
		{`{"rtol": 0.5}`, "double]1", "double]2", false},
		{`{"atol": 1}`, "decimal(30,0)]100000000000000000000", "decimal(30,0)]100000000000000000002", false},
		{`{"atol": 0.1}`, "map<string,struct<x:real>>]{a -> {1}}", "map<string,struct<x:real>>]{a -> {1.05}}", true},
	} {
		frame := func(column string) *showtable.Frame {
			return frameOf(t, "|c|\n["+strings.Replace(column, "]", "]\n|", 1)+"|")
		}
		if d := compare.Frames(frame(c.expected), frame(c.actual), optionsOf(t, c.options)); d.Equal() != c.equal {
			t.Errorf("%s against %s with %s: %s", c.expected, c.actual, c.options, d.Summary())
		}
	}
}

func TestPrintedCellsAreShownAsTheyAre(t *testing.T) {
	for printed, want := range map[bool]string{true: `|x → NULL|`, false: `|x → "NULL"|`} {
		d := compare.Frames(frameOf(t, "|a|b|\n|1|x|"), frameOf(t, "|a|b|\n[|string json]\n|1|\"NULL\"|"), compare.Options{Printed: printed})
		if got := d.Render(false); !strings.Contains(got, want) {
			t.Errorf("want %s in\n%s", want, got)
		}
	}
}

func TestRenderingIsSafeAndBounded(t *testing.T) {
	actual := &showtable.Frame{Columns: []showtable.Column{{Name: "a\x1b[2J"}}}
	for range 1000 {
		actual.Rows = append(actual.Rows, []any{"\x1b]0;" + strings.Repeat("x", 1000)})
	}
	d := compare.Frames(frameOf(t, "|a|"), actual, compare.Options{})
	if text := d.Render(false); strings.Contains(text, "\x1b") || len(text) > 5000 || !strings.Contains(text, "950 more rows not shown") {
		t.Error(text)
	}
	if !strings.Contains(d.Render(true), "\x1b[32m+") {
		t.Error("no colour")
	}
}
