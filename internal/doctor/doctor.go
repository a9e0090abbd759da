// Package doctor works out why a project shows no diff. It only reads files, and runs nothing of the project.
package doctor

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"showtable/diagnostics"
	"showtable/internal/plural"
	"showtable/internal/project"
	"showtable/internal/source"
)

// A Fact is one line of a report.
type Fact struct{ Topic, Text string }

// A Report is the state of a project, and what in it keeps a diff from appearing.
type Report struct {
	Facts    []Fact
	Problems []string
}

type examination struct {
	Report
	path, root string
	// languages are those of the files that hold tables.
	languages map[string]bool
	// libraries are the names of the installed parts.
	libraries map[string]bool
}

// Examine looks at a file or folder. The version is that of the running binary.
func Examine(path, version string) (*Report, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	if _, err := os.Stat(path); err != nil {
		return nil, fmt.Errorf("%s: %w", path, errors.Unwrap(err))
	}
	e := &examination{path: path, root: project.Root(path), languages: map[string]bool{}, libraries: map[string]bool{}}
	e.fact("Root", "%s", e.root)
	e.settings()
	e.versions(version)
	e.tables()
	e.captures()
	return &e.Report, nil
}

func (e *examination) fact(topic, format string, args ...any) {
	e.Facts = append(e.Facts, Fact{topic, fmt.Sprintf(format, args...)})
}

func (e *examination) problem(format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	if !slices.Contains(e.Problems, text) {
		e.Problems = append(e.Problems, text)
	}
}

// shown returns a path from the root, if it is under that.
func (e *examination) shown(path string) string {
	within, err := filepath.Rel(e.root, path)
	if err != nil || !filepath.IsLocal(within) {
		return path
	}
	return filepath.ToSlash(within)
}

func (e *examination) settings() {
	config, err := project.Load(e.path)
	var severities map[string]diagnostics.Severity
	if err == nil {
		severities, err = project.Severities(config, diagnostics.ParseSeverity)
	}
	switch {
	case err != nil:
		e.fact("Settings", "cannot be read")
		e.problem("%v", err)
		return
	case config.File == "":
		e.fact("Settings", "none, so the defaults apply")
		return
	}
	e.fact("Settings", "%s", e.shown(config.File))
	if severities[diagnostics.Mismatch] == diagnostics.Off {
		e.problem(`%s sets mismatch = "off", so differences are not listed among the editor's problems.`, e.shown(config.File))
	}
}

func (e *examination) tables() {
	files, tables, fixtures := 0, 0, 0
	project.Walk([]string{e.path}, func(entry project.Entry) {
		f, err := read(entry)
		if err != nil && !errors.Is(err, source.ErrBinary) {
			e.problem("%v", err)
		}
		if err != nil || len(f.Tables) == 0 {
			return
		}
		files++
		e.languages[f.Language()] = true
		for _, t := range f.Tables {
			tables++
			if t.Fixture {
				fixtures++
			}
		}
	})
	if tables > 0 {
		e.fact("Tables", "%s and %d verbatim, in %s", plural.Of(fixtures, "fixture"), tables-fixtures, plural.Of(files, "file"))
		return
	}
	e.fact("Tables", "none")
	info, err := os.Stat(e.path)
	if err == nil && !info.IsDir() && e.isLeftOut(e.path) {
		return
	}
	e.problem("No table was found in %s. A table stands in a string or a comment, and needs borders, a type row or a reader such as table().", e.shown(e.path))
}

func read(entry project.Entry) (*source.File, error) {
	if entry.Err != nil {
		return nil, entry.Err
	}
	options := entry.Config.Source()
	options.TablesOnly = true
	return source.Read(entry.Path, options)
}

// isLeftOut reports a file that the settings keep from being checked.
func (e *examination) isLeftOut(file string) bool {
	config, err := project.Load(file)
	if err != nil || config.Includes(file) {
		return false
	}
	e.problem("%s is left out by include or exclude in %s.", e.shown(file), e.shown(config.File))
	return true
}
