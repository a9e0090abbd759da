package edit

import (
	"slices"

	"showtable/internal/source"
)

// A Summary describes the values of one column.
type Summary struct {
	Distinct int // without null
	Invalid  int // cells that are no value of the column's type
	// Least and Greatest are nil if there is no value.
	Least, Greatest any
}

// Summarize reads every cell of a column, which is at the given index in the table's Schema.
func Summarize(t *source.Table, index int, column Column) Summary {
	var summary Summary
	var values []any
	for _, row := range t.Cells() {
		if index >= len(row) || column.isNull(row[index]) {
			continue
		}
		value, err := column.Value(row[index])
		if err != nil {
			summary.Invalid++
		} else {
			values = append(values, value)
		}
	}
	slices.SortFunc(values, compareValues)
	values = slices.CompactFunc(values, func(a, b any) bool { return compareValues(a, b) == 0 })
	summary.Distinct = len(values)
	if len(values) > 0 {
		summary.Least = values[0]
		summary.Greatest = values[len(values)-1]
	}
	return summary
}
