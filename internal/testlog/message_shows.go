package testlog

import (
	"slices"
	"strings"

	"showtable/internal/lazyregexp"
)

var tableMark = lazyregexp.New(`\+[-=]+\+[-=\s\\"',>]|\+[-=]+\+$|\+--+\.\.\.|[┌└╭┏][─━]|-RECORD \d|\|\\n\||[|│]\s*\n.{0,24}[|│].*[|│]`)

// showsTable reports whether a message has a table, or a piece of one.
func showsTable(lines []string) bool {
	return tabular(lines) && tableMark().MatchString(strings.Join(lines, "\n"))
}

var (
	frameMark = lazyregexp.New(`Empty DataFrame|\[\d+ rows x \d+ columns\]|DataFrame(?:\.\w+.*)? (?:are different|shape mismatch)`)
	frameRow  = lazyregexp.New(`^\S+(?: \S+)* {2,}\S`)
)

// showsFrame reports whether a message has a frame as pandas prints it.
func showsFrame(lines []string) bool {
	var unescaped []string
	for _, line := range lines {
		if strings.Contains(line, "DataFrame") && frameMark().MatchString(line) || strings.HasSuffix(line, " columns]") && frameMark().MatchString(line) {
			return true
		}
		if before, after, found := strings.Cut(line, `\n`); found {
			line = before[strings.LastIndexAny(before, `'"`)+1:] + "\n" + strings.NewReplacer(`\n`, "\n", `'`, "\n", `"`, "\n").Replace(after)
		}
		unescaped = append(unescaped, strings.Split(line, "\n")...)
	}
	for i, header := range unescaped {
		// The name of the index has a line of its own.
		if slices.ContainsFunc(unescaped[i+1:min(i+3, len(unescaped))], func(row string) bool { return isUnderHeader(header, row) }) {
			return true
		}
	}
	return false
}

// isUnderHeader reports whether a row has an index where the header is blank, and a value flush right under each name.
func isUnderHeader(header, row string) bool {
	names, values := []rune(header+" "), []rune(row+" ")
	if len(names) != len(values) || len(indentOf(header)) < len(indentOf(row))+2 || !frameRow().MatchString(unindented(row)) {
		return false
	}
	columns := 0
	for i := 1; i < len(names); i++ {
		endsName := names[i-1] != ' ' && names[i] == ' ' && (i+1 == len(names) || names[i+1] == ' ')
		if endsName && (values[i-1] == ' ' || values[i] != ' ') {
			return false
		}
		if endsName {
			columns++
		}
	}
	return columns > 0
}
