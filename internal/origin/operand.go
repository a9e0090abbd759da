package origin

import (
	"regexp"
	"strings"

	"showtable/internal/lazyregexp"
)

// A log says "left" and "right", and tests swap "expected" and "actual". When
// the table fits the actual side, either the test has them swapped or the table
// was updated after the log was made. Only the assertion's own code can tell.

// UnknownSide stands for neither operand of a comparison.
const UnknownSide = -1

// LastTwo says that an assertion's last two arguments are the ones it compares.
const LastTwo = -1

var (
	comparingCall     = lazyregexp.New(`\b(?:assertEquals?|assert(?:MultiLine|List|Sequence|Tuple)Equal|assert_(?:equal|table|df_equality|frame_equal)|assertDataFrameEqual|assert_eq!|assert_batches_(?:sorted_)?eq!|assertResult|Equal(?:Values)?f?)\s*\(`)
	comparingOperator = lazyregexp.New(`===?|\b(?:should|must)(?:Be|Equal|\s+be|\s+equal)\b`)
	// Calls that leave a table the same text.
	neutralCall = lazyregexp.New(`^(?:|dedent|cleandoc|Doc|TrimSpace|TrimPrefix|TrimLeft|Trim|Join|Split|join|from|of|asList|show_output_to_df|table)$`)

	expectedName = lazyregexp.New(`(?i)expect|want|golden|\bexp\b`)
	actualName   = lazyregexp.New(`(?i)actual|\bgot|result|output`)
)

// operands returns the two sides of the comparison that a statement makes. Of
// several, it prefers the one that holds an offset.
func (o *outline) operands(s span, leading, offset int) (sides [2]span, ok bool) {
	code := o.code[s.start:s.end]
	if calls := comparingCall().FindAllStringIndex(code, maxCalls); calls != nil {
		for _, m := range calls {
			found, compares := o.compared(s.start+m[1], s.end, leading)
			if compares && (!ok || within(found[:], offset)) {
				sides, ok = found, true
			}
		}
		return sides, ok
	}
	if m := comparingOperator().FindAllStringIndex(code, 2); len(m) == 1 {
		start := s.start
		if rest, found := strings.CutPrefix(code, "assert"); found && rest != "" && !isWordByte(rest[0]) {
			start += len("assert") + 1
		}
		// A comma ends the comparison, and starts the assertion's message.
		right, _ := o.arguments(s.start+m[0][1], s.end)
		if len(right) > 0 && start <= s.start+m[0][0] {
			return [2]span{{start, s.start + m[0][0]}, right[0]}, true
		}
	}
	return sides, false
}

const maxCalls = 32

// compared returns the two arguments that a call compares.
func (o *outline) compared(start, limit, leading int) (sides [2]span, ok bool) {
	args, end := o.arguments(start, limit)
	if end < limit && o.code[end] == '(' { // assertResult(expected)(actual)
		second, _ := o.arguments(end+1, limit)
		args = append(args[:min(1, len(args))], second...)
	}
	switch {
	case leading == LastTwo:
		leading = len(args) - 2
	case leading > 0 && len(args) > 0 && !testingArgument().MatchString(o.code[args[0].start:args[0].end]):
		leading = 0 // A testify suite holds its own t.
	}
	if leading < 0 || leading+2 > len(args) {
		return sides, false
	}
	return [2]span{args[leading], args[leading+1]}, true
}

var testingArgument = lazyregexp.New(`^\s*(?:t|tt|tb|b|[\w.]+\.[tT](?:\(\))?)\s*$`)

// arguments splits code at its commas, up to the bracket that closes it.
func (o *outline) arguments(start, limit int) (args []span, end int) {
	depth := 0
	for end = start; end < limit && depth >= 0; end++ {
		switch o.code[end] {
		case '(', '[', '{':
			depth++
		case ')', ']', '}':
			depth--
		case ',':
			if depth == 0 {
				args, start = append(args, span{start, end}), end+1
			}
		}
	}
	if last := (span{start, max(start, end+min(depth, 0))}); strings.TrimSpace(o.code[last.start:last.end]) != "" {
		args = append(args, last)
	}
	return args, end
}

// processing counts the calls that are open at an offset and may change its text.
func (o *outline) processing(start, offset int) (calls int) {
	depth := 0
	for i := offset - 1; i >= start; i-- {
		switch {
		case o.code[i] == ')':
			depth++
		case o.code[i] == '(' && depth > 0:
			depth--
		case o.code[i] == '(':
			name := i
			for name > start && isWordByte(o.code[name-1]) {
				name--
			}
			if !neutralCall().MatchString(o.code[name:i]) {
				calls++
			}
		}
	}
	return calls
}

var tableAssertion = lazyregexp.New(`\bassert_table\s*\(\s*(expected\s*=)?`)

// signatureSide returns the operand that the called function defines as the expected one.
func (o *outline) signatureSide(s span) int {
	switch m := tableAssertion().FindStringSubmatch(o.code[s.start:s.end]); {
	case m == nil:
		return UnknownSide
	case m[1] != "":
		return 0
	}
	return 1
}

// namedSide returns the operand whose name says that it is the expected one.
func (o *outline) namedSide(s span, leading int) int {
	sides, ok := o.operands(s, leading, s.start)
	if !ok {
		return UnknownSide
	}
	first, second := o.code[sides[0].start:sides[0].end], o.code[sides[1].start:sides[1].end]
	for i, name := range []*regexp.Regexp{expectedName(), actualName()} {
		if name.MatchString(first) != name.MatchString(second) {
			if name.MatchString(first) == (i == 0) {
				return 0
			}
			return 1
		}
	}
	return UnknownSide
}
