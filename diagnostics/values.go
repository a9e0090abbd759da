package diagnostics

import (
	"errors"
	"fmt"
	"strings"

	"showtable/internal/source"
	"showtable/showtable"
)

// checkTypesAndValues reads each entry of a fixture's type line, and the cells under those that are types.
func checkTypesAndValues(t *source.Table) []Finding {
	if !t.Fixture {
		return nil
	}
	if findings := checkWhole(t); findings != nil {
		return findings
	}
	typeRow := t.Find(showtable.Types)
	if typeRow < 0 || t.Lines[typeRow].Opaque {
		return nil
	}
	notation, rows := t.Notation(), rowsOf(t)
	var findings []Finding
	for column, entry := range t.TypeNames() {
		// What a blank entry means is up to the call.
		if entry == "" {
			continue
		}
		columnType, exact, err := notation.ParseType(entry)
		if err != nil {
			findings = append(findings, unknownType(t, typeRow, column, err))
		} else if exact {
			findings = append(findings, checkValues(t, rows, column, columnType)...)
		}
	}
	return findings
}

// checkWhole finds what an engine left out of the output that is now a fixture, since no reader takes that.
func checkWhole(t *source.Table) []Finding {
	var fault *showtable.CellError
	if !errors.As(t.CheckWhole(), &fault) {
		return nil
	}
	return []Finding{onCell(t, fault.Line, fault.Cell, BadValue, fault.Error())}
}

// A row is the line on which one starts, and its cells with any wrapped lines joined.
type row struct {
	line  int
	cells []string // nil unless the table has wrapped lines
}

// rowsOf leaves out the rows that have an interpolation.
func rowsOf(t *source.Table) []row {
	var joined [][]string
	if t.Wrapped() {
		joined = t.Cells()
	}
	lines := t.Rows()
	rows := make([]row, 0, len(lines))
	for r, line := range lines {
		switch {
		case t.Lines[line].Opaque:
		case joined != nil:
			rows = append(rows, row{line, joined[r]})
		default:
			rows = append(rows, row{line: line})
		}
	}
	return rows
}

func (r row) cell(t *source.Table, column int) string {
	if r.cells != nil {
		return r.cells[column]
	}
	return t.Lines[r.line].Cells[column].Text
}

func unknownType(t *source.Table, line, column int, err error) Finding {
	finding := onCell(t, line, column, UnknownType, err.Error())
	var fault *showtable.TypeError
	if !errors.As(err, &fault) || fault.Start == fault.End {
		return finding
	}
	cell := t.Lines[line].Cells[column]
	start := cell.End - len(strings.TrimLeft(cell.Text, "`*")) // Markdown's emphasis is not part of the type.
	if t.Lines[line].Text[0] == '[' {
		start = cell.Start
	}
	finding.Start, finding.End = t.Offset(line, start+fault.Start), t.Offset(line, start+fault.End)
	if fault.Suggestion != "" {
		edit := source.Edit{Start: finding.Start, End: finding.End, Text: fault.Suggestion}
		finding.Fix = &Fix{fmt.Sprintf("Change to %q", fault.Suggestion), []source.Edit{edit}}
	}
	return finding
}

func checkValues(t *source.Table, rows []row, column int, columnType showtable.Type) []Finding {
	const mostValues = 100
	var findings []Finding
	notation, bad := t.Notation(), 0
	for _, r := range rows {
		_, err := notation.ParseValue(columnType, r.cell(t, column))
		if err == nil {
			continue
		}
		bad++
		if bad <= mostValues {
			findings = append(findings, onCell(t, r.line, column, BadValue, fmt.Sprintf("%v (column %s)", err, columnName(t, column))))
		}
	}
	if bad > mostValues || bad > mostRepeats && bad == len(rows) {
		findings[0].Message += fmt.Sprintf("; %d of its %d cells are not, so check the type row", bad, len(rows))
		return findings[:1]
	}
	return findings
}
