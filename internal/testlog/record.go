package testlog

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"showtable/internal/capture"
	"showtable/internal/origin"
	"showtable/internal/source"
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
	l := &Log{run: run, tree: newTree(run.Dir), passes: map[string]map[test]bool{}}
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
	var r Report
	if l.run.ID != "" {
		r.Captures = slices.DeleteFunc(l.stored(), func(c *capture.Capture) bool {
			return c.Passed || slices.ContainsFunc(l.earlier, func(old *capture.Capture) bool {
				return old.Test == c.Test && old.Path == c.Path && old.Saved().Equal(c.Saved())
			})
		})
	}
	byPlugin := map[string]bool{}
	for _, c := range r.Captures {
		byPlugin[c.Test] = true
	}
	updated := map[string]bool{}
	var fresh []*capture.Capture
	failed := map[string][]string{} // the files of each test that failed
	for _, f := range l.failures {
		if byPlugin[f.test.ID] {
			continue
		}
		captures, files, err := l.match(f)
		failed[f.test.ID] = append(failed[f.test.ID], files...)
		if errors.Is(err, origin.ErrUpdated) {
			updated[f.test.ID] = true
		} else if err != nil {
			r.note(f, err)
		}
		for _, c := range captures {
			c.Run = l.run.ID
			fresh = merge(fresh, c)
		}
	}
	r.Updated = len(updated)
	r.noteLimits(l)

	var problems []error
	for _, c := range l.earlier {
		outdated := slices.Contains(failed[c.Test], c.File())
		passed := !outdated && (succeeded && c.Run != "" && c.Run == l.run.ID || l.passed(c))
		if outdated || passed {
			problems = append(problems, capture.Remove(c))
		}
		if passed && !c.Passed {
			r.Cleared++
		}
	}
	for _, c := range fresh {
		if err := capture.Replace(c); err != nil {
			problems = append(problems, fmt.Errorf("cannot save the capture of %s: %w", c.Test, err))
		} else {
			r.Captures = append(r.Captures, c)
		}
	}
	return r, errors.Join(problems...)
}

// match returns a failure's captures, and the files that it is tied to.
func (l *Log) match(f failure) (captures []*capture.Capture, files []string, err error) {
	e := &origin.Evidence{
		Files: &l.tree.files, Test: f.test.Test, Order: f.order, Leading: f.leading,
		Live: l.run.ID != "", Doctest: f.doctest, Example: f.example,
	}
	for _, p := range f.places {
		for _, path := range l.tree.find(p.path) {
			e.Places, files = append(e.Places, origin.Place{Path: path, Line: p.line}), append(files, path)
		}
	}
	if f.test.path != "" || len(e.Places) == 0 {
		e.Homes = l.tree.declaring(f.test)
	}
	files = distinct(files, e.Homes)
	if f.cut != "" {
		return nil, files, errors.New(f.cut)
	}
	e.Live = e.Live && !slices.ContainsFunc(files, func(path string) bool { return modifiedSince(path, l.run.Started) })
	texts := capture.Texts{Sorted: f.sorted, Frames: f.frames}
	texts.Flags = func(file *source.File, t *source.Table) capture.DoctestFlags {
		return l.doctestFlags(file, t, f.pytest)
	}
	texts.Rebuild = func(t *source.Table, side int) [][2]string { return f.rebuild(l.tree.holder(t), side) }
	// A constant in another file may be tied more closely than a twin in the test's own.
	everywhere := files
	if !f.doctest || len(files) == 0 {
		everywhere = distinct(files, l.tree.withTables())
	}
	captures, err = capture.FromTexts(e, everywhere, texts)
	if partial := f.hunks != nil || slices.ContainsFunc(f.readings, func(e excerpt) bool { return e.openStart || e.openEnd }); partial && err != nil {
		err = fmt.Errorf("%w; the log has only a part of the text: %s", err, f.fuller)
	} else if errors.Is(err, origin.ErrAmbiguous) || errors.Is(err, origin.ErrNoSide) {
		err = fmt.Errorf("%w; use accept PATH:LINE --actual FILE", err)
	}
	return captures, files, err
}

func distinct(paths ...[]string) []string {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(paths...))))
}

// merge adds a capture. A runner may report a failure twice, and a loop may fail twice.
func merge(captures []*capture.Capture, c *capture.Capture) []*capture.Capture {
	for _, other := range captures {
		if other.Test != c.Test || other.File() != c.File() || other.Table.Line != c.Table.Line {
			continue
		}
		if !other.SameActual(c) {
			other.Refusal = "the test compares this table with several different results"
		}
		return captures
	}
	return append(captures, c)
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

func (r *Report) note(f failure, reason error) {
	name := f.test.ID
	if name == "" && len(f.places) > 0 {
		name = fmt.Sprintf("%s:%d", f.places[0].path, f.places[0].line)
	} else if name == "" {
		name = "a failure"
	}
	if note := fmt.Sprintf("no capture for %s: %v", name, reason); !slices.Contains(r.Notes, note) {
		r.Notes = append(r.Notes, note)
	}
}

func (r *Report) noteLimits(l *Log) {
	if l.dropped > 0 {
		r.Notes = append(r.Notes, fmt.Sprintf("%d failures are past the limit of %d, or of %d MB in all; accept these and run again", l.dropped, maxFailures, maxKept>>20))
	}
	if l.overlong > 0 {
		r.Notes = append(r.Notes, fmt.Sprintf("%d lines are over the limit of %d MB and were not read", l.overlong, maxMessage>>20))
	}
}
