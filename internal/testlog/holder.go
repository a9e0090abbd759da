package testlog

import (
	"slices"
	"strings"

	"showtable/internal/source"
	"showtable/showtable"
)

// A holder is the text around a table, as a test may have compared it.
type holder struct {
	// spellings are the whole literal, without the table's indent and as written.
	spellings []string
	// outputs are the expected outputs of the doctest examples that have the table, or a twin.
	outputs [][]string
}

func newHolder(t *source.Table) *holder {
	h := new(holder)
	text, _, _ := t.Literal()
	lines := strings.Split(strings.ReplaceAll(text, "\r\n", "\n"), "\n")
	indent, last := "", len(t.Lines)-1
	for i := 0; i+last < len(lines); i++ {
		if !slices.EqualFunc(lines[i:i+last+1], t.Lines, func(line string, own showtable.Line) bool { return strings.HasSuffix(line, own.Text) }) {
			continue
		}
		// The first line may stand on the line of the opening quote, with no indent.
		indent = strings.TrimSuffix(lines[i+last], t.Lines[last].Text)
		if t.Doctest {
			h.outputs = append(h.outputs, doctestOutput(lines, i))
		}
	}
	if !t.Doctest {
		h.spellings = slices.Compact([]string{strings.TrimSpace(strings.Join(withoutIndent(lines, indent), "\n")), strings.TrimSpace(text)})
	}
	return h
}

// doctestOutput returns the expected output that a line is part of, indented as from its prompt.
func doctestOutput(lines []string, at int) []string {
	ends := func(line string) bool {
		return strings.TrimSpace(line) == "" || strings.HasPrefix(unindented(line), ">>>")
	}
	start, end := at, at
	for start > 0 && !ends(lines[start-1]) {
		start--
	}
	indent := indentOf(lines[max(0, start-1)])
	for start < at && strings.HasPrefix(lines[start], indent+"...") {
		start++
	}
	for end < len(lines) && !ends(lines[end]) {
		end++
	}
	return withoutIndent(lines[start:end], indent)
}

func withoutIndent(lines []string, indent string) []string {
	lines = slices.Clone(lines)
	for i, line := range lines {
		if rest, found := strings.CutPrefix(line, indent); found {
			lines[i] = rest
		} else if strings.HasPrefix(indent, line) {
			lines[i] = ""
		}
	}
	return lines
}
