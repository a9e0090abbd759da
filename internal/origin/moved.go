package origin

import "slices"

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
		blocks := o.withCallees(o.blocksOf(e.Test))
		if blocks == nil || slices.ContainsFunc(e.Places, func(p Place) bool {
			s, ok := o.statementOn(p.Line)
			return ok && p.Path == path && within(blocks, s.start) && o.mayFail(s, e.Leading)
		}) {
			continue
		}
		e.moved, e.Homes = true, append(slices.Clone(e.Homes), path)
		e.Places = slices.DeleteFunc(slices.Clone(e.Places), func(p Place) bool { return p.Path == path })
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

// withCallees adds the blocks of the file's functions that some blocks call, at any depth.
func (o *outline) withCallees(blocks []span) []span {
	for next := 0; next < len(blocks); next++ {
		for i, s := range o.statements {
			if name := o.function(i); name != "" && o.mentions(blocks[next], name) != nil && !within(blocks, s.start) {
				blocks = append(blocks, o.block(i))
			}
		}
	}
	return blocks
}

// mayFail reports whether a statement can be the one in which a comparison failed.
func (o *outline) mayFail(s span, leading int) bool {
	name, _ := o.binding(s)
	_, compares := o.operands(s, leading, s.start)
	return compares || name == "" && !o.declares(s)
}
