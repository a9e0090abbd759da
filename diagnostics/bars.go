package diagnostics

import (
	"fmt"

	"showtable/internal/plural"
	"showtable/internal/source"
	"showtable/showtable"
)

// checkBars finds data that a missing bar has turned into a comment.
func checkBars(t *source.Table) []Finding {
	line, message := 0, ""
	lost, open := t.LostRows(), t.OpenColumn()
	switch {
	case len(lost) > 0:
		line, message = lost[0], `this line looks like a row that has lost its first "|"; start it with # if it is a comment`
		if len(lost) > 1 {
			message += fmt.Sprintf(" (%s in all)", plural.Of(len(lost), "line"))
		}
	case open != "":
		line = t.Find(showtable.Header)
		message = fmt.Sprintf(`column %.80s has no closing "|", so it is read as comments; start them with # if they are`, open)
	default:
		return nil
	}
	finding := onCell(t, line, -1, CellCount, message)
	finding.End = t.Offset(line, len(t.Lines[line].Text))
	finding.Fix = rewriting(t, t.WithBars(), "Add the missing bars")
	return []Finding{finding}
}
