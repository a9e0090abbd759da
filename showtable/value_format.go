package showtable

import (
	"fmt"
	"strings"
	"time"
	"unicode"
	"unicode/utf16"
)

// FormatValue returns a value's cell: JSON if t.JSON, which always reads back
// as the same value, and otherwise what Spark prints, which may not.
func FormatValue(t Type, v any) string {
	if t.JSON {
		return formatJSON(v)
	}
	return formatPlain(v)
}

var sparkEscapes = strings.NewReplacer("\n", `\n`, "\r", `\r`, "\t", `\t`, "\f", `\f`, "\b", `\b`, "\v", `\v`, "\a", `\a`)

func formatPlain(v any) string {
	switch v := v.(type) {
	case nil:
		return "NULL"
	case string:
		return sparkEscapes.Replace(v)
	case float32:
		return formatFloat(float64(v), 32)
	case float64:
		return formatFloat(v, 64)
	case time.Time:
		return formatInstant(v)
	case []byte:
		return fmt.Sprintf("[% X]", v)
	case []any:
		return "[" + joinParts(v, formatPlain) + "]"
	case Map:
		return "{" + joinParts(v, func(e Entry) string { return formatPlain(e.Key) + " -> " + formatPlain(e.Value) }) + "}"
	case Struct:
		return "{" + joinParts(v, func(m Member) string { return formatPlain(m.Value) }) + "}"
	}
	return fmt.Sprint(v)
}

func formatJSON(v any) string {
	switch v := v.(type) {
	case nil:
		return "null"
	case string:
		return quoteJSON(v)
	case bool, int64, Decimal:
		return formatPlain(v)
	case float32, float64:
		if text := formatPlain(v); strings.Contains(text, ".") { // NaN and Infinity are not JSON numbers.
			return text
		}
	case []any:
		return "[" + joinParts(v, formatJSON) + "]"
	case Map:
		return formatJSONMap(v)
	case Struct:
		return formatJSONStruct(v)
	}
	return quoteJSON(formatPlain(v))
}

func formatJSONMap(entries Map) string {
	if len(entries) > 0 {
		if _, named := entries[0].Key.(string); !named {
			return "[" + joinParts(entries, func(e Entry) string { return formatJSON([]any{e.Key, e.Value}) }) + "]"
		}
	}
	return "{" + joinParts(entries, func(e Entry) string { return formatJSON(e.Key) + ": " + formatJSON(e.Value) }) + "}"
}

func formatJSONStruct(members Struct) string {
	names := make(map[string]bool, len(members))
	for _, member := range members {
		names[member.Name] = true
	}
	if len(names) < len(members) { // An object cannot hold a name twice.
		return "[" + joinParts(members, func(m Member) string { return formatJSON(m.Value) }) + "]"
	}
	return "{" + joinParts(members, func(m Member) string { return quoteJSON(m.Name) + ": " + formatJSON(m.Value) }) + "}"
}

// quoteJSON escapes, beyond what JSON requires, whatever a cell cannot safely hold.
func quoteJSON(text string) string {
	out := append(make([]byte, 0, len(text)+2), '"')
	for _, r := range text {
		switch short := strings.IndexRune("\"\\\n\r\t", r); {
		case short >= 0:
			out = append(out, '\\', `"\nrt`[short])
		case unfitForCell(r):
			for _, unit := range utf16.AppendRune(nil, r) {
				out = fmt.Appendf(out, `\u%04x`, unit)
			}
		default:
			out = append(out, string(r)...)
		}
	}
	return string(append(out, '"'))
}

// unfitForCell reports whether r would end a cell or a line, or be taken for padding.
func unfitForCell(r rune) bool {
	if r < unicode.MaxASCII {
		return r == '|' || r < ' '
	}
	return r == '\u00a0' || r == '\ufeff' || unicode.In(r, unicode.Cc, unicode.Zl, unicode.Zp, unicode.Bidi_Control)
}

func joinParts[T any](parts []T, format func(T) string) string {
	texts := make([]string, len(parts))
	for i, part := range parts {
		texts[i] = format(part)
	}
	return strings.Join(texts, ", ")
}
