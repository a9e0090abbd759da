package compare

import (
	"cmp"
	"math"
	"slices"
	"sort"
)

// Closeness is not transitive, so taking the first close row can strand another:
// within 0.1, expected {1.0, 1.1} matches actual {1.1, 1.2} in only one way.
// This file finds a maximum matching among rows that agree in all that is exact.

// A point is a row with its inexact numbers.
type point struct {
	side, index int
	numbers     []float64
}

func (m *matcher) matchClose(expected, actual []hashedRow) {
	if len(expected) == 1 && len(actual) == 1 {
		if m.equalRows(expected[0].index, actual[0].index) {
			m.join(expected[0].index, actual[0].index)
		}
		return
	}
	points := make([]point, 0, len(expected)+len(actual))
	for side, rows := range [2][]hashedRow{expected, actual} {
		for _, row := range rows {
			m.hash(side, row.index, m.rules, true)
			points = append(points, point{side, row.index, slices.Clone(m.key.numbers)})
		}
	}
	if len(points[0].numbers) == 0 {
		for i := range min(len(expected), len(actual)) {
			m.join(expected[i].index, actual[i].index)
		}
		return
	}
	m.matchClusters(points, 0)
}

// reach bounds the numbers that the point could match in one dimension.
func (m *matcher) reach(p point, dimension int) (low, high float64) {
	x := p.numbers[dimension]
	if p.side == actualSide {
		return x, x
	}
	// The slack covers the rounding of decimals to floats; equalRows has the last word.
	radius := (m.options.Atol+m.options.Rtol*math.Abs(x))*(1+1e-9) + math.Abs(x)*1e-15
	return x - radius, x + radius
}

// matchClusters splits the points, a dimension at a time, at gaps that no match can cross.
func (m *matcher) matchClusters(points []point, dimension int) {
	if dimension == len(points[0].numbers) || len(points) <= 2 {
		m.matchCluster(points)
		return
	}
	slices.SortFunc(points, func(p, q point) int {
		lowP, _ := m.reach(p, dimension)
		lowQ, _ := m.reach(q, dimension)
		return cmp.Compare(lowP, lowQ)
	})
	start, furthest := 0, math.Inf(-1)
	for i, p := range points {
		low, high := m.reach(p, dimension)
		if i > 0 && low > furthest {
			m.matchClusters(points[start:i], dimension+1)
			start = i
		}
		furthest = max(furthest, high)
	}
	m.matchClusters(points[start:], dimension+1)
}

func (m *matcher) matchCluster(points []point) {
	dimension := m.widest(points)
	slices.SortFunc(points, func(p, q point) int {
		return cmp.Or(p.side-q.side, cmp.Compare(p.numbers[dimension], q.numbers[dimension]),
			slices.Compare(p.numbers, q.numbers), p.index-q.index)
	})
	split := sort.Search(len(points), func(i int) bool { return points[i].side == actualSide })
	expected, actual := points[:split], points[split:]
	s := search{matcher: m, expected: expected, actual: actual, dimension: dimension,
		partner: make([]int, len(actual)), free: newSkipList(len(actual))}
	// Each round follows every row at most once, and the last one finds nothing.
	for found := true; found; {
		found, s.unvisited = false, newSkipList(len(actual))
		for e, p := range expected {
			if m.actualOf[p.index] < 0 && s.augment(e) {
				found = true
			}
		}
	}
}

// widest returns the dimension that spans the most tolerances, and so leaves the fewest candidates.
func (m *matcher) widest(points []point) int {
	best, bestSpan := 0, 0.0
	for dimension := range points[0].numbers {
		low, high, tolerance := math.Inf(1), math.Inf(-1), 0.0
		for _, p := range points {
			x := p.numbers[dimension]
			low, high, tolerance = min(low, x), max(high, x), tolerance+m.options.Atol+m.options.Rtol*math.Abs(x)
		}
		if span := (high - low) / tolerance; span > bestSpan {
			best, bestSpan = dimension, span
		}
	}
	return best
}

// A search looks for augmenting paths between points sorted in one dimension.
type search struct {
	*matcher
	expected, actual []point
	dimension        int
	partner          []int // of each matched actual point
	free, unvisited  skipList
}

// augment finds expected point e a partner, moving others to new partners if it must.
func (s *search) augment(e int) bool {
	low, high := s.reach(s.expected[e], s.dimension)
	first := sort.Search(len(s.actual), func(a int) bool { return s.actual[a].numbers[s.dimension] >= low })
	for _, candidates := range []skipList{s.free, s.unvisited} {
		for a := candidates.next(first); a < len(s.actual) && s.actual[a].numbers[s.dimension] <= high; a = candidates.next(a + 1) {
			if !s.equalRows(s.expected[e].index, s.actual[a].index) {
				continue
			}
			s.unvisited.remove(a)
			if s.free.next(a) == a || s.augment(s.partner[a]) {
				s.free.remove(a)
				s.partner[a] = e
				s.join(s.expected[e].index, s.actual[a].index)
				return true
			}
		}
	}
	return false
}

// A skipList is a set of indexes that only shrinks, and steps over removed ones at once.
type skipList []int

func newSkipList(n int) skipList {
	list := make(skipList, n+1)
	for i := range list {
		list[i] = i
	}
	return list
}

func (l skipList) remove(i int) { l[i] = max(l[i], i+1) }

// next returns the first member from i on, or the set's first size if there is none.
func (l skipList) next(i int) int {
	for l[i] != i {
		l[i] = l[l[i]]
		i = l[i]
	}
	return i
}
