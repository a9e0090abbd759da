package source

import "slices"

// A memory is what one scan of a file leaves for the next, by file offset.
// Passages spare an edit the rest of a source file; parses spare it the rest of its own passage, such as a Markdown page.
type memory struct {
	text     string
	passages map[int]visit
	parses   map[int]*parse

	earlier *memory // only during the scan
}

// A visit is a passage and what was found in it.
type visit struct {
	passage *passage
	around  surroundings
	tables  []*Table
}

// Rescan is [Scan] for a new text of the same file, as an editor needs after
// each key. A table that is as it was in f keeps its [showtable.Table] and is not
// parsed again, if f itself came from Rescan.
func (f *File) Rescan(text string) *File {
	earlier := f.memory
	if earlier == nil {
		earlier = new(memory)
	}
	after := newFile(f.Path, text, f.options)
	after.guess = f.guess
	after.memory = &memory{text: after.text, passages: make(map[int]visit, len(earlier.passages)), parses: map[int]*parse{}, earlier: earlier}
	after.findTables()
	after.memory.earlier = nil
	return after
}

// placesBefore returns where unchanged text may have been: it is before the edit and has not moved, or after it.
func (m *memory) placesBefore(at int) [2]int {
	return [2]int{at, at - len(m.text) + len(m.earlier.text)}
}

func (m *memory) remember(p *passage, around surroundings, tables []*Table) {
	if m != nil {
		m.passages[p.start] = visit{p, around, tables}
	}
}

// recall returns the tables of a passage that is as it was, moved to their new place.
func (m *memory) recall(f *File, p *passage, around surroundings) (tables []*Table, kept bool) {
	if m == nil {
		return nil, false
	}
	for _, was := range m.placesBefore(p.start) {
		v, shift := m.earlier.passages[was], p.start-was
		if v.passage == nil || !v.around.equal(around) || m.earlier.text[was:v.passage.end] != m.text[p.start:p.end] {
			continue
		}
		lexedAlike := func(a, b token) bool {
			return a.bodyStart+shift == b.bodyStart && a.bodyEnd+shift == b.bodyEnd && len(a.holes) == len(b.holes) && sameQuoting(&a, &b)
		}
		if !slices.EqualFunc(v.passage.tokens, p.tokens, lexedAlike) {
			continue
		}
		for _, old := range v.tables {
			t := *old
			t.file = f
			t.passage = p
			t.Start = t.Start + shift
			t.End = t.End + shift
			t.Ignored = false
			tables = append(tables, &t)
		}
		return tables, true
	}
	return nil, false
}
