package capture

// Past this many pairs of lines, only a common start and end are aligned.
const maxAlignment = 4 << 20

// alignLines returns the indexes of a longest run of lines that match in order.
func alignLines[Line any](a, b []Line, match func(a, b Line) bool) (pairs [][2]int) {
	start, end := 0, 0
	for ; start < min(len(a), len(b)) && match(a[start], b[start]); start++ {
		pairs = append(pairs, [2]int{start, start})
	}
	for start+end < min(len(a), len(b)) && match(a[len(a)-1-end], b[len(b)-1-end]) {
		end++
	}
	if n, m := len(a)-start-end, len(b)-start-end; n*m <= maxAlignment {
		for _, pair := range longestRun(a[start:start+n], b[start:start+m], match) {
			pairs = append(pairs, [2]int{start + pair[0], start + pair[1]})
		}
	}
	for ; end > 0; end-- {
		pairs = append(pairs, [2]int{len(a) - end, len(b) - end})
	}
	return pairs
}

func longestRun[Line any](a, b []Line, match func(a, b Line) bool) (pairs [][2]int) {
	n, m := len(a), len(b)
	longest := make([]int32, (n+1)*(m+1))
	at := func(i, j int) *int32 { return &longest[i*(m+1)+j] }
	for i := n - 1; i >= 0; i-- {
		for j := m - 1; j >= 0; j-- {
			*at(i, j) = max(*at(i+1, j), *at(i, j+1))
			if match(a[i], b[j]) {
				*at(i, j) = *at(i+1, j+1) + 1
			}
		}
	}
	for i, j := 0, 0; i < n && j < m; {
		switch {
		case match(a[i], b[j]):
			pairs = append(pairs, [2]int{i, j})
			i, j = i+1, j+1
		case *at(i+1, j) >= *at(i, j+1):
			i++
		default:
			j++
		}
	}
	return pairs
}
