package pyframe

import (
	"math/big"
	"strconv"
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/internal/source"
)

const maxLiteralDepth = 16

// A call is a Python call, tuple, list or dict, whose parts are all literals.
// The other literals are nil, bool, *big.Int, float64 and string.
type call struct {
	callee string // as written; "(", "[" or "{" for a display
	values []any
	names  []string // each value's keyword or key, or ""
}

// A literalReader reads Python literals. Once it has failed it reads on to no effect.
type literalReader struct {
	attempt
	text    string
	at      int
	strings map[int]source.Literal // by where each starts
}

var (
	dottedName = lazyregexp.New(`^[A-Za-z_][\w.]*`)
	keyword    = lazyregexp.New(`^([\pL_][\pL\d_]*)\s*=[^=]`)
	number     = lazyregexp.New(`^-?(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:[eE][-+]?\d+)?`)
	closers    = map[string]string{"(": ")", "[": "]", "{": "}"}
	constants  = map[string]any{"None": nil, "True": true, "False": false}
)

// rest skips white space. A comment fails the reading, since a table would lose it.
func (r *literalReader) rest() string {
	r.at = len(r.text) - len(strings.TrimLeft(r.text[r.at:], " \t\r\n"))
	return r.text[r.at:]
}

func (r *literalReader) take(mark string) bool {
	found := strings.HasPrefix(r.rest(), mark)
	if found {
		r.at += len(mark)
	}
	return found
}

func (r *literalReader) value(depth int) any {
	rest := r.rest()
	r.require(depth <= maxLiteralDepth && rest != "")
	if r.failed {
		return nil
	}
	if literal, ok := r.strings[r.at]; ok {
		prefix := dottedName().FindString(rest)
		r.require(literal.Exact && !strings.ContainsAny(prefix, "bBfFtT"))
		r.at = literal.End
		return literal.Value
	}
	if closer, ok := closers[rest[:1]]; ok {
		r.at++
		return r.parts(rest[:1], closer, depth)
	}
	if digits := number().FindString(rest); digits != "" {
		r.at += len(digits)
		return r.number(strings.ReplaceAll(digits, "_", ""))
	}
	name := dottedName().FindString(rest)
	r.at += len(name)
	if constant, ok := constants[name]; ok {
		return constant
	}
	r.require(name != "" && r.take("("))
	return r.parts(name, ")", depth)
}

func (r *literalReader) number(digits string) any {
	if whole, ok := new(big.Int).SetString(digits, 10); ok {
		return whole
	}
	value, err := strconv.ParseFloat(digits, 64)
	r.require(err == nil)
	return value
}

// parts reads from after an opening bracket to after its closer.
func (r *literalReader) parts(callee, closer string, depth int) *call {
	c := &call{callee: callee}
	for comma := true; !r.failed && !r.take(closer); comma = r.take(",") {
		r.require(comma)
		name := ""
		if callee == "{" {
			name, _ = r.value(depth + 1).(string)
			r.require(name != "" && r.take(":"))
		} else if match := keyword().FindStringSubmatch(r.rest()); match != nil {
			name = match[1]
			r.at += len(name)
			r.take("=")
		}
		c.names = append(c.names, name)
		c.values = append(c.values, r.value(depth+1))
		if callee == "(" && len(c.values) == 1 {
			// (1,) is a tuple, and (1) is not.
			r.require(strings.HasPrefix(r.rest(), ","))
		}
	}
	return c
}
