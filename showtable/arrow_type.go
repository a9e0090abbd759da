package showtable

import (
	"cmp"
	"errors"
	"fmt"
	"time"

	"github.com/apache/arrow/go/v15/arrow"
)

var arrowScalars = map[Kind]arrow.DataType{
	KindString:   arrow.BinaryTypes.String,
	KindBoolean:  arrow.FixedWidthTypes.Boolean,
	KindTinyint:  arrow.PrimitiveTypes.Int8,
	KindSmallint: arrow.PrimitiveTypes.Int16,
	KindInt:      arrow.PrimitiveTypes.Int32,
	KindBigint:   arrow.PrimitiveTypes.Int64,
	KindReal:     arrow.PrimitiveTypes.Float32,
	KindDouble:   arrow.PrimitiveTypes.Float64,
	KindDate:     arrow.FixedWidthTypes.Date32,
	KindBinary:   arrow.BinaryTypes.Binary,
	KindVoid:     arrow.Null,
}

// Arrow returns the Arrow type that Spark uses for t.
func (t Type) Arrow() arrow.DataType { return t.arrow(arrow.Microsecond) }

func (t Type) arrow(unit arrow.TimeUnit) arrow.DataType {
	switch t.Kind {
	case KindDecimal:
		return &arrow.Decimal128Type{Precision: int32(t.Precision), Scale: int32(t.Scale)}
	case KindTimestamp:
		return &arrow.TimestampType{Unit: unit, TimeZone: cmp.Or(t.Zone, time.UTC).String()}
	case KindTimestampNTZ:
		return &arrow.TimestampType{Unit: unit}
	case KindArray:
		return arrow.ListOfField(Column{"element", *t.Element}.arrow(unit))
	case KindMap:
		entries := arrow.MapOf(t.Key.arrow(unit), t.Element.arrow(unit))
		entries.SetItemNullable(!t.Element.NotNull)
		return entries
	case KindStruct:
		fields := make([]arrow.Field, len(t.Fields))
		for i, field := range t.Fields {
			fields[i] = field.arrow(unit)
		}
		return arrow.StructOf(fields...)
	}
	return arrowScalars[t.Kind]
}

func (c Column) arrow(unit arrow.TimeUnit) arrow.Field {
	return arrow.Field{Name: c.Name, Type: c.Type.arrow(unit), Nullable: !c.Type.NotNull}
}

// kindsByArrow gives each Arrow type the narrowest Spark type that holds all its values.
var kindsByArrow = map[arrow.Type]Kind{
	arrow.NULL: KindVoid, arrow.BOOL: KindBoolean,
	arrow.INT8: KindTinyint, arrow.INT16: KindSmallint, arrow.INT32: KindInt, arrow.INT64: KindBigint,
	arrow.UINT8: KindSmallint, arrow.UINT16: KindInt, arrow.UINT32: KindBigint,
	arrow.FLOAT16: KindReal, arrow.FLOAT32: KindReal, arrow.FLOAT64: KindDouble,
	arrow.STRING: KindString, arrow.LARGE_STRING: KindString, arrow.STRING_VIEW: KindString,
	arrow.BINARY: KindBinary, arrow.LARGE_BINARY: KindBinary, arrow.BINARY_VIEW: KindBinary,
	arrow.FIXED_SIZE_BINARY: KindBinary, arrow.DATE32: KindDate, arrow.DATE64: KindDate,
}

func typeOfField(field arrow.Field, depth int) (Type, error) {
	t, err := typeOfArrow(field.Type, depth)
	if extension, _ := field.Metadata.GetValue("ARROW:extension:name"); extension == "arrow.uuid" {
		t = Type{Foreign: "uuid"}
	}
	t.NotNull = !field.Nullable && t.Kind != KindVoid
	return t, err
}

func typeOfArrow(given arrow.DataType, depth int) (Type, error) {
	if depth > maxTypeDepth {
		return Type{}, fmt.Errorf("types nest at most %d deep", maxTypeDepth)
	}
	if kind, ok := kindsByArrow[given.ID()]; ok {
		return Type{Kind: kind}, nil
	}
	switch given := given.(type) {
	case *arrow.Uint64Type:
		return Type{Kind: KindDecimal, Precision: 20}, nil
	case arrow.DecimalType:
		precision, scale := int(given.GetPrecision()), int(given.GetScale())
		if precision >= 1 && precision <= maxPrecision && scale >= 0 && scale <= precision {
			return Type{Kind: KindDecimal, Precision: precision, Scale: scale}, nil
		}
		if max(scale, -scale) > 2*maxPrecision {
			return Type{}, fmt.Errorf("%s has too large a scale", given)
		}
	case *arrow.TimestampType:
		if given.TimeZone == "" {
			return Type{Kind: KindTimestampNTZ}, nil
		}
		zone, err := LoadZone(given.TimeZone)
		return Type{Kind: KindTimestamp, Zone: zone}, err
	case *arrow.DictionaryType:
		return typeOfArrow(given.ValueType, depth)
	case *arrow.RunEndEncodedType:
		return typeOfArrow(given.Encoded(), depth+1)
	case *arrow.MapType:
		key, keyErr := typeOfArrow(given.KeyType(), depth+1)
		element, err := typeOfField(given.ItemField(), depth+1)
		return Type{Kind: KindMap, Key: &key, Element: &element}, cmp.Or(keyErr, err)
	case arrow.ListLikeType:
		element, err := typeOfField(given.ElemField(), depth+1)
		return Type{Kind: KindArray, Element: &element}, err
	case *arrow.StructType:
		fields, err := columnsOfArrow(given.Fields(), depth+1)
		return Type{Kind: KindStruct, Fields: fields}, err
	case *arrow.DurationType: // The unit changes neither the value nor its text.
		return Type{Foreign: "duration"}, nil
	case *arrow.Time32Type, *arrow.Time64Type:
		return Type{Foreign: "time"}, nil
	case arrow.UnionType:
		return Type{}, errors.New("a table cannot hold a union; cast it to one type")
	}
	return Type{Foreign: given.String()}, nil
}

func columnsOfArrow(fields []arrow.Field, depth int) ([]Column, error) {
	columns := make([]Column, len(fields))
	for i, field := range fields {
		t, err := typeOfField(field, depth)
		if err != nil {
			if depth == 0 {
				err = fmt.Errorf("%w (column %s)", err, field.Name)
			}
			return nil, err
		}
		columns[i] = Column{field.Name, t}
	}
	return columns, nil
}
