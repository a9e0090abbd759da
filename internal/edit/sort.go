package edit

import (
	"cmp"
	"errors"
	"math/big"
	"slices"
	"strings"
	"time"

	"showtable/showtable"
)

// SortAscending orders the rows by the values of the cursor's column, as Spark
// does: nulls first and NaN last. Equal rows keep their order, and comments go with their rows.
func SortAscending(s *Selection) (*Change, error) { return s.sort(1) }

// SortDescending is SortAscending the other way round.
func SortDescending(s *Selection) (*Change, error) { return s.sort(-1) }

type sortedRow struct {
	lines []showtable.DraftLine // its comments, then itself
	text  string
	value any
	err   error
}

func (s *Selection) sort(direction int) (*Change, error) {
	return s.redraft(func(d *showtable.Draft) (spot, error) {
		at := s.nearestColumn()
		column := Schema(s.Table)[at]
		lines := s.Table.Rows()
		if len(lines) < 2 {
			return nowhere, errors.New("there is nothing to sort")
		}
		start := withComments(d, lines[0])
		rows, next := make([]sortedRow, len(lines)), start
		for i, line := range lines {
			if withComments(d, line) != next {
				return nowhere, errors.New("the rows are not in one run, so their order is unknown")
			}
			rows[i] = sortedRow{lines: slices.Clone(d.Lines[next : line+1]), text: d.Lines[line].Cells[at]}
			rows[i].value, rows[i].err = column.Value(rows[i].text)
			next = line + 1
		}
		slices.SortStableFunc(rows, func(a, b sortedRow) int {
			// Cells that are no values go last in either direction.
			if a.err != nil || b.err != nil {
				return compareBools(a.err != nil, b.err != nil)
			}
			return direction * compareValues(a.value, b.value)
		})
		for _, row := range rows {
			start += copy(d.Lines[start:], row.lines)
		}
		return nowhere, nil
	})
}

// compareValues orders two values of one type.
func compareValues(a, b any) int {
	if a == nil || b == nil {
		return compareBools(a != nil, b != nil)
	}
	switch a := a.(type) {
	case bool:
		return compareBools(a, b.(bool))
	case int64:
		return cmp.Compare(a, b.(int64))
	case float32:
		return compareValues(float64(a), float64(b.(float32)))
	case float64:
		// cmp puts NaN first.
		return cmp.Compare(-b.(float64), -a)
	case showtable.Decimal:
		return ratio(a).Cmp(ratio(b.(showtable.Decimal)))
	case showtable.Date:
		return cmp.Compare(a, b.(showtable.Date))
	case time.Time:
		return a.Compare(b.(time.Time))
	case showtable.WallClock:
		return a.Time.Compare(b.(showtable.WallClock).Time)
	case []any:
		return slices.CompareFunc(a, b.([]any), compareValues)
	case showtable.Struct:
		return slices.CompareFunc(a, b.(showtable.Struct), func(a, b showtable.Member) int { return compareValues(a.Value, b.Value) })
	}
	return strings.Compare(showtable.FormatValue(showtable.Type{}, a), showtable.FormatValue(showtable.Type{}, b))
}

func ratio(d showtable.Decimal) *big.Rat {
	return new(big.Rat).SetFrac(d.Unscaled, new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(d.Scale)), nil))
}

func compareBools(a, b bool) int {
	switch {
	case a == b:
		return 0
	case b:
		return -1
	}
	return 1
}
