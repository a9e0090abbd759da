package origin

import (
	"strings"

	"showtable/internal/lazyregexp"
)

// A use is a place in a statement that a literal's text reaches.
type use struct {
	span
	at int
	// derived is set when the text has passed through other code, so that it may be the test's input.
	derived bool
}

var assignment = lazyregexp.New(`^(?:[\w\[\]<>?.]+\s+)*?(?:self\.|this\.)?(\w+)\s*(?::[^=(){}"]+|\s\[?\]?string\s*)?(?::=|=)[^=]`)

// binding returns the name that a statement assigns to, and where its value starts.
func (o *outline) binding(s span) (name string, value int) {
	m := assignment().FindStringSubmatchIndex(o.code[s.start:min(s.end, s.start+256)])
	if m == nil {
		return "", s.start
	}
	return o.code[s.start+m[2] : s.start+m[3]], s.start + m[1] - 1
}

// mentions returns the offsets in s at which code has a name's value.
func (o *outline) mentions(s span, name string) (offsets []int) {
	for _, at := range occurrences(o.code[s.start:s.end], name) {
		at += s.start
		if isWord(o.code, at, name) && !notTheValue().MatchString(o.code[at+len(name):min(s.end, at+len(name)+16)]) {
			offsets = append(offsets, at)
		}
	}
	return offsets
}

// A keyword argument's name, or a frame that only lends its columns.
var notTheValue = lazyregexp.New(`^(?:=[^=]|\.(?:schema|columns)\b)`)

// uses follows the literal at an offset through local variables.
func (o *outline) uses(offset int) []use {
	own := o.statementAt(offset)
	if own < 0 {
		return nil
	}
	uses := []use{{span: o.statements[own], at: offset}}
	name, value := o.binding(o.statements[own])
	if name == "" {
		return uses
	}
	type variable struct {
		name    string
		derived bool
	}
	holders := []variable{{name, o.processing(value, offset) > 0}}
	for i := own + 1; i < len(o.statements) && o.indent(i) >= o.indent(own) && len(holders) > 0; i++ {
		s := o.statements[i]
		if o.function(i) != "" {
			// What a function does with a shared name is found through sharedName.
			i = o.lastOf(i)
			continue
		}
		bound, value := o.binding(s)
		var kept []variable
		reached, derived := false, true
		for _, v := range holders {
			for _, at := range o.mentions(span{value, s.end}, v.name) {
				uses, reached = append(uses, use{s, at, v.derived}), true
				derived = derived && (v.derived || v.name != bound || o.processing(value, at) > 0)
			}
			if v.name != bound {
				kept = append(kept, v)
			}
		}
		if holders = kept; reached && bound != "" && len(holders) < maxHolders {
			holders = append(holders, variable{bound, derived})
		}
	}
	return uses
}

const maxHolders = 16

// lastOf returns the last statement that is indented under another.
func (o *outline) lastOf(i int) int {
	last := i
	for last+1 < len(o.statements) && o.indent(last+1) > o.indent(i) {
		last++
	}
	return last
}

// sharedName returns the name by which other functions get the literal at an
// offset: that of its constant or field, or of the function that returns it.
func (o *outline) sharedName(offset int) string {
	own := o.statementAt(offset)
	if own < 0 {
		return ""
	}
	name, _ := o.binding(o.statements[own])
	parent := o.parent(own)
	if parent < 0 || container().MatchString(o.textOf(parent)) || field().MatchString(o.textOf(own)) {
		return name
	}
	for _, u := range o.uses(offset) {
		code := o.code[u.start:u.end]
		if !u.derived && (strings.HasPrefix(code, "return") || strings.HasPrefix(code, "yield")) {
			return o.function(parent)
		}
	}
	return ""
}

var (
	container = lazyregexp.New(`^(?:\w+ +)*?(?:class|object|trait|mod|interface) `)
	field     = lazyregexp.New(`^(?:self|cls|this)\.`)
)

func (o *outline) textOf(i int) string {
	s := o.statements[i]
	return o.code[s.start:min(s.end, s.start+256)]
}

// shadowed reports whether the function that holds a statement has its own variable of a name.
func (o *outline) shadowed(s span, name string) bool {
	i := o.statementAt(s.start)
	for indent := o.indent(i); i > 0 && o.function(i) == ""; {
		if i--; o.indent(i) > indent {
			continue
		}
		indent = o.indent(i)
		if bound, _ := o.binding(o.statements[i]); bound == name {
			parent := o.parent(i)
			return parent >= 0 && !container().MatchString(o.textOf(parent))
		}
	}
	return false
}
