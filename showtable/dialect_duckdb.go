package showtable

import (
	"slices"
	"strings"
)

var (
	duckDBNumber = pattern(`^(u?int\d+|u?(tiny|small|big|huge)int|u?integer|double|float|decimal\b.*)$`)
	duckDBOther  = pattern(`^(varchar|boolean|date|time|timestamp|interval|blob|uuid|json|bit|enum|struct|map|union|variant|bignum|geometry|"?null"?|.*\[\d*\]$)`)
	duckDBFooter = pattern(`^(\d+|\?) (rows?|columns?)\b|^\(.*shown\)`)
)

func defineDuckDB() *dialect {
	*duckDB = dialect{
		name:      "duckdb",
		read:      readDuckDB, // Polars' opener finds the same border.
		bars:      "│",
		pens:      []pen{{"┌", "─", "┬", "┐"}, {"├", "─", "┼", "┤"}, {"└", "─", "┴", "┘"}, {"├", "─", "┴", "┤"}},
		padLeft:   1,
		padRight:  1,
		rule:      duckDBWidth,
		align:     alignByEvidence,
		alignType: alignDuckDB,
		notation:  &duckDBNotation,
		remedy:    remedy{rows: "show(max_rows=...)", columns: "show(max_width=...)", cells: "show(max_width=...)", wraps: "show(max_width=...)"},
		// A footer widens the columns until it fits.
		fixedWidths: func(t *Table, s *survey) bool { return t.Find(Footer) >= 0 || s.roomy() },
	}
	return duckDB
}

func alignDuckDB(entry string) (header, body alignment) {
	if duckDBNumber().MatchString(entry) {
		return alignCentre, alignRight
	}
	return alignCentre, alignLeft
}

func readDuckDB(s *scanner) *Table {
	border := func(text string) (Line, bool) { return readBorder(text, duckDB.pens) }
	if !s.takeBorder(duckDB.pens[0].read) || !s.takeHeader("│") {
		return nil
	}
	// Names and types may both wrap.
	types := slices.IndexFunc(s.lines[2:], startsDuckDBTypes)
	if types < 0 || !s.takeBorder(border) {
		return nil
	}
	s.lines[2+types].Role = Types
	closed := func() bool { return strings.HasPrefix(s.lines[len(s.lines)-1].Text, "└") }
	for !closed() && !s.atInnerFooter() {
		if !s.takeBody("│", border) {
			return nil
		}
	}
	// Before DuckDB 1.5 the row count is inside the box, whose width it then pins.
	if !closed() {
		for s.takeRow(Footer, "│") {
			s.lines[len(s.lines)-1].Opaque = true
		}
		if !s.takeBorder(border) {
			return nil
		}
		bottom := &s.lines[len(s.lines)-1]
		bottom.Cells, bottom.Opaque = nil, true
	}
	for range 2 {
		s.takeFooter(duckDBFooter().MatchString)
	}
	return s.finish(duckDB)
}

func startsDuckDBTypes(l Line) bool {
	first, _, _ := strings.Cut(strings.TrimPrefix(l.Text, "│"), "│")
	first = Trim(first)
	return duckDBNumber().MatchString(first) || duckDBOther().MatchString(first)
}

// atInnerFooter reports whether the border just taken has a row count under it, and not more rows.
func (s *scanner) atInnerFooter() bool {
	border := &s.lines[len(s.lines)-1]
	text, _ := s.peek(0)
	text = Trim(strings.TrimPrefix(text, "│"))
	if strings.Contains(border.Text, "┴") || strings.HasPrefix(text, "0 rows") {
		return true
	}
	// With one column, the footer's border looks like a rule between rows.
	return len(border.Cells) == 1 && s.lines[len(s.lines)-2].Role != Types && duckDBFooter().MatchString(text)
}
