package source

import (
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
)

// These tests hold the lists outside Go to languages.

func readFromRoot(t *testing.T, name string) string {
	data, err := os.ReadFile("../../" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestTheCommitHooksTakeEveryExtension(t *testing.T) {
	var extensions []string
	for _, l := range languages {
		for _, extension := range l.extensions {
			extensions = append(extensions, strings.TrimPrefix(extension, "."))
		}
	}
	want := fmt.Sprintf(`  files: (?i)\.(%s)$`, strings.Join(extensions, "|"))
	hooks := readFromRoot(t, ".pre-commit-hooks.yaml")
	if strings.Count(hooks, want+"\n") != strings.Count(hooks, "- id:") {
		t.Errorf("each hook in .pre-commit-hooks.yaml must have the line\n%s", want)
	}
}

// The extension takes its list of languages from these events.
func TestTheExtensionStartsForEveryLanguage(t *testing.T) {
	var manifest struct{ ActivationEvents []string }
	if err := json.Unmarshal([]byte(readFromRoot(t, "package.json")), &manifest); err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, event := range manifest.ActivationEvents {
		if id, ok := strings.CutPrefix(event, "onLanguage:"); ok {
			got = append(got, id)
		}
	}
	// VS Code has names of its own for the prose that we read as plain text.
	want := []string{"markdown", "mdx", "restructuredtext", "asciidoc"}
	for _, l := range languages {
		want = append(want, l.id)
	}
	slices.Sort(got)
	slices.Sort(want)
	if !slices.Equal(got, want) {
		t.Errorf("the activationEvents of package.json have the languages %v, want %v", got, want)
	}
}

func TestNeovimIsSetUpForEveryLanguage(t *testing.T) {
	_, filetypes, _ := strings.Cut(readFromRoot(t, "docs/editor.md"), "filetypes = {")
	filetypes, _, _ = strings.Cut(filetypes, "}")
	for _, l := range languages {
		if l != plain && !strings.Contains(filetypes, `"`+l.id+`"`) {
			t.Errorf("the filetypes in docs/editor.md lack %s", l.id)
		}
	}
}
