package source

import (
	"errors"
	"slices"
	"strings"

	"showtable/internal/syntax"
	"showtable/showtable"
)

var errHoleLost = errors.New("the change would break an interpolation or a placeholder in the table; edit it by hand")

// Holes returns the interpolations and placeholders of one of Lines, as offsets in its Text.
func (t *Table) Holes(line int) (holes []syntax.Span) {
	skip := t.skips[line]
	for _, hole := range t.lines()[line].holes {
		if hole.Start >= skip && hole.End-skip <= len(t.Lines[line].Text) {
			holes = append(holes, syntax.Span{Start: hole.Start - skip, End: hole.End - skip})
		}
	}
	return holes
}

// HasHoles reports whether any of Lines has an interpolation or a placeholder.
func (t *Table) HasHoles() bool {
	for i := range t.Lines {
		if t.Lines[i].Opaque && t.Holes(i) != nil {
			return true
		}
	}
	return false
}

// checkPlaceholders sees that the lines with placeholders all stay, in their order, since each takes the next argument.
func (t *Table) checkPlaceholders(formatted *template, lines []showtable.Rendered) error {
	if formatted == nil {
		return nil
	}
	var before, after []int
	for i := range t.Lines {
		if t.Holes(i) != nil {
			before = append(before, i)
		}
	}
	for _, l := range lines {
		if slices.Contains(before, l.From) {
			after = append(after, l.From)
		}
	}
	if !slices.Equal(before, after) {
		return errHoleLost
	}
	return nil
}

// spellLine spells a new line for a place, keeping the holes and escapes of the line that it replaces.
func (t *Table) spellLine(l showtable.Rendered, at place) (string, error) {
	if l.From < 0 || l.From >= len(t.Lines) {
		return t.file.spell(at, l.Text)
	}
	holes := t.Holes(l.From)
	switch same := sameQuoting(t.lines()[l.From].token, at.token); {
	case same && t.Lines[l.From].Text == l.Text:
		return t.file.Text[t.lineStart(l.From):t.lineEnd(l.From)], nil
	case same && holes != nil:
		return t.keepHoles(l, at, holes)
	case same:
		return t.keepEscapes(l, at)
	case holes != nil:
		return "", errHoleLost
	}
	return t.file.spell(at, l.Text)
}

// keepHoles spells the text around an old line's holes, which the new line must have in the same order.
func (t *Table) keepHoles(l showtable.Rendered, at place, holes []syntax.Span) (string, error) {
	old := t.Lines[l.From].Text
	var out strings.Builder
	rest := l.Text
	for _, hole := range holes {
		code := old[hole.Start:hole.End]
		before, after, found := strings.Cut(rest, code)
		// Plain text that reads like the hole would be taken for it.
		likeIt := func(other syntax.Span) bool { return old[other.Start:other.End] != code }
		if !found || strings.Count(l.Text, code) != len(slices.DeleteFunc(slices.Clone(holes), likeIt)) {
			return "", errHoleLost
		}
		text, err := t.spellBefore(at, before)
		if err != nil {
			return "", err
		}
		out.WriteString(text + t.file.Text[t.Offset(l.From, hole.Start):t.Offset(l.From, hole.End)])
		rest = after
	}
	text, err := t.file.spell(at, rest)
	return out.String() + text, err
}

// keepEscapes spells a line, leaving the cells that stay as they were written.
func (t *Table) keepEscapes(l showtable.Rendered, at place) (string, error) {
	var out strings.Builder
	rest := l.Text
	for _, cell := range t.Lines[l.From].Cells {
		spelled := t.file.Text[t.Offset(l.From, cell.Start):t.Offset(l.From, cell.End)]
		before, after, found := strings.Cut(rest, cell.Text)
		// Only a whole cell: an escape could run on into other text.
		if spelled == cell.Text || !found || !strings.HasSuffix(strings.TrimRight(before, " "), "|") || !strings.HasPrefix(trimLeft(after), "|") {
			continue
		}
		text, err := t.spellBefore(at, before)
		if err != nil {
			return "", err
		}
		out.WriteString(text + spelled)
		rest = after
	}
	text, err := t.file.spell(at, rest)
	return out.String() + text, err
}

// spellBefore spells text that does not end its line.
func (t *Table) spellBefore(at place, text string) (string, error) {
	spelled, err := t.file.spell(at, text+"|")
	return strings.TrimSuffix(spelled, "|"), err
}

func sameQuoting(a, b *token) bool {
	if a == nil || b == nil || a.quoting == nil || b.quoting == nil {
		return a == b || a != nil && b != nil && a.quoting == b.quoting
	}
	p, q := a.quoting, b.quoting
	return p.close == q.close && p.escapes == q.escapes && p.holes == q.holes && p.bytes == q.bytes && p.unsure == q.unsure
}
