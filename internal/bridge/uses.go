package bridge

import (
	"cmp"
	"errors"
	"maps"
	"slices"

	"showtable/internal/capture"
	"showtable/internal/compare"
)

// A use is a comparison in one attempt at a test. A test that runs again in the
// same process has another Attempt, and its earlier results no longer count.
type use struct {
	capture.Use
	Attempt int
}

type testName struct{ test, home string }

func (u use) testName() testName { return testName{u.Test, u.Home} }

// uses remembers a run's comparisons. The store has one capture for a test and a
// table, but a test may use the table many times: in a loop, in subtests, or for
// each of its parameters. The capture may be accepted only if all those agree.
type uses struct {
	recorder *capture.Recorder
	failures map[failedTable]*capture.Capture
	failing  map[string]bool             // by the table's text
	passes   map[string]map[passSite]use // likewise
}

type failedTable struct {
	testName
	attempt int
	file    string
	line    int
}

type passSite struct {
	testName
	nearest, furthest capture.Place
}

func newUses(recorder *capture.Recorder) *uses {
	return &uses{recorder: recorder, failures: map[failedTable]*capture.Capture{}, failing: map[string]bool{}, passes: map[string]map[passSite]use{}}
}

// failed holds the captures that a use has just saved against the earlier uses of their tables.
func (all *uses) failed(u use, captures ...*capture.Capture) error {
	var problems []error
	for _, c := range captures {
		table := failedTable{u.testName(), u.Attempt, c.File(), c.Table.Line}
		if refusal := conflict(all.failures[table], c); refusal != "" {
			c.Refusal = cmp.Or(c.Refusal, refusal)
			problems = append(problems, c.Save())
		}
		all.failures[table] = c
	}
	all.failing[u.Text] = true

	maps.DeleteFunc(all.passes[u.Text], func(_ passSite, pass use) bool {
		return pass.testName() == u.testName() && pass.Attempt != u.Attempt
	})
	var passes []capture.Use
	for _, pass := range all.passes[u.Text] {
		pass.Places = slices.Clone(pass.Places)
		for _, c := range captures {
			pass.Places = append(pass.Places, capture.Place{Path: c.File()})
		}
		passes = append(passes, pass.Use)
	}
	return errors.Join(append(problems, all.recorder.Vouch(passes))...)
}

// conflict says why accepting the later capture would not mend the earlier failure.
func conflict(earlier, later *capture.Capture) string {
	switch {
	case earlier == nil:
		return ""
	case !agree(earlier, later):
		return "the test compares this table with several different results; give each its own table"
	}
	return earlier.Refusal
}

func agree(earlier, later *capture.Capture) bool {
	if earlier.Frame == nil || later.Frame == nil {
		return earlier.SameActual(later)
	}
	// Accept writes only what the later options check: if they ignore order, the rows
	// keep theirs. So an earlier use with stricter options might still fail.
	e, l := earlier.Options, later.Options
	stricter := e.CheckOrder && !l.CheckOrder || !e.IgnoreColumnOrder && l.IgnoreColumnOrder ||
		!e.IgnoreTypes && l.IgnoreTypes || e.CheckNullable && !l.CheckNullable ||
		e.Rtol < l.Rtol || e.Atol < l.Atol || !samePrecision(e, l) || !slices.Equal(e.IgnoreColumns, l.IgnoreColumns)
	e.Rtol, e.Atol = 0, 0
	return !stricter && !earlier.Partial && compare.Frames(later.Frame, earlier.Frame, e).Equal()
}

func samePrecision(a, b compare.Options) bool {
	if a.Precision == nil || b.Precision == nil {
		return a.Precision == b.Precision
	}
	return *a.Precision == *b.Precision
}

// passed clears the test's capture of a table, unless it has failed with that table in this attempt.
func (all *uses) passed(u use) error {
	all.remember(u)
	if !all.failing[u.Text] {
		return all.recorder.Pass(u.Use)
	}
	file, t, err := all.recorder.Locate(u.Use)
	if err != nil {
		return nil // Then no capture is of this table.
	}
	line, _ := file.Position(t.Start)
	if all.failures[failedTable{u.testName(), u.Attempt, file.Path, line}] == nil {
		err = all.recorder.Pass(u.Use)
	}
	return errors.Join(err, all.recorder.Vouch([]capture.Use{u.Use}))
}

// remember keeps a pass in case its table fails later. To save memory it drops the
// files to look in, since that failure will say which file holds the table.
func (all *uses) remember(u use) {
	var running []capture.Place
	for _, place := range u.Places {
		if place.Line > 0 {
			running = append(running, place)
		}
	}
	if running == nil {
		return
	}
	if all.passes[u.Text] == nil {
		all.passes[u.Text] = map[passSite]use{}
	}
	u.Places = running
	all.passes[u.Text][passSite{u.testName(), running[0], running[len(running)-1]}] = u
}
