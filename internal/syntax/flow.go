package syntax

import (
	"slices"
	"strings"

	"showtable/internal/lazyregexp"
)

var (
	assignment = lazyregexp.New(`^(?:[\w\[\]<>?.]+\s+)*?(?:self\.|this\.)?(\w+)\s*(?::[^=(){}"]+|\s\[?\]?string\s*)?(?::=|=)[^=]`)
	field      = lazyregexp.New(`^(?:self|cls|this)\.`)
)

// Binding returns the name that the statement assigns to, if any, and where its value starts.
func (s *Statement) Binding() (name string, value int) {
	s.bindOnce.Do(func() {
		s.value = s.Start
		head := s.head()
		sign := strings.IndexAny(head, `="(`)
		if sign < 0 || head[sign] != '=' {
			return
		}
		if m := assignment().FindStringSubmatchIndex(head[:min(len(head), sign+2)]); m != nil {
			s.bound, s.value = head[m[2]:m[3]], s.Start+m[1]-1
		}
	})
	return s.bound, s.value
}

// A Use is a place in a statement that a literal's text reaches.
type Use struct {
	*Statement
	At int
	// Name is the variable that stands there, or empty for the literal itself.
	Name string
	// Derived is set when the text has passed through other code, so that it may be the test's input.
	Derived bool
}

// A holder is a variable that has a literal's text, or something made from it.
type holder struct {
	name    string
	derived bool
}

const maxHolders = 16

// Uses follows the literal at an offset through the variables of its block.
// It does not enter functions: they get the literal by its SharedName.
func (o *Outline) Uses(offset int) []Use {
	own := o.At(offset)
	if own == nil {
		return nil
	}
	uses := []Use{{Statement: own, At: offset}}
	name, value := own.Binding()
	if name == "" {
		return uses
	}
	holders := []holder{{name, o.Processing(value, offset) > 0}}
	rest := Span{own.End, len(o.Code)}
	if own.Parent != nil {
		rest.End = o.Statements[own.Parent.last].End
	}
	for s := o.nextWith(holders, rest); s != nil; s = o.nextWith(holders, rest) {
		if function := s.functionInside(own.Parent); function != nil {
			rest.Start = o.Statements[function.last].End
			continue
		}
		uses, holders = s.follow(uses, holders)
		rest.Start = s.End
	}
	return uses
}

// nextWith returns the first statement of a span that names one of the variables, or nil.
func (o *Outline) nextWith(holders []holder, s Span) *Statement {
	first := s.End
	for _, h := range holders {
		if offsets := o.wordsIn(s, h.name); len(offsets) > 0 {
			first = min(first, offsets[0])
		}
	}
	if first == s.End {
		return nil
	}
	return o.At(first)
}

// functionInside returns the outermost function that holds the statement and is inside a block, or nil.
func (s *Statement) functionInside(block *Statement) (function *Statement) {
	for ; s != nil && s != block; s = s.Parent {
		if s.Function() != "" {
			function = s
		}
	}
	return function
}

// follow adds the statement's uses of some variables, and returns those that hold the text after it.
func (s *Statement) follow(uses []Use, holders []holder) ([]Use, []holder) {
	o := s.outline
	bound, value := s.Binding()
	reached, derived := false, true
	for _, h := range holders {
		for _, at := range o.Mentions(Span{value, s.End}, h.name) {
			uses = append(uses, Use{s, at, h.name, h.derived})
			reached = true
			// After "x = x.strip()", x still is the literal. After "y = parse(x)", y is only made from it.
			if !h.derived && h.name == bound && o.Processing(value, at) == 0 {
				derived = false
			}
		}
	}
	holders = slices.DeleteFunc(holders, func(h holder) bool { return h.name == bound })
	if reached && bound != "" && len(holders) < maxHolders {
		holders = append(holders, holder{bound, derived})
	}
	return uses, holders
}

// SharedName returns the name by which other functions get the literal at an
// offset: that of its constant or field, or of the function that returns it.
func (o *Outline) SharedName(offset int) string {
	own := o.At(offset)
	if own == nil {
		return ""
	}
	if own.isShared() {
		name, _ := own.Binding()
		return name
	}
	for _, u := range o.Uses(offset) {
		if !u.Derived && (strings.HasPrefix(u.Code(), "return") || strings.HasPrefix(u.Code(), "yield")) {
			return own.Parent.Function()
		}
	}
	return ""
}

// Shadows reports whether the function that holds the statement has assigned to its own variable of a name.
func (s *Statement) Shadows(name string) bool {
	o := s.outline
	outermost := s.functionInside(nil)
	if outermost == nil {
		// A titled test is a block with no header.
		for outermost = s; !outermost.isMember(); {
			outermost = outermost.Parent
		}
	}
	for _, at := range slices.Backward(o.wordsIn(Span{outermost.Start, s.Start}, name)) {
		earlier := o.At(at)
		if bound, _ := earlier.Binding(); bound == name && s.isUnder(earlier.Parent) {
			return !earlier.isMember()
		}
	}
	return false
}

func (s *Statement) isUnder(block *Statement) bool {
	return block == nil || block.index < s.index && s.index <= block.last
}

// Appearances returns where the file's code has the very text of the literal
// at an offset: the literal, its local variable, and the name that it is shared by.
func (o *Outline) Appearances(offset int) []Use {
	uses := slices.DeleteFunc(o.Uses(offset), func(u Use) bool { return u.Derived })
	shared := o.SharedName(offset)
	if shared == "" {
		return uses
	}
	own := o.At(offset)
	if _, value := own.Binding(); o.Processing(value, offset) > 0 {
		return uses
	}
	for _, at := range own.memberMentions(shared) {
		s := o.At(at)
		_, value := s.Binding()
		// Uses has already covered the literal's own block, and knows where the name is reassigned there.
		followed := s.isUnder(own.Parent) && s.functionInside(own.Parent) == nil
		if at >= value && !followed && s.Function() != shared && (o.Code[at-min(at, 1)] == '.' || !s.Shadows(shared)) {
			uses = append(uses, Use{Statement: s, At: at, Name: shared})
		}
	}
	return uses
}
