package testlog

import (
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/internal/syntax"
	"showtable/showtable"
)

// A value is a text with tables that a message shows: one side of a comparison, most likely.
type value struct {
	text string
	// label is the words between the previous value and this one.
	label string
	// exact is set when quotes or brackets show where the text starts and ends.
	exact bool
}

// These stand for a table and for a quoted value in the outline of a message.
const (
	tableSign  = "\x00"
	quotedSign = "\x01"
)

// maxLabel is how far before a value its label and its opening quote may be.
const maxLabel = 200

// findValues returns a message's values in their order, and its other words.
func findValues(message string) (values []value, prose string) {
	message = strings.NewReplacer(tableSign, "\uFFFD", quotedSign, "\uFFFD").Replace(message)
	outline, quoted := cutQuotedValues(message)
	outline, tables := cutRawTables(unfold(outline))
	var words strings.Builder
	for {
		at := strings.IndexAny(outline, tableSign+quotedSign)
		if at < 0 {
			return values, words.String() + outline
		}
		var v value
		outer := syntax.Span{Start: at, End: at + 1}
		if strings.HasPrefix(outline[at:], quotedSign) {
			v = value{text: quoted[0], exact: true}
			quoted = quoted[1:]
		} else {
			var inner syntax.Span
			inner, outer = valueAround(outline, at, tables[0].indent)
			v.exact = inner != outer
			v.text, tables = fill(outline[inner.Start:inner.End], tables)
		}
		v.label = outline[max(outer.Start-maxLabel, 0):outer.Start]
		values = append(values, v)
		words.WriteString(outline[:outer.Start] + " ")
		outline = outline[outer.End:]
	}
}

// cutQuotedValues takes out the escaped strings and the lists of lines that hold a table.
func cutQuotedValues(message string) (outline string, texts []string) {
	var out strings.Builder
	for from := 0; ; {
		i := strings.IndexAny(message[from:], `"'[({`)
		if i < 0 {
			return out.String() + message, texts
		}
		at := from + i
		from = at + 1
		isApostrophe := message[at] == '\'' && at > 0 && syntax.IsWordByte(message[at-1])
		// Brackets around a string that has a table of its own are a call's, not those of a list of lines.
		if isApostrophe || strings.IndexByte("[({", message[at]) >= 0 && startsWithTable(message[from:]) {
			continue
		}
		if text, rest, ok := cutJoined(message[at:]); ok && hasTable(text) {
			out.WriteString(message[:at] + quotedSign)
			texts = append(texts, text)
			message, from = rest, 0
		}
	}
}

func hasTable(text string) bool {
	return strings.Contains(text, "\n") && showtable.ParseOutput(text) != nil
}

func startsWithTable(printed string) bool {
	text, _, ok := cutQuoted(printed)
	return ok && hasTable(text)
}

// cutJoined is cutPrinted for a string that may go on after a plus sign.
func cutJoined(s string) (text, rest string, ok bool) {
	text, rest, ok = cutPrinted(s)
	parts := []string{text}
	for ok {
		next, joined := strings.CutPrefix(strings.TrimLeft(rest, spaces), "+")
		more, after, quoted := cutQuoted(strings.TrimLeft(next, spaces))
		if !joined || !quoted {
			break
		}
		parts = append(parts, more)
		rest = after
	}
	return strings.Join(parts, ""), rest, ok
}

var foldedBreak = lazyregexp.New(`([+|┐┘│╡┤])(?:\\n|, )`)

// unfold breaks up a table that is on one line without quotes: escaped, or a list as Java prints it.
func unfold(outline string) string {
	lines := strings.Split(outline, "\n")
	for i, line := range lines {
		switch {
		case strings.Contains(line, `+\n|`), strings.Contains(line, `┐\n│`):
			lines[i] = strings.ReplaceAll(line, `\n`, "\n")
		case strings.Contains(line, "-+, |"):
			lines[i] = foldedBreak().ReplaceAllString(line, "$1\n")
		}
	}
	return strings.Join(lines, "\n")
}

// A rawTable was printed as it is, after an indent or a margin.
type rawTable struct{ text, indent string }

// What ends a table, if the message goes on in the same line.
var lastLine = lazyregexp.New(`^(?:\+[-=+:]*\+|[└╰┗][─━┴┻]*[┘╯┛]|only showing top \d+ rows?|\d+ rows? in set(?: \([^()]*\))?)`)

func cutRawTables(message string) (outline string, tables []rawTable) {
	lines := strings.Split(message, "\n")
	var kept []string
	for len(lines) > 0 {
		at := showtable.Opener(lines[0])
		table, count, rest := rawTableAt(lines, at)
		if count == 0 {
			kept = append(kept, lines[0])
			lines = lines[1:]
			continue
		}
		tables = append(tables, table)
		// The rest of its last line may start the next table.
		lead := lines[0][:at]
		lines = lines[count-1:]
		lines[0] = lead + tableSign + rest
	}
	return strings.Join(kept, "\n"), tables
}

// rawTableAt reads a table that starts at an offset of the first line. It
// returns how many lines that has, if any, and what follows it in the last.
func rawTableAt(lines []string, at int) (table rawTable, count int, rest string) {
	if at < 0 || len(lines) < 2 {
		return table, 0, ""
	}
	lead := lines[0][:at]
	switch {
	case strings.Trim(lead, " \t|│>") == "" && strings.HasPrefix(lines[1], lead):
		table.indent = lead
	case strings.HasPrefix(lines[0][at:], "-RECORD"):
		table.indent = strings.TrimSuffix(indentOf(lines[1]), " ")
	default:
		table.indent = indentOf(lines[1])
	}
	textOf := func(i int) (text, rest string, ok bool) {
		if i == 0 {
			return lines[0][at:], "", true
		}
		text, ok = strings.CutPrefix(lines[i], table.indent)
		if end := len(lastLine().FindString(text)); end > 0 {
			return text[:end], text[end:], ok
		}
		return text, "", ok
	}
	end := len(lines)
	t := showtable.Input{Line: func(i int) (showtable.InputLine, bool) {
		if i >= end {
			return showtable.InputLine{}, false
		}
		text, rest, ok := textOf(i)
		if strings.TrimSpace(rest) != "" {
			end = i + 1
		}
		return showtable.InputLine{Text: unindented(text), Indent: len(indentOf(text))}, ok
	}}.Scan()
	if t == nil || len(t.Lines) < 2 {
		return table, 0, ""
	}
	texts := make([]string, len(t.Lines))
	for i := range texts {
		texts[i], rest, _ = textOf(i)
	}
	table.text = strings.Join(texts, "\n")
	return table, len(texts), rest
}

// fill puts the first tables back into a stretch of the outline, and returns the others.
func fill(stretch string, tables []rawTable) (string, []rawTable) {
	lines := withoutIndent(strings.Split(stretch, "\n"), tables[0].indent)
	parts := strings.Split(strings.Join(lines, "\n"), tableSign)
	for i := range len(parts) - 1 {
		parts[i] += tables[i].text
	}
	return strings.Join(parts, ""), tables[len(parts)-1:]
}
