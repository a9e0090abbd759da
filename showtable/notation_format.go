package showtable

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"
)

// format spells a value. Floats keep every digit, although the engine may round them.
func (e *engineNotation) format(value any, inner bool) string {
	item := func(v any) string { return e.format(v, true) }
	switch v := value.(type) {
	case nil:
		if inner {
			return e.innerNull
		}
		return e.null
	case string:
		return e.formatString(v, inner)
	case bool:
		if v {
			return e.yes
		}
		return e.no
	case float32:
		return e.formatFloat(float64(v), 32)
	case float64:
		return e.formatFloat(v, 64)
	case time.Time:
		return WallClock{wallOf(v)}.String() + v.Format(e.zoneLayout)
	case []byte:
		return e.formatBytes(v)
	case []any:
		return "[" + joinParts(v, item) + "]"
	case Map:
		return "{" + joinParts(v, func(entry Entry) string { return item(entry.Key) + e.afterKey + item(entry.Value) }) + "}"
	case Struct:
		if e.namedFields {
			return "{" + joinParts(v, func(m Member) string { return e.quoted(m.Name) + ": " + item(m.Value) }) + "}"
		}
		members := make([]string, len(v))
		for i, member := range v {
			members[i] = item(member.Value)
		}
		return "{" + strings.Join(members, ",") + "}"
	}
	return formatPlain(value)
}

func (e *engineNotation) formatString(text string, inner bool) string {
	switch {
	case !inner && text == "":
		return e.empty
	case !inner:
		return text
	case e.bareStrings && text != "" && text == strings.TrimSpace(text) && !strings.EqualFold(text, "null") && !strings.ContainsAny(text, `,'"[]{}()=:\`):
		return text
	}
	return e.quoted(text)
}

func (e *engineNotation) quoted(text string) string {
	quote := string(e.quote)
	return quote + sparkEscapes.Replace(strings.NewReplacer(`\`, `\\`, quote, `\`+quote).Replace(text)) + quote
}

func (e *engineNotation) formatFloat(f float64, bits int) string {
	switch size := math.Abs(f); {
	case math.IsNaN(f):
		return e.nan
	case math.IsInf(f, 1):
		return "inf"
	case math.IsInf(f, -1):
		return "-inf"
	case size == 0 || size >= 1e-6 && size < 1e15:
		return withPoint(strconv.FormatFloat(f, 'f', -1, bits))
	}
	return strconv.FormatFloat(f, 'e', -1, bits)
}

func (e *engineNotation) formatBytes(data []byte) string {
	var out strings.Builder
	for _, b := range data {
		if b <= ' ' || b > '~' || strings.IndexByte(`\'",[]{}()=:|`, b) >= 0 {
			fmt.Fprintf(&out, `\x%02x`, b)
		} else {
			out.WriteByte(b)
		}
	}
	if e.bytesPrefix == "" {
		return out.String()
	}
	return e.bytesPrefix + string(e.quote) + out.String() + string(e.quote)
}
