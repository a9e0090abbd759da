package diagnostics

import (
	"errors"
	"fmt"

	"showtable/internal/source"
	"showtable/showtable"
)

// checkTypesAndValues reads each entry of a fixture's type row, and the cells under those that are types.
func checkTypesAndValues(t *source.Table) []Finding {
	typeRow := t.Find(showtable.Types)
	if !t.Fixture || typeRow < 0 || t.Lines[typeRow].Opaque {
		return nil
	}
	var findings []Finding
	for column, entry := range t.Lines[typeRow].Cells {
		// What a blank entry means is up to the call.
		if entry.Text == "" {
			continue
		}
		columnType, err := showtable.ParseType(entry.Text)
		if err != nil {
			findings = append(findings, unknownType(t, typeRow, column, err))
		} else {
			findings = append(findings, checkValues(t, column, columnType)...)
		}
	}
	return findings
}

func unknownType(t *source.Table, line, column int, err error) Finding {
	finding := onCell(t, line, column, UnknownType, err.Error())
	var fault *showtable.TypeError
	if !errors.As(err, &fault) || fault.Start == fault.End {
		return finding
	}
	start := t.Lines[line].Cells[column].Start
	finding.Start, finding.End = t.Offset(line, start+fault.Start), t.Offset(line, start+fault.End)
	if fault.Suggestion != "" {
		edit := source.Edit{Start: finding.Start, End: finding.End, Text: fault.Suggestion}
		finding.Fix = &Fix{fmt.Sprintf("Change to %q", fault.Suggestion), []source.Edit{edit}}
	}
	return finding
}

func checkValues(t *source.Table, column int, columnType showtable.Type) []Finding {
	const mostValues = 100
	var findings []Finding
	rows, bad := 0, 0
	for i := range t.Lines {
		l := &t.Lines[i]
		if l.Role != showtable.Row || l.Opaque {
			continue
		}
		rows++
		if _, err := showtable.ParseValue(columnType, l.Cells[column].Text); err != nil {
			if bad++; bad <= mostValues {
				findings = append(findings, onCell(t, i, column, BadValue, fmt.Sprintf("%v (column %s)", err, columnName(t, column))))
			}
		}
	}
	if bad > mostValues || bad > mostRepeats && bad == rows {
		findings[0].Message += fmt.Sprintf("; %d of its %d cells are not, so check the type row", bad, rows)
		return findings[:1]
	}
	return findings
}
