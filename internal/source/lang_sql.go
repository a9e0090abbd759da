package source

import "strings"

var sql = &language{
	id:            "sql",
	extensions:    []string{".sql", ".hql"},
	stops:         "-/'",
	lex:           lexSQL,
	lineComment:   "--",
	nestsComments: true, // in Spark and PostgreSQL
}

// lexSQL finds comments. Strings are only passed over, within one line, since dialects disagree on their escapes.
func lexSQL(l *lexer, at int) int {
	switch {
	case l.has(at, "/*"):
		return l.slashComment(at)
	case l.text[at] == '\'':
		if end := strings.IndexAny(l.text[at+1:], "'\n"); end >= 0 {
			return at + end + 2
		}
	case l.has(at, "--") && at > 0 && l.text[at-1] == '+':
		return lineEnd(l.text, at) // the border of a result that was pasted bare
	case l.has(at, "--"):
		return l.lineComment(at, "--")
	}
	return at + 1
}
