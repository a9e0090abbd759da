package showtable

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math/big"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/apache/arrow/go/v15/arrow"
	"github.com/apache/arrow/go/v15/arrow/array"
	"github.com/apache/arrow/go/v15/arrow/ipc"
)

const maxArrowBytes = 256 << 20

// ReadArrow reads an Arrow IPC stream or file of at most 256 MiB, 10,000
// columns, 2,000,000 rows and 20,000,000 values.
func ReadArrow(r io.Reader) (frame *Frame, err error) {
	data, err := io.ReadAll(io.LimitReader(r, maxArrowBytes+1))
	if err != nil {
		return nil, err
	} else if len(data) > maxArrowBytes {
		return nil, errArrowSize
	}
	// The Arrow library trusts the offsets in its input, and panics on wrong ones.
	defer func() {
		if cause := recover(); cause != nil {
			frame, err = nil, fmt.Errorf("the Arrow data is damaged: %v", cause)
		}
	}()
	messages, err := arrowStream(data)
	if err != nil {
		return nil, err
	}
	stream, err := ipc.NewReader(bytes.NewReader(messages), ipc.WithAllocator(&boundedAllocator{}))
	if err != nil {
		return nil, fmt.Errorf("cannot read the Arrow schema: %w", err)
	}
	defer stream.Release()

	frame = &Frame{}
	frame.Columns, err = columnsOfArrow(stream.Schema().Fields(), 0)
	if err != nil {
		return nil, err
	}
	reader := arrowReader{}
	err = checkFrameSize(0, len(frame.Columns))
	for err == nil && stream.Next() {
		err = reader.appendRecord(frame, stream.Record())
	}
	if err != nil {
		return nil, err
	} else if err := stream.Err(); err != nil {
		return nil, fmt.Errorf("cannot read the Arrow data: %w", err)
	}
	return frame, nil
}

// An arrowReader counts what it makes, as a few bytes can stand for a great many values.
type arrowReader struct {
	values, bytes int
	err           error
}

func (r *arrowReader) appendRecord(f *Frame, record arrow.Record) error {
	if err := checkFrameSize(int64(len(f.Rows))+record.NumRows(), len(f.Columns)); err != nil {
		return err
	}
	for i := range int(record.NumRows()) {
		row := make([]any, len(f.Columns))
		for c := range row {
			row[c] = r.value(&f.Columns[c].Type, record.Column(c), i)
			if r.err != nil {
				return fmt.Errorf("%w (column %s)", r.err, f.Columns[c].Name)
			}
		}
		f.Rows = append(f.Rows, row)
	}
	return nil
}

func (r *arrowReader) value(t *Type, values arrow.Array, i int) any {
	r.values++
	if r.values > maxFrameValues {
		r.err = errTooManyValues
	}
	if r.err != nil || t.Kind == KindVoid || values.IsNull(i) {
		return nil
	}
	switch encoded := values.(type) {
	case *array.Dictionary:
		return r.value(t, encoded.Dictionary(), encoded.GetValueIndex(i))
	case *array.RunEndEncoded:
		return r.value(t, encoded.Values(), encoded.GetPhysicalIndex(i))
	}
	if t.Foreign != "" {
		return foreignText(values, i)
	}
	switch values := values.(type) {
	case *array.Date64:
		const perDay = secondsPerDay * 1000
		days := values.Value(i) / perDay
		if values.Value(i)%perDay != 0 || days != arrow.Date64(Date(days)) {
			r.err = fmt.Errorf("the date64 %d is no date; cast it to a timestamp", values.Value(i))
		}
		return Date(days)
	case interface{ Value(int) string }:
		text := values.Value(i)
		r.count(len(text))
		if !utf8.ValidString(text) {
			r.err = errors.New("a string is not UTF-8; cast it to binary")
		}
		return strings.Clone(text)
	case interface{ Value(int) []byte }:
		r.count(len(values.Value(i)))
		return append([]byte{}, values.Value(i)...)
	case *array.Map:
		entries := Map{}
		for at, end := values.ValueOffsets(i); at < end && r.err == nil; at++ {
			entries = append(entries, Entry{r.value(t.Key, values.Keys(), int(at)), r.value(t.Element, values.Items(), int(at))})
		}
		return entries
	case array.ListLike:
		elements := []any{}
		for at, end := values.ValueOffsets(i); at < end && r.err == nil; at++ {
			elements = append(elements, r.value(t.Element, values.ListValues(), int(at)))
		}
		return elements
	case *array.Struct:
		members := make(Struct, len(t.Fields))
		for f := range members {
			members[f] = Member{t.Fields[f].Name, r.value(&t.Fields[f].Type, values.Field(f), i)}
		}
		return members
	}
	return arrowScalar(t, values, i)
}

func (r *arrowReader) count(size int) {
	r.bytes += size
	if r.bytes > maxArrowBytes {
		r.err = errArrowSize
	}
}

func arrowScalar(t *Type, values arrow.Array, i int) any {
	switch values := values.(type) {
	case *array.Int8:
		return int64(values.Value(i))
	case *array.Int16:
		return int64(values.Value(i))
	case *array.Int32:
		return int64(values.Value(i))
	case *array.Int64:
		return values.Value(i)
	case *array.Uint8:
		return int64(values.Value(i))
	case *array.Uint16:
		return int64(values.Value(i))
	case *array.Uint32:
		return int64(values.Value(i))
	case *array.Uint64:
		return Decimal{new(big.Int).SetUint64(values.Value(i)), 0}
	case *array.Float16:
		// The library misreads the numbers too small to have an exponent.
		if bits := values.Value(i).Uint16(); bits&0x7c00 == 0 {
			return float32(bits&0x3ff) * 0x1p-24 * (1 - 2*float32(bits>>15))
		}
		return values.Value(i).Float32()
	case *array.Float32:
		return values.Value(i)
	case *array.Float64:
		return values.Value(i)
	case *array.Decimal128:
		return Decimal{values.Value(i).BigInt(), t.Scale}
	case *array.Decimal256:
		return Decimal{values.Value(i).BigInt(), t.Scale}
	case *array.Date32:
		return Date(values.Value(i))
	case *array.Timestamp:
		instant := timeOf(int64(values.Value(i)), values.DataType())
		if t.Kind == KindTimestampNTZ {
			return WallClock{instant}
		}
		return instant.In(t.Zone)
	}
	return values.(*array.Boolean).Value(i)
}

// timeOf returns the time that is count of the type's units after the epoch.
func timeOf(count int64, t arrow.DataType) time.Time {
	unit := t.(arrow.TemporalWithUnit).TimeUnit().Multiplier()
	perSecond := int64(time.Second / unit)
	return time.Unix(count/perSecond, count%perSecond*int64(unit)).UTC()
}

func foreignText(values arrow.Array, i int) string {
	switch values := values.(type) {
	case *array.Time32:
		return spanText(int64(values.Value(i)), values.DataType(), false)
	case *array.Time64:
		return spanText(int64(values.Value(i)), values.DataType(), false)
	case *array.Duration:
		return spanText(int64(values.Value(i)), values.DataType(), true)
	case *array.Decimal128:
		return scaledText(values.Value(i).BigInt(), values.DataType())
	case *array.Decimal256:
		return scaledText(values.Value(i).BigInt(), values.DataType())
	case *array.FixedSizeBinary: // a UUID
		id := values.Value(i)
		return fmt.Sprintf("%x-%x-%x-%x-%x", id[:4], id[4:6], id[6:8], id[8:10], id[10:])
	}
	return values.ValueStr(i) // an interval, as JSON with all its fields
}

// spanText spells count of the type's units. Without days the hours run on, as in 24:00:00.
func spanText(count int64, t arrow.DataType, withDays bool) string {
	text, size := "", uint64(count)
	if count < 0 {
		text, size = "-", -size
	}
	unit := uint64(t.(arrow.TemporalWithUnit).TimeUnit().Multiplier())
	perSecond := uint64(time.Second) / unit
	seconds, nanoseconds := size/perSecond, size%perSecond*unit
	if withDays {
		text += fmt.Sprintf("%d ", seconds/secondsPerDay)
		seconds %= secondsPerDay
	}
	text += fmt.Sprintf("%02d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60)
	return text + strings.TrimRight(fmt.Sprintf(".%09d", nanoseconds), ".0")
}

func scaledText(unscaled *big.Int, t arrow.DataType) string {
	scale := int(t.(arrow.DecimalType).GetScale())
	if scale < 0 {
		return fmt.Sprintf("%sE%d", unscaled, -scale)
	}
	return Decimal{unscaled, scale}.String()
}
