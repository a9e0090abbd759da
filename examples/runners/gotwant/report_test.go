package gotwant

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"report"
)

func TestQuoted(t *testing.T) {
	got := report.Show("product;size", "pizza;1\"", "O'Hara pie;a\\b")
	want := `
+-------+----+
|product|size|
+-------+----+
|  pizza|   1|
+-------+----+
`[1:]
	if got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestOwnLines(t *testing.T) {
	got := report.Show("name;aisle", "tea;2", "basmati rice;2")
	want := `
+----+-----+
|name|aisle|
+----+-----+
| tea|    2|
|rice|    2|
+----+-----+
`[1:]
	if got != want {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

func TestSameLine(t *testing.T) {
	got := report.Show("city;shops", "Lima;3", "Oslo;4", "Pune;7")
	want := `
+----+-----+
|city|shops|
+----+-----+
|Lima|    3|
|Pune|    7|
+----+-----+
`[1:]
	if got != want {
		t.Errorf("got %s want %s", got, want)
	}
}

func TestWantFirst(t *testing.T) {
	got := report.Show("city;shops", "Lima;4", "Pune;7")
	want := `
+----+-----+
|city|shops|
+----+-----+
|Lima|    4|
|Oslo|    4|
|Pune|    7|
+----+-----+
`[1:]
	if got != want {
		t.Errorf("want\n%s\ngot\n%s", want, got)
	}
}

func TestNamedCall(t *testing.T) {
	got := report.Show("item;units", "apple;15", "pear;5")
	want := `
+-----+-----+
| item|units|
+-----+-----+
|apple|    5|
| pear|    5|
+-----+-----+
`[1:]
	if got != want {
		t.Errorf("Show() = %q; want %q", got, want)
	}
}

func TestContains(t *testing.T) {
	got := report.Show("item;units", "apple;16", "pear;5")
	want := `
+-----+-----+
| item|units|
+-----+-----+
|apple|    6|
| pear|    5|
+-----+-----+
`[1:]
	if !strings.Contains("connected\n"+got, want) {
		t.Fatalf("output %q does not contain %q", "connected\n"+got, want)
	}
}

func TestDiff(t *testing.T) {
	got := report.Show("name;aisle", "tea;7", "basmati rice;2")
	want := `
+----+-----+
|name|aisle|
+----+-----+
| tea|    7|
|rice|    2|
+----+-----+
`[1:]
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("Show() mismatch (-want +got):\n%s", diff)
	}
}

func TestDiffOfLongTable(t *testing.T) {
	got := report.Show("day;sales", "1;10", "2;20", "3;30", "4;40", "5;50", "6;60", "7;75", "8;80", "9;90", "10;100", "11;110", "12;120", "13;130", "14;140")
	want := `
+---+-----+
|day|sales|
+---+-----+
|  1|   10|
|  2|   20|
|  3|   30|
|  4|   40|
|  5|   50|
|  6|   60|
|  7|   70|
|  8|   80|
|  9|   90|
| 10|  100|
| 11|  110|
| 12|  120|
| 13|  130|
| 14|  140|
+---+-----+
`[1:]
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("Show() mismatch (-want +got):\n%s", diff)
	}
}
