package source

import (
	"slices"
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"

	"showtable/internal/lazyregexp"
	"showtable/internal/syntax"
)

// A line is one line of a passage's decoded text.
type line struct {
	text  string
	start int // of its first byte in the file
	// anchors is empty when the line is spelled in the file as it reads.
	anchors []anchor
	token   *token
	holes   []syntax.Span // its interpolations and placeholders, which read as they are spelled
	opaque  bool          // it has an interpolation, or is split across literals or source lines
	control bool          // it has an escape such as \t or \xf0, which the engine may have printed as it is spelled
}

// An anchor says that decoded text from an offset on is spelled from a file offset on.
type anchor struct{ decoded, file int }

// offset returns the file offset of a byte of the decoded text.
func (l *line) offset(decoded int) int {
	i := sort.Search(len(l.anchors), func(i int) bool { return l.anchors[i].decoded > decoded })
	if i == 0 {
		return l.start + decoded
	}
	return l.anchors[i-1].file + decoded - l.anchors[i-1].decoded
}

// A decoder builds a passage's lines from runs of plain text and escapes.
type decoder struct {
	lines []line
	open  line
	built []byte // the open line's text, once it differs from its spelling
	end   int    // the file offset after the open line's last byte
	begun bool
}

// write adds decoded text that is spelled by the file's bytes from start to end.
func (d *decoder) write(text string, start, end int, t *token) {
	if text == "" {
		return
	}
	if !d.begun {
		d.open.start = start
		d.open.token = t
		d.end = start
		d.begun = true
	}
	if start != d.end {
		d.open.opaque = true
	}
	if d.open.text == "" && d.built == nil && len(text) == end-start {
		d.open.text, d.end = text, end
		return
	}
	if d.built == nil {
		d.built = append(make([]byte, 0, len(d.open.text)+len(text)+32), d.open.text...)
	}
	if start != d.end {
		d.open.anchors = append(d.open.anchors, anchor{len(d.built), start})
	}
	d.built = append(d.built, text...)
	if len(text) != end-start {
		d.open.anchors = append(d.open.anchors, anchor{len(d.built), end})
	}
	d.end = end
}

// writeHole adds code whose value is not known.
func (d *decoder) writeHole(code string, start, end int, t *token) {
	at := max(len(d.built), len(d.open.text))
	d.write(code, start, end, t)
	d.open.holes = append(d.open.holes, syntax.Span{Start: at, End: at + len(code)})
	d.open.opaque = true
}

// endLine closes the open line. One that is empty is placed at the given offset.
func (d *decoder) endLine(at int, t *token) {
	if !d.begun {
		d.open.start, d.open.token = at, t
	}
	if d.built != nil {
		d.open.text = string(d.built)
	}
	d.lines = append(d.lines, d.open)
	d.open = line{}
	d.built = nil
	d.begun = false
}

// plainRun adds text in which only line endings are special.
func (d *decoder) plainRun(text string, start, end int, t *token) {
	for {
		length := strings.IndexByte(text[start:end], '\n')
		if length < 0 {
			d.write(text[start:end], start, end, t)
			return
		}
		run := strings.TrimSuffix(text[start:start+length], "\r")
		if d.begun || d.open.opaque {
			d.write(run, start, start+len(run), t)
			d.endLine(start, t)
		} else {
			d.lines = append(d.lines, line{text: run, start: start, token: t})
		}
		start += length + 1
	}
}

// decode returns a passage's lines. A line break at its very end starts no line.
func (f *File) decode(p *passage) []line { return f.decodeInto(nil, p) }

func (f *File) decodeInto(lines []line, p *passage) []line {
	return f.templateToRead(p).decode(f.unformatted(lines, p))
}

// unformatted appends a passage's lines as the compiler decodes them.
func (f *File) unformatted(lines []line, p *passage) []line {
	d := decoder{lines: slices.Grow(lines, strings.Count(f.text[p.start:p.end], "\n")+1)}
	if len(p.tokens) == 0 {
		d.plainRun(f.text, p.start, p.end, nil)
	}
	for i := range p.tokens {
		t := &p.tokens[i]
		lines := len(d.lines)
		f.decodeToken(&d, t)
		if i < len(p.joints) && p.joints[i] == interpolated {
			d.open.opaque = true
		} else if i < len(p.joints) && p.joints[i] == listed && (d.begun || lines == len(d.lines)) {
			d.endLine(t.bodyEnd, t)
		}
	}
	if d.begun {
		d.endLine(0, nil)
	}
	return d.lines
}

// templateToRead is templateOf, without the search where no template would change the text.
func (f *File) templateToRead(p *passage) *template {
	// Searches for a byte each are several times quicker than one for any.
	text := f.text[p.start:p.end]
	if !p.isLiteral() || !strings.Contains(text, "{") && !strings.Contains(text, "}") && !strings.Contains(text, "%") && !strings.Contains(text, "$") {
		return nil
	}
	return f.templateOf(p)
}

func (f *File) decodeToken(d *decoder, t *token) {
	q, marks := t.quoting, ""
	if q != nil && (q.escapes || q.unsure != "") {
		marks = `\`
	}
	if q != nil && q.holes != nil {
		marks += q.holes.marks
	}
	holes := t.holes
	for at := t.bodyStart; at < t.bodyEnd; {
		next := strings.IndexAny(f.text[at:t.bodyEnd], marks)
		if next < 0 {
			d.plainRun(f.text, at, t.bodyEnd, t)
			return
		}
		d.plainRun(f.text, at, at+next, t)
		at += next
		for len(holes) > 0 && holes[0].start < at {
			holes = holes[1:]
		}
		rest := f.text[at:t.bodyEnd]
		switch {
		case len(holes) > 0 && holes[0].start == at:
			d.writeHole(strings.ReplaceAll(f.text[at:holes[0].end], "\n", " "), at, holes[0].end, t)
			at = holes[0].end
		case q.unsure != "" && strings.HasPrefix(rest, q.unsure):
			escape := unsureEscape().FindString(rest)
			d.writeHole(escape, at, at+len(escape), t)
			at += len(escape)
		case rest[0] == '\\' && !q.escapes:
			d.write(`\`, at, at+1, t)
			at++
		case rest[0] == '\\':
			at += f.decodeEscape(d, at, t)
		default:
			literal, size := q.holes.at(rest)
			if literal == "" {
				literal, d.open.opaque = rest[:size], true
			}
			d.write(literal, at, at+size, t)
			at += size
		}
	}
}

// unsureEscape is text that one compiler decodes and another does not. It reads as a hole.
var unsureEscape = lazyregexp.New(`^\\(?:u+[0-9a-fA-F]{0,4}|[\\\w])?`)

func (f *File) decodeEscape(d *decoder, at int, t *token) (size int) {
	rest := f.text[at:t.bodyEnd]
	if strings.HasPrefix(rest, `\r\n`) {
		d.endLine(at, t)
		return len(`\r\n`)
	}
	decoded, size := f.language.unescape(rest, t.quoting)
	if decoded == "\n" {
		d.endLine(at, t)
		return size
	}
	d.write(decoded, at, at+size, t)
	d.open.control = d.open.control || strings.ContainsFunc(decoded, unicode.IsControl) || strings.HasPrefix(rest, `\x`)
	d.open.opaque = d.open.opaque || decoded == string(utf8.RuneError) && rest[1] == 'N'
	return size
}

// A Literal is a string literal and what it means.
type Literal struct {
	Start, End int
	Value      string
	// Exact is false if Value is not the whole truth: for an interpolation, or a literal of bytes.
	Exact bool
}

// Literals returns the file's string literals.
func Literals(f *File) []Literal {
	var literals []Literal
	for _, t := range f.tokens() {
		if t.quoting == nil {
			continue
		}
		p := passageOf(&t)
		value := f.value(p, f.unformatted(nil, p))
		body := f.text[t.bodyStart:t.bodyEnd]
		lossy := t.quoting.escapes && (strings.Contains(body, `\r\n`) || strings.ContainsRune(value, utf8.RuneError))
		literals = append(literals, Literal{t.start, t.end, value, len(t.holes) == 0 && !t.quoting.bytes && !lossy})
	}
	return literals
}

// value joins a passage's decoded lines.
func (f *File) value(p *passage, lines []line) string {
	var out strings.Builder
	for i := range lines {
		out.WriteString(lines[i].text)
		out.WriteByte('\n')
	}
	var last decoder
	if len(p.tokens) > 0 {
		f.decodeToken(&last, &p.tokens[len(p.tokens)-1])
	} else {
		last.begun = !strings.HasSuffix(f.text[p.start:p.end], "\n")
	}
	if last.begun {
		return strings.TrimSuffix(out.String(), "\n")
	}
	return out.String()
}
