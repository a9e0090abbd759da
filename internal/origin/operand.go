package origin

import (
	"slices"
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/internal/source"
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
	comparingCall = lazyregexp.New(`\b(?:assertEquals?|assert(?:MultiLine|List|Sequence|Tuple)Equal|assert_(?:equal|table|df_equality|frame_equal)|` +
		`assertTable|assertDataFrameEqual|assert_(?:str_)?eq!|assert_batches_(?:sorted_)?eq!|assertResult|assertNoDiff|Equal(?:Values)?f?)\s*\(`)
	matchingCall      = lazyregexp.New(`\b(?:assertThat|assert_that!?|expectThat|Expect|assert_\w*snapshot!)\s*\(`)
	comparingOperator = lazyregexp.New(`===?|\b(?:should|must)(?:Be|Equal|Contain|\s+be|\s+equal|\s+include)\b`)
)

// An assertion is a statement that compares two operands.
type assertion struct {
	operands [2]syntax.Span
	// matcher is set when the first operand is the subject, and the second says what it should be.
	matcher bool
	// wrapped is set when the second operand is then a call such as isEqualTo(text).
	wrapped bool
	// expected is the operand that the called function defines as the expected one, or UnknownSide.
	expected int
}

// assertionIn returns the comparison that a statement makes. Of several, it prefers the one that holds an offset.
func assertionIn(s *syntax.Statement, leading, offset int) (a assertion, ok bool) {
	a.expected = signatureSide(s)
	code := s.Code()
	upToEnd := s.Outline().Code[:s.End]
	if m := matchingCall().FindStringIndex(code); m != nil {
		a.matcher = true
		a.wrapped = !strings.Contains(code[m[0]:m[1]], "snapshot")
		a.operands, ok = matched(upToEnd, s.Start+m[1])
		return a, ok
	}
	if calls := comparingCall().FindAllStringIndex(code, maxCalls); calls != nil {
		for _, m := range calls {
			found, compares := compared(upToEnd, s.Start+m[1], leading)
			if compares && (!ok || syntax.Within(found[:], offset)) {
				a.operands, ok = found, true
			}
		}
		return a, ok
	}
	operators := comparingOperator().FindAllStringIndex(code, 2)
	if len(operators) != 1 {
		return a, false
	}
	left := syntax.Span{Start: s.Start, End: s.Start + operators[0][0]}
	if rest, found := strings.CutPrefix(code, "assert"); found && rest != "" && !syntax.IsWordByte(rest[0]) {
		left.Start += len("assert") + 1
	}
	// A comma ends the comparison, and starts the assertion's message.
	right, _ := syntax.Arguments(upToEnd, s.Start+operators[0][1])
	if len(right) == 0 || left.Start > left.End {
		return a, false
	}
	a.matcher = code[operators[0][0]] != '='
	a.operands = [2]syntax.Span{left, right[0]}
	return a, true
}

// isDirect reports whether an operand is the very text of a use.
func (a assertion) isDirect(u syntax.Use, side int) bool {
	calls := u.Outline().Processing(a.operands[side].Start, u.At)
	if a.wrapped && side == 1 {
		calls--
	}
	return !u.Derived && calls <= 0
}

// matched returns the subject and the matcher of assertThat(subject, matcher) or assertThat(subject).matcher().
func matched(code string, start int) (sides [2]syntax.Span, ok bool) {
	args, end := syntax.Arguments(code, start)
	// Hamcrest takes a reason first.
	if len(args) > 2 && strings.HasPrefix(strings.TrimSpace(code[args[0].Start:args[0].End]), `"`) {
		args = args[1:]
	}
	switch len(args) {
	case 0:
		return sides, false
	case 1:
		return [2]syntax.Span{args[0], {Start: min(end, len(code)), End: len(code)}}, true
	}
	return [2]syntax.Span{args[0], args[1]}, true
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
	case len(args) > 2 && testingArgument().MatchString(code[args[0].Start:args[0].End]):
		leading = 1
	default:
		leading = 0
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

// namedSide returns the side of the comparison whose operand has the name of an expected value.
func (e *Evidence) namedSide(s *syntax.Statement) int {
	a, ok := assertionIn(s, e.Leading, s.Start)
	if !ok {
		return UnknownSide
	}
	first := RoleOf(s.Outline().Of(a.operands[0]))
	second := RoleOf(s.Outline().Of(a.operands[1]))
	// The message then has the matcher's text first.
	if a.matcher && e.Order == Labelled {
		first, second = second, first
	}
	switch {
	case first == second:
		return UnknownSide
	case first == ExpectedRole, second == ActualRole:
		return 0
	case second == ExpectedRole, first == ActualRole:
		return 1
	}
	return UnknownSide
}

// FeedsActual reports whether a running assert_table computes its actual side from a table.
func FeedsActual(f *source.File, t *source.Table, running []Place) bool {
	o := f.Outline()
	return slices.ContainsFunc(o.Uses(t.Start), func(u syntax.Use) bool {
		isRunning := slices.ContainsFunc(running, func(p Place) bool { return p.Path == f.Path && p.Line > 0 && o.On(p.Line) == u.Statement })
		a, found := assertionIn(u.Statement, 0, u.At)
		return isRunning && found && a.expected != UnknownSide && a.operands[1-a.expected].Holds(u.At)
	})
}
