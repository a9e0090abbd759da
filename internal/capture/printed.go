package capture

import (
	"slices"
	"strings"

	"showtable/showtable"
)

// printed is one side of a comparison of texts, divided into its tables and the rest.
type printed struct {
	text   string
	tables []*showtable.Table
	// around is the text with a mark in place of each table.
	around string
	// bare is around without the spaces that stand before the tables' lines.
	bare string
}

// split finds the tables in a text. In a doctest's, wildcards may stand for parts of them.
func split(text string, doctest bool) printed {
	var p printed
	var around, bare strings.Builder
	if strings.Contains(text, "\r\n") {
		bare.WriteString("\r")
		around.WriteString("\r") // Accept cannot change how a literal's lines end.
	}
	lines := strings.Split(strings.ReplaceAll(text, "\r\n", "\n"), "\n")
	for len(lines) > 0 {
		t, lead := tableAt(lines, doctest)
		if t == nil {
			around.WriteString(lines[0] + "\n")
			bare.WriteString(lines[0] + "\n")
			lines = lines[1:]
			continue
		}
		indent := indentOf(lines[0])
		// A table has no record of a line's extra indentation, so that counts as text around it.
		for i, line := range textOf(t) {
			if i > 0 && lines[i] != indent+line {
				around.WriteString(lines[i][:max(0, len(lines[i])-len(line))] + "\x01")
			}
		}
		around.WriteString(lead + "\x00\n")
		bare.WriteString(lead[len(indent):] + "\x00\n")
		p.tables = append(p.tables, t)
		lines = lines[len(t.Lines):]
	}
	p.text = text
	p.around = around.String()
	p.bare = bare.String()
	return p
}

// tableAt returns the table that starts in the first line, or nil, and the text before it there.
func tableAt(lines []string, doctest bool) (t *showtable.Table, lead string) {
	at := showtable.Opener(lines[0])
	if at < 0 {
		return nil, ""
	}
	indent := indentOf(lines[0])
	return showtable.Input{Doctest: doctest, Line: func(i int) (showtable.InputLine, bool) {
		switch {
		case i == 0:
			return showtable.InputLine{Text: lines[0][at:]}, true
		case i >= len(lines) || !doctest && !strings.HasPrefix(lines[i], indent):
			return showtable.InputLine{}, false
		}
		own := indentOf(lines[i])
		return showtable.InputLine{Text: lines[i][len(own):], Indent: len(own) - len(indent)}, true
	}}.Scan(), lines[0][:at]
}

func indentOf(line string) string { return line[:len(line)-len(strings.TrimLeft(line, " \t"))] }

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
