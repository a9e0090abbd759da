package compare

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"showtable/showtable"
)

// A rule says when two values of one column are equal.
type rule struct {
	*Options
	column int    // in Diff.Columns
	index  [2]int // in the rows of each side

	// Where the two types differ, values are compared by what they have in common.
	mixedNumbers bool // 15 is 15.0
	mixedFloats  bool // the real 1.0E20 is the double 1.0E20
	wallClock    bool // a timestamp is its local time
	asText       bool // "15" is 15; only if the type is reported as a difference anyway

	// inner has the rules of the parts of two nested types that differ; see partsOf.
	inner []rule
}

func newRule(d *Diff, i int) rule {
	column := d.Columns[i]
	e, a := d.Expected.Columns[column.Expected].Type, d.Actual.Columns[column.Actual].Type
	r := ruleFor(&d.options, e, a)
	r.column, r.index = i, [2]int{column.Expected, column.Actual}
	r.asText = column.Retyped && !e.Same(a, false) && (e.Kind == showtable.KindString || a.Kind == showtable.KindString)
	return r
}

func ruleFor(o *Options, e, a showtable.Type) rule {
	r := rule{Options: o}
	if e.Same(a, false) {
		return r
	}
	either := func(kinds ...showtable.Kind) bool {
		return slices.Contains(kinds, e.Kind) || slices.Contains(kinds, a.Kind)
	}
	r.mixedNumbers = either(showtable.KindReal, showtable.KindDouble, showtable.KindDecimal)
	r.mixedFloats = either(showtable.KindReal) && either(showtable.KindDouble)
	r.wallClock = either(showtable.KindTimestampNTZ)
	for partE, partA := range pairedParts(e, a) {
		r.inner = append(r.inner, ruleFor(o, partE, partA))
	}
	return r
}

// part returns the rule of a nested value's part, by its index in partsOf.
func (r *rule) part(i int) *rule {
	if i < len(r.inner) {
		return &r.inner[i]
	}
	return r
}

// A key spells values so that equal ones, and only those, have the same bytes.
// A tolerant key sets inexact numbers aside instead.
type key struct {
	bytes    []byte
	numbers  []float64
	tolerant bool
}

func (k *key) tag(kind byte, n int64) {
	k.bytes = binary.AppendVarint(append(k.bytes, kind), n)
}

func (k *key) text(kind byte, text string) {
	k.tag(kind, int64(len(text)))
	k.bytes = append(k.bytes, text...)
}

func (r *rule) write(k *key, v any) {
	if r.asText && v != nil {
		k.text('s', showtable.FormatValue(showtable.Type{}, v))
		return
	}
	switch v := v.(type) {
	case nil:
		k.tag('0', 0)
	case string:
		k.text('s', v)
	case bool:
		k.text('?', strconv.FormatBool(v))
	case []byte:
		k.text('b', string(v))
	case showtable.Date:
		k.tag('d', int64(v))
	case showtable.WallClock:
		k.tag('w', v.Time.Unix())
		k.tag('.', int64(v.Time.Nanosecond()))
	case time.Time:
		if _, offset := v.Zone(); r.wallClock {
			k.tag('w', v.Unix()+int64(offset))
		} else {
			k.tag('t', v.Unix())
		}
		k.tag('.', int64(v.Nanosecond()))
	case []any:
		k.tag('[', int64(len(v)))
		for _, element := range v {
			r.part(elementPart).write(k, element)
		}
	case showtable.Map:
		k.tag('m', int64(len(v)))
		for _, entry := range r.sortedEntries(v) {
			k.text('k', entry.id)
			r.part(elementPart).write(k, entry.Value)
		}
	case showtable.Struct:
		k.tag('{', int64(len(v)))
		for i, member := range v {
			k.text('f', member.Name)
			r.part(i).write(k, member.Value)
		}
	default:
		r.writeNumber(k, v)
	}
}

type identifiedEntry struct {
	id string
	showtable.Entry
}

// sortedEntries makes a map's order irrelevant.
func (r *rule) sortedEntries(entries showtable.Map) []identifiedEntry {
	exact := r.part(keyPart).exact()
	sorted := make([]identifiedEntry, len(entries))
	for i, entry := range entries {
		var k key
		exact.write(&k, entry.Key)
		sorted[i] = identifiedEntry{string(k.bytes), entry}
	}
	slices.SortStableFunc(sorted, func(a, b identifiedEntry) int { return strings.Compare(a.id, b.id) })
	return sorted
}

// exact returns the rule without its precision and tolerances.
func (r *rule) exact() rule {
	exact := *r
	exact.Options, exact.inner = &Options{}, nil
	for i := range r.inner {
		exact.inner = append(exact.inner, r.inner[i].exact())
	}
	return exact
}

func (r *rule) equal(e, a any) bool {
	if equal, nested := r.eachPart(e, a, func(part *rule, _ func() string, e, a any) bool { return part.equal(e, a) }); nested {
		return equal
	}
	if textE, ok := e.(string); ok && !r.asText {
		textA, ok := a.(string)
		return ok && textE == textA
	}
	if r.tolerant() && !r.asText && r.inexact(e) && r.inexact(a) {
		return r.close(e, a)
	}
	var keyE, keyA key
	r.write(&keyE, e)
	r.write(&keyA, a)
	return bytes.Equal(keyE.bytes, keyA.bytes)
}

// absent stands for the element or entry that one side lacks.
type absent struct{}

// A visitor gets two corresponding parts, with their rule and the step of the path to them.
type visitor func(part *rule, step func() string, e, a any) bool

// eachPart visits the corresponding parts of two nested values of one shape, until visit returns false.
func (r *rule) eachPart(e, a any, visit visitor) (all, nested bool) {
	switch e := e.(type) {
	case []any:
		a, nested := a.([]any)
		for i := 0; nested && i < max(len(e), len(a)); i++ {
			if !visit(r.part(elementPart), func() string { return fmt.Sprintf("[%d]", i) }, elementAt(e, i), elementAt(a, i)) {
				return false, true
			}
		}
		return true, nested
	case showtable.Struct:
		a, nested := a.(showtable.Struct)
		nested = nested && slices.EqualFunc(e, a, func(x, y showtable.Member) bool { return x.Name == y.Name })
		for i := 0; nested && i < len(e); i++ {
			if !visit(r.part(i), func() string { return "." + e[i].Name }, e[i].Value, a[i].Value) {
				return false, true
			}
		}
		return true, nested
	case showtable.Map:
		if a, nested := a.(showtable.Map); nested {
			return r.eachEntry(r.sortedEntries(e), r.sortedEntries(a), visit), true
		}
	}
	return false, false
}

func elementAt(elements []any, i int) any {
	if i < len(elements) {
		return elements[i]
	}
	return absent{}
}

func (r *rule) eachEntry(e, a []identifiedEntry, visit visitor) bool {
	for len(e)+len(a) > 0 {
		inE := len(a) == 0 || len(e) > 0 && e[0].id <= a[0].id
		inA := len(e) == 0 || len(a) > 0 && a[0].id <= e[0].id
		var name, valueE, valueA any = nil, absent{}, absent{}
		if inE {
			name, valueE, e = e[0].Key, e[0].Value, e[1:]
		}
		if inA {
			name, valueA, a = a[0].Key, a[0].Value, a[1:]
		}
		if !visit(r.part(elementPart), func() string { return "[" + showtable.FormatValue(asJSON, name) + "]" }, valueE, valueA) {
			return false
		}
	}
	return true
}

// parts lists the innermost values that differ, or nil if none does.
func (r *rule) parts(path string, e, a any) (parts []Part) {
	_, nested := r.eachPart(e, a, func(part *rule, step func() string, e, a any) bool {
		if !part.equal(e, a) {
			parts = append(parts, part.parts(path+step(), e, a)...)
		}
		return true
	})
	if nested || r.equal(e, a) {
		return parts
	}
	textE, textA := r.showApart(e, a)
	return []Part{{path, textE, textA}}
}
