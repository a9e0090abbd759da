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
		if !l.holdsCells() || !hasEllipsis(l.Text) {
			continue
		}
		if widths == nil {
			widths = t.borderWidths()
		}
		switch {
		case l.Role == Row && l.isAllDots():
			l.Role = Elision
			// Polars lays out its own row of ellipses like any other.
			l.Opaque = l.Opaque || l.Broken || t.family.name != polars.name
			l.Broken = false
		case l.Broken:
			l.Opaque = true
		case strings.Contains(l.Text, "..."):
			l.Opaque = l.Opaque || l.hasWildcard(widths, doctest, t.family.rule)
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
	return strings.Trim(text, "|│┆ .…⋮·") == ""
}

// hasWildcard tells dots that a person typed from those with which the engine cut a long cell.
func (l *Line) hasWildcard(widths []int, doctest bool, rule widthRule) bool {
	if doctest && strings.Contains(l.Comment(), "...") {
		return true
	}
	for i := range l.Cells {
		cell := &l.Cells[i]
		if !strings.Contains(cell.Text, "...") || isTruncated(cell.Text, doctest) {
			continue
		}
		if doctest || len(widths) != len(l.Cells) || l.slotWidth(cell, rule) != widths[i] {
			return true
		}
	}
	return false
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
