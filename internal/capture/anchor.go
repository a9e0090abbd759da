package capture

import (
	"slices"
	"sync/atomic"

	"showtable/internal/origin"
	"showtable/internal/source"
)

// An Anchor describes a table well enough to find it after the file has changed.
type Anchor struct {
	Line        int      `json:"line"`
	Fingerprint string   `json:"fingerprint"`
	Columns     []string `json:"columns"`
	// Scope names the enclosing class, function or test.
	Scope string `json:"scope"`
	// Siblings are the tables of that scope, of which this is number Ordinal.
	Siblings []Sibling `json:"siblings"`
	Ordinal  int       `json:"ordinal"`
	// Unique is set when no other table in the file had the same content.
	Unique bool `json:"unique"`
}

// A Sibling has digests of a table's content and of the code that leads up to it.
type Sibling struct {
	Content string `json:"content"`
	LeadIn  string `json:"lead_in"`
}

// An index lists a file's tables in the terms of an Anchor.
type index struct {
	file   *source.File
	scopes map[string]*scope
	// byContent has the tables of all scopes.
	byContent map[string][]*source.Table
}

type scope struct {
	tables   []*source.Table
	siblings []Sibling
}

// lastIndex spares a run with hundreds of failures in one file from indexing it for each.
var lastIndex atomic.Pointer[index]

func indexOf(f *source.File) *index {
	x := lastIndex.Load()
	if x == nil || x.file != f {
		x = newIndex(f)
		lastIndex.Store(x)
	}
	return x
}

func newIndex(f *source.File) *index {
	x := &index{file: f, scopes: map[string]*scope{}, byContent: map[string][]*source.Table{}}
	for _, t := range origin.Tables(f) {
		name, described := t.Scope(), siblingOf(t)
		if x.scopes[name] == nil {
			x.scopes[name] = new(scope)
		}
		s := x.scopes[name]
		s.tables, s.siblings = append(s.tables, t), append(s.siblings, described)
		x.byContent[described.Content] = append(x.byContent[described.Content], t)
	}
	return x
}

func siblingOf(t *source.Table) Sibling {
	// A formatter may change the spaces and quotes around a table, and accept its delimiters.
	code := slices.DeleteFunc([]byte(t.LeadIn()), func(c byte) bool { return slices.Contains([]byte(" \t\r\n\"'`\\#"), c) })
	return Sibling{digest(origin.Fingerprint(t)), digest(string(code))}
}

func (x *index) anchor(t *source.Table) Anchor {
	a := Anchor{Fingerprint: origin.Fingerprint(t), Scope: t.Scope(), Columns: []string{}}
	s := x.scopes[a.Scope]
	a.Line, _ = x.file.Position(t.Start)
	a.Siblings = s.siblings
	a.Ordinal = slices.IndexFunc(s.tables, func(other *source.Table) bool { return other.Start == t.Start })
	a.Unique = len(x.byContent[digest(a.Fingerprint)]) == 1
	if !origin.Empty(t) {
		a.Columns = t.Names()
	}
	return a
}

// locate returns a capture's table, or nil unless it is certain.
func (x *index) locate(c *Capture) *source.Table {
	a := &c.Table
	own := a.Siblings[a.Ordinal]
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
	if len(s.siblings) != len(a.Siblings) || s.siblings[a.Ordinal].LeadIn != a.Siblings[a.Ordinal].LeadIn {
		return -1
	}
	left := map[Sibling]bool{}
	for i, then := range a.Siblings {
		if s.siblings[i] != then {
			left[then] = true
		}
	}
	// A table that left its place and shows up in another means that the order changed.
	for i, now := range s.siblings {
		if now != a.Siblings[i] && left[now] {
			return -1
		}
	}
	return a.Ordinal
}

// byContent finds an unchanged table that still has the same twins.
func (s *scope) byContent(a *Anchor) int {
	own := a.Siblings[a.Ordinal]
	if i := corresponding(a, s, func(t Sibling) bool { return t == own }); i >= 0 {
		return i
	}
	// Its variable was renamed. But if its lead-in is still there, that is its place.
	if a.Fingerprint == "" || slices.ContainsFunc(s.siblings, func(t Sibling) bool { return t.LeadIn == own.LeadIn }) {
		return -1
	}
	return corresponding(a, s, func(t Sibling) bool { return t.Content == own.Content })
}

// byLeadIn finds an edited table by code that leads up to no other.
func (s *scope) byLeadIn(a *Anchor) int {
	own := a.Siblings[a.Ordinal]
	sameLeadIn := func(t Sibling) bool { return t.LeadIn == own.LeadIn }
	if own.LeadIn == digest("") || len(positions(a.Siblings, sameLeadIn)) != 1 {
		return -1
	}
	return corresponding(a, s, sameLeadIn)
}

// corresponding pairs the tables of a kind, then and now, if there are as many.
func corresponding(a *Anchor, s *scope, ofKind func(Sibling) bool) int {
	then, now := positions(a.Siblings, ofKind), positions(s.siblings, ofKind)
	if len(then) != len(now) {
		return -1
	}
	return now[slices.Index(then, a.Ordinal)]
}

func positions(siblings []Sibling, ofKind func(Sibling) bool) (found []int) {
	for i, t := range siblings {
		if ofKind(t) {
			found = append(found, i)
		}
	}
	return found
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
