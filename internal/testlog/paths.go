package testlog

import (
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"showtable/internal/origin"
	"showtable/internal/project"
	"showtable/internal/source"
)

// A tree is the project's source files. A log's paths select among them and are never opened.
type tree struct {
	dir     string // where the tests ran
	root    string
	files   *origin.Files
	all     []string
	byStem  map[string][]string
	tables  []string // those that hold a table, once needed
	listed  bool
	holders map[*source.Table]*holder
}

func newTree(dir string, files *origin.Files) *tree {
	return &tree{dir: dir, files: files, root: project.Root(dir), holders: map[*source.Table]*holder{}}
}

func (t *tree) holder(table *source.Table) *holder {
	if t.holders[table] == nil {
		t.holders[table] = newHolder(table)
	}
	return t.holders[table]
}

func stem(name string) string { return strings.TrimSuffix(name, path.Ext(name)) }

func (t *tree) list() {
	if t.byStem != nil {
		return
	}
	t.byStem = map[string][]string{}
	// Errors are skipped: the tables in an unreadable folder could not be updated anyway.
	project.Walk([]string{t.root}, func(e project.Entry) {
		if name := stem(filepath.Base(e.Path)); e.Err == nil {
			t.all = append(t.all, e.Path)
			t.byStem[name] = append(t.byStem[name], e.Path)
		}
	})
}

func (t *tree) withTables() []string {
	t.list()
	if !t.listed {
		t.tables = t.files.WithTables(t.all)
		t.listed = true
	}
	return t.tables
}

// find returns the files that a log's path may mean: those that share the most
// of its end. It may come from another machine, and may end in ".*".
func (t *tree) find(logged string) (found []string) {
	logged = path.Clean(strings.ReplaceAll(logged, `\`, "/"))
	if logged == "." || strings.Contains(logged, "/site-packages/") {
		return nil
	}
	t.list()
	name, best := path.Base(logged), 0
	for _, file := range t.byStem[stem(name)] {
		if path.Ext(name) != ".*" && filepath.Base(file) != name {
			continue
		}
		if file == filepath.FromSlash(logged) {
			return []string{file}
		}
		shared := sharedEnd(path.Dir(logged), filepath.ToSlash(filepath.Dir(file)))
		if shared > best {
			found, best = nil, shared
		}
		if shared == best {
			found = append(found, file)
		}
	}
	// A runner's relative paths start where it ran.
	if near := filepath.Join(t.dir, filepath.FromSlash(logged)); slices.Contains(found, near) {
		return []string{near}
	}
	return found
}

func sharedEnd(a, b string) (n int) {
	x, y := strings.Split(a, "/"), strings.Split(b, "/")
	for n < min(len(x), len(y)) && x[len(x)-1-n] == y[len(y)-1-n] {
		n++
	}
	return n
}

// declaring returns the files with tables that may declare a test.
func (t *tree) declaring(test test) []string {
	if test.path != "" || test.declaration == "" {
		return t.find(test.path)
	}
	found := slices.DeleteFunc(slices.Clone(t.withTables()), func(file string) bool {
		return !strings.Contains(t.files.Get(file).Text, test.declaration)
	})
	// The tests that ran are most likely those under the folder where they did.
	near := slices.DeleteFunc(slices.Clone(found), func(file string) bool {
		return !strings.HasPrefix(file, t.dir+string(filepath.Separator))
	})
	if len(near) > 0 {
		return near
	}
	return found
}

func modifiedSince(file string, t time.Time) bool {
	info, err := os.Stat(file)
	return err != nil || info.ModTime().After(t)
}
