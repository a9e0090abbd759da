package source

import "strings"

// mayHoldTable is a quick test that nearly all files without a table fail.
// Each search starts from a byte that is rare in source code.
func mayHoldTable(text string) bool {
	return hasRow(text) || strings.Contains(text, "+--") || hasBarlessOpener(text)
}

// hasTableMarks is the same test for the source of a literal or a comment.
func hasTableMarks(text string) bool {
	return strings.Contains(text, "|") || len(text) >= len(`"++\n++"`) && hasBarlessOpener(text)
}

// hasRow reports whether a bar starts a line, a literal or a comment, and the line has another.
func hasRow(text string) bool {
	for at := strings.IndexByte(text, '|'); at >= 0; {
		next := strings.IndexByte(text[at+1:], '|')
		if next < 0 {
			break
		}
		before := strings.TrimRight(text[:at], " \t\u00a0")
		starts := before == "" || strings.IndexByte("\n\r\"'`#/*!>-\xbf", before[len(before)-1]) >= 0 || strings.HasSuffix(before, `\n`)
		if starts && !strings.Contains(text[at:at+1+next], "\n") {
			return true
		}
		at += 1 + next
	}
	return false
}

// hasBarlessOpener looks for a box, a vertical table, or one without columns.
func hasBarlessOpener(text string) bool {
	if strings.Contains(text, "─") || strings.Contains(text, `\u2500`) || strings.Contains(text, "RECORD 0") {
		return true
	}
	for at := 0; ; {
		next := strings.Index(text[at:], "++")
		if next < 0 {
			return false
		}
		at += next + 2
		if at < len(text) && strings.IndexByte("\"'\\\r\n", text[at]) >= 0 && (at == 2 || strings.IndexByte("\"'` \t\n|", text[at-3]) >= 0) {
			return true
		}
	}
}
