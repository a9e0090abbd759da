package source

import (
	"slices"
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/internal/syntax"
)

// A formatter is a function or a method that takes a format string.
type formatter struct {
	// name matches the dotted name by which it is called.
	name func(string) bool
	// argument is the format string's place among the arguments, from 0.
	argument int
	template *template
}

func formats(pattern string, argument int, t *template) formatter {
	name := lazyregexp.New(`(?:^|\.)(?:` + pattern + `) ?$`)
	return formatter{func(called string) bool { return name().MatchString(called) }, argument, t}
}

var (
	// textMethod is one that leaves a format string's marks as they are.
	textMethod = lazyregexp.New(`^\s*\.\s*(?:(?:strip|trim)\w*|[lr]strip|replace\w*|removeprefix|removesuffix|drop\w*|indent|translateEscapes|mkString|joinToString|toString)\b`)
	// textFunction is a function that does so.
	textFunction = lazyregexp.New(`^(?:|dedent|cleandoc|indent|join|Join|Doc|Dedent|Trim\w*|indoc! ?|concat! ?|Seq|List|listOf)$`)
	formatMethod = lazyregexp.New(`^(?:\s*\.\s*| +)format(?:ted|_map|Local)?\b`)
)

// templateOf returns the syntax by which code formats a passage's text, or nil if none does.
func (f *File) templateOf(p *passage) *template {
	if f.assumed != nil {
		return f.assumed(p)
	}
	if !p.isLiteral() {
		return nil
	}
	own := p.tokens[0].quoting.template
	for i := range p.tokens {
		if other := p.tokens[i].quoting.template; !sameTemplate(own, other) {
			own = perhaps(own, other)
		}
	}
	found := f.templateAt(syntax.Span{Start: p.start, End: p.end}, p.joints)
	switch {
	case found == nil:
		return own
	case own != nil:
		return perhaps(own, found)
	}
	return found
}

// templateAt follows a string to everything that formats it, directly or through a variable.
func (f *File) templateAt(text syntax.Span, joints []joint) *template {
	if f.isDocstring(text) || !f.mayFormat() {
		return nil
	}
	found, whole, throughHelper := f.formatting(text, joints)
	if found != nil {
		return found
	}
	var all []*template
	for _, use := range f.Outline().Appearances(whole.Start) {
		if use.Name == "" {
			continue
		}
		name := syntax.Span{Start: use.At - len(syntax.NameBefore(f.code(), use.At)), End: use.At + len(use.Name)}
		if strings.HasPrefix(f.code()[name.End:], "()") {
			name.End += len("()") // a function that returns the string
		}
		t, value, _ := f.formatting(name, nil)
		if throughHelper {
			t = perhaps(t)
		}
		bound, _ := use.Binding()
		// After "x = x.strip()" the variable's later uses say what becomes of it.
		if t == nil && bound == use.Name && value.End == use.End {
			continue
		}
		all = append(all, t)
		// After "x = x.format()" the variable holds another text.
		if bound == use.Name {
			break
		}
	}
	if len(all) == 0 || slices.ContainsFunc(all, func(t *template) bool { return !sameTemplate(t, all[0]) }) {
		return perhaps(all...)
	}
	return all[0]
}

// isDocstring reports whether a Python string is a statement of its own.
func (f *File) isDocstring(text syntax.Span) bool {
	after := strings.TrimLeft(f.text[text.End:], " \t")
	return f.language == python && f.isStatement(text.Start) && (after == "" || strings.IndexByte("\r\n#", after[0]) >= 0)
}

// findsFormatting is a quick test that most files fail.
func (f *File) findsFormatting() bool {
	return slices.ContainsFunc(f.language.formatSigns, func(sign string) bool { return strings.Contains(f.code(), sign) })
}

// formatting looks outward from a string for what formats it. If nothing does, it returns the
// widest expression that still has the string's marks, and whether that is an unknown function's result.
func (f *File) formatting(text syntax.Span, joints []joint) (found *template, whole syntax.Span, throughHelper bool) {
	code := f.code()
	certain := true
	// A method binds to the last of the strings that are added up or listed.
	lastOnly := f.language != python && len(joints) > 0 || slices.ContainsFunc(joints, func(j joint) bool { return j != adjacent })
	for {
		text.End = afterTextMethods(code, text.End)
		found = f.formatterAfter(text.End)
		if found != nil {
			certain = certain && !lastOnly
			break
		}
		call, inCall := syntax.CallAround(code, text.Start)
		if !inCall || code[call.Open] == '{' && !strings.Contains(call.Name, "!") {
			return nil, text, throughHelper
		}
		args, end := syntax.Arguments(code, call.Open+1)
		found = f.formatterOf(call, args)
		if found != nil {
			// Of several arguments that look like a list of lines, only the first is the format.
			certain = certain && (call.Argument >= len(args) || args[call.Argument].End >= text.End)
			break
		}
		if !textFunction().MatchString(call.Method()) {
			// A call with one argument may be a helper that strips a margin, so look past it, but without certainty.
			if len(args) > 1 || throughHelper {
				return nil, text, throughHelper
			}
			certain, throughHelper = false, true
		}
		text, lastOnly = syntax.Span{Start: call.Start, End: end}, false
	}
	if !certain {
		found = perhaps(found)
	}
	return found, text, throughHelper
}

func afterTextMethods(code string, at int) int {
	for {
		rest := strings.TrimLeft(code[at:min(at+256, len(code))], " \t\r\n")
		if rest == "" || rest[0] != '.' {
			return at
		}
		method := textMethod().FindString(code[at:min(at+256, len(code))])
		if method == "" {
			return at
		}
		at += len(method)
		if strings.HasPrefix(code[at:], "(") {
			_, at = syntax.Arguments(code, at+1)
		}
	}
}

// formatterAfter returns the syntax of the method or operator that follows a string.
func (f *File) formatterAfter(at int) *template {
	after := f.code()[at:min(at+256, len(f.text))]
	rest := strings.TrimLeft(after, " \t\r\n\\")
	switch {
	case f.language == python && strings.HasPrefix(rest, "%"):
		return percents
	case strings.Contains(rest[:min(len(rest), 16)], "format") && formatMethod().MatchString(after):
		return f.language.formatMethod
	}
	return nil
}

// formatterOf returns the syntax in which a call reads the argument that it was found from.
func (f *File) formatterOf(call syntax.Call, args []syntax.Span) *template {
	argument := call.Argument
	// On the JVM a locale may come first.
	if argument > 0 && len(args) > 0 && strings.Contains(strings.ToLower(f.code()[args[0].Start:args[0].End]), "locale") {
		argument--
	}
	for _, candidate := range f.language.formatters {
		if candidate.argument == argument && candidate.name(call.Name) {
			return candidate.template
		}
	}
	return nil
}

var (
	bracePlaceholder   = lazyregexp.New(`\{(?:[A-Za-z_]\w*|\d*)(?:[:!][^{}\s]*)?\}`)
	percentPlaceholder = lazyregexp.New(`%(?:\(\w+\))?-?[\d.]*[sdfv]\b`)
)

// suspectedTemplate returns what a table's string looks like, though no code in view
// formats it: it has a placeholder outside the table, or one that puts a row out of line.
func (t *Table) suspectedTemplate() *template {
	f, p := t.file, t.passage
	if !p.isLiteral() || t.Doctest || f.isDocstring(syntax.Span{Start: p.start, End: p.end}) {
		return nil
	}
	var suspects []*template
	for i, l := range t.decoded() {
		own := i - t.first
		if len(l.holes) > 0 || own >= 0 && own < len(t.Lines) && !t.Lines[own].Opaque || strings.Contains(l.text, "|") && (own < 0 || own >= len(t.Lines)) {
			continue
		}
		if f.language == python && bracePlaceholder().MatchString(l.text) {
			suspects = append(suspects, braces)
		}
		if f.language != rust && percentPlaceholder().MatchString(l.text) {
			suspects = append(suspects, percents)
		}
	}
	return perhaps(suspects...)
}
