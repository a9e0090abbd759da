package source

import (
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/unicode/runenames"
)

// unescape decodes the escape at the start of text. An unknown one is a backslash, as in Python.
func (lang *language) unescape(text string, q *quoting) (decoded string, size int) {
	rest := text[1:]
	if rest == "" || q.bytes && strings.IndexByte("uUN", rest[0]) >= 0 {
		return `\`, 1
	}
	if decoded, size := lang.escape(rest); size > 0 {
		return decoded, size + 1
	}
	if i := strings.IndexByte("nrtabfv\\\"'", rest[0]); i >= 0 {
		return "\n\r\t\a\b\f\v\\\"'"[i : i+1], 2
	}
	if strings.HasPrefix(rest, "\r\n") {
		return "", 3
	} else if rest[0] == '\n' {
		return "", 2
	}
	return `\`, 1
}

// hexValue reads the digits after an escape's letter. The size includes the letter, and is 0 if they are missing.
func hexValue(rest string, digits int) (rune, int) {
	if len(rest) <= digits {
		return 0, 0
	}
	value, err := strconv.ParseUint(rest[1:1+digits], 16, 31)
	if err != nil {
		return 0, 0
	}
	return rune(value), 1 + digits
}

func hexEscape(rest string, digits int) (string, int) {
	value, size := hexValue(rest, digits)
	return string(value), size
}

func octalEscape(rest string, spell func(int) string) (string, int) {
	value, size := 0, 0
	for ; size < min(3, len(rest)) && rest[size] >= '0' && rest[size] <= '7'; size++ {
		value = value*8 + int(rest[size]-'0')
	}
	return spell(value), size
}

// namedEscape reads Python's N{NAME}. It gives the replacement character for a
// name that it does not know, which makes the line's width unknown.
func namedEscape(rest string) (string, int) {
	end := strings.IndexByte(rest[:min(len(rest), 100)], '}')
	if end < 0 || rest[1] != '{' {
		return "", 0
	}
	if r, known := runesByName()[strings.ToUpper(rest[2:end])]; known {
		return string(r), end + 1
	}
	return string(utf8.RuneError), end + 1
}

var runesByName = sync.OnceValue(func() map[string]rune {
	const lastNamed = 0x1FBFF
	runes := map[string]rune{}
	for r := range rune(lastNamed) {
		runes[runenames.Name(r)] = r
	}
	return runes
})
