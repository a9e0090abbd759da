package capture

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"showtable/internal/lazyregexp"
	"showtable/internal/source"
)

const (
	wildcard = "..."
	// blankLine is how doctest spells an empty line of output.
	blankLine = "<BLANKLINE>"
)

// A Flag is what is known of one of doctest's options.
type Flag string

// The states of a flag.
const (
	Unknown Flag = ""
	On      Flag = "on"
	Off     Flag = "off"
	// Likely means that the flag is probably on. Accept does not rely on it if some edit passes
	// either way, but does not refuse an edit that needs it.
	Likely Flag = "likely"
)

// DoctestFlags are the options that decide whether a table passes.
type DoctestFlags struct {
	Ellipsis            Flag
	NormalizeWhitespace Flag
}

var directive = lazyregexp.New(`(?m)#\s*doctest:([^\n'"]*)$`)

// WithDirectives returns the flags as an example's own comments leave them.
func (f DoctestFlags) WithDirectives(t *source.Table) DoctestFlags {
	for _, m := range directive().FindAllStringSubmatch(t.Example(), -1) {
		for option := range strings.FieldsSeq(strings.ReplaceAll(m[1], ",", " ")) {
			state := Off
			if option[0] == '+' {
				state = On
			}
			switch option[1:] {
			case "ELLIPSIS":
				f.Ellipsis = state
			case "NORMALIZE_WHITESPACE":
				f.NormalizeWhitespace = state
			}
		}
	}
	return f
}

// A checker compares texts as doctest does. Its zero value wants them equal.
type checker struct {
	// Wildcards is set when "..." in the expected table matches any text.
	Wildcards bool `json:"wildcards,omitempty"`
	// Ellipsis is set when that is known, and not only likely.
	Ellipsis bool `json:"ellipsis,omitempty"`
	// AnySpaces is set when any run of white space equals any other.
	AnySpaces bool `json:"any_spaces,omitempty"`
}

// checker settles the unknown flags so that what accept writes passes either way, except
// for wildcards: somebody typed those, and what they cover may differ in each run.
func (f DoctestFlags) checker() checker {
	return checker{Wildcards: f.Ellipsis != Off, Ellipsis: f.Ellipsis == On, AnySpaces: f.NormalizeWhitespace == On}
}

// checkerFor returns the rules by which to update an example that failed.
func (f DoctestFlags) checkerFor(expected, actual printed) checker {
	c := f.checker()
	if f.NormalizeWhitespace == Likely && (strings.Contains(actual.text, "\t") || !c.passes(expected.around, actual.around)) {
		c.AnySpaces = true
	}
	return c.failing(expected.text, actual.text)
}

// failing returns the checker without the flags that cannot be on, given that an example failed.
func (c checker) failing(want, got string) checker {
	spacesOnly, wildcardsOnly := checker{AnySpaces: c.AnySpaces}, checker{Wildcards: c.Wildcards, Ellipsis: c.Ellipsis}
	for _, weaker := range []checker{c, wildcardsOnly, spacesOnly} {
		if !weaker.passes(want, got) {
			return weaker
		}
	}
	return checker{}
}

// passes reports whether a whole expected text matches what was printed.
func (c checker) passes(want, got string) bool {
	if c.AnySpaces {
		want = strings.ReplaceAll(want, blankLine, " ")
		got = strings.ReplaceAll(got, blankLine, " ")
		want = strings.Trim(want, whiteSpace)
		got = strings.Trim(got, whiteSpace)
	}
	return c.matches(want, got)
}

// matches is passes for a part of the texts, at whose ends white space counts.
func (c checker) matches(want, got string) bool {
	if want == got {
		return true
	}
	wild := c.hasWildcard(want)
	if c.AnySpaces {
		want = oneSpace(want)
		got = oneSpace(got)
	}
	return want == got || wild && globMatch(escapeUnicode(want), escapeUnicode(got))
}

// whiteSpace is Python's. doctest escapes the rest of Unicode before it looks for any.
const whiteSpace = " \t\n\r\v\f\x1c\x1d\x1e\x1f"

func oneSpace(text string) string {
	out := make([]byte, 0, len(text))
	for i := range len(text) {
		switch {
		case text[i] > ' ' || strings.IndexByte(whiteSpace, text[i]) < 0:
			out = append(out, text[i])
		case len(out) == 0 || out[len(out)-1] != ' ':
			out = append(out, ' ')
		}
	}
	return string(out)
}

// escapeUnicode is what doctest does to both sides first, so that "\xe9..." matches "école".
func escapeUnicode(text string) string {
	var out strings.Builder
	for _, r := range text {
		switch {
		case r < utf8.RuneSelf:
			out.WriteRune(r)
		case r <= 0xFF:
			fmt.Fprintf(&out, `\x%02x`, r)
		case r <= 0xFFFF:
			fmt.Fprintf(&out, `\u%04x`, r)
		default:
			fmt.Fprintf(&out, `\U%08x`, r)
		}
	}
	return out.String()
}

// globMatch is doctest's ELLIPSIS: a wildcard matches any text, of any number of lines.
func globMatch(pattern, text string) bool {
	parts := strings.Split(pattern, wildcard)
	if len(parts) == 1 {
		return pattern == text
	}
	text, starts := strings.CutPrefix(text, parts[0])
	text, ends := strings.CutSuffix(text, parts[len(parts)-1])
	found := starts && ends
	for _, part := range parts[1 : len(parts)-1] {
		if found {
			_, text, found = strings.Cut(text, part)
		}
	}
	return found
}

func (c checker) hasWildcard(text string) bool {
	return c.Wildcards && strings.Contains(text, wildcard)
}

// matches reports whether a test that expects these lines would pass.
func (t *Text) matches(expected []string) bool {
	if t.Sorted {
		return slices.Equal(sortedRows(expected), sortedRows(t.Lines))
	}
	return t.passes(strings.Join(expected, "\n"), strings.Join(t.Lines, "\n"))
}

// sortedRows does what DataFusion's assert_batches_sorted_eq! does to both sides.
func sortedRows(lines []string) []string {
	lines = slices.Clone(lines)
	if len(lines) > 3 {
		slices.Sort(lines[2 : len(lines)-1])
	}
	return lines
}

// doctestRefusal says why no doctest can expect the lines, if so.
func (t *Text) doctestRefusal() string {
	if !t.AnySpaces && slices.ContainsFunc(t.Lines, func(line string) bool { return strings.Contains(line, "\t") }) {
		return "the output has a tab, which doctest turns into spaces in an expected text; add # doctest: +NORMALIZE_WHITESPACE"
	}
	return ""
}
