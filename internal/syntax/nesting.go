package syntax

import (
	"slices"
	"sort"
	"strings"

	"showtable/internal/lazyregexp"
)

var (
	declaration = lazyregexp.New(`\b(?:def|class|fn|fun|object|trait|mod|void|interface)\s+(\w+|` + "`[^`]+`" + `)|^func\s+(?:\([^)]*\)\s*)?(\w+)`)
	titledBlock = lazyregexp.New(`"((?:[^"\\]|\\.)+)"[^"]*\{\s*$`)
)

// A Nesting says which lines of code are indented under which. Unlike an Outline it
// ignores brackets, so a bracket that is left open while typing renames no scope.
type Nesting struct {
	text, code string
	lines      []nestedLine
}

type nestedLine struct {
	Span
	indent int
	parent int // the index of the line under which it is indented, or -1
}

// NewNesting indexes a text, given its masked code.
func NewNesting(text, code string) *Nesting {
	n := &Nesting{text: text, code: code}
	start := 0
	for line := range strings.Lines(code) {
		span := Span{start, start + len(strings.TrimSuffix(line, "\n"))}
		start += len(line)
		// A closing bracket at the margin ends a signature that takes several lines.
		content := strings.TrimSpace(line)
		if content == "" || content[0] == ')' || content == "{" {
			continue
		}
		indent := indentation(line)
		n.lines = append(n.lines, nestedLine{span, indent, n.outside(len(n.lines)-1, indent)})
	}
	return n
}

func indentation(line string) int { return len(line) - len(strings.TrimLeft(line, " \t")) }

// outside returns the nearest of a line and its parents that is indented less than a depth, or -1.
func (n *Nesting) outside(line, indent int) int {
	for line >= 0 && n.lines[line].indent >= indent {
		line = n.lines[line].parent
	}
	return line
}

// Scope returns the names of the classes, functions and titled tests around an offset, outermost first.
func (n *Nesting) Scope(offset int) (names []string) {
	start := strings.LastIndexByte(n.code[:offset], '\n') + 1
	above := sort.Search(len(n.lines), func(i int) bool { return n.lines[i].Start >= start }) - 1
	for i := n.outside(above, indentation(n.text[start:])); i >= 0; i = n.lines[i].parent {
		if name := n.declaredBy(n.lines[i].Span); name != "" {
			names = append(names, name)
		}
	}
	slices.Reverse(names)
	return names
}

func (n *Nesting) declaredBy(line Span) string {
	line.End = min(line.End, line.Start+1024)
	if m := declaration().FindStringSubmatch(strings.TrimSpace(n.code[line.Start:line.End])); m != nil {
		return strings.Trim(m[1]+m[2], "`")
	}
	if m := titledBlock().FindStringSubmatch(n.text[line.Start:line.End]); m != nil {
		return m[1]
	}
	return ""
}
