package showtable

import "strings"

// A dialect is one engine's way to lay a table out.
type dialect struct {
	name string

	// marked is the dialect's part of [MayHoldTable]. It is nil if its rows start
	// with "|", or if it is a box: Polars' looks for the line that all boxes have.
	marked func(text string) bool
	// opener finds where the dialect's first line starts in a line of text, or
	// gives -1, and read reads the table from there. Dialects that are drawn
	// like Spark's share its reader, and have claims to tell them apart.
	opener func(line string) int
	read   func(*scanner) *Table
	claims func(*Table, *survey) bool

	bars string // between cells; the first is also at the ends of a row
	pens []pen  // the first three draw the top, middle and bottom borders

	padLeft, padRight int
	minWidth          int // of a column, without its padding
	headerRoom        int // how much wider than its header a column is at least
	rule              widthRule
	anyWidthRule      bool // other engines print the same layout, and count widths in other ways

	// notation is set for a box: a dialect that may have a type line, and whose engine wraps what does not fit.
	notation *engineNotation
	// cutLength is the length to which the engine cuts a cell and ends it with three dots, if it is fixed.
	cutLength int
	remedy    remedy

	// align says how a column's header and body are aligned.
	align func(s *survey, column int) (header, body alignment)
	// alignType says the same from the column's entry in the type line, where that decides it.
	alignType func(entry string) (header, body alignment)
	// fixedWidths reports that more than the cells in view set the columns' widths.
	fixedWidths func(*Table, *survey) bool
}

// dialects is in the order in which they get to read or claim a table. It is
// filled in init because the readers refer back to their dialects.
var dialects []*dialect

var (
	spark    = new(dialect)
	vertical = new(dialect)
	snowpark = new(dialect)
	polars   = new(dialect)
	duckDB   = new(dialect)
)

func init() {
	dialects = []*dialect{
		definePolars(), defineDuckDB(), defineRich(), defineVertical(), defineSnowpark(),
		definePolarsASCII(), definePolarsMarkdown(), defineMarkdown(true), defineMarkdown(false),
		definePsql(), defineArrow(), definePadded(), defineSpark(),
	}
	for _, d := range dialects {
		allBars = withRunes(allBars, d.bars)
		for _, p := range d.pens {
			if p.left != "|" && p.left != p.fill {
				allJoints = withRunes(allJoints, strings.ReplaceAll(p.left+p.joint+p.right, p.fill, ""))
			}
		}
	}
	boxBars = strings.ReplaceAll(allBars, "|", "")
}

var allBars, boxBars, allJoints string

// Bars returns each character that some dialect sets beside a cell.
func Bars() string { return allBars }

// Joints returns each character that some dialect sets at the corners and crossings of its borders.
func Joints() string { return allJoints }

func withRunes(set, more string) string {
	for _, r := range more {
		if !strings.ContainsRune(set, r) {
			set += string(r)
		}
	}
	return set
}

func (t *Table) dialect() *dialect {
	if t.family == nil || t.columns == 0 {
		return spark
	}
	if t.family != spark {
		return t.family
	}
	return t.survey().dialect
}

// claimant returns the dialect of a table that is drawn like Spark's.
func (s *survey) claimant() *dialect {
	for _, d := range dialects {
		if d.claims != nil && d.claims(s.table, s) {
			return d
		}
	}
	return spark
}

// pen returns the pen for the top (0), middle (1) or bottom (2) border, or a further one.
func (d *dialect) pen(position int) pen { return d.pens[min(position, len(d.pens)-1)] }

// alignByTypes sets the alignment of the columns that have an entry in the type line, if that decides it.
func (d *dialect) alignByTypes(aligns [][2]alignment, entries []string) {
	if d.alignType == nil {
		return
	}
	for column := range min(len(aligns), len(entries)) {
		aligns[column][inHeader], aligns[column][inBody] = d.alignType(entries[column])
	}
}
