package syntax

import "slices"

// class returns the nearest class, object or module around the statement, or nil.
func (s *Statement) class() *Statement {
	for ; s != nil; s = s.Parent {
		if s.isMember() {
			return s.Parent
		}
	}
	return nil
}

// memberMentions returns where code may mean the name that the statement shares. If several classes
// each have an EXPECTED, that is in its own class, and in code that has none, such as their base class.
func (s *Statement) memberMentions(name string) []int {
	o := s.outline
	outside, several := o.inherited()[name]
	if class := s.class(); several && class != nil {
		return slices.Concat(o.Mentions(class.Block(), name), outside)
	}
	return o.Mentions(Span{0, len(o.Code)}, name)
}

// indexInherited has each name that several classes assign to, with its mentions outside those classes.
func (o *Outline) indexInherited() map[string][]int {
	classes := map[string][]*Statement{}
	for i := range o.Statements {
		s := &o.Statements[i]
		if name, _ := s.Binding(); name != "" && s.isShared() && s.class() != nil {
			classes[name] = append(classes[name], s.class())
		}
	}
	inherited := map[string][]int{}
	for name, owners := range classes {
		owners = slices.Compact(owners)
		if len(owners) < 2 {
			continue
		}
		var outside []int
		from := 0
		for _, class := range owners {
			outside = append(outside, o.Mentions(Span{from, class.Start}, name)...)
			from = max(from, class.Block().End)
		}
		inherited[name] = append(outside, o.Mentions(Span{from, len(o.Code)}, name)...)
	}
	return inherited
}

// isShared reports whether the statement assigns to a constant or a field, and not to a local variable.
func (s *Statement) isShared() bool { return s.isMember() || field().MatchString(s.head()) }
