package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"showtable/internal/capture"
	"showtable/internal/terminal"
)

// A selection is the captures that a command's PATH[:LINE] arguments name.
type selection struct {
	files []*selectedFile
	// unusable has the damaged and newer files of the stores under the named folders.
	unusable []error
}

type selectedFile struct {
	path     string
	captures []*capture.Capture
	whole    bool
	lines    []int
}

func selectCaptures(args []string) (*selection, error) {
	if len(args) == 0 {
		args = []string{"."}
	}
	s := new(selection)
	for _, arg := range args {
		name, line := cutLine(arg)
		path, err := filepath.Abs(name)
		if err != nil {
			return nil, err
		}
		info, err := os.Stat(path)
		if err == nil && info.IsDir() {
			if line > 0 {
				return nil, fmt.Errorf("%s is a folder, which has no lines", name)
			}
			s.addFolder(path)
			continue
		}
		captures, unusable := capture.StoreFor(path).Load(path)
		// The captures of a deleted file can still be rejected.
		if err != nil && (len(captures) == 0 || !errors.Is(err, fs.ErrNotExist)) {
			return nil, fmt.Errorf("%s: %w", name, errors.Unwrap(err))
		}
		s.addUnusable(unusable)
		f := s.file(path)
		f.captures = captures
		if f.whole = f.whole || line == 0; line > 0 {
			f.lines = append(f.lines, line)
		}
	}
	slices.SortFunc(s.files, func(a, b *selectedFile) int { return strings.Compare(a.path, b.path) })
	return s, nil
}

// cutLine splits PATH:LINE. The line is 0 if there is none, or if a file has that very name.
func cutLine(arg string) (path string, line int) {
	colon := strings.LastIndexByte(arg, ':')
	line, notLine := strconv.Atoi(arg[colon+1:])
	if _, err := os.Stat(arg); err == nil || colon <= 0 || notLine != nil || line < 1 {
		return arg, 0
	}
	return arg[:colon], line
}

// shownPath returns a path from the working folder, if it is under that.
func shownPath(path string) string {
	dir, _ := os.Getwd()
	if within, err := filepath.Rel(dir, path); err == nil && filepath.IsLocal(within) {
		return within
	}
	return path
}

func (s *selection) addFolder(dir string) {
	for _, store := range capture.StoresUnder(dir) {
		captures, unusable := store.All()
		s.addUnusable(unusable)
		for _, c := range captures {
			if within, err := filepath.Rel(dir, c.File()); err == nil && filepath.IsLocal(within) {
				f := s.file(c.File())
				f.whole, f.captures = true, append(f.captures, c)
			}
		}
	}
}

func (s *selection) file(path string) *selectedFile {
	for _, f := range slices.Backward(s.files) {
		if f.path == path {
			return f
		}
	}
	s.files = append(s.files, &selectedFile{path: path})
	return s.files[len(s.files)-1]
}

func (s *selection) addUnusable(err error) {
	var joined interface{ Unwrap() []error }
	if errors.As(err, &joined) {
		for _, each := range joined.Unwrap() {
			s.addUnusable(each)
		}
	} else if err != nil && !slices.ContainsFunc(s.unusable, func(seen error) bool { return seen.Error() == err.Error() }) {
		s.unusable = append(s.unusable, err)
	}
}

// picks reports whether the arguments name a table.
func (f *selectedFile) picks(p *capture.Pending) bool {
	return f.whole || slices.ContainsFunc(f.lines, p.Covers)
}

// unmatched returns an error for a named line that has no pending table.
func (f *selectedFile) unmatched(pending []*capture.Pending) error {
	for _, line := range f.lines {
		if !slices.ContainsFunc(pending, func(p *capture.Pending) bool { return p.Covers(line) }) {
			return fmt.Errorf("no capture of a table at line %d; showtable diff lists them", line)
		}
	}
	return nil
}

// pending returns the file's selected tables.
func (f *selectedFile) pending() ([]*capture.Pending, error) {
	_, all, err := capture.Review(f.path)
	return slices.DeleteFunc(all, func(p *capture.Pending) bool { return !f.picks(p) }), err
}

// each visits the files. One that fails is reported, and the others are still done.
func (s *selection) each(cmd *cobra.Command, visit func(*selectedFile) error) (failure error) {
	complain := func(message string) {
		fmt.Fprintln(cmd.ErrOrStderr(), "showtable:", terminal.Safe(message))
		failure = statusFailed
	}
	for _, err := range s.unusable {
		var file *capture.UnusableError
		if errors.As(err, &file) {
			complain(fmt.Sprintf("cannot use %s: %v (showtable reject removes it)", shownPath(file.Path), file.Err))
		} else {
			complain(err.Error())
		}
	}
	for _, f := range s.files {
		if err := visit(f); err != nil {
			complain(shownPath(f.path) + ": " + strings.TrimPrefix(err.Error(), f.path+": "))
		}
	}
	return failure
}

// sayOf prints a line about a table.
func sayOf(cmd *cobra.Command, path string, p *capture.Pending, message string) {
	fmt.Fprintln(cmd.OutOrStdout(), terminal.SafeLines(terminal.Safe(fmt.Sprintf("%s:%d: %s", shownPath(path), p.Line, message))))
}
