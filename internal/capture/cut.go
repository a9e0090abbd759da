package capture

import (
	"slices"

	"showtable/showtable"
)

// maxRowTrials bounds the pairs of rows that are tried when a cut row's values are looked for.
const maxRowTrials = 1_000_000

// completeFrom sees to what printing has lost of the actual frame. A cut, wrapped or
// rounded cell takes the fixture's value if it may be a print of that one. Whatever
// is still lost after that is the reason to refuse, so it is never written.
func (c *Capture) completeFrom(t *showtable.Table, shown *showtable.Shown) {
	expected, err := t.Frame(showtable.FrameOptions{})
	if err != nil {
		expected = new(showtable.Frame)
	}
	r := newRestorer(shown, c.Frame, expected)
	r.restoreRows()
	if shown.ColumnGap >= 0 {
		for e, column := range expected.Columns {
			if !slices.Contains(r.columnOf, e) {
				c.Options.IgnoreColumns = append(c.Options.IgnoreColumns, column.Name)
			}
		}
	}
	err = shown.Check()
	if err == nil {
		err = shown.CheckDigits()
	}
	if err != nil {
		c.Refusal = err.Error()
	}
}

// A restorer finds the expected row that each printed row shows.
type restorer struct {
	shown            *showtable.Shown
	actual, expected *showtable.Frame
	columnOf         []int      // each actual column's index in expected, or -1
	spelled          [][]string // the expected values as the engine would print them whole, by actual column
	taken            []bool     // by expected row
	trials           int
}

func newRestorer(shown *showtable.Shown, actual, expected *showtable.Frame) *restorer {
	r := &restorer{shown: shown, actual: actual, expected: expected, taken: make([]bool, len(expected.Rows))}
	free := slices.Clone(expected.Columns)
	for a, column := range actual.Columns {
		e := slices.IndexFunc(free, func(c showtable.Column) bool { return c.Name == column.Name })
		r.columnOf = append(r.columnOf, e)
		if e >= 0 {
			free[e].Name = "\n" // No column has this name, so a second with the first's name finds its own.
			shown.Names[a].Loss = showtable.Whole
		}
	}
	for _, row := range expected.Rows {
		cells := make([]string, len(actual.Columns))
		for a, e := range r.columnOf {
			if e >= 0 {
				cells[a], _ = shown.Notation.SpellValue(actual.Columns[a].Type, row[e])
			}
		}
		r.spelled = append(r.spelled, cells)
	}
	return r
}

// restoreRows pairs the unchanged rows first, so that a changed one cannot take their values.
func (r *restorer) restoreRows() {
	compared := len(slices.DeleteFunc(slices.Clone(r.columnOf), func(e int) bool { return e < 0 }))
	pairs := map[int]int{}
	var changed []int
	for a := range r.shown.Rows {
		e := r.findUnchanged(a, compared)
		if e < 0 {
			changed = append(changed, a)
			continue
		}
		pairs[a] = e
		r.taken[e] = true
	}
	for _, a := range changed {
		if e := r.findNearest(a); e >= 0 {
			pairs[a] = e
			r.taken[e] = true
		}
	}
	for a, e := range pairs {
		if !r.hasRival(a, e) {
			r.restore(a, e)
		}
	}
}

// score counts the cells in which a printed row may show an expected one. It is -1 if a cut cell cannot.
func (r *restorer) score(a, e int) int {
	r.trials++
	score := 0
	for column, cell := range r.shown.Rows[a] {
		switch {
		case r.columnOf[column] < 0:
		case cell.Matches(r.spelled[e][column]), cell.Null && r.expected.Rows[e][r.columnOf[column]] == nil:
			score++
		case cell.Loss != showtable.Whole:
			return -1
		}
	}
	return score
}

// findUnchanged starts at the row's own place, where it nearly always is.
func (r *restorer) findUnchanged(a, columns int) int {
	for step := range r.taken {
		e := (a + step) % len(r.taken)
		if !r.taken[e] && r.score(a, e) == columns {
			return e
		}
		if r.trials > maxRowTrials {
			break
		}
	}
	return -1
}

func (r *restorer) findNearest(a int) int {
	nearest, most := -1, 0
	for e := 0; e < len(r.taken) && r.trials <= maxRowTrials; e++ {
		if r.taken[e] {
			continue
		}
		if score := r.score(a, e); score > most {
			nearest, most = e, score
		}
	}
	return nearest
}

// hasRival reports whether an expected row that is left over fits a printed row as well, with other values.
func (r *restorer) hasRival(a, e int) bool {
	own := r.score(a, e)
	for other, taken := range r.taken {
		if taken {
			continue
		}
		differs := false
		for column, cell := range r.shown.Rows[a] {
			differs = differs || !cell.Exact() && r.spelled[other][column] != r.spelled[e][column]
		}
		if differs && (r.trials > maxRowTrials || r.score(a, other) >= own) {
			return true
		}
	}
	return false
}

func (r *restorer) restore(a, e int) {
	for column := range r.shown.Rows[a] {
		cell := &r.shown.Rows[a][column]
		if !cell.Exact() && r.columnOf[column] >= 0 && cell.Matches(r.spelled[e][column]) {
			r.actual.Rows[a][column] = r.expected.Rows[e][r.columnOf[column]]
			cell.Loss = showtable.Whole
		}
	}
}
