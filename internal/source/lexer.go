package source

import (
	"strings"
	"unicode/utf8"

	"showtable/internal/syntax"
)

// A quoting is one kind of string literal.
type quoting struct {
	open, close string
	multiline   bool
	escapes     bool // a backslash starts an escape
	shields     bool // a backslash keeps the next character from closing the literal
	greedy      bool // quotes just before the closing ones are text
	bytes       bool // \u is not an escape
	trimsLines  bool // spaces at the end of a line are dropped
	holes       *holeSyntax
	template    *template // set if the literal is a format string by its own prefix
	// quote is how a quote is written where a backslash cannot shield it.
	quote string
	// unsure starts with a backslash, and is text that compilers disagree on.
	unsure string
	// wider returns a quoting that means the same and can hold more, or nil.
	wider func() *quoting
}

// A holeSyntax is a way to put code inside a literal.
type holeSyntax struct {
	marks string
	// at looks at text that starts with a mark. It returns the text that stands
	// there and its size, or "" and the size of the start of a hole.
	at func(text string) (literal string, size int)
	// spell returns how the mark at the start of text is written to mean itself.
	spell func(text string, q *quoting) string
}

// A token is a string literal or a comment.
type token struct {
	start, end         int
	bodyStart, bodyEnd int
	quoting            *quoting // nil for a comment
	block              bool     // a comment that is not ended by its line's end
	holes              []span
}

type span struct{ start, end int }

// mostNesting bounds literals inside interpolations inside literals.
const mostNesting = 32

type lexer struct {
	language *language
	text     string
	tokens   []token
	depth    int
	// unclosed holds closers that the rest of the text lacks, so that no search for one is repeated.
	unclosed map[string]bool
	// budget bounds the work thrown away on literals that turn out not to end.
	budget int
}

func (lang *language) tokenize(text string) []token {
	if lang.lex == nil {
		return nil
	}
	l := &lexer{language: lang, text: text, unclosed: map[string]bool{}, budget: 8*len(text) + 1024}
	l.tokens = make([]token, 0, len(text)/160)
	var stops [256]bool
	for i := range len(lang.stops) {
		stops[lang.stops[i]] = true
	}
	for at := 0; at < len(text); {
		if !stops[text[at]] {
			at++
			continue
		}
		at = lang.lex(l, at)
		if l.budget <= 0 || len(l.tokens) > maxTokens {
			break
		}
	}
	return l.tokens
}

func (l *lexer) add(t token) int {
	if l.depth == 0 {
		l.tokens = append(l.tokens, t)
	}
	return t.end
}

func (l *lexer) has(at int, prefix string) bool { return strings.HasPrefix(l.text[at:], prefix) }

// wordBefore returns the letters and digits that end at an offset.
func (l *lexer) wordBefore(at int) string {
	start := at
	for start > 0 && at-start < 64 && syntax.IsWordByte(l.text[start-1]) {
		start--
	}
	return l.text[start:at]
}

// nameLength returns the length of the name that starts a text.
func nameLength(text string) int {
	end := 0
	for end < len(text) && syntax.IsWordByte(text[end]) {
		end++
	}
	return end
}

func (l *lexer) lineComment(at int, mark string) int {
	end := lineEnd(l.text, at)
	if l.text[end-1] == '\r' {
		end--
	}
	return l.add(token{start: at, end: end, bodyStart: at + len(mark), bodyEnd: end})
}

// slashComment reads a comment in C's style, if one starts here.
func (l *lexer) slashComment(at int) int {
	if l.has(at, "//") {
		return l.lineComment(at, "//")
	}
	if !l.has(at, "/*") || l.unclosed["*/"] {
		return at + 1
	}
	for i, depth := at+2, 1; ; {
		next := strings.IndexByte(l.text[i:], '/')
		if next < 0 {
			l.unclosed["*/"] = depth == 1
			l.budget -= len(l.text) - at
			return at + 2
		}
		i += next + 1
		if next > 0 && l.text[i-2] == '*' {
			depth--
			if depth == 0 {
				return l.add(token{start: at, end: i, bodyStart: at + 2, bodyEnd: i - 2, block: true})
			}
		} else if l.language.nestsComments && l.has(i, "*") {
			depth++
			i++
		}
	}
}

// character skips a character literal, and leaves a Rust lifetime or a Scala symbol alone.
func (l *lexer) character(at int) int {
	_, size := utf8.DecodeRuneInString(l.text[at+1:])
	if l.has(at+1, `\`) && at+3 <= len(l.text) {
		if end := strings.IndexByte(l.text[at+3:min(at+14, len(l.text))], '\''); end >= 0 {
			return at + 4 + end
		}
	} else if l.has(at+1+size, "'") {
		return at + 2 + size
	}
	return at + 1
}

// quotedName skips an identifier in back quotes, which may hold an apostrophe.
func (l *lexer) quotedName(at int) int {
	if end := strings.IndexAny(l.text[at+1:], "`\n"); end >= 0 && l.text[at+1+end] == '`' {
		return at + end + 2
	}
	return at + 1
}

// literal reads a string whose prefix starts at start and whose opening quote is at quote.
// One that never ends is passed over, so that the rest of the file still reads.
func (l *lexer) literal(start, quote int, q *quoting) int {
	t := token{start: start, bodyStart: quote + len(q.open), quoting: q}
	at := t.bodyStart
	if q.multiline && l.unclosed[q.close] {
		return at
	}
	for at = l.nextSpecial(at, q); at < len(l.text); at = l.nextSpecial(at, q) {
		switch c := l.text[at]; {
		case c == '\n':
			l.budget -= at - quote
			return at
		case c == '\\':
			at += l.shielded(at, q)
		case c != q.close[0]:
			at = l.hole(&t, at)
		case l.has(at, q.close) && (!q.greedy || !l.has(at+1, q.close)):
			t.bodyEnd = at
			t.end = at + len(q.close)
			return l.add(t)
		default:
			at++
		}
	}
	l.budget -= at - quote
	l.unclosed[q.close] = l.unclosed[q.close] || q.multiline && !strings.Contains(l.text[t.bodyStart:], q.close)
	return t.bodyStart
}

// nextSpecial returns the offset of the next byte that may end a literal, or start an escape or a hole.
func (l *lexer) nextSpecial(at int, q *quoting) int {
	text, quote := l.text, q.close[0]
	if q.multiline && q.holes == nil && at < len(text) {
		// In a long literal only a quote matters, and the backslashes just before it.
		next := strings.IndexByte(text[at:], quote)
		if next < 0 {
			return len(text)
		}
		for q.shields && next > 0 && text[at+next-1] == '\\' {
			next--
		}
		return at + next
	}
	for ; at < len(text); at++ {
		c := text[at]
		if c == quote || c == '\n' && !q.multiline || c == '\\' && q.shields || q.holes != nil && strings.IndexByte(q.holes.marks, c) >= 0 {
			break
		}
	}
	return at
}

// shielded returns the length of a backslash and what it takes with it.
func (l *lexer) shielded(at int, q *quoting) int {
	switch {
	case l.has(at, "\\\r\n"):
		return 3
	case q.holes == braceHoles && q.escapes && l.has(at, `\N{`):
		return 3
	case q.holes == braceHoles && (l.has(at, `\{`) || l.has(at, `\}`)):
		return 1
	}
	return 2
}

// hole reads from one of an interpolation's marks, and records the hole if it starts one.
func (l *lexer) hole(t *token, at int) int {
	literal, size := t.quoting.holes.at(l.text[at:])
	end := at + size
	if literal != "" {
		return end
	}
	if l.text[end-1] == '{' {
		end = l.closingBrace(end, t.quoting)
		if end < 0 {
			return at + size
		}
	}
	t.holes = append(t.holes, span{at, end})
	return end
}

func (l *lexer) closingBrace(at int, q *quoting) int {
	if l.depth == mostNesting || l.budget <= 0 {
		return -1
	}
	l.depth++
	defer func() { l.depth-- }()
	start := at
	for depth := 1; at < len(l.text); {
		switch c := l.text[at]; {
		case c == '"' || c == '\'' && l.text[at-1] != ':':
			at = l.language.lex(l, at)
			continue
		case c == '{':
			depth++
		case c == '}':
			depth--
			if depth == 0 {
				return at + 1
			}
		case c == '\n' && !q.multiline, at-start > 4096:
			l.budget -= at - start
			return -1
		}
		at++
	}
	l.budget -= at - start
	return -1
}
