package capture

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"showtable/internal/compare"
	"showtable/internal/frametest"
	"showtable/internal/origin"
	"showtable/showtable"
)

// Each round accepts into what the one before wrote, starting from an empty string.
func TestAcceptedTableReadsBackAsTheActual(t *testing.T) {
	root := newProject(t)
	frametest.Check(t, func(t *rapid.T) {
		literal := rapid.SampledFrom([]string{`""`, `''`, `""""""`, `r""`}).Draw(t, "literal")
		file := write(t, root, "t.py", "def test_it():\n    assert_table(job(), "+literal+")\n")
		use := Use{Test: "test_it", Places: []Place{{Path: file, Line: 2}}}
		r := Result{Options: compare.Options{CheckOrder: rapid.Bool().Draw(t, "order"), CheckNullable: rapid.Bool().Draw(t, "nullable")}}
		for round := range 3 {
			if round == 1 {
				rows := rapid.Permutation(slices.Concat(r.Frame.Rows, r.Frame.Rows)).Draw(t, "rows")
				r.Frame = &showtable.Frame{Columns: r.Frame.Columns, Rows: rows[:rapid.IntRange(0, len(rows)).Draw(t, "kept")]}
			} else {
				r.Frame = frametest.Frame(t)
			}
			r.Reading.Types = r.Frame.Columns
			_, err := new(Recorder).Fail(use, r)
			check(t, err)
			outcomes, err := AcceptFile(file, nil)
			check(t, err)
			for _, o := range outcomes {
				check(t, o.Err)
			}
			f, err := origin.Read(file)
			check(t, err)
			use.Text, _, _ = f.Tables[0].Literal()
			table, err := showtable.Parse(use.Text)
			check(t, err)
			back, err := table.Frame(r.Reading)
			check(t, err)
			if d := compare.Frames(back, r.Frame, r.Options); !d.Equal() {
				t.Fatalf("%s\n%s", f.Text, d.Render(false))
			}
		}
	})
}

// Whatever is inserted, removed or edited in one test, a capture stays with its
// own table or goes stale. Only a comment, which no anchor sees, tells them apart.
func TestCaptureNeverMovesToAnotherTable(t *testing.T) {
	root := newProject(t)
	type statement struct{ name, cell, mark string }
	text := func(statements []statement) string {
		all := "def test_it():\n"
		for _, s := range statements {
			all += "    " + s.name + " = table(\"\"\"\n|id|\n|" + s.cell + "|" + s.mark + "\n\"\"\")\n"
		}
		return all
	}
	frametest.Check(t, func(t *rapid.T) {
		cell := rapid.SampledFrom([]string{"1", "2", "3"})
		other := rapid.Custom(func(t *rapid.T) statement {
			return statement{name: rapid.SampledFrom([]string{"a", "b"}).Draw(t, "name"), cell: cell.Draw(t, "cell")}
		})
		statements := rapid.SliceOfN(other, 1, 5).Draw(t, "statements")
		own := rapid.IntRange(0, len(statements)-1).Draw(t, "own")
		statements[own].mark = " own"
		f, err := origin.Read(write(t, root, "t.py", text(statements)))
		check(t, err)
		c, err := new(Recorder).newCapture(f, f.Tables[own], "test_it")
		check(t, err)

		at := rapid.IntRange(0, len(statements)-1).Draw(t, "at")
		change := rapid.SampledFrom([]string{"insert", "remove", "edit"}).Draw(t, "change")
		switch change {
		case "insert":
			statements = slices.Insert(statements, at, other.Draw(t, "new"))
		case "remove":
			statements = slices.Delete(statements, at, at+1)
		case "edit":
			statements[at].cell = cell.Draw(t, "edited")
		}
		f, err = origin.Read(write(t, root, "t.py", text(statements)))
		check(t, err)
		found := newIndex(f).locate(c)
		if found != nil && !strings.Contains(found.String(), " own") || found == nil && change == "edit" {
			t.Fatalf("found %v in\n%s", found, f.Text)
		}
	})
}
