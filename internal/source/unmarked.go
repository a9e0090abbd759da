package source

import (
	"cmp"
	"slices"

	"showtable/showtable"
)

// Unmarked returns the literals that a test might hand to a reader without the
// code showing it: those that are empty, and those that hold a table without
// borders. An empty one has no lines, and Rewrite fills it.
func (f *File) Unmarked() []*Table {
	var unmarked []*Table
	readers := &readerCalls{file: f}
	add := func(p *passage) {
		lines := f.decode(p)
		if !slices.ContainsFunc(lines, func(l line) bool { return showtable.Trim(l.text) != "" }) {
			t := &Table{Table: &showtable.Table{Fixture: true}, file: f, passage: p, Reader: readers.of(p)}
			t.Start, t.End = p.tokens[0].bodyStart, p.tokens[0].bodyEnd
			unmarked = append(unmarked, t)
		} else if t := f.readFixture(p, f.surroundingsOf(p, ""), lines); t != nil && !f.overlapsTable(t.Start, t.End) {
			unmarked = append(unmarked, t)
		}
	}
	f.eachPassage(func(string) bool { return true }, func(p *passage) {
		switch {
		case !p.isLiteral(), f.overlapsTable(p.start, p.end):
		case !slices.Contains(p.joints, listed):
			add(p)
		default: // The arguments of a call look like a list of lines.
			for i := range p.tokens {
				add(passageOf(&p.tokens[i]))
			}
		}
	})
	return unmarked
}

func (f *File) overlapsTable(start, end int) bool {
	i, _ := slices.BinarySearchFunc(f.Tables, start, func(t *Table, start int) int { return cmp.Compare(t.End, start) })
	return i < len(f.Tables) && f.Tables[i].Start <= end
}

// TableOn returns the table on a line, or else the line's only empty or borderless literal.
func (f *File) TableOn(line int) (found *Table) {
	if last, _ := f.Position(len(f.Text)); line > last {
		return nil
	}
	if t := f.TableAt(f.LineStart(line)); t != nil {
		return t
	}
	for _, t := range f.Unmarked() {
		if t.End >= f.LineStart(line) && t.Start < f.LineStart(line+1) {
			if found != nil {
				return nil
			}
			found = t
		}
	}
	return found
}
