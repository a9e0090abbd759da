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
	// output is the whole expected output of the doctest example that has the table.
	output []string
}

func newHolder(t *source.Table) *holder {
	if t.Doctest {
		return &holder{output: t.Output()}
	}
	text, _, _ := t.Literal()
	lines := strings.Split(strings.ReplaceAll(text, "\r\n", "\n"), "\n")
	indent, last := "", len(t.Lines)-1
	for i := 0; i+last < len(lines); i++ {
		if !slices.EqualFunc(lines[i:i+last+1], t.Lines, func(line string, own showtable.Line) bool { return strings.HasSuffix(line, own.Text) }) {
			continue
		}
		// The first line may stand on the line of the opening quote, with no indent.
		indent = strings.TrimSuffix(lines[i+last], t.Lines[last].Text)
	}
	return &holder{spellings: slices.Compact([]string{strings.TrimSpace(strings.Join(withoutIndent(lines, indent), "\n")), strings.TrimSpace(text)})}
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
