package capture

import (
	"slices"
	"sort"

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
	// Ordinal is the table's index among those of that scope.
	Ordinal int `json:"ordinal"`
	// Siblings are the scope's tables. If Beyond is set, they are only the nearest.
	Siblings []Sibling `json:"siblings"`
	Beyond   *Beyond   `json:"beyond,omitempty"`
	// Unique is set when no other table in the file had the same content.
	Unique bool `json:"unique"`
}

// A Sibling has digests of a table's content and of the code that leads up to it.
type Sibling struct {
	Content string `json:"content"`
	LeadIn  string `json:"lead_in"`
}

// neighbours is how many tables on each side of its own an anchor lists, in a scope with more than fit.
const neighbours = 3

// Beyond counts the tables of a scope that an anchor does not list, so that
// a capture's size does not grow with its scope. A pair is before and after those listed.
type Beyond struct {
	Tables [2]int `json:"tables"`
	// These count the ones with the anchor's own content and lead-in, with its content, and with its lead-in.
	Twins   [2]int `json:"twins"`
	Content [2]int `json:"content"`
	LeadIn  [2]int `json:"lead_in"`
	// Copies counts the twins of each listed sibling.
	Copies []int `json:"copies"`
}

func (a *Anchor) beyond() Beyond {
	if a.Beyond == nil {
		return Beyond{Copies: make([]int, len(a.Siblings))}
	}
	return *a.Beyond
}

// first returns the ordinal of the first of Siblings.
func (a *Anchor) first() int { return a.beyond().Tables[0] }

func (a *Anchor) own() Sibling { return a.Siblings[a.Ordinal-a.first()] }

func (a *Anchor) valid() bool {
	b := a.beyond()
	counts := slices.Concat(b.Tables[:], b.Twins[:], b.Content[:], b.LeadIn[:])
	inRange := slices.Min(counts) >= 0 && slices.Max(counts) <= source.MaxFileSize
	return inRange && len(b.Copies) == len(a.Siblings) && a.Ordinal >= a.first() && a.Ordinal-a.first() < len(a.Siblings)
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
	// ordinals has those of the tables that fit each pattern.
	ordinals map[pattern][]int
}

// A pattern is a Sibling in which an empty digest stands for any.
type pattern Sibling

func (p pattern) fits(s Sibling) bool {
	return (p.Content == "" || p.Content == s.Content) && (p.LeadIn == "" || p.LeadIn == s.LeadIn)
}

func (s Sibling) sameContent() pattern { return pattern{Content: s.Content} }
func (s Sibling) sameLeadIn() pattern  { return pattern{LeadIn: s.LeadIn} }

func newIndex(f *source.File) *index {
	x := &index{file: f, scopes: map[string]*scope{}, byContent: map[string][]*source.Table{}}
	for _, t := range origin.Tables(f) {
		name, described := t.Scope(), siblingOf(t)
		if x.scopes[name] == nil {
			x.scopes[name] = &scope{ordinals: map[pattern][]int{}}
		}
		x.scopes[name].add(t, described)
		x.byContent[described.Content] = append(x.byContent[described.Content], t)
	}
	return x
}

func (s *scope) add(t *source.Table, described Sibling) {
	for _, p := range []pattern{pattern(described), described.sameContent(), described.sameLeadIn()} {
		s.ordinals[p] = append(s.ordinals[p], len(s.tables))
	}
	s.tables = append(s.tables, t)
	s.siblings = append(s.siblings, described)
}

// outside counts the tables that fit a pattern before and after a range of ordinals.
func (s *scope) outside(p pattern, start, end int) [2]int {
	all := s.ordinals[p]
	return [2]int{sort.SearchInts(all, start), len(all) - sort.SearchInts(all, end)}
}

func (s *scope) copiesOutside(sibling Sibling, start, end int) int {
	counts := s.outside(pattern(sibling), start, end)
	return counts[0] + counts[1]
}

// around describes the scope as one of its tables sees it.
func (s *scope) around(ordinal int) ([]Sibling, *Beyond) {
	const listed = 2*neighbours + 1
	if len(s.siblings) <= listed {
		return s.siblings, nil
	}
	start := min(max(ordinal-neighbours, 0), len(s.siblings)-listed)
	end, own := start+listed, s.siblings[ordinal]
	b := &Beyond{
		Tables:  [2]int{start, len(s.siblings) - end},
		Twins:   s.outside(pattern(own), start, end),
		Content: s.outside(own.sameContent(), start, end),
		LeadIn:  s.outside(own.sameLeadIn(), start, end),
	}
	for _, sibling := range s.siblings[start:end] {
		b.Copies = append(b.Copies, s.copiesOutside(sibling, start, end))
	}
	return s.siblings[start:end], b
}

func siblingOf(t *source.Table) Sibling {
	// Leave out what may change around a table: a formatter moves spaces and quotes, and accept may pick other delimiters.
	code := slices.DeleteFunc([]byte(t.LeadIn()), func(c byte) bool { return slices.Contains([]byte(" \t\r\n\"'`\\#"), c) })
	return Sibling{digest(origin.Fingerprint(t)), digest(string(code))}
}

func (x *index) anchor(t *source.Table) Anchor {
	a := Anchor{Fingerprint: origin.Fingerprint(t), Scope: t.Scope(), Columns: []string{}}
	s := x.scopes[a.Scope]
	a.Line, _ = x.file.Position(t.Start)
	a.Ordinal = sort.Search(len(s.tables), func(i int) bool { return s.tables[i].Start >= t.Start })
	a.Siblings, a.Beyond = s.around(a.Ordinal)
	a.Unique = len(x.byContent[digest(a.Fingerprint)]) == 1
	if !origin.Empty(t) {
		a.Columns = t.Names()
	}
	return a
}
