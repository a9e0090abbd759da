package bridge

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"

	"showtable/internal/compare"
	"showtable/showtable"
)

// Two large frames are matched inside Spark, which only sets aside the rows that
// certainly match. The comparer judges the rest, so the rules are those of small frames.
//
// A client selects what "project" gives from each frame, and sends the schemas to
// "match". It runs the plan that it gets, and sends the rows to "judge" as "pairs".

// How many unmatched rows are fetched: to show them, or to search them for pairs within a tolerance.
const shownRows, searchedRows = 1000, 200_000

// A matchPlan is run as follows:
//
//  1. Select each list of Actual in turn from that frame, and likewise Expected.
//  2. Make their full join on the columns "key" and "rank", and select Doubt.
//  3. Keep the rows where "doubt" is true, sort them by "key" and "rank", and fetch Limit.
type matchPlan struct {
	Actual   [][]string `json:"actual"`
	Expected [][]string `json:"expected"`
	Doubt    []string   `json:"doubt"`
	Limit    int        `json:"limit"`
}

// searches reports whether rows that Spark has paired wrongly may match in another pairing.
func (r *request) searches() bool {
	return form{options: r.Options}.tolerant() && !r.Options.CheckOrder
}

func (r *request) mostPairs() int {
	if r.searches() {
		return searchedRows
	}
	return shownRows
}

// match compares the frames' schemas. If they agree, it plans how to pair the rows
// that agree in all that is exact, in the order of their inexact numbers.
func match(r *request) (reply, error) {
	actual, expected := r.Frames["actual"], r.Frames["expected"]
	if actual == nil || expected == nil {
		return reply{}, errors.New(`operation "match" needs two schemas`)
	}
	answer, err := compareSides(r)
	if err != nil || !answer.Equal {
		return answer, err
	}
	answer.Plan = &matchPlan{
		Actual:   r.keyed("actual", actual, expected),
		Expected: r.keyed("expected", expected, actual),
		Doubt:    []string{"key", "rank", "actual", "expected", r.doubt() + " AS doubt"},
		Limit:    r.mostPairs() + 1,
	}
	return answer, nil
}

// keyed gives each row its forms, the key of the rows that it may match, and its rank among those.
func (r *request) keyed(side string, own, other *sparkRows) [][]string {
	f := form{r.Options, sqlString(side)}
	exact, shape, numbers := []string{"0"}, []string{"0"}, []string{noNumbers}
	for _, v := range operands(own, other, r.Options.IgnoreColumns) {
		exact = append(exact, f.exact(v, false))
		shape = append(shape, f.exact(v, true))
		if f.tolerant() {
			numbers = append(numbers, f.numbers(v))
		}
	}
	forms := []string{
		"struct(*) AS " + side,
		tuple(exact...) + " AS " + side + "_exact",
		tuple(shape...) + " AS " + side + "_shape",
		sqlCall("concat", numbers...) + " AS " + side + "_numbers",
	}
	key, window := side+"_shape", fmt.Sprintf("PARTITION BY %s_shape ORDER BY %[1]s_numbers", side)
	if r.Options.CheckOrder {
		forms = append(forms, "monotonically_increasing_id() AS "+side+"_position")
		key, window = "0", "ORDER BY "+side+"_position"
	}
	return [][]string{forms, {"*", key + " AS key", "row_number() OVER (" + window + ") AS rank"}}
}

// A columnName tells apart the columns that have one name.
type columnName struct {
	name       string
	occurrence int
}

// operands pairs the columns of two frames, in an order that is the same for both.
func operands(own, other *sparkRows, ignored []string) (pairs []operand) {
	ownColumns, otherColumns := own.columns(), other.columns()
	ownPositions, otherPositions := positions(ownColumns), positions(otherColumns)
	names := slices.SortedFunc(maps.Keys(ownPositions), func(a, b columnName) int {
		return cmp.Or(cmp.Compare(a.name, b.name), a.occurrence-b.occurrence)
	})
	for _, name := range names {
		if !slices.Contains(ignored, name.name) {
			i, j := ownPositions[name], otherPositions[name]
			pairs = append(pairs, operand{sql: fmt.Sprintf("c%d", i), own: ownColumns[i].Type, other: otherColumns[j].Type})
		}
	}
	return pairs
}

func positions(columns []showtable.Column) map[columnName]int {
	found, seen := map[columnName]int{}, map[string]int{}
	for i, column := range columns {
		found[columnName{column.Name, seen[column.Name]}] = i
		seen[column.Name]++
	}
	return found
}

// doubt is true of a pair that the comparer must see. A search needs all the pairs with that one's key.
func (r *request) doubt() string {
	// With a margin, since decimals lose digits as doubles.
	near := fmt.Sprintf("(a, e) -> abs(a - e) + (abs(a) + abs(e)) * 1E-15D < %s + %s * abs(e)", sqlDouble(r.Options.Atol), sqlDouble(r.Options.Rtol))
	allNear := "forall(zip_with(actual_numbers, expected_numbers, " + near + "), ok -> ok)"
	doubt := "NOT coalesce(actual_exact = expected_exact OR actual_shape = expected_shape AND " + allNear + ", false)"
	if r.searches() {
		return "max(" + doubt + ") OVER (PARTITION BY key)"
	}
	return doubt
}

// judge compares the rows that Spark could not match. The pairs have the columns rank, actual and expected.
func judge(r *request) (reply, error) {
	r.Options.FromEngines = true
	r.Options.CheckNullable = false // The join has made all nullable, and "match" has checked it.
	pairs, err := r.frame("pairs", r.Zone)
	if err != nil {
		return reply{}, err
	}
	if len(pairs.Columns) != 3 || r.Frames["actual"] == nil || r.Frames["expected"] == nil {
		return reply{}, errors.New(`operation "judge" needs two schemas and their pairs`)
	}
	most := r.mostPairs()
	cut := len(pairs.Rows) > most
	if cut && r.searches() { // The last key lacks some of its rows, and might match with them.
		rank, _ := pairs.Rows[len(pairs.Rows)-1][0].(int64)
		pairs.Rows = pairs.Rows[:max(len(pairs.Rows)-int(rank), 0)]
	}
	d := compare.Frames(sideOf(pairs, 2, r.Frames["expected"].Names), sideOf(pairs, 1, r.Frames["actual"].Names), r.Options)
	switch {
	case d.Equal() && !cut:
		return reply{Equal: true}, nil
	case d.Equal():
		return reply{Summary: fmt.Sprintf("Spark could not match more than %s rows, which is too many to search for pairs"+
			" within the tolerance; add a key column, or sort both frames and check their order", grouped(most))}, nil
	}
	scope := fmt.Sprintf("of %s rows", grouped(r.Count))
	if cut {
		scope = fmt.Sprintf("in the first %s rows that Spark could not match", grouped(most))
	}
	return reply{Summary: d.Summary() + " (" + scope + ")", Text: r.render(d, nil)}, nil
}

// sideOf returns the rows that one column of the pairs holds as structs.
func sideOf(pairs *showtable.Frame, column int, names []string) *showtable.Frame {
	side := &showtable.Frame{Columns: renamed(pairs.Columns[column].Type.Fields, names)}
	for _, pair := range pairs.Rows {
		members, present := pair[column].(showtable.Struct)
		if !present {
			continue
		}
		row := make([]any, len(members))
		for i, member := range members {
			row[i] = member.Value
		}
		side.Rows = append(side.Rows, row)
	}
	return side
}
