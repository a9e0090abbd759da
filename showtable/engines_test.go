package showtable

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// eachRecorded visits the tables that real engines printed; see testdata/record_engines.py.
func eachRecorded(t *testing.T, visit func(t *testing.T, dialect string, table *Table)) {
	paths, _ := filepath.Glob("testdata/engines/*.txt")
	if len(paths) == 0 {
		t.Fatal("no recordings")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			data, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			text := string(data)
			tables := ParseOutput(text)
			rest := text
			for _, table := range tables {
				visit(t, strings.Fields(text)[0], table)
				for _, l := range table.Lines {
					rest = strings.Replace(rest, l.Text, "", 1)
				}
			}
			if len(tables) < 4 || strings.ContainsAny(rest, "|│") {
				t.Errorf("%d tables found, and this left over:\n%s", len(tables), rest)
			}
		})
	}
}

func formatted(t *testing.T, table *Table, compact bool) string {
	t.Helper()
	edits, err := table.Format(compact)
	if err != nil {
		t.Fatalf("%v:\n%s", err, table)
	}
	var out strings.Builder
	for _, line := range table.apply(edits) {
		out.WriteString(strings.Repeat(" ", line.Indent) + line.Text + "\n")
	}
	return out.String()
}

func TestEngineOutputIsSoundAndAsNarrowAsTheEnginePrintsIt(t *testing.T) {
	eachRecorded(t, func(t *testing.T, dialect string, table *Table) {
		if table.Dialect() != dialect || !table.Aligned() || table.broken() || len(table.MissingBorders()) > 0 {
			t.Errorf("read as %s, aligned %v:\n%s", table.Dialect(), table.Aligned(), table)
		}
		if dialect == "duckdb" && table.Find(Footer) >= 0 {
			return // Its footer may have widened it.
		}
		if strings.Contains(t.Name(), "flink") || strings.Contains(t.Name(), "mariadb") {
			return // They size a column by its type, or by its bytes.
		}
		if got := formatted(t, table, true); got != table.String() {
			t.Errorf("compacted\n%sto\n%s", table, got)
		}
	})
}

func TestAnyUnpaddedCellOfEngineOutputIsRestored(t *testing.T) {
	eachRecorded(t, func(t *testing.T, dialect string, table *Table) {
		for i, l := range table.Lines {
			for column, cell := range l.Cells {
				if l.Role == Border || l.Opaque || cell.Text == "" {
					continue
				}
				if dialect == "padded" && table.survey().rule > wcWidth && !isASCII(cell.Text) {
					continue // Too few cells would be left to tell Flink's or MariaDB's rule.
				}
				edit := Edit{i, cell.SlotStart, cell.SlotEnd, cell.Text}
				if table.family == vertical && column == 0 {
					edit.Start = cell.Start
				}
				disturbed := table.reread(table.apply([]Edit{edit}))
				if disturbed == nil {
					t.Fatalf("lost with line %d, cell %d unpadded:\n%s", i, column, table)
				}
				if got := formatted(t, disturbed, false); got != table.String() {
					t.Errorf("formatted\n%sto\n%swant\n%s", disturbed, got, table)
				}
			}
		}
	})
}

func TestAnUnchangedDraftRendersAsTheEnginePrintedIt(t *testing.T) {
	eachRecorded(t, func(t *testing.T, dialect string, table *Table) {
		lines, err := table.Draft().Render()
		if cannot := dialect == "spark-vertical" || dialect == "duckdb" && table.Find(Footer) >= 0; err != nil && cannot {
			return
		}
		got := ""
		for _, line := range lines {
			got += line.Text + "\n"
		}
		if err != nil || got != table.String() {
			t.Errorf("rendered\n%sas\n%s%v", table, got, err)
		}
	})
}

func FuzzTable(f *testing.F) {
	paths, _ := filepath.Glob("testdata/engines/*.txt")
	for _, path := range paths {
		data, _ := os.ReadFile(path)
		f.Add(ParseOutput(string(data))[1].String())
	}
	f.Add("+-+\n|a|b|\n[int|]\n+-+\n|1|x| c\n# d\n")
	f.Add("| a | b |\n| int | array<string> |\n|:--|--:|\n| 1 | ['x\\|y'] |\n 2 | [] |\n")
	f.Add("shape: (1, 1)\n| a |\n| --- |\n| i64 |\n|---|\n| 1 |\n")
	f.Add("┏━━━┳━━━┓\n┃ a ┃ … ┃\n┡━━━╇━━━┩\n│ array<date> │ … │\n├───┼───┤\n│ [1, │ … │\n│ 2] │ │\n└───┴───┘\n")
	f.Fuzz(func(t *testing.T, text string) {
		tables := ParseOutput(text)
		if table, err := Parse(text); err == nil {
			tables = append(tables, table)
		}
		for _, table := range tables {
			_, _, _, _ = table.Dialect(), table.Cells(), table.Fingerprint(), table.MissingBorders()
			_, _ = table.Draft().Render()
			_, _ = table.Frame(FrameOptions{})
			if shown, err := table.Shown(); err == nil {
				_, _ = shown.Check(), shown.CheckDigits()
			}
			_, _ = table.WithBars().Render()
			if !table.Aligned() {
				table.Misfit()
			}
			for _, compact := range []bool{false, true} {
				edits, _ := table.Format(compact)
				for _, e := range edits {
					if moved := table.Lines[e.Line].Text[e.Start:e.End] + e.Text; table.Lines[e.Line].Role != Border && Trim(moved) != "" {
						t.Fatalf("an edit moves %q", moved)
					}
				}
			}
		}
	})
}
