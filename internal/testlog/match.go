package testlog

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"

	"showtable/internal/capture"
	"showtable/internal/origin"
	"showtable/internal/source"
)

// match returns a failure's captures, and the files that it is tied to. It tries each way to read the message.
func (l *Log) match(f failure) (captures []*capture.Capture, files []string, err error) {
	captures, files, err = l.matchOneWay(f)
	// Kotest words a missing substring as if the texts had to be equal.
	settled := err == nil && (!f.imitated || !anyRefused(captures)) || errors.Is(err, origin.ErrUpdated)
	if settled || f.otherwise == nil {
		return captures, files, err
	}
	f.comparison = *f.otherwise
	others, _, later := l.match(f)
	if later == nil || errors.Is(later, origin.ErrUpdated) {
		return others, files, later
	}
	return captures, files, err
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
	texts := capture.Texts{Sorted: f.sorted, Frames: f.frames, Inferred: f.inferred}
	texts.Flags = func(file *source.File, t *source.Table) capture.DoctestFlags {
		return l.doctestFlags(file, t, f.pytest)
	}
	if f.isPartial() {
		texts.Rebuild = func(t *source.Table, side int) [][2]string { return f.rebuild(l.tree.holder(t), side) }
	} else {
		texts.Whole = f.rebuild(nil, 0)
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
