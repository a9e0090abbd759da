package bridge

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"showtable/internal/compare"
	"showtable/showtable"
)

// A form writes SQL that gives the values of one side a type that Spark can compare with the other's.
// Where the two forms are equal, the comparer finds the values equal too. The reverse need not hold.
type form struct {
	options compare.Options
	// side is a string literal. It stands for a value that must match nothing of the other side.
	side string
}

// An operand is SQL for a value, with its own type and that of the same part of the other side.
type operand struct {
	sql        string
	own, other showtable.Type
	depth      int // of the lambdas around it
}

const noNumbers = "CAST(array() AS ARRAY<DOUBLE>)"

func (v operand) both(kind showtable.Kind) bool { return v.own.Kind == kind && v.other.Kind == kind }

func (v operand) numeric() bool { return v.own.Kind.Numeric() && v.other.Kind.Numeric() }

func (v operand) variable() string { return fmt.Sprintf("x%d", v.depth) }

// element is what a lambda gets of an array. For a map's entries, path picks the value.
func (v operand) element(path string) operand {
	return operand{v.variable() + path, *v.own.Element, *v.other.Element, v.depth + 1}
}

// each applies a lambda's body to the elements of an array.
func (v operand) each(array, body string) string {
	return fmt.Sprintf("transform(%s, %s -> %s)", array, v.variable(), body)
}

// fields returns the parts of a struct, if the other side's has the same names.
func (v operand) fields() (fields []operand, ok bool) {
	sameName := func(a, b showtable.Column) bool { return a.Name == b.Name }
	if !v.both(showtable.KindStruct) || !slices.EqualFunc(v.own.Fields, v.other.Fields, sameName) {
		return nil, false
	}
	for i, member := range members(v.own, v.sql) {
		fields = append(fields, operand{member, v.own.Fields[i].Type, v.other.Fields[i].Type, v.depth})
	}
	return fields, true
}

// exact returns the value's form. With shape, the numbers that a tolerance applies to are left out.
func (f form) exact(v operand, shape bool) string {
	if fields, ok := v.fields(); ok {
		parts := []string{"0"}
		for _, field := range fields {
			parts = append(parts, f.exact(field, shape))
		}
		return when(v.sql+" IS NOT NULL", tuple(parts...))
	}
	switch {
	case v.both(showtable.KindArray):
		return v.each(v.sql, f.exact(v.element(""), shape))
	case v.both(showtable.KindMap):
		return v.each(f.entries(v), tuple(v.variable()+".p0", f.exact(v.element(".p1"), shape)))
	case v.numeric() && shape && f.tolerates(v):
		return fmt.Sprintf("IF(%s, '~', %s)", finite(v.sql), cast(cast(v.sql, "DOUBLE"), "STRING"))
	case v.numeric():
		number := f.number(v)
		return tuple(number, when(number+" IS NULL AND "+v.sql+" IS NOT NULL", f.side))
	case v.both(showtable.KindString):
		return cast(v.sql, "BINARY") // A collation would make different strings equal.
	case isTime(v.own) && isTime(v.other) && v.own.Kind != v.other.Kind:
		return cast(v.sql, "TIMESTAMP_NTZ")
	case v.own.Kind != v.other.Kind, v.own.Kind == showtable.KindVoid, v.own.Kind == showtable.KindStruct:
		return when(v.sql+" IS NOT NULL", f.side) // Only nulls can be equal.
	}
	return v.sql
}

// numbers returns an array of what shape leaves out.
func (f form) numbers(v operand) string {
	var found string
	fields, _ := v.fields()
	switch {
	case v.both(showtable.KindArray):
		found = "flatten(" + v.each(v.sql, f.numbers(v.element(""))) + ")"
	case v.both(showtable.KindMap):
		found = "flatten(" + v.each(f.entries(v), f.numbers(v.element(".p1"))) + ")"
	case fields != nil:
		var parts []string
		for _, field := range fields {
			parts = append(parts, f.numbers(field))
		}
		found = sqlCall("concat", parts...)
	case v.numeric() && f.tolerates(v):
		number := sqlCall("coalesce", nearDouble(f.rounded(v), v), "double('NaN')")
		found = when(finite(v.sql), sqlCall("array", number))
	default:
		return noNumbers
	}
	return sqlCall("coalesce", found, noNumbers)
}

// entries returns a map as an array of tuples, sorted by key.
func (f form) entries(v operand) string {
	entry := v.variable()
	key := form{side: f.side}.exact(operand{entry + ".key", *v.own.Key, *v.other.Key, v.depth + 1}, false)
	entries := v.each(sqlCall("map_entries", v.sql), tuple(key, entry+".value"))
	return sqlCall("array_sort", entries, "(a, b) -> IF(a.p0 < b.p0, -1, IF(a.p0 > b.p0, 1, 0))")
}

func (f form) tolerant() bool { return f.options.Rtol > 0 || f.options.Atol > 0 }

func (f form) tolerates(v operand) bool {
	return f.tolerant() && (!isWhole(v.own) || !isWhole(v.other))
}

// number gives a number a type that both sides have, or null if that would change it.
func (f form) number(v operand) string {
	if isWhole(v.own) && isWhole(v.other) {
		return cast(v.sql, "BIGINT")
	}
	value := f.rounded(v)
	double := cast(value, "DOUBLE")
	switch {
	case isFloat(v.own):
		return nearDouble(value, v)
	case isFloat(v.other):
		// A double's shortest spelling has all the digits of a number that has at most 15.
		digits := sqlCall("regexp_replace", cast(value, "STRING"), "'E.*|[^0-9]'", "''")
		short := sqlCall("length", sqlCall("regexp_replace", digits, "'^0+|0+$'", "''")) + " <= 15"
		return when(short+" AND "+below(double, 1<<53), double)
	case v.own.Same(v.other, false):
		return value
	}
	scale := max(v.own.Scale, v.other.Scale)
	return when(below(double, 0.99*math.Pow10(38-scale)), cast(value, fmt.Sprintf("DECIMAL(38, %d)", scale)))
}

// rounded applies the precision. A real becomes the double with its digits: 0.1 stays 0.1.
func (f form) rounded(v operand) string {
	value := v.sql
	if v.own.Kind == showtable.KindReal {
		// Java does not always print the shortest digits of a large real.
		value = sqlCall("IF", below(value, 1<<24), cast(cast(value, "STRING"), "DOUBLE"), cast(value, "DOUBLE"))
	}
	if f.options.Precision == nil {
		return value
	}
	if isWhole(v.own) {
		value = cast(value, "DECIMAL(20, 0)")
	}
	places := *f.options.Precision
	rounded := sqlCall("round", value, strconv.Itoa(places))
	if !isFloat(v.own) {
		return rounded
	}
	// A float with too many digits to round as the comparer does is left as it is, and so matches fewer others.
	return sqlCall("IF", below(value, math.Pow10(min(15-places, 15))), rounded, value)
}

// nearDouble gives null where the comparer would take a rounded value for another number.
func nearDouble(rounded string, v operand) string {
	double := cast(rounded, "DOUBLE")
	if v.own.Kind == showtable.KindReal && v.other.Kind == showtable.KindDouble {
		return when("NOT "+finite(double)+" OR "+below(double, 1<<24), double)
	}
	return double
}

func isWhole(t showtable.Type) bool {
	return t.Kind >= showtable.KindTinyint && t.Kind <= showtable.KindBigint
}

func isFloat(t showtable.Type) bool {
	return t.Kind == showtable.KindReal || t.Kind == showtable.KindDouble
}

func isTime(t showtable.Type) bool {
	return t.Kind == showtable.KindTimestamp || t.Kind == showtable.KindTimestampNTZ
}

func sqlCall(function string, arguments ...string) string {
	return function + "(" + strings.Join(arguments, ", ") + ")"
}

func cast(value, to string) string { return "CAST(" + value + " AS " + to + ")" }

func when(condition, value string) string { return sqlCall("IF", condition, value, "NULL") }

func sqlDouble(x float64) string { return strconv.FormatFloat(x, 'E', -1, 64) + "D" }

func below(number string, bound float64) string { return "abs(" + number + ") < " + sqlDouble(bound) }

// finite relies on Spark's order, in which NaN is above infinity.
func finite(number string) string { return "abs(" + cast(number, "DOUBLE") + ") < double('inf')" }

// tuple returns a struct whose fields are named p0, p1 and so on.
func tuple(parts ...string) string {
	var arguments []string
	for i, part := range parts {
		arguments = append(arguments, fmt.Sprintf("'p%d'", i), part)
	}
	return sqlCall("named_struct", arguments...)
}
