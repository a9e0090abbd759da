package source

import "strings"

// occurrences returns the offsets of the first few times that word stands in text.
func occurrences(text, word string, most int) (offsets []int) {
	for at := 0; len(offsets) < most; at += len(word) {
		next := strings.Index(text[at:], word)
		if next < 0 {
			break
		}
		at += next
		offsets = append(offsets, at)
	}
	return offsets
}
