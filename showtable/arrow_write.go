package showtable

import (
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/apache/arrow/go/v15/arrow"
	"github.com/apache/arrow/go/v15/arrow/array"
	"github.com/apache/arrow/go/v15/arrow/decimal128"
	"github.com/apache/arrow/go/v15/arrow/ipc"
	"github.com/apache/arrow/go/v15/arrow/memory"
)

// WriteArrow writes the frame as an Arrow IPC stream.
func (f *Frame) WriteArrow(w io.Writer) error {
	record, err := f.Record()
	if err != nil {
		return err
	}
	defer record.Release()
	stream := ipc.NewWriter(w, ipc.WithSchema(record.Schema()))
	if err := stream.Write(record); err != nil {
		return err
	}
	return stream.Close()
}

// Record returns the frame as an Arrow record. A column's timestamps are in
// microseconds, as Spark's are, unless one of them needs nanoseconds.
func (f *Frame) Record() (arrow.Record, error) {
	fields := make([]arrow.Field, len(f.Columns))
	arrays := make([]arrow.Array, len(f.Columns))
	for c, column := range f.Columns {
		unit := arrow.Microsecond
		if slices.ContainsFunc(f.Rows, func(row []any) bool { return anyTime(row[c], needsNanoseconds) }) {
			unit = arrow.Nanosecond
			if slices.ContainsFunc(f.Rows, func(row []any) bool { return anyTime(row[c], overflowsNanoseconds) }) {
				return nil, fmt.Errorf("timestamps with nanoseconds must all be in the years 1678 to 2261 (column %s)", column.Name)
			}
		}
		fields[c] = column.arrow(unit)
		builder := array.NewBuilder(memory.DefaultAllocator, fields[c].Type)
		for _, row := range f.Rows {
			appendArrow(builder, row[c])
		}
		// A builder forgets the names and nullability of a list's or map's parts.
		arrays[c] = array.MakeFromData(withType(builder.NewArray().Data(), fields[c].Type))
	}
	return array.NewRecord(arrow.NewSchema(fields, nil), arrays, int64(len(f.Rows))), nil
}

func withType(data arrow.ArrayData, t arrow.DataType) arrow.ArrayData {
	children := slices.Clone(data.Children())
	for i, child := range children {
		children[i] = withType(child, t.(arrow.NestedType).Fields()[i].Type)
	}
	return array.NewData(t, data.Len(), data.Buffers(), children, data.NullN(), data.Offset())
}

func needsNanoseconds(t time.Time) bool { return t.Nanosecond()%1000 != 0 }

func overflowsNanoseconds(t time.Time) bool { return !time.Unix(0, t.UnixNano()).Equal(t) }

func anyTime(v any, test func(time.Time) bool) bool {
	switch v := v.(type) {
	case time.Time:
		return test(v)
	case WallClock:
		return test(v.Time)
	case []any:
		return slices.ContainsFunc(v, func(element any) bool { return anyTime(element, test) })
	case Map:
		return slices.ContainsFunc(v, func(e Entry) bool { return anyTime(e.Key, test) || anyTime(e.Value, test) })
	case Struct:
		return slices.ContainsFunc(v, func(m Member) bool { return anyTime(m.Value, test) })
	}
	return false
}

func appendArrow(builder array.Builder, v any) {
	if v == nil {
		builder.AppendNull()
		return
	}
	switch b := builder.(type) {
	case *array.StringBuilder:
		b.Append(v.(string))
	case *array.BooleanBuilder:
		b.Append(v.(bool))
	case *array.Int8Builder:
		b.Append(int8(v.(int64)))
	case *array.Int16Builder:
		b.Append(int16(v.(int64)))
	case *array.Int32Builder:
		b.Append(int32(v.(int64)))
	case *array.Int64Builder:
		b.Append(v.(int64))
	case *array.Float32Builder:
		b.Append(v.(float32))
	case *array.Float64Builder:
		b.Append(v.(float64))
	case *array.Decimal128Builder:
		b.Append(decimal128.FromBigInt(v.(Decimal).Unscaled))
	case *array.Date32Builder:
		b.Append(arrow.Date32(v.(Date)))
	case *array.TimestampBuilder:
		b.Append(arrowTimestamp(v, b.Type().(*arrow.TimestampType).Unit))
	case *array.BinaryBuilder:
		b.Append(v.([]byte))
	case *array.ListBuilder:
		b.Append(true)
		for _, element := range v.([]any) {
			appendArrow(b.ValueBuilder(), element)
		}
	case *array.MapBuilder:
		b.Append(true)
		for _, entry := range v.(Map) {
			appendArrow(b.KeyBuilder(), entry.Key)
			appendArrow(b.ItemBuilder(), entry.Value)
		}
	case *array.StructBuilder:
		b.Append(true)
		for i, member := range v.(Struct) {
			appendArrow(b.FieldBuilder(i), member.Value)
		}
	}
}

func arrowTimestamp(v any, unit arrow.TimeUnit) arrow.Timestamp {
	instant, ok := v.(time.Time)
	if !ok {
		instant = v.(WallClock).Time
	}
	if unit == arrow.Nanosecond {
		return arrow.Timestamp(instant.UnixNano())
	}
	return arrow.Timestamp(instant.UnixMicro())
}
