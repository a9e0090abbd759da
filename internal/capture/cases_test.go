package capture

import (
	"encoding/json"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"showtable/showtable"
)

// TestCases runs testdata/*.txtar. Each folder in an archive is a project:
//
//	*.py       its sources; "# at 1", "# at 2" mark the places of the failure
//	expected   the text that the test passed
//	actual     a typed table that holds the result, or
//	got        what a doctest printed
//	json       more fields of the Use and the Result
//	*.edited   a source as the user changed it after the run
//	*.want     a source after accept; the others must not change
//	error      part of the reason why nothing is captured or accepted
func TestCases(t *testing.T) {
	archives, _ := filepath.Glob("testdata/*.txtar")
	for _, name := range archives {
		archive, err := txtar.ParseFile(name)
		check(t, err)
		cases := map[string]map[string]string{}
		for _, f := range archive.Files {
			dir, file := path.Split(f.Name)
			if cases[dir] == nil {
				cases[dir] = map[string]string{}
			}
			cases[dir][file] = string(f.Data)
		}
		for dir, files := range cases {
			t.Run(strings.TrimSuffix(filepath.Base(name), ".txtar")+"/"+path.Clean(dir), func(t *testing.T) { runCase(t, files) })
		}
	}
}

var placeMark = regexp.MustCompile(`# at (\d)`)

func runCase(t *testing.T, files map[string]string) {
	root := newProject(t)
	var input struct {
		Use
		Result
	}
	input.Test, input.Text = "test_it", files["expected"]
	input.Places = make([]Place, 10)
	var sources []string
	for name, text := range files {
		if path.Ext(name) != ".py" {
			continue
		}
		file := write(t, root, name, text)
		sources = append(sources, name)
		input.Places = append(input.Places, Place{Path: file})
		for i, line := range strings.Split(text, "\n") {
			if m := placeMark.FindStringSubmatch(line); m != nil {
				input.Places[m[1][0]-'0'] = Place{Path: file, Line: i + 1}
			}
		}
	}
	input.Places = slices.DeleteFunc(input.Places, func(p Place) bool { return p.Path == "" })
	if text, ok := files["json"]; ok {
		check(t, json.Unmarshal([]byte(text), &input))
	}
	var failure error
	if got, ok := files["got"]; ok {
		_, failure = new(Recorder).FailDoctest(input.Use, got)
	} else {
		input.Frame = frameOf(t, files["actual"])
		_, failure = new(Recorder).Fail(input.Use, input.Result)
	}
	for _, name := range sources {
		want := files[name]
		if edited, ok := files[name+".edited"]; ok {
			want = edited
			write(t, root, name, edited)
		}
		if accepted, ok := files[name+".want"]; ok {
			want = accepted
		}
		outcomes, err := AcceptFile(filepath.Join(root, name), nil)
		check(t, err)
		for _, o := range outcomes {
			failure = o.Err
		}
		if got := read(t, filepath.Join(root, name)); got != want {
			t.Errorf("%s is\n%s\nwant\n%s", name, got, want)
		}
	}
	if want := strings.TrimSpace(files["error"]); (failure != nil) != (want != "") || !strings.Contains(fmt.Sprint(failure), want) {
		t.Errorf("got the error %v, want %q", failure, want)
	}
}

// fataler is what testing and rapid have in common.
type fataler interface {
	Helper()
	Fatal(...any)
}

func check(t fataler, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func newProject(t testing.TB) string {
	root := t.TempDir()
	write(t, root, "showtable.toml", "")
	return root
}

func write(t fataler, root, name, text string) string {
	t.Helper()
	file := filepath.Join(root, name)
	check(t, os.WriteFile(file, []byte(text), 0o644))
	return file
}

func read(t fataler, file string) string {
	t.Helper()
	data, err := os.ReadFile(file)
	check(t, err)
	return string(data)
}

func frameOf(t fataler, text string) *showtable.Frame {
	t.Helper()
	table, err := showtable.Parse(text)
	check(t, err)
	frame, err := table.Frame(showtable.FrameOptions{})
	check(t, err)
	return frame
}
