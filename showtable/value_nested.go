package showtable

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// brackets lists how Spark has enclosed each kind: today, before 3.1 and before 2.3.
var brackets = map[Kind][][2]string{
	KindArray:  {{"[", "]"}, {"WrappedArray(", ")"}},
	KindMap:    {{"{", "}"}, {"[", "]"}, {"Map(", ")"}},
	KindStruct: {{"{", "}"}, {"[", "]"}},
}

func parseNested(t Type, text string) (any, error) {
	for _, pair := range brackets[t.Kind] {
		inner, ok := unwrap(text, pair[0], pair[1])
		if !ok {
			continue
		}
		var items []string
		if len(t.Fields) == 1 {
			items = []string{inner}
		} else if strings.TrimSpace(inner) != "" {
			items = splitItems(t, inner)
		}
		switch t.Kind {
		case KindArray:
			return parseArray(t, items)
		case KindMap:
			return parseMap(t, items)
		}
		if len(items) != len(t.Fields) {
			return nil, fmt.Errorf("%s has %d fields, but %s has %d", quoteCell(text), len(items), t.Nullable(), len(t.Fields))
		}
		return parseStruct(t, items)
	}
	return nil, notA(t, text)
}

// splitItems splits what is between a value's brackets at its commas, apart
// from those inside a variant, which show() prints as JSON.
func splitItems(t Type, inner string) (items []string) {
	pieces := splitOutside(inner, ",", holdsNested(t))
	for len(pieces) > 0 {
		part := t.Element
		if len(items) < len(t.Fields) {
			part = &t.Fields[len(items)].Type
		}
		least := 0
		if part != nil && part.Foreign == "variant" {
			least = endOfJSON(inner, t.Kind == KindMap)
		}
		length := len(pieces[0])
		for pieces = pieces[1:]; length < least; pieces = pieces[1:] {
			length += len(",") + len(pieces[0])
		}
		items = append(items, inner[:length])
		inner = strings.TrimPrefix(inner[length:], ",")
	}
	return items
}

// endOfJSON returns where the JSON value ends that starts an item, or follows its key. It is 0 if there is none.
func endOfJSON(item string, keyed bool) int {
	value := item
	if keyed {
		_, value, _ = strings.Cut(item, "->")
	}
	decoder := json.NewDecoder(strings.NewReader(value))
	if decoder.Decode(new(json.RawMessage)) != nil {
		return 0
	}
	return len(item) - len(value) + int(decoder.InputOffset())
}

func parseArray(t Type, items []string) (any, error) {
	values := make([]any, len(items))
	for i, item := range items {
		var err error
		values[i], err = parseItem(*t.Element, item)
		if err != nil {
			return nil, err
		}
	}
	return values, nil
}

func parseMap(t Type, items []string) (any, error) {
	entries := make(Map, len(items))
	for i, item := range items {
		sides := splitOutside(item, "->", t.Key.Kind.Nested())
		if len(sides) < 2 {
			return nil, fmt.Errorf("%s is not a map entry; write it like key -> value", quoteCell(strings.TrimSpace(item)))
		}
		key, keyErr := parseItem(*t.Key, sides[0])
		value, valueErr := parseItem(*t.Element, strings.Join(sides[1:], "->"))
		if keyErr != nil {
			return nil, keyErr
		} else if valueErr != nil {
			return nil, valueErr
		}
		entries[i] = Entry{key, value}
	}
	return checkKeys(entries)
}

func checkKeys(entries Map) (any, error) {
	seen := make(map[string]bool, len(entries))
	for _, entry := range entries {
		if entry.Key == nil {
			return nil, errors.New("a map's key cannot be null")
		}
		key := formatJSON(entry.Key)
		if seen[key] {
			return nil, fmt.Errorf("the key %s is in the map twice", quoteCell(formatPlain(entry.Key)))
		}
		seen[key] = true
	}
	return entries, nil
}

func parseStruct(t Type, items []string) (any, error) {
	members := make(Struct, len(items))
	for i, field := range t.Fields {
		value, err := parseItem(field.Type, items[i])
		if err != nil {
			return nil, err
		}
		members[i] = Member{field.Name, value}
	}
	return members, nil
}

func parseItem(t Type, item string) (any, error) {
	item = strings.TrimSpace(item)
	if item == "" && t.Kind != KindString {
		return nil, checkNull(t) // Before 3.1, Spark printed nothing for a null inside a value.
	}
	return ParseValue(t, item)
}

func holdsNested(t Type) bool {
	return t.Element != nil && t.Element.Kind.Nested() || t.Key != nil && t.Key.Kind.Nested() ||
		slices.ContainsFunc(t.Fields, func(field Column) bool { return field.Type.Kind.Nested() })
}

// splitOutside splits text at each separator. Only where the parts are nested
// do brackets hide a separator; elsewhere they are text.
func splitOutside(text, separator string, nested bool) []string {
	if !nested {
		return strings.Split(text, separator)
	}
	var parts []string
	var closers []byte
	start := 0
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '[':
			closers = append(closers, ']')
		case c == '{':
			closers = append(closers, '}')
		case c == '(' && (strings.HasSuffix(text[:i], "WrappedArray") || strings.HasSuffix(text[:i], "Map")):
			closers = append(closers, ')')
		case len(closers) > 0:
			if c == closers[len(closers)-1] {
				closers = closers[:len(closers)-1]
			}
		case strings.HasPrefix(text[i:], separator):
			parts = append(parts, text[start:i])
			start = i + len(separator)
		}
	}
	return append(parts, text[start:])
}
