package testlog

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"showtable/internal/capture"
	"showtable/internal/origin"
)

// A Run says where a log comes from.
type Run struct {
	// Dir is the absolute path of the folder that stands for the one in which the tests ran.
	Dir string
	// ID and Started are set when the tests are run now: the same command has the same ID.
	ID      string
	Started time.Time
	// Command is then the program and its arguments. It is never stored.
	Command []string
}

// New returns an empty log. Call it before the tests start, so that it knows
// which captures are earlier ones.
func New(run Run) *Log {
	l := &Log{run: run, recorder: new(capture.Recorder), passes: map[string]map[test]bool{}}
	l.tree = newTree(run.Dir, &l.recorder.Files)
	l.earlier = l.stored()
	for _, c := range l.earlier {
		l.passes[c.Test] = map[test]bool{}
	}
	return l
}

func (l *Log) stored() (captures []*capture.Capture) {
	for _, store := range capture.StoresUnder(l.run.Dir) {
		all, _ := store.All() // Whoever shows them reports the damaged ones.
		captures = append(captures, all...)
	}
	return captures
}

// A Report is what recording a log did.
type Report struct {
	// Captures has the new ones, with any that a plugin saved during the run.
	Captures []*capture.Capture
	// Notes says why a failure that is about a table left no capture.
	Notes []string
	// Cleared counts the earlier captures whose tests have now passed.
	Cleared int
	// Updated counts the tests whose tables have been brought up to date since the log was made.
	Updated int
}

// Record saves a capture for each failure whose table is certain, and removes
// those of tests that passed. Succeeded says that the whole command did.
func (l *Log) Record(succeeded bool) (Report, error) {
	r := Report{Captures: l.savedByPlugins()}
	fresh, failed := l.matchAll(&r)
	r.noteLimits(l)

	var problems []error
	for _, c := range l.earlier {
		outdated := failed[testInFile{c.Test, c.File()}]
		passed := !outdated && (succeeded && c.Run != "" && c.Run == l.run.ID || l.passed(c))
		if outdated || passed {
			problems = append(problems, capture.Remove(c))
		}
		if passed && !c.Passed {
			r.Cleared++
		}
	}
	for _, c := range fresh.all {
		if err := l.recorder.Replace(c); err != nil {
			problems = append(problems, fmt.Errorf("cannot save the capture of %s: %w", c.Test, err))
		} else {
			r.Captures = append(r.Captures, c)
		}
	}
	return r, errors.Join(problems...)
}

type testInFile struct{ test, file string }

// A miss is a failure that gave no capture.
type miss struct {
	failure
	reason error
}

// savedByPlugins returns the failures that a test library has captured during the run.
func (l *Log) savedByPlugins() []*capture.Capture {
	if l.run.ID == "" {
		return nil
	}
	type saving struct {
		testInFile
		at int64
	}
	savingOf := func(c *capture.Capture) saving { return saving{testInFile{c.Test, c.File()}, c.Saved().UnixNano()} }
	earlier := map[saving]bool{}
	for _, c := range l.earlier {
		earlier[savingOf(c)] = true
	}
	return slices.DeleteFunc(l.stored(), func(c *capture.Capture) bool { return c.Passed || earlier[savingOf(c)] })
}

// matchAll returns the captures of the failures that no plugin has seen to, and where tests failed. It adds the notes to a report.
func (l *Log) matchAll(r *Report) (fresh captureSet, failed map[testInFile]bool) {
	byPlugin := testsOf(r.Captures)
	// A saved log may be that of a run in which a plugin captured frames.
	withFrames := testsOf(slices.DeleteFunc(slices.Clone(l.earlier), func(c *capture.Capture) bool { return c.Frame == nil || l.run.ID != "" }))
	failed = map[testInFile]bool{}
	updated := map[string]bool{}
	var misses []miss
	for _, f := range l.failures {
		if byPlugin[f.test.ID] || f.inferred && withFrames[f.test.ID] {
			continue
		}
		captures, files, err := l.match(f)
		for _, file := range files {
			failed[testInFile{f.test.ID, file}] = true
		}
		if errors.Is(err, origin.ErrUpdated) {
			updated[f.test.ID] = true
		} else if err != nil {
			misses = append(misses, miss{f, err})
		}
		for _, c := range captures {
			c.Run = l.run.ID
			fresh.add(c)
		}
	}
	r.Updated = len(updated)
	settled := testsOf(slices.Concat(r.Captures, fresh.all))
	maps.Copy(settled, updated)
	for _, f := range l.unshown {
		if settled[f.test.ID] {
			continue
		}
		if err := l.whyUnshown(f); err != nil {
			misses = append(misses, miss{f, err})
		}
	}
	r.noteAll(misses, settled)
	return fresh, failed
}

func testsOf(captures []*capture.Capture) map[string]bool {
	tests := map[string]bool{}
	for _, c := range captures {
		tests[c.Test] = true
	}
	return tests
}

func distinct(paths ...[]string) []string {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(paths...))))
}

// A captureSet has one capture for a test and a table.
type captureSet struct {
	all     []*capture.Capture
	byTable map[tableOfTest]*capture.Capture
}

type tableOfTest struct {
	testInFile
	line int
}

// add takes a capture in. A runner may report a failure twice, and a loop may fail twice.
func (s *captureSet) add(c *capture.Capture) {
	if s.byTable == nil {
		s.byTable = map[tableOfTest]*capture.Capture{}
	}
	key := tableOfTest{testInFile{c.Test, c.File()}, c.Table.Line}
	switch other := s.byTable[key]; {
	case other == nil:
		s.byTable[key] = c
		s.all = append(s.all, c)
	case !other.SameActual(c):
		other.Refusal = "the test compares this table with several different results"
	}
}

// passed reports whether the log says that a capture's own test passed, and not one of the same name.
func (l *Log) passed(c *capture.Capture) bool {
	for t := range l.passes[c.Test] {
		homes := l.tree.declaring(t)
		if t.path == "" && len(homes) <= 1 || len(homes) == 1 && homes[0] == c.File() {
			return true
		}
		// The table is in a file of constants or fixtures.
		if f := l.tree.files.Get(c.File()); len(homes) == 1 && f != nil && !strings.Contains(f.Text, t.Name) {
			return true
		}
	}
	return false
}

// noteAll says why each failure gave no capture. It leaves out the general reader's misses
// in tests that are otherwise accounted for: a runner repeats a message in its summary,
// perhaps cut short, and a test may log tables that it does not compare.
func (r *Report) noteAll(misses []miss, settled map[string]bool) {
	written := map[string]bool{}
	for _, m := range misses {
		if m.inferred && m.test.ID != "" && settled[m.test.ID] {
			continue
		}
		settled[m.test.ID] = true
		note := fmt.Sprintf("no capture for %s: %v", m.name(), m.reason)
		if !written[note] {
			r.Notes = append(r.Notes, note)
		}
		written[note] = true
	}
}

func (f *failure) name() string {
	switch {
	case f.test.ID != "":
		return f.test.ID
	case len(f.places) > 0:
		return fmt.Sprintf("%s:%d", f.places[0].path, f.places[0].line)
	}
	return "a failure"
}

func (r *Report) noteLimits(l *Log) {
	if l.dropped > 0 {
		r.Notes = append(r.Notes, fmt.Sprintf("%d failures are past the limit of %d, or of %d MB in all; accept these and run again", l.dropped, maxFailures, maxKept>>20))
	}
	if l.overlong > 0 {
		r.Notes = append(r.Notes, fmt.Sprintf("%d lines are over the limit of %d MB and were not read", l.overlong, maxMessage>>20))
	}
}
