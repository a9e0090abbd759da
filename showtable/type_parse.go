package showtable

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/agnivade/levenshtein"
)

const (
	maxTypeDepth = 32
	maxPrecision = 38
)

// A TypeError is a fault in the bytes from Start to End of a type's text.
type TypeError struct {
	Start, End int
	Message    string
	Suggestion string // replaces the faulty bytes; empty unless it is certain
}

func (e *TypeError) Error() string { return e.Message }

var kindsByName = func() map[string]Kind {
	kinds := map[string]Kind{
		"byte": KindTinyint, "short": KindSmallint, "integer": KindInt, "long": KindBigint,
		// py-dataframe-show-reader reads float as double, and its tables must keep their meaning.
		"float": KindDouble,
		"dec":   KindDecimal, "numeric": KindDecimal, "timestamp_ltz": KindTimestamp,
		"char": KindString, "varchar": KindString,
	}
	for kind, name := range kindNames {
		kinds[name] = Kind(kind)
	}
	return kinds
}()

// otherEnginesNames are not typing slips, so distance would not find them.
var otherEnginesNames = map[string]string{
	"str": "string", "text": "string", "utf8": "string", "bool": "boolean", "bytes": "binary",
	"int8": "tinyint", "int16": "smallint", "int32": "int", "int64": "bigint",
	"i8": "tinyint", "i16": "smallint", "i32": "int", "i64": "bigint",
	"float32": "real", "float64": "double", "f32": "real", "f64": "double",
	"datetime": "timestamp", "list": "array", "dict": "map", "null": "void",
}

// ParseType reads one entry of a type row. A blank entry is string.
// Types nest at most 32 deep. The error is a *TypeError.
func ParseType(text string) (Type, error) {
	p := &typeParser{text: text}
	p.skipSpace()
	if p.at == len(text) {
		return Type{}, nil
	}
	t := p.parse(0)
	t.JSON = p.keyword("json")
	if t.JSON && !t.NotNull {
		t.NotNull = p.notNull()
	}
	p.skipSpace()
	if p.at < len(text) {
		rest := strings.TrimSpace(text[p.at:])
		p.fail(p.at, p.at+len(rest), "%s cannot follow a type", quoteCell(rest))
	}
	if p.err != nil {
		return Type{}, p.err
	}
	return t, nil
}

// A typeParser keeps its first error and then reads on to no effect.
type typeParser struct {
	text string
	at   int
	err  *TypeError

	ddl    bool // it also takes what only Spark's DDL has
	floats int  // how often it has read the name float
}

func (p *typeParser) fail(start, end int, format string, args ...any) {
	if p.err == nil {
		p.err = &TypeError{Start: start, End: end, Message: fmt.Sprintf(format, args...)}
	}
}

func (p *typeParser) parse(depth int) Type {
	start, name := p.word()
	kind, known := kindsByName[strings.ToLower(name)]
	t := Type{Kind: kind}
	if p.ddl {
		known = p.sparkType(&t, strings.ToLower(name)) || known
	}
	switch {
	case depth > maxTypeDepth:
		p.fail(0, len(p.text), "types nest at most %d deep", maxTypeDepth)
	case name == "":
		p.expected("a type")
	case !known:
		p.unknown(start, name)
	}
	if p.err != nil {
		return Type{}
	}

	switch {
	case kind == KindDecimal:
		t.Precision, t.Scale = p.decimalSize(start)
	case kind.Nested():
		p.parts(&t, depth+1)
	case strings.HasSuffix(strings.ToLower(name), "char") && p.take("("):
		p.number()
		p.need(")")
	}
	if p.ddl && kind == KindString && p.keyword("collate") {
		t.Foreign = "string collate " + p.collation()
	}
	t.NotNull = p.notNull()
	return t
}

func (p *typeParser) parts(t *Type, depth int) {
	p.need("<")
	if t.Kind == KindMap {
		t.Key = new(p.parse(depth))
		t.Key.NotNull = false // implied
		p.need(",")
	}
	if t.Kind != KindStruct {
		t.Element = new(p.parse(depth))
	} else if p.take(">") {
		return
	}
	for more := t.Kind == KindStruct; more && p.err == nil; more = p.take(",") {
		t.Fields = append(t.Fields, p.field(depth))
	}
	p.need(">")
}

func (p *typeParser) field(depth int) Column {
	name := p.fieldName()
	p.take(":")
	field := Column{name, p.parse(depth)}
	if p.ddl && p.keyword("comment") {
		p.skipStrings()
		field.Type.NotNull = p.notNull() || field.Type.NotNull
	}
	return field
}

func (p *typeParser) fieldName() string {
	if !p.take("`") {
		_, name := p.word()
		if name == "" {
			p.expected("a field name")
		}
		return name
	}
	for start := p.at; p.at < len(p.text); p.at++ {
		if strings.HasPrefix(p.text[p.at:], "``") {
			p.at++
		} else if p.text[p.at] == '`' {
			p.at++
			return strings.ReplaceAll(p.text[start:p.at-1], "``", "`")
		}
	}
	p.expected("a closing backquote")
	return ""
}

func (p *typeParser) decimalSize(start int) (precision, scale int) {
	if !p.take("(") {
		return 10, 0
	}
	precision = p.number()
	if p.take(",") {
		scale = p.number()
	}
	p.need(")")
	if precision < 1 || precision > maxPrecision {
		p.fail(start, p.at, "a decimal's precision is from 1 to %d, not %d", maxPrecision, precision)
	} else if scale > precision {
		p.fail(start, p.at, "a decimal's scale (%d) cannot exceed its precision (%d)", scale, precision)
	}
	return precision, scale
}

func (p *typeParser) unknown(start int, name string) {
	suggestion := nearestTypeName(strings.ToLower(name))
	if suggestion == "" {
		p.fail(start, p.at, "%s is not a type", quoteCell(name))
	} else if p.err == nil {
		p.fail(start, p.at, "%s is not a type; did you mean %q?", quoteCell(name), suggestion)
		p.err.Suggestion = suggestion
	}
}

// nearestTypeName returns the one type that name is a slip for, or nothing.
func nearestTypeName(name string) string {
	if known, ok := otherEnginesNames[name]; ok {
		return known
	}
	if known := strings.TrimSuffix(name, "type"); known != name {
		if _, ok := kindsByName[known]; ok {
			return known
		}
	}
	if len(name) < 2 || len(name) > 20 {
		return ""
	}
	nearest, least := "", 2
	if len(name) > 5 {
		least = 3
	}
	for known := range kindsByName {
		distance := levenshtein.ComputeDistance(name, known)
		if swapsNeighbours(name, known) {
			distance = 1
		}
		if distance < least {
			nearest, least = known, distance
		} else if distance == least {
			nearest = ""
		}
	}
	return nearest
}

func swapsNeighbours(a, b string) bool {
	for i := 0; len(a) == len(b) && i+1 < len(a); i++ {
		if a[i] != b[i] {
			return a[i] == b[i+1] && a[i+1] == b[i] && a[i+2:] == b[i+2:]
		}
	}
	return false
}

func (p *typeParser) notNull() bool {
	if !p.keyword("not") {
		return false
	}
	if !p.keyword("null") {
		p.expected(`"null"`)
	}
	return true
}

func (p *typeParser) number() int {
	start, digits := p.word()
	n, err := strconv.Atoi(digits)
	if err != nil {
		p.at = start
		p.expected("a number")
	}
	return n
}

func (p *typeParser) keyword(want string) bool {
	before := p.at
	if _, word := p.word(); strings.EqualFold(word, want) {
		return true
	}
	p.at = before
	return false
}

func (p *typeParser) word() (start int, word string) {
	p.skipSpace()
	start = p.at
	p.at = len(p.text) - len(strings.TrimLeftFunc(p.text[start:], isNameRune))
	return start, p.text[start:p.at]
}

func (p *typeParser) take(mark string) bool {
	before := p.at
	p.skipSpace()
	if strings.HasPrefix(p.text[p.at:], mark) {
		p.at += len(mark)
		return true
	}
	p.at = before
	return false
}

func (p *typeParser) need(mark string) {
	if !p.take(mark) {
		p.expected(strconv.Quote(mark))
	}
}

func (p *typeParser) expected(what string) {
	if p.err != nil {
		return
	}
	p.skipSpace()
	if p.at == len(p.text) {
		p.fail(0, p.at, "%s is not a whole type; expected %s at its end", quoteCell(strings.TrimSpace(p.text)), what)
	} else {
		p.fail(p.at, len(p.text), "expected %s in the type, found %s", what, quoteCell(p.text[p.at:]))
	}
}

func (p *typeParser) skipSpace() {
	for more := true; more; more = p.ddl && p.skipComment() {
		p.at = len(p.text) - len(strings.TrimLeftFunc(p.text[p.at:], unicode.IsSpace))
	}
}

func isNameRune(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }
