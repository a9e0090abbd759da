package capture

import (
	"slices"
	"strings"

	"showtable/showtable"
)

// blankLine is how doctest spells an empty line of output.
const blankLine = "<BLANKLINE>"

// printed is one side of a comparison of texts, divided into its tables and the rest.
type printed struct {
	tables []*showtable.Table
	// around is the text with a mark in place of each table.
	around string
}

// split finds the tables in a text. In a doctest's, wildcards may stand for parts of them.
func split(text string, doctest bool) printed {
	var p printed
	var around strings.Builder
	if strings.Contains(text, "\r\n") {
		around.WriteString("\r") // Accept cannot change how a literal's lines end.
	}
	lines := strings.Split(strings.ReplaceAll(text, "\r\n", "\n"), "\n")
	for len(lines) > 0 {
		body := strings.TrimLeft(lines[0], " \t")
		indent := lines[0][:len(lines[0])-len(body)]
		var t *showtable.Table
		if showtable.Opener(body) == 0 {
			t = showtable.Input{Doctest: doctest, Line: func(i int) (showtable.InputLine, bool) {
				if i >= len(lines) || !strings.HasPrefix(lines[i], indent) {
					return showtable.InputLine{}, false
				}
				text := strings.TrimLeft(lines[i], " \t")
				return showtable.InputLine{Text: text, Indent: len(lines[i]) - len(text) - len(indent)}, true
			}}.Scan()
		}
		if t == nil {
			around.WriteString(lines[0] + "\n")
			lines = lines[1:]
			continue
		}
		// A line that is indented further differs in a way that the table does not hold.
		for i, line := range textOf(t) {
			if lines[i] != indent+line {
				around.WriteString(lines[i][:max(0, len(lines[i])-len(line))] + "\x01")
			}
		}
		around.WriteString(indent + "\x00")
		p.tables, lines = append(p.tables, t), lines[len(t.Lines):]
	}
	p.around = around.String()
	return p
}

// onlyTable returns the table that some lines are, if they are nothing else.
func onlyTable(lines []string, doctest bool) *showtable.Table {
	tables := split(strings.Join(lines, "\n"), doctest).tables
	if len(tables) != 1 || !slices.Equal(textOf(tables[0]), lines) {
		return nil
	}
	return tables[0]
}

func textOf(t *showtable.Table) []string {
	lines := make([]string, len(t.Lines))
	for i, line := range t.Lines {
		lines[i] = line.Text
	}
	return lines
}

// flaw says why an engine cannot have printed a table as it is, if so.
func flaw(t *showtable.Table) string {
	for _, line := range t.Lines {
		if line.Broken || line.Role == showtable.Comment || line.Role == showtable.Elision && len(line.Cells) == 0 {
			return "a line of the actual table is not a row of it, so it was cut or other output broke into it"
		}
	}
	return ""
}

// thirds divides a table's lines into the footers above its frame, the frame, and those below.
func thirds(t *showtable.Table) [3][]string {
	start, end := 0, len(t.Lines)
	for start < end && t.Lines[start].Role == showtable.Footer {
		start++
	}
	for start < end && t.Lines[end-1].Role == showtable.Footer {
		end--
	}
	lines := textOf(t)
	return [3][]string{lines[:start], lines[start:end], lines[end:]}
}

// closed reports whether a table has its last border.
func closed(t *showtable.Table) bool {
	for _, line := range slices.Backward(t.Lines) {
		if line.Role != showtable.Footer {
			return line.Role == showtable.Border
		}
	}
	return false
}
