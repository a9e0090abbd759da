package doctor

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"showtable/internal/lazyregexp"
)

const (
	pythonPackage = "Python package"
	jvmLibrary    = "JVM library"
	extension     = "VS Code extension"
)

// Each part is installed in a folder whose name has its version.
var versionInName = lazyregexp.New(`\d+\.\d+\.\d+`)

func (e *examination) versions(own string) {
	e.fact("Versions", "this binary %s", own)
	for _, environment := range e.pythonEnvironments() {
		e.installed(pythonPackage, own, environment, "{lib/python*,Lib}/site-packages/showtable-*.dist-info")
	}
	if home, err := os.UserHomeDir(); err == nil {
		e.installed(jvmLibrary, own, filepath.Join(home, ".m2"), "repository/showtable/showtable-spark/*")
		for _, editor := range []string{".vscode", ".vscode-server", ".vscode-insiders", ".vscode-oss"} {
			e.installed(extension, own, filepath.Join(home, editor), "extensions/showtable.showtable-*")
		}
	}
	if chosen := os.Getenv("SHOWTABLE_BINARY"); chosen != "" {
		e.fact("Versions", "SHOWTABLE_BINARY has the libraries run %s", chosen)
		if _, err := os.Stat(chosen); err != nil && filepath.Base(chosen) != chosen {
			e.problem("SHOWTABLE_BINARY names a file that does not exist.")
		}
	}
}

// installed reports the versions of a part that a folder holds.
func (e *examination) installed(part, own, folder, pattern string) {
	// The patterns are our own, and a folder that cannot be read holds nothing.
	matches, _ := doublestar.Glob(os.DirFS(folder), pattern)
	var versions []string
	for _, match := range matches {
		version := versionInName().FindString(filepath.Base(match))
		if version != "" && !slices.Contains(versions, version) {
			versions = append(versions, version)
		}
	}
	if versions == nil {
		return
	}
	e.libraries[part] = true
	e.fact("Versions", "%s %s in %s", part, strings.Join(versions, ", "), e.shown(folder))
	if !slices.Contains(versions, own) {
		e.problem("The %s in %s is not version %s. An older part cannot read all captures of a newer one; install both from the same source.", part, e.shown(folder), own)
	}
}

// pythonEnvironments returns those that are active, that are in the root, or that this binary was installed into.
func (e *examination) pythonEnvironments() []string {
	folders := []string{os.Getenv("VIRTUAL_ENV"), os.Getenv("CONDA_PREFIX")}
	marks, _ := doublestar.Glob(os.DirFS(e.root), "*/pyvenv.cfg")
	for _, mark := range marks {
		folders = append(folders, filepath.Join(e.root, filepath.Dir(mark)))
	}
	if binary, err := os.Executable(); err == nil {
		folders = append(folders, filepath.Dir(filepath.Dir(binary)))
	}
	slices.Sort(folders)
	return slices.DeleteFunc(slices.Compact(folders), func(folder string) bool { return folder == "" })
}
