package showtable

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/clipperhouse/uax29/v2/graphemes"
)

// byCluster adds up the widths of a text's grapheme clusters. These rules follow
// their engines in living scripts and emoji, and are used only for a cell that has
// lost its padding or never had any; see [Table.ruler] for the others.
func (rule widthRule) byCluster(text string) int {
	width := 0
	if rule == rustWidth {
		width -= countLigatures(text)
	}
	for clusters := graphemes.FromString(text); clusters.Next(); {
		cluster := clusters.Value()
		first, size := utf8.DecodeRuneInString(cluster)
		switch {
		case rule == duckDBWidth:
			width += rule.ofRune(first)
		case size < len(cluster) && isEmoji(cluster, first):
			width += rule.ofEmoji(cluster)
		default:
			for _, r := range cluster {
				width += rule.ofRune(r)
			}
		}
	}
	return width
}

func isEmoji(cluster string, first rune) bool {
	return first >= 0x1F000 && first <= 0x1FAFF || unicode.Is(unicode.So, first) || strings.Contains(cluster, "\uFE0F")
}

func (rule widthRule) ofEmoji(cluster string) int {
	switch {
	case rule == rustWidth && strings.HasSuffix(cluster, string(textPresentation)):
		return 1
	case strings.Contains(cluster, "\uFE0F"):
		return 2
	}
	return terminalCondition.StringWidth(cluster)
}

func (rule widthRule) ofRune(r rune) int {
	const softHyphen = '\u00AD'
	switch {
	case r < utf8.RuneSelf || r == softHyphen && rule != rustWidth:
		return 1
	case r >= 0x1160 && r <= 0x11FF: // the vowel or the last consonant of a Hangul syllable
		return 0
	case rule == rustWidth && unicode.Is(unicode.Other_Grapheme_Extend, r):
		return 0
	case rule == rustWidth && unicode.Is(unicode.Mc, r):
		return 1
	case unicode.In(r, unicode.M, unicode.Cf):
		return 0
	}
	return terminalCondition.RuneWidth(r)
}

// countLigatures counts the pairs of letters that Rust's unicode-width takes for one.
func countLigatures(text string) int {
	const lam, alefs, coeng, spacedSubscripts = 'ل', "اآأإ", '\u17D2', "ឃឈឍបយរឞស"
	count, previous := 0, rune(0)
	for _, r := range text {
		if previous == lam && strings.ContainsRune(alefs, r) || previous == coeng && !strings.ContainsRune(spacedSubscripts, r) {
			count++
		}
		previous = r
	}
	return count
}
