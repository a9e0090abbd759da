package diagnostics

import (
	"fmt"
	"strings"

	"showtable/internal/plural"
	"showtable/internal/source"
	"showtable/showtable"
)

// mostRepeats is how many lines of one table, or cells of one column, get a
// finding each. More than that have a common cause, and share one.
const mostRepeats = 3

func checkCellCounts(t *source.Table) []Finding {
	var broken []int
	for i := range t.Lines {
		l := &t.Lines[i]
		if l.Broken && l.Role != showtable.Comment && (l.Role != showtable.Types || t.TypeRow() < 0) {
			broken = append(broken, i)
		}
	}
	if len(broken) == 0 {
		return checkBars(t)
	}
	if len(broken) > mostRepeats {
		finding := cellCount(t, broken[0], CellCount)
		finding.Message += fmt.Sprintf(" (%s in all)", plural.Of(len(broken), "line"))
		return []Finding{finding}
	}
	findings := make([]Finding, len(broken))
	for i, line := range broken {
		findings[i] = cellCount(t, line, CellCount)
	}
	return findings
}

func cellCount(t *source.Table, line int, code string) Finding {
	l, columns := &t.Lines[line], t.ColumnCount()
	what := map[showtable.Role]string{showtable.Header: "the header", showtable.Types: "the type row"}[l.Role]
	if what == "" {
		what = "this row"
	}
	message := fmt.Sprintf("%s has %s, but the table has %s", what, plural.Of(len(l.Cells), "cell"), plural.Of(columns, "column"))
	if len(l.Cells) > columns {
		if l.Role == showtable.Row {
			message += "; a cell may hold a bar only if its row lines up with the border"
		}
		finding := onCell(t, line, columns, code, message)
		finding.End = onCell(t, line, len(l.Cells)-1, code, "").End
		return finding
	}
	if len(l.Cells) == columns-1 && strings.TrimSpace(l.Comment()) != "" {
		message += "; its closing bar may be missing"
	}
	finding := onCell(t, line, -1, code, message)
	finding.End = t.Offset(line, len(strings.TrimRight(l.Text, " \t")))
	return finding
}
