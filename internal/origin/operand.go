package origin

import (
	"regexp"
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/internal/syntax"
)

// A log says "left" and "right", and tests swap "expected" and "actual". When
// the table fits the actual side, either the test has them swapped or the table
// was updated after the log was made. Only the assertion's own code can tell.

// UnknownSide stands for neither operand of a comparison.
const UnknownSide = -1

// LastTwo says that an assertion's last two arguments are the ones it compares.
const LastTwo = -1

var (
	comparingCall     = lazyregexp.New(`\b(?:assertEquals?|assert(?:MultiLine|List|Sequence|Tuple)Equal|assert_(?:equal|table|df_equality|frame_equal)|assertTable|assertDataFrameEqual|assert_eq!|assert_batches_(?:sorted_)?eq!|assertResult|Equal(?:Values)?f?)\s*\(`)
	comparingOperator = lazyregexp.New(`===?|\b(?:should|must)(?:Be|Equal|\s+be|\s+equal)\b`)

	expectedName = lazyregexp.New(`(?i)expect|want|golden|\bexp\b`)
	actualName   = lazyregexp.New(`(?i)actual|\bgot|result|output`)
)

// operands returns the two sides of the comparison that a statement makes. Of
// several, it prefers the one that holds an offset.
func operands(s *syntax.Statement, leading, offset int) (sides [2]syntax.Span, ok bool) {
	code, upToEnd := s.Code(), s.Outline().Code[:s.End]
	if calls := comparingCall().FindAllStringIndex(code, maxCalls); calls != nil {
		for _, m := range calls {
			found, compares := compared(upToEnd, s.Start+m[1], leading)
			if compares && (!ok || syntax.Within(found[:], offset)) {
				sides, ok = found, true
			}
		}
		return sides, ok
	}
	if m := comparingOperator().FindAllStringIndex(code, 2); len(m) == 1 {
		start := s.Start
		if rest, found := strings.CutPrefix(code, "assert"); found && rest != "" && !syntax.IsWordByte(rest[0]) {
			start += len("assert") + 1
		}
		// A comma ends the comparison, and starts the assertion's message.
		right, _ := syntax.Arguments(upToEnd, s.Start+m[0][1])
		if len(right) > 0 && start <= s.Start+m[0][0] {
			return [2]syntax.Span{{Start: start, End: s.Start + m[0][0]}, right[0]}, true
		}
	}
	return sides, false
}

const maxCalls = 32

// compared returns the two arguments that a call compares.
func compared(code string, start, leading int) (sides [2]syntax.Span, ok bool) {
	args, end := syntax.Arguments(code, start)
	if end < len(code) && code[end] == '(' { // assertResult(expected)(actual)
		second, _ := syntax.Arguments(code, end+1)
		args = append(args[:min(1, len(args))], second...)
	}
	switch {
	case leading == LastTwo:
		leading = len(args) - 2
	case leading > 0 && len(args) > 0 && !testingArgument().MatchString(code[args[0].Start:args[0].End]):
		leading = 0 // A testify suite holds its own t.
	}
	if leading < 0 || leading+2 > len(args) {
		return sides, false
	}
	return [2]syntax.Span{args[leading], args[leading+1]}, true
}

var testingArgument = lazyregexp.New(`^\s*(?:t|tt|tb|b|[\w.]+\.[tT](?:\(\))?)\s*$`)

var tableAssertion = lazyregexp.New(`\b(?:assert_table|assertTable)\s*\(\s*(expected\s*=)?`)

// signatureSide returns the operand that the called function defines as the expected one.
func signatureSide(s *syntax.Statement) int {
	switch m := tableAssertion().FindStringSubmatch(s.Code()); {
	case m == nil:
		return UnknownSide
	case m[1] != "":
		return 0
	}
	return 1
}

// namedSide returns the operand whose name says that it is the expected one.
func namedSide(s *syntax.Statement, leading int) int {
	sides, ok := operands(s, leading, s.Start)
	if !ok {
		return UnknownSide
	}
	first, second := s.Outline().Of(sides[0]), s.Outline().Of(sides[1])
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
