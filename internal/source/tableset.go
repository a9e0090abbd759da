package source

import "github.com/zeebo/xxh3"

// A TableSet remembers tables by their text, padding included. So it still knows
// a table that was moved, indented, commented out or put in other quotes.
type TableSet map[xxh3.Uint128]struct{}

// SetOf returns the set of the tables.
func SetOf(tables []*Table) TableSet {
	set := TableSet{}
	set.Add(tables, nil)
	return set
}

// Add adds the tables, except those in another set.
func (s TableSet) Add(tables []*Table, except TableSet) {
	for _, t := range tables {
		if !except.Has(t) {
			s[keyOf(t)] = struct{}{}
		}
	}
}

// Has reports whether the set holds a table with the same text.
func (s TableSet) Has(t *Table) bool {
	if len(s) == 0 {
		return false
	}
	_, found := s[keyOf(t)]
	return found
}

func keyOf(t *Table) xxh3.Uint128 { return xxh3.HashString128(t.String()) }
