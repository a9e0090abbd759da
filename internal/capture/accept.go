package capture

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"

	"github.com/gofrs/flock"

	"showtable/internal/origin"
	"showtable/internal/source"
	"showtable/showtable"
)

// An Outcome says whether a table was accepted, and if not, why.
type Outcome struct {
	*Pending
	Err error
}

// Accept returns the edits that put the actual results into tables of one file.
// It removes no capture, so that undoing the edits brings the differences back.
func Accept(pending ...*Pending) ([]source.Edit, []Outcome) {
	var all []source.Edit
	outcomes := make([]Outcome, len(pending))
	for i, p := range pending {
		edits, err := p.edits()
		if err == nil && overlap(all, edits) {
			err = errors.New("its edit overlaps that of another table; accept again")
		}
		outcomes[i] = (Outcome{p, err})
		if err == nil {
			all = append(all, edits...)
		}
	}
	slices.SortStableFunc(all, func(a, b source.Edit) int { return a.Start - b.Start })
	return all, outcomes
}

func (p *Pending) edits() ([]source.Edit, error) {
	if p.Refusal != "" {
		return nil, errors.New(p.Refusal)
	}
	if p.IsPart() {
		return p.Table.Rewrite(p.part)
	}
	lines, err := p.shown.verified(p.Captures...)
	if err != nil {
		return nil, err
	}
	if err := keepsHoles(p.Table, lines); err != nil {
		return nil, err
	}
	return p.rewrite(lines)
}

func (p *Pending) rewrite(lines []showtable.Rendered) ([]source.Edit, error) {
	if p.shown.Text != nil && p.shown.Text.Flush && p.Table.Doctest {
		return p.Table.Flush().Rewrite(lines)
	}
	return p.Table.Rewrite(lines)
}

// Preview returns the edits that show the actual result, even where Accept refuses them.
func (p *Pending) Preview() ([]source.Edit, error) {
	if p.Diff == nil {
		return nil, errors.New(p.Refusal)
	}
	lines, err := p.shown.update()
	if err != nil {
		return nil, err
	}
	return p.rewrite(lines)
}

// verified returns the updated lines, once it has read them back and seen each test pass with them.
func (c *comparison) verified(tests ...*Capture) ([]showtable.Rendered, error) {
	if c.err != nil {
		return nil, c.err
	}
	lines, err := c.update()
	if err != nil {
		return nil, err
	}
	for _, test := range tests {
		if !test.passesWith(textsOf(lines)) {
			return nil, fmt.Errorf("no table can spell the actual result so that %s passes", test.Test)
		}
	}
	return lines, nil
}

func (c *Capture) passesWith(lines []string) bool {
	lines, err := c.fill(lines)
	switch {
	case c.Passed, err != nil:
		return false
	case c.Text != nil:
		return c.Text.matches(lines)
	}
	t := c.parse(lines)
	return t != nil && c.againstValues(t).equal
}

// overlap reports whether edits would interleave, as when two tables in one literal both change its quotes.
func overlap(taken, edits []source.Edit) bool {
	if len(edits) == 0 {
		return false
	}
	start, end := edits[0].Start, edits[0].End
	for _, e := range edits {
		start = min(start, e.Start)
		end = max(end, e.End)
	}
	return slices.ContainsFunc(taken, func(e source.Edit) bool { return e.Start < end && start < e.End || e.Start == start })
}

// Review reads a file and resolves its captures. The file is nil if it is gone.
func Review(path string) (*source.File, []*Pending, error) {
	captures, _ := StoreFor(path).Load(path) // Store.All reports the damaged ones.
	f, err := origin.Read(path)
	if errors.Is(err, fs.ErrNotExist) {
		var gone []*Pending
		for _, c := range captures {
			if !c.Passed {
				gone = append(gone, stale(c, "its file is gone; reject it"))
			}
		}
		return nil, gone, nil
	} else if err != nil {
		return nil, nil, err
	}
	return f, Resolve(f, captures), nil
}

// AcceptFile accepts the tables of a file that pick selects, or all if it is nil.
func AcceptFile(path string, pick func(*Pending) bool) ([]Outcome, error) {
	// Runs that race take turns, so that each sees what the other wrote.
	store := StoreFor(path)
	if store.checkFolder() == nil {
		// Without the lock, as in a read-only checkout, the write still checks that the file is unchanged.
		if lock := flock.New(filepath.Join(store.folder(), ".gitignore"), flock.SetFlag(0)); lock.Lock() == nil {
			defer func() { _ = lock.Close() }()
		}
	}
	_, pending, err := Review(path)
	if err != nil {
		return nil, err
	}
	return Write(slices.DeleteFunc(pending, func(p *Pending) bool { return pick != nil && !pick(p) })...)
}

// Write accepts tables of one file in one write, and removes their captures. If
// the file has changed since it was read, it writes nothing and keeps them.
func Write(pending ...*Pending) ([]Outcome, error) {
	edits, outcomes := Accept(pending...)
	var written *Pending
	var done []*Capture
	for _, o := range outcomes {
		if o.Err != nil {
			continue
		}
		written = o.Pending
		if !o.IsPart() {
			done = append(done, o.Captures...)
		}
	}
	if written == nil {
		return outcomes, nil
	}
	// A link may have been put in the file's place since the capture was loaded.
	if err := written.Captures[0].checkInside(); err != nil {
		return nil, err
	}
	if err := written.file.Write(edits); err != nil {
		return nil, err
	}
	return outcomes, Remove(done...)
}
