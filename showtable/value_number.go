package showtable

import (
	"math"
	"math/big"
	"strconv"
	"strings"
)

// A Decimal is the exact number Unscaled / 10^Scale.
type Decimal struct {
	Unscaled *big.Int
	Scale    int
}

// String returns the number with Scale decimal places and no exponent.
func (d Decimal) String() string {
	digits, negative := strings.CutPrefix(d.Unscaled.String(), "-")
	if d.Scale > 0 {
		digits = strings.Repeat("0", max(0, d.Scale+1-len(digits))) + digits
		digits = digits[:len(digits)-d.Scale] + "." + digits[len(digits)-d.Scale:]
	}
	if negative {
		return "-" + digits
	}
	return digits
}

var decimalPattern = pattern(`^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,4}))?$`)

func parseDecimal(t Type, text string) (Decimal, error) {
	match := decimalPattern().FindStringSubmatch(text)
	if match == nil || match[2]+match[3] == "" {
		return Decimal{}, errSyntax
	}
	exponent, _ := strconv.Atoi(match[4]) // zero when absent
	all := strings.TrimLeft(match[2]+match[3], "0")
	digits := strings.TrimRight(all, "0")
	zeros := t.Scale + exponent - len(match[3]) + len(all) - len(digits)
	unscaled := new(big.Int)
	switch {
	case digits == "":
	case zeros < 0:
		return Decimal{}, errScale
	case len(digits)+zeros > t.Precision:
		return Decimal{}, strconv.ErrRange
	default:
		unscaled.SetString(match[1]+digits+strings.Repeat("0", zeros), 10)
	}
	return Decimal{unscaled, t.Scale}, nil
}

func parseFloat(text string, bits int) (float64, error) {
	// Go also reads hexadecimal, which no engine prints.
	if strings.ContainsAny(text, "xX_") {
		return 0, errSyntax
	}
	return strconv.ParseFloat(text, bits)
}

// unrounded returns the float that text was read as, unless text spells out a
// whole number that the float has changed, such as an id of 19 digits.
func unrounded(value any, text string) any {
	wide, _ := value.(float64)
	if narrow, ok := value.(float32); ok {
		wide = float64(narrow)
	}
	if math.Abs(wide) < 1<<24 {
		return value
	}
	digits, fraction, _ := strings.Cut(text, ".")
	whole, ok := new(big.Int).SetString(digits, 10)
	if !ok || strings.Trim(fraction, "0") != "" || whole.String() == strconv.FormatFloat(wide, 'f', 0, 64) {
		return value
	}
	return Decimal{whole, 0}
}

// formatFloat follows Java's Double.toString, with the shortest digits that read back.
func formatFloat(f float64, bits int) string {
	switch size := math.Abs(f); {
	case math.IsNaN(f):
		return "NaN"
	case math.IsInf(f, 1):
		return "Infinity"
	case math.IsInf(f, -1):
		return "-Infinity"
	case size == 0 || size >= 1e-3 && size < 1e7:
		return withPoint(strconv.FormatFloat(f, 'f', -1, bits))
	}
	digits, power, _ := strings.Cut(strconv.FormatFloat(f, 'e', -1, bits), "e")
	exponent, _ := strconv.Atoi(power)
	return withPoint(digits) + "E" + strconv.Itoa(exponent)
}

func withPoint(digits string) string {
	if strings.Contains(digits, ".") {
		return digits
	}
	return digits + ".0"
}
