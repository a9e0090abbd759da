package compare_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"showtable/internal/compare"
	"showtable/internal/frametest"
	"showtable/showtable"
)

func TestShuffledRowsAreEqualAndOneLessIsOneDifference(t *testing.T) {
	frametest.Check(t, func(t *rapid.T) {
		expected := frametest.Frame(t)
		actual := &showtable.Frame{Columns: expected.Columns, Rows: rapid.Permutation(expected.Rows).Draw(t, "order")}
		o := rapid.SampledFrom([]compare.Options{{}, {Rtol: 1e-3}, {Atol: 1, Precision: new(1)}}).Draw(t, "options")
		if d := compare.Frames(expected, actual, o); !d.Equal() {
			t.Fatal(d.Render(false))
		}
		if len(actual.Rows) > 0 {
			actual.Rows = actual.Rows[1:]
			if d := compare.Frames(expected, actual, o); d.Summary() != "1 row missing" {
				t.Fatal(d.Render(false))
			}
		}
	})
}

func drawPoints(t *rapid.T) *showtable.Frame {
	double := showtable.Type{Kind: showtable.KindDouble}
	f := &showtable.Frame{Columns: []showtable.Column{{Name: "x", Type: double}, {Name: "y", Type: double}}}
	for _, n := range rapid.SliceOfN(rapid.IntRange(0, 24), 0, 7).Draw(t, "points") {
		f.Rows = append(f.Rows, []any{float64(n / 5), float64(n % 5)})
	}
	return f
}

// mostMatches tries every way of pairing rows that are within 1 of each other.
func mostMatches(expected, actual [][]any) int {
	if len(expected) == 0 {
		return 0
	}
	most := mostMatches(expected[1:], actual)
	near := func(e, a any) bool { return max(e.(float64)-a.(float64), a.(float64)-e.(float64)) <= 1 }
	for i, row := range actual {
		if slices.EqualFunc(expected[0], row, near) {
			most = max(most, 1+mostMatches(expected[1:], slices.Delete(slices.Clone(actual), i, i+1)))
		}
	}
	return most
}

func TestToleranceMatchesAsManyRowsAsExhaustiveSearch(t *testing.T) {
	frametest.Check(t, func(t *rapid.T) {
		expected, actual := drawPoints(t), drawPoints(t)
		d := compare.Frames(expected, actual, compare.Options{Atol: 1})
		same := slices.DeleteFunc(slices.Clone(d.Rows), func(row compare.Row) bool { return !row.Same() })
		if want := mostMatches(expected.Rows, actual.Rows); len(same) != want {
			t.Fatalf("want %d equal rows:\n%s", want, d.Render(false))
		}
	})
}

func TestEveryRowIsListedOnceInTheOrderToWrite(t *testing.T) {
	frametest.Check(t, func(t *rapid.T) {
		expected, actual := drawPoints(t), drawPoints(t)
		o := compare.Options{CheckOrder: rapid.Bool().Draw(t, "ordered"), Atol: float64(rapid.IntRange(0, 1).Draw(t, "atol"))}
		d := compare.Frames(expected, actual, o)
		var leading, other []int
		for _, row := range d.Rows {
			if !row.Extra() {
				leading = append(leading, row.Expected)
			}
			if !row.Missing() {
				other = append(other, row.Actual)
			}
		}
		complete := len(leading) == len(expected.Rows) && len(other) == len(actual.Rows)
		if o.CheckOrder {
			leading, other = other, leading
		}
		slices.Sort(other)
		if !complete || !slices.IsSorted(leading) || len(slices.Compact(other)) != len(other) {
			t.Fatalf("rows %v", d.Rows)
		}
		if o.CheckOrder && o.Atol == 0 && d.Equal() != slices.EqualFunc(expected.Rows, actual.Rows, slices.Equal) {
			t.Fatal(d.Render(false))
		}
	})
}

func BenchmarkUnorderedRows(b *testing.B) {
	for _, c := range []struct {
		name    string
		options compare.Options
		changed int // one row in this many
	}{
		{"equal", compare.Options{}, 0},
		{"changed", compare.Options{}, 100},
		{"tolerance", compare.Options{Rtol: 1e-6}, 100},
	} {
		for _, size := range []int{10_000, 100_000} {
			order := rand.New(rand.NewPCG(1, 2))
			expected, actual := salesRows(b, order, size, 0), salesRows(b, order, size, c.changed)
			b.Run(fmt.Sprint(c.name, "/", size), func(b *testing.B) {
				for b.Loop() {
					if compare.Frames(expected, actual, c.options).Equal() != (c.changed == 0) {
						b.Fatal("wrong verdict")
					}
				}
			})
		}
	}
}

func salesRows(b *testing.B, order *rand.Rand, size, changed int) *showtable.Frame {
	f := frameOf(b, "|id|store|sales|\n[bigint|string|double]")
	for _, id := range order.Perm(size) {
		sales := float64(id) * 1.01
		if changed > 0 && id%changed == 0 {
			sales = -1
		}
		f.Rows = append(f.Rows, []any{int64(id), fmt.Sprint("store ", id%50), sales})
	}
	return f
}
