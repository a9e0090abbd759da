package source

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"showtable/showtable"
)

func (f *File) findTables() {
	if len(f.text) <= MaxFileSize && !mayHoldTable(f.text) {
		return
	}
	if f.Err = f.checkSize(); f.Err != nil {
		return
	}
	f.Tables = f.search()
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
	parsed, first := f.read(v, showtable.Input{Line: v.line}, true)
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
			in := showtable.Input{Line: v.line, Doctest: v.doctest, Prose: !p.isLiteral(), Untruncated: saysUntruncated(lines[max(i-3, 0):i])}
			if parsed, _ := f.read(v, in, false); parsed != nil {
				if i+len(parsed.Lines) == len(lines) && f.goesOnInCode(p, parsed) {
					return tables
				}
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

// goesOnInCode reports whether a table that ends with its passage is only the first part of one,
// in a list or a chain where code gives the next line.
func (f *File) goesOnInCode(p *passage, t *showtable.Table) bool {
	const nearby = 1000
	if len(p.tokens) < 2 || !p.isLiteral() || t.Lines[len(t.Lines)-1].Role != showtable.Row {
		return false
	}
	rest := strings.TrimLeft(f.code()[p.end:min(p.end+nearby, len(f.text))], " \t\r\n")
	next := strings.TrimLeft(rest, ",+ \t\r\n")
	return next != rest && next != "" && strings.IndexByte(")]}", next[0]) < 0 && strings.Contains(f.text[p.end:min(p.end+nearby, len(f.text))], "--+")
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
