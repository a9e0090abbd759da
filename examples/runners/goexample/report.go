// Package report is the code under test: a stand-in for an engine, which prints as Spark does.
package report

import (
	"fmt"
	"strings"
)

// Show lays out a header and rows whose cells are separated by semicolons.
func Show(rows ...string) string {
	lines := make([]string, len(rows))
	border := "+"
	for column := range strings.Split(rows[0], ";") {
		width := 3
		for _, row := range rows {
			width = max(width, len(strings.Split(row, ";")[column]))
		}
		for i, row := range rows {
			lines[i] += fmt.Sprintf("|%*s", width, strings.Split(row, ";")[column])
		}
		border += strings.Repeat("-", width) + "+"
	}
	border += "\n"
	return border + lines[0] + "|\n" + border + strings.Join(lines[1:], "|\n") + "|\n" + border
}
