package syntax

import (
	"slices"
	"strings"
)

// mostCallLength bounds the search for the bracket that opens a call.
const mostCallLength = 1 << 16

// A Call is a pair of brackets around some offset, and the name before them.
type Call struct {
	// Name is dotted, as in "fmt.Sprintf" or "format!". It is empty for plain brackets.
	Name string
	// Start is where the name starts, and Open where the bracket is.
	Start, Open int
	// Argument counts the commas before the offset.
	Argument int
}

// Method returns the last part of the name.
func (c Call) Method() string { return c.Name[strings.LastIndexAny(c.Name, ".:")+1:] }

// CallAround returns the innermost brackets around an offset, within its statement.
func CallAround(code string, at int) (call Call, found bool) {
	depth := 0
	for i := at - 1; i >= max(at-mostCallLength, 0); i-- {
		switch code[i] {
		case ')', ']', '}':
			depth++
		case '(', '[', '{':
			depth--
			if depth < 0 {
				call.Name = NameBefore(code, i)
				call.Start = i - len(call.Name)
				call.Open = i
				return call, true
			}
		case ',':
			if depth == 0 {
				call.Argument++
			}
		case '\n':
			if depth == 0 && !goesOnInBrackets(code, i) {
				return Call{}, false
			}
		}
	}
	return Call{}, false
}

// goesOnInBrackets reports whether a line ends as it can within brackets: with
// the bracket, a comma or an operator, or before an operator.
func goesOnInBrackets(code string, lineFeed int) bool {
	before := strings.TrimRight(code[:lineFeed], " \t\r\n")
	after := strings.TrimLeft(code[lineFeed:], " \t\r\n")
	return before != "" && strings.IndexByte("([{,=+\\", before[len(before)-1]) >= 0 || strings.HasPrefix(after, "+")
}

// NameBefore returns the dotted name that ends at an offset. A macro's may stand apart from its brace.
func NameBefore(code string, end int) string {
	start := end
	if strings.HasSuffix(code[:end], "! ") {
		start--
	}
	for start > 0 && (IsWordByte(code[start-1]) || code[start-1] == '.' || code[start-1] == '!') {
		start--
	}
	return code[start:end]
}

// Arguments splits code at its commas, from an offset up to the bracket that closes it.
// The end is after that bracket.
func Arguments(code string, start int) (args []Span, end int) {
	depth := 0
	for end = start; end < len(code) && depth >= 0; end++ {
		switch code[end] {
		case '(', '[', '{':
			depth++
		case ')', ']', '}':
			depth--
		case ',':
			if depth == 0 {
				args = append(args, Span{start, end})
				start = end + 1
			}
		}
	}
	last := Span{start, max(start, end+min(depth, 0))}
	if strings.TrimSpace(code[last.Start:last.End]) != "" {
		args = append(args, last)
	}
	return args, end
}

// Bracketed returns the innermost brackets around a span, with their content, however many statements they hold.
func (o *Outline) Bracketed(s Span) (Span, bool) {
	depth := 0
	for i := s.Start - 1; i >= 0; i-- {
		switch o.Code[i] {
		case ')', ']', '}':
			depth++
		case '(', '[', '{':
			depth--
			if depth < 0 {
				_, end := Arguments(o.Code, i+1)
				return Span{i, end}, true
			}
		}
	}
	return Span{}, false
}

// Calls that leave a table the same text, or read it.
var neutralCalls = map[string]bool{
	"": true, "dedent": true, "cleandoc": true, "Doc": true, "TrimSpace": true, "TrimPrefix": true, "TrimLeft": true,
	"Trim": true, "Join": true, "Split": true, "join": true, "from": true, "of": true, "asList": true,
	"format": true, "Sprintf": true, "is": true, "is_": true, "To": true, "Should": true, "show_output_to_df": true, "table": true,
}

// Processing counts the calls that open after start, are still open at an offset, and may change its text.
func (o *Outline) Processing(start, offset int) (calls int) {
	depth := 0
	for i := offset - 1; i >= start; i-- {
		switch {
		case o.Code[i] == ')':
			depth++
		case o.Code[i] == '(' && depth > 0:
			depth--
		case o.Code[i] == '(':
			name := i
			for name > start && IsWordByte(o.Code[name-1]) {
				name--
			}
			if !neutralCalls[o.Code[name:i]] {
				calls++
			}
		}
	}
	return calls
}

// Calls that hand their argument on as it is, or with less indentation.
var wrappers = []string{"", "dedent", "cleandoc"}

// Receiver returns the brackets that get the value at an offset. It looks through parentheses and dedent.
func Receiver(code string, at int) (Call, bool) {
	for {
		call, found := CallAround(code, at)
		if !found || code[call.Open] != '(' || !slices.Contains(wrappers, call.Method()) {
			return call, found
		}
		at = call.Start
	}
}
