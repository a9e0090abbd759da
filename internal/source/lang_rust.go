package source

import (
	"fmt"
	"strings"
)

var rustString = &quoting{open: `"`, close: `"`, multiline: true, escapes: true, shields: true}

var rust = &language{
	id:            "rust",
	extensions:    []string{".rs"},
	stops:         `/"'`,
	lex:           lexRust,
	escape:        escapeRust,
	unicodeEscape: func(r rune) string { return fmt.Sprintf(`\u{%x}`, r) },
	block:         rustString,
	lineComment:   "//",
}

func rustRaw(hashes int) *quoting {
	const mostHashes = 8
	fence := strings.Repeat("#", hashes)
	q := &quoting{open: fence + `"`, close: `"` + fence, multiline: true}
	if hashes < mostHashes {
		q.wider = func() *quoting { return rustRaw(hashes + 1) }
	}
	return q
}

func lexRust(l *lexer, at int) int {
	switch l.text[at] {
	case '/':
		return l.slashComment(at, true)
	case '\'':
		return l.character(at)
	}
	fence := len(strings.TrimRight(l.text[:at], "#"))
	if prefix := l.wordBefore(fence); prefix == "r" || prefix == "br" || prefix == "cr" {
		return l.literal(fence-len(prefix), fence, rustRaw(at-fence))
	}
	return l.literal(at, at, rustString)
}

func escapeRust(rest string) (string, int) {
	switch rest[0] {
	case '\r', '\n':
		return "", len(rest) - len(strings.TrimLeft(rest, " \t\r\n"))
	case '0':
		return "\x00", 1
	case 'x':
		return hexEscape(rest, 2)
	case 'u':
		if end := strings.IndexByte(rest[:min(len(rest), 10)], '}'); end > 2 {
			if decoded, size := hexEscape(rest[1:], end-2); size > 0 {
				return decoded, end + 1
			}
		}
	}
	return "", 0
}
