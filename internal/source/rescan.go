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

// readings are a file's, by the offset of the first line shown.
type readings map[int]*reading

// Rescan is [Scan] for a new text of the same file, as an editor needs after
// each key. A table that is as it was in f keeps its [showtable.Table] and is not
// parsed again, if f itself came from Rescan.
func (f *File) Rescan(text string) *File {
	after := newFile(f.Path, text, f.options)
	after.guess = f.guess
	after.readings = make(readings, len(f.readings))
	after.earlier, after.growth = f.readings, len(text)-len(f.Text)
	after.findTables()
	after.earlier = nil
	return after
}

// read runs the table reader on a view, as a fixture or else for a table that starts in its first line.
func (f *File) read(v *view, in showtable.Input, fixture bool) (t *showtable.Table, first int) {
	parse := showtable.Input.Fixture
	if !fixture {
		parse = func(in showtable.Input) (*showtable.Table, int) { return in.Scan(), 0 }
	}
	if f.readings == nil || len(v.lines) == 0 {
		return parse(in)
	}
	// A table that has not changed is before the edit, and has not moved, or after it.
	at := v.lines[0].start
	for _, r := range [...]*reading{f.earlier[at], f.earlier[at-f.growth]} {
		if r != nil && r.fixture == fixture && r.stands(in) {
			f.readings[at] = r
			return r.table, r.first
		}
	}
	r := &reading{fixture: fixture, input: withoutLine(in)}
	if r.table, r.first = parse(r.record(in)); r.table != nil {
		r.lines = slices.Clone(r.lines)
		f.readings[at] = r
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
