package source

import (
	"reflect"
	"slices"
	"strings"

	"showtable/showtable"
)

// A reading is one run of the table reader: all that it was shown, and what it made of it.
// The reader depends on nothing else, so wherever it would be shown the same, the result stands.
type reading struct {
	fixture bool
	input   showtable.Input // without its Line
	lines   []showtable.InputLine
	sawEnd  bool // it asked for a line past the last

	table *showtable.Table
	first int
}

// read runs the table reader on a view, as a fixture or else for a table that starts in its first line.
func (f *File) read(v *view, in showtable.Input, fixture bool) (t *showtable.Table, first int) {
	parse := showtable.Input.Fixture
	if !fixture {
		parse = func(in showtable.Input) (*showtable.Table, int) { return in.Scan(), 0 }
	}
	// Once the scan is over, other goroutines may be reading the memory.
	if f.memory == nil || f.memory.earlier == nil || len(v.lines) == 0 {
		return parse(in)
	}
	at, m := v.lines[0].start, f.memory
	for _, was := range m.placesBefore(at) {
		if r := m.earlier.readings[was]; r != nil && r.fixture == fixture && r.stands(in) {
			m.readings[at] = r
			return r.table, r.first
		}
	}
	r := &reading{fixture: fixture, input: withoutLine(in)}
	if r.table, r.first = parse(r.record(in)); r.table != nil {
		r.lines, r.table.Lines = slices.Clone(r.lines), slices.Clone(r.table.Lines) // without their spare room
		m.readings[at] = r
	}
	return r.table, r.first
}

func withoutLine(in showtable.Input) showtable.Input {
	in.Line = nil
	return in
}

func (r *reading) record(in showtable.Input) showtable.Input {
	line := in.Line
	in.Line = func(index int) (showtable.InputLine, bool) {
		for len(r.lines) <= index && !r.sawEnd {
			l, ok := line(len(r.lines))
			if r.sawEnd = !ok; ok {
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

func (r *reading) stands(in showtable.Input) bool {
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
