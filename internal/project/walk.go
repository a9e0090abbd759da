package project

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

var (
	skippedFolders = []string{".git", ".hg", ".svn", ".showtable", "node_modules", "__pycache__", "site-packages", ".tox", ".nox", ".ipynb_checkpoints"}
	// environmentMarks are the files by which a virtual environment or a build cache is known, whatever its name.
	environmentMarks = []string{"pyvenv.cfg", "conda-meta", "CACHEDIR.TAG"}
)

// An Entry is a file to read, or the reason why a path could not be walked.
type Entry struct {
	Path   string
	Config *Config
	Named  bool // the user gave this very path
	Err    error
}

// Walk visits each source file under the paths once, in a fixed order. A path
// that is named is always entered; only the configuration can leave it out.
func Walk(paths []string, visit func(Entry)) {
	w := &walker{visit: visit, seen: map[string]bool{}, configs: map[string]*Config{}}
	for _, path := range paths {
		info, err := os.Stat(path)
		if err != nil {
			w.fail(path, err)
			continue
		}
		config := w.configFor(folderOf(path))
		switch {
		case config == nil:
		case info.IsDir():
			w.folder(path, resolve(path), config, rulesAbove(absolute(path)), true)
		case config.Includes(path):
			w.file(Entry{Path: path, Config: config, Named: true}, resolve(path))
		}
	}
	// A link comes last, so that a file is reported under its own name if it is reached by that too.
	for _, link := range w.links {
		w.file(link, resolve(link.Path))
	}
}

type walker struct {
	visit   func(Entry)
	seen    map[string]bool // files by their real paths, and errors by their text
	configs map[string]*Config
	links   []Entry
}

func resolve(path string) string {
	if target, err := filepath.EvalSymlinks(absolute(path)); err == nil {
		return target
	}
	return absolute(path)
}

func (w *walker) once(key string) bool {
	first := !w.seen[key]
	w.seen[key] = true
	return first
}

func (w *walker) file(e Entry, resolved string) {
	if w.once(resolved) {
		w.visit(e)
	}
}

func (w *walker) fail(path string, err error) {
	var onPath *fs.PathError
	if errors.As(err, &onPath) {
		err = fmt.Errorf("%s: %w", path, onPath.Err)
	}
	if w.once(err.Error()) {
		w.visit(Entry{Path: path, Err: err})
	}
}

func (w *walker) configFor(folder string) *Config {
	config, known := w.configs[folder]
	if !known {
		var err error
		config, err = Load(folder)
		if err != nil {
			w.fail(folder, err)
		}
		w.configs[folder] = config
	}
	return config
}

func (w *walker) folder(path, resolved string, config *Config, rules ignoreRules, named bool) {
	entries, err := os.ReadDir(path)
	if err != nil {
		w.fail(path, err)
		return
	}
	holds := func(name string) bool {
		_, found := slices.BinarySearchFunc(entries, name, func(e fs.DirEntry, name string) int { return strings.Compare(e.Name(), name) })
		return found
	}
	if !named && slices.ContainsFunc(environmentMarks, holds) {
		return
	}
	if !named && slices.ContainsFunc(rootMarks, holds) {
		config = w.configFor(absolute(path))
		if config == nil {
			return
		}
	}
	if !named && holds(".git") {
		rules = rulesAtTop(absolute(path))
	}
	if holds(".gitignore") {
		rules = rules.withGitignore(path)
	}
	for _, e := range entries {
		name := e.Name()
		if e.IsDir() {
			child := filepath.Join(path, name)
			if slices.Contains(skippedFolders, name) || config.matches(config.exclude, child) {
				continue
			}
			if inner := rules.into(name); !inner.skipsAll() {
				w.folder(child, filepath.Join(resolved, name), config, inner, false)
			}
			continue
		}
		entry := Entry{Path: filepath.Join(path, name), Config: config}
		switch {
		case !config.wants(entry.Path) || rules.skipsFile(name):
		case e.Type().IsRegular():
			w.file(entry, resolved+string(filepath.Separator)+name)
		case e.Type()&fs.ModeSymlink != 0:
			w.link(entry)
		}
	}
}

// link follows a symbolic link to a file. Links to folders are not followed, so there is no loop to fall into.
func (w *walker) link(e Entry) {
	info, err := os.Stat(e.Path)
	isEditorLock := strings.HasPrefix(filepath.Base(e.Path), ".#")
	if err == nil && info.Mode().IsRegular() {
		w.links = append(w.links, e)
	} else if errors.Is(err, fs.ErrNotExist) && !isEditorLock || errors.Is(err, fs.ErrPermission) {
		w.fail(e.Path, err)
	}
}
