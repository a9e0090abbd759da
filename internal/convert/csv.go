package convert

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/showtable"
)

const (
	delimiters = "\t;,|"
	// sampleRecords is how many records decide the delimiter and the header.
	sampleRecords = 100
	maxColumns    = 10_000
)

// formula matches text that a spreadsheet would run, and text that already carries the quote that stops it.
var formula = lazyregexp.New(`^'*(?:[ \n]*[=+\-@＝＋－＠]|[\t\r])`)

type record struct {
	line   int
	fields []any // a string or nil each
}

// filled returns the number of fields that are not empty.
func (r record) filled() int {
	count := 0
	for _, field := range r.fields {
		if field != nil {
			count++
		}
	}
	return count
}

// width returns the number of fields up to the last that is not empty.
func (r record) width() int {
	width := len(r.fields)
	for width > 0 && r.fields[width-1] == nil {
		width--
	}
	return width
}

func rowsOf(records []record, width int) [][]any {
	rows := make([][]any, len(records))
	for i, r := range records {
		rows[i] = make([]any, width)
		copy(rows[i], r.fields)
	}
	return rows
}

func readDelimited(text string, tabs bool) (*sheet, error) {
	delimiter := '\t'
	first, rest, _ := strings.Cut(text, "\n")
	if strings.HasPrefix(first, "sep=") && len(strings.TrimRight(first, "\r")) == len("sep=;") {
		delimiter, text = rune(first[len("sep=")]), "\n"+rest // Excel's own hint
	} else if !tabs {
		delimiter = chooseDelimiter(text)
	}
	records, err := readRecords(text, delimiter, -1)
	if err != nil {
		return nil, err
	}
	records = records[headerIndex(records):]
	if len(records) == 0 {
		return nil, errors.New("there is no data")
	}
	s := new(sheet)
	if delimiter == ';' {
		s.mark = likelyComma
	}
	records, note := dropGroupLine(records)
	s.note(note)
	if !endsInNulls(text) {
		records, note = dropEmptyEnd(records)
		s.note(note)
	}
	header, width := records[0].fields, 0
	for _, r := range records {
		// Spreadsheets pad lines with delimiters up to the widest that the sheet ever had.
		width = max(width, r.width())
		if width > len(header) {
			return nil, fmt.Errorf("line %d has %d fields, but the header has %d", r.line, width, len(header))
		}
	}
	if width > maxColumns || width*len(records) > maxCells {
		return nil, fmt.Errorf("the data is past the limit of %d columns or %d cells", maxColumns, maxCells)
	}
	for c, field := range header[:width] {
		name, _ := field.(string)
		name = strings.Join(strings.Fields(name), " ")
		if name == "" {
			name = fmt.Sprintf("_c%d", c) // as Spark names it
		}
		s.names = append(s.names, name)
	}
	s.rows = rowsOf(records[1:], width)
	s.findDecimalMark()
	s.noteDoubts(records[1:])
	return s, nil
}

// readRecords reads at most limit records, or all of them. An empty field is null unless it is quoted.
func readRecords(text string, delimiter rune, limit int) ([]record, error) {
	records, err := parseRecords(text, delimiter, limit, false)
	// A quote inside a field that is not quoted, as in 5" disk, is only a character.
	if errors.Is(err, csv.ErrBareQuote) || errors.Is(err, csv.ErrQuote) && delimiter == '\t' {
		return parseRecords(text, delimiter, limit, true)
	}
	return records, err
}

func parseRecords(text string, delimiter rune, limit int, lazy bool) ([]record, error) {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes = delimiter, -1, lazy
	reader.TrimLeadingSpace = delimiter != '\t'
	var records []record
	line, lineStart := 1, 0
	for len(records) != limit {
		fields, err := reader.Read()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return records, fmt.Errorf("not valid CSV: %w", err)
		}
		r := record{fields: make([]any, len(fields))}
		r.line, _ = reader.FieldPos(0)
		for c, field := range fields {
			at, column := reader.FieldPos(c)
			for ; line < at; line++ {
				lineStart += strings.IndexByte(text[lineStart:], '\n') + 1
			}
			quoted := strings.HasPrefix(text[min(lineStart+column-1, len(text)):], `"`)
			if !quoted {
				field = showtable.Trim(field)
			}
			if strings.HasPrefix(field, "'") && formula().MatchString(field) {
				field = field[1:]
			}
			if field != "" || quoted {
				r.fields[c] = field
			}
		}
		if len(fields) > 1 || r.fields[0] != nil {
			records = append(records, r)
		}
	}
	return records, nil
}

// chooseDelimiter returns the delimiter that splits the most lines, the header among them, into the same number of fields.
func chooseDelimiter(text string) rune {
	best, most := ',', 0
	for _, delimiter := range delimiters {
		records, _ := readRecords(text, delimiter, sampleRecords)
		width, lines := commonWidth(records)
		if width > 1 && lines > most {
			best, most = delimiter, lines
		}
	}
	// A single column of decimal commas has a header with no comma, which would pass for a title.
	records, _ := readRecords(text, '\t', sampleRecords)
	if best == ',' && len(records) > 1 {
		isNumber := func(r record) bool { return len(r.fields) == 1 && commaNumber().MatchString(fmt.Sprint(r.fields[0])) }
		header := fmt.Sprint(records[0].fields[0])
		if !strings.Contains(header, ",") && !slices.ContainsFunc(records[1:], func(r record) bool { return !isNumber(r) }) {
			return '\t'
		}
	}
	return best
}

// commonWidth returns the number of fields that most records have, the larger among equals, and how many have it.
func commonWidth(records []record) (width, count int) {
	counts := map[int]int{}
	for _, r := range records[:min(len(records), sampleRecords)] {
		n := len(r.fields)
		counts[n]++
		if n > 1 && (counts[n] > count || counts[n] == count && n > width) {
			width, count = n, counts[n]
		}
	}
	if count*4 < counts[1] && counts[1] > 8 {
		return 1, counts[1]
	}
	return width, count
}

// headerIndex passes over a title: lines before the first that fills more than one field.
func headerIndex(records []record) int {
	const mostTitleLines = 8
	width, _ := commonWidth(records)
	for i, r := range records[:min(len(records), mostTitleLines+1)] {
		// An unnamed first column is an index, as pandas writes it.
		isIndexed := len(r.fields) == 2 && r.fields[0] == nil && r.fields[1] != nil
		if width <= 1 || len(r.fields) >= width && (r.filled() > 1 || isIndexed) {
			return i
		}
	}
	return 0
}

// csvWriter returns the writer for CSV. Guarded, it puts a quote before text that a spreadsheet would take for a formula.
func csvWriter(guarded bool) func(io.Writer, *showtable.Frame) error {
	field := func(text string, isNumber bool) string {
		if guarded && !isNumber && formula().MatchString(text) {
			text = "'" + text
		}
		// encoding/csv cannot quote an empty string, which is what tells it from null.
		if text == "" || text != showtable.Trim(text) || strings.ContainsAny(text, delimiters+"\"\r\n") {
			return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
		}
		return text
	}
	return func(w io.Writer, frame *showtable.Frame) error {
		fields := make([]string, len(frame.Columns))
		for c, column := range frame.Columns {
			fields[c] = field(column.Name, false)
		}
		lines := []string{strings.Join(fields, ",")}
		for _, row := range frame.Rows {
			clear(fields)
			for c, value := range row {
				t := frame.Columns[c].Type
				if value != nil {
					text := plainText(t, value)
					fields[c] = field(text, t.Kind.Numeric() && !strings.Contains(text, "Inf"))
				} else if len(fields) == 1 {
					fields[c] = `""` // An empty line would be no row at all.
				}
			}
			lines = append(lines, strings.Join(fields, ","))
		}
		// The missing line break tells a last row of nulls from the empty rows that a spreadsheet saves.
		if strings.Trim(lines[len(lines)-1], ",") != "" {
			lines = append(lines, "")
		}
		_, err := io.WriteString(w, strings.Join(lines, "\n"))
		return err
	}
}

// plainText returns a value for a format that can hold any string. Nested values are JSON.
func plainText(t showtable.Type, value any) string {
	if text, ok := value.(string); ok {
		return text
	} else if t.Kind.Nested() {
		return jsonText(t, value)
	}
	t.JSON = false
	return showtable.FormatValue(t, value)
}
