package source

import (
	"reflect"
	"slices"
	"strings"

	"showtable/showtable"
)

// A parse is one run of the table parser: all that it was shown, and what it made of it.
// The parser depends on nothing else, so wherever it would be shown the same, the result stands.
type parse struct {
	fixture bool
	input   showtable.Input // without its Line
	lines   []showtable.InputLine
	sawEnd  bool // it asked for a line past the last

	table *showtable.Table
	first int
}

// parseTable runs the table parser on a view, as a fixture or else for a table that starts in its first line.
func (f *File) parseTable(v *view, in showtable.Input, fixture bool) (t *showtable.Table, first int) {
	run := showtable.Input.Fixture
	if !fixture {
		run = func(in showtable.Input) (*showtable.Table, int) { return in.Scan(), 0 }
	}
	// Once the scan is over, other goroutines may be reading the memory.
	if f.memory == nil || f.memory.earlier == nil || len(v.lines) == 0 {
		return run(in)
	}
	at, m := v.lines[0].start, f.memory
	for _, was := range m.placesBefore(at) {
		if r := m.earlier.parses[was]; r != nil && r.fixture == fixture && r.stands(in) {
			m.parses[at] = r
			return r.table, r.first
		}
	}
	r := &parse{fixture: fixture, input: withoutLine(in)}
	r.table, r.first = run(r.record(in))
	if r.table != nil {
		r.lines, r.table.Lines = slices.Clone(r.lines), slices.Clone(r.table.Lines) // without their spare room
		m.parses[at] = r
	}
	return r.table, r.first
}

func withoutLine(in showtable.Input) showtable.Input {
	in.Line = nil
	return in
}

func (r *parse) record(in showtable.Input) showtable.Input {
	line := in.Line
	in.Line = func(index int) (showtable.InputLine, bool) {
		for len(r.lines) <= index && !r.sawEnd {
			l, ok := line(len(r.lines))
			r.sawEnd = !ok
			if ok {
				// Without a copy, each table would keep alive the whole text that it was first read from.
				l.Text = strings.Clone(l.Text)
				r.lines = append(r.lines, l)
			}
		}
		if index >= len(r.lines) {
			return showtable.InputLine{}, false
		}
		return r.lines[index], true
	}
	return in
}

func (r *parse) stands(in showtable.Input) bool {
	if !reflect.DeepEqual(r.input, withoutLine(in)) {
		return false
	}
	for i, was := range r.lines {
		if now, ok := in.Line(i); !ok || now != was {
			return false
		}
	}
	if !r.sawEnd {
		return true
	}
	_, more := in.Line(len(r.lines))
	return !more
}
