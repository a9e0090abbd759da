package showtable

// padded is any +---+ table with a space on each side of its cells: MySQL,
// Flink, PrettyTable and their like. Each column has its own alignment.
func padded(name string) *dialect {
	return &dialect{
		name:         name,
		bars:         "|",
		pens:         plusPens,
		padLeft:      1,
		padRight:     1,
		rule:         terminalWidth,
		anyWidthRule: true,
		align:        alignByEvidence,
		// Flink sizes columns by type, and MySQL leaves room for NULL.
		fixedWidths: func(_ *Table, s *survey) bool { return s.roomy() || s.flushRight() },
	}
}

func definePadded() *dialect {
	d := padded("padded")
	d.claims = func(_ *Table, s *survey) bool { return s.spaced }
	return d
}

// defineArrow is arrow-rs and DataFusion, which align everything left.
func defineArrow() *dialect {
	d := padded("arrow")
	d.claims = func(_ *Table, s *survey) bool { return s.spaced && s.allow(alignLeft) }
	return d
}

// definePsql is the style whose line under the header starts and ends with a bar.
func definePsql() *dialect {
	d := padded("psql")
	d.pens = append([]pen{plusPen, psqlPens[0], plusPen}, psqlPens[1:]...)
	d.headerRoom = 2 // as tabulate leaves; the survey drops it where the table shows otherwise
	d.claims = func(t *Table, s *survey) bool { return s.spaced && t.hasPsqlRule() }
	return d
}

func (t *Table) hasPsqlRule() bool {
	under := t.Find(Header) + 1
	return under > 0 && under < len(t.Lines) && t.Lines[under].Role == Border && t.Lines[under].Text[0] == '|'
}

// flushRight reports whether a column's header and cells are all aligned right, as Flink's are.
func (s *survey) flushRight() bool {
	return s.dialect.headerRoom == 0 && s.allow(alignRight) && !s.allow(alignLeft)
}
