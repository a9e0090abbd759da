package showtable

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"time"
	_ "time/tzdata" // Windows and slim containers have no zone database.
)

const secondsPerDay = 24 * 60 * 60

// A Date is a number of days since 1970-01-01.
type Date int32

// String returns the date as Spark prints it.
func (d Date) String() string { return formatDay(time.Unix(int64(d)*secondsPerDay, 0).UTC()) }

// A WallClock is a date and time of day in no zone, held as that time in UTC.
type WallClock struct{ Time time.Time }

// String returns the time as Spark prints it.
func (w WallClock) String() string { return formatDay(w.Time) + w.Time.Format(" 15:04:05.999999999") }

var (
	offsetPattern = pattern(`^(?:UTC|GMT|UT)?([+-])(\d\d?)(?::?([0-5]\d))?(?::([0-5]\d))?$`)
	timePattern   = pattern(`^([+-]\d{4,6}|\d{4})-(\d\d?)-(\d\d?)` +
		`(?:[ T](\d\d?):(\d\d?)(?::(\d\d?)(?:\.(\d{1,9}))?)? ?(Z|UTC|[+-][\d:]+)?)?$`)
)

// javaZones are the short names that Spark takes for a session's zone, apart from those that IANA has too.
var javaZones = map[string]string{
	"Z": "UTC", "UT": "UTC", "ACT": "Australia/Darwin", "AET": "Australia/Sydney", "AGT": "America/Argentina/Buenos_Aires",
	"ART": "Africa/Cairo", "AST": "America/Anchorage", "BET": "America/Sao_Paulo", "BST": "Asia/Dhaka",
	"CAT": "Africa/Harare", "CNT": "America/St_Johns", "CST": "America/Chicago", "CTT": "Asia/Shanghai",
	"EAT": "Africa/Addis_Ababa", "ECT": "Europe/Paris", "IET": "America/Indiana/Indianapolis", "IST": "Asia/Kolkata",
	"JST": "Asia/Tokyo", "MIT": "Pacific/Apia", "NET": "Asia/Yerevan", "NST": "Pacific/Auckland", "PLT": "Asia/Karachi",
	"PNT": "America/Phoenix", "PRT": "America/Puerto_Rico", "PST": "America/Los_Angeles", "SST": "Pacific/Guadalcanal",
	"VST": "Asia/Ho_Chi_Minh",
}

// LoadZone returns the zone with an IANA name, or with an offset such as
// "+05:30" or "GMT-8". The empty name is UTC. The zone's String is a name that loads.
func LoadZone(name string) (*time.Location, error) {
	name = cmp.Or(javaZones[name], name)
	if match := offsetPattern().FindStringSubmatch(name); match != nil {
		n := numbers(match[2:])
		seconds := n[0]*3600 + n[1]*60 + n[2]
		if match[1] == "-" {
			seconds = -seconds
		}
		if n[0] <= 18 {
			return time.FixedZone(formatOffset(seconds), seconds), nil
		}
	}
	// "Local" would make a table mean something else on another machine.
	if zone, err := time.LoadLocation(name); err == nil && name != "Local" {
		return zone, nil
	}
	return nil, fmt.Errorf("%s is not a time zone; use a name like Europe/Paris or an offset like +01:00", quoteCell(name))
}

func parseTime(t Type, text string) (any, error) {
	match := timePattern().FindStringSubmatch(text)
	if match == nil {
		return nil, errSyntax
	}
	match[7] = (match[7] + "000000000")[:9]
	n, offset := numbers(match[1:8]), match[8]
	wall := time.Date(n[0], time.Month(n[1]), n[2], n[3], n[4], n[5], n[6], time.UTC)
	// time.Date turns 30 February into a day in March.
	if int(wall.Month()) != n[1] || wall.Day() != n[2] || n[4] > 59 || n[5] > 59 {
		return nil, errSyntax
	}
	zone := cmp.Or(t.Zone, time.UTC)
	switch {
	case t.Kind == KindDate && match[4] == "":
		return Date(wall.Unix() / secondsPerDay), nil
	case t.Kind != KindDate && max(n[0], -n[0]) > 290000: // the range of 64-bit microseconds
		return nil, strconv.ErrRange
	case t.Kind == KindTimestampNTZ && offset == "":
		return WallClock{wall}, nil
	case t.Kind != KindTimestamp:
		return nil, errSyntax
	case offset == "":
		return instantOf(wall, zone), nil
	}
	given, err := LoadZone(offset)
	if err != nil {
		return nil, err
	}
	return instantOf(wall, given).In(zone), nil
}

// instantOf resolves a wall-clock time as Java does: a time that occurs twice
// is the first, and one that is skipped moves on by the length of the gap.
func instantOf(wall time.Time, zone *time.Location) time.Time {
	withOffsetAt := func(shift time.Duration) time.Time {
		_, offset := wall.Add(shift).In(zone).Zone()
		return wall.Add(-time.Duration(offset) * time.Second).In(zone)
	}
	before, after := withOffsetAt(-24*time.Hour), withOffsetAt(24*time.Hour)
	if !wallOf(before).Equal(wall) && wallOf(after).Equal(wall) {
		return after
	}
	return before
}

func wallOf(instant time.Time) time.Time {
	_, offset := instant.Zone()
	return instant.UTC().Add(time.Duration(offset) * time.Second)
}

// formatInstant adds the offset only where the wall clock alone would read back as another instant.
func formatInstant(instant time.Time) string {
	wall := wallOf(instant)
	text := WallClock{wall}.String()
	if !instantOf(wall, instant.Location()).Equal(instant) {
		_, offset := instant.Zone()
		text += formatOffset(offset)
	}
	return text
}

func formatOffset(seconds int) string {
	sign := "+"
	if seconds < 0 {
		sign, seconds = "-", -seconds
	}
	return sign + strings.TrimSuffix(fmt.Sprintf("%02d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60), ":00")
}

func formatDay(t time.Time) string {
	if t.Year() > 9999 {
		return t.Format("+2006-01-02")
	}
	return t.Format("2006-01-02")
}

// numbers converts the digit groups of a match; an absent group is zero.
func numbers(groups []string) []int {
	values := make([]int, len(groups))
	for i, group := range groups {
		values[i], _ = strconv.Atoi(group)
	}
	return values
}
