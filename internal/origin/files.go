// Package origin finds the literal that a failed test's expected text came from.
//
// Content alone cannot say: a test's input is often the twin of its expected
// table, and one test's actual result the expected table of the next. So the
// tables that fit are ranked by how the code ties them to the failed assertion,
// and a tie is an error.
package origin

import (
	"os"
	"slices"
	"time"

	"showtable/internal/project"
	"showtable/internal/source"
	"showtable/internal/syntax"
)

// A File is a source file, with what is known of how its code uses its tables.
type File struct {
	*source.File
	flows    map[*source.Table]*flow
	catalogs map[bool]*catalog // by whether they have the unmarked literals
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

func (f *File) catalog(unmarked bool) *catalog {
	if f.catalogs[unmarked] == nil {
		tables := f.Tables
		if unmarked {
			tables = Tables(f.File)
		}
		f.catalogs[unmarked] = newCatalog(f, tables)
	}
	return f.catalogs[unmarked]
}

// Files reads each source file once. Its zero value is ready to use.
type Files struct {
	read map[string]*snapshot
	era  int
}

// A snapshot is a file as it was on disk when it was last looked at.
type snapshot struct {
	file *File // nil if it is no source
	info os.FileInfo
	at   time.Time
	era  int
}

// Recheck makes the next Get of each file see whether it has changed.
func (fs *Files) Recheck() { fs.era++ }

// Get returns a file, or nil if it cannot be read as source.
func (fs *Files) Get(path string) *File {
	r := fs.read[path]
	if r != nil && r.era == fs.era {
		return r.file
	}
	now := &snapshot{at: time.Now(), era: fs.era}
	now.info, _ = os.Stat(path) // Read reports the same.
	if r != nil && r.stands(now.info) {
		now.file = r.file
	} else if scanned, err := Read(path); err == nil {
		now.file = &File{File: scanned, flows: map[*source.Table]*flow{}, catalogs: map[bool]*catalog{}}
	}
	if fs.read == nil {
		fs.read = map[string]*snapshot{}
	}
	fs.read[path] = now
	return now.file
}

// stands reports whether a file is still as it was read.
func (r *snapshot) stands(now os.FileInfo) bool {
	if r.file == nil || r.info == nil || now == nil || now.Size() != r.info.Size() || !now.ModTime().Equal(r.info.ModTime()) {
		return false
	}
	// A second change within one tick of the file system's clock leaves the same time.
	const coarsestTick = 2 * time.Second
	return r.at.Sub(now.ModTime()) > coarsestTick || r.file.CheckUnchanged() == nil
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
	return inOrder(slices.Concat(f.Tables, f.Unmarked()))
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
