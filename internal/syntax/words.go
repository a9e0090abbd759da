package syntax

import (
	"sort"
	"strings"
	"unicode/utf8"

	"showtable/internal/lazyregexp"
)

// IsWordByte reports whether a byte may be part of a name.
func IsWordByte(c byte) bool {
	return c == '_' || c|0x20 >= 'a' && c|0x20 <= 'z' || c >= '0' && c <= '9' || c >= utf8.RuneSelf
}

// Words visits each name in code, with its offset.
func Words(code string, visit func(word string, at int)) {
	for at := 0; at < len(code); at++ {
		start := at
		for at < len(code) && IsWordByte(code[at]) {
			at++
		}
		if at > start {
			visit(code[start:at], start)
		}
	}
}

func indexWords(code string) map[string][]int {
	words := map[string][]int{}
	Words(code, func(word string, at int) { words[word] = append(words[word], at) })
	return words
}

// HasWord reports whether text has a name, and not only as part of a longer one.
func HasWord(text, word string) bool {
	for _, at := range occurrences(text, word) {
		if isWord(text, at, word) {
			return true
		}
	}
	return false
}

func occurrences(text, part string) (offsets []int) {
	for from := 0; part != ""; from++ {
		i := strings.Index(text[from:], part)
		if i < 0 {
			break
		}
		from += i
		offsets = append(offsets, from)
	}
	return offsets
}

func isWord(text string, at int, word string) bool {
	end := at + len(word)
	return (at == 0 || !IsWordByte(text[at-1])) && (end == len(text) || !IsWordByte(text[end]))
}

// wordsIn returns the offsets of a name in a span.
func (o *Outline) wordsIn(s Span, name string) []int {
	all := o.words()[name]
	first := sort.SearchInts(all, s.Start)
	return all[first:max(first, sort.SearchInts(all, s.End))]
}

// Mentions returns the offsets in a span at which code has a name's value.
func (o *Outline) Mentions(s Span, name string) (offsets []int) {
	for _, at := range o.wordsIn(s, name) {
		after := o.Code[at+len(name) : min(s.End, at+len(name)+16)]
		if after == "" || after[0] != '=' && after[0] != '.' || !notTheValue().MatchString(after) {
			offsets = append(offsets, at)
		}
	}
	return offsets
}

// A keyword argument's name, or a frame that only lends its columns.
var notTheValue = lazyregexp.New(`^(?:=[^=]|\.(?:schema|columns)\b)`)
