package showtable_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"strings"
	"testing"

	"github.com/apache/arrow/go/v15/arrow"
	"github.com/apache/arrow/go/v15/arrow/array"
	"github.com/apache/arrow/go/v15/arrow/ipc"
	"github.com/apache/arrow/go/v15/arrow/memory"
	"pgregory.net/rapid"

	"showtable/internal/frametest"
	"showtable/showtable"
)

// lossless spells a frame so that two frames have the same text only if they hold the same.
func lossless(f *showtable.Frame) string {
	plain := &showtable.Frame{Rows: f.Rows}
	for _, column := range f.Columns {
		column.Type.JSON = false
		plain.Columns = append(plain.Columns, column)
	}
	text, err := json.Marshal(plain)
	if err != nil {
		return err.Error()
	}
	return string(text)
}

func throughTable(f *showtable.Frame) (*showtable.Frame, error) {
	columns, cells := f.Spell()
	var names, types []string
	for _, column := range columns {
		names, types = append(names, column.Name), append(types, column.Type.String())
	}
	lines, err := showtable.NewDraft(names, types, cells).Render()
	if err != nil {
		return nil, err
	}
	var text strings.Builder
	for _, line := range lines {
		text.WriteString(line.Text + "\n")
	}
	table, err := showtable.Parse(text.String())
	if err != nil {
		return nil, err
	}
	return table.Frame(showtable.FrameOptions{Zone: "America/New_York"})
}

func throughArrow(f *showtable.Frame) (*showtable.Frame, error) {
	var stream bytes.Buffer
	if err := f.WriteArrow(&stream); err != nil {
		return nil, err
	}
	return showtable.ReadArrow(&stream)
}

func throughJSON(f *showtable.Frame) (*showtable.Frame, error) {
	back := &showtable.Frame{}
	return back, json.Unmarshal([]byte(lossless(f)), back)
}

func TestFramesSurviveEveryEncoding(t *testing.T) {
	for name, through := range map[string]func(*showtable.Frame) (*showtable.Frame, error){
		"table": throughTable, "arrow": throughArrow, "json": throughJSON,
	} {
		t.Run(name, func(t *testing.T) {
			frametest.Check(t, func(t *rapid.T) {
				frame := frametest.Frame(t)
				back, err := through(frame)
				if err != nil {
					t.Fatalf("%s: %v", lossless(frame), err)
				} else if lossless(back) != lossless(frame) {
					t.Fatalf("%s\ncame back as\n%s", lossless(frame), lossless(back))
				}
			})
		})
	}
}

func TestOnlyColumnsThatNeedJSONGetIt(t *testing.T) {
	frame := &showtable.Frame{
		Columns: []showtable.Column{{Name: "plain"}, {Name: "null"}, {Name: "list", Type: mustType(t, "array<string>")}},
		Rows:    [][]any{{`a, "b" \`, "null", []any{"a,b"}}, {"", nil, nil}},
	}
	columns, cells := frame.Spell()
	if columns[0].Type.JSON || !columns[1].Type.JSON || !columns[2].Type.JSON || cells[0][1] != `"null"` || cells[1][1] != "null" {
		t.Errorf("Spell() = %v, %q", columns, cells)
	}
}

func TestTableFrame(t *testing.T) {
	types := []showtable.Column{{Name: "b", Type: mustType(t, "int")}}
	for _, c := range []struct {
		text    string
		options showtable.FrameOptions
		want    string
		line    int
	}{
		{"|a|b|\n[|date]\n|1|2024-01-31|", showtable.FrameOptions{Default: "int"}, `[[1,"2024-01-31"]]`, 0},
		{"|a|b|\n|1|2|", showtable.FrameOptions{Types: types}, `[["1",2]]`, 0},
		{"|b|\n|x|", showtable.FrameOptions{Types: types, Lenient: true}, `[["x"]]`, 0},
		{"|b|\n|1|\n|x|", showtable.FrameOptions{Types: types}, `"x" is not an int (column b)`, 2},
		{"|a|\n[itn]", showtable.FrameOptions{}, `did you mean "int"? (column a)`, 1},
		{"|a|\n[int]\n[int]", showtable.FrameOptions{}, "second type row", 2},
		{"|a|b|\n|1|2|\n|1|", showtable.FrameOptions{}, "1 cell, but the header has 2", 2},
	} {
		table, err := showtable.Parse(c.text)
		if err != nil {
			t.Fatal(err)
		}
		frame, err := table.Frame(c.options)
		got, fault := "", &showtable.CellError{}
		if errors.As(err, &fault) {
			got = fault.Error()
		} else {
			got = lossless(frame)
		}
		if !strings.Contains(got, c.want) || fault.Line != c.line {
			t.Errorf("%q gave %s at line %d, want %s at line %d", c.text, got, fault.Line, c.want, c.line)
		}
	}
}

func arrowColumn(t testing.TB, of arrow.DataType, values string, options ...ipc.Option) []byte {
	t.Helper()
	column, _, err := array.FromJSON(memory.DefaultAllocator, of, strings.NewReader(values), array.WithUseNumber())
	if err != nil {
		t.Fatal(err)
	}
	return arrowStreamOf(t, column, options...)
}

func arrowStreamOf(t testing.TB, column arrow.Array, options ...ipc.Option) []byte {
	t.Helper()
	schema := arrow.NewSchema([]arrow.Field{{Name: "c", Type: column.DataType(), Nullable: true}}, nil)
	var stream bytes.Buffer
	w := ipc.NewWriter(&stream, append(options, ipc.WithSchema(schema))...)
	if err := errors.Join(w.Write(array.NewRecord(schema, []arrow.Array{column}, int64(column.Len()))), w.Close()); err != nil {
		t.Fatal(err)
	}
	return stream.Bytes()
}

func TestOtherArrowTypesAreNormalised(t *testing.T) {
	for _, c := range []struct {
		of                 arrow.DataType
		values, name, cell string
	}{
		{arrow.PrimitiveTypes.Uint8, "[255]", "smallint", "255"},
		{arrow.PrimitiveTypes.Uint64, "[18446744073709551615]", "decimal(20,0)", "18446744073709551615"},
		{arrow.BinaryTypes.LargeString, `["a"]`, "string", "a"},
		{arrow.BinaryTypes.StringView, `["longer than twelve bytes"]`, "string", "longer than twelve bytes"},
		{&arrow.DictionaryType{IndexType: arrow.PrimitiveTypes.Int8, ValueType: arrow.BinaryTypes.String}, `["a"]`, "string", "a"},
		{&arrow.TimestampType{Unit: arrow.Nanosecond}, "[-1]", "timestamp_ntz", "1969-12-31 23:59:59.999999999"},
		{&arrow.TimestampType{Unit: arrow.Second, TimeZone: "+05:30"}, "[0]", "timestamp", "1970-01-01 05:30:00"},
		{arrow.FixedSizeListOf(2, arrow.PrimitiveTypes.Int8), "[[1, 2]]", "array<tinyint>", "[1, 2]"},
		{arrow.FixedWidthTypes.Duration_ms, "[-90000500]", "string", "-1 01:00:00.5"},
	} {
		frame, err := showtable.ReadArrow(bytes.NewReader(arrowColumn(t, c.of, c.values, ipc.WithZstd())))
		if err != nil {
			t.Fatalf("%s: %v", c.of, err)
		}
		if columns, cells := frame.Spell(); columns[0].Type.String() != c.name || cells[0][0] != c.cell {
			t.Errorf("%s: got %s as %s, want %s as %s", c.of, cells[0][0], columns[0].Type, c.cell, c.name)
		}
		if back, err := throughArrow(frame); err != nil || lossless(back) != lossless(frame) {
			t.Errorf("%s changed when written again: %v", c.of, err)
		}
	}
}

func TestBadArrowIsRefused(t *testing.T) {
	sound := arrowColumn(t, arrow.PrimitiveTypes.Int64, "[1, 2, 3]")
	for want, data := range map[string][]byte{
		"not an Arrow IPC":         []byte("a,b\n1,2\n"),
		"cut short":                sound[:len(sound)-20],
		"more rows than the limit": arrowStreamOf(t, array.NewNull(1<<30)),
	} {
		if _, err := showtable.ReadArrow(bytes.NewReader(data)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %s", err, want)
		}
	}
}

func FuzzReadArrow(f *testing.F) {
	f.Add(arrowColumn(f, arrow.MapOf(arrow.BinaryTypes.String, arrow.PrimitiveTypes.Int8), `[[{"key": "a", "value": 1}]]`))
	f.Add(arrowColumn(f, arrow.ListOf(arrow.BinaryTypes.StringView), `[["longer than twelve bytes", null]]`, ipc.WithLZ4()))
	f.Fuzz(func(t *testing.T, data []byte) {
		if frame, err := showtable.ReadArrow(bytes.NewReader(data)); err == nil {
			if _, cells := frame.Spell(); len(cells) != len(frame.Rows) {
				t.Fatalf("%d rows spelled as %d", len(frame.Rows), len(cells))
			}
		}
	})
}
