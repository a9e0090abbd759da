package showtable

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"
)

var (
	errAfterTable  = errors.New("this line is after the table's last border, and holds data; start it with # to make it a comment")
	errNoInnerBars = errors.New("the columns have no bars between them; print the frame again in Polars' default style")
)

// Shown returns what the table shows of the frame that an engine printed. In a
// fixture that is not a box, cells are as their author typed them, and so whole.
// The error is a *CellError for a line with the wrong number of cells.
func (t *Table) Shown() (*Shown, error) {
	if err := t.checkLines(); err != nil {
		return nil, err
	}
	s := &Shown{Notation: t.Notation(), ColumnGap: -1}
	d := t.dialect()
	s.remedy = d.remedy
	if t.isBox() {
		t.showBox(s)
	} else if err := t.showLines(s); err != nil {
		return nil, err
	}
	if !t.Fixture || t.isBox() {
		s.dropGapColumn()
		t.markTruncated(s, d)
	}
	if gap := t.rowGap(); gap >= 0 {
		at := ShownCell{Line: gap, Cell: -1}
		what := "rows are left out at " + quoteCell(strings.Join(strings.Fields(t.Lines[gap].Text), " "))
		s.RowsLost = cutError(at, "", what, d.remedy.rows)
	}
	return s, nil
}

// isBox reports whether the table is in a dialect whose engine wraps and elides what does not fit.
func (t *Table) isBox() bool { return t.family != nil && t.family.notation != nil }

// checkLines returns an error for the first line that holds data and cannot be read as part of the table.
func (t *Table) checkLines() error {
	if lost := t.LostRows(); len(lost) > 0 {
		return &CellError{Line: lost[0], Cell: -1, Err: errLostBar}
	}
	if t.family == spark && t.Fixture || t.family == nil {
		return nil // Frame counts the cells against the header's, and not against most lines'.
	}
	for i := range t.Lines {
		switch l := &t.Lines[i]; {
		case l.Broken && l.Role == Comment:
			return &CellError{Line: i, Cell: -1, Err: errAfterTable}
		case l.holdsCells() && t.family != vertical && t.columns > 0 && len(l.Cells) != t.columns:
			return cellCountError(i, len(l.Cells), t.columns)
		}
	}
	if t.lacksInnerBars() {
		return &CellError{Line: t.Find(Header), Cell: -1, Err: errNoInnerBars}
	}
	return nil
}

// rowGap returns the first line that says that rows are left out, or -1.
func (t *Table) rowGap() int {
	return slices.IndexFunc(t.Lines, func(l Line) bool {
		if l.Role != Footer {
			return l.Role == Elision
		}
		rows, _, _ := strings.Cut(l.Text, " column")
		return !t.Fixture && strings.HasPrefix(l.Text, sparkFooter) || strings.Contains(rows, " shown)")
	})
}

func (t *Table) showLines(s *Shown) error {
	header := max(t.Find(Header), 0)
	for column, name := range t.Names() {
		s.Names = append(s.Names, ShownCell{Text: s.Notation.parseName(name), Line: header, Cell: column})
	}
	lines := t.Rows()
	for r, cells := range t.Cells() {
		if len(cells) != len(s.Names) {
			return cellCountError(lines[r], len(cells), len(s.Names))
		}
		row := make([]ShownCell, len(cells))
		for column, text := range cells {
			line, cell := t.Locate(lines[r], column)
			row[column] = ShownCell{Text: s.Notation.unescape(text), Null: s.Notation.IsNull(text), Line: line, Cell: cell}
		}
		s.Rows = append(s.Rows, row)
	}
	return nil
}

var (
	ibisMore    = pattern(`\.\.\. \+\d+`)
	ibisTooDeep = pattern(`\[\.\.\.\]|\{\.\.\.\}|\.\.\.>$`)
)

func (t *Table) markTruncated(s *Shown, d *dialect) {
	if t.isBox() {
		t.markTruncatedInBox(s)
		return
	}
	limit := t.cutLength(s, d)
	for _, row := range s.Rows {
		for column := range row {
			if cell := &row[column]; limit > 0 && strings.HasSuffix(cell.Text, "...") && t.printedLength(cell, d) == limit {
				cell.Loss, cell.ellipsis = Truncated, "..."
			}
		}
	}
}

func (t *Table) markTruncatedInBox(s *Shown) {
	for r, row := range slices.Concat([][]ShownCell{s.Names}, s.Rows) {
		for column := range row {
			cell := &row[column]
			nested := r > 0 && s.Types != nil && strings.ContainsAny(s.Types[column], "[(<:")
			if ellipsis := t.ellipsisIn(cell, nested); ellipsis != "" {
				cell.Loss, cell.ellipsis = Truncated, ellipsis
			}
		}
	}
}

// ellipsisIn returns the mark with which the engine cut a cell of a box, or "". A nested value may be cut anywhere.
func (t *Table) ellipsisIn(cell *ShownCell, nested bool) string {
	ellipsis := "…"
	if t.family == polarsASCII || t.family == polarsMarkdown && !strings.Contains(cell.Text, ellipsis) {
		ellipsis = "..."
	}
	switch {
	case nested && t.family == rich && ibisMore().MatchString(cell.Text):
		return ibisMore().FindString(cell.Text)
	case nested && t.family == rich && ibisTooDeep().MatchString(cell.Text):
		return "..."
	case nested && strings.Contains(cell.Text, ellipsis):
		return ellipsis
	case strings.HasSuffix(cell.Text, ellipsis) && (!t.Fixture || t.fillsColumn(cell)):
		return ellipsis
	}
	return ""
}

// fillsColumn reports whether a cell is long enough that an engine would cut it, and has no spare room.
func (t *Table) fillsColumn(c *ShownCell) bool {
	const shortestCut = 16
	l := &t.Lines[c.Line]
	_, right := l.padding(&l.Cells[c.Cell])
	return utf8.RuneCountInString(c.Text) >= shortestCut && (right <= 1 || c.pieces != nil) || utf8.RuneCountInString(c.Text) > 30
}

// cutLength returns the length of the cells that the engine ended with three dots, or 0 if it cut none.
func (t *Table) cutLength(s *Shown, d *dialect) int {
	if d != spark && d != vertical {
		return d.cutLength
	}
	if d == spark && t.columns > 0 && (t.untruncated || !t.survey().allow(alignRight)) {
		return 0
	}
	// show() takes any limit, and then no cell is longer.
	longest := 0
	for _, row := range s.Rows {
		for column := range row {
			longest = max(longest, t.printedLength(&row[column], d))
		}
	}
	if longest <= len("...") {
		return 0
	}
	return longest
}

// printedLength is a cell's length as the engine counts it, with any spaces that start a value of show()'s default length.
func (t *Table) printedLength(c *ShownCell, d *dialect) int {
	l := &t.Lines[c.Line]
	slot := l.Text[l.Cells[c.Cell].SlotStart:l.Cells[c.Cell].SlotEnd]
	if length := utf16Width.of(slot); d == spark && length == sparkTruncation && strings.HasSuffix(slot, "...") && len(c.Text) > length/2 {
		return length
	}
	return utf16Width.of(c.Text)
}

// shape returns the numbers of rows and columns that Polars gives above its box, or -1 for each.
func (t *Table) shape() (rows, columns int) {
	_, err := fmt.Sscanf(strings.ReplaceAll(t.Lines[0].Text, "_", ""), "shape: (%d, %d)", &rows, &columns)
	if err != nil {
		return -1, -1
	}
	return rows, columns
}

// lacksInnerBars reports whether Polars has set several columns between one pair of bars, as some of its styles do.
func (t *Table) lacksInnerBars() bool {
	_, columns := t.shape()
	return t.columns == 1 && columns > 1 && strings.Contains(t.texts(t.Find(Header))[0], "  ")
}
