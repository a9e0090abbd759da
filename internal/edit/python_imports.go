package edit

import (
	"strings"

	"showtable/internal/lazyregexp"
)

// imports says what a Python file's names stand for: "Row" for "pyspark.sql.Row".
// A name that is bound in two ways, or by anything but an import, stands for "?".
type imports map[string]string

var (
	importStatement = lazyregexp.New(`(?m)^([ \t]*)(?:from[ \t]+([\w.]+)[ \t]+)?import[ \t]+(\([^)]*\)|(?:[^\r\n\\;]|\\\r?\n)+)`)
	otherBinding    = lazyregexp.New(`(?m)^[ \t]*(?:(?:class|def)[ \t]+(\w+)|(\w+)[ \t]+=[ \t])`)
)

// readImports reads code whose strings and comments are blanked. It also returns
// where the file's opening imports end, or -1 if it has none.
func readImports(code string) (names imports, end int) {
	names, end = imports{}, -1
	bind := func(name, meaning string) {
		if old, ok := names[name]; ok && old != meaning {
			meaning = "?"
		}
		names[name] = meaning
	}
	for _, at := range importStatement().FindAllStringSubmatchIndex(code, -1) {
		module := ""
		if at[4] >= 0 {
			module = code[at[4]:at[5]] + "."
		}
		for item := range strings.SplitSeq(strings.Trim(code[at[6]:at[7]], "()"), ",") {
			if words := strings.Fields(strings.ReplaceAll(item, `\`, " ")); len(words) == 3 {
				bind(words[2], module+words[0])
			} else if len(words) == 1 {
				first, _, _ := strings.Cut(words[0], ".")
				bind(first, module+first)
			}
		}
		if at[2] != at[3] && strings.Contains(code[at[6]:at[7]], reader) {
			// It is imported in some function, which may not be this one.
			bind(reader, "?")
		}
		if at[2] == at[3] && strings.Trim(code[max(end, 0):at[0]], "\" \t\r\n") == "" {
			end = at[1]
		}
	}
	for _, match := range otherBinding().FindAllStringSubmatch(code, -1) {
		bind(match[1]+match[2], "?")
	}
	return names, end
}

// resolve returns the full name of a dotted name, or "" if the file does not bind it.
func (names imports) resolve(dotted string) string {
	first, _, _ := strings.Cut(dotted, ".")
	if meaning, ok := names[first]; ok {
		return meaning + dotted[len(first):]
	}
	return ""
}

// isRow takes an unbound Row for Spark's: it comes from a star import or from another notebook cell.
func (names imports) isRow(callee string) bool {
	full := names.resolve(callee)
	return full == "pyspark.sql.Row" || full == "pyspark.sql.types.Row" || full == "" && callee == "Row"
}
