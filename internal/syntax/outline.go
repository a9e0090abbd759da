// Package syntax finds the statements, calls, bindings and scopes of host code,
// roughly and for any language.
//
// It reads masked code, in which each literal is filled with quotes and each
// comment with spaces. What it finds is evidence, never proof: it goes by
// brackets and indentation, and survives syntax errors.
package syntax

import (
	"slices"
	"sort"
	"strings"
	"sync"
)

// A Span is a range of byte offsets.
type Span struct{ Start, End int }

// Holds reports whether an offset is in the span.
func (s Span) Holds(offset int) bool { return s.Start <= offset && offset < s.End }

// Within reports whether an offset is in one of the spans.
func Within(spans []Span, offset int) bool {
	return slices.ContainsFunc(spans, func(s Span) bool { return s.Holds(offset) })
}

// An Outline is a file divided into statements. It is safe for concurrent use.
type Outline struct {
	Text string
	// Code is Text with its literals and comments masked.
	Code       string
	Statements []Statement

	lineStarts func() []int
	words      func() map[string][]int // the offsets of each name in Code
	functions  func() map[string][]*Statement
	inherited  func() map[string][]int
}

// A Statement is a line of code, with the lines that continue it.
type Statement struct {
	Span
	// Parent is the statement under which this one is indented, or nil.
	Parent *Statement

	outline *Outline
	index   int
	last    int // the index of the last statement that is indented under it, or its own
	indent  int

	bindOnce, declareOnce sync.Once
	bound, function       string
	value                 int
}

// NewOutline divides code. Where braces are data, as in Python, they never hold statements.
func NewOutline(text, code string, bracesAreData bool) *Outline {
	o := &Outline{Text: text, Code: code}
	o.lineStarts = sync.OnceValue(func() []int { return lineStarts(text) })
	o.words = sync.OnceValue(func() map[string][]int { return indexWords(code) })
	o.functions = sync.OnceValue(o.indexFunctions)
	o.inherited = sync.OnceValue(o.indexInherited)
	spans := divide(code, bracesAreData)
	o.Statements = make([]Statement, len(spans))
	var parent *Statement
	for i, span := range spans {
		s := &o.Statements[i]
		s.Span = span
		s.outline = o
		s.index = i
		s.indent = span.Start - strings.LastIndexByte(text[:span.Start], '\n') - 1
		for parent != nil && parent.indent >= s.indent {
			parent.last = i - 1
			parent = parent.Parent
		}
		s.Parent = parent
		parent = s
	}
	for ; parent != nil; parent = parent.Parent {
		parent.last = len(spans) - 1
	}
	return o
}

func divide(code string, bracesAreData bool) (statements []Span) {
	var open []bool // for each open bracket, whether it holds statements
	start, last := -1, 0
	for i := range len(code) {
		switch c := code[i]; c {
		case ' ', '\t', '\r':
			continue
		case '\n':
			if start >= 0 && (len(open) == 0 || open[len(open)-1]) && !continues(code[last], code[i:]) {
				statements = append(statements, Span{start, last + 1})
				start = -1
			}
			continue
		case '(', '[':
			open = append(open, false)
		case '{':
			before := code[:last+1]
			open = append(open, !bracesAreData && !strings.HasSuffix(before, "]string") && !strings.HasSuffix(before, "[]") && !strings.HasSuffix(before, "!"))
		case ')', ']', '}':
			open = open[:max(0, len(open)-1)]
		}
		last = i
		if start < 0 {
			start = i
		}
	}
	if start >= 0 {
		statements = append(statements, Span{start, last + 1})
	}
	return statements
}

// continues reports whether a statement goes on after the line that ends in last.
func continues(last byte, rest string) bool {
	next := strings.TrimLeft(rest[:min(len(rest), 256)], " \t\r\n")
	return strings.IndexByte(`=+.\`, last) >= 0 || slices.ContainsFunc(continuations, func(start string) bool { return strings.HasPrefix(next, start) })
}

// The last three go on with a Rust signature, at its own indent.
var continuations = []string{"+", ".", "==", "->", "where\n", "where\r"}

func lineStarts(text string) []int {
	starts := []int{0}
	for line := range strings.Lines(text) {
		starts = append(starts, starts[len(starts)-1]+len(line))
	}
	return starts
}

// Line returns the number of the line that holds an offset.
func (o *Outline) Line(offset int) int { return sort.SearchInts(o.lineStarts(), offset+1) }

// At returns the statement that holds an offset, or nil.
func (o *Outline) At(offset int) *Statement {
	i := sort.Search(len(o.Statements), func(i int) bool { return o.Statements[i].End > offset })
	if i == len(o.Statements) || !o.Statements[i].Holds(offset) {
		return nil
	}
	return &o.Statements[i]
}

// On returns the statement that reaches a line, or nil.
func (o *Outline) On(line int) *Statement {
	i := sort.Search(len(o.Statements), func(i int) bool { return o.Line(o.Statements[i].End-1) >= line })
	if i == len(o.Statements) || o.Line(o.Statements[i].Start) > line {
		return nil
	}
	return &o.Statements[i]
}

// In returns the statements that start in a span.
func (o *Outline) In(s Span) []Statement {
	first := sort.Search(len(o.Statements), func(i int) bool { return o.Statements[i].Start >= s.Start })
	end := sort.Search(len(o.Statements), func(i int) bool { return o.Statements[i].Start >= s.End })
	return o.Statements[first:max(first, end)]
}

// Of returns the masked code of a span.
func (o *Outline) Of(s Span) string { return o.Code[s.Start:s.End] }

// Outline returns the outline that the statement is part of.
func (s *Statement) Outline() *Outline { return s.outline }

// Code returns the statement's masked code.
func (s *Statement) Code() string { return s.outline.Of(s.Span) }

// head is as much of the code as a pattern for its start needs.
func (s *Statement) head() string { return s.outline.Code[s.Start:min(s.End, s.Start+256)] }
