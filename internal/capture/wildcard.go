package capture

import (
	"slices"
	"strings"

	"showtable/internal/lazyregexp"
)

const wildcard = "..."

// globMatch is doctest's ELLIPSIS: a wildcard matches any text, of any number of lines.
func globMatch(pattern, text string) bool {
	parts := strings.Split(pattern, wildcard)
	if len(parts) == 1 {
		return pattern == text
	}
	text, starts := strings.CutPrefix(text, parts[0])
	text, ends := strings.CutSuffix(text, parts[len(parts)-1])
	found := starts && ends
	for _, part := range parts[1 : len(parts)-1] {
		if found {
			_, text, found = strings.Cut(text, part)
		}
	}
	return found
}

// matches reports whether a test that expects these lines would pass.
func (t *Text) matches(expected []string) bool {
	switch {
	case t.Sorted:
		return slices.Equal(sortedRows(expected), sortedRows(t.Lines))
	case t.Wildcards && slices.ContainsFunc(expected, hasWildcard):
		return globMatch(strings.Join(expected, "\n"), strings.Join(t.Lines, "\n"))
	}
	return slices.Equal(expected, t.Lines)
}

// sortedRows does what DataFusion's assert_batches_sorted_eq! does to both sides.
func sortedRows(lines []string) []string {
	lines = slices.Clone(lines)
	if len(lines) > 3 {
		slices.Sort(lines[2 : len(lines)-1])
	}
	return lines
}

// Spark cuts a cell to 17 characters and three dots. A log does not say whether
// ELLIPSIS is on, so these are taken as text: the actual line passes either way.
var truncatedCell = lazyregexp.New(`\|[^| ][^|]{16}\.\.\.(\||$)`)

func hasWildcard(line string) bool {
	for truncatedCell().MatchString(line) {
		line = truncatedCell().ReplaceAllString(line, "|")
	}
	return strings.Contains(line, wildcard)
}

func isElision(line string) bool { return strings.TrimSpace(line) == wildcard }

// keepWildcards returns the actual lines, with the expected ones in their place
// wherever those have wildcards and still match.
func (t *Text) keepWildcards(expected []string) []string {
	var out []string
	pairs := append(alignLines(expected, t.Lines, func(pattern, line string) bool {
		return pattern == line || hasWildcard(pattern) && !isElision(pattern) && globMatch(pattern, line)
	}), [2]int{len(expected), len(t.Lines)})
	e, a := 0, 0
	for _, pair := range pairs {
		patterns, lines := expected[e:pair[0]], t.Lines[a:pair[1]]
		// An elision stands for all of a gap but the changed lines that were written beside it.
		if i := slices.IndexFunc(patterns, isElision); i >= 0 && len(lines) >= len(patterns) {
			lines = slices.Concat(lines[:i], patterns[i:i+1], lines[len(lines)-(len(patterns)-i-1):])
		}
		out = append(out, lines...)
		if pair[0] < len(expected) {
			out = append(out, expected[pair[0]])
		}
		e, a = pair[0]+1, pair[1]+1
	}
	if !t.matches(out) {
		return t.Lines
	}
	return out
}

// Past this many pairs of lines, only a common start and end are aligned.
const maxAlignment = 4 << 20

// alignLines returns the indexes of a longest run of lines that match in order.
func alignLines(a, b []string, match func(a, b string) bool) (pairs [][2]int) {
	start, end := 0, 0
	for ; start < min(len(a), len(b)) && match(a[start], b[start]); start++ {
		pairs = append(pairs, [2]int{start, start})
	}
	for start+end < min(len(a), len(b)) && match(a[len(a)-1-end], b[len(b)-1-end]) {
		end++
	}
	if n, m := len(a)-start-end, len(b)-start-end; n*m <= maxAlignment {
		longest := make([]int32, (n+1)*(m+1))
		at := func(i, j int) *int32 { return &longest[i*(m+1)+j] }
		for i := n - 1; i >= 0; i-- {
			for j := m - 1; j >= 0; j-- {
				if *at(i, j) = max(*at(i+1, j), *at(i, j+1)); match(a[start+i], b[start+j]) {
					*at(i, j) = *at(i+1, j+1) + 1
				}
			}
		}
		for i, j := 0, 0; i < n && j < m; {
			switch {
			case match(a[start+i], b[start+j]):
				pairs, i, j = append(pairs, [2]int{start + i, start + j}), i+1, j+1
			case *at(i+1, j) >= *at(i, j+1):
				i++
			default:
				j++
			}
		}
	}
	for ; end > 0; end-- {
		pairs = append(pairs, [2]int{len(a) - end, len(b) - end})
	}
	return pairs
}
