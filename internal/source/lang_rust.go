package source

import (
	"fmt"
	"strings"
)

var (
	rustString = &quoting{open: `"`, close: `"`, multiline: true, escapes: true, shields: true}
	rustBytes  = &quoting{open: `"`, close: `"`, multiline: true, escapes: true, shields: true, bytes: true}
)

var rust = &language{
	id:            "rust",
	extensions:    []string{".rs"},
	stops:         `/"'`,
	lex:           lexRust,
	escape:        escapeRust,
	unicodeEscape: func(r rune) string { return fmt.Sprintf(`\u{%x}`, r) },
	rejects:       directionControls,
	nestsComments: true,
	formatters: []formatter{
		formats(`(?:format(?:_args)?|e?print(?:ln)?|(?:format|e?print)doc|panic|todo|unreachable|anyhow|bail|trace|debug|info|warn|error)!`, 0, braces),
		formats(`(?:write(?:ln|doc)?|(?:debug_)?assert|ensure)!`, 1, braces),
		formats(`(?:debug_)?assert_(?:eq|ne)!`, 2, braces),
	},
	formatSigns: []string{"!"},
	block:       rustString,
	lineComment: "//",
}

func rustRaw(hashes int, bytes bool) *quoting {
	const mostHashes = 8
	fence := strings.Repeat("#", hashes)
	q := &quoting{open: fence + `"`, close: `"` + fence, multiline: true, bytes: bytes}
	if hashes < mostHashes {
		q.wider = func() *quoting { return rustRaw(hashes+1, bytes) }
	}
	return q
}

func lexRust(l *lexer, at int) int {
	switch l.text[at] {
	case '/':
		return l.slashComment(at)
	case '\'':
		return l.character(at)
	}
	fence := len(strings.TrimRight(l.text[:at], "#"))
	switch prefix := l.wordBefore(fence); prefix {
	case "r", "br", "cr":
		return l.literal(fence-len(prefix), fence, rustRaw(at-fence, prefix == "br"))
	case "b":
		return l.literal(at-1, at, rustBytes)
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
