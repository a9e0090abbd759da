package showtable

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// settledBlocks are the code points that may have one width in every engine
// and every recent Unicode version. `make oracle-engines` tests that they do.
var settledBlocks = &unicode.RangeTable{
	R16: []unicode.Range16{{Lo: 0x00A0, Hi: 0xFFFD, Stride: 1}},
	R32: []unicode.Range32{
		{Lo: 0x1F300, Hi: 0x1F3FA, Stride: 1}, // the older emoji, without the skin tones
		{Lo: 0x1F400, Hi: 0x1F6D2, Stride: 1},
		{Lo: 0x20000, Hi: 0x2FA1D, Stride: 1}, // ideographs
	},
}

// disputed are the letters and symbols in settledBlocks on which engines disagree.
var disputed = &unicode.RangeTable{R16: []unicode.Range16{
	{Lo: 0x0644, Hi: 0x0644, Stride: 1}, // Arabic lam, which joins a following alef
	{Lo: 0x06B5, Hi: 0x06B8, Stride: 1}, // likewise
	{Lo: 0x076A, Hi: 0x076A, Stride: 1},
	{Lo: 0x08A6, Hi: 0x08C7, Stride: 0x21},
	{Lo: 0x0D4E, Hi: 0x0D4E, Stride: 1},    // Malayalam dot reph
	{Lo: 0x0E33, Hi: 0x0EB3, Stride: 0x80}, // Thai and Lao am
	{Lo: 0x1100, Hi: 0x11FF, Stride: 1},    // parts of Hangul syllables
	{Lo: 0x17A4, Hi: 0x17D8, Stride: 0x34}, // two Khmer ligatures
	{Lo: 0x2630, Hi: 0x2637, Stride: 1},    // wide since Unicode 16
	{Lo: 0x268A, Hi: 0x268F, Stride: 1},    // likewise
	{Lo: 0x2E3A, Hi: 0x2E3B, Stride: 1},    // long dashes
	{Lo: 0x3164, Hi: 0x3164, Stride: 1},    // Hangul filler
	{Lo: 0x31BB, Hi: 0x31BF, Stride: 1},    // new in Unicode 13
	{Lo: 0x4DC0, Hi: 0x4DFF, Stride: 1},    // wide since Unicode 16
	{Lo: 0xA4F8, Hi: 0xA4FD, Stride: 1},    // Lisu tones
	{Lo: 0xA8FA, Hi: 0xA8FA, Stride: 1},    // Devanagari caret
	{Lo: 0xA960, Hi: 0xA97F, Stride: 1},    // parts of Hangul syllables
	{Lo: 0xD7B0, Hi: 0xD7FF, Stride: 1},    // likewise
	{Lo: 0xFF9E, Hi: 0xFFA0, Stride: 1},    // half-width sound marks and filler
}}

// isSettled reports whether all engines that count terminal columns give r the same width.
func isSettled(r rune) bool {
	switch {
	case r < utf8.RuneSelf:
		return !unicode.IsControl(r)
	case r >= 0x0300 && r <= 0x0333: // the common accents
		return true
	}
	return unicode.Is(settledBlocks, r) && !unicode.Is(disputed, r) &&
		unicode.In(r, unicode.L, unicode.N, unicode.P, unicode.S, unicode.Zs)
}

// bounds returns the least and the most columns that an engine of the rule's kind gives a text.
// They are equal where the width is certain.
func (rule widthRule) bounds(text string) (least, most int) {
	if !rule.followsUnicode() {
		width := rule.of(text)
		return width, width
	}
	const widest = 3  // Rust's unicode-width gives that to one Khmer sign, and Flink to emoji
	const tabStop = 8 // PrettyTable counts a tab up to the next one
	control, joining := false, false
	for _, r := range text {
		if !isSettled(r) {
			// It may also join the next character, or narrow an emoji before it.
			if r == textPresentation {
				least = max(least-1, 0)
			}
			most += widest
			if r == '\t' {
				most += tabStop
			}
			control = control || unicode.IsControl(r)
			joining = true
			continue
		}
		width := rule.of(string(r))
		most += width
		if !joining {
			least += width
		}
		joining = joining && width == 0
	}
	// Python's wcswidth gives -1 for any text with a control character, and tabulate pads by that.
	if control {
		least = -len(text) // less than -1, since tabs at its ends have been counted as padding
	}
	return least, most
}

const textPresentation = '\uFE0E'

// A ruler measures cells by a width rule, except those whose padding it trusts.
type ruler struct {
	rule    widthRule
	trusted map[*Cell]int // the width of the text, as the padding implies it
}

// text returns the width of a cell without its padding.
func (r ruler) text(l *Line, column int) int {
	cell := &l.Cells[column]
	if r.trusted != nil {
		if width, ok := r.trusted[cell]; ok {
			return width
		}
	}
	return l.textWidth(cell, r.rule)
}

// slot returns the distance between a cell's bars.
func (r ruler) slot(l *Line, column int) int {
	cell := &l.Cells[column]
	if r.trusted != nil {
		if width, ok := r.trusted[cell]; ok {
			left, right := l.padding(cell)
			return left + width + right
		}
	}
	return l.slotWidth(cell, r.rule)
}

// ruler returns how to measure the table as a dialect. A cell of uncertain width
// is taken to be as wide as the column's other cells, if some engine could have
// padded it so.
func (t *Table) ruler(d *dialect, rule widthRule) ruler {
	r := ruler{rule: rule}
	if !d.rule.followsUnicode() || !rule.followsUnicode() || !t.hasWideText() {
		return r
	}
	r.trusted = map[*Cell]int{}
	for column := range t.columns {
		r.trustColumn(t, d, column)
	}
	return r
}

func (r ruler) trustColumn(t *Table, d *dialect, column int) {
	var certain, uncertain []*Line
	for i := range t.Lines {
		switch l := &t.Lines[i]; {
		case !t.measured(l):
		case l.Role == Border || isCertain(t.valueText(l, column)):
			certain = append(certain, l)
		default:
			uncertain = append(uncertain, l)
		}
	}
	common := r.commonSlot(certain, column)
	if len(certain) == 0 && len(uncertain) > 0 {
		common = r.slot(uncertain[0], column)
	}
	// A row of tabulate's can be narrower than its frame; see joinsPadding.
	slack := 0
	if d.anyWidthRule && t.joinsPadding(column) {
		slack = 2
		common = cmp.Or(r.commonSlot(withRole(certain, Border), column), common)
		rows := withRole(certain, Row)
		if short := common - r.commonSlot(rows, column); short > 0 && short <= slack {
			for _, l := range rows {
				r.trusted[&l.Cells[column]] = r.text(l, column) + short
			}
		}
	}
	for _, l := range uncertain {
		cell := &l.Cells[column]
		left, right := l.padding(cell)
		least, most := r.rule.bounds(t.valueText(l, column))
		width := common - left - right
		if left >= d.padLeft && right >= d.padRight && least <= width && width <= most+slack {
			r.trusted[cell] = width
		}
	}
}

// commonSlot returns the distance between a column's bars that most of the lines have, or 0.
func (r ruler) commonSlot(lines []*Line, column int) (common int) {
	votes := map[int]int{}
	for _, l := range lines {
		width := r.slot(l, column)
		votes[width]++
		if votes[width] > votes[common] {
			common = width
		}
	}
	return common
}

// valueText returns a cell's text, with any tab at its ends that stands where an engine prints the value.
// Elsewhere a tab is padding that someone typed.
func (t *Table) valueText(l *Line, column int) string {
	cell := &l.Cells[column]
	slot := l.Text[cell.SlotStart:cell.SlotEnd]
	if t.Fixture || !strings.HasPrefix(slot, " ") || !strings.HasSuffix(slot, " ") || !strings.Contains(slot, "\t") {
		return cell.Text
	}
	return strings.Trim(slot, " ")
}

func withRole(lines []*Line, role Role) []*Line {
	return slices.DeleteFunc(slices.Clone(lines), func(l *Line) bool { return l.Role != role })
}

// joinsPadding reports whether a cell of the column starts with a mark, which may take room only
// once a space stands before it. tabulate pads its rows, measures them again, and draws the header
// and the borders by the second result.
func (t *Table) joinsPadding(column int) bool {
	return slices.ContainsFunc(t.Lines, func(l Line) bool { return column < len(l.Cells) && startsWithMark(l.Cells[column]) })
}

func startsWithMark(c Cell) bool {
	first, _ := utf8.DecodeRuneInString(c.Text)
	return first >= utf8.RuneSelf && unicode.In(first, unicode.M, unicode.Sk, unicode.Cf, disputed)
}

func isCertain(text string) bool {
	for _, r := range text {
		if !isSettled(r) {
			return false
		}
	}
	return true
}

// canSpan reports whether some engine could have printed the cell with this distance between its bars.
func (l *Line) canSpan(c *Cell, width int) bool {
	for rule := range widthRules {
		if l.slotWidth(c, rule) == width {
			return true
		}
	}
	left, right := l.padding(c)
	least, most := terminalWidth.bounds(c.Text)
	return left+least+right <= width && width <= left+most+right
}
