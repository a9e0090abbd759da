package showtable

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// pandasCut is the length of a cell that pandas has cut at its default display.max_colwidth.
const pandasCut = 49

var (
	pandasRemedy = remedy{rows: "df.to_string()", columns: "df.to_string()", cells: "df.to_string()"}
	pandasNulls  = []string{"NaN", "None", "NaT", "<NA>"}

	pandasPrompt = pattern(`^(>>>|In \[\d*\]:|Out\[\d*\]:\s*$|\(Pdb\))`)
	pandasFooter = pattern(`^\[(\d+) rows x \d+ columns\]$`)
	pandasSeries = pattern(`^((Name|Freq|Length): .*, )?dtype: \S+$`)
	// pandasFlush matches the values that stand one space from the column before them. All others stand two.
	pandasFlush = pattern(`^(-\d|-inf|\d{4}-\d\d|\d+ days|NaT|\.\.\.)`)

	errPandasColumns = errors.New("it looks like a printed pandas frame, but where its columns end is not certain; give df.to_csv(index=False)")
	errPandasSeries  = errors.New("it is a printed pandas Series; print its to_frame()")
)

// ParsePandas reads a text that is one DataFrame as pandas prints it. It returns
// nil for any other text, and an error if the frame's columns are not certain.
// An unnamed index of integers is left out; any other index is the first column.
func ParsePandas(text string) (*Shown, error) {
	lines := pandasLines(text)
	if len(lines) < 2 || strings.Contains(text, "\t") {
		return nil, nil
	}
	last := lines[len(lines)-1]
	if pandasSeries().MatchString(last) {
		return nil, errPandasSeries
	}
	s := &Shown{Notation: Notation{nulls: pandasNulls}, remedy: pandasRemedy}
	if lines[0] == "Empty DataFrame" {
		return s, s.takePandasNames(lines[1])
	}
	footer := pandasFooter().FindStringSubmatch(last)
	if footer != nil {
		lines = lines[:len(lines)-1]
	}
	// A wide frame is printed in blocks, each with the index again.
	for i, text := range strings.Split(strings.TrimRight(strings.Join(lines, "\n"), "\n"), "\n\n") {
		block := newPandasBlock(text)
		if block == nil && i == 0 && footer == nil {
			return nil, nil
		}
		if block == nil || !s.takePandasBlock(block, i == 0) {
			return nil, errPandasColumns
		}
	}
	s.markPandasLosses()
	if footer != nil && s.RowsLost == nil && footer[1] != fmt.Sprint(len(s.Rows)) {
		s.RowsLost = cutError(ShownCell{Cell: -1}, "", fmt.Sprintf("its last line gives %s rows, and it holds %d", footer[1], len(s.Rows)), "")
	}
	return s, nil
}

// pandasLines returns the lines without the prompts around them, and without the indentation that they share.
func pandasLines(text string) []string {
	lines := strings.Split(text, "\n")
	for i := range lines {
		lines[i] = strings.TrimRight(strings.ReplaceAll(lines[i], "\u00a0", " "), " \r")
	}
	isAround := func(line string) bool { return line == "" || pandasPrompt().MatchString(Trim(line)) }
	for len(lines) > 0 && isAround(lines[0]) {
		lines = lines[1:]
	}
	for len(lines) > 0 && isAround(lines[len(lines)-1]) {
		lines = lines[:len(lines)-1]
	}
	indent := len(text)
	for _, line := range lines {
		if line != "" {
			indent = min(indent, len(line)-len(strings.TrimLeft(line, " ")))
		}
	}
	for i, line := range lines {
		lines[i] = line[min(indent, len(line)):]
	}
	return lines
}

func (s *Shown) takePandasNames(line string) error {
	list, ok := unwrap(line, "Columns: [", "]")
	if !ok || list == "" || strings.HasSuffix(list, "...") {
		return errPandasColumns
	}
	for column, name := range strings.Split(list, ", ") {
		s.Names = append(s.Names, ShownCell{Text: name, Cell: column})
	}
	s.ColumnGap = -1
	return nil
}

// takePandasBlock adds a block's columns, and reports whether they are certain.
func (s *Shown) takePandasBlock(b *pandasBlock, first bool) bool {
	ends := b.columnEnds()
	if ends == nil || len(ends) > maxFrameColumns || !first && len(b.rows) != len(s.Rows) {
		return false
	}
	if first {
		s.Rows = make([][]ShownCell, len(b.rows))
	}
	add := func(name string, start, end int) {
		column := len(s.Names)
		s.Names = append(s.Names, ShownCell{Text: name, Cell: column})
		for r, row := range b.rows {
			text := between(row, start, end)
			s.Rows[r] = append(s.Rows[r], ShownCell{Text: text, Null: s.Notation.IsNull(text), Line: r + 1, Cell: column})
		}
	}
	if first && b.indexName != "" {
		add(b.indexName, 0, b.indexEnd)
	}
	start := b.indexEnd
	for _, end := range ends {
		add(between(b.header, start, end), start, end)
		start = end
	}
	return true
}

func (s *Shown) markPandasLosses() {
	isGap := func(row []ShownCell) bool {
		return !slices.ContainsFunc(row, func(c ShownCell) bool { return c.Text != "..." && c.Text != ".." })
	}
	if gap := slices.IndexFunc(s.Rows, isGap); gap >= 0 {
		s.RowsLost = cutError(ShownCell{Line: gap + 1, Cell: -1}, "", `rows are left out at "..."`, s.remedy.rows)
		s.Rows = slices.DeleteFunc(s.Rows, isGap)
	}
	s.dropGapColumn()
	for _, row := range s.Rows {
		for column := range row {
			cell := &row[column]
			switch {
			case strings.HasSuffix(cell.Text, "...") && runeWidth.of(cell.Text) >= pandasCut:
				cell.Loss, cell.ellipsis = Truncated, "..."
			case strings.Contains(cell.Text, "."):
				cell.markRounded(floatPlaces)
			}
		}
	}
}
