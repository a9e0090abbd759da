package testlog

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"showtable/internal/capture"
	"showtable/internal/lazyregexp"
	"showtable/internal/source"
	"showtable/showtable"
)

// doctestFlags infers the options with which a doctest ran, since no report states them.
// It goes by the command and the settings, and else by the file's other examples.
func (l *Log) doctestFlags(f *source.File, t *source.Table, pytest bool) capture.DoctestFlags {
	if l.surveys == nil {
		l.surveys = map[*source.File]*doctestSurvey{}
	}
	if l.surveys[f] == nil {
		l.surveys[f] = l.survey(f, pytest)
	}
	s := l.surveys[f]
	flags := s.stated
	if s.spacesMatter {
		flags.NormalizeWhitespace = capture.Off
	}
	if s.wildcardPasses {
		flags.Ellipsis = cmp.Or(flags.Ellipsis, capture.On)
	}
	if s.looseSpacesPass || s.lacking[blankLineKind(t)] >= habit {
		flags.NormalizeWhitespace = cmp.Or(flags.NormalizeWhitespace, capture.On)
	}
	if s.looseFailures >= fewestLooseFailures {
		flags.NormalizeWhitespace = cmp.Or(flags.NormalizeWhitespace, capture.Likely)
	}
	return flags
}

// statedFlags reads the flags that a text names. If it is all there is to go by, the others are off.
func statedFlags(text string, complete bool) (flags capture.DoctestFlags) {
	state := func(name string) capture.Flag {
		switch {
		case strings.Contains(text, name):
			return capture.On
		case complete:
			return capture.Off
		}
		return capture.Unknown
	}
	return capture.DoctestFlags{Ellipsis: state("ELLIPSIS"), NormalizeWhitespace: state("NORMALIZE_WHITESPACE")}
}

var (
	pytestSetting = lazyregexp.New(`(?m)^[^#;\n]*doctest_optionflags\s*=\s*(\[[^\]]*\]|.*(?:\n[ \t]+.*)*)`)
	settingNote   = lazyregexp.New(`[#;].*`)
	flagInCode    = lazyregexp.New(`doctest\.[A-Z_]+|optionflags\s*=.*`)
)

// The files in which pytest looks for its settings, in its order.
var pytestFiles = []string{"pytest.toml", ".pytest.toml", "pytest.ini", ".pytest.ini", "pyproject.toml", "tox.ini", "setup.cfg"}

// stated returns the flags that the command, pytest's settings or the code that runs doctest give.
func (l *Log) stated(f *source.File, pytest bool) capture.DoctestFlags {
	args := l.run.Command
	command := strings.Join(args, " ")
	if pytest {
		command += " " + os.Getenv("PYTEST_ADDOPTS")
		if strings.Contains(command, "doctest_optionflags") {
			return statedFlags(command, true)
		}
		// A script, another file of settings or a saved log may have had options that we do not see.
		inView := slices.ContainsFunc(args, func(arg string) bool { return filepath.Base(arg) == "pytest" }) && !slices.Contains(args, "-c")
		return statedFlags(cmp.Or(l.tree.pytestFlags(f.Path), "ELLIPSIS"), inView)
	}
	if i := slices.Index(args, "doctest"); i > 0 && args[i-1] == "-m" {
		return statedFlags(command, true)
	}
	code := f.Code()
	for _, arg := range args {
		if paths := l.tree.find(arg); len(paths) == 1 && strings.HasSuffix(arg, ".py") && l.tree.files.Get(paths[0]) != nil {
			code += l.tree.files.Get(paths[0]).Code()
		}
	}
	if !strings.HasSuffix(f.Path, ".py") {
		code = code[len(f.Text):] // In prose, a flag's name is only talked about.
	}
	return statedFlags(command+strings.Join(flagInCode().FindAllString(code, -1), " "), false)
}

// pytestFlags returns the doctest_optionflags of the settings nearest to a file, or "".
func (t *tree) pytestFlags(file string) string {
	for folder := filepath.Dir(file); strings.HasPrefix(folder, t.root); folder = filepath.Dir(folder) {
		for _, name := range pytestFiles {
			text, _ := os.ReadFile(filepath.Join(folder, name)) // Most do not exist.
			if m := pytestSetting().FindSubmatch(text); m != nil {
				return "=" + settingNote().ReplaceAllString(string(m[1]), "")
			}
		}
		if folder == t.root {
			break
		}
	}
	return ""
}

// A doctestSurvey is what a file's examples say of the flags that they all run with.
type doctestSurvey struct {
	stated capture.DoctestFlags
	// spacesMatter is set if an example failed for its white space alone.
	spacesMatter bool
	// These are set if an example that did not fail has a typed wildcard, or ragged lines.
	wildcardPasses, looseSpacesPass bool
	// lacking counts the tables with no <BLANKLINE> under them, by kind. One that passes is enough to show the habit.
	lacking map[string]int
	// looseFailures counts the log's examples that differ in their indentation as well as in their content.
	looseFailures int
}

// habit is how many tables, all of which failed, must lack <BLANKLINE> to show that
// they once passed without it. Fewer may have been typed in and never run.
const habit = 5

// fewestLooseFailures is the same for indentation, on which less depends.
const fewestLooseFailures = 3

// blankLineKind is equal for tables that are printed alike, so that all or none end with an empty line.
func blankLineKind(t *source.Table) string {
	code := t.Example()
	if strings.Contains(code, ".show(") {
		return t.Dialect()
	}
	// Other examples are alike if they make the same calls, whatever the data.
	return t.Dialect() + strings.Join(callOrKeyword().FindAllString(code, -1), "")
}

var callOrKeyword = lazyregexp.New(`print\(\w*|\w+[(=]`)

func (l *Log) survey(f *source.File, pytest bool) *doctestSurvey {
	s := &doctestSurvey{stated: l.stated(f, pytest), lacking: map[string]int{}}
	failed := map[string]bool{} // the failed examples' first lines
	for _, failure := range l.failures {
		if failure.doctest && failure.differsInIndentation() {
			s.looseFailures++
		}
		if !failure.doctest || !l.mayBeIn(failure, f.Path) {
			continue
		}
		failed[failure.example] = true
		s.spacesMatter = s.spacesMatter || failure.differsInSpacesOnly()
	}
	// pytest stops at the first failure of a docstring, so the later examples may not have run.
	stopped := map[string]bool{}
	for _, t := range f.Tables {
		code := t.Example()
		if !t.Doctest || strings.Contains(code, "doctest:") {
			continue
		}
		first, _, _ := strings.Cut(code, "\n")
		_, first, _ = strings.Cut(first, ">>>")
		passed := !failed[strings.TrimSpace(first)]
		if pytest {
			scope := t.Scope()
			stopped[scope] = stopped[scope] || !passed
			passed = !stopped[scope]
		}
		s.add(t, passed)
	}
	return s
}

func (l *Log) mayBeIn(f failure, path string) bool {
	return len(f.places) == 0 || slices.ContainsFunc(f.places, func(p place) bool { return slices.Contains(l.tree.find(p.path), path) })
}

func (s *doctestSurvey) add(t *source.Table, passed bool) {
	last := t.Lines[len(t.Lines)-1]
	if last.Role == showtable.Border {
		s.lacking[blankLineKind(t)]++
	}
	if !passed {
		return
	}
	if last.Role == showtable.Border {
		s.lacking[blankLineKind(t)] += habit
	}
	for _, line := range t.Lines {
		// No engine puts dots in a border, or on a line of their own.
		if strings.Contains(line.Text, "...") && (line.Role == showtable.Border || showtable.Trim(line.Text) == "...") {
			s.wildcardPasses = true
		}
	}
	if output := t.Output(); len(output) > 1 && strings.HasPrefix(unindented(output[0]), "shape: ") && indentOf(output[0]) != indentOf(output[1]) {
		s.looseSpacesPass = true
	}
}

// linesOf returns all that the log has of one side.
func (c *comparison) linesOf(side int) (lines []string) {
	for _, r := range c.readings {
		lines = append(lines, strings.Split(r.sides[side], "\n")...)
	}
	for _, h := range c.hunks {
		lines = append(lines, h.sides[side]...)
	}
	return lines
}

// differsInSpacesOnly reports whether NORMALIZE_WHITESPACE would have let a doctest pass.
func (c *comparison) differsInSpacesOnly() bool {
	words := func(side int) []string {
		return strings.Fields(strings.ReplaceAll(strings.Join(c.linesOf(side), "\n"), "<BLANKLINE>", ""))
	}
	return len(words(0)) > 0 && slices.Equal(words(0), words(1))
}

// differsInIndentation reports whether an expected line was printed, but indented otherwise.
func (c *comparison) differsInIndentation() bool {
	printed := map[string]string{}
	for _, line := range c.linesOf(1) {
		printed[unindented(line)] = line
	}
	return slices.ContainsFunc(c.linesOf(0), func(line string) bool {
		actual, found := printed[unindented(line)]
		return found && actual != line
	})
}
