package testlog

import (
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/internal/syntax"
)

// The text around a table belongs to its value. If that differs too, writing the
// table would not make the test pass, so accept must know of it.

// valueAround returns the bounds of the value whose first table is at an offset
// of an outline: without and with its quotes or brackets.
func valueAround(outline string, at int, indent string) (inner, outer syntax.Span) {
	if inner, outer, ok := delimited(outline, at); ok {
		return inner, outer
	}
	inner = syntax.Span{Start: startAbove(outline, at, indent), End: endBelow(outline, at, indent)}
	return inner, inner
}

// The longer ones come first.
var delimiters = []struct{ open, close string }{
	{`"""`, `"""`}, {`<"`, `">`}, {`"`, `"`}, {`'`, `'`}, {"`", "`"}, {"<[", "]>"}, {"<", ">"}, {"[", "]"},
}

// maxValueStart bounds the search for an opening quote.
const maxValueStart = 1 << 16

// delimited finds the nearest quote or bracket that is still open at an offset, and its end.
func delimited(outline string, at int) (inner, outer syntax.Span, ok bool) {
	after, _, _ := strings.Cut(outline[at:], quotedSign)
	for start := at - 1; start >= max(at-maxValueStart, 0); start-- {
		if start > 0 && !strings.ContainsRune(" \t\n:=(", rune(outline[start-1])) {
			continue
		}
		for _, d := range delimiters {
			before, opens := strings.CutPrefix(outline[start:at], d.open)
			if !opens {
				continue
			}
			end := strings.Index(after, d.close)
			if end < 0 || strings.HasPrefix(before, " ") || strings.Contains(before, d.close) {
				break
			}
			inner = syntax.Span{Start: start + len(d.open), End: at + end}
			return inner, syntax.Span{Start: start, End: inner.End + len(d.close)}, true
		}
	}
	return inner, outer, false
}

var proseMark = lazyregexp.New(`(?i):\s*$|^\s*[-=─━~_]{3,}|^\s*(?:!=|==|vs\.?|is not)\s*$|assert|fail|error|mismatch|differ|\.\w+:\d`)

// isData reports whether a line next to a table is more likely part of its value than the library's own words.
func isData(line, indent string) bool {
	return strings.HasPrefix(line, indent) && !strings.Contains(line, quotedSign) && !labels().MatchString(line) && !proseMark().MatchString(line)
}

// startAbove takes in the lines between a table and its label.
func startAbove(outline string, at int, indent string) int {
	start := strings.LastIndexByte(outline[:at], '\n') + 1
	if outline[start:at] != indent {
		return at
	}
	own := start
	for start > 0 {
		above := strings.LastIndexByte(outline[:start-1], '\n') + 1
		if line := outline[above : start-1]; strings.TrimSpace(line) != "" && !isData(line, indent) {
			return start
		}
		start = above
	}
	return own
}

// endBelow takes in the lines under a table up to a blank one, and the tables that follow with no label between.
func endBelow(outline string, at int, indent string) int {
	end := at + len(tableSign)
	rest, below, _ := strings.Cut(outline[end:], "\n")
	if strings.TrimSpace(rest) != "" {
		return end
	}
	next := end + len(rest) + 1
	adjacent := true
	for line := range strings.SplitSeq(below, "\n") {
		isTable := strings.TrimRight(line, " ") == indent+tableSign
		switch {
		case strings.TrimSpace(line) == "":
			adjacent = false
		case isTable, adjacent && isData(line, indent) && !strings.Contains(line, tableSign):
			end = next + len(line)
			adjacent = true
		case !isData(line, indent), strings.Contains(line, tableSign):
			return end
		}
		next += len(line) + 1
	}
	return end
}
