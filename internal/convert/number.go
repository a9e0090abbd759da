package convert

import (
	"slices"
	"strings"

	"showtable/internal/lazyregexp"
)

// groupMarks part the thousands in any locale. A comma or a point does so only in some.
const groupMarks = " '’\u00a0\u202f"

var (
	commaNumber = lazyregexp.New(`^-?(0|[1-9]\d*|[1-9]\d{0,2}(\.\d{3})+|[1-9]\d{0,2}([` + groupMarks + `]\d{3})+)(,\d+([eE][+-]?\d+)?)?$`)
	pointNumber = lazyregexp.New(`^-?(0|[1-9]\d*|[1-9]\d{0,2}(,\d{3})+|[1-9]\d?(,\d\d)+,\d{3}|[1-9]\d{0,2}([` + groupMarks + `]\d{3})+)(\.\d+([eE][+-]?\d+)?)?$`)

	specialFloats = map[string]string{"nan": "NaN", "inf": "Infinity", "+inf": "Infinity", "-inf": "-Infinity", "Inf": "Infinity", "-Inf": "-Infinity"}
)

// respellSpecials gives "inf" and "nan" Spark's spelling. Inference then decides whether they are among numbers.
func respellSpecials(cells []string) {
	for i, cell := range cells {
		if len(cell) <= len("-inf") && specialFloats[cell] != "" {
			cells[i] = specialFloats[cell]
		}
	}
}

// numberStyles reports whether the cells can all be numbers with a decimal point, and with a decimal comma.
func numberStyles(cells []string) (point, comma bool) {
	// Without a comma, a point is a decimal point. Digits in groups with no fraction may be a phone number.
	telling := func(cell string) bool {
		return strings.Contains(cell, ",") || strings.Count(cell, ".") == 1 && strings.ContainsAny(cell, groupMarks)
	}
	if !slices.ContainsFunc(cells, telling) {
		return false, false
	}
	point, comma = true, true
	for _, cell := range cells {
		if cell == "null" || cell == "NaN" || strings.HasSuffix(cell, "Infinity") {
			continue
		}
		point = point && pointNumber().MatchString(cell)
		comma = comma && commaNumber().MatchString(cell)
	}
	return point, comma
}

// respellSeparators turns "1,234.5" and "1.234,5" into "1234.5", if the column as a whole can be read only one way.
func respellSeparators(cells []string, commaDecimals bool) {
	point, comma := numberStyles(cells)
	var drop string
	switch {
	case comma && (!point || commaDecimals):
		drop = groupMarks + "."
	case point && !comma:
		drop = groupMarks + ","
	default:
		return
	}
	plain := func(r rune) rune {
		switch {
		case strings.ContainsRune(drop, r):
			return -1
		case r == ',':
			return '.'
		}
		return r
	}
	for i, cell := range cells {
		cells[i] = strings.Map(plain, cell)
	}
}
