package cli

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

const repository = "../.."

func readRepositoryFile(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(repository, name))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

var fencedBlock = regexp.MustCompile("(?ms)^```(\\w+)(?: title=\"(.+?)\")?\n(.*?)^```$")

// A block with a title is a file. A console block has commands, each followed by what it prints.
func TestTheManualsExamplesRun(t *testing.T) {
	for _, page := range []string{"docs/cli.md", "docs/tables.md", "docs/findings.md"} {
		folder, commands := t.TempDir(), 0
		for _, block := range fencedBlock.FindAllStringSubmatch(readRepositoryFile(t, page), -1) {
			if block[2] != "" {
				if err := os.WriteFile(filepath.Join(folder, block[2]), []byte(block[3]), 0o644); err != nil {
					t.Fatal(err)
				}
			}
			if block[1] != "console" {
				continue
			}
			for _, step := range regexp.MustCompile(`(?m)^\$ `).Split(block[3], -1)[1:] {
				command, want, _ := strings.Cut(step, "\n")
				cmd := exec.Command("sh", "-c", command)
				cmd.Dir = folder
				if got, _ := cmd.CombinedOutput(); string(got) != want {
					t.Errorf("%s: %s printed\n%s", page, command, got)
				}
				commands++
			}
		}
		if commands == 0 {
			t.Errorf("%s has no example", page)
		}
	}
}

func TestTheManualsLinksLead(t *testing.T) {
	pages, _ := filepath.Glob(repository + "/docs/*.md")
	for _, page := range append(pages, repository+"/README.md", repository+"/CONTRIBUTING.md") {
		text, _ := os.ReadFile(page)
		for _, link := range regexp.MustCompile(`\]\(([\w./-]+)(?:#([\w-]+))?\)`).FindAllStringSubmatch(string(text), -1) {
			target := filepath.Join(filepath.Dir(page), link[1])
			content, _ := os.ReadFile(target)
			heading := regexp.MustCompile(`(?im)^#+ ` + strings.ReplaceAll(link[2], "-", `\W+`))
			if _, err := os.Stat(target); err != nil || link[2] != "" && !heading.MatchString(strings.ReplaceAll(string(content), "'", "")) {
				t.Errorf("%s: %s leads nowhere", page, link[0])
			}
		}
	}
}

func TestEveryPartHasTheSameVersion(t *testing.T) {
	for name, line := range map[string]string{"package.json": `"version": "` + version + `"`, "pyproject.toml": `version = "` + version + `"`} {
		if !strings.Contains(readRepositoryFile(t, name), line) {
			t.Errorf("%s lacks %s", name, line)
		}
	}
}
