package source

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"sync"

	"showtable/showtable"
)

func (f *File) findTables() {
	if len(f.text) <= MaxFileSize && !showtable.MayHoldTable(f.text) {
		return
	}
	f.Err = f.checkSize()
	if f.Err != nil {
		return
	}
	f.Tables = f.search()
	for _, t := range f.Tables {
		if err := t.CheckSize(); err != nil {
			line, _ := f.Position(t.Start)
			f.Tables = nil
			f.Err = fmt.Errorf("line %d: %w", line, err)
			return
		}
	}
	f.markIgnored()
}

func (f *File) search() []*Table {
	var tables []*Table
	var lines []line
	readers := &readerCalls{file: f}
	imported := sync.OnceValue(func() bool { return index(f.text, "showtable") >= 0 })
	f.eachPassage(showtable.MayHoldTable, func(p *passage) {
		around := f.surroundingsOf(p, readers.of(p))
		around.namesake = around.reader == genericReader && !imported()
		found, kept := f.memory.recall(f, p, around)
		if !kept {
			lines = f.decodeInto(lines[:0], p)
			found = f.tablesIn(p, around, lines)
		}
		f.memory.remember(p, around, found)
		tables = append(tables, found...)
	})
	return f.addBare(tables)
}

// surroundings are all that the code outside a passage says about the tables in it.
type surroundings struct {
	reader, margin string
	namesake       bool // the reader may be another library's function of the same name
	template       *template
	goesOn         bool // code gives further lines of a list or a chain
}

func (s surroundings) equal(other surroundings) bool {
	return s.reader == other.reader && s.namesake == other.namesake && s.margin == other.margin && s.goesOn == other.goesOn &&
		sameTemplate(s.template, other.template)
}

func (f *File) surroundingsOf(p *passage, reader string) surroundings {
	return surroundings{reader: reader, margin: strings.Clone(f.marginOf(p)), template: f.templateToRead(p), goesOn: f.goesOnInCode(p)}
}

func (f *File) tablesIn(p *passage, around surroundings, lines []line) []*Table {
	if around.reader != "" {
		if t := f.readFixture(p, around, lines); t != nil && (!around.namesake || !isMarkdown(t)) {
			t.Reader = around.reader
			return []*Table{t}
		}
	}
	return f.scanLines(p, around, lines)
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
			tables = append(tables, f.scanLines(p, surroundings{}, f.decode(p))...)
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
func (f *File) readFixture(p *passage, around surroundings, lines []line) *Table {
	v := &view{lines: lines, prefix: around.margin, lenient: true}
	if f.isJVM() {
		v.prefix = jvmMargin(around.margin, lines)
	}
	parsed, first := f.parseTable(v, showtable.Input{Line: v.line}, true)
	if parsed == nil {
		return nil
	}
	return f.newTable(parsed, p, v, first)
}

// scanLines returns the tables among a passage's lines.
func (f *File) scanLines(p *passage, around surroundings, lines []line) (tables []*Table) {
	prompt := -1
	for i := 0; i < len(lines); i++ {
		text := lines[i].text
		at := showtable.Opener(text)
		if at < 0 {
			if isPrompt(text) {
				prompt = i
			} else if prompt >= 0 && showtable.Trim(text) == "" {
				prompt = -1
			}
			at = headerOpener(lines[i:])
			if at < 0 {
				continue
			}
		}
		for _, prefix := range prefixes(lines[i:], at) {
			if i > 0 && continuesFrame(lines[i-1].text, prefix, text[at] == '|') {
				break
			}
			v := &view{lines: lines[i:], skipped: i, opener: at, prefix: prefix, doubting: true, doctest: prompt >= 0}
			in := showtable.Input{Line: v.line, Doctest: v.doctest, Prose: !p.isLiteral(), Untruncated: saysUntruncated(lines[max(i-3, 0):i])}
			if parsed, _ := f.parseTable(v, in, false); parsed != nil {
				if last := len(parsed.Lines) - 1; around.goesOn && i+last == len(lines)-1 && parsed.Lines[last].Role == showtable.Row {
					return tables // this is only the first part of one
				}
				t := f.newTable(parsed, p, v, 0)
				t.Doctest = in.Doctest
				if t.Doctest {
					t.prompt = strings.Clone(lines[prompt].text)
				}
				tables = append(tables, t)
				i += len(parsed.Lines) - 1
				break
			}
		}
	}
	return tables
}

// goesOnInCode reports whether a passage is a list or a chain in which code gives the next line, with a border further on.
func (f *File) goesOnInCode(p *passage) bool {
	const nearby = 1000
	if len(p.tokens) < 2 || !p.isLiteral() || !strings.Contains(f.text[p.end:min(p.end+nearby, len(f.text))], "--+") {
		return false
	}
	rest := strings.TrimLeft(f.code()[p.end:min(p.end+nearby, len(f.text))], " \t\r\n")
	next := strings.TrimLeft(rest, ",+ \t\r\n")
	return next != rest && next != "" && strings.IndexByte(")]}", next[0]) < 0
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
