package source

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"showtable/showtable"
)

// maxCells bounds the memory that one file's tables take.
const maxCells = 4_000_000

func (f *File) findTables() {
	switch {
	case len(f.text) > MaxFileSize:
		f.Err = ErrTooLarge
	case !mayHoldTable(f.text):
	case len(f.text) > maxCells && strings.Count(f.text, "|")+strings.Count(f.text, "│")+strings.Count(f.text, "┆") > maxCells:
		f.Err = fmt.Errorf("the file has more than the limit of %d cells", maxCells)
	default:
		f.Tables = f.search()
	}
	for _, t := range f.Tables {
		if err := t.CheckSize(); err != nil {
			line, _ := f.Position(t.Start)
			f.Tables, f.Err = nil, fmt.Errorf("line %d: %w", line, err)
			return
		}
	}
	f.markIgnored()
}

func (f *File) search() []*Table {
	var tables []*Table
	var lines []line
	readers := &readerCalls{file: f}
	f.eachPassage(hasTableMarks, func(p *passage) {
		lines = f.decodeInto(lines[:0], p)
		if reader := readers.of(p); reader != "" {
			if t := f.readFixture(p, lines); t != nil && (reader != genericReader || !isMarkdown(t)) {
				t.Reader = reader
				tables = append(tables, t)
				return
			}
		}
		tables = f.scanLines(tables, p, lines)
	})
	return f.addBare(tables)
}

// addBare adds the tables that stand in code, as in a file of SQL results, or
// in one where an unclosed quote has turned strings and code inside out.
func (f *File) addBare(tables []*Table) []*Table {
	if f.language.lex == nil {
		return tables
	}
	inTokens, at := len(tables), 0
	for tokens := f.tokens(); at < len(f.text); {
		t := span{len(f.text), len(f.text)}
		if len(tokens) > 0 {
			t, tokens = span{tokens[0].start, tokens[0].end}, tokens[1:]
		}
		for at < t.start {
			border := strings.Index(f.text[at:t.start], "+--")
			if border < 0 {
				break
			}
			p := &passage{start: lineStart(f.text, at+border), end: at + border}
			for p.end < len(f.text) && strings.TrimSpace(f.text[p.end:lineEnd(f.text, p.end)]) != "" {
				p.end = min(lineEnd(f.text, p.end)+1, len(f.text))
			}
			tables = f.scanLines(tables, p, f.decode(p))
			at = p.end
		}
		at = max(at, t.end)
	}
	if len(tables) == inTokens {
		return tables
	}
	slices.SortStableFunc(tables, func(a, b *Table) int { return cmp.Compare(a.Start, b.Start) })
	kept := tables[:1]
	for _, t := range tables[1:] {
		if t.Start >= kept[len(kept)-1].End {
			kept = append(kept, t)
		}
	}
	return kept
}

// readFixture reads a whole passage by the fixture grammar.
func (f *File) readFixture(p *passage, lines []line) *Table {
	v := &view{lines: lines, prefix: f.marginOf(p), lenient: true, template: f.templateMarks(p)}
	parsed, first := showtable.Input{Line: v.line}.Fixture()
	if parsed == nil {
		return nil
	}
	return f.newTable(parsed, p, v, first)
}

// scanLines appends the tables among a passage's lines.
func (f *File) scanLines(tables []*Table, p *passage, lines []line) []*Table {
	prompt, template, looked := -1, "", false
	for i := 0; i < len(lines); i++ {
		text := lines[i].text
		at := showtable.Opener(text)
		if at < 0 {
			if isPrompt(text) {
				prompt = i
			} else if prompt >= 0 && showtable.Trim(text) == "" {
				prompt = -1
			}
			if at = headerOpener(lines[i:]); at < 0 {
				continue
			}
		}
		if !looked {
			template, looked = f.templateMarks(p), true
		}
		for _, prefix := range prefixes(lines[i:], at) {
			if i > 0 && continuesFrame(lines[i-1].text, prefix, text[at] == '|') {
				break
			}
			v := &view{lines: lines[i:], opener: at, prefix: prefix, template: template, doubting: true, doctest: prompt >= 0}
			in := showtable.Input{Line: v.line, Doctest: v.doctest, Untruncated: saysUntruncated(lines[max(i-3, 0):i])}
			if parsed := in.Scan(); parsed != nil {
				t := f.newTable(parsed, p, v, 0)
				if t.Doctest = in.Doctest; t.Doctest {
					t.prompt = lines[prompt].text
				}
				tables = append(tables, t)
				i += len(parsed.Lines) - 1
				break
			}
		}
	}
	return tables
}

func isPrompt(text string) bool {
	at := strings.IndexByte(text, '>')
	return at >= 0 && strings.HasPrefix(text[at:], ">>>") && strings.Trim(text[:at], " \t#/*") == ""
}

// saysUntruncated reports whether the lines above a table call show() with truncation off.
func saysUntruncated(above []line) bool {
	for i := range slices.Backward(above) {
		if _, call, found := strings.Cut(above[i].text, "show("); found {
			call = strings.ReplaceAll(call, "vertical=False", "")
			return strings.Contains(call, "False") || strings.Contains(call, "false") || strings.Contains(call, "truncate=0")
		}
	}
	return false
}

// Blanks returns the literals that a test might hand to a reader without the
// code showing it: those that are empty, and those that hold a table without
// borders. An empty one has no lines, and Rewrite fills it.
func (f *File) Blanks() []*Table {
	var blanks []*Table
	readers := &readerCalls{file: f}
	add := func(p *passage) {
		lines := f.decode(p)
		if !slices.ContainsFunc(lines, func(l line) bool { return showtable.Trim(l.text) != "" }) {
			t := &Table{Table: &showtable.Table{Fixture: true}, file: f, passage: p, Reader: readers.of(p)}
			t.Start, t.End = p.tokens[0].bodyStart, p.tokens[0].bodyEnd
			blanks = append(blanks, t)
		} else if t := f.readFixture(p, lines); t != nil && !f.overlapsTable(t.Start, t.End) {
			blanks = append(blanks, t)
		}
	}
	f.eachPassage(func(string) bool { return true }, func(p *passage) {
		switch {
		case !p.isLiteral(), f.overlapsTable(p.start, p.end):
		case !slices.Contains(p.joints, listed):
			add(p)
		default: // The arguments of a call look like a list of lines.
			for i, t := range p.tokens {
				add(&passage{start: t.start, end: t.end, tokens: p.tokens[i : i+1]})
			}
		}
	})
	return blanks
}

func (f *File) overlapsTable(start, end int) bool {
	i, _ := slices.BinarySearchFunc(f.Tables, start, func(t *Table, start int) int { return cmp.Compare(t.End, start) })
	return i < len(f.Tables) && f.Tables[i].Start <= end
}
