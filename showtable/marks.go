package showtable

import "strings"

// MayHoldTable is a quick test that nearly all text without a table fails. The text may be
// a whole source file, or a literal or comment as the source has it, quotes and escapes included.
func MayHoldTable(text string) bool {
	if hasRow(text) {
		return true
	}
	for _, d := range dialects {
		if d.marked != nil && d.marked(text) {
			return true
		}
	}
	return false
}

// hasRow reports whether a bar starts a line, a literal or a comment, and the line has another.
func hasRow(text string) bool {
	const beforeRows = "\n\r\"'`#/*!>-\xbf" // The last byte ends a byte order mark.
	for at := strings.IndexByte(text, '|'); at >= 0; {
		next := strings.IndexByte(text[at+1:], '|')
		if next < 0 {
			break
		}
		before := strings.TrimRight(text[:at], " \t\u00a0")
		starts := before == "" || strings.IndexByte(beforeRows, before[len(before)-1]) >= 0 || strings.HasSuffix(before, `\n`)
		if starts && !strings.Contains(text[at:at+1+next], "\n") {
			return true
		}
		at += 1 + next
	}
	return false
}

// hasPlusBorder looks for "+--", and for the "++" of a table without columns alone on its line.
func hasPlusBorder(text string) bool {
	for at := 0; ; at++ {
		next := strings.IndexByte(text[at:], '+')
		if next < 0 {
			return false
		}
		at += next
		rest := text[at+1:]
		if strings.HasPrefix(rest, "--") {
			return true
		}
		endsLine := len(rest) > 1 && rest[0] == '+' && strings.IndexByte("\"'\\\r\n", rest[1]) >= 0
		if endsLine && (at == 0 || strings.IndexByte("\"'` \t\n|", text[at-1]) >= 0) {
			return true
		}
	}
}

// hasBoxLine looks for the thin line that every box has somewhere.
func hasBoxLine(text string) bool {
	return strings.Contains(text, "─") || strings.Contains(text, `\u2500`)
}
