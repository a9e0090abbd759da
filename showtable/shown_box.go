package showtable

import (
	"fmt"
	"slices"
	"strings"
)

const (
	// narrowestWrap is the width of a terminal. A narrower box has not been wrapped to fit one.
	narrowestWrap = 80
	// floatPlaces is the number of decimal places to which Polars, Ibis and pandas round.
	floatPlaces = 6
)

// A box is a Polars, DuckDB or rich table whose lines are being joined into rows.
type box struct {
	*Table
	types  []engineType // nil without a type line
	widths []int        // of the text that each column has room for
}

func (t *Table) showBox(s *Shown) {
	b := box{Table: t, widths: make([]int, t.columns)}
	if top := t.Lines[t.Find(Border)].Cells; len(top) == t.columns {
		for column, cell := range top {
			b.widths[column] = runeWidth.of(cell.Text) - t.family.padLeft - t.family.padRight
		}
	}
	for column := range t.columns {
		names, types := b.headLines(column)
		name := b.join(names, column, true)
		name.Line = t.Find(Header)
		s.Names = append(s.Names, name)
		if types != nil {
			s.Types = append(s.Types, b.join(types, column, false).Text)
			b.types = append(b.types, t.family.notation.types.read(s.Types[column]))
		}
	}
	groups, doubt := b.rowLines()
	s.RowsLost = doubt
	for _, lines := range groups {
		row := make([]ShownCell, t.columns)
		for column := range row {
			cell := b.join(lines, column, b.holdsText(column))
			cell.Null = s.Notation.IsNull(cell.Text)
			if t.family != duckDB && b.types != nil && (b.types[column].Kind == KindDouble || b.types[column].Kind == KindReal) {
				cell.markRounded(floatPlaces)
			}
			row[column] = cell
		}
		s.Rows = append(s.Rows, row)
	}
}

// headLines returns the lines of a column's name and those of its type.
func (b *box) headLines(column int) (names, types []int) {
	typeLine, dashes := b.Find(Types), -1
	if b.family.name == polars.name && typeLine >= 0 {
		dashes = b.polarsDashes(column)
	}
	if dashes >= 0 {
		typeLine = dashes + 1
	}
	for i := 0; i < len(b.Lines) && b.Lines[i].Role != Row; i++ {
		switch {
		case !b.Lines[i].holdsCells() || i == dashes:
		case typeLine >= 0 && i >= typeLine:
			types = append(types, i)
		default:
			names = append(names, i)
		}
	}
	// rich sets a short name on the header's last line.
	for len(names) > 1 && b.Lines[names[0]].Cells[column].Text == "" {
		names = names[1:]
	}
	return names, types
}

// holdsText reports whether a column's values may have any text in them, spaces included.
func (b *box) holdsText(column int) bool {
	return b.types == nil || b.types[column].Kind == KindString && b.types[column].Foreign == "" || b.types[column].Kind.Nested()
}

// rowLines returns the lines of each row, and an error if that is a guess.
func (b *box) rowLines() (rows [][]int, doubt error) {
	ruled := b.hasRulesBetweenRows()
	fresh := true // the next line starts a row
	for i := range b.Lines {
		switch role := b.Lines[i].Role; {
		case role == Border || role == Elision:
			fresh = true
		case role != Row:
		case !fresh && (ruled || b.continues(rows[len(rows)-1], i)):
			rows[len(rows)-1] = append(rows[len(rows)-1], i)
		default:
			rows, fresh = append(rows, []int{i}), false
		}
	}
	if ruled || b.Find(Elision) >= 0 || len(rows) == 0 && b.Fixture {
		return rows, nil
	}
	// A fixture's author may have added rows, and left the shape as it was.
	squeezed := b.Lines[b.Find(Border)].span() >= narrowestWrap
	stated, _ := b.shape()
	at := ShownCell{Line: b.Find(Header), Cell: -1}
	switch {
	case stated == len(rows), b.Fixture && (stated < 0 || stated > len(rows) || !squeezed):
		return rows, nil
	case stated == 1 && len(rows) > 1:
		return [][]int{slices.Concat(rows...)}, nil
	case stated > len(rows):
		return rows, cutError(at, "", fmt.Sprintf("its shape gives %d rows, and it holds %d", stated, len(rows)), "")
	case stated >= 0:
		what := fmt.Sprintf("its shape gives %d rows, and it has %d lines; if they are wrapped, it is unknown which make a row", stated, len(rows))
		return rows, cutError(at, "", what, b.family.remedy.wraps)
	case squeezed && len(rows) > 1 && b.mayBeWrapped(rows):
		return rows, cutError(at, "", "its long cells may be wrapped, so it is unknown which lines make a row", b.family.remedy.wraps)
	}
	return rows, nil
}

// hasRulesBetweenRows reports whether each row stands between two borders, as DuckDB draws rows once one wraps.
func (b *box) hasRulesBetweenRows() bool {
	first := b.Find(Row)
	if first < 0 || b.family == rich { // rich draws them between sections too
		return false
	}
	rule := slices.IndexFunc(b.Lines[first:], func(l Line) bool { return l.Role == Border })
	return rule >= 0 && slices.ContainsFunc(b.Lines[first+rule:], func(l Line) bool { return l.Role == Row })
}

// continues reports whether a line must be more of the row above it: it has a
// blank where no value prints as one, or a list above it has not been closed.
func (b *box) continues(above []int, line int) bool {
	for column, t := range b.types {
		isString := t.Kind == KindString && t.exact
		// Ibis has a mark for the empty string, and DuckDB prints no bytes as nothing.
		neverBlank := b.family == rich || !isString && (b.family != duckDB || t.exact && t.Kind != KindBinary)
		if t.known && neverBlank && b.Lines[line].Cells[column].Text == "" {
			return true
		}
		if !isString && t.known && b.isOpen(above, column) {
			return true
		}
	}
	return false
}

// isOpen reports whether the last of a row's lines leaves a bracket open that its first one starts with.
func (b *box) isOpen(lines []int, column int) bool {
	first, last := b.Lines[lines[0]].Cells[column].Text, b.Lines[lines[len(lines)-1]].Cells[column].Text
	if first == "" || strings.IndexByte("[{<", first[0]) < 0 {
		return false
	}
	opening := first[:1]
	closing := string(first[0] + 2) // in ASCII, for each of the three
	depth := 0
	for _, line := range lines {
		text := b.Lines[line].Cells[column].Text
		if text == "" || strings.HasSuffix(text, "…") {
			return false
		}
		depth += strings.Count(text, opening) - strings.Count(text, closing)
	}
	return depth > 0 && (len(lines) > 1 || !strings.HasSuffix(last, closing))
}

// mayBeWrapped reports whether some line has text only under cells that had no room for more.
// DuckDB would have drawn rules unless all the lines are one row.
func (b *box) mayBeWrapped(rows [][]int) bool {
	count := 0
	for r := 1; r < len(rows); r++ {
		above, line := &b.Lines[rows[r-1][len(rows[r-1])-1]], &b.Lines[rows[r][0]]
		overflows, blanks := true, false
		for column, cell := range line.Cells {
			blanks = blanks || cell.Text == ""
			overflows = overflows && (cell.Text == "" || !b.hadRoom(above.Cells[column].Text, cell.Text, column))
		}
		if overflows && (b.family == duckDB || b.types == nil && (blanks || b.columns == 1)) {
			count++
		}
	}
	return count == len(rows)-1 || count > 0 && b.family != duckDB
}

// hadRoom reports whether the start of a piece would have fitted on the line above it.
func (b *box) hadRoom(above, piece string, column int) bool {
	word, _, _ := strings.Cut(piece, " ")
	if b.family == duckDB {
		word = "x" // It breaks anywhere.
	}
	return b.family.rule.of(above+" "+word) <= b.widths[column]
}

// join puts together a cell from its lines. Where the cell is text, a break may hide a space.
func (b *box) join(lines []int, column int, isText bool) ShownCell {
	for len(lines) > 1 && b.Lines[lines[len(lines)-1]].Cells[column].Text == "" {
		lines = lines[:len(lines)-1]
	}
	cell := ShownCell{Text: b.Lines[lines[0]].Cells[column].Text, Line: lines[0], Cell: column}
	if len(lines) == 1 {
		return cell
	}
	cell.pieces = []string{cell.Text}
	var text strings.Builder
	text.WriteString(cell.Text)
	for i, line := range lines[1:] {
		piece := b.Lines[line].Cells[column].Text
		between, certain := b.between(cell.pieces[i], &b.Lines[line], column, isText)
		if !certain && isText {
			cell.Loss = Wrapped
		}
		text.WriteString(between + piece)
		cell.pieces = append(cell.pieces, piece)
	}
	cell.Text = text.String()
	return cell
}

// between returns what stood between a piece and the next line's, and whether that is known.
func (b *box) between(above string, next *Line, column int, isText bool) (text string, certain bool) {
	piece := &next.Cells[column]
	spare := b.widths[column] - b.family.rule.of(above)
	isNested := next.Role == Row && b.types != nil && b.types[column].Kind.Nested()
	if b.family == duckDB {
		indent, _ := next.padding(piece)
		switch {
		case next.Role != Row: // centred, so that its own spaces do not show
			return strings.Repeat(" ", min(max(spare, 0), 1)), false
		case spare > 1:
			return " ", isNested // It sets a long struct's members on lines of their own.
		case !isText:
			indent = 1
		}
		return strings.Repeat(" ", max(spare+indent-1, 0)), spare == 0 || isCertain(above) && isASCII(piece.Text)
	}
	switch {
	case isText && !isNested && b.family != rich && b.hadRoom(above, piece.Text, column):
		return "\n", true
	case spare == 0 && !strings.Contains(above, " ") && !strings.HasSuffix(above, ",") && !isDate(above):
		return "", false
	}
	return " ", isNested && strings.HasSuffix(above, ",") && !strings.ContainsAny(above, `"'`)
}

func isDate(text string) bool {
	_, err := parseScalar(Type{Kind: KindDate}, text)
	return err == nil && len(text) == len("2024-01-31")
}
