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
		// Flink sizes columns by type and MySQL leaves room for NULL, so a column shrinks only on evidence.
		fixedWidths: func(_ *Table, s *survey) bool { return s.roomy() || s.flushRight() || !s.shortened() },
	}
}

func definePadded() *dialect {
	d := padded("padded")
	d.cutLength = 30 // Flink's
	d.claims = func(_ *Table, s *survey) bool { return s.spaced }
	return d
}

// defineArrow is arrow-rs and DataFusion, which align everything left.
func defineArrow() *dialect {
	d := padded("arrow")
	d.rule = rustWidth
	d.fixedWidths = func(_ *Table, s *survey) bool { return s.roomy() }
	d.claims = func(t *Table, s *survey) bool {
		for column := 0; s.spaced && column < t.columns; column++ {
			if header, body := alignByEvidence(s, column); header != alignLeft || body != alignLeft {
				return false
			}
		}
		return s.spaced
	}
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
	return !t.markdown && under > 0 && under < len(t.Lines) && t.Lines[under].Role == Border && t.Lines[under].Text[0] == '|'
}

// flushRight reports whether a column's header and cells are all aligned right, as Flink's are.
func (s *survey) flushRight() bool {
	return s.dialect.headerRoom == 0 && s.allow(alignRight) && !s.allow(alignLeft)
}

// shortened reports whether a cell that does not fit is padded as a column's widest is: it was, until an edit.
func (s *survey) shortened() (found bool) {
	s.eachCell(func(l *Line, column int, level trust) {
		left, right := l.padding(&l.Cells[column])
		found = found || level == unfitting && left == s.dialect.padLeft && right == s.dialect.padRight
	})
	return found
}
