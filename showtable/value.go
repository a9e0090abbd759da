package showtable

import (
	"encoding/hex"
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// A Map is a map's entries, in the order they were given.
type Map []Entry

// An Entry is one key of a Map with its value.
type Entry struct{ Key, Value any }

// A Struct is a struct's members, in the order of its type's fields.
type Struct []Member

// A Member is one field of a Struct with its value.
type Member struct {
	Name  string
	Value any
}

// ParseValue reads a trimmed cell as a value of type t; see Kind for the Go
// types. Null is nil.
func ParseValue(t Type, cell string) (any, error) {
	switch {
	case cell == "null" || cell == "NULL":
		return nil, checkNull(t)
	case cell == "" && (t.Kind != KindString || t.JSON):
		return nil, fmt.Errorf("a blank cell is not %s; write NULL for a missing value", withArticle(t))
	case t.JSON:
		return parseJSON(t, cell)
	case t.Kind.Nested():
		return parseNested(t, cell)
	}
	return parseScalar(t, cell)
}

func checkNull(t Type) error {
	if t.NotNull {
		return fmt.Errorf("null is not allowed in %s", withArticle(t))
	}
	return nil
}

func parseScalar(t Type, text string) (any, error) {
	var value any
	err := errSyntax
	switch t.Kind {
	case KindString:
		return text, nil
	case KindBoolean:
		if isTrue := strings.EqualFold(text, "true"); isTrue || strings.EqualFold(text, "false") {
			return isTrue, nil
		}
	case KindTinyint, KindSmallint, KindInt, KindBigint:
		value, err = strconv.ParseInt(text, 10, 8<<(t.Kind-KindTinyint))
	case KindReal:
		var wide float64
		wide, err = parseFloat(text, 32)
		value = float32(wide)
	case KindDouble:
		value, err = parseFloat(text, 64)
	case KindDecimal:
		value, err = parseDecimal(t, text)
	case KindDate, KindTimestamp, KindTimestampNTZ:
		value, err = parseTime(t, text)
	case KindBinary:
		if digits, ok := unwrap(text, "[", "]"); ok {
			value, err = hex.DecodeString(strings.ReplaceAll(digits, " ", ""))
		}
	}
	switch {
	case err == nil && t.keepWholes:
		return unrounded(value, text), nil
	case err == nil:
		return value, nil
	case errors.Is(err, strconv.ErrRange):
		return nil, fmt.Errorf("%s is out of range for %s", quoteCell(text), withArticle(t.Nullable()))
	case errors.Is(err, errScale):
		return nil, fmt.Errorf("%s has too many decimal places for %s", quoteCell(text), withArticle(t.Nullable()))
	}
	return nil, notA(t, text)
}

var (
	errSyntax = errors.New("wrong syntax")
	errScale  = errors.New("too many decimal places")
)

var spellings = map[Kind]string{
	KindBoolean:      "true or false",
	KindDate:         "2024-01-31",
	KindTimestamp:    "2024-01-31 23:59:00",
	KindTimestampNTZ: "2024-01-31 23:59:00",
	KindBinary:       "[0A FF]",
	KindVoid:         "NULL",
	KindArray:        "[a, b]",
	KindMap:          "{key -> value}",
	KindStruct:       "{a, b}",
}

func notA(t Type, text string) error {
	message := fmt.Sprintf("%s is not %s", quoteCell(text), withArticle(t.Nullable()))
	if spelling, ok := spellings[t.Kind]; ok && !t.JSON {
		message += "; write it like " + spelling
	}
	return errors.New(message)
}

func withArticle(t Type) string {
	if t.Kind == KindInt || t.Kind == KindArray {
		return "an " + t.String()
	}
	return "a " + t.String()
}

// quoteCell quotes a user's text for a message, which stays short whatever the text.
func quoteCell(text string) string {
	const most = 60
	count := 0
	for i := range text {
		count++
		if count > most {
			return strconv.Quote(text[:i] + "…")
		}
	}
	return strconv.Quote(text)
}

func unwrap(text, opening, closing string) (string, bool) {
	inner, opens := strings.CutPrefix(text, opening)
	inner, closes := strings.CutSuffix(inner, closing)
	return inner, opens && closes
}
