package server

import (
	"strings"

	"showtable/internal/terminal"
)

var activeMarks = strings.NewReplacer("](", "] (", "$(", "$ (", "\n", "; ")

// inert keeps text as text where editors show it outside the buffer: VS Code
// makes links in notifications, command links too, and icons in titles.
func inert(text string) string { return terminal.Safe(activeMarks.Replace(text)) }

// fenced makes text a Markdown code block that nothing in the text can end.
func fenced(text string) string {
	fence := "```"
	for strings.Contains(text, fence) {
		fence += fence
	}
	return fence + "text\n" + strings.TrimRight(text, "\n") + "\n" + fence
}

// clip cuts text to a number of characters.
func clip(text string, limit int) string {
	for i := range text {
		if limit == 0 {
			return text[:i] + "…"
		}
		limit--
	}
	return text
}
