package source

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A place is somewhere that text can be written.
type place struct {
	token    *token // nil for plain text
	template *template
	// mangled holds the characters that code changes as it takes the string's margin off.
	mangled string
}

// placeIn returns the place of one of a passage's tokens.
func (f *File) placeIn(p *passage) place {
	at := place{template: f.templateOf(p)}
	switch {
	case !p.isLiteral():
	case f.language == scala && f.marginOf(p) != "":
		at.mangled = "\f" // Before Scala 2.13 a form feed ends a line.
	case f.language == python && f.expandsTabs(p):
		at.mangled = "\t"
	}
	return at
}

func (p place) in(t *token) place {
	p.token = t
	return p
}

// spell returns the source text that means text in a place. It refuses
// a character unless its spelling there is known to be right.
func (f *File) spell(at place, text string) (string, error) {
	if !utf8.ValidString(text) {
		return "", fmt.Errorf("%.80q is not valid UTF-8", text)
	}
	if i := strings.IndexAny(text, at.mangled); i >= 0 {
		return "", fmt.Errorf("%q would be changed by the code that takes the string's indentation off", text[i:i+1])
	}
	text, err := at.template.spell(text)
	switch {
	case err != nil:
		return "", err
	case at.token != nil && at.token.quoting != nil:
		return f.spellQuoted(at.token.quoting, text)
	case strings.ContainsAny(text, "\r\n"):
		return "", fmt.Errorf("%.80q cannot be written outside a string", text)
	case at.token != nil:
		return text, f.checkComment(at.token, text)
	}
	return text, nil
}

// checkComment says why a comment cannot hold a text, if so.
func (f *File) checkComment(t *token, text string) error {
	lang := f.language
	switch {
	case t.block && (strings.Contains(text, "*/") || lang.nestsComments && strings.Contains(text, "/*")):
		return fmt.Errorf("%.80q would end the comment that holds the table", text)
	case lang.earlyEscapes && strings.Contains(text, `\u`):
		return fmt.Errorf(`%.80q cannot be written in a comment, where the compiler takes \u for an escape`, text)
	}
	for _, r := range text {
		if !f.holdsRaw(r) {
			return fmt.Errorf("%U cannot be written in a comment of this file", r)
		}
	}
	return nil
}

// holdsRaw reports whether a character can stand in the file as it is.
func (f *File) holdsRaw(r rune) bool {
	switch {
	case r == '\t':
		return true
	case unicode.IsControl(r), r == '\u2028', r == '\u2029', strings.ContainsRune(f.language.rejects, r):
		return false
	}
	return f.disk == nil || f.disk.codec.spells(r)
}

// Compilers reject these, which can make code look other than it is, or a file's start.
const (
	directionControls = "\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069"
	byteOrderMark     = "\ufeff"
)

func (f *File) spellQuoted(q *quoting, text string) (string, error) {
	var out strings.Builder
	for i := range text {
		spelled := f.spellFirst(q, text[i:])
		if spelled == "" {
			r, _ := utf8.DecodeRuneInString(text[i:])
			return "", fmt.Errorf("the %q in %.80q cannot be written between %s and %s; use another kind of string", r, text, q.open, q.close)
		}
		out.WriteString(spelled)
	}
	return out.String(), nil
}

// spellFirst spells the first character of a text, or returns "" if the quoting cannot.
func (f *File) spellFirst(q *quoting, text string) string {
	r, size := utf8.DecodeRuneInString(text)
	last := size == len(text)
	switch {
	case q.holes != nil && strings.ContainsRune(q.holes.marks, r):
		return q.holes.spell(text, q)
	case q.bytes && r >= utf8.RuneSelf:
		return ""
	case strings.HasPrefix(text, q.close), last && text[0] == q.close[0] && !q.greedy && q.escapes:
		return q.spellQuote()
	case r == '\\':
		return q.spellBackslash(text)
	case !q.escapes && f.holdsRaw(r):
		return text[:size]
	case !q.escapes:
		return ""
	case r == '\t', r == '\n', r == '\r':
		return strings.Trim(strconv.QuoteRune(r), "'")
	case q.bytes && unicode.IsControl(r):
		return fmt.Sprintf(`\x%02x`, r)
	case !f.holdsRaw(r), strings.ContainsRune(directionControls+byteOrderMark, r):
		return f.language.unicodeEscape(r)
	case last && q.trimsLines && r == ' ':
		return `\s`
	case last && q.trimsLines && unicode.IsSpace(r):
		return ""
	}
	return text[:size]
}

func (q *quoting) spellQuote() string {
	if q.quote == "" && q.escapes && q.shields {
		return `\` + q.close[:1]
	}
	return q.quote
}

func (q *quoting) spellBackslash(text string) string {
	switch {
	case q.escapes:
		return `\\`
	case q.unsure != "" && strings.HasPrefix(text, q.unsure):
		return ""
	}
	return `\`
}
