package project

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var patternSets = flag.Int("pattern-sets", 120, "how many generated sets of ignore patterns git judges")

var (
	folderNames = []string{"", "data/", "data/notes/", "notes/", "notes/a/", "a/", "a/b/", "a/b/data/", "Docs/", "é/"}
	fileNames   = []string{"a.md", "b.md", "keep.md", "A.md", "é.md", "a b.md", "[a].md", "!a.md", "#a.md", "{a,b}.md", "1.md"}
	globPieces  = []string{
		"data", "notes", "a", "b", "docs", "é", "keep.md", "a.md", ".md", "/", "/", "/", "*", "*", "**", "**/", "/**", "***", "?", "??",
		"[!a]", "[^a]", "[a-c]", "[A-Z]", "[c-a]", "[]a]", "[a-]", "[!]]", "[/]", "[é]", "[[:digit:]]", "[[:upper:]]", "[![:alpha:]]",
		"[[:nope:]]", "[[:a]", "[", "]", `\[a]`, `\`, `\!`, `\#`, `\ `, `\a`, `[\a-\c]`, " ", "{a,b}", "#", "!", "\r",
	}
)

type repository struct {
	t   *testing.T
	top string
}

func newRepository(t *testing.T) repository {
	t.Setenv("HOME", t.TempDir())
	t.Setenv("XDG_CONFIG_HOME", "")
	r := repository{t, resolve(t.TempDir())}
	r.git("init", "-q")
	for _, folder := range folderNames {
		for _, name := range fileNames {
			r.write(folder+name, "")
		}
	}
	return r
}

func (r repository) git(args ...string) []string {
	out, err := gitList(r.top, args...)
	if err != nil {
		r.t.Fatal(err)
	}
	return out
}

func (r repository) write(name, text string) {
	path := filepath.Join(r.top, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		r.t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		r.t.Fatal(err)
	}
}

func (r repository) walked(folder string) (files []string) {
	Walk([]string{filepath.Join(r.top, folder)}, func(e Entry) {
		name, _ := relative(r.top, e.Path)
		files = append(files, name)
	})
	slices.Sort(files)
	return files
}

func (r repository) agreesWithGit(about string) {
	r.t.Helper()
	want := r.git("ls-files", "-z", "--cached", "--others", "--exclude-standard", "--", "*.md")
	slices.Sort(want)
	got := r.walked("")
	for _, name := range slices.Concat(got, want) {
		if slices.Contains(got, name) != slices.Contains(want, name) {
			r.t.Fatalf("%s: git lists %s: %v", about, name, slices.Contains(want, name))
		}
	}
}

func TestIgnoreRulesAgreeWithGit(t *testing.T) {
	r := newRepository(t)
	for _, text := range []string{"data/**\n!data/keep.md\n", "*.md\n!notes/\n", "[!a].md\n", "\ufeffa.md\r\nb.md  \r\n", "*\n!*/\n!keep.md"} {
		r.write(".gitignore", text)
		r.agreesWithGit(text)
	}
	r.git("add", "--force", "data/notes/b.md", "a/keep.md")
	r.git("config", "core.excludesFile", ".git/global")
	for seed := range *patternSets {
		random := rand.New(rand.NewPCG(uint64(seed), 0))
		about := fmt.Sprintf("seed %d", seed)
		if seed%20 == 0 {
			r.git("config", "core.ignoreCase", fmt.Sprint(seed%100 == 80))
		}
		for _, file := range []string{".gitignore", "a/.gitignore", "data/.gitignore", ".git/info/exclude", ".git/global"} {
			text := randomPatterns(random)
			r.write(file, text)
			about += fmt.Sprintf(", %s %q", file, text)
		}
		r.agreesWithGit(about)
	}
}

func randomPatterns(random *rand.Rand) string {
	var text strings.Builder
	for range random.IntN(4) {
		if random.IntN(3) == 0 {
			text.WriteString("!")
		}
		for range 1 + random.IntN(3) {
			text.WriteString(globPieces[random.IntN(len(globPieces))])
		}
		text.WriteString([]string{"", "", ".md", "*", "/"}[random.IntN(5)] + "\n")
	}
	return text.String()
}

func TestAWalkInheritsTheRulesAboveIt(t *testing.T) {
	r := newRepository(t)
	r.write(".gitignore", "a/b/*\n!a/b/keep.md\n")
	if got := r.walked("a/b"); !slices.Equal(got, []string{"a/b/keep.md"}) {
		t.Errorf("walked %q", got)
	}
}

func TestANestedRepositoryHasItsOwnRules(t *testing.T) {
	r := newRepository(t)
	r.write(".gitignore", "*.md\n")
	r.git("init", "-q", "Docs")
	r.write("Docs/.git/info/exclude", "*\n!keep.md\n")
	if got := r.walked(""); !slices.Equal(got, []string{"Docs/keep.md"}) {
		t.Errorf("walked %q", got)
	}
}
