package compare

import (
	"iter"
	"slices"
	"sort"
)

// A pairing is a one-to-one matching of expected and actual indexes; -1 is unmatched.
type pairing struct {
	actualOf, expectedOf []int
	// unordered, if set, names expected indexes whose place does not matter.
	unordered func(e int) bool
}

func newPairing(expected, actual int) pairing {
	return pairing{actualOf: slices.Repeat([]int{-1}, expected), expectedOf: slices.Repeat([]int{-1}, actual)}
}

func (p *pairing) join(e, a int) { p.actualOf[e], p.expectedOf[a] = a, e }

func unmatched(partners []int) []int {
	var indexes []int
	for i, partner := range partners {
		if partner < 0 {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

// merged lists every index of both sides once: in the actual order if that is
// checked, and otherwise in the expected order.
func (p *pairing) merged(checkOrder bool) iter.Seq[Pair] {
	return func(yield func(Pair) bool) {
		if !checkOrder {
			for e, a := range interleave(p.actualOf, p.expectedOf, p.sorted()) {
				if !yield(Pair{Expected: e, Actual: a}) {
					return
				}
			}
			return
		}
		moved := p.moved()
		for a, e := range interleave(p.expectedOf, p.actualOf, true) {
			if !yield(Pair{e, a, e >= 0 && moved[e]}) {
				return
			}
		}
	}
}

func (p *pairing) sorted() bool {
	last := -1
	for _, a := range p.actualOf {
		if a >= 0 && a < last {
			return false
		}
		last = max(last, a)
	}
	return true
}

// interleave yields each index of the leading side with its partner. The other
// side's unmatched indexes follow their own predecessors, or else come last.
func interleave(leading, other []int, besideNeighbours bool) iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		unmatchedFrom := func(i int) bool {
			for ; besideNeighbours && i < len(other) && other[i] < 0; i++ {
				if !yield(-1, i) {
					return false
				}
			}
			return true
		}
		if !unmatchedFrom(0) {
			return
		}
		for i, partner := range leading {
			if !yield(i, partner) || partner >= 0 && !unmatchedFrom(partner+1) {
				return
			}
		}
		for i := 0; !besideNeighbours && i < len(other); i++ {
			if other[i] < 0 && !yield(-1, i) {
				return
			}
		}
	}
}

// moved marks the fewest expected indexes that must move to give the actual
// order: those outside a longest increasing subsequence.
func (p *pairing) moved() []bool {
	moved := make([]bool, len(p.actualOf))
	previous := make([]int, len(p.actualOf))
	tails := []int{-1} // tails[n] ends the best run of length n
	for e, a := range p.actualOf {
		if a < 0 || p.unordered != nil && p.unordered(e) {
			continue
		}
		moved[e] = true
		n := sort.Search(len(tails)-1, func(i int) bool { return p.actualOf[tails[i+1]] > a })
		previous[e] = tails[n]
		if n+1 == len(tails) {
			tails = append(tails, e)
		}
		tails[n+1] = e
	}
	for e := tails[len(tails)-1]; e >= 0; e = previous[e] {
		moved[e] = false
	}
	return moved
}
