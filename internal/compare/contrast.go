package compare

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/aymanbagabas/go-udiff/lcs"

	"showtable/showtable"
)

const (
	// Values shorter than this are compared at a glance.
	minContrasted = 10
	// A longer word, such as an id or a digest, is compared letter by letter.
	maxWordRunes = 8
	// Differences that are closer than this many bytes, or come after the first few, read better as one.
	minShared    = 3
	maxStretches = 3

	maxCellWidth = 48
	contextWidth = 12
	// maxPartWidth bounds a value that differs all the way.
	maxPartWidth = 240
	ellipsis     = "…"
)

// contrast divides two values into what they share and the parts that differ.
// Short or unrelated values stay whole. A part is empty where only the other side has text.
func contrast(expected, actual string) (e, a []Piece) {
	stretches := differingStretches(expected, actual)
	if stretches == nil {
		return []Piece{{expected, Expected}}, []Piece{{actual, Actual}}
	}
	var doneE, doneA int
	for _, s := range stretches {
		e = append(e, Piece{expected[doneE:s.Start], Expected}, Piece{expected[s.Start:s.End], ExpectedPart})
		a = append(a, Piece{actual[doneA:s.ReplStart], Actual}, Piece{actual[s.ReplStart:s.ReplEnd], ActualPart})
		doneE, doneA = s.End, s.ReplEnd
	}
	return append(e, Piece{expected[doneE:], Expected}), append(a, Piece{actual[doneA:], Actual})
}

// differingStretches returns byte ranges, or nil if picking them out would not help.
func differingStretches(expected, actual string) []lcs.Diff {
	if max(len(expected), len(actual)) < minContrasted {
		return nil
	}
	wordsE, startsE := words(expected)
	wordsA, startsA := words(actual)
	var stretches []lcs.Diff
	for _, d := range lcs.DiffLines(wordsE, wordsA) {
		next := lcs.Diff{Start: startsE[d.Start], End: startsE[d.End], ReplStart: startsA[d.ReplStart], ReplEnd: startsA[d.ReplEnd]}
		if n := len(stretches); n == maxStretches || n > 0 && next.Start-stretches[n-1].End < minShared {
			stretches[n-1].End, stretches[n-1].ReplEnd = next.End, next.ReplEnd
		} else {
			stretches = append(stretches, next)
		}
	}
	shared := len(expected)
	for _, s := range stretches {
		shared -= s.End - s.Start
	}
	if shared <= contextWidth && 3*shared < max(len(expected), len(actual)) {
		return nil
	}
	return stretches
}

// words splits text into short runs of letters or of digits, and single characters.
// It also returns the offset of each, and last that of the end.
func words(text string) (found []string, starts []int) {
	for at := 0; at < len(text); {
		first, _ := utf8.DecodeRuneInString(text[at:])
		end := len(text)
		if n := strings.IndexFunc(text[at:], func(r rune) bool { return !sameWord(first, r) }); n >= 0 {
			end = at + n
		}
		if end > at && utf8.RuneCountInString(text[at:end]) <= maxWordRunes {
			found, starts = append(found, text[at:end]), append(starts, at)
			at = end
			continue
		}
		for last := max(end, at+1); at < last; {
			next := at + characterSize(text[at:])
			found, starts = append(found, text[at:next]), append(starts, at)
			at = next
		}
	}
	return found, append(starts, len(text))
}

func sameWord(first, r rune) bool {
	if unicode.IsDigit(first) {
		return unicode.IsDigit(r)
	}
	return unicode.IsLetter(first) && (unicode.IsLetter(r) || unicode.IsMark(r))
}

// characterSize returns the bytes of the first character, with its accents and what is joined to it.
func characterSize(text string) int {
	const joiner = '\u200d'
	previous := joiner
	for i, r := range text {
		if previous != joiner && r != joiner && !unicode.IsMark(r) {
			return i
		}
		previous = r
	}
	return len(text)
}

// abridge shortens a long value from contrast by leaving out what it shares with the other side.
func abridge(pieces []Piece) []Piece {
	if widthOf(pieces) <= maxCellWidth {
		return pieces
	}
	pieces = slices.Clone(pieces)
	last := len(pieces) - 1
	for i := range pieces {
		text := pieces[i].Text
		switch {
		case last == 0, i%2 == 1:
			text = clipEnd(text, maxPartWidth)
		case i == 0:
			text = clipStart(text, contextWidth+1)
		case i == last:
			text = clipEnd(text, contextWidth+1)
		case showtable.Width(text) > 2*contextWidth+1:
			text = text[:fitting(text, contextWidth)] + clipStart(text, contextWidth+1)
		}
		pieces[i].Text = text
	}
	return pieces
}

// fitting returns the bytes of the longest start of text that takes at most width columns.
func fitting(text string, width int) int {
	at := 0
	for at < len(text) {
		next := at + characterSize(text[at:])
		width -= showtable.Width(text[at:next])
		if width < 0 {
			break
		}
		at = next
	}
	return at
}

// clipEnd cuts text to a width, with an ellipsis for its end.
func clipEnd(text string, width int) string {
	if fitting(text, width) == len(text) {
		return text
	}
	return text[:fitting(text, width-1)] + ellipsis
}

// clipStart cuts text to a width, with an ellipsis for its start.
func clipStart(text string, width int) string {
	surplus := showtable.Width(text) - width
	if surplus <= 0 {
		return text
	}
	rest := text[fitting(text, surplus):]
	return ellipsis + rest[characterSize(rest):]
}
