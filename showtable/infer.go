package showtable

import (
	"math/big"
	"regexp"
	"slices"
	"strings"
)

// inferences are tried in order. The patterns are stricter than ParseValue, so
// that a postcode, a phone number or a date in an unknown order stays text.
var inferences = []struct {
	kind    Kind
	pattern func() *regexp.Regexp
}{
	{KindBoolean, pattern(`^(?i:true|false)$`)},
	{KindInt, integerPattern},
	{KindBigint, integerPattern},
	{KindDouble, pattern(`^(NaN|-?(Infinity|(0|[1-9]\d*)(\.\d+([eE][+-]?\d{1,3})?|[eE][+-]\d{1,3})?))$`)},
	{KindDate, pattern(`^\d{4}-\d\d-\d\d$`)},
	{KindTimestamp, pattern(`^\d{4}-\d\d-\d\d[ T]\d\d:\d\d`)},
}

var integerPattern = pattern(`^(0|-?[1-9]\d*)$`)

// InferType returns the narrowest of boolean, int, bigint, double, decimal, date
// and timestamp that reads every cell without loss, and otherwise string.
// Nulls are passed over; a blank cell is a string.
func InferType(cells []string) Type {
	cells = slices.DeleteFunc(slices.Clone(cells), func(cell string) bool { return cell == "null" || cell == "NULL" })
	if len(cells) == 0 {
		return Type{}
	}
	for _, inference := range inferences {
		t := Type{Kind: inference.kind}
		unfit := func(cell string) bool {
			_, err := ParseValue(t, cell)
			return err != nil || !inference.pattern().MatchString(cell)
		}
		if slices.ContainsFunc(cells, unfit) {
			continue
		}
		if t.Kind == KindDouble && slices.ContainsFunc(cells, losesDigits) {
			return inferDecimal(cells)
		}
		return t
	}
	return Type{}
}

// losesDigits reports whether a double would print as another number than the cell.
func losesDigits(cell string) bool {
	// Java before 19 can print a 17th digit that the shortest spelling lacks.
	if len(cell) < 16 || strings.ContainsAny(cell, "eE") {
		return false
	}
	f, _ := parseFloat(cell, 64)
	written, _ := new(big.Rat).SetString(cell)
	held, _ := new(big.Rat).SetString(formatFloat(f, 64))
	return written.Cmp(held) != 0 || !strings.Contains(cell, ".")
}

func inferDecimal(cells []string) Type {
	whole, scale := 0, 0
	for _, cell := range cells {
		if strings.ContainsAny(cell, "eENI") {
			return Type{}
		}
		before, after, _ := strings.Cut(strings.TrimPrefix(cell, "-"), ".")
		whole, scale = max(whole, len(before)), max(scale, len(after))
	}
	if whole+scale > maxPrecision {
		return Type{}
	}
	return Type{Kind: KindDecimal, Precision: whole + scale, Scale: scale}
}
