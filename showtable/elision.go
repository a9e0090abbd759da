package showtable

import "strings"

// markElisions finds the rows of a verbatim table that stand for something
// other than their own text, and so must keep their spelling.
func (t *Table) markElisions(doctest bool) {
	var widths []int
	for i := range t.Lines {
		l := &t.Lines[i]
		if l.Role == Elision && i > 0 && t.Lines[i-1].Broken {
			// A cell with a line break in it, as Spark printed one before 3.2.
			t.Lines[i-1].Opaque = true
		}
		if l.Broken && i > 1 && t.Lines[i-1].Role == Elision && t.Lines[i-2].Broken && t.Lines[i-2].Opaque {
			l.Opaque = true // the end of such a cell
		}
		if l.Broken && i > 0 && t.Lines[i-1].Broken && len(t.Lines[i-1].Cells)+1+len(l.Cells) == t.columns {
			// The same, where the break ends the value: the next line starts with the cell's closing bar.
			t.Lines[i-1].Opaque, l.Opaque = true, true
		}
		if !l.holdsCells() || !hasEllipsis(l.Text) {
			continue
		}
		if widths == nil {
			widths = t.borderWidths()
		}
		switch {
		case l.Role == Row && l.isAllDots():
			l.Role = Elision
			// Polars and Ibis lay out their own row of ellipses like any other.
			l.Opaque = l.Opaque || l.Broken || t.family.name != polars.name && t.family != rich
			l.Broken = false
		case l.Broken:
			l.Opaque = true
		case strings.Contains(l.Text, "..."):
			l.markWildcards(widths, doctest)
		}
	}
}

// markGaps finds the rows with which an engine says that it left some out, in a box that is a fixture.
func (t *Table) markGaps() {
	for i := range t.Lines {
		if l := &t.Lines[i]; l.Role == Row && !l.Broken && hasEllipsis(l.Text) && l.isAllDots() {
			l.Role = Elision
		}
	}
}

func hasEllipsis(text string) bool {
	return strings.Contains(text, "...") || !isASCII(text) && strings.ContainsAny(text, "…⋮·")
}

func (l *Line) isAllDots() bool {
	text := l.Text
	if !l.Broken {
		text = text[:l.end]
	}
	return strings.Trim(text, allBars+" .…⋮·") == ""
}

// markWildcards tells dots that a person typed from those with which the engine
// cut a long cell. A line with wildcards is left alone, unless they all fit their
// columns and it is another cell that does not.
func (l *Line) markWildcards(widths []int, doctest bool) {
	wild, ragged := false, false
	for i := range l.Cells {
		cell := &l.Cells[i]
		fits := len(widths) == len(l.Cells) && l.canSpan(cell, widths[i])
		if !strings.Contains(cell.Text, "...") || isTruncated(cell.Text, doctest) {
			ragged = ragged || !fits
			continue
		}
		wild = true
		if !fits {
			l.Opaque = true
		}
	}
	if doctest {
		l.pinned = wild
		l.Opaque = l.Opaque || wild && !ragged || strings.Contains(l.Comment(), "...")
	}
}

// isTruncated reports whether show() cut the cell at its default length.
func isTruncated(cell string, doctest bool) bool {
	before, cut := strings.CutSuffix(cell, "...")
	return cut && utf16Width.of(cell) == sparkTruncation && (!doctest || !strings.Contains(before, "..."))
}

// markInterpolatedRows clears the blame from rows whose cells are not all in view.
func (t *Table) markInterpolatedRows() {
	for i := range t.Lines {
		if l := &t.Lines[i]; l.Opaque && l.Broken {
			l.Broken = false
			if l.Role == Row {
				l.Role = Elision
			}
		}
	}
}
