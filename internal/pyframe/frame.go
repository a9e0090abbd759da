package pyframe

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"

	"showtable/internal/lazyregexp"
	"showtable/showtable"
)

// A frameBuilder works out the frame that PySpark makes of literals. It fails
// wherever PySpark would, and wherever the result depends on the session's settings.
type frameBuilder struct {
	attempt
	*Imports
}

var unknown = showtable.Type{Kind: showtable.KindVoid}

// frame takes createDataFrame's data and its schema, which may be nil.
func (b *frameBuilder) frame(data, schema any) *showtable.Frame {
	list, ok := data.(*call)
	b.require(ok && list.callee == "[")
	if b.failed {
		return nil
	}
	ddl, declared := schema.(string)
	var rowType showtable.Type
	if declared {
		rowType = b.declaredType(ddl)
	} else {
		rowType = b.inferredType(list.values, schema)
	}
	f := &showtable.Frame{Columns: rowType.Fields}
	for _, row := range list.values {
		members, _ := b.value(rowType, b.record(row, rowType, schema != nil)).(showtable.Struct)
		values := make([]any, len(members))
		for i, member := range members {
			values[i] = member.Value
		}
		f.Rows = append(f.Rows, values)
	}
	b.require(len(f.Columns) > 0)
	return f
}

// These names mean something else in a type row, or depend on the session.
var inexactTypes = lazyregexp.New(`(?i)\b(float|char|varchar|timestamp\w*|json|not)\b`)

func (b *frameBuilder) declaredType(ddl string) showtable.Type {
	t, err := showtable.ParseType("struct<" + ddl + ">")
	b.require(err == nil && !inexactTypes().MatchString(ddl))
	return t
}

func (b *frameBuilder) inferredType(rows []any, schema any) showtable.Type {
	t := unknown
	for _, row := range rows {
		t = b.merge(t, b.typeOf(b.record(row, unknown, false)))
	}
	b.require(t.Kind == showtable.KindStruct && known(t))
	if schema == nil {
		return t
	}
	names, ok := schema.(*call)
	b.require(ok && (names.callee == "[" || names.callee == "(") && len(names.values) == len(t.Fields))
	if b.failed {
		return t
	}
	for i, name := range names.values {
		t.Fields[i].Name, ok = name.(string)
		b.require(ok)
	}
	return t
}

// record turns a row into a Row call. A tuple's fields are _1, _2 and so on; a dict's are sorted.
func (b *frameBuilder) record(row any, t showtable.Type, hasSchema bool) any {
	c, ok := row.(*call)
	b.require(ok)
	if b.failed {
		return nil
	}
	switch {
	case c.callee == "{" && !hasSchema:
		sorted := &call{callee: recordCall, names: slices.Sorted(slices.Values(c.names))}
		for _, name := range sorted.names {
			sorted.values = append(sorted.values, c.values[slices.Index(c.names, name)])
		}
		distinct := slices.Compact(slices.Clone(sorted.names))
		b.require(len(distinct) == len(c.names))
		return sorted
	case c.callee == "(" || c.callee == "[":
		tuple := &call{callee: recordCall, values: c.values}
		for i := range c.values {
			if i < len(t.Fields) {
				tuple.names = append(tuple.names, t.Fields[i].Name)
			} else {
				tuple.names = append(tuple.names, "_"+strconv.Itoa(i+1))
			}
		}
		return tuple
	}
	return c
}

// recordCall is a callee that no source can spell.
const recordCall = "<record>"

func (b *frameBuilder) isRecord(c *call) bool {
	return (c.callee == recordCall || b.isRow(c.callee)) && !slices.Contains(c.names, "")
}

func (b *frameBuilder) typeOf(literal any) showtable.Type {
	switch v := literal.(type) {
	case nil:
		return unknown
	case bool:
		return showtable.Type{Kind: showtable.KindBoolean}
	case *big.Int:
		return showtable.Type{Kind: showtable.KindBigint}
	case float64:
		return showtable.Type{Kind: showtable.KindDouble}
	case *call:
		return b.typeOfCall(v)
	}
	return showtable.Type{}
}

func (b *frameBuilder) typeOfCall(c *call) showtable.Type {
	switch {
	case c.callee == "[":
		element := unknown
		for _, value := range c.values {
			element = b.merge(element, b.typeOf(value))
		}
		return showtable.Type{Kind: showtable.KindArray, Element: &element}
	case b.isRecord(c):
		t := showtable.Type{Kind: showtable.KindStruct}
		for i, value := range c.values {
			t.Fields = append(t.Fields, showtable.Column{Name: c.names[i], Type: b.typeOf(value)})
		}
		return t
	case b.Resolve(c.callee) == "datetime.date":
		return showtable.Type{Kind: showtable.KindDate}
	case b.Resolve(c.callee) == "decimal.Decimal":
		return showtable.Type{Kind: showtable.KindDecimal, Precision: 38, Scale: 18}
	}
	b.failed = true
	return unknown
}

func (b *frameBuilder) merge(x, y showtable.Type) showtable.Type {
	switch {
	case x.Kind == showtable.KindVoid:
		return y
	case y.Kind == showtable.KindVoid:
	case x.Kind != y.Kind || len(x.Fields) != len(y.Fields):
		b.failed = true
	case x.Kind == showtable.KindArray:
		x.Element = new(b.merge(*x.Element, *y.Element))
	default:
		for i, field := range y.Fields {
			b.require(field.Name == x.Fields[i].Name)
			x.Fields[i].Type = b.merge(x.Fields[i].Type, field.Type)
		}
	}
	return x
}

func known(t showtable.Type) bool {
	return t.Kind != showtable.KindVoid && (t.Element == nil || known(*t.Element)) &&
		!slices.ContainsFunc(t.Fields, func(c showtable.Column) bool { return !known(c.Type) })
}

// value returns a literal as a value of type t. PySpark converts nothing, not even an int to a double.
func (b *frameBuilder) value(t showtable.Type, literal any) any {
	if literal == nil || b.failed {
		return nil
	}
	have := b.typeOf(literal).Kind
	switch t.Kind {
	case showtable.KindTinyint, showtable.KindSmallint, showtable.KindInt:
		b.require(have == showtable.KindBigint)
	default:
		b.require(have == t.Kind)
	}
	c, _ := literal.(*call)
	switch {
	case b.failed:
		return nil
	case have == showtable.KindBigint:
		return b.parse(t, literal.(*big.Int).String())
	case c == nil:
		return literal
	case have == showtable.KindArray:
		elements := make([]any, len(c.values))
		for i, element := range c.values {
			elements[i] = b.value(*t.Element, element)
		}
		return elements
	case have == showtable.KindStruct:
		b.require(slices.EqualFunc(c.names, t.Fields, func(name string, field showtable.Column) bool { return name == field.Name }))
		var members showtable.Struct
		for i := 0; !b.failed && i < len(t.Fields); i++ {
			members = append(members, showtable.Member{Name: c.names[i], Value: b.value(t.Fields[i].Type, c.values[i])})
		}
		return members
	}
	hasKeywords := slices.ContainsFunc(c.names, func(name string) bool { return name != "" })
	b.require(!hasKeywords)
	if have == showtable.KindDate {
		// Anything but three whole numbers makes a text that is no date.
		return b.parse(t, fmt.Sprintf("%04d-%02d-%02d", c.values...))
	}
	return b.parse(t, fmt.Sprintf("%s", c.values...))
}

func (b *frameBuilder) parse(t showtable.Type, cell string) any {
	value, err := showtable.ParseValue(t, cell)
	b.require(err == nil && value != nil)
	return value
}
