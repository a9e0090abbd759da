package convert

import (
	"slices"
	"strings"

	"golang.org/x/text/width"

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

// respellDigits gives numbers with a typographic minus or full-width digits their ASCII spelling.
// Other text is changed too, so the result is only good for inference and for numbers.
func respellDigits(cells []string) {
	for i, cell := range cells {
		if strings.ContainsFunc(cell, func(r rune) bool { return r == '−' || r >= '０' && r <= '９' }) {
			cells[i] = strings.ReplaceAll(width.Narrow.String(cell), "−", "-")
		}
	}
}

// A decimalMark is what parts a number's fraction from the rest.
type decimalMark uint8

const (
	eitherMark  decimalMark = iota // "1,234" may be a thousand or a fraction
	likelyComma                    // "1,234" is a fraction, and so is "1.234"
	commaMark                      // "1.234" is a thousand
	pointMark                      // "1,234" is a thousand
)

// numberStyles reports whether the cells can all be numbers with a decimal point, and with a decimal comma.
// Both are false if no cell has a separator that needs reading.
func numberStyles(cells []string, mark decimalMark) (point, comma bool) {
	hasSeparator := func(cell string) bool {
		switch {
		case strings.ContainsAny(cell, ",\u00a0\u202f"):
			return true
		case mark == commaMark:
			return strings.Contains(cell, ".") && strings.Count(cell, ".") < 3 // Three may be an address.
		}
		// Digits in groups with no fraction may be a phone number.
		return strings.Count(cell, ".") == 1 && strings.ContainsAny(cell, groupMarks)
	}
	if !slices.ContainsFunc(cells, hasSeparator) {
		return false, false
	}
	point, comma = true, true
	for _, cell := range cells {
		if cell == "null" || cell == "NaN" || strings.HasSuffix(cell, "Infinity") {
			continue
		}
		point = point && pointNumber().MatchString(cell)
		comma = comma && commaNumber().MatchString(cell)
		if !point && !comma {
			break
		}
	}
	return point, comma
}

// findDecimalMark lets a column that can be read only one way speak for those that can be read both ways.
func (s *sheet) findDecimalMark() {
	var points, commas bool
	for c := range s.names {
		point, comma := numberStyles(s.rawCells(c), eitherMark)
		points = points || point && !comma
		commas = commas || comma && !point
	}
	switch {
	case points && !commas:
		s.mark = pointMark
	case commas && !points && s.mark == likelyComma:
		s.mark = commaMark
	}
}

// respellSeparators turns "1,234.5" and "1.234,5" into "1234.5", if the column can be read only one way.
func respellSeparators(cells []string, mark decimalMark) {
	point, comma := numberStyles(cells, mark)
	hasComma := func(cell string) bool { return strings.Contains(cell, ",") }
	var drop string
	switch {
	case comma && (!point || mark == commaMark || mark == likelyComma && slices.ContainsFunc(cells, hasComma)):
		drop = groupMarks + "."
	case point && (!comma || mark == pointMark || !slices.ContainsFunc(cells, hasComma)):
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
