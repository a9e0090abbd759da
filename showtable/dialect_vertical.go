package showtable

import (
	"maps"
	"slices"
	"strings"
)

const recordMark = "-RECORD "

func defineVertical() *dialect {
	*vertical = dialect{
		name:     "spark-vertical",
		marked:   func(text string) bool { return strings.Contains(text, "RECORD 0") },
		opener:   func(line string) int { return strings.Index(line, recordMark+"0") },
		read:     readVertical,
		minWidth: 3,
		rule:     sparkWidth,
		remedy:   sparkRemedy,
	}
	return vertical
}

// recordTitle returns the length of the "-RECORD 7" that starts text, or 0.
func recordTitle(text string) int {
	rest, ok := strings.CutPrefix(text, recordMark)
	if after := strings.TrimLeft(rest, "0123456789"); ok && len(after) < len(rest) {
		return len(text) - len(after)
	}
	return 0
}

func readRecord(text string) (Line, bool) {
	title := recordTitle(text)
	rest := strings.TrimLeft(text[title:], "-")
	return Line{Role: Border, Text: text, end: len(text) - len(rest), Opaque: strings.HasPrefix(rest, "...")}, title > 0
}

func readVertical(s *scanner) *Table {
	var names []string
	nextRecord := func(text string) (Line, bool) {
		line, ok := readRecord(text)
		return line, ok && (names == nil || !strings.HasPrefix(text, recordMark+"0"))
	}
	for s.takeBorder(nextRecord) {
		record := len(s.lines)
		for names == nil || len(s.lines)-record < len(names) {
			text, ok := s.peek(0)
			bar := strings.IndexByte(text, '|')
			if !ok || bar < 0 || recordTitle(text) > 0 {
				break
			}
			// Fields keep the space that Spark prints before them, where the source has it.
			indent := s.indent()
			text, bar = indent+text, bar+len(indent)
			line := Line{Role: Row, Text: text, end: len(text)}
			line.Cells = []Cell{newCell(text, 0, bar), newCell(text, bar+1, len(text))}
			value := line.Cells[1].Text
			line.Opaque = s.Doctest && strings.Contains(text, "...") && !isTruncated(value, true)
			s.take(line)
		}
		splitAtSharedBar(s.lines[record:])
		fields := (&Table{Lines: s.lines}).fields(record-1, 0)
		if names == nil {
			names = fields
		}
		if len(fields) == 0 || !slices.Equal(fields, names) {
			return nil
		}
	}
	if names == nil {
		return nil
	}
	s.takeFooters()
	return &Table{Lines: s.lines, family: vertical, columns: len(names), doctest: s.Doctest}
}

// splitAtSharedBar splits a record's fields at the first spaced bar that they all have
// in one place, if there is one. A name may hold a bar too, as "(a | b)" does.
func splitAtSharedBar(fields []Line) {
	if !slices.ContainsFunc(fields, func(l Line) bool { return strings.Contains(l.Cells[1].Text, "|") }) {
		return
	}
	bars := make([]map[int]int, len(fields)) // the offset of each spaced bar, by its place
	for i := range fields {
		bars[i] = spacedBars(fields[i].Text)
	}
	for _, place := range slices.Sorted(maps.Keys(bars[0])) {
		if slices.ContainsFunc(bars, func(offsets map[int]int) bool { return offsets[place] == 0 }) {
			continue
		}
		for i := range fields {
			text, bar := fields[i].Text, bars[i][place]
			fields[i].Cells = []Cell{newCell(text, 0, bar), newCell(text, bar+1, len(text))}
		}
		return
	}
}

func spacedBars(text string) map[int]int {
	offsets, place := map[int]int{}, 0
	for at, r := range text {
		if r == '|' && place > vertical.minWidth && text[at-1] == ' ' && (at+1 == len(text) || text[at+1] == ' ') {
			offsets[place] = at
		}
		place += sparkWidth.of(string(r))
	}
	return offsets
}

// fields returns the names (0) or values (1) of the record whose border is at the given line.
func (t *Table) fields(record, cell int) []string {
	var texts []string
	for i := record + 1; i < len(t.Lines) && t.Lines[i].Role == Row; i++ {
		texts = append(texts, t.Lines[i].Cells[cell].Text)
	}
	return texts
}

// A verticalLayout is where a vertical table's bars stand and its lines end.
type verticalLayout struct {
	rule         widthRule
	name, value  int  // widths without padding
	paddedValues bool // editors often strip the spaces that end a line
}

func (v verticalLayout) edits(t *Table) []Edit {
	var edits []Edit
	for i := range t.Lines {
		l := &t.Lines[i]
		if !l.laidOut() {
			continue
		}
		if l.Role == Border {
			title := recordTitle(l.Text)
			edits = l.refill(edits, i, title, l.end, "-", max(v.name+v.value+5-title, 0))
			continue
		}
		name, value := &l.Cells[0], &l.Cells[1]
		edits = l.refill(edits, i, name.End, name.SlotEnd, " ", max(v.name-v.rule.of(name.Text), 0)+1)
		room := v.value - v.rule.of(value.Text) + 1
		left, right := l.padding(value)
		if value.Text == "" {
			room++
		} else if left == 0 {
			edits = l.refill(edits, i, value.SlotStart, value.Start, " ", 1)
		} else {
			room -= left - 1
		}
		if v.paddedValues || right > 1 {
			edits = l.refill(edits, i, value.End, value.SlotEnd, " ", max(room, 1))
		}
	}
	return edits
}

// layOutVertical returns the edits that align a vertical table, under the rule by which most of it lines up already.
func (t *Table) layOutVertical(compact bool) []Edit {
	var best []Edit
	fewest := -1
	for _, rule := range t.rules(vertical) {
		engine, found, pinned := t.measureVertical(rule)
		edits := found.edits(t)
		misfits := len(edits)
		fits := found.name >= engine.name && found.value >= engine.value
		if misfits == 0 && fits && !compact {
			return nil
		}
		if pinned && !fits {
			continue
		}
		if !pinned {
			edits = engine.edits(t)
		}
		if fewest < 0 || misfits < fewest {
			best, fewest = edits, misfits
		}
	}
	return best
}

// measureVertical returns the layout that Spark gives these cells, the one that the first record has,
// and whether a line that cannot be edited holds the table to the latter.
func (t *Table) measureVertical(rule widthRule) (engine, found verticalLayout, pinned bool) {
	engine = verticalLayout{rule: rule, name: vertical.minWidth, value: vertical.minWidth}
	found = verticalLayout{rule: rule}
	span, padded := 0, 0
	for i := range t.Lines {
		switch l := &t.Lines[i]; {
		case l.Opaque:
			pinned = true
		case l.Role == Border && span == 0:
			span = l.end
		case l.Role == Row:
			name, value := &l.Cells[0], &l.Cells[1]
			_, right := l.padding(name)
			left, trailing := l.padding(value)
			if found.name == 0 {
				found.name = rule.of(name.Text) + right - 1
			}
			engine.name = max(engine.name, rule.of(name.Text))
			engine.value = max(engine.value, rule.of(value.Text)+max(left-1, 0))
			if trailing > 0 {
				padded++
			} else {
				padded--
			}
		}
	}
	found.value = span - found.name - 5
	if span == 0 {
		found.value = engine.value
	}
	engine.paddedValues, found.paddedValues = padded >= 0, padded >= 0
	return engine, found, pinned
}
