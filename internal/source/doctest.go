package source

import (
	"slices"
	"strings"

	"showtable/showtable"
)

// Example returns the code of the doctest example whose output holds the table, with its prompts.
func (t *Table) Example() string {
	if !t.Doctest {
		return ""
	}
	lines := t.decoded()[t.promptLine():t.first]
	var code strings.Builder
	for i := range lines {
		if i > 0 && !strings.HasPrefix(strings.TrimLeft(lines[i].text, " \t#/*"), "...") {
			break
		}
		code.WriteString(lines[i].text + "\n")
	}
	return code.String()
}

// promptLine returns the index of a doctest's prompt among the passage's lines.
func (t *Table) promptLine() int {
	at := t.first
	for at > 0 && !isPrompt(t.decoded()[at].text) {
		at--
	}
	return at
}

// Prompt returns the file offset of the line on which a doctest's example starts.
func (t *Table) Prompt() int { return t.decoded()[t.promptLine()].start }

// Output returns the whole expected output that a doctest's table is part of, without the prompt's indentation.
func (t *Table) Output() []string {
	lines := t.decoded()
	prompt := t.promptLine()
	indent := strings.Index(lines[prompt].text, ">>>")
	var output []string
	for _, l := range lines[prompt+strings.Count(t.Example(), "\n"):] {
		if showtable.Trim(l.text) == "" || isPrompt(l.text) {
			break
		}
		output = append(output, l.text[min(indent, len(l.text)-len(trimLeft(l.text))):])
	}
	return output
}

// Flush returns a doctest's table with each line's text starting under the
// prompt, so that Rewrite replaces any spaces by which it is indented further.
func (t *Table) Flush() *Table {
	indent := strings.Index(t.prompt, ">>>")
	flush, parsed := *t, *t.Table
	flush.Table = &parsed
	flush.skips = slices.Clone(t.skips)
	parsed.Lines = slices.Clone(t.Lines)
	for i, skip := range t.skips {
		if extra := t.lines()[i].text[min(indent, skip):skip]; extra != "" && trimLeft(extra) == "" {
			flush.skips[i] = indent
			parsed.Lines[i] = showtable.Line{Role: t.Lines[i].Role, Text: extra + t.Lines[i].Text}
		}
	}
	flush.Start = flush.lineStart(0)
	return &flush
}
