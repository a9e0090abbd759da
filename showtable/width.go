package showtable

import (
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/mattn/go-runewidth"
)

// A widthRule is one engine's idea of how many columns a text takes.
type widthRule uint8

const (
	sparkWidth    widthRule = iota
	terminalWidth           // by grapheme cluster, as newer terminals
	wcWidth                 // by code point, as C's wcwidth
	runeWidth
	utf16Width
	byteWidth
	mysqlWidth  // as Spark's, but 1 above U+FFFF
	flinkWidth  // as wcwidth but never 0, and 1 more for the second half of a surrogate pair
	rustWidth   // the unicode-width crate, in Polars and arrow-rs
	duckDBWidth // the first code point of each grapheme cluster
	richWidth   // by code point, but emoji by cluster
	widthRules  // their number
)

// followsUnicode reports whether the rule goes by Unicode's tables, which each engine has in its own version.
func (rule widthRule) followsUnicode() bool {
	return rule == terminalWidth || rule == wcWidth || rule >= flinkWidth
}

// The condition is fixed so that the locale changes nothing.
var terminalCondition = &runewidth.Condition{StrictEmojiNeutral: true}

var sparkWide = &unicode.RangeTable{R16: []unicode.Range16{
	{Lo: 0x1100, Hi: 0x115F, Stride: 1}, {Lo: 0x2E80, Hi: 0xA4CF, Stride: 1},
	{Lo: 0xAC00, Hi: 0xD7A3, Stride: 1}, {Lo: 0xF900, Hi: 0xFAFF, Stride: 1},
	{Lo: 0xFE10, Hi: 0xFE19, Stride: 1}, {Lo: 0xFE30, Hi: 0xFE6F, Stride: 1},
	{Lo: 0xFF00, Hi: 0xFF60, Stride: 1}, {Lo: 0xFFE0, Hi: 0xFFE6, Stride: 1},
}}

// Width returns the number of terminal columns that text takes.
func Width(text string) int { return terminalWidth.of(text) }

func (rule widthRule) of(text string) int {
	if rule == byteWidth || isASCII(text) {
		return len(text)
	}
	if rule == terminalWidth {
		return terminalCondition.StringWidth(text) + asciiControls(text)
	}
	if rule >= rustWidth {
		return rule.byCluster(text)
	}
	width := 0
	for _, r := range text {
		switch {
		case r < utf8.RuneSelf || rule == runeWidth:
			width++
		case rule == wcWidth:
			width += terminalCondition.RuneWidth(r)
		case rule == flinkWidth:
			width += max(terminalCondition.RuneWidth(r), 1) + utf16.RuneLen(r) - 1
		case rule != utf16Width && unicode.Is(sparkWide, r):
			width += 2
		case rule == mysqlWidth:
			width++
		default: // Spark counts a combining mark as one column.
			width += utf16.RuneLen(r)
		}
	}
	return width
}

// asciiControls counts tabs and their like, which take one column under every rule.
func asciiControls(text string) int {
	count := 0
	for i := range len(text) {
		if text[i] < ' ' || text[i] == 0x7F {
			count++
		}
	}
	return count
}

func isASCII(text string) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

func isPrintableASCII(text string) bool {
	for i := range len(text) {
		if text[i]-' ' > '~'-' ' {
			return false
		}
	}
	return true
}

// Pasted output often has non-breaking spaces where the engine printed spaces.
const noBreakSpace = "\u00a0"

// trimPadding returns the bounds of text[start:end] without its padding.
func trimPadding(text string, start, end int) (int, int) {
	for start < end {
		if c := text[start]; c == ' ' || c == '\t' {
			start++
		} else if c == noBreakSpace[0] && start+1 < end && text[start+1] == noBreakSpace[1] {
			start += 2
		} else {
			break
		}
	}
	for start < end {
		if c := text[end-1]; c == ' ' || c == '\t' {
			end--
		} else if c == noBreakSpace[1] && end-2 >= start && text[end-2] == noBreakSpace[0] {
			end -= 2
		} else {
			break
		}
	}
	return start, end
}

// Trim takes padding off both ends of text: spaces, tabs and non-breaking spaces.
func Trim(text string) string {
	start, end := trimPadding(text, 0, len(text))
	return text[start:end]
}

// padding returns the number of padding characters on each side of a cell.
func (l *Line) padding(c *Cell) (left, right int) {
	if l.ascii {
		return c.Start - c.SlotStart, c.SlotEnd - c.End
	}
	return runeWidth.of(l.Text[c.SlotStart:c.Start]), runeWidth.of(l.Text[c.End:c.SlotEnd])
}

// textWidth returns the width of a cell without its padding.
func (l *Line) textWidth(c *Cell, rule widthRule) int {
	if l.ascii {
		return len(c.Text)
	}
	return rule.of(c.Text)
}

// slotWidth returns the distance between a cell's bars.
func (l *Line) slotWidth(c *Cell, rule widthRule) int {
	if l.ascii {
		return c.SlotEnd - c.SlotStart
	}
	return l.wideSlotWidth(c, rule)
}

func (l *Line) wideSlotWidth(c *Cell, rule widthRule) int {
	if l.Role == Border {
		return runeWidth.of(c.Text)
	}
	left, right := l.padding(c)
	return left + rule.of(c.Text) + right
}

// rules returns the width rules worth trying on a table in the dialect, its own first.
func (t *Table) rules(d *dialect) []widthRule {
	rules := []widthRule{d.rule}
	if !t.hasWideText() {
		return rules
	}
	// Any table may have been padded by eye. Only some engines count code points or bytes.
	known := runeWidth
	if d.anyWidthRule {
		known = rustWidth
	}
	for rule := range known {
		if rule != d.rule {
			rules = append(rules, rule)
		}
	}
	return rules
}

// hasWideText reports whether some cell has more than printable ASCII.
func (t *Table) hasWideText() bool {
	for i := range t.Lines {
		l := &t.Lines[i]
		if l.ascii || l.Role == Border {
			continue
		}
		for j := range l.Cells {
			if !isPrintableASCII(t.valueText(l, j)) {
				return true
			}
		}
	}
	return false
}
