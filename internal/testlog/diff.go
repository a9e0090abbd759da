package testlog

import (
	"slices"
	"strconv"
	"strings"

	"showtable/internal/lazyregexp"
)

// A hunk is a run of lines, before and after a change.
type hunk struct {
	start int // the index of its first line on the first side
	sides [2][]string
}

// add files a diff's line under the sides that have it.
func (h *hunk) add(mark byte, text string) {
	if mark == ' ' || mark == '-' {
		h.sides[0] = append(h.sides[0], text)
	}
	if mark == ' ' || mark == '+' {
		h.sides[1] = append(h.sides[1], text)
	}
}

// cutMark splits a diff's line into its mark, which takes width columns, and its text.
func cutMark(line string, width int) (mark byte, text string) {
	if line == "" {
		return ' ', ""
	}
	return line[0], line[min(width, len(line)):]
}

// readNdiff restores both sides from the output of Python's difflib.ndiff.
func readNdiff(lines []string) (minus, plus string, ok bool) {
	var h hunk
	for _, line := range lines {
		if !isNdiffLine(line) {
			return "", "", false
		}
		h.add(cutMark(line, 2))
	}
	return strings.Join(h.sides[0], "\n"), strings.Join(h.sides[1], "\n"), len(lines) > 0
}

func isNdiffLine(line string) bool {
	return line == "" || strings.Contains(" -+?", line[:1]) && (len(line) == 1 || line[1] == ' ')
}

var unifiedRange = lazyregexp.New(`^@@ -(\d{1,9})(?:,(\d{1,9}))? \+\d+(?:,(\d{1,9}))? @@$`)

// readUnified reads a unified diff. The counts in its headers show whether a line is missing.
func readUnified(lines []string) (hunks []hunk, ok bool) {
	for len(lines) > 0 {
		m := unifiedRange().FindStringSubmatch(lines[0])
		if m == nil {
			return nil, false
		}
		h := hunk{start: number(m[1], 0) - 1}
		for lines = lines[1:]; len(lines) > 0 && !strings.HasPrefix(lines[0], "@@"); lines = lines[1:] {
			h.add(cutMark(lines[0], 1))
		}
		if len(h.sides[0]) != number(m[2], 1) || len(h.sides[1]) != number(m[3], 1) {
			return nil, false
		}
		hunks = append(hunks, h)
	}
	return hunks, len(hunks) > 0
}

var contextRange = lazyregexp.New(`^(?:\*\*\*|---) (\d{1,9})(?:,(\d{1,9}))? (?:\*\*\*\*|----)$`)

// readContext reads a context diff, which leaves out a side that has only context.
func readContext(lines []string) (hunks []hunk, ok bool) {
	for len(lines) > 0 {
		if lines[0] != "***************" {
			return nil, false
		}
		lines = lines[1:]
		var h hunk
		var context []string
		var counts [2]int
		for side := range h.sides {
			if len(lines) == 0 || !contextRange().MatchString(lines[0]) {
				return nil, false
			}
			m := contextRange().FindStringSubmatch(lines[0])
			first := number(m[1], 0)
			counts[side] = number(m[2], first) - first + 1
			if side == 0 {
				h.start = first - 1
			}
			for lines = lines[1:]; len(lines) > 0 && (isNdiffLine(lines[0]) || lines[0][0] == '!'); lines = lines[1:] {
				mark, text := cutMark(lines[0], 2)
				h.sides[side] = append(h.sides[side], text)
				if mark == ' ' {
					context = append(context, text)
				}
			}
		}
		for side := range h.sides {
			if h.sides[side] == nil {
				h.sides[side] = context
			}
			if len(h.sides[side]) != counts[side] {
				return nil, false
			}
		}
		hunks = append(hunks, h)
	}
	return hunks, len(hunks) > 0
}

// patch applies hunks to the lines that they were made from, and to no others.
func patch(lines []string, hunks []hunk) (patched []string, ok bool) {
	done := 0
	for _, h := range hunks {
		end := h.start + len(h.sides[0])
		if h.start < done || end > len(lines) || !slices.Equal(lines[h.start:end], h.sides[0]) {
			return nil, false
		}
		patched = append(append(patched, lines[done:h.start]...), h.sides[1]...)
		done = end
	}
	return append(patched, lines[done:]...), true
}

func number(digits string, otherwise int) int {
	if n, err := strconv.Atoi(digits); err == nil {
		return n
	}
	return otherwise
}
