package origin

import (
	"fmt"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"showtable/internal/source"
	"showtable/showtable"
)

var (
	tableMark = regexp.MustCompile(`<(expected|actual|other)(?: \w+)?>`)
	placeMark = regexp.MustCompile(`(?:#|//) at (\d)`)
	orders    = map[string]Order{"fixed": Fixed, "labelled": Labelled, "symmetric": Symmetric, "named": Named, "guessed": Guessed}
)

func tableOf(cell string) string {
	return fmt.Sprintf("+--------+\n|    side|\n+--------+\n|%8s|\n+--------+\n", cell)
}

// TestCases runs testdata/*.txtar. Each folder is a project with one failure:
//
//	sources  <expected>, <actual> and <other> stand for literals with those tables, and
//	         <expected this> for the one to choose; "at 1", "at 2" in comments are the stack
//	case     the test's id, the Order, "live" or "saved", and the side that the expected
//	         table is on; then a line with part of the error, if none is to be chosen
func TestCases(t *testing.T) {
	archives, _ := filepath.Glob("testdata/*.txtar")
	for _, name := range archives {
		archive, err := txtar.ParseFile(name)
		if err != nil {
			t.Fatal(err)
		}
		cases := map[string][]txtar.File{}
		for _, f := range archive.Files {
			cases[path.Dir(f.Name)] = append(cases[path.Dir(f.Name)], f)
		}
		for dir, files := range cases {
			t.Run(dir, func(t *testing.T) { runCase(t, files) })
		}
	}
}

func runCase(t *testing.T, files []txtar.File) {
	dir := t.TempDir()
	e := &Evidence{Files: new(Files), Places: make([]Place, 10)}
	var query Query
	var want string
	for _, f := range files {
		if path.Base(f.Name) == "case" {
			settings, reason, _ := strings.Cut(strings.TrimSpace(string(f.Data)), "\n")
			query.Sides = configure(e, strings.Fields(settings))
			want += reason
			continue
		}
		file := filepath.Join(dir, path.Base(f.Name))
		query.Paths = append(query.Paths, file)
		want += writeSource(t, file, string(f.Data), e.Places)
	}
	e.Places = slices.DeleteFunc(e.Places, func(p Place) bool { return p.Path == "" })
	e.Homes = query.Paths[:1]
	found, err := e.Find(query)
	got := fmt.Sprint(err)
	if err == nil {
		got = fmt.Sprintf("[%s %d]", filepath.Base(found.File.Path), found.Table.Bounds().Start)
	}
	if want == "" || !strings.Contains(got, want) {
		t.Errorf("got %s, want %s", got, want)
	}
}

// configure applies a case's settings, and returns which sides a table fits.
func configure(e *Evidence, settings []string) func(*File, *source.Table) []int {
	e.Test = PythonTest(settings[0])
	e.Order = orders[settings[1]]
	e.Live = settings[2] == "live"
	side, _ := strconv.Atoi(settings[3])
	fingerprintOf := func(cell string) string { return showtable.ParseOutput(tableOf(cell))[0].Fingerprint() }
	sides := map[string][]int{fingerprintOf("expected"): {side}}
	if side != UnknownSide {
		sides[fingerprintOf("actual")] = []int{1 - side}
	}
	return func(_ *File, t *source.Table) []int { return sides[t.Fingerprint()] }
}

// writeSource fills in the tables and notes the places. It returns where the table to choose is, if it is here.
func writeSource(t *testing.T, file, text string, places []Place) (chosen string) {
	for i, line := range strings.Split(text, "\n") {
		if m := placeMark.FindStringSubmatch(line); m != nil {
			places[m[1][0]-'0'] = Place{file, i + 1}
		}
	}
	for m := tableMark.FindStringSubmatchIndex(text); m != nil; m = tableMark.FindStringSubmatchIndex(text) {
		if strings.HasSuffix(text[:m[1]], " this>") {
			chosen = fmt.Sprintf("[%s %d]", filepath.Base(file), m[0])
		}
		text = text[:m[0]] + strconv.Quote(tableOf(text[m[2]:m[3]])) + text[m[1]:]
	}
	if err := os.WriteFile(file, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	return chosen
}
