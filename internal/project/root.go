// Package project finds a file's project, reads its configuration, and walks its folders.
package project

import (
	"os"
	"path/filepath"
)

var rootMarks = []string{configFile, ".git", ".showtable", pyprojectFile}

// Root returns the folder of the project that holds a file or folder: the
// nearest with a showtable.toml, .git, .showtable or pyproject.toml; or else the
// working folder if the path is under it; or else the path's own folder.
func Root(path string) string {
	start := folderOf(path)
	for folder := range upFrom(start) {
		for _, mark := range rootMarks {
			if exists(filepath.Join(folder, mark)) {
				return folder
			}
		}
	}
	if cwd, err := os.Getwd(); err == nil && cwd != filepath.Dir(cwd) {
		if _, inside := relative(cwd, start); inside {
			return cwd
		}
	}
	return start
}

func absolute(path string) string {
	if abs, err := filepath.Abs(path); err == nil {
		return abs
	}
	return filepath.Clean(path)
}

func folderOf(path string) string {
	path = absolute(path)
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return path
	}
	return filepath.Dir(path)
}

// upFrom yields a folder and each folder above it.
func upFrom(folder string) func(yield func(string) bool) {
	return func(yield func(string) bool) {
		for yield(folder) && folder != filepath.Dir(folder) {
			folder = filepath.Dir(folder)
		}
	}
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

// relative returns an absolute path as seen from a folder, with forward slashes, and whether it is inside.
func relative(folder, path string) (string, bool) {
	rel, err := filepath.Rel(folder, path)
	return filepath.ToSlash(rel), err == nil && filepath.IsLocal(rel)
}
