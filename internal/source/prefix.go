package source

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"showtable/internal/lazyregexp"
	"showtable/showtable"
)

// A view shows a passage's lines to the table reader, without what surrounds each.
type view struct {
	lines   []line
	skipped int    // the passage's lines before those
	opener  int    // where the table starts in the first line
	indent  int    // of the first line, once it has been read
	prefix  string // the marks before each later line, without spaces
	// lenient takes lines that lack the prefix, as stripMargin does.
	lenient bool
	// doubting is set when nothing but its looks says that this is a table.
	doubting bool
	doctest  bool
}

// bounds returns the part of a line that is the table's, and how deeply it is indented.
func (v *view) bounds(index int) (start, end, indent int, ok bool) {
	if index >= len(v.lines) {
		return 0, 0, 0, false
	}
	text := v.lines[index].text
	from := 0
	if index == 0 && !v.lenient {
		start = v.opener
		for from = start; from > 0 && (text[from-1] == ' ' || text[from-1] == '\t'); {
			from--
		}
	} else {
		from, ok = afterPrefix(text, v.prefix)
		if !ok && !v.lenient {
			return 0, 0, 0, false
		}
		start = len(text) - len(trimLeft(text[from:]))
	}
	end = len(text)
	// In documentation, a table is often shown as a list of strings.
	if strings.HasSuffix(v.prefix, `"`) {
		if quote := strings.LastIndexByte(text, '"'); quote >= start {
			end = len(strings.TrimSuffix(text[:quote], `\n`))
		}
	}
	return start, max(end, start), start - from, true
}

func (v *view) line(index int) (showtable.InputLine, bool) {
	start, end, indent, ok := v.bounds(index)
	if !ok {
		return showtable.InputLine{}, false
	}
	l := &v.lines[index]
	in := showtable.InputLine{Text: l.text[start:end], Opaque: l.opaque}
	if index == 0 {
		v.indent = indent
	} else if indent > 0 && l.text[start-1] == ' ' {
		in.Indent = indent - v.indent
	}
	if v.doubting && index > 0 && v.isDoubtful(l, in.Text) {
		in.Opaque = true
	}
	return in, true
}

var (
	placeholder = lazyregexp.New(`\|\s*(\{[A-Za-z_]\w*(:[<>^\d.]+\w?)?\}|\{\d*:[<>^\d.]+\w?\})\s*\||\{\{.*\}\}\s*\|.*\{%|\$\{\w[^}]*\}|%-?\d*\.?\d*[sdf]\s*\|`)
	escaped     = lazyregexp.New(`\\[\\"']`)
)

// isDoubtful reports whether a row is out of line for a reason other than its padding.
func (v *view) isDoubtful(l *line, text string) bool {
	inLiteral := l.token != nil && l.token.quoting != nil
	escapes := !inLiteral && strings.IndexByte(text, '\\') >= 0
	if !l.control && !escapes && (!inLiteral || strings.IndexByte(text, '{') < 0 && strings.IndexByte(text, '%') < 0) {
		return false
	}
	start, end, _, _ := v.bounds(0)
	excess := utf8.RuneCountInString(showtable.Trim(text)) - utf8.RuneCountInString(showtable.Trim(v.lines[0].text[start:end]))
	if escapes {
		// Code that is quoted in a comment or in Markdown lines up once its escapes are decoded.
		return excess > 0 && excess == len(escaped().FindAllStringIndex(text, -1))
	}
	return excess != 0 && (l.control || !v.doctest && placeholder().MatchString(text))
}

func trimLeft(text string) string {
	for {
		at := 0
		for at < len(text) && (text[at] == ' ' || text[at] == '\t') {
			at++
		}
		rest, more := strings.CutPrefix(text[at:], "\u00a0")
		text = rest
		if !more {
			return text
		}
	}
}

// afterPrefix returns the offset after the prefix's marks, however they are spaced.
func afterPrefix(text, prefix string) (int, bool) {
	rest := text
	for i := range len(prefix) {
		rest = trimLeft(rest)
		if rest == "" || rest[0] != prefix[i] {
			return 0, false
		}
		rest = rest[1:]
	}
	return len(text) - len(rest), true
}

func marksOf(prefix string) string {
	if trimLeft(prefix) == "" {
		return ""
	}
	return strings.Join(strings.Fields(prefix), "")
}

func isMarks(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) })
}

// prefixes returns what may stand before the lines of a table that starts at an offset of the first.
// That one often has something else before it: the opening quote, or no margin.
func prefixes(lines []line, opener int) []string {
	const longest = 200
	if len(lines) < 2 || opener > longest {
		return nil
	}
	found := []string{marksOf(lines[0].text[:opener])}
	second := trimLeft(lines[1].text)
	add := func(prefix string) {
		prefix = marksOf(prefix)
		if isMarks(prefix) && !slices.Contains(found, prefix) {
			found = append(found, prefix)
		}
	}
	if bar := strings.IndexFunc(second, startsBoxLine); bar >= 0 && bar < longest && lines[0].text[opener] != '|' {
		add(second[:bar])
		if bar == 0 && second[0] == '|' {
			add("|")
		}
	}
	return found
}

// startsBoxLine reports whether r starts a header, or a box's top border under Polars' shape.
func startsBoxLine(r rune) bool {
	return r == '|' || r >= utf8.RuneSelf && (strings.ContainsRune(showtable.Bars(), r) || strings.ContainsRune(showtable.Joints(), r))
}

// headerOpener returns where a header starts in the first line, if a border or a type row is under it, or -1.
func headerOpener(lines []line) int {
	text := lines[0].text
	at := strings.IndexByte(text, '|')
	if at < 0 || len(lines) < 2 || strings.Trim(text[:at], " \t*/!#>") != "" {
		return -1
	}
	from, ok := afterPrefix(lines[1].text, marksOf(text[:at]))
	next := trimLeft(lines[1].text[from:])
	if ok && (strings.HasPrefix(next, "[") || strings.HasPrefix(next, "+-")) {
		return at
	}
	// In Markdown style, a row of types stands between the header and the rule.
	if ok && len(lines) > 2 && strings.ContainsAny(lines[2].text, "-=*#+") && strings.Trim(lines[2].text, "|-=*#+: \t") == "" {
		return at
	}
	return -1
}

// continuesFrame reports whether the line above is part of the same drawing, which has then been turned down already.
func continuesFrame(above, prefix string, headerFirst bool) bool {
	from, ok := afterPrefix(above, prefix)
	above = showtable.Trim(above[from:])
	if !ok || len(above) < 2 {
		return false
	}
	return above[0] == '|' && strings.Contains(above[1:], "|") && !strings.Contains(above, "|-- ") || headerFirst && (above[0] == '+' || strings.Contains(above, "--") || strings.Contains(above, "=="))
}

var marginCall = lazyregexp.New(`^\s*\.(?:strip|trim)Margin(?:\(['"](.)['"]\))?`)

// marginOf returns the margin that the code strips from a literal's lines, or "".
func (f *File) marginOf(p *passage) string {
	if f.language.margin == "" || !p.isLiteral() {
		return ""
	}
	m := marginCall().FindStringSubmatch(f.text[p.end:min(p.end+200, len(f.text))])
	if m == nil {
		return ""
	} else if m[1] == "" {
		return f.language.margin
	}
	return m[1]
}
