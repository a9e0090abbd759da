package cli

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"showtable/internal/capture"
	"showtable/internal/terminal"
)

// selectCaptures reads a command's PATH[:LINE] arguments.
func selectCaptures(args []string) (*capture.Selection, error) {
	if len(args) == 0 {
		args = []string{"."}
	}
	s := new(capture.Selection)
	for _, arg := range args {
		name, line := cutLine(arg)
		path, err := filepath.Abs(name)
		if err != nil {
			return nil, err
		}
		if err := s.Add(path, line); errors.Is(err, capture.ErrFolderLine) {
			return nil, fmt.Errorf("%s is a folder, which has no lines", name)
		} else if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
	}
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

// eachSelected visits the files. One that fails is reported, and the others are still done.
func eachSelected(cmd *cobra.Command, s *capture.Selection, visit func(*capture.SelectedFile) error) (failure error) {
	complain := func(message string) {
		fmt.Fprintln(cmd.ErrOrStderr(), "showtable:", terminal.Safe(message))
		failure = statusFailed
	}
	for _, err := range s.Unusable {
		var file *capture.UnusableError
		if errors.As(err, &file) {
			complain(fmt.Sprintf("cannot use %s: %v (showtable reject removes it)", shownPath(file.Path), file.Err))
		} else {
			complain(err.Error())
		}
	}
	for _, f := range s.Files {
		if err := visit(f); err != nil {
			complain(shownPath(f.Path) + ": " + strings.TrimPrefix(err.Error(), f.Path+": "))
		}
	}
	return failure
}

// sayOf prints a line about a table.
func sayOf(cmd *cobra.Command, path string, p *capture.Pending, message string) {
	fmt.Fprintln(cmd.OutOrStdout(), terminal.SafeLines(terminal.Safe(fmt.Sprintf("%s:%d: %s", shownPath(path), p.Line, message))))
}
