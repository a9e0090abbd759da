package showtable

import (
	"crypto/sha256"
	"encoding/hex"
	"strconv"
	"strings"
)

// A Role is what a line is to its table.
type Role uint8

// The roles of a line.
const (
	Border    Role = iota
	Header         // the column names
	Types          // a type row, or the type line of a Polars or DuckDB box
	Row            // data; in a vertical table, one field of a record
	Comment        // any other line of a fixture
	Elision        // stands for rows that are left out
	Footer         // what an engine prints around the frame, such as a row count
	Subheader      // a further line of the header, such as Polars' "---"
)

// A Cell is the stretch between two bars. Offsets count bytes of its line's Text.
type Cell struct {
	Text               string // trimmed
	Start, End         int    // of Text
	SlotStart, SlotEnd int    // of the text with its padding
}

// A Line is one line of a table, without its indentation.
type Line struct {
	Role Role
	// Opaque lines have no known width, because of interpolation or a wildcard. They are never edited.
	Opaque bool
	// Broken lines have the wrong number of cells.
	Broken bool
	Text   string
	// Cells has the runs of dashes for a border, and is empty for a border without joints.
	Cells []Cell

	ascii  bool // all of it is printable ASCII; measuring it in bytes spares a third of the work of aligning
	pinned bool // its wildcards fit their columns, which must then keep their widths
	end    int  // where the last bar or the border ends
}

// Comment returns the text after the line's last bar, spaces included.
func (l *Line) Comment() string {
	if l.end == 0 {
		return ""
	}
	return l.Text[l.end:]
}

// laidOut reports whether the line's padding is ours to measure.
func (l *Line) laidOut() bool { return l.end > 0 && !l.Opaque && !l.Broken }

// A Table is the text of one table.
type Table struct {
	Lines []Line
	// Fixture is set when a reader parses the table, so that its padding means
	// nothing to the test. Other tables are taken to be compared as text.
	Fixture bool

	columns     int
	family      *dialect // the dialect whose reader found the table
	wholeInput  bool     // it was read by the fixture grammar
	markdown    bool     // its one border is a Markdown rule
	doctest     bool
	untruncated bool // the code around it says that Spark aligned it left
}

// Dialect names the layout that most of the table's lines follow.
func (t *Table) Dialect() string { return t.dialect().name }

// Find returns the index of the first line with the role, or -1.
func (t *Table) Find(role Role) int {
	for i := range t.Lines {
		if t.Lines[i].Role == role {
			return i
		}
	}
	return -1
}

// ColumnCount returns the number of cells that most lines have.
func (t *Table) ColumnCount() int { return t.columns }

// Names returns the column names.
func (t *Table) Names() []string {
	if t.family == vertical {
		return t.fields(0, 0)
	}
	if s := t.joined(); s != nil {
		return textsOf(s.Names)
	}
	return t.texts(t.Find(Header))
}

// TypeNames returns the entries of the type row, or nil if there is none. They
// are Spark types in a fixture, and the engine's own names in a box.
func (t *Table) TypeNames() []string {
	if s := t.joined(); s != nil {
		return s.Types
	}
	return t.texts(t.Find(Types))
}

// Rows returns the index in Lines of each row, or of each record's border in a vertical table.
// In a fixture, a row that its engine wrapped counts once, here and in Cells.
func (t *Table) Rows() []int {
	var rows []int
	if s := t.joined(); s != nil {
		for _, row := range s.Rows {
			rows = append(rows, row[0].Line)
		}
		return rows
	}
	role := Row
	if t.family == vertical {
		role = Border
	}
	for i := range t.Lines {
		if t.Lines[i].Role == role {
			rows = append(rows, i)
		}
	}
	return rows
}

// Locate returns the line and the cell that hold a column of the row that
// starts at the given line. Only a vertical table needs it.
func (t *Table) Locate(rowLine, column int) (line, cell int) {
	if t.family == vertical {
		return rowLine + 1 + column, 1
	}
	return rowLine, column
}

// Cells returns the text of each row's cells.
func (t *Table) Cells() [][]string {
	if s := t.joined(); s != nil {
		_, cells := s.Texts()
		return cells
	}
	rows := t.Rows()
	cells := make([][]string, len(rows))
	for i, line := range rows {
		if t.family == vertical {
			cells[i] = t.fields(line, 1)
		} else {
			cells[i] = t.texts(line)
		}
	}
	return cells
}

func (t *Table) texts(line int) []string {
	if line < 0 {
		return nil
	}
	return t.Lines[line].texts()
}

func (l *Line) texts() []string {
	texts := make([]string, len(l.Cells))
	for i, cell := range l.Cells {
		texts[i] = cell.Text
	}
	return texts
}

// Partial reports whether the table itself says that rows are left out.
func (t *Table) Partial() bool {
	for i := range t.Lines {
		l := &t.Lines[i]
		if l.Role == Elision || l.Role == Footer && (strings.HasPrefix(l.Text, sparkFooter) || strings.Contains(l.Text, " shown)")) {
			return true
		}
	}
	return false
}

// Fingerprint identifies the names, types and cells. Padding, borders and comments do not count.
func (t *Table) Fingerprint() string {
	hash := sha256.New()
	var line []byte
	for i := range t.Lines {
		l := &t.Lines[i]
		if l.Role != Header && l.Role != Types && l.Role != Row {
			continue
		}
		line = append(line[:0], '\n', byte(l.Role))
		for _, cell := range l.Cells {
			line = strconv.AppendInt(line, int64(len(cell.Text)), 10)
			line = append(append(line, ':'), cell.Text...)
		}
		hash.Write(line)
	}
	return hex.EncodeToString(hash.Sum(nil)[:16])
}

// SameContent reports whether two tables differ in nothing but padding and the length of borders.
func (t *Table) SameContent(other *Table) bool {
	if len(t.Lines) != len(other.Lines) || t.Fixture != other.Fixture {
		return false
	}
	for i := range t.Lines {
		if !t.Lines[i].sameContent(&other.Lines[i]) {
			return false
		}
	}
	return true
}

func (l *Line) sameContent(other *Line) bool {
	switch {
	case l.Role != other.Role || l.Broken != other.Broken:
		return false
	case l.end == 0:
		return l.Text == other.Text
	case l.Comment() != other.Comment():
		return false
	case l.Role == Border:
		return true
	case len(l.Cells) != len(other.Cells):
		return false
	}
	for i := range l.Cells {
		if l.Cells[i].Text != other.Cells[i].Text {
			return false
		}
	}
	return true
}

// String returns the table's lines, each with a line feed.
func (t *Table) String() string {
	var out strings.Builder
	for i := range t.Lines {
		out.WriteString(t.Lines[i].Text)
		out.WriteByte('\n')
	}
	return out.String()
}
