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
	byPlugin := map[string]bool{}
	for _, c := range r.Captures {
		byPlugin[c.Test] = true
	}
	failed = map[testInFile]bool{}
	updated := map[string]bool{}
	for _, f := range l.failures {
		if byPlugin[f.test.ID] {
			continue
		}
		captures, files, err := l.match(f)
		for _, file := range files {
			failed[testInFile{f.test.ID, file}] = true
		}
		if errors.Is(err, origin.ErrUpdated) {
			updated[f.test.ID] = true
		} else if err != nil {
			r.note(f, err)
		}
		for _, c := range captures {
			c.Run = l.run.ID
			fresh.add(c)
		}
	}
	r.Updated = len(updated)
	return fresh, failed
}

// match returns a failure's captures, and the files that it is tied to.
func (l *Log) match(f failure) (captures []*capture.Capture, files []string, err error) {
	e := &origin.Evidence{
		Files: l.tree.files, Test: f.test.Test, Order: f.order, Leading: f.leading,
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
	if f.isPartial() {
		texts.Rebuild = func(t *source.Table, side int) [][2]string { return f.rebuild(l.tree.holder(t), side) }
	} else {
		texts.Whole = f.rebuild(nil, 0)
	}
	// A constant in another file may be tied more closely than a twin in the test's own.
	everywhere := files
	if !f.doctest || len(files) == 0 {
		everywhere = l.tree.withTables()
	}
	captures, err = l.recorder.FromTexts(e, everywhere, texts)
	if f.isPartial() && err != nil {
		err = fmt.Errorf("%w; the log has only a part of the text: %s", err, f.fuller)
	} else if errors.Is(err, origin.ErrAmbiguous) || errors.Is(err, origin.ErrNoSide) {
		err = fmt.Errorf("%w; use accept PATH:LINE --actual FILE", err)
	}
	return captures, files, err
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
