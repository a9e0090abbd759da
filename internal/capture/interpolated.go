package capture

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"showtable/internal/source"
	"showtable/showtable"
)

// An interpolated table, such as an f-string, is compared as it read when the test ran.
// The capture keeps what each interpolated cell held then.

// An Interpolation is a cell that code fills in, wholly or in part.
type Interpolation struct {
	// Code is the cell as the source has it, and Text as the test had it, with any padding that the code made.
	Code string `json:"code"`
	Text string `json:"text"`
}

const beyondCells = "an interpolation in the table stands for more than the text of a cell; edit the table by hand"

var errOtherInterpolations = errors.New("the table's interpolations have changed; run the test again")

// mayRead reports whether a table of the source can have read as another when the test ran.
func mayRead(t *source.Table, ran *showtable.Table) bool {
	if t.Fingerprint() == ran.Fingerprint() {
		return true
	}
	if !t.HasHoles() {
		return false
	}
	if holesAreInCells(t) {
		_, fits := interpolationsOf(t, ran)
		return fits
	}
	var pattern []string
	for i, line := range t.Lines {
		if line.Role != showtable.Footer {
			pattern = append(pattern, patternOf(t, i, 0, len(line.Text)))
		}
	}
	return fitsPattern(withoutSpaces(strings.Join(pattern, "")), withoutSpaces(strings.Join(thirds(ran)[1], "")))
}

func withoutSpaces(text string) string { return strings.Join(strings.Fields(text), "") }

// anyText stands for a hole in a pattern.
const anyText = "\x00"

// patternOf returns a stretch of a line with anyText for each hole.
func patternOf(t *source.Table, line, start, end int) string {
	text := t.Lines[line].Text
	var pattern strings.Builder
	for _, hole := range t.Holes(line) {
		if hole.Start >= start && hole.End <= end {
			pattern.WriteString(text[start:hole.Start] + anyText)
			start = hole.End
		}
	}
	return pattern.String() + text[start:end]
}

func fitsPattern(pattern, text string) bool {
	parts := strings.Split(pattern, anyText)
	if len(parts) == 1 {
		return pattern == text
	}
	rest, fits := strings.CutPrefix(text, parts[0])
	for _, part := range parts[1 : len(parts)-1] {
		_, after, found := strings.Cut(rest, part)
		rest, fits = after, fits && found
	}
	return fits && strings.HasSuffix(rest, parts[len(parts)-1])
}

func holdsData(line showtable.Line) bool {
	return line.Role == showtable.Header || line.Role == showtable.Types || line.Role == showtable.Row
}

// holesAreInCells reports whether each hole is inside one cell, or in a comment after text of its own.
func holesAreInCells(t *source.Table) bool {
	for i, line := range t.Lines {
		for _, hole := range t.Holes(i) {
			inCell := holdsData(line) && !line.Broken && slices.ContainsFunc(line.Cells, func(c showtable.Cell) bool { return c.Start <= hole.Start && hole.End <= c.End })
			inComment := line.Role == showtable.Comment && hole.Start > 0 || line.Comment() != "" && hole.Start > len(line.Text)-len(line.Comment())
			if !inCell && !inComment {
				return false
			}
		}
	}
	return true
}

// interpolationsOf pairs the cells of a table with those that it had when the test ran.
func interpolationsOf(t *source.Table, ran *showtable.Table) (found []Interpolation, fits bool) {
	others := slices.DeleteFunc(slices.Clone(ran.Lines), func(line showtable.Line) bool { return !holdsData(line) })
	for i, line := range t.Lines {
		if !holdsData(line) {
			continue
		}
		if len(others) == 0 || len(others[0].Cells) != len(line.Cells) {
			return nil, false
		}
		for column, cell := range line.Cells {
			pattern := patternOf(t, i, cell.Start, cell.End)
			if !fitsPattern(pattern, others[0].Cells[column].Text) {
				return nil, false
			}
			if strings.Contains(pattern, anyText) {
				found = append(found, interpolationAt(line, others[0], column))
			}
		}
		others = others[1:]
	}
	return found, len(others) == 0
}

// interpolationAt pairs a cell of the source with what it became, less the padding that the source has.
func interpolationAt(written, ran showtable.Line, column int) Interpolation {
	code, value := written.Cells[column], ran.Cells[column]
	text, before := strings.CutPrefix(ran.Text[value.SlotStart:value.SlotEnd], written.Text[code.SlotStart:code.Start])
	text, after := strings.CutSuffix(text, written.Text[code.End:code.SlotEnd])
	if !before || !after {
		text = value.Text
	}
	return Interpolation{code.Text, text}
}

// noteInterpolations records what a table's interpolated cells held, given the table as the test had it.
func (c *Capture) noteInterpolations(t *source.Table, ran *showtable.Table) {
	if ran == nil || !t.HasHoles() {
		return
	}
	found, fits := interpolationsOf(t, ran)
	c.Interpolations = found
	filled, err := c.filled(t.Table)
	if !fits || !holesAreInCells(t) || err != nil || filled.Fingerprint() != ran.Fingerprint() {
		c.Interpolations = nil
		c.Refusal = beyondCells
	}
	if c.Interpolations != nil {
		c.Version = version
	}
}

// fill puts the text of each interpolation in place of its code.
func (c *Capture) fill(lines []string) ([]string, error) {
	if c.Interpolations == nil {
		return lines, nil
	}
	texts := map[string][]string{}
	for _, each := range c.Interpolations {
		texts[each.Code] = append(texts[each.Code], each.Text)
	}
	used := map[string]int{}
	filled := make([]string, len(lines))
	for i, line := range lines {
		filled[i] = mapSlots(line, func(slot string) string {
			code := showtable.Trim(slot)
			own := texts[code]
			if own == nil {
				return slot
			}
			used[code]++
			return strings.Replace(slot, code, own[min(used[code], len(own))-1], 1)
		})
	}
	// Placeholders such as %s look alike, and only their order says which is which.
	for code, count := range used {
		if count != len(texts[code]) && len(slices.Compact(texts[code])) > 1 {
			return nil, errOtherInterpolations
		}
	}
	return filled, nil
}

// mapSlots replaces each stretch between the bars of a line.
func mapSlots(line string, replace func(string) string) string {
	var out strings.Builder
	start := 0
	for at, r := range line {
		if strings.ContainsRune(showtable.Bars(), r) {
			out.WriteString(replace(line[start:at]) + string(r))
			start = at + len(string(r))
		}
	}
	return out.String() + replace(line[start:])
}

// filled returns a table as the test would read it, line for line.
func (c *Capture) filled(t *showtable.Table) (*showtable.Table, error) {
	lines, err := c.fill(textOf(t))
	if err != nil {
		return nil, err
	}
	filled := c.parse(lines)
	if filled == nil || len(filled.Lines) != len(t.Lines) {
		return nil, errOtherInterpolations
	}
	return filled, nil
}

// parse reads lines as the capture's test does. It returns nil unless they are one table.
func (c *Capture) parse(lines []string) *showtable.Table {
	if c.Text != nil {
		return onlyTable(lines, false)
	}
	t, err := showtable.Parse(strings.Join(lines, "\n"))
	if err != nil {
		return nil
	}
	return t
}

// keepsHoles returns an error if new lines have lost one of a table's interpolations.
func keepsHoles(t *source.Table, lines []showtable.Rendered) error {
	kept := map[int]bool{}
	for _, line := range lines {
		kept[line.From] = true
	}
	for i, line := range t.Lines {
		for _, hole := range t.Holes(i) {
			// An escape that compilers disagree on reads as a hole too.
			if code := line.Text[hole.Start:hole.End]; !kept[i] && code[0] != '\\' {
				return errDiffers(code)
			}
		}
	}
	return nil
}

func errDiffers(code string) error {
	return fmt.Errorf("the result differs where the table has the interpolation %s; edit it by hand", code)
}
