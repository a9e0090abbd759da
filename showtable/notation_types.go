package showtable

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
)

// An engineType is what an engine's name for a type tells of it.
type engineType struct {
	Type
	known bool // the name is the engine's
	exact bool // and says all that a Type does
}

func exactly(t Type) engineType { return engineType{t, true, true} }
func roughly(t Type) engineType { return engineType{t, true, false} }

// A vocabulary is an engine's names for types.
type vocabulary struct {
	// scalars lists the names of each kind. The first is the one to write.
	scalars map[Kind][]string
	// others are the names that say less than a Type, or whose values are held as text.
	others []string
	// suffixArrays is set where an array is named as in "int32[]".
	suffixArrays bool
	// compound reads a name that has parts, and nameCompound writes one or gives "".
	compound     func(v *vocabulary, name, parts string) engineType
	nameCompound func(v *vocabulary, t Type) string
}

// unsigned64 holds any unsigned integer of 64 bits, as it does when one comes from Arrow.
var unsigned64 = Type{Kind: KindDecimal, Precision: 20}

func (v *vocabulary) read(entry string) engineType {
	if strings.Count(entry, "[")+strings.Count(entry, "(")+strings.Count(entry, "<") > maxTypeDepth {
		return engineType{}
	}
	entry = strings.TrimPrefix(strings.TrimSpace(entry), "!") // Ibis's mark for not null
	for kind, names := range v.scalars {
		if slices.Contains(names, entry) {
			return exactly(Type{Kind: kind})
		}
	}
	name, parts := entry, ""
	if at := strings.IndexAny(entry, "[(<"); at >= 0 && at < len(entry)-1 {
		name, parts = entry[:at], entry[at+1:len(entry)-1]
	}
	switch {
	case v.suffixArrays && strings.HasSuffix(entry, "]") && strings.Contains(entry, "["):
		return v.arrayOf(entry[:strings.LastIndexByte(entry, '[')])
	case entry == "u64" || entry == "uint64" || entry == "ubigint":
		return exactly(unsigned64)
	case entry == "i128" || entry == "int128" || entry == "hugeint":
		return roughly(Type{Kind: KindDecimal, Precision: maxPrecision})
	case name == "decimal":
		return readDecimalSize(parts)
	case name == "time":
		return roughly(Type{Foreign: "time"})
	case name == "duration":
		return roughly(Type{Foreign: "duration"})
	case slices.Contains(v.others, strings.ToLower(name)) || slices.Contains(v.others, strings.Split(name, ":")[0]):
		return roughly(Type{})
	}
	return v.compound(v, name, parts)
}

func readDecimalSize(parts string) engineType {
	if t, err := ParseType("decimal(" + parts + ")"); err == nil {
		return exactly(t)
	}
	_, digits, _ := strings.Cut(parts, ",")
	if scale, err := strconv.Atoi(strings.TrimSpace(digits)); err == nil && scale >= 0 && scale <= maxPrecision {
		return roughly(Type{Kind: KindDecimal, Precision: maxPrecision, Scale: scale})
	}
	return roughly(Type{})
}

// nested returns a type that is made of others. Without all of them, its cells can only be held as text.
func nested(t Type, parts ...engineType) engineType {
	if slices.ContainsFunc(parts, func(part engineType) bool { return !part.exact }) {
		return roughly(Type{})
	}
	return exactly(t)
}

func (v *vocabulary) arrayOf(element string) engineType {
	read := v.read(element)
	return nested(Type{Kind: KindArray, Element: &read.Type}, read)
}

func (v *vocabulary) mapOf(parts string) engineType {
	names := splitOutsideBrackets(parts, true)
	if len(names) != 2 {
		return roughly(Type{})
	}
	key, value := v.read(names[0]), v.read(names[1])
	return nested(Type{Kind: KindMap, Key: &key.Type, Element: &value.Type}, key, value)
}

func (v *vocabulary) structOf(parts, afterName string) engineType {
	t := Type{Kind: KindStruct}
	var types []engineType
	for _, field := range splitOutsideBrackets(parts, true) {
		name, entry, _ := strings.Cut(field, afterName)
		if quoted, rest, ok := cutQuoted(field); ok {
			name, entry = quoted, strings.TrimPrefix(rest, afterName)
		}
		read := v.read(entry)
		t.Fields, types = append(t.Fields, Column{name, read.Type}), append(types, read)
	}
	return nested(t, types...)
}

func zoned(name string) engineType {
	zone, err := LoadZone(name)
	if err != nil {
		return roughly(Type{})
	}
	return exactly(Type{Kind: KindTimestamp, Zone: zone})
}

// namedBy reports whether every cell is one of the engine's types, or stands for columns left out.
func (v *vocabulary) namedBy(cells []Cell) bool {
	return !slices.ContainsFunc(cells, func(c Cell) bool { return !v.read(c.Text).known && !hasEllipsis(c.Text) })
}

func (v *vocabulary) name(t Type) string {
	if t.Foreign != "" {
		// Any name that is not exact leaves the column the type of the data that it is compared with.
		name, _, _ := strings.Cut(t.Foreign, " ")
		return cmp.Or(v.nameCompound(v, t), name)
	}
	if names := v.scalars[t.Kind]; names != nil {
		return names[0]
	}
	return v.nameCompound(v, t)
}

func (v *vocabulary) nameFields(t Type, afterName string) string {
	return joinParts(t.Fields, func(field Column) string {
		name := field.Name
		if quoteName(name) != name {
			name = strconv.Quote(name)
		}
		return name + afterName + v.name(field.Type)
	})
}

var polarsTypes = vocabulary{
	scalars: map[Kind][]string{
		KindString: {"str", "cat", "enum"}, KindBoolean: {"bool"}, KindTinyint: {"i8"}, KindSmallint: {"i16", "u8"},
		KindInt: {"i32", "u16"}, KindBigint: {"i64", "u32"}, KindReal: {"f32", "f16"}, KindDouble: {"f64"},
		KindDate: {"date"}, KindBinary: {"binary"}, KindVoid: {"null"},
	},
	others: []string{"struct", "object", "u128"},
	compound: func(v *vocabulary, name, parts string) engineType {
		items := splitOutsideBrackets(parts, true)
		switch {
		case (name == "list" || name == "array") && len(items) > 0:
			return v.arrayOf(items[0])
		case name == "datetime" && len(items) == 2:
			return zoned(items[1])
		case name == "datetime":
			return exactly(Type{Kind: KindTimestampNTZ})
		}
		return engineType{}
	},
	nameCompound: func(v *vocabulary, t Type) string {
		switch {
		case t.Foreign == "duration":
			return "duration[μs]"
		case t.Kind == KindDecimal:
			return fmt.Sprintf("decimal[%d,%d]", t.Precision, t.Scale)
		case t.Kind == KindTimestamp:
			return fmt.Sprintf("datetime[μs, %s]", cmp.Or(t.Zone, time.UTC))
		case t.Kind == KindTimestampNTZ:
			return "datetime[μs]"
		case t.Kind == KindArray:
			return "list[" + v.name(*t.Element) + "]"
		case t.Kind == KindMap:
			return "map[" + v.name(*t.Key) + ", " + v.name(*t.Element) + "]"
		case t.Kind == KindStruct:
			return fmt.Sprintf("struct[%d]", len(t.Fields))
		}
		return ""
	},
}

var duckDBTypes = vocabulary{
	suffixArrays: true,
	scalars: map[Kind][]string{
		KindString: {"varchar"}, KindBoolean: {"boolean"}, KindTinyint: {"int8", "tinyint"},
		KindSmallint: {"int16", "smallint", "uint8", "utinyint"}, KindInt: {"int32", "integer", "uint16", "usmallint"},
		KindBigint: {"int64", "bigint", "uint32", "uinteger"}, KindReal: {"float"}, KindDouble: {"double"},
		KindDate: {"date"}, KindBinary: {"blob"}, KindTimestamp: {"timestamp with time zone", "timestamptz"},
		KindTimestampNTZ: {"timestamp", "timestamp_s", "timestamp_ms", "timestamp_ns"},
	},
	others: []string{"interval", "uuid", "json", "enum", "bit", "union", "variant", `"null"`},
	compound: func(v *vocabulary, name, parts string) engineType {
		switch name {
		case "map":
			return v.mapOf(parts)
		case "struct":
			return v.structOf(parts, " ")
		}
		return engineType{}
	},
	nameCompound: func(v *vocabulary, t Type) string {
		switch {
		case t.Foreign == "time" || t.Foreign == "uuid":
			return t.Foreign
		case t.Foreign != "":
			return "interval"
		case t.Kind == KindDecimal:
			return fmt.Sprintf("decimal(%d,%d)", t.Precision, t.Scale)
		case t.Kind == KindArray:
			return v.name(*t.Element) + "[]"
		case t.Kind == KindMap:
			return "map(" + v.name(*t.Key) + ", " + v.name(*t.Element) + ")"
		case t.Kind == KindStruct:
			return "struct(" + v.nameFields(t, " ") + ")"
		}
		return `"null"`
	},
}

var ibisTypes = vocabulary{
	scalars: map[Kind][]string{
		KindString: {"string"}, KindBoolean: {"boolean"}, KindTinyint: {"int8"}, KindSmallint: {"int16", "uint8"},
		KindInt: {"int32", "uint16"}, KindBigint: {"int64", "uint32"}, KindReal: {"float32", "float16"},
		KindDouble: {"float64"}, KindDate: {"date"}, KindBinary: {"binary"}, KindVoid: {"null"},
	},
	others: []string{
		"interval", "uuid", "json", "jsonb", "inet", "macaddr", "unknown", "string", "geospatial", "geometry", "geography",
		"point", "linestring", "polygon", "multipoint", "multilinestring", "multipolygon",
	},
	compound: func(v *vocabulary, name, parts string) engineType {
		switch name {
		case "array":
			return v.arrayOf(parts)
		case "map":
			return v.mapOf(parts)
		case "struct":
			return v.structOf(parts, ": ")
		case "timestamp":
			if zone, _, ok := cutQuoted(parts); ok {
				return zoned(zone)
			}
			return exactly(Type{Kind: KindTimestampNTZ})
		}
		return engineType{}
	},
	nameCompound: func(v *vocabulary, t Type) string {
		switch {
		case t.Foreign == "time" || t.Foreign == "uuid":
			return t.Foreign
		case t.Foreign != "":
			return "interval"
		case t.Kind == KindDecimal:
			return fmt.Sprintf("decimal(%d, %d)", t.Precision, t.Scale)
		case t.Kind == KindTimestamp:
			return fmt.Sprintf("timestamp('%s', 6)", cmp.Or(t.Zone, time.UTC))
		case t.Kind == KindArray:
			return "array<" + v.name(*t.Element) + ">"
		case t.Kind == KindMap:
			return "map<" + v.name(*t.Key) + ", " + v.name(*t.Element) + ">"
		case t.Kind == KindStruct:
			return "struct<" + v.nameFields(t, ": ") + ">"
		}
		return "timestamp(6)"
	},
}
