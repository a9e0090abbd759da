package project

import (
	"fmt"
	"path/filepath"
	"strings"
	"sync"

	"showtable/internal/source"
)

// A Revision tells which tables are as they were at a git revision. It is safe for concurrent use.
type Revision struct {
	Name string

	mu    sync.Mutex
	trees map[string]*tree // by the top of the work tree
}

// A tree is the revision in one repository.
type tree struct {
	top string
	id  string // empty for the HEAD of a repository without commits
	// moved are the tables that have left their file since, as when it was renamed or split.
	moved func() (source.TableSet, error)
}

// Check says whether the revision exists in the repository that holds a file or folder.
func (r *Revision) Check(path string) error {
	_, err := r.treeFor(resolve(path))
	return err
}

// Unchanged reports whether the table, which is in the file, stood with the same text at the revision.
// The function that it returns reads the file's old text once, however many tables it is asked about.
func (r *Revision) Unchanged(f *source.File, options source.Options) func(*source.Table) (bool, error) {
	path := resolve(f.Path)
	var in *tree
	before := sync.OnceValues(func() (source.TableSet, error) {
		var err error
		in, err = r.treeFor(path)
		if err != nil {
			return nil, err
		}
		name, _ := relative(in.top, path)
		tables, err := in.tables(name, f.Path, options)
		return source.SetOf(tables), err
	})
	return func(t *source.Table) (bool, error) {
		own, err := before()
		if err != nil || own.Has(t) {
			return true, err
		}
		moved, err := in.moved()
		return moved.Has(t), err
	}
}

func (r *Revision) treeFor(path string) (*tree, error) {
	top := topOf(folderOf(path))
	if top == "" {
		return nil, fmt.Errorf("%s is not in a git repository", path)
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	if known := r.trees[top]; known != nil {
		return known, nil
	}
	id, err := git(top, "rev-parse", "--verify", "--end-of-options", r.Name+"^{tree}")
	if err != nil {
		if _, err := git(top, "rev-parse", "--git-dir"); err != nil {
			return nil, err
		}
		if r.Name != "HEAD" {
			return nil, fmt.Errorf("%q is not a revision of the repository in %s", r.Name, top)
		}
	}
	t := &tree{top: top, id: strings.TrimSpace(string(id))}
	t.moved = sync.OnceValues(t.findMoved)
	if r.trees == nil {
		r.trees = map[string]*tree{}
	}
	r.trees[top] = t
	return t, nil
}

// tables returns the tables that a file had, read as the file at readAs would be.
func (t *tree) tables(name, readAs string, options source.Options) ([]*source.Table, error) {
	if t.id == "" {
		return nil, nil
	}
	listed, err := git(t.top, "--literal-pathspecs", "ls-tree", "-z", t.id, "--", name)
	if err != nil {
		return nil, err
	}
	entry := strings.Fields(string(listed)) // mode, kind, id, name
	if len(entry) < 3 || entry[1] != "blob" {
		return nil, nil
	}
	data, err := git(t.top, "cat-file", "blob", entry[2])
	if err != nil {
		return nil, err
	}
	options.TablesOnly = true
	old, err := source.Parse(readAs, data, options)
	if err != nil {
		return nil, nil // What was not text then had no tables.
	}
	return old.Tables, nil
}

func (t *tree) findMoved() (source.TableSet, error) {
	moved := source.TableSet{}
	if t.id == "" {
		return moved, nil
	}
	names, err := gitList(t.top, "diff", "--name-only", "--no-renames", "--diff-filter=DMT", "-z", t.id, "--")
	if err != nil {
		return nil, err
	}
	for _, name := range names {
		path := filepath.Join(t.top, filepath.FromSlash(name))
		config, err := Load(path)
		if err != nil || !source.Supported(path) && !config.wants(path) {
			continue
		}
		then, err := t.tables(name, path, config.Source())
		if err != nil {
			return nil, err
		}
		var now source.TableSet
		if f, err := source.Read(path, config.Source()); err == nil {
			now = source.SetOf(f.Tables)
		}
		moved.Add(then, now)
	}
	return moved, nil
}
