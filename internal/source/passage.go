package source

import (
	"strings"
	"sync"

	"showtable/internal/lazyregexp"
)

// A passage is a stretch of a file that reads as one text: a literal, literals
// that are joined or listed, a comment, a run of line comments, or plain text.
type passage struct {
	start, end int
	tokens     []token // none for plain text
	joints     []joint // between each token and the next

	decodeOnce sync.Once
	decoded    []line
}

// A joint is what stands between two tokens of a passage.
type joint uint8

const (
	apart        joint = iota
	adjacent           // the compiler makes one literal of them
	concatenated       // the second goes on where the first stops
	interpolated       // likewise, with the value of some code between them
	listed             // the second is the next line
)

// passageOf returns the passage of one token alone, or nil for none.
func passageOf(t *token) *passage {
	if t == nil {
		return nil
	}
	return &passage{start: t.start, end: t.end, tokens: []token{*t}}
}

func (p *passage) isLiteral() bool { return len(p.tokens) > 0 && p.tokens[0].quoting != nil }

// eachPassage visits each passage that has a literal or a comment whose source text is wanted.
func (f *File) eachPassage(wanted func(source string) bool, visit func(*passage)) {
	tokens := f.tokens()
	if f.language.lex == nil {
		visit(&passage{end: len(f.text)})
	}
	next := 0 // the first token that is in no passage yet
	for i := range tokens {
		if i < next || !wanted(f.text[tokens[i].start:tokens[i].end]) {
			continue
		}
		// Most of a file is far from any table, and its tokens are never gathered.
		next = f.chainStart(tokens, next, i)
		for next <= i {
			members, joints, after := f.gather(tokens, next)
			start, end := members[0].start, members[len(members)-1].end
			next = after
			if next > i {
				visit(&passage{start: start, end: end, tokens: members, joints: joints})
			}
		}
	}
}

// chainStart returns the last literal from first to last that is apart from the literal before it, or else first.
func (f *File) chainStart(tokens []token, first, last int) int {
	later := -1
	for i := last; i >= first; i-- {
		if tokens[i].quoting == nil {
			continue
		}
		if later >= 0 && f.jointBetween(tokens[i:later+1]) == apart {
			return later
		}
		later = i
	}
	return first
}

// gather returns the tokens of the passage that starts with the given one, and the index of the token after it.
func (f *File) gather(tokens []token, first int) (members []token, joints []joint, next int) {
	members, next = tokens[first:first+1:first+1], first+1
	for i := first + 1; i < len(tokens); i++ {
		last := &members[len(members)-1]
		if last.quoting != nil && tokens[i].quoting == nil && i-next < 16 {
			continue // a comment between two literals
		}
		j := f.jointBetween(tokens[next-1 : i+1])
		if j == apart {
			break
		}
		if len(members) == i-first {
			members = tokens[first : i+1 : i+1]
		} else {
			members = append(members, tokens[i])
		}
		joints, next = append(joints, j), i+1
	}
	return members, joints, next
}

var (
	listJoint    = lazyregexp.New(`^(\.(to_string|to_owned|into)\(\))?,$|^::$`)
	appendJoint  = lazyregexp.New(`^\)(;\w+)?\.append\($`)
	newlineJoint = lazyregexp.New(`(?i)^\+[\w.]*(nl|newline|new_line|eol|lf|sep|separator)(\(\))?\+$`)
)

// jointBetween returns how the first and last of the tokens are joined. Those between are comments.
func (f *File) jointBetween(tokens []token) joint {
	a, b := &tokens[0], &tokens[len(tokens)-1]
	if a.quoting == nil || b.quoting == nil {
		gap := f.text[a.end:b.start]
		if a.quoting == b.quoting && !a.block && !b.block && len(gap) < 256 && strings.Count(gap, "\n") == 1 && strings.TrimSpace(gap) == "" {
			return listed
		}
		return apart
	}
	var buffer [64]byte
	code := buffer[:0]
	for i := range tokens[1:] {
		for _, c := range []byte(f.text[tokens[i].end:tokens[i+1].start]) {
			if c > ' ' && c != '\\' {
				if len(code) == len(buffer) || !mayJoin(code, c) {
					return apart
				}
				code = append(code, c)
			}
		}
	}
	if len(code) == 0 {
		// Outside brackets a line's end is a statement's, so Python joins no triple-quoted string to the next.
		if a.quoting.multiline && strings.Contains(f.text[a.end:b.start], "\n") {
			return apart
		}
		return adjacent
	}
	first, last := code[0], code[len(code)-1]
	switch {
	case len(code) == 1 && first == '+':
		return concatenated
	case first == '+' && last == '+' && newlineJoint().MatchString(string(code)):
		return listed
	case first == '+' && last == '+':
		return interpolated
	case first == ')' && last == '(' && appendJoint().MatchString(string(code)):
		return concatenated
	case len(code) == 1 && first == ',', (first == '.' && last == ',' || first == ':') && listJoint().MatchString(string(code)):
		if f.isOneLine(a) && f.isOneLine(b) {
			return listed
		}
	}
	return apart
}

// mayJoin reports whether the code between two literals can still be a joint with one more character.
func mayJoin(code []byte, next byte) bool {
	if len(code) == 0 {
		return strings.IndexByte("+,.):", next) >= 0
	}
	return code[0] != ','
}

// isOneLine reports whether a literal holds no line break, except perhaps at its end.
func (f *File) isOneLine(t *token) bool {
	body := f.text[t.bodyStart:t.bodyEnd]
	if strings.Contains(body, "\n") {
		return false
	}
	if !t.quoting.escapes || !strings.Contains(body, `\n`) {
		return true
	}
	return len(f.decode(passageOf(t))) <= 1
}
