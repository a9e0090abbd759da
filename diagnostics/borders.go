package diagnostics

import (
	"slices"
	"strings"

	"showtable/internal/source"
	"showtable/showtable"
)

// checkBorders asks for the three borders, except where a reader is known to do without them.
func checkBorders(t *source.Table) []Finding {
	if t.Reader != "" {
		return nil
	}
	gaps := t.MissingBorders()
	if len(gaps) == 0 {
		return nil
	}
	// tabulate and PrettyTable can print rows without a header.
	if t.Doctest && len(gaps) == 1 && gaps[0].Name == "middle" && t.Dialect() != "spark" {
		return nil
	}
	var names []string
	for _, gap := range gaps {
		names = append(names, gap.Name)
	}
	message, title := "the table has no "+strings.Join(names, " or ")+" border", "Add the missing border"
	if len(gaps) > 1 {
		title += "s"
	}
	if t.Find(showtable.Border) < 0 {
		message = "the table has no borders; it needs them unless it is handed to a known reader"
	}
	finding := onCell(t, max(gaps[0].Before-1, 0), -1, MissingBorder, message)

	draft := t.Draft()
	for _, gap := range slices.Backward(gaps) {
		draft.Lines = slices.Insert(draft.Lines, gap.Before, showtable.DraftLine{Role: showtable.Border, From: -1})
	}
	finding.Fix = rewriting(t, draft, title)
	return []Finding{finding}
}

// rewriting returns the fix that writes a draft in the table's place, or nil if it cannot be written there.
func rewriting(t *source.Table, draft *showtable.Draft, title string) *Fix {
	lines, err := draft.Render()
	if err != nil {
		return nil
	}
	edits, err := t.Rewrite(lines)
	if err != nil {
		return nil
	}
	return &Fix{title, edits}
}
