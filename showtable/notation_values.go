package showtable

import (
	"fmt"
	"strconv"
	"strings"
	"time"
)

// An engineNotation is how an engine that prints a type line spells its values.
type engineNotation struct {
	types         *vocabulary
	null, oldNull string
	innerNull     string // inside a list, a map or a struct
	empty         string // the empty string, as a whole cell
	yes, no, nan  string
	quote         byte // around a string inside a list, a map or a struct
	bareStrings   bool // which it leaves out where it can
	namedFields   bool
	afterKey      string // in a map
	bytesPrefix   string
	zoneLayout    string // of what follows a timestamp
}

var (
	polarsNotation = engineNotation{
		types: &polarsTypes, null: "null", innerNull: "null", yes: "true", no: "false", nan: "NaN",
		quote: '"', afterKey: ": ", bytesPrefix: "b", zoneLayout: " MST",
	}
	duckDBNotation = engineNotation{
		types: &duckDBTypes, null: "NULL", innerNull: "NULL", yes: "true", no: "false", nan: "nan",
		quote: '\'', bareStrings: true, namedFields: true, afterKey: "=", zoneLayout: "-07:00",
	}
	ibisNotation = engineNotation{
		types: &ibisTypes, null: "NULL", oldNull: "∅", innerNull: "None", empty: "~", yes: "True", no: "False", nan: "nan",
		quote: '\'', namedFields: true, afterKey: ": ", bytesPrefix: "b", zoneLayout: "-07:00",
	}
)

// parse reads a cell that is not null.
func (e *engineNotation) parse(t Type, text string) (any, error) {
	t.JSON = false
	switch {
	case t.Kind == KindString && t.Foreign != "":
		return foreignSpelling(t, text), nil
	case t.Kind == KindString && text == e.empty:
		return "", nil
	case t.Kind == KindString:
		return text, nil
	case t.Kind == KindBinary && (text != "" || e.bytesPrefix == ""):
		return e.parseBytes(t, text)
	case text == "":
		return nil, fmt.Errorf("a blank cell is not %s; write %s for a missing value", withArticle(t), e.null)
	case t.Kind == KindTimestamp:
		return parseZoned(t, text)
	case t.Kind.Nested():
		return e.parseNested(t, text)
	}
	return parseScalar(t, text)
}

func (e *engineNotation) parseNested(t Type, text string) (any, error) {
	opening, closing := "{", "}"
	if t.Kind == KindArray {
		opening, closing = "[", "]"
	}
	inner, ok := unwrap(text, opening, closing)
	items := splitOutsideBrackets(inner, false)
	if !ok || t.Kind == KindStruct && len(items) != len(t.Fields) {
		return nil, fmt.Errorf("%s is not %s", quoteCell(text), withArticle(t.Nullable()))
	}
	list, entries, members := []any{}, Map{}, Struct{}
	for i, item := range items {
		var key, value any
		var err error
		switch t.Kind {
		case KindArray:
			value, err = e.parseItem(*t.Element, item)
			list = append(list, value)
		case KindMap:
			before, after := cutKey(item, strings.TrimSpace(e.afterKey))
			key, err = e.parseItem(*t.Key, before)
			if err == nil {
				value, err = e.parseItem(*t.Element, after)
			}
			entries = append(entries, Entry{key, value})
		default:
			value, err = e.parseMember(t.Fields[i], item)
			members = append(members, Member{t.Fields[i].Name, value})
		}
		if err != nil {
			return nil, err
		}
	}
	switch t.Kind {
	case KindArray:
		return list, nil
	case KindMap:
		return checkKeys(entries)
	}
	return members, nil
}

func (e *engineNotation) parseMember(field Column, item string) (any, error) {
	if e.namedFields {
		var name string
		name, item = cutKey(item, ":")
		if unquoted, _, _ := cutQuoted(name); unquoted != field.Name {
			return nil, fmt.Errorf("%s is not the field %s", quoteCell(name), field.Name)
		}
	}
	return e.parseItem(field.Type, item)
}

func (e *engineNotation) parseItem(t Type, item string) (any, error) {
	if item == e.innerNull || strings.EqualFold(item, "null") {
		return nil, checkNull(t)
	}
	text, rest, quoted := cutQuoted(item)
	switch {
	case quoted && rest == "" && t.Kind == KindString && t.Foreign == "":
		return text, nil
	case quoted && rest == "":
		return e.parse(t, text)
	case t.Kind == KindString && t.Foreign == "" && !e.bareStrings:
		return nil, fmt.Errorf("%s is not a string in quotes", quoteCell(item))
	case t.Kind != KindString:
		item = fromPythonRepr(item)
	}
	return e.parse(t, item)
}

// cutKey divides a map's entry, or a struct's member, at the mark after its key.
func cutKey(item, mark string) (key, value string) {
	from := 0
	if _, rest, ok := cutQuoted(item); ok {
		from = len(item) - len(rest)
	}
	before, after, _ := strings.Cut(item[from:], mark)
	return strings.TrimSpace(item[:from] + before), strings.TrimSpace(after)
}

// cutQuoted returns the string in single or double quotes that starts text, and what follows it.
func cutQuoted(text string) (value, rest string, ok bool) {
	if text == "" || text[0] != '"' && text[0] != '\'' {
		return "", text, false
	}
	var out strings.Builder
	for rest = text[1:]; rest != ""; {
		if rest[0] == text[0] {
			return out.String(), rest[1:], true
		}
		r, _, tail, err := strconv.UnquoteChar(rest, text[0])
		if err != nil {
			r, tail = rune(rest[0]), rest[1:]
		}
		out.WriteRune(r)
		rest = tail
	}
	return "", text, false
}

// splitOutsideBrackets splits at the commas outside quotes and brackets, which in a type's name include "<" and ">".
func splitOutsideBrackets(text string, angles bool) (items []string) {
	if strings.TrimSpace(text) == "" {
		return nil
	}
	depth, start := 0, 0
	for at := 0; at < len(text); at++ {
		switch c := text[at]; {
		case (c == '"' || c == '\'') && (at == 0 || strings.IndexByte(" ,[{(=b", text[at-1]) >= 0):
			_, rest, closed := cutQuoted(text[at:])
			if !closed {
				return append(items, strings.TrimSpace(text[start:]))
			}
			at = len(text) - len(rest) - 1
		case c == '[' || c == '{' || c == '(' || angles && c == '<':
			depth++
		case c == ']' || c == '}' || c == ')' || angles && c == '>':
			depth--
		case c == ',' && depth == 0:
			items, start = append(items, strings.TrimSpace(text[start:at])), at+1
		}
	}
	return append(items, strings.TrimSpace(text[start:]))
}

func (e *engineNotation) parseBytes(t Type, text string) (any, error) {
	body := text
	if e.bytesPrefix != "" {
		if len(text) < len(`b""`) || text[0] != 'b' || text[1] != text[len(text)-1] || text[1] != '"' && text[1] != '\'' {
			return nil, fmt.Errorf("%s is not %s; write it like %s", quoteCell(text), withArticle(t.Nullable()), e.formatBytes([]byte("a\x00")))
		}
		body = text[2 : len(text)-1]
	}
	data := []byte{}
	for body != "" {
		b, multibyte, rest, err := strconv.UnquoteChar(body, 0)
		if strings.HasPrefix(body, `\"`) || strings.HasPrefix(body, `\'`) {
			b, rest = rune(body[1]), body[2:]
		} else if err != nil || multibyte {
			b, rest = rune(body[0]), body[1:]
		}
		data, body = append(data, byte(b)), rest
	}
	return data, nil
}

// parseZoned also reads a zone's abbreviation, which tells the two passes of a repeated hour apart.
func parseZoned(t Type, text string) (any, error) {
	at := strings.LastIndexByte(text, ' ')
	abbreviation := text[at+1:]
	if at < 0 || abbreviation == "" || abbreviation == "UTC" || abbreviation[0] < 'A' {
		return parseScalar(t, text)
	}
	value, err := parseScalar(t, text[:at])
	first, isTime := value.(time.Time)
	if !isTime {
		return nil, err
	}
	for _, instant := range []time.Time{first, first.Add(time.Hour), first.Add(time.Hour / 2)} {
		if name, _ := instant.Zone(); name == abbreviation && wallOf(instant).Equal(wallOf(first)) {
			return instant, nil
		}
	}
	return nil, fmt.Errorf("%s is not a time in the zone %s", quoteCell(text), first.Location())
}
