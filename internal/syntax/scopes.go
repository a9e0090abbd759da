package syntax

import (
	"strings"

	"showtable/internal/lazyregexp"
)

var (
	functionHeader = lazyregexp.New(`\b(?:def|fn|func|fun|void|String) +(?:\([^()]*\) *)?(\w+) *[(<\[]`)
	container      = lazyregexp.New(`^(?:\w+ +)*?(?:class|object|trait|mod|interface) `)
	declarer       = lazyregexp.New("\\b(?:def|fn|func|fun|void|class|mod|object) +(?:\\([^()]*\\) *)?`?$")
	titleStart     = lazyregexp.New(`"(?:(?:should|must|can) )?$`)
)

// Function returns the name of the function that the statement declares, if any.
func (s *Statement) Function() string {
	s.declareOnce.Do(func() {
		// A header has no literal before its name, and a long literal is slow to match.
		head, _, _ := strings.Cut(s.head(), `"`)
		if m := functionHeader().FindStringSubmatch(head); m != nil {
			s.function = m[1]
		}
	})
	return s.function
}

// Declares reports whether the statement is a function's header or decorator.
func (s *Statement) Declares() bool { return s.isDecorator() || s.Function() != "" }

func (s *Statement) isDecorator() bool { return s.outline.Code[s.Start] == '@' }

// isMember reports whether the statement stands at the top of a file or of a class, and not in a function.
func (s *Statement) isMember() bool {
	return s.Parent == nil || container().MatchString(s.Parent.head())
}

// Block returns the statement with its decorators and all that is indented under it.
func (s *Statement) Block() Span {
	all := s.outline.Statements
	first, last := s.index, s.last
	for first > 0 && all[first-1].isDecorator() && all[first-1].indent == s.indent {
		first--
	}
	// The brace that opens it may have a line of its own.
	for last+1 < len(all) && s.outline.Code[all[last+1].Start] == '{' {
		last = all[last+1].last
	}
	// The block takes in the comments after its last statement, since a Go example has its output there.
	if last+1 < len(all) {
		return Span{all[first].Start, all[last+1].Start}
	}
	return Span{all[first].Start, len(s.outline.Text)}
}

// FunctionBlock returns the block of the function whose header or decorator this is.
func (s *Statement) FunctionBlock() (Span, bool) {
	for s.isDecorator() && s.index+1 < len(s.outline.Statements) {
		s = &s.outline.Statements[s.index+1]
	}
	return s.Block(), s.Function() != ""
}

// Declared returns the blocks of the functions and classes that have a name.
func (o *Outline) Declared(name string) (blocks []Span) {
	offsets := o.words()[name]
	if strings.ContainsFunc(name, func(r rune) bool { return r < 0x80 && !IsWordByte(byte(r)) }) {
		offsets = occurrences(o.Text, "`"+name+"`") // Kotlin's names in back quotes
	}
	return o.blocksAfter(offsets, declarer().MatchString)
}

// Titled returns the blocks that have a string as their title.
func (o *Outline) Titled(title string) []Span {
	if title == "" {
		return nil
	}
	return o.blocksAfter(occurrences(o.Text, title+`"`), titleStart().MatchString)
}

// blocksAfter returns the blocks of the statements in which the right text leads up to one of the offsets.
func (o *Outline) blocksAfter(offsets []int, leadsUp func(string) bool) (blocks []Span) {
	for _, at := range offsets {
		if s := o.At(at); s != nil && leadsUp(o.Text[max(s.Start, at-80):at]) {
			blocks = append(blocks, s.Block())
		}
	}
	return blocks
}

// WithCallees adds the blocks of the file's functions that some blocks call, at any depth.
func (o *Outline) WithCallees(blocks []Span) []Span {
	seen := map[string]bool{}
	for next := 0; next < len(blocks); next++ {
		Words(o.Of(blocks[next]), func(word string, _ int) {
			if seen[word] {
				return
			}
			seen[word] = true
			for _, s := range o.functions()[word] {
				if !Within(blocks, s.Start) {
					blocks = append(blocks, s.Block())
				}
			}
		})
	}
	return blocks
}

func (o *Outline) indexFunctions() map[string][]*Statement {
	functions := map[string][]*Statement{}
	for i := range o.Statements {
		if s := &o.Statements[i]; s.Function() != "" {
			functions[s.Function()] = append(functions[s.Function()], s)
		}
	}
	return functions
}
