package source

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"showtable/internal/frametest"
	"showtable/showtable"
)

// A style prints a table as one engine does, by code that shares nothing with the formatter.
type style struct {
	name, dialect       string
	padLeft, padRight   int
	minWidth            int
	right               bool
	top, middle, bottom string // left, fill, joint, right
	bars                string // outer, inner
	extra               []string
}

var styles = []style{
	{"spark right", "spark", 0, 0, 3, true, "+-++", "+-++", "+-++", "||", nil},
	{"spark left", "spark", 0, 0, 3, false, "+-++", "+-++", "+-++", "||", nil},
	{"arrow", "arrow", 1, 1, 1, false, "+-++", "+-++", "+-++", "||", nil},
	{"flink", "padded", 1, 1, 1, true, "+-++", "+-++", "+-++", "||", nil},
	{"psql", "psql", 1, 1, 1, false, "+-++", "|-+|", "+-++", "||", nil},
	{"snowpark", "snowpark", 0, 2, 1, false, "----", "----", "----", "||", nil},
	{"polars", "polars", 1, 1, 3, false, "┌─┬┐", "╞═╪╡", "└─┴┘", "│┆", []string{"---", "str"}},
}

// awkwardCells maps each cell to how many more columns than code points it takes.
var awkwardCells = map[string]int{
	"1": 0, "-20.5": 0, "fig": 0, "null": 0, "two words": 0, `a "b"`: 0, `"""`: 0, "it's": 0, `C:\tmp\new`: 0, `\`: 0, "{1, a}": 0,
	"$5 $x": 0, "100%": 0, "# no": 0, "// no": 0, "*/": 0, "[4, NULL]": 0, "+-+": 0, "crème": 0, "すいか": 3, "한": 1, "🍉": 1, "": 0,
}

func (s style) width(cell string) int {
	if s.dialect == "snowpark" {
		return len([]rune(cell))
	}
	return len([]rune(cell)) + awkwardCells[cell]
}

// print returns the lines of a table whose first row is its header. pad may replace a cell's padded text.
func (s style) print(grid [][]string, pad func(row, column int, padded string) string) []string {
	widths := make([]int, len(grid[0]))
	for _, row := range grid {
		for c, cell := range row {
			widths[c] = max(widths[c], s.width(cell), s.minWidth)
		}
	}
	border := func(glyphs string) string {
		g := strings.Split(glyphs, "")
		var runs []string
		for _, width := range widths {
			runs = append(runs, strings.Repeat(g[1], s.padLeft+width+s.padRight))
		}
		return g[0] + strings.Join(runs, g[2]) + g[3]
	}
	line := func(r int, row []string) string {
		var cells []string
		for c, cell := range row {
			if room := strings.Repeat(" ", widths[c]-s.width(cell)); s.right {
				cell = room + cell
			} else {
				cell += room
			}
			cell = strings.Repeat(" ", s.padLeft) + cell + strings.Repeat(" ", s.padRight)
			if pad != nil {
				cell = pad(r, c, cell)
			}
			cells = append(cells, cell)
		}
		bars := strings.Split(s.bars, "")
		return bars[0] + strings.Join(cells, bars[1]) + bars[0]
	}
	lines := []string{border(s.top), line(0, grid[0])}
	for _, text := range s.extra {
		lines = append(lines, line(-1, slices.Repeat([]string{text}, len(widths))))
	}
	lines = append(lines, border(s.middle))
	for r, row := range grid[1:] {
		lines = append(lines, line(r+1, row))
	}
	return append(lines, border(s.bottom))
}

func drawGrid(t *rapid.T, s style, e embedding) [][]string {
	var cells []string
	for cell := range awkwardCells {
		if !slices.ContainsFunc(e.cannot, func(text string) bool { return strings.Contains(cell, text) }) {
			cells = append(cells, cell)
		}
	}
	slices.Sort(cells)
	// The first column is wider than its header and than one cell, so that the table shows its alignment twice.
	grid := [][]string{{"id"}, {"a long label"}, {"b"}}
	for range rapid.IntRange(0, 3).Draw(t, "more rows") {
		grid = append(grid, []string{"c"})
	}
	for c := range rapid.IntRange(0, 3).Draw(t, "more columns") {
		grid[0] = append(grid[0], fmt.Sprint("col", c))
		for r := 1; r < len(grid); r++ {
			grid[r] = append(grid[r], rapid.SampledFrom(cells).Draw(t, "cell"))
		}
	}
	if s.dialect == "snowpark" {
		for c := range grid[0] {
			grid[0][c] = `"` + grid[0][c] + `"`
		}
	}
	return grid
}

func format(path, text string) string {
	var edits []Edit
	for _, table := range Scan(path, text, Options{}).Tables {
		edits = append(edits, table.Format(false)...)
	}
	return Apply(text, edits)
}

func onlyTable(t *rapid.T, path, text string, grid [][]string) *Table {
	tables := Scan(path, text, Options{}).Tables
	if len(tables) != 1 || !reflect.DeepEqual(append([][]string{tables[0].Names()}, tables[0].Cells()...), grid) {
		t.Fatalf("%d tables, or the wrong cells, in\n%s", len(tables), text)
	}
	return tables[0]
}

func eachEmbedding(t *testing.T, property func(*rapid.T, embedding, style, string)) {
	for _, e := range embeddings {
		t.Run(e.name, func(t *testing.T) {
			frametest.Check(t, func(t *rapid.T) {
				property(t, e, rapid.SampledFrom(styles).Draw(t, "style"), rapid.SampledFrom([]string{"\n", "\r\n"}).Draw(t, "newline"))
			})
		})
	}
}

func TestFormatLeavesSoundTablesAndRestoresDisturbedOnes(t *testing.T) {
	eachEmbedding(t, func(t *rapid.T, e embedding, s style, newline string) {
		grid := drawGrid(t, s, e)
		sound := e.embed(s.print(grid, nil), newline)
		if dialect := onlyTable(t, e.path, sound, grid).Dialect(); dialect != s.dialect {
			t.Fatalf("read as %s:\n%s", dialect, sound)
		}
		if got := format(e.path, sound); got != sound {
			t.Fatalf("changed\n%s\nto\n%s", sound, got)
		}

		row, column := rapid.IntRange(1, len(grid)-1).Draw(t, "row"), rapid.IntRange(0, len(grid[0])-1).Draw(t, "column")
		left, right := rapid.IntRange(0, 3).Draw(t, "left"), rapid.IntRange(0, 3).Draw(t, "right")
		disturbed := e.embed(s.print(grid, func(r, c int, padded string) string {
			moved := strings.Repeat(" ", left) + strings.TrimSpace(padded) + strings.Repeat(" ", right)
			// A cell that is merely shifted still lines up, as may one that another width rule counts otherwise.
			if r != row || c != column || len(moved) == len(padded) || s.padLeft > 0 && len(grid[r][c]) != len([]rune(grid[r][c])) {
				return padded
			}
			return moved
		}), newline)
		onlyTable(t, e.path, disturbed, grid)
		if got := format(e.path, disturbed); got != sound {
			t.Fatalf("formatted\n%s\nto\n%s\nwant\n%s", disturbed, got, sound)
		}
	})
}

func TestFormatOfAnyPaddingKeepsTheCellsAndIsIdempotent(t *testing.T) {
	eachEmbedding(t, func(t *rapid.T, e embedding, s style, newline string) {
		grid := drawGrid(t, s, e)
		text := e.embed(s.print(grid, func(r, _ int, padded string) string {
			if r <= 0 {
				return padded
			}
			return strings.Repeat(" ", rapid.IntRange(0, 2).Draw(t, "left")) + strings.TrimSpace(padded) + strings.Repeat(" ", rapid.IntRange(0, 2).Draw(t, "right"))
		}), newline)
		once := format(e.path, text)
		if table := onlyTable(t, e.path, once, grid); !table.Aligned() || format(e.path, once) != once {
			t.Fatalf("formatted\n%s\nto\n%s", text, once)
		}
		bare := strings.NewReplacer(" ", "", "-", "", "─", "", "═", "", `\u2500`, "", `\u2550`, "").Replace
		around := func(s string) string { return strings.ReplaceAll(s, "\n", newline) }
		if bare(once) != bare(text) || !strings.HasPrefix(once, around(e.before)) || !strings.HasSuffix(once, around(e.after)) {
			t.Fatalf("more than padding moved from\n%s\nto\n%s", text, once)
		}
	})
}

func TestRewriteTurnsOneTableIntoAnother(t *testing.T) {
	eachEmbedding(t, func(t *rapid.T, e embedding, s style, newline string) {
		before, after := drawGrid(t, s, e), drawGrid(t, s, e)
		text := e.embed(s.print(before, nil), newline)
		table := onlyTable(t, e.path, text, before)
		var lines []showtable.Rendered
		for _, line := range s.print(after, nil) {
			lines = append(lines, showtable.Rendered{Text: line, From: rapid.IntRange(-1, len(table.Lines)-1).Draw(t, "from")})
		}
		edits, err := table.Rewrite(lines)
		if err != nil {
			t.Fatalf("%v:\n%s\n%v", err, text, lines)
		}
		got := Apply(text, edits)
		if !onlyTable(t, e.path, got, after).Aligned() || strings.Count(got, "\n") != strings.Count(got, newline) {
			t.Fatalf("rewrote\n%s\nto\n%s", text, got)
		}
	})
}

// NAME.in must format to NAME.want, or stay as it is if there is none.
func TestCases(t *testing.T) {
	paths, _ := filepath.Glob("testdata/cases/*.in")
	if len(paths) == 0 {
		t.Fatal("no cases")
	}
	for _, path := range paths {
		name := strings.TrimSuffix(path, ".in")
		in, _ := os.ReadFile(path)
		want, err := os.ReadFile(name + ".want")
		if err != nil {
			want = in
		}
		if got := format(name, string(in)); got != string(want) {
			t.Errorf("%s: got\n%s\nwant\n%s", path, got, want)
		}
	}
}
