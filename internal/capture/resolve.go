package capture

import (
	"slices"

	"showtable/internal/source"
	"showtable/showtable"
)

const staleReason = "its table was removed, or has changed too much to be found with certainty; run the test again"

// Resolve finds the tables of a file's captures, in the file's order. It leaves
// out the tables that already hold the actual result.
func Resolve(f *source.File, captures []*Capture) []*Pending {
	return new(Resolver).Resolve(f, captures)
}

// A Resolver resolves one file again and again. It compares only the tables
// that have other captures than last time, or that [source.File.Rescan] has not kept.
type Resolver struct {
	verdicts map[*Capture]verdict // by the first capture of each table
}

// A verdict is what comparing a table with its captures gave.
type verdict struct {
	table    *showtable.Table
	captures []*Capture
	pending  *Pending // nil if there is no difference
}

// Resolve is the function [Resolve].
func (r *Resolver) Resolve(f *source.File, captures []*Capture) []*Pending {
	earlier := r.verdicts
	r.verdicts = make(map[*Capture]verdict, len(earlier))
	var pending []*Pending
	for _, p := range locateAll(f, captures) {
		if p.Table == nil {
			pending = append(pending, p)
			continue
		}
		v := earlier[p.Captures[0]]
		if v.table != p.Table.Table || !slices.Equal(v.captures, p.Captures) {
			v = verdictOn(*p)
		}
		r.verdicts[p.Captures[0]] = v
		if v.pending != nil {
			moved := *v.pending
			moved.file = f
			moved.Table = p.Table
			moved.Line = p.Line
			pending = append(pending, &moved)
		}
	}
	slices.SortStableFunc(pending, func(a, b *Pending) int { return a.Line - b.Line })
	return pending
}

func verdictOn(p Pending) verdict {
	v := verdict{table: p.Table.Table, captures: p.Captures}
	p.Captures = slices.Clone(p.Captures)
	if p.compare() {
		p.file, p.Table = nil, nil // They would keep an old text in memory.
		v.pending = &p
	}
	return v
}

// locateAll gathers captures by their tables, and compares nothing yet.
func locateAll(f *source.File, captures []*Capture) []*Pending {
	if len(captures) == 0 {
		return nil
	}
	var located []*Pending
	x := newIndex(f)
	byTable := map[*source.Table]*Pending{}
	for _, c := range captures {
		t := x.locate(c)
		switch p := byTable[t]; {
		case t == nil && !c.Passed:
			located = append(located, stale(c, staleReason))
		case p != nil:
			p.Captures = append(p.Captures, c)
		case t != nil:
			line, _ := f.Position(t.Start)
			byTable[t] = &Pending{Table: t, Line: line, Captures: []*Capture{c}, file: f}
			located = append(located, byTable[t])
		}
	}
	return located
}

func stale(c *Capture, reason string) *Pending {
	return &Pending{Line: max(c.Table.Line, 1), Captures: []*Capture{c}, Refusal: reason}
}
