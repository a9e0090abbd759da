package source

import (
	"cmp"
	"slices"
	"sort"
	"strings"
	"sync"
	"unicode/utf8"

	"showtable/internal/syntax"
)

// Options say how files are read.
type Options struct {
	// Readers are functions that parse a table, besides the known ones.
	Readers []string
	// Encoding is that of files which are not Unicode and do not name their own.
	Encoding string
	// Language is an LSP language id. It overrides the file's extension.
	Language string
	// TablesOnly lets Read leave Text empty for a file that cannot hold a table.
	TablesOnly bool
}

// A File is a source file's text and the tables in it. It is safe for concurrent use.
type File struct {
	Path string
	// Text is UTF-8, without a byte order mark, with the file's own line endings.
	Text   string
	Tables []*Table
	// Err says why the file was not searched, if it is past a limit.
	Err error

	options  Options
	language *language
	disk     *onDisk // nil unless the file came from Read
	// text is Text with each lone carriage return made a line feed, so that offsets agree.
	text      string
	guess     bool // the encoding is a guess
	tokens    func() []token
	code      func() string
	outline   func() *syntax.Outline
	nesting   func() *syntax.Nesting
	headings  func() []int // of plain text
	mayFormat func() bool
	starts    func() []int // of lines
	runes     func() []int // before each block of runeBlock bytes

	// assumed stands in for templateOf in a part of a file, which lacks the code that formats its strings.
	assumed func(*passage) *template

	memory *memory // nil unless the file came from Rescan
}

// Scan finds the tables in text. The path only names the language.
func Scan(path, text string, o Options) *File {
	f := newFile(path, text, o)
	f.findTables()
	return f
}

func newFile(path, text string, o Options) *File {
	f := &File{Path: path, Text: text, options: o, language: languageOf(path, o.Language), text: withoutLoneReturns(text)}
	f.tokens = sync.OnceValue(func() []token { return f.language.tokenize(f.text) })
	f.code = sync.OnceValue(f.mask)
	f.outline = sync.OnceValue(func() *syntax.Outline { return syntax.NewOutline(f.text, f.code(), f.language.bracesAreData) })
	f.nesting = sync.OnceValue(func() *syntax.Nesting { return syntax.NewNesting(f.text, f.code()) })
	f.headings = sync.OnceValue(func() []int { return occurrences(f.text, "\n##", len(f.text)) })
	f.mayFormat = sync.OnceValue(f.findsFormatting)
	f.runes = sync.OnceValue(func() []int {
		runes := []int{0}
		for end := runeBlock; end <= len(text); end += runeBlock {
			runes = append(runes, runes[len(runes)-1]+countRunes(text[end-runeBlock:end]))
		}
		return runes
	})
	f.starts = sync.OnceValue(func() []int {
		starts := make([]int, 1, strings.Count(f.text, "\n")+1)
		for line := range strings.Lines(f.text) {
			if line[len(line)-1] == '\n' {
				starts = append(starts, starts[len(starts)-1]+len(line))
			}
		}
		return starts
	})
	return f
}

// Edited returns the file as it would be after the edits.
func (f *File) Edited(edits []Edit) *File {
	if f.memory != nil {
		return f.Rescan(Apply(f.Text, edits))
	}
	after := newFile(f.Path, Apply(f.Text, edits), f.options)
	after.guess = f.guess
	after.findTables()
	return after
}

func withoutLoneReturns(text string) string {
	if strings.Count(text, "\r") == 0 || strings.Count(text, "\r") == strings.Count(text, "\r\n") {
		return text
	}
	out := []byte(text)
	for i, c := range out {
		if c == '\r' && (i+1 == len(text) || text[i+1] != '\n') {
			out[i] = '\n'
		}
	}
	return string(out)
}

// Position returns an offset's line and column. Both count from 1, the column in code points.
func (f *File) Position(offset int) (line, column int) {
	offset = min(max(offset, 0), len(f.Text))
	line = sort.SearchInts(f.starts(), offset+1)
	start := f.starts()[line-1]
	if offset-start <= runeBlock {
		return line, countRunes(f.Text[start:offset]) + 1
	}
	// A generated file can have thousands of findings on one line.
	before := func(at int) int { return f.runes()[at/runeBlock] + countRunes(f.Text[at-at%runeBlock:at]) }
	return line, before(offset) - before(start) + 1
}

const runeBlock = 1024

// countRunes counts first bytes, so that text may be cut anywhere.
func countRunes(text string) (count int) {
	for i := range len(text) {
		if utf8.RuneStart(text[i]) {
			count++
		}
	}
	return count
}

// LineStart returns the offset of a line that counts from 1, or the text's length past the last.
func (f *File) LineStart(line int) int {
	if line > len(f.starts()) {
		return len(f.Text)
	}
	return f.starts()[max(line, 1)-1]
}

// TableAt returns the table that holds the offset, or else one that shares its line, or nil.
func (f *File) TableAt(offset int) *Table {
	offset = min(max(offset, 0), len(f.Text))
	i := sort.Search(len(f.Tables), func(i int) bool { return f.Tables[i].End >= offset })
	if i < len(f.Tables) && f.Tables[i].Start <= lineEnd(f.text, offset) {
		return f.Tables[i]
	}
	if i > 0 && f.Tables[i-1].End >= lineStart(f.text, offset) {
		return f.Tables[i-1]
	}
	return nil
}

// Code returns Text with every byte of a string literal replaced by a quote and
// of a comment by a space. Line feeds in comments stay; those in literals do not.
func (f *File) Code() string { return f.code() }

// Outline returns the file's statements.
func (f *File) Outline() *syntax.Outline { return f.outline() }

func (f *File) mask() string {
	const quotes = `""""""""""""""""""""""""""""""""""""""""""""""""""""""""""""""""`
	var code strings.Builder
	code.Grow(len(f.text))
	for _, t := range f.tokens() {
		code.WriteString(f.text[code.Len():t.start])
		for code.Len() < t.end {
			switch {
			case t.quoting != nil:
				code.WriteString(quotes[:min(len(quotes), t.end-code.Len())])
			case f.text[code.Len()] == '\n':
				code.WriteByte('\n')
			default:
				code.WriteByte(' ')
			}
		}
	}
	code.WriteString(f.text[code.Len():])
	return code.String()
}

// tokenAt returns the literal or comment that holds the offset, or nil.
func (f *File) tokenAt(offset int) *token {
	tokens := f.tokens()
	i := sort.Search(len(tokens), func(i int) bool { return tokens[i].bodyEnd >= offset })
	if i < len(tokens) && tokens[i].bodyStart <= offset {
		return &tokens[i]
	}
	return nil
}

// newline returns the line ending in use at an offset.
func (f *File) newline(offset int) string {
	end := strings.IndexByte(f.text[offset:], '\n') + offset
	if end < offset {
		end = strings.LastIndexByte(f.text, '\n')
		if end < 0 {
			return "\n"
		}
	}
	if f.Text[end] == '\n' && end > 0 && f.Text[end-1] == '\r' {
		return "\r\n"
	}
	return f.Text[end : end+1]
}

func lineStart(text string, offset int) int { return strings.LastIndexByte(text[:offset], '\n') + 1 }

func lineEnd(text string, offset int) int {
	if end := strings.IndexByte(text[offset:], '\n'); end >= 0 {
		return offset + end
	}
	return len(text)
}

// indentAt returns the indentation of the line that holds the offset.
func indentAt(text string, offset int) string {
	line := text[lineStart(text, offset):]
	return line[:len(line)-len(strings.TrimLeft(line, " \t"))]
}

// An Edit replaces bytes Start to End of a file's Text.
type Edit struct {
	Start, End int
	Text       string
}

// Apply returns text with the edits made. They may come in any order, but must not overlap.
func Apply(text string, edits []Edit) string {
	if len(edits) == 0 {
		return text
	}
	order := func(a, b Edit) int { return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(a.End, b.End)) }
	if !slices.IsSortedFunc(edits, order) {
		edits = slices.SortedStableFunc(slices.Values(edits), order)
	}
	size := len(text)
	for _, e := range edits {
		size += len(e.Text) - (e.End - e.Start)
	}
	var out strings.Builder
	out.Grow(size)
	at := 0
	for _, e := range edits {
		out.WriteString(text[at:e.Start])
		out.WriteString(e.Text)
		at = e.End
	}
	out.WriteString(text[at:])
	return out.String()
}
