package compare

import (
	"iter"
	"strings"

	"showtable/showtable"
)

// Indexes in partsOf an array or a map.
const elementPart, keyPart = 0, 1

// partsOf lists the types inside a type: its element and then its key, or its fields.
func partsOf(t showtable.Type) (parts []showtable.Type) {
	if t.Element != nil {
		parts = append(parts, *t.Element)
	}
	if t.Key != nil {
		parts = append(parts, *t.Key)
	}
	for _, field := range t.Fields {
		parts = append(parts, field.Type)
	}
	return parts
}

// pairedParts yields the corresponding parts of two types, if they have one shape.
func pairedParts(e, a showtable.Type) iter.Seq2[showtable.Type, showtable.Type] {
	return func(yield func(e, a showtable.Type) bool) {
		partsE, partsA := partsOf(e), partsOf(a)
		if e.Kind != a.Kind || len(partsE) != len(partsA) {
			return
		}
		for i := range partsE {
			if !yield(partsE[i], partsA[i]) {
				return
			}
		}
	}
}

// retyped reports whether the types of a column are a difference.
func (o *Options) retyped(e, a showtable.Type) bool {
	return !o.IgnoreTypes && !e.Same(a, o.CheckNullable) || o.onlySpelledAlike(e, a)
}

// onlySpelledAlike reports whether equal spellings would be different values, as
// with a variant and a string of its JSON. Ignoring types does not excuse that.
func (o *Options) onlySpelledAlike(e, a showtable.Type) bool {
	if e.Kind == showtable.KindVoid || a.Kind == showtable.KindVoid {
		return false
	}
	familyE, familyA := family(e), family(a)
	if familyE != familyA && (o.FromEngines || familyE != "" && familyA != "") {
		return true
	}
	for partE, partA := range pairedParts(e, a) {
		if o.onlySpelledAlike(partE, partA) {
			return true
		}
	}
	return false
}

// family is a foreign type's name without its size: "interval" of "interval day", "time" of "time(6)".
func family(t showtable.Type) string {
	if end := strings.IndexAny(t.Foreign, " ("); end >= 0 {
		return t.Foreign[:end]
	}
	return t.Foreign
}
