package showtable

import (
	"slices"
	"strings"
)

// A pandasBlock is a header and the rows under it. pandas aligns the index left and
// every column right, and counts code points, so each offset here is one of those.
type pandasBlock struct {
	header []rune
	rows   [][]rune
	// indexName is empty for an index that is left out. indexEnd is 0 without an index, and -1 if it is not certain.
	indexName string
	indexEnd  int
}

// newPandasBlock returns nil if the text is not laid out as pandas does it.
func newPandasBlock(text string) *pandasBlock {
	lines := strings.Split(text, "\n")
	if len(lines) < 2 || !strings.Contains(text, "  ") || isDelimited(lines) {
		return nil
	}
	b := &pandasBlock{header: []rune(strings.TrimRight(strings.TrimSuffix(lines[0], ` \`), " "))}
	longest := 0
	for _, line := range lines[1:] {
		b.rows = append(b.rows, []rune(line))
		longest = max(longest, len(b.rows[len(b.rows)-1]))
	}
	if len(b.header) == 0 || longest*len(lines) > maxLayoutBytes {
		return nil
	}
	// A selection in a terminal often starts at the header's first letter.
	if b.header[0] != ' ' && len(b.header) < longest && b.isNumbered() {
		b.header = append([]rune(strings.Repeat(" ", longest-len(b.header))), b.header...)
	}
	if len(b.header) != longest {
		return nil
	}
	b.findIndex()
	return b
}

// isDelimited reports whether each line has as many of some delimiter as the first, as in CSV that is padded.
func isDelimited(lines []string) bool {
	return slices.ContainsFunc([]string{",", ";", "|"}, func(delimiter string) bool {
		count := strings.Count(lines[0], delimiter)
		return count > 0 && !slices.ContainsFunc(lines, func(line string) bool { return strings.Count(line, delimiter) != count })
	})
}

func between(line []rune, start, end int) string {
	return Trim(string(line[min(start, len(line)):min(end, len(line))]))
}

func isBlankAt(line []rune, at int) bool { return at >= len(line) || line[at] == ' ' }

func (b *pandasBlock) everyRow(holds func(row []rune) bool) bool {
	return !slices.ContainsFunc(b.rows, func(row []rune) bool { return !holds(row) })
}

func (b *pandasBlock) allBlankAt(at int) bool {
	return b.everyRow(func(row []rune) bool { return isBlankAt(row, at) })
}

// isNumbered reports whether each row starts with an integer, or with the dots that stand for rows left out.
func (b *pandasBlock) isNumbered() bool {
	return b.everyRow(func(row []rune) bool {
		label, _, _ := strings.Cut(string(row), " ")
		return integerPattern().MatchString(label) || label == ".." || label == "..."
	})
}

// findIndex looks for labels at the left edge, with no name above them.
func (b *pandasBlock) findIndex() {
	firstName := slices.IndexFunc(b.header, func(r rune) bool { return r != ' ' })
	// The name of an index has a line of its own.
	if len(b.rows) > 1 && len(b.rows[0]) > 0 && len(b.rows[0]) < firstName {
		b.indexName, b.rows = string(b.rows[0]), b.rows[1:]
	}
	named := b.indexName != ""
	labelled := b.everyRow(func(row []rune) bool { return !isBlankAt(row, 0) })
	var gaps, wideGaps []int
	for at := max(runeWidth.of(b.indexName), 1); at < firstName; at++ {
		followsText := at == runeWidth.of(b.indexName) || !b.allBlankAt(at-1)
		if !followsText || !b.allBlankAt(at) {
			continue
		}
		gaps = append(gaps, at)
		if b.startsColumn(at) {
			wideGaps = append(wideGaps, at)
		}
	}
	switch {
	case len(wideGaps) == 0 && !named:
		// as to_string(index=False) prints it
	case !labelled || len(wideGaps) == 0:
		b.indexEnd = -1 // Several levels leave out the labels that repeat.
	case !named && b.isNumbered() && gaps[0] == wideGaps[0]:
		b.indexEnd = gaps[0]
	case len(wideGaps) > 1:
		b.indexEnd = -1
	case named:
		b.indexEnd = wideGaps[0]
	default:
		b.indexName, b.indexEnd = "index", wideGaps[0]
	}
	// The names of several levels, like the levels of a header, stand on one line.
	if named && strings.Contains(b.indexName, " ") && b.allBlankAt(strings.LastIndexByte(b.indexName, ' ')) {
		b.indexEnd = -1
	}
}

// startsColumn reports whether, after a blank offset, every row keeps the distance that pandas sets between columns.
func (b *pandasBlock) startsColumn(at int) bool {
	return b.everyRow(func(row []rune) bool {
		return isBlankAt(row, at+1) || pandasFlush().MatchString(between(row, at+1, at+16))
	})
}

// columnEnds returns where each column ends, or nil if that is not certain.
func (b *pandasBlock) columnEnds() (ends []int) {
	if b.indexEnd < 0 {
		return nil
	}
	start := b.indexEnd
	for end := start + 1; end <= len(b.header); end++ {
		if isBlankAt(b.header, end-1) || !isBlankAt(b.header, end) {
			continue
		}
		ended, certain := b.endsColumn(start, end)
		if !certain || ended && b.hidesColumn(start, end) {
			return nil
		}
		if ended {
			ends, start = append(ends, end), end
		}
	}
	return ends
}

// endsColumn reports whether a word of the header ends a column, or is part of a name such as "unit price".
func (b *pandasBlock) endsColumn(start, end int) (ended, certain bool) {
	isBlank := func(row []rune) bool { return between(row, start, end) == "" }
	flush := b.allBlankAt(end) && b.everyRow(func(row []rune) bool { return !isBlankAt(row, end-1) || isBlank(row) })
	switch {
	case isBlankAt(b.header, end+1): // two spaces, or the end of the line
		return true, flush
	case !flush, b.everyRow(isBlank):
		return false, true
	case b.indexEnd > 0:
		return b.startsColumn(end), true
	}
	// Without an index, one space parts the columns, as it does the words in them.
	spaced := slices.ContainsFunc(b.rows, func(row []rune) bool { return isBlankAt(row, end+1) })
	numbers := b.everyRow(func(row []rune) bool { return isNumber(between(row, start, end)) })
	return true, spaced || numbers || b.startsColumn(end)
}

// hidesColumn reports whether a gap runs down the cells of a column, which may then be two.
func (b *pandasBlock) hidesColumn(start, end int) bool {
	afterText := false
	for at := start; at < end-1; at++ {
		blank := b.allBlankAt(at)
		if afterText && blank && b.allBlankAt(at+1) {
			return true
		}
		afterText = afterText || !blank
	}
	return false
}
