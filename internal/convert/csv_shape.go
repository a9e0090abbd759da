package convert

import (
	"fmt"
	"slices"
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/internal/plural"
	"showtable/showtable"
)

var (
	totalLabel  = lazyregexp.New(`(?i)^(grand )?(totals?|sum):?$`)
	pointGroups = lazyregexp.New(`^-?[1-9]\d{0,2}\.\d{3}$`)
	looseNumber = lazyregexp.New(`^-?\d[\d.,]*$`)
)

// dropGroupLine takes the second record for the header, where the first only names groups of columns:
//
//	Place,,Rain,
//	town,county,mm,days
func dropGroupLine(records []record) (_ []record, note string) {
	if len(records) < 3 || !namesGroups(records[0], records[1]) {
		return records, ""
	}
	first, second := records[0].line, records[1].line
	if !hasGap(records[0], records[1]) || !standsOverValues(records[1], records[2:]) {
		return records, fmt.Sprintf("line %d is read as the header; if it names groups of the columns on line %d, delete it", first, second)
	}
	return records[1:], fmt.Sprintf("line %d names groups of columns, so line %d is read as the header", first, second)
}

// namesGroups reports whether a line leaves out or repeats names, over a line of different words.
func namesGroups(line, next record) bool {
	seen := map[any]bool{}
	for _, field := range next.fields[:next.width()] {
		text, _ := field.(string)
		if text == "" || seen[field] || showtable.InferType([]string{text}).Kind != showtable.KindString {
			return false
		}
		seen[field] = true
	}
	repeats := len(slices.Compact(slices.Clone(line.fields[:line.width()]))) < line.width()
	return next.width() >= line.width() && (repeats || hasGap(line, next))
}

// hasGap reports whether a line has an empty field after a name, and over a field of the next line.
func hasGap(line, next record) bool {
	fields := line.fields[:min(next.width(), len(line.fields))]
	named := slices.IndexFunc(fields, func(field any) bool { return field != nil })
	return named >= 0 && slices.Contains(fields[named:], nil)
}

// standsOverValues reports whether some column under a line of words holds only numbers, dates or booleans.
func standsOverValues(line record, below []record) bool {
	s := &sheet{rows: rowsOf(below[:min(len(below), sampleRecords)], line.width())}
	for c := range line.width() {
		if s.typeOf(c).Kind != showtable.KindString {
			return true
		}
	}
	return false
}

// dropEmptyEnd drops the rows of bare delimiters that a spreadsheet saves under its data.
func dropEmptyEnd(records []record) (_ []record, note string) {
	end := len(records)
	for end > 1 && records[end-1].filled() == 0 {
		end--
	}
	if end == len(records) {
		return records, ""
	}
	return records[:end], fmt.Sprintf("left out %s at the end, from line %d", plural.Of(len(records)-end, "empty row"), records[end].line)
}

// endsInNulls reports whether a CSV ends as csvWriter ends one whose last row is all null: with no line break.
func endsInNulls(text string) bool {
	return strings.HasSuffix(text, ",") && !strings.HasSuffix(strings.TrimRight(text, ","), "\r\n")
}

// noteDoubts names what is kept as it is, and may have been meant otherwise.
func (s *sheet) noteDoubts(body []record) {
	empty := slices.IndexFunc(body, func(r record) bool { return r.filled() == 0 })
	if empty >= 0 {
		s.note(fmt.Sprintf("line %d is empty, and is read as a row of nulls", body[empty].line))
	}
	if last := len(body) - 1; last > 0 && totalLabel().MatchString(fmt.Sprint(body[last].fields[0])) {
		s.note(fmt.Sprintf("line %d looks like a total, and is read as a row", body[last].line))
	}
	for c := range s.names {
		s.note(s.doubtOfNumbers(c, body))
	}
}

// doubtOfNumbers says why a column that looks like numbers is text, or may be a thousand times too small.
func (s *sheet) doubtOfNumbers(column int, body []record) string {
	name, cells := s.names[column], s.plainCells(column)
	if point, comma := numberStyles(cells, eitherMark); point && comma {
		return fmt.Sprintf("column %.80s is read as text, since its commas may mark thousands or decimals", name)
	}
	if showtable.InferType(cells).Kind != showtable.KindString {
		raw := s.rawCells(column)
		grouped := slices.IndexFunc(raw, pointGroups().MatchString)
		if _, comma := numberStyles(raw, commaMark); s.mark != likelyComma || grouped < 0 || !comma || strings.Contains(strings.Join(raw, ""), ",") {
			return ""
		}
		return fmt.Sprintf("%q on line %d is read as a fraction, though its point may mark thousands (column %.80s)", raw[grouped], body[grouped].line, name)
	}
	numbers, others, first := 0, 0, -1
	for r, cell := range cells {
		switch {
		case cell == "null":
		case looseNumber().MatchString(cell):
			numbers++
		case others == 0:
			others, first = 1, r
		default:
			others++
		}
	}
	if others == 0 || numbers <= others {
		return ""
	}
	return fmt.Sprintf("column %.80s is read as text, since %.80q on line %d is not a number", name, s.rows[first][column], body[first].line)
}

func (s *sheet) note(text string) {
	if text != "" {
		s.notes = append(s.notes, text)
	}
}
