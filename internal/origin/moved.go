package origin

import (
	"slices"
	"strings"

	"showtable/internal/syntax"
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
		o := f.Outline()
		blocks := o.WithCallees(blocksOf(o, e.Test))
		if blocks == nil || slices.ContainsFunc(e.Places, func(p Place) bool {
			s := o.On(p.Line)
			return s != nil && p.Path == path && syntax.Within(blocks, s.Start) && e.mayFail(s)
		}) {
			continue
		}
		e.moved = true
		e.Homes = append(slices.Clone(e.Homes), path)
		e.Places = slices.DeleteFunc(slices.Clone(e.Places), func(p Place) bool { return p.Path == path })
		for _, block := range blocks {
			statements := o.In(block)
			for i := range statements {
				if s := &statements[i]; e.compares(s) {
					e.Places = append(e.Places, Place{path, o.Line(s.Start)})
				}
			}
		}
	}
}

// blocksOf returns where a test is declared. Classes in one file may share a test's name.
func blocksOf(o *syntax.Outline, t Test) []syntax.Span {
	blocks := o.Declared(t.Name)
	// Gradle prints a test's title as if it were a method's name.
	if t.Titled || blocks == nil {
		blocks = o.Titled(t.Name)
	}
	owners, _, _ := strings.Cut(t.ID, t.Name)
	for owner := range strings.FieldsFuncSeq(owners, func(r rune) bool { return r == '.' || r == ':' || r == '$' }) {
		if len(blocks) < 2 {
			break
		}
		if outer := o.Declared(owner); outer != nil {
			blocks = slices.DeleteFunc(blocks, func(b syntax.Span) bool { return !syntax.Within(outer, b.Start) })
		}
	}
	return blocks
}

// mayFail reports whether a statement can be the one in which a comparison failed.
func (e *Evidence) mayFail(s *syntax.Statement) bool {
	name, _ := s.Binding()
	return e.compares(s) || name == "" && !s.Declares()
}

func (e *Evidence) compares(s *syntax.Statement) bool {
	_, found := assertionIn(s, e.Leading, s.Start)
	return found
}
