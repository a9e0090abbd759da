package pyframe

import (
	"strings"

	"showtable/internal/lazyregexp"
)

// Imports says what a Python file's names stand for: "Row" for "pyspark.sql.Row".
type Imports struct {
	// End is where the file's opening imports end, or -1 if it has none.
	End int

	meanings map[string]string
	local    map[string]bool
}

// unsure is the meaning of a name that is bound in two ways, or by anything but an import.
const unsure = "?"

var (
	importStatement = lazyregexp.New(`(?m)^([ \t]*)(?:from[ \t]+([\w.]+)[ \t]+)?import[ \t]+(\([^)]*\)|(?:[^\r\n\\;]|\\\r?\n)+)`)
	otherBinding    = lazyregexp.New(`(?m)^[ \t]*(?:(?:class|def)[ \t]+(\w+)|(\w+)[ \t]+=[ \t])`)
)

// ReadImports reads code whose strings and comments are blanked.
func ReadImports(code string) *Imports {
	names := &Imports{End: -1, meanings: map[string]string{}, local: map[string]bool{}}
	for _, at := range importStatement().FindAllStringSubmatchIndex(code, -1) {
		module := ""
		if at[4] >= 0 {
			module = code[at[4]:at[5]] + "."
		}
		isIndented := at[2] != at[3]
		for item := range strings.SplitSeq(strings.Trim(code[at[6]:at[7]], "()"), ",") {
			names.bindImported(module, item, isIndented)
		}
		if !isIndented && strings.Trim(code[max(names.End, 0):at[0]], "\" \t\r\n") == "" {
			names.End = at[1]
		}
	}
	for _, match := range otherBinding().FindAllStringSubmatch(code, -1) {
		names.bind(match[1]+match[2], unsure)
	}
	return names
}

// bindImported takes one item of an import: "a.b", or "a as b".
func (names *Imports) bindImported(module, item string, isLocal bool) {
	words := strings.Fields(strings.ReplaceAll(item, `\`, " "))
	var name, imported string
	switch len(words) {
	case 1:
		name, _, _ = strings.Cut(words[0], ".")
		imported = name
	case 3:
		name, imported = words[2], words[0]
	default:
		return
	}
	names.bind(name, module+imported)
	if isLocal {
		names.local[name] = true
	}
}

func (names *Imports) bind(name, meaning string) {
	if old, ok := names.meanings[name]; ok && old != meaning {
		meaning = unsure
	}
	names.meanings[name] = meaning
}

// IsLocal reports whether a name is imported inside a block, and so may be unknown elsewhere.
func (names *Imports) IsLocal(name string) bool { return names.local[name] }

// Resolve returns the full name of a dotted name, or "" if the file does not bind it.
func (names *Imports) Resolve(dotted string) string {
	first, _, _ := strings.Cut(dotted, ".")
	if meaning, ok := names.meanings[first]; ok {
		return meaning + dotted[len(first):]
	}
	return ""
}

// isRow takes an unbound Row for Spark's: it comes from a star import or from another notebook cell.
func (names *Imports) isRow(callee string) bool {
	full := names.Resolve(callee)
	return full == "pyspark.sql.Row" || full == "pyspark.sql.types.Row" || full == "" && callee == "Row"
}
