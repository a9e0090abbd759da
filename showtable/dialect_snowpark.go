package showtable

import "strings"

func defineSnowpark() *dialect {
	*snowpark = dialect{
		name:      "snowpark",
		opener:    openSnowpark,
		read:      readSnowpark,
		bars:      "|",
		pens:      []pen{{"-", "-", "-", "-"}},
		padRight:  2,
		cutLength: 50,
		remedy:    remedy{cells: "show(max_width=...)"},
		rule:      runeWidth,
		align:     func(*survey, int) (header, body alignment) { return alignLeft, alignLeft },
	}
	return snowpark
}

func openSnowpark(line string) int {
	if !strings.Contains(line, "---") {
		return -1
	}
	line = strings.TrimRight(line, " \t\",")
	before := strings.TrimRight(line, "-")
	if len(line)-len(before) < len(`|"A"  |`) || strings.HasSuffix(before, "+") {
		return -1
	}
	return len(before)
}

func readDashes(text string) (Line, bool) {
	rest := strings.TrimLeft(text, "-")
	end := len(text) - len(rest)
	return Line{Role: Border, Text: text, end: end}, end >= 3 && !strings.HasPrefix(rest, "+")
}

func readSnowpark(s *scanner) *Table {
	// A line of dashes is too common to mean anything without the quoted header.
	if first, _ := s.peek(0); !strings.HasPrefix(first, "-") {
		return nil
	} else if header, _ := s.peek(1); !strings.HasPrefix(header, `|"`) {
		return nil
	}
	if !s.takeBorder(readDashes) || !s.takeRow(Header, "|") || !s.takeBorder(readDashes) {
		return nil
	}
	if !s.takeBody("|", readDashes) {
		return nil
	}
	return s.finish(snowpark)
}
