package source

import (
	"path/filepath"
	"slices"
	"strings"
)

// A language is what it takes to find the literals and comments of one host language.
type language struct {
	id         string // as in LSP
	extensions []string

	// stops holds the bytes at which a literal or a comment may start, and lex
	// reads from one. It returns where to go on, which is past at.
	stops string
	lex   func(l *lexer, at int) int

	// escape decodes the backslash escapes that are the language's own.
	escape func(rest string) (decoded string, size int)
	// unicodeEscape spells a character that cannot be written as it is.
	unicodeEscape func(rune) string
	// rejects holds the characters that the compiler takes only as escapes, apart from control characters.
	rejects string
	// earlyEscapes is set if some compiler decodes \u before it looks for comments.
	earlyEscapes  bool
	nestsComments bool
	// bracesAreData is set if braces make a dictionary or a set, and never a block.
	bracesAreData bool

	// formatMethod is the syntax of a string's own format method.
	formatMethod *template
	formatters   []formatter
	// formatSigns has a word that is in any code which formats a string.
	formatSigns []string

	// block is the literal that a new table is written in, and blockEnd follows it.
	block            *quoting
	margin, blockEnd string
	lineComment      string
}

var languages = []*language{python, scala, java, kotlin, rust, golang, sql, plain}

// plain is text with no literals. Tables in fenced code are found by their prefixes.
var plain = &language{
	id:         "plaintext",
	extensions: []string{".md", ".markdown", ".mdx", ".rst", ".txt", ".text", ".adoc", ".doctest"},
}

func languageOf(path, id string) *language {
	extension := strings.ToLower(filepath.Ext(path))
	if i := slices.IndexFunc(languages, func(l *language) bool { return l.id == id && l != plain }); i >= 0 {
		return languages[i]
	}
	if i := slices.IndexFunc(languages, func(l *language) bool { return slices.Contains(l.extensions, extension) }); i >= 0 {
		return languages[i]
	}
	return plain
}

// Supported reports whether the path's extension is that of a host language.
func Supported(path string) bool {
	return languageOf(path, "") != plain || slices.Contains(plain.extensions, strings.ToLower(filepath.Ext(path)))
}

// Language returns the LSP id of the language that the file was read as.
func (f *File) Language() string { return f.language.id }
