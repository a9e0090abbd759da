package source

import (
	"sort"
	"strings"

	"showtable/internal/lazyregexp"
)

var (
	directive   = lazyregexp.New(`^showtable:[ \t]*ignore(-file)?(?:$|[^\w-]|-->)`)
	commentMark = lazyregexp.New(`^[\s|>]*(<!--|\.\.\s|#|//|--|/?\*|%|\[//\]:|\{/\*)`)
)

// markIgnored sets Ignored on the tables that a comment silences.
func (f *File) markIgnored() {
	if len(f.Tables) == 0 {
		return
	}
	var done span // the last statement silenced
	for _, at := range occurrences(f.text, "showtable:", len(f.Tables)+1000) {
		m := directive().FindStringSubmatch(f.text[at:min(at+64, len(f.text))])
		if m == nil {
			continue
		}
		holder, before := f.tokenAt(at), f.text[lineStart(f.text, at):at]
		inComment := holder != nil && holder.quoting == nil
		// In Markdown or inside a string, the directive is a comment of the quoted code, in whatever language.
		if !inComment && !commentMark().MatchString(before) && (!isPrompt(before) || !strings.Contains(before, "#")) {
			continue
		}
		switch {
		case m[1] != "" && (inComment || holder == nil):
			f.ignoreBetween(0, len(f.text))
			return
		case m[1] != "":
		case f.ignoreNextInPassage(at):
		case inComment && at >= done.end:
			done.start, done.end = f.statementAfter(holder)
			f.ignoreBetween(done.start, done.end)
		}
	}
}

func (f *File) tableAfter(offset int) int {
	return sort.Search(len(f.Tables), func(i int) bool { return f.Tables[i].End > offset })
}

func (f *File) ignoreBetween(start, end int) {
	for i := f.tableAfter(start); i < len(f.Tables) && f.Tables[i].Start < end; i++ {
		f.Tables[i].Ignored = true
	}
}

// ignoreNextInPassage silences the next table in the directive's own string,
// comment or plain text; and the whole of a fenced block that it stands above.
func (f *File) ignoreNextInPassage(at int) bool {
	i := f.tableAfter(at)
	if i == len(f.Tables) || f.Tables[i].passage.start > at {
		return false
	}
	f.Tables[i].Ignored = true
	rest := strings.TrimLeft(f.text[lineEnd(f.text, at):], " \t\r\n")
	if strings.HasPrefix(rest, "```") || strings.HasPrefix(rest, "~~~") {
		if length := strings.Index(rest[3:], rest[:3]); length >= 0 {
			f.ignoreBetween(at, len(f.text)-len(rest)+length)
		}
	}
	return true
}

// statementAfter returns the bounds of the statement that a comment stands above or beside.
// A statement goes on while a bracket is open, a line is unfinished, or the next is indented deeper.
func (f *File) statementAfter(comment *token) (start, end int) {
	code := f.code()
	start = lineStart(code, comment.start)
	if strings.TrimSpace(code[start:comment.start]) == "" {
		start = len(code) - len(strings.TrimLeft(code[comment.end:], " \t\r\n"))
	}
	indent, depth := len(indentAt(code, start)), 0
	for end = start; end < len(code); {
		text := strings.TrimSpace(code[end:lineEnd(code, end)])
		depth += strings.Count(text, "(") + strings.Count(text, "[") + strings.Count(text, "{")
		depth -= strings.Count(text, ")") + strings.Count(text, "]") + strings.Count(text, "}")
		end = lineEnd(code, end)
		next := len(code) - len(strings.TrimLeft(code[end:], " \t\r\n"))
		unfinished := text != "" && (strings.IndexByte("=+\\", text[len(text)-1]) >= 0 || text[0] == '@' || text[0] == '#')
		if depth <= 0 && !unfinished && len(indentAt(code, next)) <= indent {
			break
		}
		end = next
	}
	return min(start, comment.start), end
}
