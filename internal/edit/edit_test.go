package edit

// Single cases are in server/testdata, where they run over LSP.

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"showtable/internal/frametest"
	"showtable/internal/source"
	"showtable/showtable"
)

type operation func(*Selection) (*Change, error)

// A session is a file with a cursor, which each operation moves on.
type session struct {
	*rapid.T
	file   *source.File
	cursor int
}

func (s *session) do(op operation) bool {
	change, err := op(Select(s.file, s.cursor, s.cursor))
	if err != nil {
		return false
	}
	s.file = s.file.Edited(change.Edits)
	if change.Select != nil {
		s.cursor = change.Select.Start
	}
	return true
}

// rows returns each row with the comments that belong to it.
func (s *session) rows() (rows []string) {
	above := ""
	for _, l := range s.file.Tables[0].Lines {
		switch l.Role {
		case showtable.Comment:
			above += l.Text
		case showtable.Row:
			for _, cell := range l.Cells {
				above += "|" + cell.Text
			}
			rows, above = append(rows, above+l.Comment()), ""
		}
	}
	return rows
}

func drawSession(t *rapid.T) *session {
	cell := rapid.SampledFrom([]string{"1", "10", "-2.5", "null", "", "漢字", "😀", `"q"`, `a\b`, "x y"})
	comment := rapid.SampledFrom([]string{"", "# one", "# two"})
	d := showtable.NewDraft([]string{"a", "b", "c"}, []string{"string", "double", "string"},
		rapid.SliceOfN(rapid.SliceOfN(cell, 3, 3), 1, 5).Draw(t, "rows"))
	for i := len(d.Lines) - 2; d.Lines[i].Role == showtable.Row; i-- {
		d.Lines[i].Text = comment.Draw(t, "trailing")
		if text := comment.Draw(t, "above"); text != "" {
			d.Lines = slices.Insert(d.Lines, i, showtable.DraftLine{Role: showtable.Comment, Text: text, From: -1})
		}
	}
	host := rapid.SampledFrom([][2]string{
		{"a.py", "t = table(‸)\r\n"}, {"a.scala", "val t = ‸\n"}, {"a.java", "var t = ‸;\n"}, {"a.rs", "let t = [\n    \"‸\",\n];\n"},
	}).Draw(t, "host")
	f, at := source.Scan(host[0], strings.Replace(host[1], "‸", "", 1), source.Options{}), strings.Index(host[1], "‸")
	edits, err := insertDraft(f, Span{at, at}, d)
	if err != nil {
		t.Fatal(err)
	}
	f = f.Edited(edits)
	row := rapid.SampledFrom(f.Tables[0].Rows()).Draw(t, "row")
	return &session{t, f, TextOf(f.Tables[0], row, rapid.IntRange(0, 2).Draw(t, "column")).Start}
}

func TestAnOperationAndItsOppositeRestoreTheFile(t *testing.T) {
	pairs := [][2]operation{
		{MoveRowUp, MoveRowDown}, {MoveRowDown, MoveRowUp}, {InsertRowAbove, DeleteRow}, {InsertRowBelow, DeleteRow},
		{MoveColumnLeft, MoveColumnRight}, {MoveColumnRight, MoveColumnLeft}, {InsertColumnLeft, DeleteColumn}, {InsertColumnRight, DeleteColumn},
	}
	frametest.Check(t, func(t *rapid.T) {
		start := drawSession(t)
		done := 0
		for i, pair := range pairs {
			s := *start
			if !s.do(pair[0]) {
				continue
			}
			if done++; !s.do(pair[1]) || s.file.Text != start.file.Text {
				t.Fatalf("pair %d made\n%s\nof\n%s", i, s.file.Text, start.file.Text)
			}
		}
		// Only a move over an edge may be refused.
		if done < 5 {
			t.Fatalf("only %d operations worked on\n%s", done, start.file.Text)
		}
	})
}

func TestSortingKeepsEachRowWithItsComments(t *testing.T) {
	frametest.Check(t, func(t *rapid.T) {
		s := drawSession(t)
		before := s.rows()
		sorted := s.do(rapid.SampledFrom([]operation{SortAscending, SortDescending}).Draw(t, "order"))
		after := s.rows()
		slices.Sort(before)
		slices.Sort(after)
		if sorted != (len(before) > 1) || !slices.Equal(before, after) {
			t.Fatalf("rows %q became %q", before, after)
		}
	})
}

func TestValuesOfEveryTypeHaveAnOrder(t *testing.T) {
	frametest.Check(t, func(t *rapid.T) {
		rows := frametest.Frame(t).Rows
		for i := 1; i < len(rows); i++ {
			for c, a := range rows[i] {
				if b := rows[i-1][c]; compareValues(a, a) != 0 || compareValues(a, b) != -compareValues(b, a) {
					t.Fatalf("%v and %v have no order", a, b)
				}
			}
		}
	})
}

func FuzzFromCreateDataFrame(f *testing.F) {
	f.Add(`[Row(a=1, b=[1.5, None], c=Row(d="x"))])`)
	f.Add(`[(date(2024, 1, 2), Decimal("1.5"))], "a date, b decimal(3,1)")`)
	f.Add(`data=[{"a": True}, {"a": None}])`)
	f.Add(`[(1, 'x')], schema=["a", "b"]).show()`)
	f.Fuzz(func(t *testing.T, arguments string) {
		const start = "from datetime import date\nfrom decimal import Decimal\ndf = spark.createDataFrame("
		file := source.Scan("a.py", start+arguments, source.Options{})
		change, err := FromCreateDataFrame(Select(file, len(start), len(start)))
		if err != nil {
			return
		}
		if tables := file.Edited(change.Edits).Tables; !slices.ContainsFunc(tables, func(t *source.Table) bool { return t.Reader == reader }) {
			t.Fatalf("no table in\n%s", source.Apply(file.Text, change.Edits))
		}
	})
}
