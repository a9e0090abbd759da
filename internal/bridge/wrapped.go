package bridge

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
	"time"
	"unicode/utf8"

	"showtable/showtable"
)

// A client sends a value whose type the wire lacks inside a struct. The first
// field is named wrapperPrefix and then that type, and holds the value's
// spelling. A second field may hold what the spelling leaves out.
const wrapperPrefix = "showtable:"

// unwrap replaces a frame's wrappers with their values.
// With details, which is for comparing two engines' frames, the second field is added to the spelling.
func unwrap(f *showtable.Frame, details bool) error {
	for c := range f.Columns {
		column := &f.Columns[c]
		sent := column.Type
		var wrapped bool
		column.Type, wrapped = unwrapType(sent)
		if !wrapped {
			continue
		}
		u := unwrapper{details: details}
		for _, row := range f.Rows {
			row[c] = u.value(sent, row[c])
		}
		if u.err != nil {
			return fmt.Errorf("%w (column %s)", u.err, column.Name)
		}
	}
	return nil
}

func wrapperName(t showtable.Type) (name string, ok bool) {
	if len(t.Fields) == 0 {
		return "", false
	}
	return strings.CutPrefix(t.Fields[0].Name, wrapperPrefix)
}

var wrappedKinds = map[string]showtable.Kind{
	"void": showtable.KindVoid, "date": showtable.KindDate, "timestamp": showtable.KindTimestamp, "string": showtable.KindString,
}

func unwrapType(t showtable.Type) (_ showtable.Type, wrapped bool) {
	part := func(t showtable.Type) showtable.Type {
		t, found := unwrapType(t)
		wrapped = wrapped || found
		return t
	}
	if name, ok := wrapperName(t); ok {
		inner := part(t.Fields[0].Type)
		inner.Foreign = name
		if kind, native := wrappedKinds[name]; native {
			inner = showtable.Type{Kind: kind}
		} else if name == "map" && inner.Element != nil && len(inner.Element.Fields) == 2 {
			entry := inner.Element.Fields
			entry[0].Type.NotNull = false // implied
			inner = showtable.Type{Kind: showtable.KindMap, Key: &entry[0].Type, Element: &entry[1].Type}
		}
		inner.NotNull = t.NotNull && inner.Kind != showtable.KindVoid
		return inner, true
	}
	if t.Key != nil {
		t.Key = new(part(*t.Key))
	}
	if t.Element != nil {
		t.Element = new(part(*t.Element))
	}
	fields := t.Fields
	t.Fields = nil
	for _, field := range fields {
		t.Fields = append(t.Fields, showtable.Column{Name: field.Name, Type: part(field.Type)})
	}
	return t, wrapped
}

// An unwrapper keeps its first error.
type unwrapper struct {
	details bool
	err     error
}

func (u *unwrapper) value(t showtable.Type, v any) any {
	switch v := v.(type) {
	case []any:
		for i := range v {
			v[i] = u.value(*t.Element, v[i])
		}
	case showtable.Map:
		for i, entry := range v {
			v[i] = showtable.Entry{Key: u.value(*t.Key, entry.Key), Value: u.value(*t.Element, entry.Value)}
		}
	case showtable.Struct:
		for i := range v {
			v[i].Value = u.value(t.Fields[i].Type, v[i].Value)
		}
		if name, ok := wrapperName(t); ok {
			return u.content(name, v)
		}
	}
	return v
}

func (u *unwrapper) content(name string, wrapper showtable.Struct) any {
	switch v := wrapper[0].Value.(type) {
	case int64:
		switch name {
		case "date":
			return showtable.Date(v)
		case "timestamp":
			return time.UnixMicro(v).UTC()
		}
	case []any:
		if name == "map" {
			return mapOf(v)
		}
	case []byte:
		if name != "string" {
			break
		}
		if !utf8.Valid(v) {
			u.err = cmp.Or(u.err, errors.New("a string is not UTF-8; cast it to binary"))
		}
		return string(v)
	case string:
		if detail, _ := wrapper[len(wrapper)-1].Value.(string); u.details && len(wrapper) > 1 && detail != "" {
			return v + " (" + detail + ")"
		}
	}
	return wrapper[0].Value
}

func mapOf(pairs []any) showtable.Map {
	entries := showtable.Map{}
	for _, pair := range pairs {
		if members, ok := pair.(showtable.Struct); ok && len(members) == 2 {
			entries = append(entries, showtable.Entry{Key: members[0].Value, Value: members[1].Value})
		}
	}
	return entries
}
