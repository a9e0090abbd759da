package showtable

import (
	"fmt"
	"slices"
	"strings"
	"time"
)

// A Kind is a family of Spark SQL types. The zero Kind is string.
type Kind uint8

// The kinds, with the Go type of their values. Null is nil in every kind.
const (
	KindString       Kind = iota // string
	KindBoolean                  // bool
	KindTinyint                  // int64
	KindSmallint                 // int64
	KindInt                      // int64
	KindBigint                   // int64
	KindReal                     // float32
	KindDouble                   // float64
	KindDecimal                  // Decimal
	KindDate                     // Date
	KindTimestamp                // time.Time
	KindTimestampNTZ             // WallClock
	KindBinary                   // []byte
	KindVoid                     // always nil
	KindArray                    // []any
	KindMap                      // Map
	KindStruct                   // Struct
)

var kindNames = [...]string{
	"string", "boolean", "tinyint", "smallint", "int", "bigint", "real", "double", "decimal",
	"date", "timestamp", "timestamp_ntz", "binary", "void", "array", "map", "struct",
}

// String returns the kind's Spark SQL name.
func (k Kind) String() string { return kindNames[k] }

// Numeric reports whether the kind holds numbers.
func (k Kind) Numeric() bool { return k >= KindTinyint && k <= KindDecimal }

// Nested reports whether the kind holds other values.
func (k Kind) Nested() bool { return k >= KindArray }

// A Type is the type of a column or of a part of one. The zero Type is string.
type Type struct {
	Kind             Kind
	Precision, Scale int      // of a decimal
	Key              *Type    // of a map
	Element          *Type    // of an array, or a map's values
	Fields           []Column // of a struct
	NotNull          bool
	JSON             bool // the column's cells are JSON

	// Zone is where a timestamp's cells are wall-clock times. Nil means UTC.
	Zone *time.Location
	// Foreign names an engine's type, such as a duration, that has no name in a
	// type row. Its values are held as those of Kind, most often as strings.
	Foreign string

	// keepWholes reads a whole number that no float of this Kind holds as a Decimal.
	keepWholes bool
}

// String returns the type as a type row spells it.
func (t Type) String() string { return t.spell(false) }

// Describe is String for a message: it also names the Foreign types, at any depth.
func (t Type) Describe() string { return t.spell(true) }

func (t Type) spell(foreign bool) string {
	name := t.Kind.String()
	switch t.Kind {
	case KindDecimal:
		name += fmt.Sprintf("(%d,%d)", t.Precision, t.Scale)
	case KindArray:
		name += "<" + t.Element.spell(foreign) + ">"
	case KindMap:
		name += "<" + t.Key.spell(foreign) + "," + t.Element.spell(foreign) + ">"
	case KindStruct:
		fields := make([]string, len(t.Fields))
		for i, field := range t.Fields {
			fields[i] = quoteName(field.Name) + ":" + field.Type.spell(foreign)
		}
		name += "<" + strings.Join(fields, ",") + ">"
	}
	if foreign && t.Foreign != "" {
		name = t.Foreign
	}
	if t.NotNull {
		name += " not null"
	}
	if t.JSON {
		name += " json"
	}
	return name
}

func quoteName(name string) string {
	if name != "" && !strings.ContainsFunc(name, func(r rune) bool { return !isNameRune(r) }) {
		return name
	}
	return "`" + strings.ReplaceAll(name, "`", "``") + "`"
}

// Nullable returns the type without "not null" at any depth.
func (t Type) Nullable() Type {
	return t.transform(func(part *Type) { part.NotNull = false })
}

// In returns the type with all its timestamps in zone.
func (t Type) In(zone *time.Location) Type {
	return t.transform(func(part *Type) {
		if part.Kind == KindTimestamp {
			part.Zone = zone
		}
	})
}

// Location returns the zone of the type's first timestamp, at any depth, or nil.
func (t Type) Location() *time.Location {
	var zone *time.Location
	t.transform(func(part *Type) {
		if zone == nil {
			zone = part.Zone
		}
	})
	return zone
}

// Same reports whether two types hold the same values. How cells are spelled
// (JSON, zone) does not count, and "not null" counts only if nullability is set.
func (t Type) Same(other Type, nullability bool) bool {
	switch {
	case t.Kind != other.Kind,
		nullability && t.NotNull != other.NotNull,
		t.Foreign != "" && other.Foreign != "" && t.Foreign != other.Foreign:
		return false
	case t.Kind == KindDecimal:
		return t.Precision == other.Precision && t.Scale == other.Scale
	case t.Kind == KindMap && !t.Key.Same(*other.Key, false):
		return false
	case t.Element != nil:
		return t.Element.Same(*other.Element, nullability)
	}
	return slices.EqualFunc(t.Fields, other.Fields, func(a, b Column) bool {
		return a.Name == b.Name && a.Type.Same(b.Type, nullability)
	})
}

// transform returns a deep copy in which change has seen every part.
func (t Type) transform(change func(*Type)) Type {
	change(&t)
	if t.Key != nil {
		t.Key = new(t.Key.transform(change))
	}
	if t.Element != nil {
		t.Element = new(t.Element.transform(change))
	}
	t.Fields = slices.Clone(t.Fields)
	for i := range t.Fields {
		t.Fields[i].Type = t.Fields[i].Type.transform(change)
	}
	return t
}
