package showtable

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/apache/arrow/go/v15/arrow"
)

// A calendar interval is held as the JSON that Arrow gives it.
const (
	calendarInterval = "month_day_nano_interval"
	intervalJSON     = `{"months":%d,"days":%d,"nanoseconds":%d}`
)

var (
	durationPart  = pattern(`^(-?\d{1,6})(d|h|m|s|ms|µs|ns)$`)
	durationUnits = map[string]time.Duration{
		"d": 24 * time.Hour, "h": time.Hour, "m": time.Minute, "s": time.Second,
		"ms": time.Millisecond, "µs": time.Microsecond, "ns": time.Nanosecond,
	}
	duckDBInterval = pattern(`^(?:(-?\d+) years? ?)?(?:(-?\d+) months? ?)?(?:(-?\d+) days? ?)?(?:(-?\d+):(\d\d):(\d\d(?:\.\d+)?))?$`)
)

// foreignSpelling turns an engine's time of day, duration or interval into the text that such a value is held as.
func foreignSpelling(t Type, text string) string {
	switch {
	case t.Foreign == "duration":
		return cmp.Or(readPolarsDuration(text), text)
	case t.Foreign == calendarInterval:
		return cmp.Or(readDuckDBInterval(text), text)
	case t.Foreign == "time" && strings.Contains(text, "."):
		return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	return text
}

// readPolarsDuration reads "1d 2h", and gives "" for other text.
func readPolarsDuration(text string) string {
	const mostDays = 100_000 // within the range of a Duration
	if text == "" {
		return ""
	}
	var total time.Duration
	for part := range strings.FieldsSeq(text) {
		m := durationPart().FindStringSubmatch(part)
		if m == nil {
			return ""
		}
		count, _ := strconv.Atoi(m[1])
		if m[2] == "d" && max(count, -count) > mostDays {
			return ""
		}
		total += time.Duration(count) * durationUnits[m[2]]
	}
	return spanText(int64(total), arrow.FixedWidthTypes.Duration_ns, true)
}

// readDuckDBInterval reads "1 year 3 days 04:05:06", and gives "" for other text.
func readDuckDBInterval(text string) string {
	m := duckDBInterval().FindStringSubmatch(text)
	if m == nil || text == "" {
		return ""
	}
	var counts [3]int64
	for i := range counts {
		count, err := strconv.ParseInt(cmp.Or(m[1+i], "0"), 10, 32)
		if err != nil {
			return ""
		}
		counts[i] = count
	}
	clock, err := time.ParseDuration(cmp.Or(m[4], "0") + "h" + cmp.Or(m[5], "0") + "m" + cmp.Or(m[6], "0") + "s")
	if err != nil {
		return ""
	}
	return fmt.Sprintf(intervalJSON, counts[0]*12+counts[1], counts[2], clock)
}

// spellDuckDBInterval is the reverse of readDuckDBInterval.
func spellDuckDBInterval(held string) string {
	var months, days, nanoseconds int64
	if _, err := fmt.Sscanf(held, intervalJSON, &months, &days, &nanoseconds); err != nil {
		return held
	}
	var parts []string
	add := func(count int64, unit string) {
		if max(count, -count) > 1 {
			unit += "s"
		}
		if count != 0 {
			parts = append(parts, fmt.Sprint(count, " ", unit))
		}
	}
	add(months/12, "year")
	add(months%12, "month")
	add(days, "day")
	if nanoseconds != 0 || parts == nil {
		parts = append(parts, spanText(nanoseconds, arrow.FixedWidthTypes.Duration_ns, false))
	}
	return strings.Join(parts, " ")
}

var pythonCall = pattern(`^(?:Decimal\('(.*)'\)|datetime\.(date|datetime)\(([\d, ]+)\))$`)

// fromPythonRepr turns a Decimal, a date or a datetime without a zone, as Ibis prints one inside a list, into plain text.
func fromPythonRepr(item string) string {
	m := pythonCall().FindStringSubmatch(item)
	if m == nil {
		return item
	}
	if m[2] == "" {
		return m[1]
	}
	fields := []any{"0", "0", "0", "0", "0", "0", "0"}
	given := strings.Split(m[3], ", ")
	if len(given) > len(fields) {
		return item
	}
	for i, field := range given {
		fields[i] = field
	}
	if m[2] == "date" {
		return fmt.Sprintf("%04s-%02s-%02s", fields[:3]...)
	}
	return fmt.Sprintf("%04s-%02s-%02s %02s:%02s:%02s.%06s", fields...)
}
