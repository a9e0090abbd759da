package testlog

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"showtable/internal/capture"
	"showtable/internal/origin"
	"showtable/internal/source"
)

// match returns a failure's captures, and the files that it is tied to.
func (l *Log) match(f failure) (captures []*capture.Capture, files []string, err error) {
	captures, err = f.firstFit(func(c *comparison) (found []*capture.Capture, err error) {
		found, files, err = l.matchOneWay(failure{*c, f.test, f.places})
		return found, err
	})
	return captures, files, err
}

// RecordMessage saves the captures that the message of a running test's failure gives.
// If there are none, the error says why, unless the message is not about a table.
func RecordMessage(r *capture.Recorder, u capture.Use, text string) (captures []*capture.Capture, err error) {
	m := message{open: true}
	for line := range strings.SplitSeq(text, "\n") {
		m.add(stripEscapes(line))
	}
	for _, each := range m.read() {
		found, reason := each.firstFit(func(c *comparison) ([]*capture.Capture, error) {
			if c.cut != "" {
				return nil, errors.New(c.cut)
			}
			saved, err := r.FailTexts(u, c.order, c.texts(newHolder))
			return saved, c.withAdvice(err)
		})
		captures = append(captures, found...)
		err = cmp.Or(err, reason)
	}
	if captures != nil {
		return captures, nil
	}
	return nil, err
}

// firstFit tries each way to read a message, and returns the first one's outcome unless another does better.
func (c *comparison) firstFit(try func(*comparison) ([]*capture.Capture, error)) ([]*capture.Capture, error) {
	captures, err := try(c)
	// Kotest words a missing substring as if the texts had to be equal.
	settled := err == nil && (!c.imitated || !anyRefused(captures)) || errors.Is(err, origin.ErrUpdated)
	if settled || c.otherwise == nil {
		return captures, err
	}
	others, later := c.otherwise.firstFit(try)
	if later == nil || errors.Is(later, origin.ErrUpdated) {
		return others, later
	}
	return captures, err
}

// texts returns the two sides, or the way to complete them from the literal that holds a table.
func (c *comparison) texts(holderOf func(*source.Table) *holder) capture.Texts {
	texts := capture.Texts{Sorted: c.sorted, Frames: c.frames, Inferred: c.inferred}
	if c.isPartial() {
		texts.Rebuild = func(t *source.Table, side int) [][2]string { return c.rebuild(holderOf(t), side) }
	} else {
		texts.Whole = c.rebuild(nil, 0)
	}
	return texts
}

func anyRefused(captures []*capture.Capture) bool {
	return slices.ContainsFunc(captures, func(c *capture.Capture) bool { return c.Refusal != "" })
}

// evidenceOf returns what ties a failure to the project's code, and the files that it names.
func (l *Log) evidenceOf(f failure) (e *origin.Evidence, files []string) {
	e = &origin.Evidence{
		Files: l.tree.files, Test: f.test.Test, Order: f.order, Leading: f.leading,
		Live: l.run.ID != "", Doctest: f.doctest, Example: f.example,
	}
	for _, p := range f.places {
		for _, path := range l.tree.find(p.path) {
			e.Places = append(e.Places, origin.Place{Path: path, Line: p.line})
			files = append(files, path)
		}
	}
	if f.test.path != "" || len(e.Places) == 0 {
		e.Homes = l.tree.declaring(f.test)
	}
	return e, distinct(files, e.Homes)
}

// whyUnshown returns a reason if a failure that shows no table has compared one.
func (l *Log) whyUnshown(f failure) error {
	e, files := l.evidenceOf(f)
	c, found := e.Asserted(files)
	if !found {
		return nil
	}
	line, _ := c.File.Position(c.Table.Start)
	return fmt.Errorf("it checks the table at %s:%d, but its message does not show the actual one; have the runner print it whole, capture from the XML report, or %s",
		filepath.Base(c.File.Path), line, giveActual)
}

func (l *Log) matchOneWay(f failure) (captures []*capture.Capture, files []string, err error) {
	e, files := l.evidenceOf(f)
	if f.cut != "" {
		return nil, files, errors.New(f.cut)
	}
	e.Live = e.Live && !slices.ContainsFunc(files, func(path string) bool { return modifiedSince(path, l.run.Started) })
	texts := f.texts(l.tree.holder)
	texts.Flags = func(file *source.File, t *source.Table) capture.DoctestFlags {
		return l.doctestFlags(file, t, f.pytest)
	}
	// Look in all files: the assertion may use an imported constant, while the test's own file has only a twin of it.
	everywhere := files
	if !f.doctest || len(files) == 0 {
		everywhere = l.tree.withTables()
	}
	captures, err = l.recorder.FromTexts(e, everywhere, texts)
	return captures, files, f.withAdvice(err)
}

// withAdvice adds what to do to the reason why there is no capture.
func (c *comparison) withAdvice(reason error) error {
	switch {
	case reason == nil:
		return nil
	case c.isPartial() && c.fuller != "":
		return fmt.Errorf("%w; the log has only a part of the text: %s", reason, c.fuller)
	case errors.Is(reason, capture.ErrOnlyAround), c.doctest && !errors.Is(reason, origin.ErrAmbiguous):
		return fmt.Errorf("%w; edit it by hand", reason)
	case errors.Is(reason, origin.ErrNoTable):
		return fmt.Errorf("%w; write it as one, or %s", reason, giveActual)
	}
	return fmt.Errorf("%w; %s", reason, giveActual)
}
