package diagnostics

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"showtable/internal/source"
)

// CheckText returns the findings in a file's text, with their default severities. The name's
// extension gives the host language, and any other name means plain text; no file is read.
// It is an error if the text is not UTF-8, or is past a limit on size.
func CheckText(name, text string) ([]Finding, error) {
	f, err := scanText(name, text)
	if err != nil {
		return nil, err
	}
	return Check(f, nil), nil
}

// AlignText returns a file's text with its tables realigned, as the fmt command does it.
// It takes what [CheckText] takes. With an error, the text comes back as it was.
func AlignText(name, text string) (string, error) {
	f, err := scanText(name, text)
	if err != nil {
		return text, err
	}
	edits, err := Align(f, false)
	if err != nil {
		return text, fmt.Errorf("%s: %w", name, err)
	}
	return source.Apply(text, edits), nil
}

func scanText(name, text string) (*source.File, error) {
	// UTF-16 is often valid UTF-8 too, with a zero in every other byte.
	if !utf8.ValidString(text) || strings.Contains(text, "\x00") {
		return nil, fmt.Errorf("%s: the text is not UTF-8, or holds a NUL; decode it first", name)
	}
	f := source.Scan(name, text, source.Options{})
	if f.Err != nil {
		return nil, fmt.Errorf("%s: %w", name, f.Err)
	}
	return f, nil
}
