package testlog

import (
	"slices"
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/internal/origin"
	"showtable/showtable"
)

// A role is what the words before a value call it.
type role int

const (
	unlabelled role = iota
	expectedRole
	actualRole
	// relatedRole is an expected value that follows the actual one, as in "Expected A to equal B".
	relatedRole
	leftRole
	rightRole
	// ignoredRole is a test's input, or both sides merged into one text.
	ignoredRole
)

// labels has a group for each role, in their order.
var labels = lazyregexp.New(`(?i)\b(?:` +
	`(expect(?:ed|ing)?|want(?:ed)?)|` +
	`(actual(?:ly)?|got|was|found|obtained|received)|` +
	`(equals?(?: to)?|to be|should be|to match|contain(?:s|ing)?|include|substring|(?:end|start)(?:s|ing)? with)|` +
	`(left)|(right)|(input|given|diff|difference))\b`)

// roleIn returns the role that the last label in some words gives.
func roleIn(words string) role {
	all := labels().FindAllStringSubmatch(words, -1)
	if all == nil {
		return unlabelled
	}
	return role(1 + slices.IndexFunc(all[len(all)-1][1:], func(group string) bool { return group != "" }))
}

func (v value) role() role { return roleIn(v.label) }

var (
	containment = lazyregexp.New(`(?i)\b(?:contain(?:s|ing)?|include|substring|(?:end|start)(?:s|ing)? with)\b`)
	membership  = lazyregexp.New(`^\s*(?:not found )?in[\s(]*$`)
	leniency    = lazyregexp.New(`(?i)\b(?:ignoring|normalizing|compressing)\b`)
)

// pairValues returns the comparisons that some values make, or nil unless that is certain.
func pairValues(values []value, prose string) (pairs []*comparison) {
	values = slices.DeleteFunc(values, func(v value) bool { return v.role() == ignoredRole })
	// The operands' own order says more than the words of a macro's message.
	if n := len(values); n > 2 && values[n-2].role() == leftRole && values[n-1].role() == rightRole {
		values = values[n-2:]
	}
	if len(distinctValues(values)) > 2 {
		values = slices.DeleteFunc(values, func(v value) bool { return v.role() == unlabelled })
	}
	if distinct := distinctValues(values); len(distinct) == 2 {
		values = distinct
	}
	// Soft assertions report several pairs at once.
	for two := range slices.Chunk(values, 2) {
		if len(two) < 2 {
			return nil
		}
		c := pair(two[0], two[1], leniency().MatchString(prose))
		if c == nil {
			return nil
		}
		pairs = append(pairs, c)
	}
	return pairs
}

// distinctValues drops repeated values, and keeps the first label of each.
func distinctValues(values []value) (distinct []value) {
	indexes := map[string]int{}
	for _, v := range values {
		i, seen := indexes[strings.TrimSpace(v.text)]
		if !seen {
			indexes[strings.TrimSpace(v.text)] = len(distinct)
			distinct = append(distinct, v)
		} else if distinct[i].role() == unlabelled {
			distinct[i].label = v.label
		}
	}
	return distinct
}

func pair(first, second value, lenient bool) *comparison {
	c := &comparison{order: origin.Named, inferred: true}
	isMember := membership().MatchString(second.label)
	contained := isMember || containment().MatchString(first.label+" "+second.label)
	switch before, after := first.role(), second.role(); {
	case isMember:
	case after == relatedRole:
		first, second = second, first
	case before == after && before != unlabelled:
		return nil
	case before == leftRole && after == rightRole:
		c.order = origin.Symmetric
	case after == actualRole, before == expectedRole && after == unlabelled:
	case after == expectedRole, before == actualRole:
		first, second = second, first
	default:
		c.order = origin.Guessed
	}
	switch {
	case contained && c.order == origin.Named:
		second.text = counterpart(first, second)
	case lenient, !first.exact, !second.exact:
		first.text = strings.Trim(first.text, "\n")
		second.text = strings.Trim(second.text, "\n")
	}
	c.readings = whole(first.text, second.text)
	return c
}

// counterpart returns the stretch of an output that stands where an expected part of it should.
// It returns all of it if the text around the table differs too, or if several tables may be meant.
func counterpart(part, output value) string {
	wanted, shown := showtable.ParseOutput(part.text), showtable.ParseOutput(output.text)
	if len(wanted) != 1 {
		return output.text
	}
	if len(shown) > 1 {
		shown = slices.DeleteFunc(shown, func(t *showtable.Table) bool { return !slices.Equal(t.Names(), wanted[0].Names()) })
	}
	if len(shown) != 1 {
		return output.text
	}
	table := strings.TrimSuffix(shown[0].String(), "\n")
	before, after, found := strings.Cut(part.text, strings.TrimSuffix(wanted[0].String(), "\n"))
	text := output.text
	if !output.exact {
		text = "\n" + text + "\n"
	}
	if !found || !strings.Contains(text, before+table+after) {
		return output.text
	}
	return before + table + after
}
