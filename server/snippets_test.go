package server

import (
	"encoding/json"
	"os"
	"regexp"
	"strings"
	"testing"

	"showtable/diagnostics"
	"showtable/internal/source"
)

func TestEachSnippetIsASoundFixture(t *testing.T) {
	data, err := os.ReadFile("../extension/assets/tables.code-snippets")
	check(t, err)
	var snippets map[string]struct {
		Scope string
		Body  []string
	}
	check(t, json.Unmarshal(data, &snippets))
	placeholder := regexp.MustCompile(`\$\{\d:(\w+)\}|\$0`)
	for name, snippet := range snippets {
		text := placeholder.ReplaceAllString(strings.Join(snippet.Body, "\n"), "$1")
		language, _, _ := strings.Cut(snippet.Scope, ",")
		if !strings.Contains(name, " in a ") {
			text = "'''\n" + text + "\n'''"
		}
		f := source.Scan("snippet", strings.ReplaceAll(text, "\t", "    ")+"\n", source.Options{Language: language})
		if len(f.Tables) != 1 || !f.Tables[0].Fixture || f.Tables[0].TypeRow() < 0 {
			t.Errorf("%s is no fixture with a type row", name)
		}
		if findings := diagnostics.Check(f, nil); findings != nil {
			t.Errorf("%s: %s", name, findings[0].Message)
		}
	}
}
