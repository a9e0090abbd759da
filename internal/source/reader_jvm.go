package source

import (
	"errors"
	"slices"
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/showtable"
)

// The JVM library's readers are Tables.table and Tables.assertTable.

var jvmReaderAlias = lazyregexp.New(`\b(table|assertTable)\s*(?:=>|\bas\b)\s*(\w+)`)

func (f *File) isJVM() bool { return f.language == java || f.language == scala || f.language == kotlin }

// findJVMNames goes by the import, since another assertTable may well compare text.
func (r *readerCalls) findJVMNames() {
	code := r.file.text
	imports := slices.Concat(occurrences(code, "showtable.Tables", 16), occurrences(code, "import showtable.", 16))
	if len(imports) == 0 {
		return
	}
	for _, name := range []string{genericReader, "assertTable"} {
		r.names["Tables."+name], r.names["showtable.Tables."+name] = name, name
		if !strings.Contains(code, "def "+name+"(") && !strings.Contains(code, "fun "+name+"(") {
			r.names[name] = name
		}
	}
	for _, at := range imports {
		for _, m := range jvmReaderAlias().FindAllStringSubmatch(code[at:lineEnd(code, at)], -1) {
			r.names[m[2]] = strings.Clone(m[1])
		}
	}
}

// A row's first bar looks like the margin of stripMargin, so people write a table
// with one bar or two, and with that call or without. The JVM library reads all
// four. JVMText does so for the text that it is given, and jvmMargin for the source.

// jvmMargin returns the margin of a literal that the JVM library reads, given the one that the code strips.
func jvmMargin(stripped string, lines []line) string {
	if stripped != "" && stripped != "|" {
		return stripped
	}
	for _, l := range lines {
		after, barred := strings.CutPrefix(trimLeft(l.text), "|")
		if stripped != "" {
			after = trimLeft(after)
		}
		switch {
		case !barred, isComment(after):
		case startsTable(after):
			return "|"
		case strings.Contains(after, "|"):
			return ""
		}
	}
	return stripped
}

func startsTable(text string) bool {
	return strings.HasPrefix(text, "|") || showtable.Opener(text) == 0
}

func isComment(text string) bool {
	text = trimLeft(text)
	return strings.HasPrefix(text, "# ") || strings.HasPrefix(text, "// ") || strings.HasPrefix(text, "-- ")
}

// JVMText returns a table without the margin that the test has left on it, or with the bars that stripMargin has taken.
func JVMText(text string) (string, error) {
	texts := strings.Split(text, "\n")
	lines := make([]line, len(texts))
	for i, each := range texts {
		lines[i].text = each
	}
	header := slices.IndexFunc(texts, func(each string) bool { return strings.Contains(each, "|") && !isComment(each) })
	switch {
	case header < 0, slices.ContainsFunc(texts[:header], opensOtherDialect):
	case !strings.HasPrefix(trimLeft(texts[header]), "|"):
		if err := restoreBars(texts[header:]); err != nil {
			return "", err
		}
	case jvmMargin("", lines) != "":
		for i, each := range texts {
			texts[i] = strings.TrimPrefix(trimLeft(each), "|")
		}
	}
	return strings.Join(texts, "\n"), nil
}

// opensOtherDialect reports whether a line starts a table whose rows have no first bar, such as vertical output.
func opensOtherDialect(line string) bool {
	line = trimLeft(line)
	return showtable.Opener(line) == 0 && !strings.HasPrefix(line, "+")
}

// restoreBars gives each row its first bar again. The first line is the header.
func restoreBars(lines []string) error {
	columns := strings.Count(lines[0], "|")
	for i, each := range lines {
		bars, trimmed := strings.Count(each, "|"), strings.TrimSpace(each)
		isTypeRow := bars < columns && strings.HasPrefix(trimmed, "[")
		switch {
		case isComment(each) && bars >= columns:
			return errors.New("stripMargin has taken each row's first bar, so a comment with bars looks like a row; leave out stripMargin")
		case bars > 0 && !isTypeRow && !isComment(each):
			lines[i] = "|" + each
		}
	}
	return nil
}
