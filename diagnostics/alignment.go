package diagnostics

import (
	"fmt"

	"showtable/internal/plural"
	"showtable/internal/source"
	"showtable/showtable"
)

// checkAlignment gives a table one finding, on the cell that most likely caused it.
func checkAlignment(t *source.Table) []Finding {
	if t.Aligned() {
		return nil
	}
	line, cell, lines := t.Misfit()
	message := "this line does not line up with the table"
	if t.Lines[line].Role == showtable.Border {
		message = "this border does not line up with the table"
	} else if cell >= 0 {
		message = fmt.Sprintf("this cell does not line up with column %s", columnName(t, cell))
	}
	if lines > 1 {
		message += fmt.Sprintf(" (%s in all)", plural.Of(lines, "line"))
	}
	finding := onCell(t, line, cell, Misaligned, message)
	if edits, err := t.Align(false); err != nil {
		finding.Message += "; align it by hand, since " + err.Error()
	} else {
		finding.Fix = &Fix{"Realign table", edits}
	}
	return []Finding{finding}
}
