package compare

import (
	"cmp"
	"slices"

	"github.com/zeebo/xxh3"
)

// maxCandidates bounds the rows tried for each cell, which keeps matchAlike linear.
const maxCandidates = 8

// matchAlike pairs leftover rows that look like one row with changed cells:
// half their cells agree, or they share a value that no other row has.
func (m *matcher) matchAlike() {
	expected, actual := unmatched(m.actualOf), unmatched(m.expectedOf)
	if len(expected) == 0 || len(actual) == 0 {
		return
	}
	if len(m.rules) == 1 { // There is nothing to go by but order.
		for i := range min(len(expected), len(actual)) {
			m.join(expected[i], actual[i])
		}
		return
	}

	type candidate struct {
		e, a, score int
	}
	var candidates []candidate
	indexes := make([]map[xxh3.Uint128]*posting, len(m.rules))
	for c := range m.rules {
		indexes[c] = m.index(c, actual)
	}
	tried := slices.Repeat([]int{-1}, len(m.expectedOf))
	for rank, e := range expected {
		try := func(a int, identified bool) {
			if tried[a] == e && !identified {
				return
			}
			tried[a] = e
			if score := m.equalCellCount(e, a); identified || 2*score >= len(m.rules) {
				candidates = append(candidates, candidate{e, a, score})
			}
		}
		for c, index := range indexes {
			if p := index[m.hash(expectedSide, e, m.rules[c:c+1], false)]; p != nil {
				for _, a := range window(p.leftovers, p.asked) {
					try(a, p.count == [2]int{1, 1})
				}
				p.asked++
			}
		}
		// Cells that agree only within a tolerance are in no index.
		if m.options.tolerant() {
			for _, a := range window(actual, rank) {
				try(a, false)
			}
		}
	}

	distance := func(c candidate) int { return max(c.e-c.a, c.a-c.e) }
	slices.SortFunc(candidates, func(p, q candidate) int {
		return cmp.Or(q.score-p.score, distance(p)-distance(q), p.e-q.e, p.a-q.a)
	})
	for _, c := range candidates {
		if m.actualOf[c.e] < 0 && m.expectedOf[c.a] < 0 {
			m.join(c.e, c.a)
		}
	}
}

// A posting is what is known of one value in one column.
type posting struct {
	leftovers []int  // unmatched actual rows that hold it
	count     [2]int // rows that hold it, on each side
	asked     int    // expected rows that have looked it up
}

func (m *matcher) index(c int, leftovers []int) map[xxh3.Uint128]*posting {
	index := map[xxh3.Uint128]*posting{}
	for _, a := range leftovers {
		hash := m.hash(actualSide, a, m.rules[c:c+1], false)
		if index[hash] == nil {
			index[hash] = &posting{}
		}
		index[hash].leftovers = append(index[hash].leftovers, a)
	}
	for side, rows := range m.rows {
		for i := range rows {
			if p := index[m.hash(side, i, m.rules[c:c+1], false)]; p != nil {
				p.count[side]++
			}
		}
	}
	return index
}

// window returns the few rows around the given rank.
func window(rows []int, rank int) []int {
	start := max(0, min(rank-maxCandidates/2, len(rows)-maxCandidates))
	return rows[start:min(start+maxCandidates, len(rows))]
}

func (m *matcher) equalCellCount(e, a int) int {
	count := 0
	for i := range m.rules {
		if m.equalCells(&m.rules[i], e, a) {
			count++
		}
	}
	return count
}
