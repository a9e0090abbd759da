package project

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/go-git/go-git/v5/plumbing/format/gitignore"

	"showtable/internal/source"
)

// ignoreRules are the patterns of the .gitignore files that apply in one folder.
type ignoreRules struct {
	patterns []gitignore.Pattern
	folder   []string // from the top of the repository, or of the walk
}

// rulesAbove returns the rules that a folder inherits within its repository.
// A folder that they ignore was named on purpose, and so inherits none.
func rulesAbove(folder string) ignoreRules {
	for top := range upFrom(folder) {
		if !exists(filepath.Join(top, ".git")) {
			continue
		}
		rules := ignoreRules{}.with(filepath.Join(top, ".git", "info", "exclude"))
		rel, _ := relative(top, folder)
		for _, name := range strings.Split(rel, "/") {
			if name == "." {
				break
			}
			if rules = rules.with(filepath.Join(top, ".gitignore")); rules.ignores(name, true) {
				return ignoreRules{}
			}
			rules, top = rules.into(name), filepath.Join(top, name)
		}
		return rules
	}
	return ignoreRules{}
}

// with returns the rules with those of a file in the current folder added. As in git, one that cannot be read adds none.
func (r ignoreRules) with(file string) ignoreRules {
	if info, err := os.Stat(file); err != nil || !info.Mode().IsRegular() || info.Size() > maxConfigSize {
		return r
	}
	data, _ := os.ReadFile(file)
	text, _ := source.Decode(data)
	r.patterns = slices.Clip(r.patterns)
	for line := range strings.Lines(text) {
		if line = strings.TrimRight(line, "\r\n"); strings.TrimSpace(line) != "" && line[0] != '#' {
			r.patterns = append(r.patterns, gitignore.ParsePattern(line, r.folder))
		}
	}
	return r
}

func (r ignoreRules) into(name string) ignoreRules {
	r.folder = append(slices.Clip(r.folder), name)
	return r
}

func (r ignoreRules) ignores(name string, isFolder bool) bool {
	return len(r.patterns) > 0 && gitignore.NewMatcher(r.patterns).Match(r.into(name).folder, isFolder)
}
