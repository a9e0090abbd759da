package capture

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// A Selection is the captures of some files, folders and lines. Its zero value is empty.
type Selection struct {
	// Files are in the order of their paths.
	Files []*SelectedFile
	// Unusable has the damaged and newer files of the stores that were looked at.
	Unusable []error
}

// A SelectedFile is a source file, of which all tables or those on some lines are meant.
type SelectedFile struct {
	Path     string
	Captures []*Capture
	Whole    bool
	lines    []int
}

// ErrFolderLine is Add's answer to a line of a folder.
var ErrFolderLine = errors.New("a folder has no lines")

// Add takes in an absolute path: a folder, a file, or the table on a line of it unless that is 0.
func (s *Selection) Add(path string, line int) error {
	info, err := os.Stat(path)
	if err == nil && info.IsDir() {
		if line > 0 {
			return ErrFolderLine
		}
		s.addFolder(path)
		return nil
	}
	captures, unusable := StoreFor(path).Load(path)
	// The captures of a deleted file can still be rejected.
	if err != nil && (len(captures) == 0 || !errors.Is(err, fs.ErrNotExist)) {
		return errors.Unwrap(err)
	}
	s.addUnusable(unusable)
	f := s.file(path)
	f.Captures = captures
	if line > 0 {
		f.lines = append(f.lines, line)
	} else {
		f.Whole = true
	}
	return nil
}

func (s *Selection) addFolder(dir string) {
	for _, store := range StoresUnder(dir) {
		captures, unusable := store.All()
		s.addUnusable(unusable)
		for _, c := range captures {
			if within, err := filepath.Rel(dir, c.File()); err == nil && filepath.IsLocal(within) {
				f := s.file(c.File())
				f.Whole = true
				f.Captures = append(f.Captures, c)
			}
		}
	}
}

func (s *Selection) file(path string) *SelectedFile {
	i, found := slices.BinarySearchFunc(s.Files, path, func(f *SelectedFile, path string) int { return strings.Compare(f.Path, path) })
	if !found {
		s.Files = slices.Insert(s.Files, i, &SelectedFile{Path: path})
	}
	return s.Files[i]
}

func (s *Selection) addUnusable(err error) {
	var joined interface{ Unwrap() []error }
	if errors.As(err, &joined) {
		for _, each := range joined.Unwrap() {
			s.addUnusable(each)
		}
	} else if err != nil && !slices.ContainsFunc(s.Unusable, func(seen error) bool { return seen.Error() == err.Error() }) {
		s.Unusable = append(s.Unusable, err)
	}
}

// Picks reports whether a table is meant.
func (f *SelectedFile) Picks(p *Pending) bool {
	return f.Whole || slices.ContainsFunc(f.lines, p.Covers)
}

// Unmatched returns an error for a named line that is in none of the given tables.
func (f *SelectedFile) Unmatched(pending []*Pending) error {
	for _, line := range f.lines {
		if !slices.ContainsFunc(pending, func(p *Pending) bool { return p.Covers(line) }) {
			return fmt.Errorf("no capture of a table at line %d; showtable diff lists them", line)
		}
	}
	return nil
}

// Pending reads the file, and returns the tables that are meant.
func (f *SelectedFile) Pending() ([]*Pending, error) {
	_, all, err := Review(f.Path)
	return slices.DeleteFunc(all, func(p *Pending) bool { return !f.Picks(p) }), err
}
