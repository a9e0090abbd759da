package showtable

import (
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

func parseJSON(t Type, cell string) (any, error) {
	if !json.Valid([]byte(cell)) {
		hint := ""
		if t.Kind == KindString {
			hint = "; put a string in double quotes"
		}
		return nil, fmt.Errorf("%s is not JSON%s", quoteCell(cell), hint)
	}
	t.JSON = false
	// A decoder costs far more than the commonest cells do.
	switch quoted, isString := unwrap(cell, `"`, `"`); {
	case cell == "null":
		return nil, checkNull(t)
	case isString && !t.Kind.Nested() && !strings.Contains(quoted, `\`) && utf8.ValidString(quoted):
		return parseScalar(t, quoted)
	case t.Kind.Numeric() && strings.Trim(cell, "0123456789.eE+-") == "":
		return parseScalar(t, cell)
	}
	// Tokens, unlike Unmarshal, keep a map's order and a number's digits.
	r := jsonReader{json.NewDecoder(strings.NewReader(cell))}
	r.UseNumber()
	return r.value(t)
}

// A jsonReader reads text that is known to be valid JSON.
type jsonReader struct{ *json.Decoder }

func (r jsonReader) next() json.Token {
	token, _ := r.Token()
	return token
}

func (r jsonReader) value(t Type) (any, error) {
	found := ""
	switch token := r.next().(type) {
	case nil:
		return nil, checkNull(t)
	case string:
		found = "string"
		if !t.Kind.Nested() {
			return parseScalar(t, token)
		}
	case json.Number:
		found = "number"
		if t.Kind.Numeric() {
			return parseScalar(t, token.String())
		}
	case bool:
		found = strconv.FormatBool(token)
		if t.Kind == KindBoolean {
			return token, nil
		}
	case json.Delim:
		defer r.next() // the closing bracket
		isObject := token == '{'
		switch {
		case t.Kind == KindMap:
			return r.entries(t, isObject)
		case t.Kind == KindStruct:
			return r.members(t, isObject)
		case isObject:
			found = "object"
		case t.Kind == KindArray:
			return r.elements(t)
		default:
			found = "array"
		}
	}
	return nil, fmt.Errorf("a JSON %s is not %s", found, withArticle(t.Nullable()))
}

func (r jsonReader) elements(t Type) (any, error) {
	values := []any{}
	for r.More() {
		value, err := r.value(*t.Element)
		if err != nil {
			return nil, err
		}
		values = append(values, value)
	}
	return values, nil
}

// entries reads an object, or an array of [key, value] pairs.
func (r jsonReader) entries(t Type, isObject bool) (any, error) {
	entries := Map{}
	for r.More() {
		entry, err := r.entry(t, isObject)
		if err != nil {
			return nil, err
		}
		entries = append(entries, entry)
	}
	return checkKeys(entries)
}

func (r jsonReader) entry(t Type, isObject bool) (Entry, error) {
	if !isObject {
		pair, err := r.value(Type{Kind: KindStruct, NotNull: true, Fields: []Column{{"key", *t.Key}, {"value", *t.Element}}})
		if err != nil {
			return Entry{}, err
		}
		return Entry{pair.(Struct)[0].Value, pair.(Struct)[1].Value}, nil
	}
	key, err := r.value(*t.Key)
	if err != nil {
		return Entry{}, err
	}
	value, err := r.value(*t.Element)
	return Entry{key, value}, err
}

// members reads an object, or an array in the order of the fields. Fields left out are null.
func (r jsonReader) members(t Type, isObject bool) (any, error) {
	members := make(Struct, len(t.Fields))
	given := make([]bool, len(t.Fields))
	for i := 0; r.More(); i++ {
		if isObject {
			name, _ := r.next().(string)
			if i >= len(t.Fields) || t.Fields[i].Name != name {
				i = slices.IndexFunc(t.Fields, func(field Column) bool { return field.Name == name })
			}
			if i < 0 {
				return nil, fmt.Errorf("%s is not a field of %s", quoteCell(name), t.Nullable())
			} else if given[i] {
				return nil, fmt.Errorf("the field %s is given twice", quoteCell(name))
			}
		} else if i == len(t.Fields) {
			return nil, fmt.Errorf("too many values for %s", withArticle(t.Nullable()))
		}
		var err error
		members[i].Value, err = r.value(t.Fields[i].Type)
		if err != nil {
			return nil, err
		}
		given[i] = true
	}
	for i, field := range t.Fields {
		members[i].Name = field.Name
		if !given[i] && field.Type.NotNull {
			return nil, fmt.Errorf("the field %s is missing and cannot be null", quoteCell(field.Name))
		}
	}
	return members, nil
}
