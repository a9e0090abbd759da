package testlog

import (
	"bufio"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode"

	"golang.org/x/text/encoding/ianaindex"

	"showtable/internal/lazyregexp"
)

// The decoder holds a whole element's text, and every open element, in memory.
const (
	maxElement = 64 << 20
	maxDepth   = 100
)

// readReport reads a JUnit XML report. Its elements hold the same messages as
// the runner's output, so they go to the same scanner.
func (l *Log) readReport(in io.Reader) error {
	limited := &elementLimit{in: in}
	decoder := xml.NewDecoder(limited)
	decoder.CharsetReader = charsetReader
	var current *reportCase
	depth := 0
	for {
		limited.read = 0
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		switch token.(type) {
		case xml.StartElement:
			depth++
			if depth > maxDepth {
				return fmt.Errorf("elements nest deeper than the limit of %d", maxDepth)
			}
		case xml.EndElement:
			depth--
		}
		if start, ok := token.(xml.StartElement); ok && start.Name.Local == "testcase" {
			current = &reportCase{scanner: newScanner(l)}
			current.test = reportedTest(attribute(start, "classname"), attribute(start, "name"))
			current.pinned = true
		} else if current != nil && current.take(token) {
			current = nil
		}
	}
}

type reportCase struct {
	*scanner
	failed, skipped bool
	wanted          bool // the current element's text is the runner's output
	summary         string
	text            []byte
}

// take reads one token of a test case, and reports whether it was the last.
func (c *reportCase) take(token xml.Token) bool {
	switch token := token.(type) {
	case xml.StartElement:
		name := token.Name.Local
		c.failed = c.failed || name == "failure" || name == "error"
		c.skipped = c.skipped || name == "skipped"
		c.wanted = name == "failure" || name == "error" || name == "system-out" && c.failed
		c.summary = attribute(token, "message")
		c.text = nil
	case xml.CharData:
		if c.wanted {
			c.text = append(c.text, token...)
		}
		if len(c.text) > maxElement {
			c.wanted, c.text = false, nil
			c.overlong()
		}
	case xml.EndElement:
		if c.wanted {
			c.message.open = token.Name.Local != "system-out"
			c.scanText()
		}
		if token.Name.Local == "testcase" {
			c.flush()
			if !c.failed && !c.skipped {
				c.log.pass(c.test)
			}
			return true
		}
	}
	return false
}

var bareColour = lazyregexp.New(`\[\d{1,3}(?:;\d{1,3})*m`)

func (c *reportCase) scanText() {
	text := string(c.text)
	if strings.TrimSpace(text) == "" {
		text = c.summary
	}
	// XML cannot hold an escape character, so sbt drops that and leaves the rest of each colour code.
	if strings.Contains(text, "[0m") {
		text = bareColour().ReplaceAllString(text, "")
	}
	// Reading a string cannot fail.
	_ = eachLine(bufio.NewReader(strings.NewReader(text)), c.line, c.overlong)
	c.interrupt("")
	c.wanted, c.text = false, nil
}

// reportedTest names a test as its runner's own output does.
func reportedTest(class, name string) test {
	switch {
	case goTestName().MatchString(name):
		return goTest(name)
	case strings.Contains(name, "::") || strings.Contains(class, "::"):
		return rustTest(name)
	}
	parts := strings.Split(class, ".")
	for i, part := range parts {
		if part != "" && unicode.IsUpper(rune(part[0])) && !strings.HasPrefix(name, "test_") {
			if methodName().MatchString(name) {
				return jvmTest(class, name)
			}
			return scalaTest(parts[i], name)
		}
	}
	return pythonTest(class, name)
}

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func charsetReader(name string, in io.Reader) (io.Reader, error) {
	if strings.HasPrefix(strings.ToLower(name), "utf") {
		return in, nil // Read has decoded UTF-16 already.
	}
	encoding, err := ianaindex.IANA.Encoding(name)
	if err != nil || encoding == nil {
		return nil, fmt.Errorf("unknown encoding %q", name)
	}
	return encoding.NewDecoder().Reader(in), nil
}

type elementLimit struct {
	in   io.Reader
	read int
}

func (e *elementLimit) Read(p []byte) (int, error) {
	if e.read > maxElement {
		return 0, errors.New("an element is over the limit of 64 MB; capture from the runner's output instead")
	}
	n, err := e.in.Read(p)
	e.read += n
	return n, err
}
