package showtable

import (
	"fmt"
	"slices"
	"strings"
)

// A Schema is what ParseDDL reads.
type Schema struct {
	Columns []Column
	// Floats names the columns in which the DDL says float. That is a double
	// here, as in a type row, and has 32 bits in Spark.
	Floats []string
}

// ParseDDL reads a schema as Spark takes it: "a int, b string", or the same
// inside struct<>. Comments are dropped. Variants, intervals, times of day and
// collated strings are Foreign. The error is a *TypeError.
func ParseDDL(text string) (Schema, error) {
	p := &typeParser{text: text, ddl: true}
	wrapped := p.keyword("struct") && p.take("<")
	if !wrapped {
		p.at = 0
	}
	var schema Schema
	p.skipSpace()
	empty := p.at == len(text) || wrapped && text[p.at] == '>'
	for more := !empty; more && p.err == nil; more = p.take(",") {
		p.floats = 0
		column := p.field(1)
		schema.Columns = append(schema.Columns, column)
		if p.floats > 0 {
			schema.Floats = append(schema.Floats, column.Name)
		}
	}
	if wrapped {
		p.need(">")
	}
	p.skipSpace()
	if p.at < len(text) {
		p.expected("a comma")
	}
	if p.err != nil {
		return Schema{}, p.err
	}
	return schema, nil
}

var intervalUnits = []string{"year", "month", "day", "hour", "minute", "second"}

// sparkType reads what follows a type's name in DDL alone, and reports whether the name is one that only DDL has.
func (p *typeParser) sparkType(t *Type, name string) bool {
	switch name {
	case "float":
		p.floats++
	case "timestamp":
		if p.keywords("without", "time", "zone") {
			t.Kind = KindTimestampNTZ
		}
		p.keywords("with", "local", "time", "zone")
	case "variant":
		t.Foreign = name
	case "time":
		digits := 6
		if p.take("(") {
			digits = p.number()
			p.need(")")
		}
		p.keywords("without", "time", "zone")
		t.Foreign = fmt.Sprintf("time(%d)", digits)
	case "interval":
		t.Foreign = name + p.intervalUnit()
		if p.keyword("to") {
			t.Foreign += " to" + p.intervalUnit()
		}
	}
	return t.Foreign != ""
}

// intervalUnit returns the next word after a space if it is a unit, and otherwise nothing.
func (p *typeParser) intervalUnit() string {
	if i := slices.IndexFunc(intervalUnits, p.keyword); i >= 0 {
		return " " + intervalUnits[i]
	}
	return ""
}

func (p *typeParser) collation() string {
	_, name := p.word()
	if name == "" {
		p.expected("a collation")
	}
	return name
}

// keywords takes all the words or none.
func (p *typeParser) keywords(words ...string) bool {
	before := p.at
	for _, word := range words {
		if !p.keyword(word) {
			p.at = before
			return false
		}
	}
	return true
}

// skipStrings passes over one or more SQL string literals.
func (p *typeParser) skipStrings() {
	if !p.skipString() {
		p.expected("a quoted text")
	}
	for p.skipString() {
	}
}

func (p *typeParser) skipString() bool {
	p.skipSpace()
	rest := p.text[p.at:]
	if !strings.HasPrefix(rest, "'") && !strings.HasPrefix(rest, `"`) {
		return false
	}
	for i := 1; i < len(rest); i++ {
		switch rest[i] {
		case '\\':
			i++
		case rest[0]:
			p.at += i + 1
			return true
		}
	}
	return false
}

func (p *typeParser) skipComment() bool {
	rest := p.text[p.at:]
	switch {
	case strings.HasPrefix(rest, "--"):
		_, rest, _ = strings.Cut(rest, "\n")
	case strings.HasPrefix(rest, "/*") && strings.Contains(rest[2:], "*/"):
		_, rest, _ = strings.Cut(rest[2:], "*/")
	default:
		return false
	}
	p.at = len(p.text) - len(rest)
	return true
}
