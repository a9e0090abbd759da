package testlog

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"strings"

	"showtable/internal/lazyregexp"
)

// eachLine calls use with each cleaned line. A line past the limit is dropped,
// and overlong is called in its place.
func eachLine(in *bufio.Reader, use func(string), overlong func()) error {
	var line []byte
	var events goEvents
	skipping := false
	for {
		part, err := in.ReadSlice('\n')
		skipping = skipping || len(line)+len(part) > maxMessage
		if !skipping {
			line = append(line, part...)
		}
		if errors.Is(err, bufio.ErrBufferFull) {
			continue
		}
		if skipping {
			overlong()
		} else if len(line) > 0 {
			if text, ok := events.unwrap(clean(string(bytes.TrimSuffix(line, []byte("\n"))))); ok {
				use(text)
			}
		}
		line, skipping = line[:0], false
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
	}
}

// clean leaves what the test runner itself printed on a line.
func clean(line string) string {
	line = stripStamp(stripEscapes(strings.TrimPrefix(line, "\uFEFF")))
	line = strings.TrimRight(line, "\r")
	// A progress bar returns to the start of the line, and is then overwritten.
	line = line[strings.LastIndexByte(line, '\r')+1:]
	// One build tool may relay the output of another.
	for i := 0; i < len(levels) && strings.HasPrefix(line, "["); i++ {
		if rest, ok := strings.CutPrefix(line, levels[i]); ok {
			line = strings.TrimPrefix(rest, " ")
			i = -1
		}
	}
	return strings.TrimPrefix(line, "##[error]")
}

// Maven's and sbt's prefixes.
var levels = []string{"[INFO]", "[ERROR]", "[WARNING]", "[info]", "[error]", "[warn]"}

// stripEscapes drops colour codes, hyperlinks and other terminal sequences.
func stripEscapes(line string) string {
	if !strings.Contains(line, "\x1b") {
		return line
	}
	var out strings.Builder
	for {
		before, rest, found := strings.Cut(line, "\x1b")
		out.WriteString(before)
		if !found || rest == "" {
			return out.String()
		}
		end := 0
		switch rest[0] {
		case '[':
			end = 1 + strings.IndexFunc(rest[1:], func(r rune) bool { return r >= '@' && r <= '~' })
		case ']':
			// A hyperlink ends at a bell, or at another escape sequence, which the next round of the loop drops.
			end = strings.IndexAny(rest, "\a\x1b")
			if end > 0 && rest[end] != '\a' {
				end--
			}
		case '(':
			end = min(1, len(rest)-1)
		}
		line = rest[max(end, 0)+1:]
	}
}

const (
	clock   = `\d\d:\d\d:\d\d(?:[.,]\d+)?`
	instant = `\d{4}-\d\d-\d\d[T ]` + clock + `(?:Z|[+-]\d\d:?\d\d)?`
)

var stamp = lazyregexp.New(`^(?:` +
	instant + ` \d\d[OE][ +]|` + // GitLab, with the stream's number
	instant + `(?: |$)|` + // GitHub Actions, Azure Pipelines, docker logs
	`\[(?:` + instant + `|` + clock + `)\](?: |$)|` + // Jenkins pipelines
	clock + `(?: |$))`)

// stripStamp drops a CI service's timestamp, and the job and step that
// `gh run view --log` puts before it.
func stripStamp(line string) string {
	if _, rest, ok := strings.Cut(line, "\t"); ok && line[0] != ' ' && line[0] != '\t' {
		_, rest, ok = strings.Cut(rest, "\t")
		if ok {
			rest = strings.TrimPrefix(rest, "\uFEFF")
			if n := stampLength(rest); n > 0 && rest[4] == '-' {
				return rest[n:]
			}
		}
	}
	return line[stampLength(line):]
}

func stampLength(line string) int {
	bare := strings.TrimPrefix(line, "[")
	if len(bare) < 8 || bare[0] < '0' || bare[0] > '9' || bare[2] != ':' && bare[4] != '-' {
		return 0
	}
	return len(stamp().FindString(line[:min(len(line), 48)]))
}

// goEvents recovers the plain output of `go test -json`, which splits a long
// line over several events.
type goEvents struct{ partial []byte }

func (g *goEvents) unwrap(line string) (text string, complete bool) {
	if !strings.HasPrefix(line, `{"Time":"`) && !strings.HasPrefix(line, `{"Action":"`) {
		return line, true
	}
	var event struct{ Action, Output string }
	if json.Unmarshal([]byte(line), &event) != nil || event.Action == "" {
		return line, true
	}
	g.partial = append(g.partial, event.Output...)
	if !strings.HasSuffix(event.Output, "\n") && len(g.partial) < maxMessage {
		return "", false
	}
	text = clean(strings.TrimSuffix(string(g.partial), "\n"))
	g.partial = g.partial[:0]
	return text, true
}

// indentOf returns a line's leading spaces and tabs.
func indentOf(line string) string {
	n := 0
	for n < len(line) && (line[n] == ' ' || line[n] == '\t') {
		n++
	}
	return line[:n]
}

func unindented(line string) string { return line[len(indentOf(line)):] }

// outdent takes an indent from each line. Some CI services trim the ends of
// lines, so a blank line need not have it.
func outdent(lines []string, indent string) (out []string, ok bool) {
	for _, line := range lines {
		rest, found := strings.CutPrefix(line, indent)
		if !found {
			if !strings.HasPrefix(indent, line) {
				return lines, false
			}
			rest = ""
		}
		out = append(out, rest)
	}
	return out, true
}

// joinMessage joins the lines of an exception's message. Some tools indent
// them all, and others only the first.
func joinMessage(block []string) string {
	rest, _ := outdent(block[1:], indentOf(block[0]))
	return strings.Join(append([]string{unindented(block[0])}, rest...), "\n")
}
