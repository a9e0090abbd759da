package edit

// This file pastes the cells that a spreadsheet puts on the clipboard: tabs between cells, and a line for each row.

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"showtable/internal/convert"
	"showtable/internal/lazyregexp"
	"showtable/internal/plural"
	"showtable/showtable"
)

// pasteCells overwrites cells from the cursor's on, and adds the rows that it needs.
// Beside a row's cells, or on a border, it adds all its rows.
func (s *Selection) pasteCells(text string) (*Change, error) {
	rows := sheetRows(text)
	if rows == nil || isVertical(s.Table) || s.Role() == showtable.Comment && strings.TrimSpace(s.Table.Lines[s.Line].Text) != "" {
		return nil, nil
	}
	if len(rows[0]) == 1 && s.Cell < 0 {
		return nil, nil // Lines without tabs are cells only inside a cell.
	}
	targets, hasHeader, err := s.targetsOf(rows[0])
	if err != nil {
		return nil, err
	}
	if hasHeader {
		rows = rows[1:]
	}
	if len(rows) == 0 {
		return nil, errors.New("the clipboard holds this table's header and no rows")
	}
	return s.redraft(func(d *showtable.Draft) (spot, error) {
		columns := Schema(s.Table)
		lines := s.linesToFill(d, len(rows), blankCells(columns))
		for r, row := range rows {
			for c, text := range row {
				cell, err := columns[targets[c]].spellText(text)
				if err != nil {
					return nowhere, err
				}
				d.Lines[lines[r]].Cells[targets[c]] = cell
			}
		}
		return spot{lines[len(lines)-1], targets[len(targets)-1]}, nil
	})
}

// targetsOf returns the table's column for each of the clipboard's: by name if its first row is a header, and otherwise from the cursor's on.
func (s *Selection) targetsOf(first []string) (targets []int, isHeader bool, err error) {
	names := s.Table.Names()
	for _, cell := range first {
		column := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, strings.TrimSpace(cell)) })
		if column >= 0 && !slices.Contains(targets, column) {
			targets = append(targets, column)
		}
	}
	if len(targets) == len(first) {
		return targets, true, nil
	}
	// One value may happen to be a column's name, but hardly most of a row.
	if len(targets) > 1 && len(targets)*2 >= len(first) {
		return nil, false, fmt.Errorf("the clipboard's header (%.200s) names a column that this table lacks", strings.Join(first, ", "))
	}
	start := max(s.Column(), 0)
	if len(first) == len(names) {
		start = 0
	}
	if start+len(first) > len(names) {
		return nil, false, fmt.Errorf("the clipboard has %s, and there is room for %d from here", plural.Of(len(first), "column"), len(names)-start)
	}
	targets = targets[:0]
	for c := range first {
		targets = append(targets, start+c)
	}
	return targets, false, nil
}

// linesToFill returns the draft's lines that take the pasted rows, and adds blank ones as needed.
func (s *Selection) linesToFill(d *showtable.Draft, count int, blank []string) []int {
	var lines []int
	if s.Cell >= 0 && s.Role() == showtable.Row {
		for i := s.Line; i < len(d.Lines) && len(lines) < count; i++ {
			if d.Lines[i].Role == showtable.Row {
				lines = append(lines, i)
			}
		}
	}
	added := make([][]string, count-len(lines))
	for i := range added {
		added[i] = slices.Clone(blank)
	}
	under := *s
	if len(lines) > 0 {
		under.Line = lines[len(lines)-1]
	}
	first := under.insertRows(d, true, added...)
	for i := range added {
		lines = append(lines, first+i)
	}
	return lines
}

// A spreadsheet quotes a cell only if it holds a tab, a line break or, in some programs, a quote.
var quotedCell = lazyregexp.New(`^"((?:[^"]|"")*)"(?:[\t\n]|$)`)

// sheetRows splits the text into rows of equally many cells. It returns nil for
// other text, such as one word, or lines of source code or of a table.
func sheetRows(text string) [][]string {
	if !strings.ContainsAny(text, "\t\n") || strings.TrimSpace(text) == "" {
		return nil
	}
	rows := [][]string{nil}
	for rest := strings.TrimSuffix(text, "\n") + "\n"; rest != ""; {
		size := strings.IndexAny(rest, "\t\n")
		cell := rest[:size]
		if match := quotedCell().FindStringSubmatch(rest); match != nil && strings.ContainsAny(match[1], "\t\n\"") {
			size = len(match[1]) + len(`""`)
			cell = strings.ReplaceAll(match[1], `""`, `"`)
		}
		rows[len(rows)-1] = append(rows[len(rows)-1], cell)
		if rest[size] == '\n' {
			rows = append(rows, nil)
		}
		rest = rest[size+1:]
	}
	rows = rows[:len(rows)-1]
	for _, row := range rows {
		if len(row) != len(rows[0]) || isSourceLine(row) {
			return nil
		}
	}
	return rows
}

func isSourceLine(row []string) bool {
	line := strings.TrimSpace(strings.Join(row, "\t"))
	isDrawn := strings.IndexAny(line, showtable.Bars()) == 0 || showtable.Opener(line) == 0
	isIndented := strings.HasPrefix(row[0], " ")
	return isDrawn || len(row) == 1 && (isIndented || isMarkedComment(line))
}

// spellText writes what a spreadsheet shows as a cell of the column. A text that
// is no value of the column's type is written as it is, and the diagnostics point it out.
func (c Column) spellText(text string) (string, error) {
	isString := c.Type.Kind == showtable.KindString
	if !isString {
		text = strings.TrimSpace(text)
	}
	switch {
	case text == "":
		return c.blankCell(), nil
	case c.isNull(text):
		return text, nil
	case !isString && c.Err == nil:
		text = c.respell(text)
	}
	cell, faithful := showtable.SpellValue(showtable.Type{JSON: c.Type.JSON && isString}, text)
	if !faithful {
		return "", fmt.Errorf("%.200q cannot be spelled in column %s; a json column can hold any text", text, c.Name)
	}
	return cell, nil
}

// respell turns a spreadsheet's TRUE or 1,234.50 into the engine's spelling.
func (c Column) respell(text string) string {
	value, err := c.Value(text)
	if truth, ok := value.(bool); ok {
		return showtable.FormatValue(c.Type, truth)
	}
	if err == nil {
		return text
	}
	frame, err := convert.Read([]byte("a\tb\n"+text+"\t1\n"), "cells.tsv")
	if err != nil || len(frame.Rows) != 1 {
		return text
	}
	plain := showtable.FormatValue(showtable.Type{}, frame.Rows[0][0])
	if _, err := c.Value(plain); err != nil {
		return text
	}
	return plain
}
