package source

import (
	"cmp"
	"errors"
	"strings"

	"showtable/internal/lazyregexp"
)

var linePrefix = lazyregexp.New(`^[ \t]*(?:(?:#+|//[/!]?|--|\*|>)[ \t]*)*`)

// Insert returns the edits that put a table's lines in place of a selection,
// spelled for the literal or comment there. In code they get a literal of their own.
func (f *File) Insert(start, end int, lines []string) ([]Edit, error) {
	if start < 0 || end < start || end > len(f.Text) || len(lines) == 0 {
		return nil, errors.New("there is nothing to insert, or nowhere to put it")
	}
	holder := f.tokenAt(start)
	if f.tokenAt(end) != holder && (holder == nil || holder.quoting != nil) {
		return nil, errors.New("the selection starts and ends in different strings")
	}
	edit, err := f.insertion(start, end, holder, lines)
	if err != nil {
		return nil, err
	}
	edits := []Edit{edit}
	return edits, f.verify(edits, span{edit.Start, edit.End}, passageOf(holder), lines)
}

func (f *File) insertion(start, end int, holder *token, lines []string) (Edit, error) {
	lang, newline := f.language, f.newline(start)
	switch {
	case holder == nil && lang.block != nil:
		return f.newLiteral(start, end, lines)
	case holder == nil && lang.lineComment != "":
		indent := indentAt(f.text, start) + lang.lineComment + " "
		text, err := f.join(&token{}, lines, newline+indent)
		return Edit{start, end, lang.lineComment + " " + text + newline}, err
	case holder == nil || holder.quoting == nil:
		return f.insertLines(start, end, holder, lines)
	}
	empty := strings.TrimSpace(f.text[holder.bodyStart:start]+f.text[end:holder.bodyEnd]) == ""
	before := strings.TrimSpace(f.code()[lineStart(f.code(), holder.start):holder.start])
	after := strings.TrimSpace(f.code()[holder.end:lineEnd(f.code(), holder.end)])
	oneLine := !strings.Contains(f.text[holder.start:holder.end], "\n")
	switch {
	case empty && oneLine && before == "" && after == "," && lang != python:
		// An entry of a list that has a string for each line.
		between := f.Text[holder.bodyEnd:holder.end] + "," + newline + indentAt(f.text, start) + f.Text[holder.start:holder.bodyStart]
		text, err := f.join(holder, lines, between)
		return Edit{holder.bodyStart, holder.bodyEnd, text}, err
	case empty && (lang == python || !holder.quoting.multiline) && lang.block != nil:
		return f.newLiteral(holder.start, holder.end, lines)
	case !holder.quoting.multiline && !holder.quoting.escapes:
		return Edit{}, errors.New("a raw string on one line cannot hold a table")
	case !holder.quoting.multiline:
		text, err := f.join(holder, lines, `\n`)
		return Edit{start, end, text + `\n`}, err
	}
	return f.insertLines(start, end, holder, lines)
}

// insertLines puts the table on lines of its own, under the prefix that is in use there.
func (f *File) insertLines(start, end int, holder *token, lines []string) (Edit, error) {
	prefix := f.continuation(start, cmp.Or(passageOf(holder), &passage{}))
	between := f.newline(start) + prefix
	text, err := f.join(holder, lines, between)
	lineBegins := lineStart(f.text, start)
	if marksOf(f.text[lineBegins:start]) == marksOf(prefix) || trimLeft(f.text[lineBegins:start]) == "" {
		start, text = lineBegins, prefix+text
	} else {
		text = between + text
	}
	if strings.TrimSpace(f.text[end:lineEnd(f.text, end)]) != "" {
		text += between
	}
	return Edit{start, end, text}, err
}

// continuation returns what a new line after the given offset starts with.
func (f *File) continuation(offset int, p *passage) string {
	if !p.isLiteral() {
		prefix := linePrefix().FindString(f.text[lineStart(f.text, offset):offset])
		if len(p.tokens) > 0 && !p.tokens[0].block && !strings.Contains(prefix, f.language.lineComment) {
			prefix = indentAt(f.text, offset) + f.language.lineComment
		}
		if strings.TrimSpace(prefix) != "" && !strings.HasSuffix(prefix, " ") {
			prefix += " "
		}
		return prefix
	}
	indent := indentAt(f.text, offset)
	if lineStart(f.text, offset) <= p.start {
		indent += indentStep(indent)
	} else if strings.TrimSpace(f.text[lineStart(f.text, offset):lineEnd(f.text, offset)]) == "" && indent == "" {
		indent = indentAt(f.text, p.start)
	}
	return indent + f.marginOf(p)
}

func indentStep(indent string) string {
	if strings.Contains(indent, "\t") {
		return "\t"
	}
	return "    "
}

// newLiteral writes the table in the language's kind of string for several lines.
func (f *File) newLiteral(start, end int, lines []string) (Edit, error) {
	lang, newline := f.language, f.newline(start)
	indent := indentAt(f.text, lineStart(f.code(), start))
	inner := indent + indentStep(indent)
	if strings.TrimSpace(f.code()[lineStart(f.code(), start):start]) == "" {
		inner = indent
	}
	// Nothing strips the indentation in Go and Rust.
	if lang == golang || lang == rust {
		indent, inner = "", ""
	} else if lang != python {
		indent = inner + lang.margin
	}
	between := newline + inner + lang.margin
	text, err := f.join(&token{quoting: lang.block}, lines, between)
	return Edit{start, end, lang.block.open + between + text + newline + indent + lang.block.close + lang.blockEnd}, err
}

func (f *File) join(holder *token, lines []string, between string) (string, error) {
	spelled := make([]string, len(lines))
	for i, line := range lines {
		var err error
		if spelled[i], err = f.spell(holder, line); err != nil {
			return "", err
		}
	}
	return strings.Join(spelled, between), nil
}
