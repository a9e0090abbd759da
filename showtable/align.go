package showtable

import "slices"

// An alignment is a way to share a cell's spare room between its sides.
// The order is that of preference where the evidence is even.
type alignment int

const (
	alignLeft alignment = iota
	alignRight
	alignCentreEven  // as PrettyTable: an odd space goes to the left of a text of even width
	alignCentre      // an odd space goes to the right
	alignCentreRight // an odd space goes to the left
	alignments
	// counted is the place in a tally for the number of cells looked at.
	counted = alignments
)

func (a alignment) centres() bool { return a > alignRight }

// before returns how much of the spare room goes before a text.
func (a alignment) before(spare, textWidth int) int {
	switch {
	case a == alignLeft:
		return 0
	case a == alignRight:
		return spare
	case a == alignCentreRight, a == alignCentreEven && textWidth%2 == 0:
		return (spare + 1) / 2
	}
	return spare / 2
}

// A tally counts the cells that are padded as each alignment would pad them.
type tally [alignments + 1]int

func (t *tally) add(other tally) {
	for i := range t {
		t[i] += other[i]
	}
}

func part(role Role) int {
	if role == Row || role == Elision {
		return inBody
	}
	return inHeader
}

func (s *survey) countVotes() {
	s.votes = make([][2][trustLevels]tally, s.table.columns)
	s.eachCell(func(l *Line, column int, level trust) {
		cell := &l.Cells[column]
		left, right := l.padding(cell)
		left, right = max(left-s.dialect.padLeft, 0), max(right-s.dialect.padRight, 0)
		if cell.Text == "" || left+right == 0 {
			return
		}
		vote := tally{counted: 1}
		text := s.text(l, column)
		for a := range alignments {
			if a.before(left+right, text) == left {
				vote[a] = 1
			}
		}
		votes, total := &s.votes[column][part(l.Role)], &s.total[part(l.Role)]
		votes[level].add(vote)
		total[level].add(vote)
		if level == linedUp {
			votes[fitting].add(vote)
			total[fitting].add(vote)
		}
	})
}

// allow reports whether nearly all cells that fit are padded as the alignment would pad them.
func (s *survey) allow(a alignment) bool {
	all := s.total[inHeader][fitting]
	all.add(s.total[inBody][fitting])
	return all[a]*10 >= all[counted]*9
}

// best returns the alignment with the most votes in the first tally, then among equals in the next, and so on.
func best(tallies ...tally) alignment {
	winner := alignLeft
	for a := alignRight; a < alignments; a++ {
		i := slices.IndexFunc(tallies, func(t tally) bool { return t[a] != t[winner] })
		if i >= 0 && tallies[i][a] > tallies[i][winner] {
			winner = a
		}
	}
	return winner
}

// alignByEvidence aligns a column as its own cells are, or else as the columns most like it.
func alignByEvidence(s *survey, column int) (header, body alignment) {
	own := &s.votes[column]
	alike, apart := s.likeness()
	kind := alike[0]
	if s.numeric[column] {
		kind = alike[1]
	}
	headers, bodies := s.total[inHeader][fitting], s.total[inBody][fitting]
	if apart {
		header = best(own[inHeader][fitting], headers, own[inHeader][unfitting])
		body = best(own[inBody][fitting], kind, own[inBody][unfitting], bodies)
		// Engines set only numbers apart from their header. Anything else is values with spaces around them.
		if !header.centres() && (body.centres() || !s.numeric[column]) {
			body = header
		}
		return header, body
	}
	// MySQL keeps the header of a number column on the left. Only such a header can show otherwise.
	if s.numeric[column] && own[inHeader][fitting][counted] == 0 && best(own[inBody][fitting]) == alignRight &&
		headers[counted] > 0 && headers[alignLeft] == headers[counted] && !s.table.hasPsqlRule() {
		return best(own[inHeader][unfitting]), alignRight
	}
	whole, loose := own[inHeader][fitting], own[inHeader][unfitting]
	whole.add(own[inBody][fitting])
	loose.add(own[inBody][unfitting])
	headers.add(bodies)
	body = best(own[inBody][fitting], whole, kind, headers, loose)
	return best(own[inHeader][fitting], whole, kind, headers, loose), body
}

// likeness sums the votes of the text columns and of the number columns, and
// reports whether some header is aligned otherwise than the cells under it.
func (s *survey) likeness() (alike [2]tally, apart bool) {
	if s.kinds != nil {
		return *s.kinds, s.apart
	}
	var headers [2]tally
	for column := range s.votes {
		header, body := s.votes[column][inHeader][fitting], s.votes[column][inBody][fitting]
		kind := 0
		if s.numeric[column] {
			kind = 1
		}
		alike[kind].add(body)
		headers[kind].add(header)
		shared := false
		for a := range alignments {
			shared = shared || header[a] == header[best(header)] && body[a] == body[best(body)]
		}
		apart = apart || !shared
	}
	if !apart {
		alike[0].add(headers[0])
		alike[1].add(headers[1])
	}
	s.kinds, s.apart = &alike, apart
	return alike, apart
}
