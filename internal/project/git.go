package project

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// topOf returns the top folder of the git work tree that holds a folder, or nothing.
func topOf(folder string) string {
	for top := range upFrom(folder) {
		if exists(filepath.Join(top, ".git")) {
			return top
		}
	}
	return ""
}

// git runs git on the work tree at top. Only the command line gets here: the server runs no program.
func git(top string, args ...string) ([]byte, error) {
	cmd := exec.Command("git", append([]string{"-c", "core.fsmonitor=false"}, args...)...)
	cmd.Dir = top
	// A commit hook gets these, and they would send git to another repository than a submodule's own.
	cmd.Env = slices.DeleteFunc(os.Environ(), func(variable string) bool {
		name, _, _ := strings.Cut(variable, "=")
		return name == "GIT_DIR" || name == "GIT_WORK_TREE" || name == "GIT_INDEX_FILE"
	})
	cmd.Env = append(cmd.Env, "GIT_CEILING_DIRECTORIES="+filepath.Dir(top), "GIT_OPTIONAL_LOCKS=0")
	out, err := cmd.Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok && len(exit.Stderr) > 0 {
		return nil, fmt.Errorf("git %s: %s", args[0], bytes.TrimSpace(exit.Stderr))
	}
	return out, err
}

// gitList is git for a command that ends each item with a NUL.
func gitList(top string, args ...string) ([]string, error) {
	out, err := git(top, args...)
	return strings.FieldsFunc(string(out), func(r rune) bool { return r == 0 }), err
}
