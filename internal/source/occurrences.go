package source

import "strings"

// occurrences returns the offsets of the first few times that word stands in text.
func occurrences(text, word string, most int) (offsets []int) {
	for at := 0; len(offsets) < most; at += len(word) {
		next := index(text[at:], word)
		if next < 0 {
			break
		}
		at += next
		offsets = append(offsets, at)
	}
	return offsets
}

// index is [strings.Index], which stops at each copy of a word's first letter. This starts from a rarer one.
func index(text, word string) int {
	rare := max(strings.IndexAny(word, "wb"), 0)
	for at := rare; at <= len(text); at++ {
		next := strings.Index(text[at:], word[rare:])
		if next < 0 {
			break
		}
		at += next
		if text[at-rare:at] == word[:rare] {
			return at - rare
		}
	}
	return -1
}
