// Package terminal keeps text from files and logs from acting on the terminal
// or the CI service that shows it.
package terminal

import (
	"strconv"
	"strings"
	"unicode"
)

// Safe returns one line of text with its control characters spelled as escapes.
func Safe(text string) string {
	// Azure Pipelines and GitHub's older syntax take commands anywhere in a line.
	if strings.Contains(text, "##") {
		text = commands.Replace(text)
	}
	if !strings.ContainsFunc(text, acts) {
		return text
	}
	var out strings.Builder
	for _, r := range text {
		if acts(r) {
			quoted := strconv.QuoteRuneToASCII(r)
			out.WriteString(quoted[1 : len(quoted)-1])
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

// SafeLines is Safe for text of several lines, whose line feeds stay.
func SafeLines(text string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = Safe(line)
		if strings.HasPrefix(strings.TrimSpace(line), "::") {
			lines[i] = strings.Replace(lines[i], "::", `\::`, 1)
		}
	}
	return strings.Join(lines, "\n")
}

var commands = strings.NewReplacer("##[", `##\[`, "##vso[", `##vso\[`, "##teamcity[", `##teamcity\[`)

func acts(r rune) bool {
	if r <= unicode.MaxLatin1 {
		return unicode.IsControl(r)
	}
	return unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp)
}

// SafeSource is SafeLines for source text that must still apply as a patch, so tabs and CRLF endings stay too.
func SafeSource(text string) string {
	var out strings.Builder
	for line := range strings.Lines(text) {
		body := strings.TrimSuffix(strings.TrimSuffix(line, "\n"), "\r")
		fields := strings.Split(body, "\t")
		for i := range fields {
			fields[i] = SafeLines(fields[i])
		}
		out.WriteString(strings.Join(fields, "\t") + line[len(body):])
	}
	return out.String()
}
