package source

import (
	"cmp"
	"errors"
	"strings"
	"unicode/utf8"

	"showtable/showtable"
)

// A slot is the source text around one of a table's lines: the quotes, comma
// and host comment of a list entry, or a line break, indentation and margin.
type slot struct {
	above       string // whole source lines before it, such as comments in a list
	lead, trail string
	token       *token
}

// Rewrite returns the edits that replace the table's lines, in the style of the
// literal or comment that holds it. The file is scanned again to see that it
// then holds these lines.
func (t *Table) Rewrite(lines []showtable.Rendered) ([]Edit, error) {
	if len(lines) == 0 {
		return nil, errors.New("a table needs at least one line")
	}
	texts := make([]string, len(lines))
	for i, l := range lines {
		texts[i] = l.Text
	}
	if len(t.Lines) == 0 {
		return t.file.Insert(t.Start, t.End, texts)
	}
	old := t.lines()
	for i := range old {
		if old[i].opaque && old[i].token != old[min(i+1, len(old)-1)].token {
			return nil, errors.New("a line of the table is put together by code")
		}
	}
	at := t.place()
	if err := t.checkPlaceholders(at.template, lines); err != nil {
		return nil, err
	}
	edits, err := t.splice(lines, at)
	// A raw string can take other quotes, if it holds the whole table.
	if holder := old[0].token; err != nil && len(t.passage.tokens) == 1 && holder.quoting != nil {
		body := t.file.Text[holder.bodyStart:t.Start] + t.file.Text[t.End:holder.bodyEnd]
		for q := holder.quoting; err != nil && q.wider != nil; {
			q = q.wider()
			if strings.Contains(body, q.close) {
				continue
			}
			if wider, widerErr := t.splice(lines, at.in(&token{quoting: q})); widerErr == nil {
				open := Edit{holder.bodyStart - len(holder.quoting.open), holder.bodyStart, q.open}
				edits = append(append([]Edit{open}, wider...), Edit{holder.bodyEnd, holder.end, q.close})
				err = nil
			}
		}
	}
	if err != nil {
		return nil, err
	}
	return edits, t.file.verify(edits, span{t.Start, t.End}, t.passage, at.template, texts)
}

// place returns what holds for every line of the table.
func (t *Table) place() place {
	at := t.file.placeIn(t.passage)
	if at.template == nil {
		at.template = t.suspectedTemplate()
	}
	return at
}

// splice lays the new lines into the old ones' slots. The place's token, if set, stands for the literal's own.
func (t *Table) splice(lines []showtable.Rendered, at place) ([]Edit, error) {
	slots := t.slots()
	last := len(slots) - 1
	fresh := t.freshSlot(slots)
	used := make([]bool, len(slots))
	for i, l := range lines {
		if i > 0 && i < len(lines)-1 && l.From > 0 && l.From < last {
			used[l.From] = true
		}
	}

	var out strings.Builder
	var edits []Edit
	inPlace, kept := len(lines) == len(slots), 1
	for i, l := range lines {
		// The code before the first line and after the last stays, so those two keep their slots.
		s, from := fresh, -1
		switch {
		case i == 0:
			s, from = slots[0], 0
			if last == 0 {
				s.trail = fresh.trail
			}
		case i == len(lines)-1 && last > 0:
			s, from = slots[last], last
		case l.From > 0 && l.From < last:
			s, from = slots[l.From], l.From
			slots[from].above = ""
		}
		text, err := t.spellLine(l, at.in(cmp.Or(at.token, s.token)))
		if err != nil {
			return nil, err
		}
		// Comments that stood above a removed line stay.
		for ; kept < from; kept++ {
			if !used[kept] {
				out.WriteString(slots[kept].above)
			}
		}
		if i > 0 {
			out.WriteString(s.above + s.lead)
		}
		out.WriteString(text)
		if i < len(lines)-1 {
			out.WriteString(s.trail)
		}
		if from != i {
			inPlace = false
		}
		if inPlace {
			edits = t.file.appendChange(edits, t.lineStart(i), t.lineEnd(i), text)
		}
	}
	if inPlace {
		return edits, nil
	}
	return t.file.appendChange(nil, t.Start, t.End, out.String()), nil
}

func (t *Table) slots() []slot {
	f := t.file
	slots := make([]slot, len(t.Lines))
	for i := range slots {
		slots[i].token = t.lines()[i].token
		if i == 0 {
			continue
		}
		start, end := t.lineEnd(i-1), t.lineStart(i)
		first, last := start, start
		if gap := f.text[start:end]; strings.Contains(gap, "\n") {
			first = f.beforeNewline(start + strings.IndexByte(gap, '\n'))
			last = f.beforeNewline(start + strings.LastIndexByte(gap, '\n'))
		} else if before := t.lines()[i-1].token; before != t.lines()[i].token {
			first, last = before.end, before.end
		}
		slots[i-1].trail, slots[i].above, slots[i].lead = f.Text[start:first], f.Text[first:last], f.Text[last:end]
	}
	return slots
}

func (f *File) beforeNewline(lineFeed int) int {
	if lineFeed > 0 && f.text[lineFeed-1] == '\r' {
		return lineFeed - 1
	}
	return lineFeed
}

// freshSlot returns the slot for a new line: that of an inner line, without its comments.
func (t *Table) freshSlot(slots []slot) slot {
	f, last := t.file, len(slots)-1
	if last == 0 {
		s := slots[0]
		if s.token != nil && s.token.quoting != nil && !s.token.quoting.multiline {
			s.lead = `\n`
		} else {
			s.lead = f.newline(t.Start) + f.continuation(t.Start, t.passage)
		}
		return s
	}
	model := 0
	for i := 1; i < last; i++ {
		if t.Lines[i].Role == showtable.Comment {
			continue
		}
		// An ordinary literal can spell any text, and a raw one cannot.
		holder := slots[i].token
		if model == 0 || holder != nil && holder.quoting != nil && holder.quoting.escapes && !slots[model].token.quoting.escapes {
			model = i
		}
	}
	s := slot{lead: slots[max(model, 1)].lead, trail: slots[model].trail, token: slots[model].token}
	if model == 0 {
		s.lead = slots[last].lead
	}
	if t.passage.isLiteral() {
		end := t.lineEnd(model)
		code := f.code()[end : end+len(s.trail)]
		s.trail = s.trail[:len(strings.TrimRight(code, " \t"))]
	}
	return s
}

// appendChange appends the edit that turns a stretch of the file into text, without what the two share at either end.
func (f *File) appendChange(edits []Edit, start, end int, text string) []Edit {
	old := f.Text[start:end]
	if old == text {
		return edits
	}
	splits := func(s string, at int) bool {
		return at < len(s) && (!utf8.RuneStart(s[at]) || at > 0 && s[at-1] == '\r')
	}
	head, tail := 0, 0
	for head < min(len(old), len(text)) && old[head] == text[head] {
		head++
	}
	for head > 0 && (splits(old, head) || splits(text, head)) {
		head--
	}
	for tail < min(len(old), len(text))-head && old[len(old)-1-tail] == text[len(text)-1-tail] {
		tail++
	}
	for tail > 0 && (splits(old, len(old)-tail) || splits(text, len(text)-tail)) {
		tail--
	}
	return append(edits, Edit{start + head, end - tail, text[head : len(text)-tail]})
}
