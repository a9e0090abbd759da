package server

import (
	"sort"
	"strings"
	"sync"
	"unicode/utf16"
	"unicode/utf8"

	"go.lsp.dev/protocol"
)

// A mapper converts between the two ways of naming a place in a text.
//
// An offset counts bytes of UTF-8 from the start; every other package uses
// these. A position is LSP's: a line and a count of UTF-16 units, both from 0,
// where a line ends at \n, \r\n or \r. Neither is a display width.
type mapper struct {
	text  string
	lines []int // the offset at which each line starts
	// milestones[n] is the number of UTF-16 units in the first n*stride bytes. It saves counting from the start of a very long line.
	milestones func() []int
}

const stride = 1024

func newMapper(text string) mapper {
	return mapperOf(text, appendLineStarts([]int{0}, text, 0, len(text)))
}

func mapperOf(text string, lines []int) mapper {
	return mapper{text, lines, sync.OnceValue(func() []int {
		counts := []int{0}
		for end := stride; end <= len(text); end += stride {
			counts = append(counts, counts[len(counts)-1]+units(text[end-stride:end]))
		}
		return counts
	})}
}

// units counts each character at its first byte, so the text may be cut anywhere.
func units(text string) (count int) {
	for i := range len(text) {
		if text[i] >= 0xF0 {
			count += 2
		} else if utf8.RuneStart(text[i]) {
			count++
		}
	}
	return count
}

// appendLineStarts adds the start of each line whose preceding break ends in text[start:end].
func appendLineStarts(lines []int, text string, start, end int) []int {
	for i := start; i < end; i++ {
		if text[i] == '\n' || text[i] == '\r' && !strings.HasPrefix(text[i+1:], "\n") {
			lines = append(lines, i+1)
		}
	}
	return lines
}

// replace returns the mapper of the text after an edit, looking only at the edited part.
func (m mapper) replace(start, end int, with string) mapper {
	text := m.text[:start] + with + m.text[end:]
	// The byte before the edit is read again: it may be a \r that gains or loses its \n.
	from := max(start-1, 0)
	lines := append(make([]int, 0, len(m.lines)+1), m.lines[:m.line(from)+1]...)
	lines = appendLineStarts(lines, text, from, start+len(with))
	for _, line := range m.lines[m.line(end)+1:] {
		lines = append(lines, line+len(with)-(end-start))
	}
	return mapperOf(text, lines)
}

func (m mapper) line(offset int) int { return sort.SearchInts(m.lines, offset+1) - 1 }

// lineEnd returns the offset of the line's break, or of the end of the text.
func (m mapper) lineEnd(line int) int {
	if line+1 >= len(m.lines) {
		return len(m.text)
	}
	start := m.lines[line]
	return start + len(strings.TrimRight(m.text[start:m.lines[line+1]], "\r\n"))
}

// offset clamps a position past the end of its line or of the text, as LSP asks.
func (m mapper) offset(p protocol.Position) int {
	if int64(p.Line) >= int64(len(m.lines)) {
		return len(m.text)
	}
	start, end := m.lines[p.Line], m.lineEnd(int(p.Line))
	left := int64(p.Character)
	for i, r := range m.text[start:end] {
		left -= int64(utf16.RuneLen(r))
		if left < 0 {
			return start + i
		}
	}
	return end
}

func (m mapper) offsets(r protocol.Range) (start, end int) {
	start, end = m.offset(r.Start), m.offset(r.End)
	return min(start, end), max(start, end)
}

func (m mapper) position(offset int) protocol.Position {
	offset = min(max(offset, 0), len(m.text))
	line := m.line(offset)
	start, end := m.lines[line], min(offset, m.lineEnd(line))
	if end-start <= stride {
		return protocol.Position{Line: uint32(line), Character: uint32(units(m.text[start:end]))}
	}
	before := func(at int) int { return m.milestones()[at/stride] + units(m.text[at-at%stride:at]) }
	return protocol.Position{Line: uint32(line), Character: uint32(before(end) - before(start))}
}

func (m mapper) span(start, end int) protocol.Range {
	return protocol.Range{Start: m.position(start), End: m.position(end)}
}
