package origin

import (
	"slices"
	"strings"
)

// followTest corrects the places of a saved log whose lines have moved since. A
// line that now lies in another test would tie the failure to that test's table.
func (e *Evidence) followTest() {
	if e.Live || e.Doctest {
		return
	}
	var paths []string
	for _, p := range e.Places {
		paths = append(paths, p.Path)
	}
	for _, path := range slices.Compact(slices.Sorted(slices.Values(paths))) {
		f := e.Files.Get(path)
		if f == nil {
			continue
		}
		o := f.outline()
		blocks := o.blocksOf(e.Test)
		inTest := func(p Place) bool {
			s, ok := o.statementOn(p.Line)
			return ok && p.Path == path && within(blocks, s.start) && o.mayFail(s, e.Leading)
		}
		if blocks == nil || slices.ContainsFunc(e.Places, inTest) {
			continue
		}
		// A helper's comparison stays: it still tells which side is the expected one.
		e.moved, e.Places = true, slices.DeleteFunc(slices.Clone(e.Places), func(p Place) bool {
			return p.Path == path && !o.comparesParameters(p.Line, e.Leading)
		})
		e.Homes = append(slices.Clone(e.Homes), path)
		for _, s := range o.statements {
			if !within(blocks, s.start) {
				continue
			}
			if _, compares := o.operands(s, e.Leading, s.start); compares {
				e.Places = append(e.Places, Place{path, o.line(s.start)})
			}
		}
	}
}

// mayFail reports whether a statement can be the one in which a comparison failed.
func (o *outline) mayFail(s span, leading int) bool {
	name, _ := o.binding(s)
	_, compares := o.operands(s, leading, s.start)
	return compares || name == "" && !o.declares(s)
}

// comparesParameters reports whether a line compares something that its function was given.
func (o *outline) comparesParameters(line, leading int) bool {
	s, ok := o.statementOn(line)
	if !ok {
		return false
	}
	side := o.namedSide(s, leading)
	sides, _ := o.operands(s, leading, s.start)
	i := o.statementAt(s.start)
	for i >= 0 && o.function(i) == "" {
		i = o.parent(i)
	}
	return side != UnknownSide && i >= 0 && o.mentions(o.statements[i], strings.TrimSpace(o.code[sides[side].start:sides[side].end])) != nil
}
