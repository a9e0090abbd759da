package showtable

import (
	"slices"
	"strings"
)

// A trust level says how far a cell's padding can be taken for the engine's own.
type trust int

const (
	linedUp   trust = iota // its whole line fits the frame
	fitting                // it fits its column; includes linedUp
	unfitting              // it does not
	trustLevels
)

// The parts of a column that may be aligned differently.
const (
	inHeader = iota
	inBody
)

// A survey is what a table's own lines say about the layout that it was meant to have.
type survey struct {
	table   *Table
	dialect *dialect
	ruler
	frame  []int   // the width between each column's bars, as most lines have it
	fits   []trust // for each line: linedUp, or fitting if only some cells do
	spaced bool    // cells have a space on each side

	content    []int  // the widest text in each column
	headerRoom int    // the dialect's, unless the table shows that it has none
	agrees     []bool // whether all lines give the column the frame's width
	numeric    []bool
	indented   []bool         // see findIndented
	aligns     [][2]alignment // by column and part
	known      map[string]int // see rememberTrusted
	longest    int            // of the body's cells, in Spark's units

	votes [][2][trustLevels]tally // by column and part
	total [2][trustLevels]tally
	kinds *[2]tally // see likeness
	apart bool
}

func (t *Table) survey() *survey {
	s := &survey{table: t, dialect: t.family}
	s.chooseRule()
	if t.family == spark {
		// Which rule is the engine's depends on the dialect, and so on the padding.
		s.spaced = s.isSpaced()
		if s.spaced {
			s.dialect = padded("")
			s.chooseRule()
		}
	}
	s.measure()
	s.countVotes()
	if t.family == spark {
		tried := s.dialect.rule
		s.dialect = s.claimant()
		if s.dialect.rule != tried && t.hasWideText() {
			s.chooseRule()
			s.measure()
		}
	}
	s.aligns = make([][2]alignment, t.columns)
	for column := range s.aligns {
		s.aligns[column][inHeader], s.aligns[column][inBody] = s.dialect.align(s, column)
	}
	s.dialect.alignByTypes(s.aligns, t.texts(t.Find(Types)))
	s.findIndented()
	s.headerRoom = s.dialect.headerRoom
	if s.headerRoom > 0 {
		for column, width := range s.frame {
			if s.content[column]+2 <= width && width < s.headerWidth(column)+2+s.headerRoom {
				s.headerRoom = 0
			}
		}
	}
	return s
}

// measured reports whether the line has a width for each column.
func (t *Table) measured(l *Line) bool {
	return l.laidOut() && len(l.Cells) == t.columns
}

// borderWidths returns the widths that most borders give the columns, or nil.
func (t *Table) borderWidths() []int {
	return t.commonWidths(ruler{rule: runeWidth}, func(l *Line) bool { return l.Role == Border })
}

func (t *Table) commonWidths(r ruler, counts func(*Line) bool) []int {
	var common []int
	votes := make([]map[int]int, t.columns)
	for i := range t.Lines {
		l := &t.Lines[i]
		if !counts(l) || !t.measured(l) {
			continue
		}
		if common == nil {
			common = make([]int, t.columns)
			for column := range votes {
				votes[column] = map[int]int{}
			}
		}
		for column := range l.Cells {
			width := r.slot(l, column)
			votes[column][width]++
			if votes[column][width] > votes[column][common[column]] {
				common[column] = width
			}
		}
	}
	return common
}

// chooseRule settles on the width rule under which the most cells fit the frame.
func (s *survey) chooseRule() {
	t := s.table
	borders := t.borderWidths()
	if t.markdown {
		borders = nil // People type the rule at any length.
	}
	most := -1
	for _, rule := range t.rules(s.dialect) {
		r, frame := t.ruler(s.dialect, rule), borders
		if frame == nil {
			frame = t.commonWidths(r, func(*Line) bool { return true })
		}
		if frame == nil {
			frame = make([]int, t.columns)
		}
		count, fits := 0, make([]trust, len(t.Lines))
		for i := range t.Lines {
			l := &t.Lines[i]
			if !t.measured(l) {
				fits[i] = unfitting
				continue
			}
			for column := range l.Cells {
				if r.slot(l, column) != frame[column] {
					fits[i] = fitting
				} else {
					count++
				}
			}
		}
		// One cell can fit a foreign rule by chance, since it is often the one that was edited.
		if most < 0 {
			count++
		}
		if count > most {
			most, s.ruler, s.frame, s.fits = count, r, frame, fits
		}
	}
}

// eachCell visits the cells of text whose padding can be measured.
func (s *survey) eachCell(visit func(l *Line, column int, level trust)) {
	for i := range s.table.Lines {
		l := &s.table.Lines[i]
		if l.Role == Border || !s.table.measured(l) {
			continue
		}
		for column := range l.Cells {
			level := s.fits[i]
			if level != linedUp && s.slot(l, column) != s.frame[column] {
				level = unfitting
			}
			visit(l, column, level)
		}
	}
}

// isSpaced reports whether most cells keep clear of both bars, which none of Spark's do.
func (s *survey) isSpaced() bool {
	var lead [trustLevels]int
	s.eachCell(func(l *Line, column int, level trust) {
		if cell := &l.Cells[column]; cell.Text == "" {
			return
		} else if left, right := l.padding(cell); left > 0 && right > 0 {
			lead[level]++
		} else {
			lead[level]--
		}
	})
	// Without borders, a cell that fits says no more than one that does not.
	if s.table.Find(Border) < 0 || s.table.markdown {
		return sum(lead[:]) > 0
	}
	for level := range trustLevels {
		if level == unfitting && (s.table.hasPsqlRule() || s.holdsArrowNulls()) {
			return true
		}
		if total := sum(lead[:level+1]); total != 0 {
			return total > 0
		}
	}
	return false
}

// holdsArrowNulls reports whether all rows are blank, as arrow-rs prints nulls, in a frame with room for its spaces.
func (s *survey) holdsArrowNulls() bool {
	rows, blank := 0, true
	s.eachCell(func(l *Line, column int, _ trust) {
		if text := l.Cells[column].Text; l.Role == Row {
			rows, blank = rows+1, blank && text == ""
		} else {
			blank = blank && s.text(l, column)+2 == s.frame[column]
		}
	})
	return blank && rows > 0
}

func (s *survey) measure() {
	t := s.table
	s.content = make([]int, t.columns)
	s.agrees = slices.Repeat([]bool{true}, t.columns)
	numbers := make([]int, t.columns)
	for i := range t.Lines {
		l := &t.Lines[i]
		if !t.measured(l) {
			continue
		}
		for column := range l.Cells {
			cell := &l.Cells[column]
			s.agrees[column] = s.agrees[column] && s.slot(l, column) == s.frame[column]
			if l.Role != Border {
				s.content[column] = max(s.content[column], s.text(l, column))
			}
			if l.Role != Row {
				continue
			}
			s.longest = max(s.longest, l.textWidth(cell, utf16Width))
			if isNumber(cell.Text) {
				numbers[column]++
			} else if cell.Text != "" && !strings.EqualFold(cell.Text, "null") {
				numbers[column]--
			}
		}
	}
	s.numeric = make([]bool, t.columns)
	for column, lead := range numbers {
		s.numeric[column] = lead > 0
	}
}

func isNumber(text string) bool {
	digits := false
	for _, c := range []byte(strings.TrimPrefix(strings.TrimPrefix(text, "+"), "-")) {
		if c >= '0' && c <= '9' {
			digits = true
		} else if c != '.' && c != ',' {
			return false
		}
	}
	return digits
}

// engineWidth returns the distance between the bars that the engine gives a column with this much text.
func (s *survey) engineWidth(content, header int) int {
	d := s.dialect
	if s.headerRoom > 0 {
		content = max(content, header+s.headerRoom)
	}
	if d.padLeft > 0 {
		content = max(content, 1)
	}
	return d.padLeft + max(content, d.minWidth) + d.padRight
}

func (s *survey) headerWidth(column int) int {
	if header := s.table.Find(Header); header >= 0 && column < len(s.table.Lines[header].Cells) {
		return s.text(&s.table.Lines[header], column)
	}
	return 0
}

// isRoomy reports whether an undisturbed column is wider than its cells need.
func (s *survey) isRoomy(column int) bool {
	return s.agrees[column] && s.frame[column] > s.engineWidth(s.content[column], s.headerWidth(column))
}

// roomy reports whether any column is.
func (s *survey) roomy() bool {
	for column := range s.frame {
		if s.isRoomy(column) {
			return true
		}
	}
	return false
}
