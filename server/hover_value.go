package server

import (
	"cmp"
	"fmt"

	"showtable/internal/compare"
	"showtable/internal/edit"
	"showtable/showtable"
)

const (
	maxTreeLines       = 8
	maxDifferenceLines = 3
	// A nested value that is no longer than this stays on one line of a tree.
	maxInlineValue = 40
)

// describeValue gives a cell's column, type and value, with a nested value's members as a tree.
func describeValue(c edit.Column, cell string) []string {
	value, err := c.Value(cell)
	err = cmp.Or(c.Err, err)
	if err != nil {
		return []string{fmt.Sprintf("%s: %v", c.Name, err)}
	}
	if len(membersOf(value)) == 0 {
		return []string{fmt.Sprintf("%s: %s = %s", c.Name, c.Type, compare.Show(value))}
	}
	tree := firstLines(appendMembers(nil, value, ""), maxTreeLines)
	return append([]string{fmt.Sprintf("%s: %s", c.Name, c.Type)}, tree...)
}

func membersOf(value any) (members showtable.Struct) {
	switch v := value.(type) {
	case showtable.Struct:
		return v
	case showtable.Map:
		for _, entry := range v {
			members = append(members, showtable.Member{Name: "[" + compare.Show(entry.Key) + "]", Value: entry.Value})
		}
	case []any:
		for i, element := range v {
			members = append(members, showtable.Member{Name: fmt.Sprintf("[%d]", i), Value: element})
		}
	}
	return members
}

func appendMembers(lines []string, value any, indent string) []string {
	members := membersOf(value)
	for i, member := range members {
		branch, stem := branchOf(i, len(members))
		shown := compare.Show(member.Value)
		_, isStruct := member.Value.(showtable.Struct)
		if len(membersOf(member.Value)) == 0 || !isStruct && len(shown) <= maxInlineValue {
			lines = append(lines, indent+branch+member.Name+" = "+shown)
			continue
		}
		lines = append(lines, indent+branch+member.Name)
		lines = appendMembers(lines, member.Value, indent+stem)
	}
	return lines
}

// branchOf returns what is drawn before one of a tree's members, and before the lines under it.
func branchOf(i, count int) (branch, stem string) {
	if i == count-1 {
		return "└─ ", "   "
	}
	return "├─ ", "│  "
}

func firstLines(lines []string, most int) []string {
	if len(lines) <= most {
		return lines
	}
	return append(lines[:most-1], fmt.Sprintf("… %d more lines", len(lines)-most+1))
}
