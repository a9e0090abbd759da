package testlog

import (
	"slices"
	"strings"

	"showtable/internal/source"
	"showtable/showtable"
)

// rebuild returns each way to complete a comparison, given that a table starts one of its sides.
func (c *comparison) rebuild(t *source.Table, side int) (whole [][2]string) {
	if c.hunks != nil {
		return c.patched(t, side)
	}
	for _, e := range c.readings {
		if !e.openStart && !e.openEnd {
			whole = append(whole, e.sides)
			continue
		}
		for _, text := range spellings(t) {
			if found := e.complete(text, side); found != nil {
				whole = append(whole, found...)
				break
			}
		}
	}
	return whole
}

// spellings returns the text of a table's literal as the test may have had it:
// without its indent, and as written.
func spellings(t *source.Table) []string {
	lines, _ := literalLines(t)
	written, _, _ := t.Literal()
	return slices.Compact([]string{strings.TrimSpace(strings.Join(lines, "\n")), strings.TrimSpace(written)})
}

// literalLines returns the lines of a table's literal without the table's
// indent, and each index at which the table, or a twin of it, starts.
func literalLines(t *source.Table) (lines []string, starts []int) {
	text, _, _ := t.Literal()
	lines = strings.Split(strings.ReplaceAll(text, "\r\n", "\n"), "\n")
	indent := ""
	for i := 0; i+len(t.Lines) <= len(lines); i++ {
		if slices.EqualFunc(lines[i:i+len(t.Lines)], t.Lines, func(line string, own showtable.Line) bool { return strings.HasSuffix(line, own.Text) }) {
			// The first line may stand on the line of the opening quote, with no indent.
			last := len(t.Lines) - 1
			starts, indent = append(starts, i), strings.TrimSuffix(lines[i+last], t.Lines[last].Text)
		}
	}
	for i, line := range lines {
		if rest, found := strings.CutPrefix(line, indent); found {
			lines[i] = rest
		} else if strings.HasPrefix(indent, line) {
			lines[i] = ""
		}
	}
	return lines, starts
}

// complete puts an excerpt into the text of one side, at each place where it fits.
func (e excerpt) complete(text string, side int) (whole [][2]string) {
	// Tests trim their literals in many ways, so spaces that both sides have at an end prove nothing.
	own, other := e.sides[side], e.sides[1-side]
	atStart, atEnd := !e.openStart, !e.openEnd
	for own != "" && other != "" && own[0] == other[0] && isSpace(own[0]) {
		own, other = own[1:], other[1:]
	}
	for own != "" && other != "" && own[len(own)-1] == other[len(other)-1] && isSpace(own[len(own)-1]) {
		own, other = own[:len(own)-1], other[:len(other)-1]
	}
	// What spaces are left at an end are on this side only.
	text = own[:len(own)-len(strings.TrimLeft(own, spaces))] + text + own[len(strings.TrimRight(own, spaces)):]
	for from := 0; own != "" && len(whole) < maxFits; from++ {
		i := strings.Index(text[from:], own)
		if i < 0 {
			break
		}
		from += i
		if end := from + len(own); (!atStart || from == 0) && (!atEnd || end == len(text)) {
			var sides [2]string
			sides[side], sides[1-side] = text, text[:from]+other+text[end:]
			whole = append(whole, sides)
		}
	}
	return whole
}

const (
	spaces = " \t\r\n"
	// Two fits that differ are enough to refuse. They may be equal, as where rows repeat.
	maxFits = 64
)

func isSpace(c byte) bool { return strings.IndexByte(spaces, c) >= 0 }

// patched applies a doctest's diff to the expected output that holds a table.
func (c *comparison) patched(t *source.Table, side int) (whole [][2]string) {
	if !t.Doctest {
		return nil
	}
	hunks := c.hunks
	if side == 1 {
		hunks = reversed(hunks)
	}
	lines, starts := literalLines(t)
	for _, start := range starts {
		end := start + len(t.Lines)
		for start > 0 && !isPrompt(lines[start-1]) && strings.TrimSpace(lines[start-1]) != "" {
			start--
		}
		for end < len(lines) && strings.TrimSpace(lines[end]) != "" && !strings.HasPrefix(lines[end], ">>>") {
			end++
		}
		if other, ok := patch(lines[start:end], hunks); ok {
			var sides [2]string
			sides[side], sides[1-side] = strings.Join(lines[start:end], "\n"), strings.Join(other, "\n")
			whole = append(whole, sides)
		}
	}
	return whole
}

func isPrompt(line string) bool {
	return strings.HasPrefix(line, ">>>") || line == "..." || strings.HasPrefix(line, "... ")
}

// reversed returns the hunks that undo a diff, which fit a table that was already updated.
func reversed(hunks []hunk) (undo []hunk) {
	shift := 0
	for _, h := range hunks {
		undo = append(undo, hunk{h.start + shift, [2][]string{h.sides[1], h.sides[0]}})
		shift += len(h.sides[1]) - len(h.sides[0])
	}
	return undo
}
