// Package diagnostics finds what is wrong with the tables in a file, and the
// fixes that are certain. Positions are byte offsets in the file's text.
//
// Other modules start from [CheckText] and [AlignText]. The functions that take
// a scanned file serve the command line and the language server.
package diagnostics

import (
	"cmp"
	"fmt"
	"slices"

	"showtable/internal/source"
	"showtable/showtable"
)

// The finding codes.
const (
	Misaligned    = "misaligned"
	CellCount     = "cell-count"
	MissingBorder = "missing-border"
	UnknownType   = "unknown-type"
	TypeRow       = "type-row"
	BadValue      = "bad-value"
	// Mismatch is a difference from a test's captured result. It needs the captures, so no rule here reports it.
	Mismatch = "mismatch"
)

// A Severity is how much a finding matters.
type Severity string

// The severities.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
	Info    Severity = "info"
	Off     Severity = "off"
)

// codes lists each finding code with its default severity.
var codes = []struct {
	code     string
	severity Severity
}{
	{Misaligned, Warning}, {CellCount, Error}, {MissingBorder, Warning},
	{UnknownType, Error}, {TypeRow, Error}, {BadValue, Error}, {Mismatch, Error},
}

// Codes returns all finding codes.
func Codes() []string {
	names := make([]string, len(codes))
	for i, c := range codes {
		names[i] = c.code
	}
	return names
}

// SeverityOf returns a code's severity: the configured one, or else its default.
func SeverityOf(code string, configured map[string]Severity) Severity {
	for _, c := range codes {
		if c.code == code {
			return cmp.Or(configured[code], c.severity)
		}
	}
	return configured[code]
}

// A Finding is one fault.
type Finding struct {
	Code       string
	Severity   Severity
	Start, End int
	Message    string
	Fix        *Fix // nil unless one is certain
}

// A Fix is a change that removes a finding.
type Fix struct {
	Title string
	Edits []Edit
}

// An Edit replaces the bytes from Start to End with Text.
type Edit = source.Edit

// A rule returns its findings on one table, without their severity.
type rule func(*source.Table) []Finding

// While one of the shapeRules finds an error, the table is taken to be half typed. Only
// halfTypedRules then follow, since the other rules would repeat the complaint.
var (
	shapeRules     = []rule{checkTypeRow, checkCellCounts}
	halfTypedRules = []rule{checkAlignment}
	rules          = []rule{checkBorders, checkAlignment, checkTypesAndValues}
)

// Check returns the file's findings in the order of their positions.
func Check(f *source.File, severities map[string]Severity) []Finding {
	return new(Checker).Check(f, severities)
}

// A Checker checks one file again and again. It passes over the tables that it
// found sound last time and that [source.File.Rescan] has kept.
type Checker struct{ sound map[judged]bool }

// judged is all that decides whether a table is sound, wherever in the file it has moved.
type judged struct {
	table  *showtable.Table
	reader string
}

// Check is the function [Check].
func (c *Checker) Check(f *source.File, severities map[string]Severity) []Finding {
	var findings []Finding
	wasSound := c.sound
	c.sound = make(map[judged]bool, len(f.Tables))
	for _, t := range f.Tables {
		key := judged{t.Table, t.Reader}
		c.sound[key] = wasSound[key]
		if t.Ignored || wasSound[key] {
			continue
		}
		found := checkTable(t)
		c.sound[key] = len(found) == 0
		for _, finding := range found {
			finding.Severity = SeverityOf(finding.Code, severities)
			if finding.Severity != Off {
				findings = append(findings, finding)
			}
		}
	}
	slices.SortStableFunc(findings, func(a, b Finding) int { return cmp.Compare(a.Start, b.Start) })
	return findings
}

func checkTable(t *source.Table) []Finding {
	if found := apply(shapeRules, t); len(found) > 0 {
		return append(found, apply(halfTypedRules, t)...)
	}
	return apply(rules, t)
}

func apply(rules []rule, t *source.Table) (findings []Finding) {
	for _, check := range rules {
		findings = append(findings, check(t)...)
	}
	return findings
}

// onCell returns a finding on a cell's text, or on its padding if it is blank. Cell -1 is the whole line.
func onCell(t *source.Table, line, cell int, code, message string) Finding {
	l := &t.Lines[line]
	start, end := 0, len(l.Text)-len(l.Comment())
	if cell >= 0 {
		if c := l.Cells[cell]; c.Text == "" {
			start, end = c.SlotStart, c.SlotEnd
		} else {
			start, end = c.Start, c.End
		}
	}
	return Finding{Code: code, Start: t.Offset(line, start), End: t.Offset(line, end), Message: message}
}

// columnName returns a column's name for a message.
func columnName(t *source.Table, column int) string {
	if header := t.Find(showtable.Header); header >= 0 {
		if names := t.Lines[header].Cells; column < len(names) && names[column].Text != "" {
			return fmt.Sprintf("%.80s", names[column].Text)
		}
	}
	return fmt.Sprint(column + 1)
}
