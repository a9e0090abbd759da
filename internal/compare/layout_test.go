package compare_test

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
	"pgregory.net/rapid"

	"showtable/internal/compare"
	"showtable/internal/frametest"
	"showtable/showtable"
)

var update = flag.Bool("update", false, "write the results of testdata/layout/*.txtar")

// TestLayouts runs testdata/layout/*.txtar. The sections options, expected and actual
// set up a diff, and each other section is one way to draw it.
func TestLayouts(t *testing.T) {
	names, err := filepath.Glob("testdata/layout/*.txtar")
	if err != nil || len(names) == 0 {
		t.Fatal("no cases", err)
	}
	for _, name := range names {
		archive, err := txtar.ParseFile(name)
		if err != nil {
			t.Fatal(err)
		}
		given := map[string]string{"options": "{}"}
		for i, section := range archive.Files {
			way, argument, _ := strings.Cut(section.Name, " ")
			if drawings[way] == nil {
				given[way] = string(section.Data)
				continue
			}
			table := tableOf(t, given["expected"])
			expected := new(showtable.Frame)
			if table != nil {
				expected = frameOf(t, given["expected"])
			}
			d := compare.Frames(expected, frameOf(t, given["actual"]), optionsOf(t, given["options"]))
			number, _ := strconv.Atoi(argument)
			got := drawings[way](drawn{d, table, tableOf(t, given["actual"]), number})
			archive.Files[i].Data = []byte(got)
			if !*update && got != string(section.Data) {
				t.Errorf("%s, %s:\n%s", name, section.Name, got)
			}
		}
		if *update {
			if err := os.WriteFile(name, txtar.Format(archive), 0o666); err != nil {
				t.Fatal(err)
			}
		}
	}
}

func tableOf(t testing.TB, text string) *showtable.Table {
	if text == "" {
		return nil
	}
	table, err := showtable.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return table
}

type drawn struct {
	diff          *compare.Diff
	table, actual *showtable.Table
	number        int
}

var drawings = map[string]func(drawn) string{
	"headline": func(d drawn) string { return d.diff.Headline() + "\n" },
	"terminal": func(d drawn) string { return d.diff.LayOut(d.table).Render(compare.Terminal{Width: d.number}) },
	"coloured": func(d drawn) string {
		return strings.ReplaceAll(d.diff.LayOut(d.table).Render(compare.Terminal{Colour: true}), "\x1b", "␛")
	},
	"extra":     func(d drawn) string { return d.diff.LayOut(d.table).RenderExtraRows() },
	"decorated": func(d drawn) string { return strings.Join(overlaid(d, true), "\n") + "\n" },
	"hinted":    func(d drawn) string { return strings.Join(overlaid(d, false), "\n") + "\n" },
	"differences": func(d drawn) (text string) {
		for _, each := range d.diff.LayOut(d.table).Differences() {
			text += fmt.Sprintf("%d «%s» %s\n", each.Line+1, d.table.Lines[each.Line].Text[each.Start:each.End], each.Message())
		}
		return text
	},
	"sides": func(d drawn) string { return widened(d.table, d.actual) + widened(d.actual, d.table) },
}

func widened(t, other *showtable.Table) string {
	lines := strings.SplitAfter(t.String(), "\n")
	for _, e := range slices.Backward(compare.Widen(t, other)) {
		lines[e.Line] = lines[e.Line][:e.Start] + e.Text + lines[e.Line][e.End:]
	}
	return strings.Join(lines, "")
}

// overlaid draws an overlay as an editor would, in a file that has d.number blank lines after the table.
func overlaid(d drawn, decorated bool) []string {
	var texts []string
	if d.table != nil {
		texts = strings.Split(strings.TrimSuffix(d.table.String(), "\n"), "\n")
	}
	texts = append(texts, make([]string, d.number)...)
	o := d.diff.LayOut(d.table).Overlay(compare.Canvas{
		Decorated: decorated, Stacked: true, Room: len(texts), Bottomless: true,
		Width: func(line int) int { return showtable.Width(texts[line]) },
	})
	var lines []string
	for i := range min(o.Len(), len(texts)) {
		drawing := o.Line(i)
		line, at, back := "", 0, 0
		write := func(text string) {
			for ; back > 0 && strings.HasPrefix(text, " "); back-- {
				text = text[1:]
			}
			line += text
		}
		for _, insert := range drawing.Inserts {
			write(texts[i][at:insert.At])
			line += insert.Text
			if insert.Text == "" || strings.TrimSpace(insert.Text) != "" {
				back += insert.Back
			}
			at = insert.At
		}
		write(texts[i][at:])
		if back > 0 {
			line += " ← more than padding is drawn over"
		}
		for _, piece := range drawing.Beside {
			line += piece.Text
		}
		lines = append(lines, line)
	}
	for _, piece := range o.Below {
		lines = append(lines, strings.Repeat(" ", o.Indent)+piece.Text)
	}
	return lines
}

// drawPair makes a written table, and a result that differs from it in every way.
func drawPair(t *rapid.T) drawn {
	value := rapid.OneOf(rapid.StringMatching(`[a-c]{0,3}`), rapid.StringMatching(`[a-b/日é]{1,90}`))
	names := rapid.SliceOfNDistinct(rapid.StringMatching(`[a-z]{1,60}`), 1, 25, rapid.ID).Draw(t, "names")
	rows := rapid.SliceOfN(rapid.SliceOfN(value, len(names), len(names)), 0, 6).Draw(t, "rows")
	lines, err := showtable.NewDraft(names, nil, rows).Render()
	if err != nil {
		t.Fatal(err)
	}
	text := ""
	for _, line := range lines {
		text += line.Text + "\n"
	}
	table, _ := showtable.Parse(text)
	expected, _ := table.Frame(showtable.FrameOptions{})

	sometimes := func() bool { return rapid.IntRange(0, 5).Draw(t, "chance") == 5 }
	actual := &showtable.Frame{Rows: make([][]any, len(rows)+rapid.IntRange(0, 8).Draw(t, "extra"))}
	for c, column := range expected.Columns {
		if sometimes() {
			column.Name += "2"
		}
		actual.Columns = append(actual.Columns, column)
		for r := range actual.Rows {
			if r < len(rows) && !sometimes() {
				actual.Rows[r] = append(actual.Rows[r], expected.Rows[r][c])
			} else {
				actual.Rows[r] = append(actual.Rows[r], value.Draw(t, "value"))
			}
		}
	}
	actual.Rows = rapid.Permutation(actual.Rows).Draw(t, "order")
	return drawn{diff: compare.Frames(expected, actual, compare.Options{CheckOrder: sometimes()}), table: table}
}

func TestNoLineIsWiderThanTheTerminal(t *testing.T) {
	frametest.Check(t, func(t *rapid.T) {
		d := drawPair(t)
		d.number = rapid.IntRange(40, 200).Draw(t, "width")
		text := drawings["terminal"](d)
		for line := range strings.SplitSeq(text, "\n") {
			if showtable.Width(line) > d.number {
				t.Fatalf("a line is wider than %d:\n%s", d.number, text)
			}
		}
	})
}

func TestAnOverlayKeepsTheBarsInLine(t *testing.T) {
	frametest.Check(t, func(t *rapid.T) {
		d := drawPair(t)
		lines := overlaid(d, rapid.Bool().Draw(t, "decorated"))[:len(d.table.Lines)]
		bars := len(d.diff.Columns) + 1
		var want []int
		for _, line := range lines {
			var got []int
			for i, r := range line {
				if len(got) < bars && (r == '|' || r == '+' && line[0] == '+') {
					got = append(got, showtable.Width(line[:i]))
				}
			}
			if want == nil {
				want = got
			}
			if len(got) != bars || !slices.Equal(got, want) || strings.Contains(line, "←") {
				t.Fatal("\n" + strings.Join(lines, "\n"))
			}
		}
	})
}

func TestWhatDiffersInALongValueIsNeverCut(t *testing.T) {
	frametest.Check(t, func(t *rapid.T) {
		shared := rapid.SliceOfN(rapid.StringMatching(`[a-z]{1,12}(/[a-z]{1,12}){0,40}`), 2, 4).Draw(t, "shared")
		expected, actual := strings.Join(shared, "/111/"), strings.Join(shared, "/222/")
		table, _ := showtable.Parse("|path|\n|" + expected + "|")
		frame := func(value string) *showtable.Frame {
			return &showtable.Frame{Columns: []showtable.Column{{Name: "path"}}, Rows: [][]any{{value}}}
		}
		d := drawn{diff: compare.Frames(frame(expected), frame(actual), compare.Options{}), table: table}
		for _, way := range []string{"terminal", "decorated", "differences"} {
			if text := drawings[way](d); strings.Count(text, "/222/") != len(shared)-1 {
				t.Fatalf("%s:\n%s", way, text)
			}
		}
	})
}
