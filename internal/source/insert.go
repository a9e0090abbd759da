package source

import (
	"cmp"
	"errors"
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/internal/syntax"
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
	at := f.placeAt(start, end, holder)
	edit, err := f.insertion(start, end, at, lines)
	if err != nil {
		return nil, err
	}
	edits := []Edit{edit}
	return edits, f.verify(edits, span{edit.Start, edit.End}, passageOf(holder), at.template, lines)
}

// InCode reports whether an offset is outside the strings and comments of a programming language.
func (f *File) InCode(offset int) bool {
	return f.language.lex != nil && f.tokenAt(offset) == nil
}

// placeAt returns the place of a selection in a token, or in code.
func (f *File) placeAt(start, end int, holder *token) place {
	if holder == nil {
		return place{template: f.templateAt(syntax.Span{Start: start, End: end}, nil)}
	}
	var around *passage
	f.eachPassage(func(string) bool { return true }, func(p *passage) {
		if p.start <= holder.start && holder.end <= p.end {
			around = p
		}
	})
	if holder.quoting == nil || len(around.joints) == 1 && around.joints[0] == listed {
		around = passageOf(holder) // a comment among literals, or one of two arguments
	}
	return f.placeIn(around).in(holder)
}

func (f *File) insertion(start, end int, at place, lines []string) (Edit, error) {
	lang, newline, holder := f.language, f.newline(start), at.token
	switch {
	case holder == nil && lang.block != nil:
		return f.newLiteral(start, end, at, lines)
	case holder == nil && lang.lineComment != "":
		indent := indentAt(f.text, start) + lang.lineComment + " "
		text, err := f.join(place{token: &token{}}, lines, newline+indent)
		return Edit{start, end, lang.lineComment + " " + text + newline}, err
	case holder == nil || holder.quoting == nil:
		return f.insertLines(start, end, at, lines)
	}
	empty := strings.TrimSpace(f.text[holder.bodyStart:start]+f.text[end:holder.bodyEnd]) == ""
	before := strings.TrimSpace(f.code()[lineStart(f.code(), holder.start):holder.start])
	after := strings.TrimSpace(f.code()[holder.end:lineEnd(f.code(), holder.end)])
	oneLine := !strings.Contains(f.text[holder.start:holder.end], "\n")
	switch {
	case empty && oneLine && before == "" && after == "," && lang != python:
		// An entry of a list that has a string for each line.
		between := f.Text[holder.bodyEnd:holder.end] + "," + newline + indentAt(f.text, start) + f.Text[holder.start:holder.bodyStart]
		text, err := f.join(at, lines, between)
		return Edit{holder.bodyStart, holder.bodyEnd, text}, err
	case empty && (lang == python || !holder.quoting.multiline) && lang.block != nil && holder.quoting.template == nil && !holder.quoting.bytes:
		return f.newLiteral(holder.start, holder.end, at, lines)
	case !holder.quoting.multiline && !holder.quoting.escapes:
		return Edit{}, errors.New("a raw string on one line cannot hold a table")
	case !holder.quoting.multiline:
		text, err := f.join(at, lines, `\n`)
		return Edit{start, end, text + `\n`}, err
	}
	return f.insertLines(start, end, at, lines)
}

// insertLines puts the table on lines of its own, under the prefix that is in use there.
func (f *File) insertLines(start, end int, at place, lines []string) (Edit, error) {
	prefix := f.continuation(start, cmp.Or(passageOf(at.token), &passage{}))
	between := f.newline(start) + prefix
	text, err := f.join(at, lines, between)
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
func (f *File) newLiteral(start, end int, at place, lines []string) (Edit, error) {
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
	text, err := f.join(at.in(&token{quoting: lang.block}), lines, between)
	return Edit{start, end, lang.block.open + between + text + newline + indent + lang.block.close + lang.blockEnd}, err
}

func (f *File) join(at place, lines []string, between string) (string, error) {
	spelled := make([]string, len(lines))
	for i, line := range lines {
		var err error
		spelled[i], err = f.spell(at, line)
		if err != nil {
			return "", err
		}
	}
	return strings.Join(spelled, between), nil
}
