package cli

import (
	"encoding/json"
	"fmt"
	"io"
	"net/url"
	"path/filepath"
	"strings"

	"showtable/diagnostics"
	"showtable/internal/lazyregexp"
	"showtable/internal/terminal"
)

var findingFormats = map[string]func(io.Writer, []finding) error{
	"text":   writeFindingLines,
	"json":   func(w io.Writer, findings []finding) error { return writeJSON(w, findings) },
	"github": writeAnnotations,
	"sarif":  writeSARIF,
}

func writeJSON(w io.Writer, value any) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}

func writeFindingLines(w io.Writer, findings []finding) error {
	for _, f := range findings {
		line := fmt.Sprintf("%s:%d:%d: %s: %s", f.Path, f.Line, f.Column, f.Code, f.Message)
		fmt.Fprintln(w, terminal.SafeLines(terminal.Safe(line)))
	}
	return nil
}

var annotationProperty = strings.NewReplacer("%", "%25", ":", "%3A", ",", "%2C")

// writeAnnotations writes GitHub Actions workflow commands.
func writeAnnotations(w io.Writer, findings []finding) error {
	for _, f := range findings {
		fmt.Fprintf(w, "::%s file=%s,line=%d,endLine=%d,col=%d,endColumn=%d,title=showtable (%s)::%s\n",
			level(f.Severity, "notice"), annotationProperty.Replace(terminal.Safe(filepath.ToSlash(f.Path))),
			f.Line, f.EndLine, f.Column, f.EndColumn, f.Code, strings.ReplaceAll(terminal.Safe(f.Message), "%", "%25"))
	}
	return nil
}

// level returns a severity's name in a format that has its own word for info.
func level(severity diagnostics.Severity, info string) string {
	if severity == diagnostics.Info {
		return info
	}
	return string(severity)
}

// In a SARIF message, braces make a placeholder and "[text](target)" a link.
var (
	sarifBraces   = strings.NewReplacer("{", "{{", "}", "}}")
	sarifBrackets = strings.NewReplacer(`\`, `\\`, "[", `\[`, "]", `\]`)
	sarifLink     = lazyregexp.New(`(?s)\[(?:[^\[\]]|\[[^\[\]]*\])*\]\([^)]*\)|\]\([^)]*\)`)
)

// sarifText escapes brackets only in what would be a link, because viewers show any other backslash.
func sarifText(message string) string {
	return sarifLink().ReplaceAllStringFunc(sarifBraces.Replace(message), sarifBrackets.Replace)
}

func writeSARIF(w io.Writer, findings []finding) error {
	type object = map[string]any
	rules, results := []object{}, []object{}
	for _, code := range diagnostics.Codes() {
		rules = append(rules, object{"id": code})
	}
	for _, f := range findings {
		location := url.URL{Path: filepath.ToSlash(f.Path)}
		if filepath.IsAbs(f.Path) {
			location = url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(location.Path, "/")}
		}
		results = append(results, object{
			"ruleId":  f.Code,
			"level":   level(f.Severity, "note"),
			"message": object{"text": sarifText(f.Message)},
			"locations": []object{{"physicalLocation": object{
				"artifactLocation": object{"uri": location.String()},
				"region":           object{"startLine": f.Line, "startColumn": f.Column, "endLine": f.EndLine, "endColumn": f.EndColumn},
			}}},
		})
	}
	return writeJSON(w, object{
		"$schema": "https://json.schemastore.org/sarif-2.1.0.json",
		"version": "2.1.0",
		"runs": []object{{
			"tool":       object{"driver": object{"name": "showtable", "version": version, "rules": rules}},
			"columnKind": "unicodeCodePoints",
			"results":    results,
		}},
	})
}
