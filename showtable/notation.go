package showtable

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// A Notation is how a table spells names, types, nulls and values. The zero Notation is Spark's.
type Notation struct {
	engine *engineNotation // of a box that has a type line

	nulls      []string // further spellings of null, in any column
	looseNulls []string // and in a column whose type cannot read them otherwise
	barTypes   bool     // types are in a row of bars
	markdown   bool     // a bar in a cell has a backslash before it
	untyped    bool     // the table has no type line, and no place for one
	quoted     bool     // names are in double quotes
}

// Notation returns the notation of the table's dialect.
func (t *Table) Notation() Notation {
	n := Notation{markdown: t.markdown, barTypes: t.hasBarTypes(), quoted: t.family == snowpark}
	n.untyped = t.family != nil && t.family != spark && t.Find(Types) < 0
	switch header := t.Find(Header); {
	case t.family == nil || header < 0:
	case t.family.notation != nil && (t.family != rich || t.Find(Types) >= 0):
		n.engine = t.family.notation
	case n.barTypes:
		n.nulls = []string{"None", "<NULL>"} // as markdown-frames and PyBujia have it
	case t.Find(Types) < 0 && t.Find(Border) >= 0 && !t.markdown && strings.HasPrefix(t.Lines[header].Text, "| "):
		// As arrow-rs and tabulate, Flink, and PrettyTable print it.
		n.looseNulls = []string{"", "<NULL>", "None"}
	}
	// A fixture's author may mean these as text; an engine does not.
	if !t.Fixture && n.engine == nil {
		n.nulls = []string{"<NULL>"}
		if n.looseNulls != nil && t.Dialect() == "arrow" {
			n.nulls = append(n.nulls, "")
		}
	}
	return n
}

// Null returns the engine's spelling of null, or "" if the table's author may choose.
func (n Notation) Null() string {
	if n.engine == nil {
		return ""
	}
	return n.engine.null
}

// IsNull reports whether a cell is null whatever its column's type.
func (n Notation) IsNull(cell string) bool {
	if n.engine != nil {
		return cell == n.engine.null || cell == n.engine.oldNull && cell != ""
	}
	return cell == "null" || cell == "NULL" || slices.Contains(n.nulls, cell)
}

// ParseType reads an entry of the table's type line. An engine's name, such as
// Polars' struct[2], may say less than a type does. It is then not exact, and
// the type is only one that can hold the cells.
func (n Notation) ParseType(entry string) (t Type, exact bool, err error) {
	if n.engine != nil {
		read := n.engine.types.read(entry)
		return read.Type, read.exact, nil
	}
	if n.barTypes {
		entry = barTypeName(entry)
	}
	t, err = ParseType(entry)
	return t, true, err
}

// TypeEntries returns the ways to name a type in the table's type line, the plainest first.
func (n Notation) TypeEntries(t Type) []string {
	t.JSON = false
	if n.untyped {
		return nil
	}
	if n.engine != nil {
		return []string{n.engine.types.name(t)}
	}
	asJSON := t
	asJSON.JSON = true
	return []string{t.String(), asJSON.String()}
}

// ParseValue is the function [ParseValue] for a cell in this notation.
func (n Notation) ParseValue(t Type, cell string) (any, error) {
	switch {
	case n.IsNull(cell), (t.Kind != KindString || t.Foreign != "") && slices.Contains(n.looseNulls, cell):
		return nil, checkNull(t)
	case n.engine != nil:
		return n.engine.parse(t, cell)
	}
	if n.holdsPython(t) {
		if value, err := ibisNotation.parse(t, n.unescape(cell)); err == nil {
			return value, nil
		}
	}
	return ParseValue(t, n.unescape(cell))
}

// holdsPython reports whether a column's cells may be Python's lists and dicts, which markdown-frames reads and Ibis prints.
func (n Notation) holdsPython(t Type) bool {
	return n.barTypes && n.markdown && t.Kind.Nested() && !t.JSON
}

func (n Notation) unescape(cell string) string {
	if n.markdown {
		return strings.ReplaceAll(cell, `\|`, "|")
	}
	return cell
}

// SpellValue is the function [SpellValue] for a cell in this notation.
func (n Notation) SpellValue(t Type, v any) (cell string, faithful bool) {
	engine := n.engine
	if n.holdsPython(t) {
		engine = &ibisNotation
	}
	if engine == nil {
		cell, faithful = SpellValue(t, v)
		return cell, faithful && !slices.Contains(n.nulls, cell) && n.unescape(cell) == cell
	}
	cell = engine.format(v, false)
	if t.Foreign == calendarInterval {
		cell = spellDuckDBInterval(cell)
	}
	if cell != strings.TrimSpace(cell) || strings.ContainsAny(cell, boxBars) || n.markdown && strings.Contains(cell, "|") ||
		strings.ContainsFunc(cell, unicode.IsControl) || looksLikeLayout(cell) {
		return cell, false
	}
	back, err := n.ParseValue(t, cell)
	return cell, err == nil && formatJSON(back) == formatJSON(v)
}

// SpellName returns a column's name as the header holds it.
func (n Notation) SpellName(name string) string {
	if n.quoted {
		return `"` + name + `"`
	}
	return name
}

func (n Notation) parseName(cell string) string {
	if name, ok := unwrap(cell, `"`, `"`); ok && n.quoted {
		return name
	}
	return cell
}

// Column returns the column that a name and an entry of the type line stand for.
func (n Notation) Column(name, entry string, o FrameOptions) (Column, error) {
	columns, _, err := n.columns([]string{name}, []string{entry}, -1, o)
	if err != nil {
		return Column{}, err
	}
	return columns[0], nil
}

// columns also reports which columns have their type from o.Types. The entries are on the given line.
func (n Notation) columns(names, entries []string, line int, o FrameOptions) (columns []Column, borrowed []bool, err error) {
	fallback, err := ParseType(o.Default)
	if err != nil {
		return nil, nil, fmt.Errorf("the default type is wrong: %w", err)
	}
	zone, err := LoadZone(o.Zone)
	if err != nil {
		return nil, nil, err
	}
	given := map[string][]Type{}
	for _, column := range o.Types {
		given[column.Name] = append(given[column.Name], column.Type)
	}
	columns, borrowed = make([]Column, len(names)), make([]bool, len(names))
	for c, name := range names {
		name = n.parseName(name)
		columnType := fallback
		if types := given[name]; len(types) > 0 {
			columnType, given[name], borrowed[c] = types[0], types[1:], true
		}
		columnZone := cmp.Or(columnType.Location(), zone)
		if entries[c] != "" {
			declared, exact, err := n.ParseType(entries[c])
			if err != nil {
				return nil, nil, &CellError{line, c, name, err}
			}
			if exact || !borrowed[c] {
				columnType, borrowed[c] = declared, false
				columnZone = cmp.Or(declared.Location(), columnZone)
			}
		}
		columns[c] = Column{name, columnType.In(columnZone)}
	}
	return columns, borrowed, nil
}
