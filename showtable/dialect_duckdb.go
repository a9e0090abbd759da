package showtable

import (
	"regexp"
	"strings"
)

var (
	duckDBNumber = regexp.MustCompile(`^(u?int\d+|u?(tiny|small|big|huge)int|u?integer|double|float|decimal\b.*)$`)
	duckDBOther  = regexp.MustCompile(`^(varchar|boolean|date|time|timestamp|interval|blob|uuid|json|bit|enum|struct|map|union|"?null"?|.*\[\d*\]$)`)
	duckDBFooter = regexp.MustCompile(`^(\d+|\?) (rows?|columns?)\b|^\(.*shown\)`)
)

func defineDuckDB() *dialect {
	*duckDB = dialect{
		name:     "duckdb",
		read:     readDuckDB, // Polars' opener finds the same border.
		bars:     "│",
		pens:     []pen{{"┌", "─", "┬", "┐"}, {"├", "─", "┼", "┤"}, {"└", "─", "┴", "┘"}, {"├", "─", "┴", "┤"}},
		padLeft:  1,
		padRight: 1,
		rule:     duckDBWidth,
		align:    alignDuckDB,
		// A footer widens the columns until it fits.
		fixedWidths: func(t *Table, s *survey) bool { return t.Find(Footer) >= 0 || s.roomy() },
	}
	return duckDB
}

func alignDuckDB(s *survey, column int) (header, body alignment) {
	if types := s.table.Lines[s.table.Find(Types)].Cells; column < len(types) && duckDBNumber.MatchString(types[column].Text) {
		return alignCentre, alignRight
	}
	return alignCentre, alignLeft
}

func readDuckDB(s *scanner) *Table {
	border := func(text string) (Line, bool) { return readBorder(text, duckDB.pens) }
	if !s.takeBorder(duckDB.pens[0].read) || !s.takeRow(Header, "│") || !s.takeRow(Types, "│") {
		return nil
	}
	first, _, _ := strings.Cut(strings.TrimPrefix(s.lines[2].Text, "│"), "│")
	if first = Trim(first); !duckDBNumber.MatchString(first) && !duckDBOther.MatchString(first) || !s.takeBorder(border) {
		return nil
	}
	closed := func() bool { return strings.HasPrefix(s.lines[len(s.lines)-1].Text, "└") }
	if !closed() && !strings.Contains(s.lines[3].Text, "┴") && !s.atInnerFooter() && !s.takeBody("│", border) {
		return nil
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
		s.takeFooter(duckDBFooter.MatchString)
	}
	return s.finish(duckDB)
}

func (s *scanner) atInnerFooter() bool {
	text, _ := s.peek(0)
	return strings.HasPrefix(Trim(strings.TrimPrefix(text, "│")), "0 rows")
}
