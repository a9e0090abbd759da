package project

import (
	"regexp"
	"slices"
	"strings"
)

// compileGlob translates a pattern of git's into a regular expression over
// [bytewise] text, or returns nil for one that git takes to match nothing.
// The Go libraries that we tried all differ from git: on "**", "[!a]" or "{a,b}".
func compileGlob(glob string, ignoreCase bool) *regexp.Regexp {
	var out strings.Builder
	out.WriteString(`(?s)^`)
	// git compares the plain start of a pattern on its own, so a "**" right after it counts as leading.
	plain := strings.IndexAny(glob, `*?[\`)
	for i := 0; i < len(glob); {
		var part string
		size := 1
		switch glob[i] {
		case '*':
			part, size = translateStars(glob[i:], i == plain || glob[i-1] == '/')
		case '?':
			part = `[^/]`
		case '[':
			part, size = translateClass(glob[i:], ignoreCase)
		case '\\':
			if i+1 < len(glob) {
				part, size = quoteByte(glob[i+1]), 2
			}
		default:
			part = quoteByte(fold(glob[i], ignoreCase))
		}
		if part == "" {
			return nil
		}
		out.WriteString(part)
		i += size
	}
	// It fails only for a pattern that is absurdly large.
	compiled, _ := regexp.Compile(out.String() + `$`)
	return compiled
}

func translateStars(glob string, startsName bool) (part string, size int) {
	rest := strings.TrimLeft(glob, "*")
	size = len(glob) - len(rest)
	switch {
	case size < 2 || !startsName:
	case rest == "" || strings.HasPrefix(rest, `\/`):
		return `.*`, size
	case rest[0] == '/':
		return `(?:.*/)?`, size + 1
	}
	return `[^/]*`, size
}

// translateClass reads the "[…]" that starts the glob. The part is empty if it is malformed or matches nothing.
func translateClass(glob string, ignoreCase bool) (part string, size int) {
	var members [256]bool
	i := 1
	negated := strings.HasPrefix(glob[i:], "!") || strings.HasPrefix(glob[i:], "^")
	if negated {
		i++
	}
	first, previous := i, -1
	for ; i < len(glob) && (glob[i] != ']' || i == first); i++ {
		if name, ok := className(glob[i:]); ok {
			if !addNamedClass(&members, name, ignoreCase) {
				return "", 0
			}
			i += len("[:" + name + ":")
			previous = -1
			continue
		}
		isRange := glob[i] == '-' && previous >= 0 && i+1 < len(glob) && glob[i+1] != ']'
		if isRange {
			i++
		}
		if glob[i] == '\\' && i+1 < len(glob) {
			i++
		}
		if !isRange {
			members[glob[i]] = true
			previous = int(glob[i])
			continue
		}
		for c := previous; c <= int(glob[i]); c++ {
			members[fold(byte(c), ignoreCase)] = true
		}
		previous = -1
	}
	for c, member := range members {
		if member != negated && c != '/' {
			part += quoteByte(byte(c))
		}
	}
	if i == len(glob) || part == "" {
		return "", 0
	}
	return "[" + part + "]", i + 1
}

// className returns the name in a leading "[:name:]".
func className(glob string) (string, bool) {
	rest, opens := strings.CutPrefix(glob, "[:")
	inside, _, closes := strings.Cut(rest, "]")
	name, named := strings.CutSuffix(inside, ":")
	return name, opens && closes && named
}

var classNames = []string{"alnum", "alpha", "blank", "cntrl", "digit", "graph", "lower", "print", "punct", "space", "upper", "xdigit"}

func addNamedClass(members *[256]bool, name string, ignoreCase bool) (known bool) {
	if !slices.Contains(classNames, name) {
		return false
	}
	class := regexp.MustCompile("[[:" + name + ":]]")
	for c := range byte(128) {
		if class.Match([]byte{c}) {
			members[fold(c, ignoreCase)] = true
		}
	}
	return true
}

func quoteByte(c byte) string {
	const digits = "0123456789abcdef"
	return string([]byte{'\\', 'x', digits[c>>4], digits[c&15]})
}

func fold(c byte, ignoreCase bool) byte {
	if ignoreCase && 'A' <= c && c <= 'Z' {
		return c + 'a' - 'A'
	}
	return c
}

// bytewise makes a character of each byte, because git's "?" and "[…]" match one byte.
func bytewise(path string, ignoreCase bool) string {
	var out strings.Builder
	out.Grow(len(path))
	for i := range len(path) {
		out.WriteRune(rune(fold(path[i], ignoreCase)))
	}
	return out.String()
}
