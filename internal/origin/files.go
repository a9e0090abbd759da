// Package origin finds the literal that a failed test's expected text came from.
//
// Content alone cannot say: a test's input is often the twin of its expected
// table, and one test's actual result the expected table of the next. So the
// tables that fit are ranked by how the code ties them to the failed assertion,
// and a tie is an error.
package origin

import (
	"slices"

	"showtable/internal/project"
	"showtable/internal/source"
	"showtable/internal/syntax"
)

// A File is a source file, with what is known of how its code uses its tables.
type File struct {
	*source.File
	flows map[*source.Table]*flow
}

// A flow is where a table's text goes.
type flow struct {
	uses   []syntax.Use
	shared string // the name by which other functions get it
}

func (f *File) flowOf(t *source.Table) *flow {
	if f.flows[t] == nil {
		f.flows[t] = &flow{f.Outline().Uses(t.Start), f.Outline().SharedName(t.Start)}
	}
	return f.flows[t]
}

// Files reads each source file once. Its zero value is ready to use.
type Files struct{ read map[string]*File }

// Get returns a file, or nil if it cannot be read as source.
func (fs *Files) Get(path string) *File {
	f, seen := fs.read[path]
	if !seen {
		if scanned, err := Read(path); err == nil {
			f = &File{File: scanned, flows: map[*source.Table]*flow{}}
		}
		if fs.read == nil {
			fs.read = map[string]*File{}
		}
		fs.read[path] = f
	}
	return f
}

// WithTables returns those of some paths that hold a table, and keeps no others in memory.
func (fs *Files) WithTables(paths []string) (found []string) {
	for _, path := range paths {
		_, known := fs.read[path]
		if f := fs.Get(path); f != nil && len(f.Tables) > 0 {
			found = append(found, path)
		} else if !known {
			delete(fs.read, path)
		}
	}
	return found
}

// Read scans a file under its project's settings.
func Read(path string) (*source.File, error) {
	config, err := project.Load(path)
	if err != nil {
		return nil, err
	}
	return source.Read(path, config.Source())
}

// Tables returns, in order, all that a test may have compared: a file's tables,
// and its literals that are empty or hold a table without borders.
func Tables(f *source.File) []*source.Table {
	tables := slices.Concat(f.Tables, f.Blanks())
	slices.SortStableFunc(tables, func(a, b *source.Table) int { return a.Start - b.Start })
	return tables
}

// Empty reports whether a literal has no table yet.
func Empty(t *source.Table) bool { return t.Table == nil || len(t.Lines) == 0 }

// Fingerprint is that of a table's content, or "" for an empty literal.
func Fingerprint(t *source.Table) string {
	if Empty(t) {
		return ""
	}
	return t.Fingerprint()
}
