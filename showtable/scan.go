package showtable

import (
	"strings"
	"unicode/utf8"
)

const (
	// mostHeaderLines bounds a header whose cells wrap.
	mostHeaderLines = 12
	// mostStrayLines bounds the lines in a row that may stand among a verbatim table's rows.
	mostStrayLines = 4
)

// An InputLine is one line of the text around a table.
type InputLine struct {
	Text   string // without its indentation
	Indent int    // how much deeper than the first line it is indented
	Opaque bool   // its width is unknown, because of interpolation or an escape
}

// An Input is text in which a table may start.
type Input struct {
	// Line returns the line with the given index, or false past the last.
	Line func(index int) (InputLine, bool)
	// Doctest is set where "..." is a wildcard.
	Doctest bool
	// Untruncated is set where the code shows that Spark was told not to cut cells, and so aligned them left.
	Untruncated bool
	// Prose is set where the text goes on after the table, so that a fixture's comments cannot run to any length.
	Prose bool
}

// Opener returns the offset in line at which the first line of some table may
// start, or -1. A table that lacks its top border starts with a bar instead.
func Opener(line string) int {
	for _, d := range dialects {
		if d.opener != nil {
			if at := d.opener(line); at >= 0 {
				return at
			}
		}
	}
	return -1
}

// Scan reads the table that starts at the input's first line. It returns nil
// for anything else, a look-alike included.
func (in Input) Scan() *Table {
	s := scanner{Input: in}
	for _, d := range dialects {
		if d.read != nil {
			s.lines, s.typed = s.lines[:0], false
			if t := d.read(&s); t != nil {
				return t
			}
		}
	}
	return nil
}

// ParseOutput returns the tables in what an engine printed.
func ParseOutput(text string) []*Table {
	lines := splitLines(text)
	var tables []*Table
	for at := 0; at < len(lines); at++ {
		if Opener(lines[at].Text) != 0 {
			continue
		}
		if t := inputOf(lines[at:]).Scan(); t != nil {
			tables = append(tables, t)
			at += len(t.Lines) - 1
		}
	}
	return tables
}

func splitLines(text string) []InputLine {
	lines := make([]InputLine, 0, strings.Count(text, "\n")+1)
	for line := range strings.Lines(strings.TrimPrefix(text, "\uFEFF")) {
		lines = append(lines, inputLine(strings.TrimRight(line, "\r\n")))
	}
	return lines
}

func inputLine(text string) InputLine {
	start, _ := trimPadding(text, 0, len(text))
	return InputLine{Text: text[start:], Indent: start}
}

func inputOf(lines []InputLine) Input {
	return Input{Line: func(i int) (InputLine, bool) {
		if i >= len(lines) {
			return InputLine{}, false
		}
		line := lines[i]
		line.Indent -= lines[0].Indent
		return line, true
	}}
}

// A scanner collects a table's lines for a dialect's reader.
type scanner struct {
	Input
	lines    []Line
	typed    bool
	markdown bool

	// Readers ask for the same line many times, so the last one is kept.
	asked  int // its index, plus one
	answer InputLine
	exists bool
}

// next returns the first line that is not taken yet.
func (s *scanner) next() (InputLine, bool) {
	if s.asked != len(s.lines)+1 {
		s.answer, s.exists = s.Line(len(s.lines))
		s.asked = len(s.lines) + 1
	}
	return s.answer, s.exists
}

// peek returns the text of a line that is not taken yet.
func (s *scanner) peek(ahead int) (string, bool) {
	line, ok := s.next()
	if ahead > 0 {
		line, ok = s.Line(len(s.lines) + ahead)
	}
	return line.Text, ok
}

func (s *scanner) indent() string {
	line, _ := s.next()
	return strings.Repeat(" ", min(max(line.Indent, 0), 1))
}

func (s *scanner) take(line Line) {
	if in, _ := s.next(); in.Opaque {
		line.Opaque = true
	}
	line.ascii = isPrintableASCII(line.Text)
	if len(s.lines) == cap(s.lines) {
		// Unlike append, make leaves the spare room untouched, which saves a sixth of a long table's memory.
		s.lines = append(make([]Line, 0, 8+3*len(s.lines)), s.lines...)
	}
	s.lines = append(s.lines, line)
}

func (s *scanner) takeBorder(read func(string) (Line, bool)) bool {
	text, _ := s.peek(0)
	line, ok := read(text)
	if ok {
		s.take(line)
	}
	return ok
}

func (s *scanner) takeRow(role Role, bar string) bool {
	text, _ := s.peek(0)
	ok := strings.HasPrefix(text, bar)
	if ok {
		s.take(Line{Role: role, Text: text})
	}
	return ok
}

func (s *scanner) takeFooter(is func(string) bool) bool {
	text, ok := s.peek(0)
	ok = ok && is(text)
	if ok {
		s.take(Line{Role: Footer, Text: text})
	}
	return ok
}

var rowCount = pattern(`^\d+ rows? in set\b`)

func (s *scanner) takeFooters() {
	s.takeFooter(func(text string) bool {
		return strings.HasPrefix(text, sparkFooter) || strings.Contains(text, " in set") && rowCount().MatchString(text)
	})
	s.takeFooter(func(text string) bool { return Trim(text) == "<BLANKLINE>" })
}

// takeBody takes rows up to and including a border, and reports whether there
// was one. Other lines are taken only if the table plainly goes on after them.
func (s *scanner) takeBody(bar string, border func(string) (Line, bool)) bool {
	for {
		if s.takeBorder(border) {
			return true
		}
		if !s.takeRow(Row, bar) && !s.takeStrays(bar, border) {
			return false
		}
	}
}

// takeRuledBody is takeBody for a box that may have rules between its rows. Its last border starts with the corner.
func (s *scanner) takeRuledBody(bar string, border func(string) (Line, bool), corners string) bool {
	for s.takeBody(bar, border) {
		if corner, _ := utf8.DecodeRuneInString(s.lines[len(s.lines)-1].Text); strings.ContainsRune(corners, corner) {
			return true
		}
	}
	return false
}

// takeHeader takes a header, and the further lines that its cells wrap into.
func (s *scanner) takeHeader(bar string) bool {
	if !s.takeRow(Header, bar) {
		return false
	}
	for s.takeRow(Subheader, bar) {
		if len(s.lines) > mostHeaderLines {
			return false
		}
	}
	return true
}

func (s *scanner) takeStrays(bar string, border func(string) (Line, bool)) bool {
	count, blank, free := 0, false, s.typed && !s.Prose
	for ; ; count++ {
		text, ok := s.peek(count)
		if !ok || !free && (count > mostStrayLines || strings.HasPrefix(text, "```")) || strings.HasPrefix(text, ">>>") {
			return false
		}
		blank = blank || text == ""
		if strings.HasPrefix(text, bar) {
			if blank && s.Prose {
				return false
			}
			break
		}
		if _, isBorder := border(text); isBorder {
			// A border with a row under it is the top of the next table.
			if next, _ := s.peek(count + 1); strings.HasPrefix(next, bar) && (!free || blank) {
				return false
			}
			break
		}
	}
	for range count {
		text, _ := s.peek(0)
		s.take(Line{Role: s.strayRole(text), Text: text})
	}
	return true
}

func (s *scanner) strayRole(text string) Role {
	switch {
	case s.typed && strings.HasPrefix(text, "["):
		return Types
	case s.typed || text == "" || strings.HasPrefix(text, "#") || strings.HasPrefix(text, "//"):
		return Comment
	}
	return Elision
}

// finish splits the lines taken, and returns nil if they only look like a table.
func (s *scanner) finish(family *dialect) *Table {
	t := &Table{Lines: s.lines, Fixture: s.typed, family: family, markdown: s.markdown, doctest: s.Doctest, untruncated: s.Untruncated}
	t.split()
	if t.Fixture && family != spark {
		t.markGaps()
	}
	if !t.Fixture {
		t.markElisions(s.Doctest)
		if t.isLookalike(s.Doctest) {
			return nil
		}
	}
	t.markInterpolatedRows()
	return t
}
