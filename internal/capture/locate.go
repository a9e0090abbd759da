package capture

import (
	"slices"

	"showtable/internal/origin"
	"showtable/internal/source"
)

// locate returns a capture's table, or nil unless it is certain.
func (x *index) locate(c *Capture) *source.Table {
	a := &c.Table
	own := a.own()
	if s := x.scopes[a.Scope]; s != nil {
		for _, i := range []int{s.inPlace(a), s.byContent(a), s.byLeadIn(a)} {
			if i >= 0 && (s.siblings[i].Content == own.Content || c.resembles(s.tables[i])) {
				return s.tables[i]
			}
		}
		return nil
	}
	// The test was renamed.
	if same := x.byContent[own.Content]; a.Unique && len(same) == 1 && a.Fingerprint != "" && siblingOf(same[0]) == own {
		return same[0]
	}
	return nil
}

// inPlace finds a table, edited or not, in a scope whose tables are all where they were.
func (s *scope) inPlace(a *Anchor) int {
	b := a.beyond()
	start, end := a.first(), a.first()+len(a.Siblings)
	if len(s.siblings) != end+b.Tables[1] || s.siblings[a.Ordinal].LeadIn != a.own().LeadIn {
		return -1
	}
	// A table that left its place and shows up in another means that the order changed.
	left := map[Sibling]bool{}
	for i, then := range a.Siblings {
		if s.siblings[start+i] == then {
			continue
		}
		if s.copiesOutside(then, start, end) > b.Copies[i] {
			return -1
		}
		left[then] = true
	}
	for i, now := range s.siblings[start:end] {
		if now != a.Siblings[i] && left[now] {
			return -1
		}
	}
	return a.Ordinal
}

// byContent finds an unchanged table that still has the same twins.
func (s *scope) byContent(a *Anchor) int {
	own := a.own()
	if i := s.corresponding(a, pattern(own), a.beyond().Twins); i >= 0 {
		return i
	}
	// Perhaps its variable was renamed. If the old lead-in is still in the scope it was not, and this table is another.
	if a.Fingerprint == "" || s.ordinals[own.sameLeadIn()] != nil {
		return -1
	}
	return s.corresponding(a, own.sameContent(), a.beyond().Content)
}

// byLeadIn finds an edited table by code that leads up to no other.
func (s *scope) byLeadIn(a *Anchor) int {
	own := a.own()
	if own.LeadIn == digest("") || len(s.ordinals[own.sameLeadIn()]) != 1 {
		return -1
	}
	return s.corresponding(a, own.sameLeadIn(), a.beyond().LeadIn)
}

// corresponding pairs the tables that fit a pattern, then and now, if there are as many.
func (s *scope) corresponding(a *Anchor, p pattern, beyond [2]int) int {
	before, count := beyond[0], beyond[0]+beyond[1]
	for i, sibling := range a.Siblings {
		if !p.fits(sibling) {
			continue
		}
		count++
		if a.first()+i < a.Ordinal {
			before++
		}
	}
	now := s.ordinals[p]
	if len(now) != count {
		return -1
	}
	return now[before]
}

// resembles reports whether a table may be the capture's own after an edit: it
// has most of the columns of the expected table, or of the actual one.
func (c *Capture) resembles(t *source.Table) bool {
	if origin.Empty(t) {
		return true
	}
	now := t.Names()
	for _, then := range [][]string{c.Table.Columns, c.actualNames()} {
		shared := 0
		for _, name := range then {
			if slices.Contains(now, name) {
				shared++
			}
		}
		if shared > 0 && 2*shared >= min(len(then), len(now)) {
			return true
		}
	}
	return false
}

func (c *Capture) actualNames() (names []string) {
	if c.Text != nil {
		if t, err := c.Text.table(); err == nil {
			return t.Names()
		}
	} else if c.Frame != nil {
		for _, column := range c.Frame.Columns {
			names = append(names, column.Name)
		}
	}
	return names
}
