package compare

import (
	"cmp"
	"slices"

	"github.com/zeebo/xxh3"
)

// maxQuadratic bounds the row pairs that an all-against-all step may try.
const maxQuadratic = 250_000

// A matcher pairs the rows of a Diff whose columns are paired.
type matcher struct {
	pairing
	rows    [2][][]any // expected, actual
	rules   []rule     // one for each compared column
	options *Options
	key     key
}

const expectedSide, actualSide = 0, 1

func newMatcher(d *Diff) *matcher {
	m := &matcher{
		pairing: newPairing(len(d.Expected.Rows), len(d.Actual.Rows)),
		rows:    [2][][]any{d.Expected.Rows, d.Actual.Rows},
		options: &d.options,
	}
	for i, column := range d.Columns {
		if !column.Ignored && !column.Missing() && !column.Extra() {
			m.rules = append(m.rules, newRule(d, i))
		}
	}
	return m
}

func (m *matcher) cell(r *rule, side, row int) any {
	v := m.rows[side][row][r.index[side]]
	if r.NaNIsNull && isNaN(v) {
		return nil
	}
	return v
}

func (m *matcher) equalCells(r *rule, e, a int) bool {
	return r.equal(m.cell(r, expectedSide, e), m.cell(r, actualSide, a))
}

func (m *matcher) equalRows(e, a int) bool {
	for i := range m.rules {
		if !m.equalCells(&m.rules[i], e, a) {
			return false
		}
	}
	return true
}

func (m *matcher) differingCells(e, a int) []Cell {
	var cells []Cell
	for _, r := range m.rules {
		if parts := r.parts("", m.cell(&r, expectedSide, e), m.cell(&r, actualSide, a)); parts != nil {
			cells = append(cells, Cell{r.column, parts})
		}
	}
	return cells
}

// hash identifies the given cells of a row. With a tolerance it leaves out the
// inexact numbers, which are then in m.key.numbers.
func (m *matcher) hash(side, row int, rules []rule, tolerant bool) xxh3.Uint128 {
	m.key = key{m.key.bytes[:0], m.key.numbers[:0], tolerant}
	for i := range rules {
		rules[i].write(&m.key, m.cell(&rules[i], side, row))
	}
	return xxh3.Hash128(m.key.bytes)
}

// matchInOrder pairs equal rows that keep their order, so that duplicates are not reported as moved.
func (m *matcher) matchInOrder() {
	start, endE, endA := 0, len(m.actualOf), len(m.expectedOf)
	for ; start < min(endE, endA) && m.equalRows(start, start); start++ {
		m.join(start, start)
	}
	for ; start < min(endE, endA) && m.equalRows(endE-1, endA-1); endE, endA = endE-1, endA-1 {
		m.join(endE-1, endA-1)
	}
	rows, width := endE-start, endA-start+1
	if rows*width > maxQuadratic {
		return
	}
	// longest[i*width+j] is the longest common subsequence from rows start+i and start+j on.
	longest := make([]int32, (rows+1)*width)
	for i := rows - 1; i >= 0; i-- {
		for j := width - 2; j >= 0; j-- {
			at := i*width + j
			longest[at] = max(longest[at+width], longest[at+1])
			if m.equalRows(start+i, start+j) {
				longest[at] = max(longest[at], longest[at+width+1]+1)
			}
		}
	}
	for i, j := 0, 0; i < rows && j < width-1; {
		switch at := i*width + j; {
		case longest[at] == longest[at+width+1]+1 && m.equalRows(start+i, start+j):
			m.join(start+i, start+j)
			i, j = i+1, j+1
		case longest[at] == longest[at+width]:
			i++
		default:
			j++
		}
	}
}

type hashedRow struct {
	hash  xxh3.Uint128
	index int
}

// sortedHashes sorts rather than fills a map, whose scattered reads slow down with size.
func (m *matcher) sortedHashes(side int, partners []int) []hashedRow {
	rows := make([]hashedRow, 0, len(partners))
	for i, partner := range partners {
		if partner < 0 {
			rows = append(rows, hashedRow{m.hash(side, i, m.rules, m.options.tolerant()), i})
		}
	}
	// Hashes are uniform, so two counting passes leave almost nothing to sort.
	spare := make([]hashedRow, len(rows))
	const digit = 10
	for _, shift := range []int{64 - 2*digit, 64 - digit} {
		var starts [1<<digit + 1]int
		for _, row := range rows {
			starts[row.hash.Hi>>shift%(1<<digit)+1]++
		}
		for i := range 1 << digit {
			starts[i+1] += starts[i]
		}
		for _, row := range rows {
			start := &starts[row.hash.Hi>>shift%(1<<digit)]
			spare[*start] = row
			*start++
		}
		rows, spare = spare, rows
	}
	for start, end := 0, 0; start < len(rows); start = end {
		for end < len(rows) && rows[end].hash.Hi>>(64-2*digit) == rows[start].hash.Hi>>(64-2*digit) {
			end++
		}
		slices.SortStableFunc(rows[start:end], byHash)
	}
	return rows
}

func byHash(a, b hashedRow) int {
	return cmp.Or(cmp.Compare(a.hash.Hi, b.hash.Hi), cmp.Compare(a.hash.Lo, b.hash.Lo))
}

// matchEqual pairs as many of the remaining rows as can be equal.
func (m *matcher) matchEqual() {
	expected, actual := m.sortedHashes(expectedSide, m.actualOf), m.sortedHashes(actualSide, m.expectedOf)
	for len(expected) > 0 && len(actual) > 0 {
		switch order := byHash(expected[0], actual[0]); {
		case order < 0:
			expected = expected[1:]
		case order > 0:
			actual = actual[1:]
		case m.options.tolerant():
			e, a := runLength(expected), runLength(actual)
			m.matchClose(expected[:e], actual[:a])
			expected, actual = expected[e:], actual[a:]
		default:
			m.join(expected[0].index, actual[0].index)
			expected, actual = expected[1:], actual[1:]
		}
	}
}

func runLength(rows []hashedRow) int {
	n := 1
	for n < len(rows) && rows[n].hash == rows[0].hash {
		n++
	}
	return n
}
