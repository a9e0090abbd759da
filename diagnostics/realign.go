package diagnostics

import (
	"errors"
	"fmt"
	"slices"

	"showtable/internal/source"
)

// A Policy decides which tables are realigned. Saving, fix-all, formatting and
// the fmt command differ only in the policy that they pass to [Realign].
type Policy struct {
	Severities map[string]Severity
	// Compact also shrinks roomy columns. It is an explicit request, so it applies even if [Misaligned] is off.
	Compact bool
	// Untouched reports whether a verbatim table is as its author left it. Such a table
	// stays, because a program may really print it ragged. Nil means that none is.
	Untouched func(*source.Table) bool
}

// Allows reports whether the policy lets a table be realigned.
func (p Policy) Allows(t *source.Table) bool {
	switch {
	case t.Ignored:
		return false
	case !p.Compact && SeverityOf(Misaligned, p.Severities) == Off:
		return false
	case t.Fixture || p.Untouched == nil:
		return true
	}
	// Untouched may be slow, and an aligned table gets no edit anyway.
	return !p.Compact && t.Aligned() || !p.Untouched(t)
}

// A Realignment is the edits that align a file, and the tables that they change.
type Realignment struct {
	Edits  []source.Edit
	Tables []*source.Table
}

// Realign aligns the tables that the policy allows. The edited file is scanned
// again, and it is an error, with no edits, if any table's content would change.
func Realign(f *source.File, policy Policy) (Realignment, error) {
	var r Realignment
	for _, t := range f.Tables {
		if !policy.Allows(t) {
			continue
		}
		edits := t.Format(policy.Compact)
		if len(edits) == 0 {
			continue
		}
		r.Tables = append(r.Tables, t)
		if r.Edits == nil {
			r.Edits = edits // Not copied: one huge table is the usual large input.
		} else {
			r.Edits = append(r.Edits, edits...)
		}
	}
	if len(r.Edits) == 0 {
		return r, nil
	}
	after := f.Edited(r.Edits)
	if after.Err != nil {
		return Realignment{}, fmt.Errorf("once aligned, %w", after.Err)
	}
	same := func(a, b *source.Table) bool { return a.SameContent(b.Table) }
	if !slices.EqualFunc(f.Tables, after.Tables, same) {
		return Realignment{}, errors.New("aligning the file would change how its tables are read")
	}
	return r, nil
}

// Align is [Realign] for every table that no comment silences.
func Align(f *source.File, compact bool) ([]source.Edit, error) {
	r, err := Realign(f, Policy{Compact: compact})
	return r.Edits, err
}

// FixAll is [Align] without compacting, and without the reason for a refusal.
func FixAll(f *source.File) []source.Edit {
	edits, _ := Align(f, false)
	return edits
}
