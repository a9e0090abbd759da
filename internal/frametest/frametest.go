// Package frametest generates frames of every type for property tests.
package frametest

import (
	"errors"
	"flag"
	"fmt"
	"math"
	"math/big"
	"slices"
	"testing"
	"time"

	"pgregory.net/rapid"

	"showtable/showtable"
)

// Check tests a property with a fixed seed, unless -rapid.seed gives another.
func Check(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	if seed := flag.Lookup("rapid.seed").Value; seed.String() == "0" {
		if err := errors.Join(seed.Set("1"), flag.Set("rapid.nofailfile", "true")); err != nil {
			t.Fatal(err)
		}
	}
	rapid.Check(t, property)
}

// Frame draws a small frame whose values are the ones that tables find hard.
func Frame(t *rapid.T) *showtable.Frame {
	f := &showtable.Frame{}
	for c := range rapid.IntRange(1, 4).Draw(t, "columns") {
		f.Columns = append(f.Columns, showtable.Column{Name: fmt.Sprint("c", c), Type: drawType(t, 2)})
	}
	for range rapid.IntRange(0, 6).Draw(t, "rows") {
		row := make([]any, len(f.Columns))
		for c, column := range f.Columns {
			row[c] = drawValue(t, column.Type)
		}
		f.Rows = append(f.Rows, row)
	}
	return f
}

func drawType(t *rapid.T, depth int) showtable.Type {
	last := showtable.KindStruct
	if depth == 0 {
		last = showtable.KindVoid
	}
	drawn := showtable.Type{Kind: showtable.Kind(rapid.IntRange(0, int(last)).Draw(t, "kind"))}
	switch drawn.Kind {
	case showtable.KindDecimal:
		drawn.Precision, drawn.Scale = 38, rapid.IntRange(0, 38).Draw(t, "scale")
	case showtable.KindTimestamp:
		drawn.Zone, _ = showtable.LoadZone("America/New_York")
	case showtable.KindMap:
		drawn.Key = &showtable.Type{Kind: rapid.SampledFrom([]showtable.Kind{showtable.KindString, showtable.KindInt}).Draw(t, "key")}
		fallthrough
	case showtable.KindArray:
		drawn.Element = new(drawType(t, depth-1))
	case showtable.KindStruct:
		for _, name := range rapid.SliceOfN(rapid.SampledFrom([]string{"a", "b c"}), 1, 2).Draw(t, "fields") {
			drawn.Fields = append(drawn.Fields, showtable.Column{Name: name, Type: drawType(t, depth-1)})
		}
	}
	return drawn
}

var (
	awkwardText = rapid.SampledFrom([]string{
		"", " ", "a", "null", "NULL", "|", `"""`, "'", `\`, `\n`, "\n", "\x00", "\u00a0", "漢字", "😀",
		", ", "[", "]", "{", " -> ", "...", "---", "#",
	})
	awkwardFloat = rapid.OneOf(rapid.Float64(), rapid.SampledFrom([]float64{math.NaN(), math.Inf(-1), math.Copysign(0, -1)}))
	// The second range is the hour that New York had twice in 2024.
	awkwardMicros = rapid.OneOf(rapid.Int64Range(-6e16, 2e17), rapid.Int64Range(1730610000e6, 1730617200e6))
)

func drawValue(t *rapid.T, of showtable.Type) any {
	if of.Kind == showtable.KindVoid || rapid.IntRange(0, 7).Draw(t, "null") == 7 {
		return nil
	}
	return drawPresent(t, of)
}

func drawPresent(t *rapid.T, of showtable.Type) any {
	switch of.Kind {
	case showtable.KindString:
		return awkwardText.Draw(t, "text") + awkwardText.Draw(t, "more")
	case showtable.KindBoolean:
		return rapid.Bool().Draw(t, "boolean")
	case showtable.KindReal:
		return float32(awkwardFloat.Draw(t, "real"))
	case showtable.KindDouble:
		return awkwardFloat.Draw(t, "double")
	case showtable.KindDecimal:
		unscaled := new(big.Int).Lsh(big.NewInt(rapid.Int64().Draw(t, "digits")), rapid.UintRange(0, 60).Draw(t, "shift"))
		return showtable.Decimal{Unscaled: unscaled, Scale: of.Scale}
	case showtable.KindDate:
		return showtable.Date(rapid.Int32Range(-1e6, 4e6).Draw(t, "days"))
	case showtable.KindTimestamp:
		return time.UnixMicro(awkwardMicros.Draw(t, "micros")).In(of.Zone)
	case showtable.KindTimestampNTZ:
		return showtable.WallClock{Time: time.UnixMicro(awkwardMicros.Draw(t, "micros")).UTC()}
	case showtable.KindBinary:
		return append([]byte{}, rapid.SliceOfN(rapid.Byte(), 0, 3).Draw(t, "bytes")...)
	case showtable.KindArray, showtable.KindMap, showtable.KindStruct:
		return drawNested(t, of)
	}
	return rapid.Int64().Draw(t, "integer") >> (64 - 8<<(of.Kind-showtable.KindTinyint))
}

func drawNested(t *rapid.T, of showtable.Type) any {
	if of.Kind == showtable.KindStruct {
		members := showtable.Struct{}
		for _, field := range of.Fields {
			members = append(members, showtable.Member{Name: field.Name, Value: drawValue(t, field.Type)})
		}
		return members
	}
	elements, entries := []any{}, showtable.Map{}
	for range rapid.IntRange(0, 3).Draw(t, "length") {
		value := drawValue(t, *of.Element)
		if of.Kind == showtable.KindArray {
			elements = append(elements, value)
		} else if key := drawPresent(t, *of.Key); !slices.ContainsFunc(entries, func(e showtable.Entry) bool { return e.Key == key }) {
			entries = append(entries, showtable.Entry{Key: key, Value: value})
		}
	}
	if of.Kind == showtable.KindArray {
		return elements
	}
	return entries
}
