package diagnostics

import (
	"showtable/internal/source"
	"showtable/showtable"
)

func checkTypeRow(t *source.Table) []Finding {
	first := t.TypeRow()
	if first < 0 {
		return nil
	}
	var findings []Finding
	if l := &t.Lines[first]; l.Broken {
		// A column that is being added is in the header first, and its finding is enough.
		if header := &t.Lines[t.Find(showtable.Header)]; !header.Broken || len(header.Cells) != len(l.Cells) {
			findings = append(findings, cellCount(t, first, TypeRow))
		}
	}
	for i := first + 1; i < len(t.Lines); i++ {
		if t.Lines[i].Role == showtable.Types {
			message := `the table already has a type row; a comment may not start with "["`
			return append(findings, onCell(t, i, -1, TypeRow, message))
		}
	}
	return findings
}
