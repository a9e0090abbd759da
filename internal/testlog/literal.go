package testlog

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// printedText reads a whole value as Python's repr, Rust's {:?} or Go's %#v
// prints it: a string, or a list of strings, which is taken as lines.
func printedText(value string) (text string, ok bool) {
	text, rest, ok := cutPrinted(value)
	return text, ok && strings.TrimSpace(rest) == ""
}

// cutPrinted reads such a value from the start of s.
func cutPrinted(s string) (text, rest string, ok bool) {
	s, isList := cutListStart(s)
	if !isList {
		return cutQuoted(s)
	}
	var lines []string
	for {
		s = strings.TrimLeft(s, " \n")
		if s != "" && strings.Contains("])}", s[:1]) {
			return strings.Join(lines, "\n"), s[1:], true
		}
		var line strings.Builder
		// pprint breaks a long string into adjacent literals.
		for first := true; first || strings.HasPrefix(s, "'") || strings.HasPrefix(s, `"`); first = false {
			part, after, ok := cutQuoted(s)
			if !ok {
				return "", "", false
			}
			line.WriteString(part)
			s = strings.TrimLeft(after, " \n")
		}
		lines = append(lines, strings.TrimSuffix(line.String(), "\n"))
		s = strings.TrimPrefix(s, ",")
	}
}

func cutListStart(s string) (rest string, found bool) {
	for _, start := range []string{"[]string{", "[", "(", "{"} {
		rest, found = strings.CutPrefix(s, start)
		if found {
			break
		}
	}
	return rest, found
}

func cutQuoted(s string) (text, rest string, ok bool) {
	if s == "" || s[0] != '"' && s[0] != '\'' {
		return "", "", false
	}
	var out strings.Builder
	quote := s[:1]
	for s = s[1:]; ; {
		i := strings.IndexAny(s, quote+"\\\n")
		if i < 0 || s[i] == '\n' {
			return "", "", false
		}
		out.WriteString(s[:i])
		if s[i] != '\\' {
			return out.String(), s[i+1:], true
		}
		var r rune
		r, s, ok = cutEscape(s[i:])
		if !ok {
			return "", "", false
		}
		out.WriteRune(r)
	}
}

func cutEscape(s string) (r rune, rest string, ok bool) {
	switch {
	case strings.HasPrefix(s, `\'`), strings.HasPrefix(s, `\"`):
		return rune(s[1]), s[2:], true
	case strings.HasPrefix(s, `\0`):
		return 0, s[2:], true
	case strings.HasPrefix(s, `\u{`):
		digits, rest, _ := strings.Cut(s[3:], "}")
		n, err := strconv.ParseInt(digits, 16, 32)
		return rune(n), rest, err == nil && utf8.ValidRune(rune(n))
	}
	r, _, rest, err := strconv.UnquoteChar(s, 0)
	return r, rest, err == nil
}
