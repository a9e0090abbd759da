package bridge

import (
	"bytes"
	"cmp"
	"encoding/json"
	"strings"

	"showtable/showtable"
)

// A sparkType is a type in the form of Spark's DataType.json.
type sparkType struct {
	Type string `json:"type"`

	ElementType       *sparkType   `json:"elementType"`
	ContainsNull      bool         `json:"containsNull"`
	KeyType           *sparkType   `json:"keyType"`
	ValueType         *sparkType   `json:"valueType"`
	ValueContainsNull bool         `json:"valueContainsNull"`
	Fields            []sparkField `json:"fields"`

	// Of a user-defined type. One that is written in Python has no Class.
	Class   string          `json:"class"`
	PyClass string          `json:"pyClass"`
	SQLType json.RawMessage `json:"sqlType"`
}

type sparkField struct {
	Name     string    `json:"name"`
	Type     sparkType `json:"type"`
	Nullable bool      `json:"nullable"`
}

// UnmarshalJSON also reads a type without parts, which is only its name.
func (s *sparkType) UnmarshalJSON(data []byte) error {
	if bytes.HasPrefix(data, []byte(`"`)) {
		return json.Unmarshal(data, &s.Type)
	}
	type object sparkType
	return json.Unmarshal(data, (*object)(s))
}

func (s *sparkType) columns() []showtable.Column {
	columns := make([]showtable.Column, len(s.Fields))
	for i, field := range s.Fields {
		columns[i] = showtable.Column{Name: field.Name, Type: field.Type.ours(field.Nullable)}
	}
	return columns
}

func (s *sparkType) ours(nullable bool) showtable.Type {
	var t showtable.Type
	switch {
	case s.ElementType != nil:
		t = showtable.Type{Kind: showtable.KindArray, Element: new(s.ElementType.ours(s.ContainsNull))}
	case s.KeyType != nil && s.ValueType != nil:
		t = showtable.Type{Kind: showtable.KindMap, Key: new(s.KeyType.ours(true)), Element: new(s.ValueType.ours(s.ValueContainsNull))}
	case s.Type == "struct":
		t = showtable.Type{Kind: showtable.KindStruct, Fields: s.columns()}
	case s.Type == "udt":
		t.Foreign = s.userDefinedName()
	case s.Type == "float":
		t.Kind = showtable.KindReal
	case strings.HasPrefix(s.Type, "string collate "): // A collation changes no value.
	default:
		var err error
		t, err = showtable.ParseType(s.Type)
		if err != nil {
			t.Foreign = s.Type
		}
	}
	t.NotNull = !nullable && t.Kind != showtable.KindVoid
	return t
}

// A user-defined type's name starts with one of these, which says how its values are spelled.
const udtAsShown, udtAsJSON = "udt:", "udt-json:"

// userDefinedName takes show()'s spelling where that is known to lose nothing.
// A class may print anything, and Spark prints a nested string without quotes.
func (s *sparkType) userDefinedName() string {
	stored := string(s.SQLType)
	unambiguous := stored == `"string"` || !strings.Contains(stored, `"string"`) && !strings.Contains(stored, `"timestamp"`)
	name := cmp.Or(s.Class, s.PyClass)
	short := name[strings.LastIndexByte(name, '.')+1:]
	if s.Class == "" && unambiguous || strings.HasPrefix(s.Class, "org.apache.spark.") && short == "VectorUDT" {
		return udtAsShown + short
	}
	return udtAsJSON + short
}
