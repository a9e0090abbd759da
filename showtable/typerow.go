package showtable

import (
	"errors"
	"slices"
	"strings"
)

// namesTypes reports whether most cells of a row of bars are types. The others are then typing slips.
// With slips, a word that is close to a type counts as one.
func namesTypes(text string, slips bool) bool {
	row := Line{Text: text}
	row.splitOnBars("|", nil)
	types, entries := 0, 0
	for _, cell := range row.Cells {
		if cell.Text == "" {
			continue
		}
		entries++
		var fault *TypeError
		if _, err := ParseType(barTypeName(cell.Text)); err == nil || slips && errors.As(err, &fault) && fault.Suggestion != "" {
			types++
		}
	}
	return types > 0 && types*2 >= entries
}

// pointedDecimal matches decimal<4.2>, which markdown-frames takes.
var pointedDecimal = pattern(`^decimal[(<](\d+)[.,](\d+)[)>]$`)

// barTypeName returns a type as it is written in a row of bars, in the words of a type row in brackets.
func barTypeName(entry string) string {
	if len(entry) > 2 && strings.ContainsRune("`*", rune(entry[0])) {
		entry = strings.Trim(entry, "`*")
	}
	switch strings.ToLower(entry) {
	case "str":
		return "string"
	case "bool":
		return "boolean"
	}
	if m := pointedDecimal().FindStringSubmatch(entry); m != nil {
		return "decimal(" + m[1] + "," + m[2] + ")"
	}
	return entry
}

// markTypesBetweenBorders takes a row of bars for a type row if it is the first,
// has a border under it, and only the last border comes after that one.
// It reports whether it did.
func markTypesBetweenBorders(lines []Line) bool {
	isRow := func(l Line) bool { return l.Role == Row }
	first := slices.IndexFunc(lines, isRow)
	if first < 0 || first+2 >= len(lines) || lines[0].Role != Border || lines[first+1].Role != Border {
		return false
	}
	if lines[first].Opaque || slices.ContainsFunc(lines, func(l Line) bool { return l.Role == Types }) {
		return false
	}
	body := lines[first+2:]
	if inner := slices.IndexFunc(body, func(l Line) bool { return l.Role == Border }); inner >= 0 && slices.ContainsFunc(body[inner:], isRow) {
		return false // a grid
	}
	if !namesTypes(lines[first].Text, false) {
		return false
	}
	lines[first].Role = Types
	return true
}

// TypeRow returns the index in Lines of the line that gives the columns their Spark
// types, or -1. The type line of a box is not one: it holds its engine's own names.
func (t *Table) TypeRow() int {
	if !t.Fixture || t.family != spark {
		return -1
	}
	return t.Find(Types)
}

func (t *Table) hasBarTypes() bool {
	row := t.TypeRow()
	return row >= 0 && t.Lines[row].Text[0] == '|'
}
