package convert

import (
	"fmt"
	"io"
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/showtable"
)

var (
	markdownRule   = lazyregexp.New(`^\s*\|?\s*:?-+:?\s*(\|\s*:?-+:?\s*)*\|?\s*$`)
	markdownEscape = lazyregexp.New(`\\[[:punct:]]|<br\s*/?>`)
	markdownActive = lazyregexp.New("[\\\\`*\\[\\]<>|&~$]|\\b_|_\\b")
)

// readMarkdown reads the first pipe table in the text, or returns nil.
func readMarkdown(text string) (*sheet, error) {
	lines := strings.Split(text, "\n")
	rule := 1
	for rule < len(lines) && (!strings.Contains(lines[rule], "|") || !markdownRule().MatchString(lines[rule])) {
		rule++
	}
	if rule >= len(lines) {
		return nil, nil
	}
	s := &sheet{names: markdownCells(lines[rule-1])}
	if len(s.names) > maxColumns || len(s.names)*len(lines) > maxCells {
		return nil, fmt.Errorf("the data is past the limit of %d columns or %d cells", maxColumns, maxCells)
	}
	for i := rule + 1; i < len(lines) && strings.Contains(lines[i], "|"); i++ {
		cells, row := markdownCells(lines[i]), make([]any, len(s.names))
		if len(cells) > len(row) {
			return nil, fmt.Errorf("line %d has %d cells, but the header has %d", i+1, len(cells), len(row))
		}
		for c, cell := range cells {
			if cell != "" && cell != "null" && cell != "NULL" {
				row[c] = cell
			}
		}
		s.rows = append(s.rows, row)
	}
	return s, nil
}

func markdownCells(line string) (cells []string) {
	line = strings.TrimPrefix(strings.TrimSpace(line), "|")
	start := 0
	for i := 0; start < len(line); i++ {
		if i < len(line)-1 && line[i] == '\\' {
			i++
		} else if i == len(line) || line[i] == '|' {
			cells = append(cells, markdownEscape().ReplaceAllStringFunc(showtable.Trim(line[start:i]), func(escape string) string {
				if escape[0] == '<' {
					return "\n"
				}
				return escape[1:]
			}))
			start = i + 1
		}
	}
	return cells
}

var markdownBreaks = strings.NewReplacer("\r\n", "<br>", "\n", "<br>", "\r", "<br>")

func writeMarkdown(w io.Writer, frame *showtable.Frame) error {
	// Padding is a courtesy, so one long cell is not allowed to widen every row.
	const widest = 60
	escape := func(text string) string {
		return markdownBreaks.Replace(markdownActive().ReplaceAllString(text, `\$0`))
	}
	lines := make([][]string, len(frame.Rows)+2)
	for c, column := range frame.Columns {
		lines[0] = append(lines[0], escape(column.Name))
		width := max(showtable.Width(lines[0][c]), 3)
		for r, row := range frame.Rows {
			lines[r+2] = append(lines[r+2], escape(plainText(column.Type, row[c])))
			width = max(width, showtable.Width(lines[r+2][c]))
		}
		width = min(width, widest)
		lines[1] = append(lines[1], strings.Repeat("-", width))
		if column.Type.Kind.Numeric() {
			lines[1][c] = lines[1][c][1:] + ":"
		}
		for _, line := range lines {
			room := strings.Repeat(" ", max(width-showtable.Width(line[c]), 0))
			if column.Type.Kind.Numeric() {
				line[c] = room + line[c]
			} else {
				line[c] += room
			}
		}
	}
	for _, line := range lines {
		if _, err := io.WriteString(w, "| "+strings.Join(line, " | ")+" |\n"); err != nil {
			return err
		}
	}
	return nil
}
