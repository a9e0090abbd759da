package project

import (
	"cmp"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// ignoreRules say which entries of one folder git ignores.
type ignoreRules struct {
	patterns []ignorePattern // the last that matches decides
	folder   string          // from the top of the repository or of the walk, with a closing slash unless it is the top
	// inIgnored is set below an ignored folder, which is entered only for its tracked files.
	inIgnored  bool
	ignoreCase bool
	tracked    func() []string // sorted; nil outside a repository
}

// An ignorePattern is one line of an ignore file.
type ignorePattern struct {
	glob                 *regexp.Regexp
	folder               string // that of its file
	keeps                bool   // it starts with "!"
	foldersOnly, anyName bool   // it ends with a slash; it has no other slash
}

// rulesAbove returns the rules that a folder inherits within its repository.
// A folder that they ignore was named on purpose, and so inherits none.
func rulesAbove(folder string) ignoreRules {
	top := topOf(folder)
	if top == "" {
		return ignoreRules{}
	}
	rules := rulesAtTop(top)
	rel, _ := relative(top, folder)
	if rel == "." {
		return rules
	}
	for name := range strings.SplitSeq(rel, "/") {
		rules = rules.withGitignore(top).into(name)
		if rules.inIgnored {
			return ignoreRules{}
		}
		top = filepath.Join(top, name)
	}
	return rules
}

// rulesAtTop returns a repository's rules before any .gitignore is read. Where
// git is not installed, its settings have their defaults and no file is known to be tracked.
func rulesAtTop(top string) ignoreRules {
	rules := ignoreRules{}
	rules.tracked = sync.OnceValue(func() []string {
		files, _ := gitList(top, "ls-files", "-z")
		return files
	})
	home, _ := os.UserHomeDir()
	global := filepath.Join(cmp.Or(os.Getenv("XDG_CONFIG_HOME"), filepath.Join(home, ".config")), "git", "ignore")
	settings, _ := gitList(top, "config", "-z", "--path", "--get-regexp", `^core\.(excludesfile|ignorecase)$`)
	for _, setting := range settings {
		if key, value, _ := strings.Cut(setting, "\n"); key == "core.excludesfile" {
			global = value
		} else {
			rules.ignoreCase = slices.Contains([]string{"true", "yes", "on", "1"}, strings.ToLower(value))
		}
	}
	local := filepath.Join(".git", "info", "exclude")
	// In a linked work tree or a submodule, .git is a file that names the real folder.
	if info, err := os.Stat(filepath.Join(top, ".git")); err == nil && !info.IsDir() {
		named, _ := git(top, "rev-parse", "--git-path", "info/exclude")
		local = strings.TrimSpace(string(named))
	}
	for _, file := range []string{global, local} {
		if !filepath.IsAbs(file) {
			file = filepath.Join(top, file)
		}
		rules = rules.with(file, os.Stat)
	}
	return rules
}

// withGitignore adds the current folder's .gitignore. Like git, it does not follow a link.
func (r ignoreRules) withGitignore(folder string) ignoreRules {
	return r.with(filepath.Join(folder, ".gitignore"), os.Lstat)
}

// with adds the patterns of a file. As in git, one that cannot be read adds none.
func (r ignoreRules) with(file string, stat func(string) (os.FileInfo, error)) ignoreRules {
	if info, err := stat(file); err != nil || !info.Mode().IsRegular() || info.Size() > maxConfigSize {
		return r
	}
	data, _ := os.ReadFile(file)
	r.patterns = slices.Clip(r.patterns)
	for line := range strings.SplitSeq(strings.TrimPrefix(string(data), "\ufeff"), "\n") {
		if p := r.parse(strings.TrimSuffix(line, "\r")); p.glob != nil {
			r.patterns = append(r.patterns, p)
		}
	}
	return r
}

func (r ignoreRules) parse(line string) ignorePattern {
	p := ignorePattern{folder: r.folder}
	if line == "" || line[0] == '#' {
		return p
	}
	line, p.keeps = strings.CutPrefix(trimUnescapedSpaces(line), "!")
	line, p.foldersOnly = strings.CutSuffix(line, "/")
	p.anyName = !strings.Contains(line, "/")
	p.glob = compileGlob(strings.TrimPrefix(line, "/"), r.ignoreCase)
	return p
}

func trimUnescapedSpaces(line string) string {
	trimmed := strings.TrimRight(line, " ")
	backslashes := len(trimmed) - len(strings.TrimRight(trimmed, `\`))
	if backslashes%2 == 1 && trimmed != line {
		return trimmed + " "
	}
	return trimmed
}

// into returns the rules that a subfolder inherits.
func (r ignoreRules) into(name string) ignoreRules {
	r.inIgnored = r.matches(name, true)
	r.folder += name + "/"
	return r
}

// matches reports whether the patterns ignore an entry, tracked or not.
func (r ignoreRules) matches(name string, isFolder bool) bool {
	if r.inIgnored {
		return true
	}
	for _, p := range slices.Backward(r.patterns) {
		subject := name
		if !p.anyName {
			subject = path.Join(r.folder[len(p.folder):], name)
		}
		if (isFolder || !p.foldersOnly) && p.glob.MatchString(bytewise(subject, r.ignoreCase)) {
			return !p.keeps
		}
	}
	return false
}

// skipsFile reports whether git ignores a file. It never ignores one that it tracks.
func (r ignoreRules) skipsFile(name string) bool {
	return r.matches(name, false) && r.firstTracked(r.folder+name) != r.folder+name
}

// skipsAll reports whether git ignores everything in the current folder.
func (r ignoreRules) skipsAll() bool {
	return r.inIgnored && !strings.HasPrefix(r.firstTracked(r.folder), r.folder)
}

// firstTracked returns the first tracked file that does not sort before a path, or nothing.
func (r ignoreRules) firstTracked(from string) string {
	if r.tracked == nil {
		return ""
	}
	files := r.tracked()
	if i, _ := slices.BinarySearch(files, from); i < len(files) {
		return files[i]
	}
	return ""
}
