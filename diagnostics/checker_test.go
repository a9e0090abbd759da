package diagnostics

import (
	"reflect"
	"strings"
	"testing"

	"showtable/internal/source"
)

func TestACheckerFindsWhatCheckDoesAfterEachEdit(t *testing.T) {
	const text = "# a\nx = table('''\n|id |\n[int]\n|1  |\n''')\n"
	var checker Checker
	f := source.Scan("a.py", "", source.Options{})
	total := 0
	for _, edit := range [][2]string{{"", ""}, {"1 ", "1O"}, {"", ""}, {"table", "other"}, {"# a", "# showtable: ignore"}, {"|1 ", "|1"}, {"|1 ", "|1"}} {
		f = f.Rescan(strings.Replace(text, edit[0], edit[1], 1))
		got, want := checker.Check(f, nil), Check(source.Scan(f.Path, f.Text, source.Options{}), nil)
		total += len(got)
		if !reflect.DeepEqual(got, want) {
			t.Errorf("after %q: got %v, want %v", edit, got, want)
		}
	}
	if total != 4 {
		t.Errorf("%d findings in all, want 4", total)
	}
}
