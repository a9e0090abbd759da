package capture

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"showtable/internal/compare"
	"showtable/internal/frametest"
)

// drawRows makes a typed table of some of the ids and columns, in any order. The id is in every table and identifies its row.
func drawRows(t *rapid.T, comments bool) string {
	columns := append([]string{"id"}, rapid.SliceOfNDistinct(rapid.SampledFrom([]string{"a", "b", "c", "d"}), 1, 4, rapid.ID).Draw(t, "columns")...)
	text := "\n|" + strings.Join(columns, "|") + "|\n[int" + strings.Repeat("|double", len(columns)-1) + "]\n"
	for _, id := range rapid.SliceOfNDistinct(rapid.IntRange(1, 6), 0, 6, rapid.ID).Draw(t, "ids") {
		if comments {
			text += fmt.Sprintf("# above %d\n", id)
		}
		text += fmt.Sprintf("|%d|", id)
		for range columns[1:] {
			text += fmt.Sprintf("%d|", 10*id+rapid.IntRange(0, 1).Draw(t, "cell"))
		}
		text += "\n"
	}
	return text + "+---+\n"
}

func TestAcceptingPartAfterPartEndsInAPass(t *testing.T) {
	root := newProject(t)
	frametest.Check(t, func(t *rapid.T) {
		expected := drawRows(t, true)
		file := write(t, root, "t.py", "def test_it():\n    assert_table(job(), \"\"\""+expected+"\"\"\")\n")
		r := Result{Frame: frameOf(t, drawRows(t, false)), Options: compare.Options{CheckOrder: rapid.Bool().Draw(t, "order")}}
		_, err := new(Recorder).Fail(Use{Test: "test_it", Text: expected, Places: []Place{{Path: file, Line: 2}}}, r)
		check(t, err)
		for step := 0; ; step++ {
			f, pending, err := Review(file)
			check(t, err)
			if len(pending) == 0 {
				break
			}
			if step > 60 {
				t.Fatalf("no end in sight:\n%s", f.Text)
			}
			p := pending[0]
			parts, err := p.Parts()
			check(t, err)
			choice := rapid.SampledFrom(choicesOf(p.Diff)).Draw(t, "choice")
			part, err := parts.Only(choice)
			if err != nil {
				t.Fatalf("%v of %v in\n%s", err, choice, p.Diff.Render(false))
			}
			outcomes, err := Write(part)
			check(t, err)
			check(t, outcomes[0].Err)
			if after := read(t, file); choice.Columns != nil && choice.Rows != nil && changedLines(f.Text, after) != 1 {
				t.Fatalf("one cell changed more than one row:\n%s\n%s", f.Text, after)
			}
		}
		f, _, err := Review(file)
		check(t, err)
		literal, _, _ := f.Tables[0].Literal()
		if d := compare.Frames(frameOf(t, literal), r.Frame, r.Options); !d.Equal() || strings.Count(f.Text, "# above") != strings.Count(expected, "# above") {
			t.Fatalf("%s\n%s", f.Text, d.Render(false))
		}
	})
}

func choicesOf(d *compare.Diff) (choices []compare.Choice) {
	for c, column := range d.Columns {
		if !column.Same() {
			choices = append(choices, compare.Choice{Columns: []int{c}})
		}
	}
	for r, row := range d.Rows {
		if !row.Same() {
			choices = append(choices, compare.Choice{Rows: []int{r}})
		}
		for _, cell := range row.Cells {
			choices = append(choices, compare.Choice{Rows: []int{r}, Columns: []int{cell.Column}}, compare.Choice{Columns: []int{cell.Column}})
		}
	}
	return choices
}

// changedLines counts the new lines, apart from their padding and borders.
func changedLines(before, after string) (n int) {
	bare := strings.NewReplacer(" ", "", "-", "", "+", "")
	old := strings.Split(bare.Replace(before), "\n")
	for line := range strings.SplitSeq(bare.Replace(after), "\n") {
		if !slices.Contains(old, line) {
			n++
		}
	}
	return n
}
