package testlog

import (
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// JUnit 4 and ScalaTest keep this many UTF-16 units on each side of the brackets.
const contextUnits = 20

// readBrackets returns every way to read two texts as "before[middle]after",
// with the same context around middles that differ at both ends. Brackets in
// the data are not escaped, so only the source table can choose among them.
func readBrackets(first, second string) []excerpt {
	var readings []excerpt
	shorter := min(len(first), len(second))
	reach := min(shorter, len("...")+contextUnits*utf8.UTFMax+1)
	for i := 0; i < reach && first[i] == second[i]; i++ {
		if first[i] != '[' {
			continue
		}
		for j := 1; j <= reach && i+j < shorter && first[len(first)-j] == second[len(second)-j]; j++ {
			a, b := first[i+1:len(first)-j], second[i+1:len(second)-j]
			if first[len(first)-j] != ']' || !differAtBothEnds(a, b) {
				continue
			}
			before, openStart, ok1 := cutContext(first[:i], strings.CutPrefix)
			after, openEnd, ok2 := cutContext(first[len(first)-j+1:], strings.CutSuffix)
			if ok1 && ok2 {
				readings = append(readings, excerpt{[2]string{before + a + after, before + b + after}, openStart, openEnd})
			}
		}
	}
	return readings
}

func differAtBothEnds(a, b string) bool {
	firstOfA, _ := utf8.DecodeRuneInString(a)
	firstOfB, _ := utf8.DecodeRuneInString(b)
	lastOfA, _ := utf8.DecodeLastRuneInString(a)
	lastOfB, _ := utf8.DecodeLastRuneInString(b)
	if a == "" || b == "" || !utf8.ValidString(a) || !utf8.ValidString(b) {
		return a != b
	}
	return firstOfA != firstOfB && lastOfA != lastOfB
}

// cutContext takes the ellipsis from context that was shortened.
func cutContext(context string, cut func(s, mark string) (string, bool)) (text string, open, ok bool) {
	units := 0
	for _, r := range context {
		units += utf16.RuneLen(r)
	}
	if units <= contextUnits {
		return context, false, true
	}
	text, open = cut(context, "...")
	// Half of a surrogate pair is printed as a question mark.
	text, _ = cut(text, "?")
	return text, open, open && units <= contextUnits+len("...")
}
