package testlog

import "strings"

// rebuild returns each way to complete a comparison, given that a literal is one of its sides.
func (c *comparison) rebuild(h *holder, side int) (whole [][2]string) {
	if c.hunks != nil {
		return c.patched(h.output, side)
	}
	if c.pieces != nil {
		return c.pieced(h.spellings, side)
	}
	for _, e := range c.readings {
		if !e.openStart && !e.openEnd {
			whole = append(whole, e.sides)
			continue
		}
		for _, text := range h.spellings {
			if found := e.complete(text, side); found != nil {
				whole = append(whole, found...)
				break
			}
		}
	}
	return whole
}

// pieced applies each piece of a diff in turn, to the first spelling of a literal that they all fit.
func (c *comparison) pieced(spellings []string, side int) [][2]string {
	for _, text := range spellings {
		whole := c.pieces[0].complete(text, side)
		for _, piece := range c.pieces[1:] {
			var next [][2]string
			for _, sides := range whole {
				for _, further := range piece.complete(sides[1-side], side) {
					further[side] = sides[side]
					next = append(next, further)
				}
			}
			whole = next[:min(len(next), maxFits)]
		}
		if len(whole) > 0 {
			return whole
		}
	}
	return nil
}

// complete puts an excerpt into the text of one side, at each place where it fits.
func (e excerpt) complete(text string, side int) (whole [][2]string) {
	// Drop the white space that both sides have at an end, since the test may have trimmed or added it.
	own, other := e.sides[side], e.sides[1-side]
	atStart, atEnd := !e.openStart, !e.openEnd
	for own != "" && other != "" && own[0] == other[0] && isSpace(own[0]) {
		own, other = own[1:], other[1:]
	}
	for own != "" && other != "" && own[len(own)-1] == other[len(other)-1] && isSpace(own[len(own)-1]) {
		own = own[:len(own)-1]
		other = other[:len(other)-1]
	}
	// Any white space still at an end is a real difference, so the literal must be taken to have it.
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
func (c *comparison) patched(output []string, side int) [][2]string {
	hunks := c.hunks
	if side == 1 {
		hunks = reversed(hunks)
	}
	other, ok := patch(output, hunks)
	if !ok {
		return nil
	}
	var sides [2]string
	sides[side], sides[1-side] = strings.Join(output, "\n"), strings.Join(other, "\n")
	return [][2]string{sides}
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
