package compare

import (
	"bytes"
	"math"
	"math/big"
	"strconv"

	"showtable/showtable"
)

// A number is digits * 10^exponent, with no zero at either end of the digits.
// A float is its shortest spelling, which is what a table shows: so 2.675
// rounds up, and the real 0.1 equals the double 0.1. A float so large that it is always
// whole has all its digits: the double 1.2345678901234568E18 equals the bigint 1234567890123456768.
type number struct {
	negative bool
	digits   []byte
	exponent int
}

// inexact reports whether v is a finite number that precision and tolerances apply to.
func (r *rule) inexact(v any) bool {
	switch v := v.(type) {
	case float32:
		return finite(float64(v))
	case float64:
		return finite(v)
	case int64:
		return r.mixedNumbers
	case showtable.Decimal:
		return true
	}
	return false
}

func isNaN(v any) bool {
	narrow, _ := v.(float32)
	wide, _ := v.(float64)
	return math.IsNaN(float64(narrow)) || math.IsNaN(wide)
}

func finite(f float64) bool { return !math.IsNaN(f) && !math.IsInf(f, 0) }

func (r *rule) writeNumber(k *key, v any) {
	if !r.inexact(v) {
		if whole, ok := v.(int64); ok {
			k.tag('i', whole)
		} else {
			k.text('!', Show(v)) // NaN, an infinity, or absent
		}
		return
	}
	var buffer [48]byte
	if k.tolerant {
		k.tag('~', 0)
		k.numbers = append(k.numbers, r.float(v))
	} else if n := r.rounded(buffer[:0], v); len(n.digits) == 0 {
		k.tag('z', 0)
	} else {
		k.text('-', strconv.FormatBool(n.negative))
		k.tag('e', int64(n.exponent))
		k.text('n', string(n.digits))
	}
}

func (r *rule) rounded(buffer []byte, v any) number {
	var n number
	switch v := v.(type) {
	case float32:
		buffer = r.appendFloat(buffer, float64(v), 32)
	case float64:
		buffer = r.appendFloat(buffer, v, 64)
	case int64:
		buffer = strconv.AppendInt(buffer, v, 10)
	case showtable.Decimal:
		buffer, n.exponent = v.Unscaled.Append(buffer, 10), -v.Scale
	}
	n.digits, n.negative = bytes.CutPrefix(buffer, []byte("-"))
	if digits, power, isFloat := bytes.Cut(n.digits, []byte("e")); isFloat {
		if len(digits) > 1 { // d.ddd
			digits[1] = digits[0]
			digits = digits[1:]
		}
		exponent, _ := strconv.Atoi(string(power))
		n.digits, n.exponent = digits, exponent-len(digits)+1
	}
	if r.Precision != nil {
		n.round(*r.Precision)
	}
	digits := bytes.TrimRight(n.digits, "0")
	n.digits, n.exponent = digits, n.exponent+len(n.digits)-len(digits)
	return n
}

func (r *rule) appendFloat(buffer []byte, f float64, bits int) []byte {
	firstSparse := float64(1 << 53)
	if bits == 32 {
		firstSparse = 1 << 24
	}
	// No integer or decimal has 40 digits.
	if size := math.Abs(f); size >= firstSparse && size < 1e40 && !r.mixedFloats {
		return strconv.AppendFloat(buffer, f, 'f', 0, 64)
	}
	return strconv.AppendFloat(buffer, f, 'e', -1, bits)
}

// round rounds half away from zero, as Spark's round and Java's HALF_UP do.
func (n *number) round(places int) {
	if places >= -n.exponent {
		return
	}
	keep := len(n.digits) + n.exponent + places
	up := keep >= 0 && n.digits[keep] >= '5'
	n.digits, n.exponent = n.digits[:max(keep, 0)], -places
	if !up {
		return
	}
	digits := bytes.TrimRight(n.digits, "9")
	n.digits, n.exponent = digits, n.exponent+len(n.digits)-len(digits)
	if len(digits) == 0 {
		n.digits = append(digits, '1')
	} else {
		digits[len(digits)-1]++
	}
}

func (n number) String() string {
	text := "0" + string(n.digits) + "e" + strconv.Itoa(n.exponent)
	if len(n.digits) == 0 {
		return "0"
	} else if n.negative {
		return "-" + text
	}
	return text
}

func (r *rule) float(v any) float64 {
	if f, ok := v.(float64); ok && r.Precision == nil {
		return f
	}
	f, _ := strconv.ParseFloat(r.rounded(nil, v).String(), 64)
	return max(-math.MaxFloat64, min(f, math.MaxFloat64)) // Rounding up can overflow.
}

// Rounded returns a float at the options' precision, and any other value as it is.
func (o Options) Rounded(v any) any {
	r := rule{Options: &o}
	switch f := v.(type) {
	case float64:
		if o.Precision != nil && finite(f) {
			return r.float(f)
		}
	case float32:
		if o.Precision != nil && finite(float64(f)) {
			return float32(r.float(f))
		}
	}
	return v
}

// close applies the tolerances to the numbers as they are written, so that 1.1 is within 0.1 of 1.0.
func (r *rule) close(e, a any) bool {
	x, y := r.float(e), r.float(a)
	gap, allowed := math.Abs(y-x), r.Atol+r.Rtol*math.Abs(x)
	if doubt := (math.Abs(x) + math.Abs(y) + allowed) * 1e-15; math.Abs(gap-allowed) > doubt || !finite(allowed) {
		return gap <= allowed
	}
	exact := func(r *rule, v any) *big.Rat {
		value, _ := new(big.Rat).SetString(r.rounded(nil, v).String())
		return value
	}
	unrounded := &rule{Options: &Options{}}
	expected, difference, limit := exact(r, e), exact(r, a), exact(unrounded, r.Rtol)
	difference.Abs(difference.Sub(difference, expected))
	limit.Add(limit.Mul(limit, expected.Abs(expected)), exact(unrounded, r.Atol))
	return difference.Cmp(limit) <= 0
}
