package testlog

import (
	"slices"
	"strconv"
	"strings"
)

// A reader knows one runner's output. Runners nest (unittest's messages under
// pytest, JUnit's under Maven), so every reader sees every line, and the reader
// that names a test need not be the one that reads its message.
type reader struct {
	// watch notes which test is being reported, where it failed, or that it passed.
	watch func(s *scanner, line string)
	// opens reports whether a line starts a message.
	opens func(line string) bool
	// holds reports whether a line continues the message in block.
	holds func(block []string, line string) bool
	// read parses a whole message. It returns nil if that is no comparison of texts.
	read func(s *scanner, block []string) *comparison
}

var readers = []reader{
	doctestReader,
	unittestReader,
	pytestReader,
	showReaderReader,
	junitReader,
	scalaTestReader,
	rustReader,
	goExampleReader,
	testifyReader,
}

// A scanner reads one stream of lines. It holds comparisons back until their
// test's report ends, since most runners print the stack after the message.
type scanner struct {
	log     *Log
	blocks  []block // one for each reader
	test    test
	places  []place
	pending []*comparison

	suite   string // the ScalaTest suite being reported
	example string // the doctest example being reported
	pytest  bool   // pytest is reporting it
	prompt  bool   // the next line is that example's first
	muted   bool   // the failures being reported were expected
	// pinned is set when an XML report has named the test.
	pinned bool
}

type block struct {
	lines []string
	size  int
}

func newScanner(log *Log) *scanner {
	return &scanner{log: log, blocks: make([]block, len(readers))}
}

func (s *scanner) line(line string) {
	for i := range s.blocks {
		switch b := &s.blocks[i]; {
		case b.lines == nil:
		case !readers[i].holds(b.lines, line):
			s.close(i, "")
		case b.size+len(line) > maxMessage:
			s.close(i, tooLong)
		default:
			b.lines, b.size = append(b.lines, line), b.size+len(line)+lineCost
		}
	}
	for i := range readers {
		r := &readers[i]
		if r.watch != nil {
			r.watch(s, line)
		}
		if s.blocks[i].lines == nil && r.opens(line) {
			s.blocks[i] = block{[]string{line}, len(line)}
		}
	}
}

// close ends a reader's message, which is incomplete if cut gives a reason.
func (s *scanner) close(i int, cut string) {
	lines := s.blocks[i].lines
	s.blocks[i] = block{}
	if s.muted || !tabular(lines) {
		return
	}
	c := &comparison{cut: cut}
	if cut == "" {
		c = readers[i].read(s, lines)
	}
	if c != nil && s.log.reserve(c.size()) {
		s.pending = append(s.pending, c)
	}
}

// interrupt ends the open messages where input is missing. A message that any
// line would continue may have lost its end.
func (s *scanner) interrupt(cut string) {
	for i, b := range s.blocks {
		if b.lines == nil {
			continue
		}
		if slices.ContainsFunc(continuations, func(line string) bool { return readers[i].holds(b.lines, line) }) {
			s.close(i, cut)
		} else {
			s.close(i, "")
		}
	}
}

// overlong stands in for a line that is past the limit.
func (s *scanner) overlong() {
	s.interrupt(tooLong)
	s.log.mu.Lock()
	defer s.log.mu.Unlock()
	s.log.overlong++
}

// Every unfinished message admits one of these lines.
var continuations = []string{"", "E", "\t"}

// begin starts the report of a test, and ends the one before.
func (s *scanner) begin(t test) {
	s.flush()
	s.places = nil
	if !s.pinned {
		s.test = t
	}
}

// at notes a line of the stack.
func (s *scanner) at(path, line string) {
	n, err := strconv.Atoi(line)
	if err != nil || len(s.places) == maxPlaces || len(path) > maxName {
		return
	}
	p := place{strings.Clone(path), n}
	if !slices.Contains(s.places, p) {
		s.places = append(s.places, p)
	}
}

// flush gives the pending comparisons the test and the places seen so far.
func (s *scanner) flush() {
	for _, c := range s.pending {
		s.log.add(failure{*c, s.test, slices.Clone(s.places)})
	}
	s.pending = nil
}
