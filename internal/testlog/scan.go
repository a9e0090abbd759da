package testlog

import (
	"slices"
	"strconv"
	"strings"
)

// A format knows one runner's output. Runners nest (unittest's messages under
// pytest, JUnit's under Maven), so every format sees every line, and the one
// that names a test need not be the one that reads its message.
type format struct {
	// watch notes which test is being reported, where it failed, or that it passed.
	watch func(s *scanner, line string)

	// The rest is for a kind of message that says more than the general reader can tell.

	// opens reports whether a line starts such a message.
	opens func(line string) bool
	// holds reports whether a line continues the message in block.
	holds func(block []string, line string) bool
	// read parses a whole message. It returns nil if that is no comparison of texts.
	read func(s *scanner, block []string) *comparison
}

var formats = []format{
	doctestFormat,
	unittestFormat,
	pytestFormat,
	showReaderFormat,
	junitFormat,
	scalaTestFormat,
	munitFormat,
	rustFormat,
	goExampleFormat,
	testifyFormat,
}

// A scanner reads one stream of lines. It holds comparisons back until their
// test's report ends, since most runners print the stack after the message.
type scanner struct {
	log         *Log
	blocks      []block // one for each format
	test        test
	places      []place
	pending     []*comparison
	pendingSize int

	message message
	rest    string // the part of the current line that belongs to the message

	// undecided is set while the test may yet pass. What its messages show waits in held.
	undecided bool
	held      map[string][]failure
	heldSize  int

	suite   string // the Scala suite being reported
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
	return &scanner{log: log, blocks: make([]block, len(formats)), held: map[string][]failure{}}
}

func (s *scanner) line(line string) {
	for i := range s.blocks {
		switch b := &s.blocks[i]; {
		case b.lines == nil:
		case !formats[i].holds(b.lines, line):
			s.close(i, "")
		case b.size+len(line) > maxMessage:
			s.close(i, tooLong)
		default:
			b.lines = append(b.lines, line)
			b.size += len(line) + lineCost
		}
	}
	if s.test.ID == "" && !s.message.open && startsFailure(line) {
		if s.message.lines != nil {
			s.begin(test{})
		}
		s.message.open = true
	}
	s.rest = line
	for i := range formats {
		f := &formats[i]
		if f.watch != nil {
			f.watch(s, line)
		}
		if f.opens != nil && s.blocks[i].lines == nil && f.opens(line) {
			s.blocks[i] = block{[]string{line}, len(line)}
		}
	}
	s.message.add(s.rest)
}

// close ends a format's message, which is incomplete if cut gives a reason.
func (s *scanner) close(i int, cut string) {
	lines := s.blocks[i].lines
	s.blocks[i] = block{}
	if s.muted || !tabular(lines) {
		return
	}
	c := &comparison{cut: cut}
	if cut == "" {
		c = formats[i].read(s, lines)
	}
	if c != nil {
		s.pending = append(s.pending, c)
		s.pendingSize += c.size() + lineCost
	}
	// Output that names no test could pile up without end.
	if s.pendingSize > maxMessage {
		s.flush()
	}
}

// interrupt ends the open messages where input is missing. A message that any
// line would continue may have lost its end.
func (s *scanner) interrupt(cut string) {
	for i, b := range s.blocks {
		if b.lines == nil {
			continue
		}
		if slices.ContainsFunc(continuations, func(line string) bool { return formats[i].holds(b.lines, line) }) {
			s.close(i, cut)
		} else {
			s.close(i, "")
		}
	}
	if s.message.open {
		s.message.open = false
		s.message.cut = cut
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
	s.undecided = false
	if !s.pinned {
		s.test = t
	}
	s.message.open = s.test.ID != ""
	s.rest = ""
}

// pass notes a test that passed, which ends the message of the one before.
func (s *scanner) pass(t test) {
	s.message.open = false
	s.log.pass(t)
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

// flush gives the report's comparisons the test and the places seen so far.
func (s *scanner) flush() {
	comparisons := s.pending
	if !s.muted && (len(comparisons) == 0 || len(comparisons) == 1 && comparisons[0].imitated) {
		comparisons = s.withGeneral(comparisons)
	}
	if comparisons == nil && s.places != nil && s.test.ID != "" && !s.muted && !s.undecided {
		s.log.addUnshown(failure{test: s.test, places: slices.Clone(s.places)})
	}
	for _, c := range comparisons {
		f := failure{*c, s.test, slices.Clone(s.places)}
		if !s.undecided || !c.inferred {
			s.log.add(f)
		} else if s.heldSize+c.size() <= maxKept {
			s.held[s.test.ID] = append(s.held[s.test.ID], f)
			s.heldSize += c.size()
		}
	}
	s.pending = nil
	s.pendingSize = 0
	s.message = message{}
}

// withGeneral adds what the general reader finds to at most one comparison.
func (s *scanner) withGeneral(known []*comparison) []*comparison {
	found := s.message.read()
	if found == nil {
		return known
	}
	s.message.eachPlace(s.at)
	if len(known) == 0 {
		return found
	}
	if len(found) == 1 && found[0].cut == "" {
		known[0].otherwise = found[0]
	}
	return known
}

// decide settles what was held back for a test.
func (s *scanner) decide(t test, failed bool) {
	for _, f := range s.held[t.ID] {
		s.heldSize -= f.size()
		if failed {
			s.log.add(f)
		}
	}
	delete(s.held, t.ID)
}
