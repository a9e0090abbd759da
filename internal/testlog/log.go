package testlog

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"strings"
	"sync"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"showtable/internal/capture"
	"showtable/internal/source"
)

// The limits keep memory bounded whatever the log holds. Its length has none.
const (
	maxMessage  = 16 << 20 // one line, or one failure's message
	maxKept     = 64 << 20 // all messages about tables
	maxFailures = 10_000
	maxUnshown  = 1000
	maxPlaces   = 256 // of one stack
	maxName     = 1024
	lineCost    = 16 // what a line takes beyond its text

	tooLong   = "its message is over the limit of 16 MB; compare fewer rows"
	endsEarly = "the log ends inside its message; use the whole log"
)

// A Log is what the output of a test run says about tables.
type Log struct {
	run      Run
	tree     *tree
	recorder *capture.Recorder
	earlier  []*capture.Capture
	// surveys has what the doctests of each file say of their flags, once that is asked.
	surveys map[*source.File]*doctestSurvey

	mu       sync.Mutex
	failures []failure
	unshown  []failure
	kept     int
	dropped  int
	overlong int
	// passes has a key for each test that has a capture. No other pass matters.
	passes map[string]map[test]bool
}

// Read adds a runner's output or a JUnit XML report. It may be called for
// several streams at once. After an error, what was read until then still counts.
func (l *Log) Read(r io.Reader) error {
	in := bufio.NewReaderSize(r, 64<<10)
	// PowerShell redirects output as UTF-16.
	if mark, _ := in.Peek(2); string(mark) == "\xff\xfe" || string(mark) == "\xfe\xff" {
		in = bufio.NewReaderSize(transform.NewReader(in, unicode.BOMOverride(transform.Nop)), 64<<10)
	}
	start, _ := in.Peek(64)
	start = bytes.TrimLeft(start, "\uFEFF \t\r\n")
	if bytes.HasPrefix(start, []byte("<?xml")) || bytes.HasPrefix(start, []byte("<testsuite")) {
		if err := l.readReport(in); err != nil {
			return fmt.Errorf("reading JUnit XML: %w", err)
		}
		return nil
	}
	s := newScanner(l)
	err := eachLine(in, s.line, s.overlong)
	s.interrupt(endsEarly)
	s.flush()
	return err
}

// add keeps a failure, if there is room for it.
func (l *Log) add(f failure) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if len(l.failures) == maxFailures || l.kept+f.size() > maxKept {
		l.dropped++
		return
	}
	l.kept += f.size()
	f.test = f.test.detached()
	for _, p := range f.places {
		l.kept += len(p.path) + lineCost
	}
	l.failures = append(l.failures, f)
}

// addUnshown keeps a failure whose message has no table. Its code may show that it compared one.
func (l *Log) addUnshown(f failure) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if len(l.unshown) < maxUnshown {
		f.test = f.test.detached()
		f.inferred = true
		l.unshown = append(l.unshown, f)
	}
}

func (l *Log) pass(t test) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if seen, wanted := l.passes[t.ID]; wanted && len(seen) < maxPlaces {
		seen[t.detached()] = true
	}
}

// detached copies a test's names out of their line, which may be long.
func (t test) detached() test {
	for _, s := range []*string{&t.ID, &t.Name, &t.declaration, &t.path} {
		*s = strings.Clone((*s)[:min(len(*s), maxName)])
	}
	return t
}
