package bridge

import (
	"bytes"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"showtable/internal/capture"
	"showtable/internal/lazyregexp"
	"showtable/internal/origin"
)

// A call is a frame of a JVM's stack, which has a file's name but not its path.
type call struct {
	Class, Method, File string
	Line                int
	// Location is the folder or jar of the class, if that is known.
	Location string
	// Reflected is set when reflection made the call, as JUnit and TestNG call a test.
	Reflected bool
}

func (c call) inFolder() bool { return c.Location != "" && filepath.Ext(c.Location) != ".jar" }

// sources finds the files behind a JVM's calls. It reads each once for a loading of the test classes.
type sources struct {
	attempt  int
	files    origin.Files
	listings map[string][]string // the source files under a folder
	paths    map[classFile][]string
	contents map[string][]byte
	captured map[string]bool // by test file
}

type classFile struct{ class, file, location string }

func newSources(attempt int) *sources {
	return &sources{
		attempt: attempt, listings: map[string][]string{}, paths: map[classFile][]string{},
		contents: map[string][]byte{}, captured: map[string]bool{},
	}
}

// begin forgets all files when the test classes have been loaded again, as after an edit in sbt's shell.
func (s *sources) begin(attempt int) {
	if attempt != s.attempt {
		*s = *newSources(attempt)
	}
}

// use names the running test, and gives its lines.
func (s *sources) use(stack []call, dir string) (u capture.Use) {
	// Looking for a library's sources would walk the whole repository. But Bazel, for one, runs tests from jars.
	if slices.ContainsFunc(stack, call.inFolder) {
		stack = slices.DeleteFunc(slices.Clone(stack), func(c call) bool { return !c.inFolder() })
	}
	named := false
	for _, c := range stack {
		for _, path := range s.pathsOf(c, dir) {
			u.Places = append(u.Places, capture.Place{Path: path, Line: c.Line})
			if named {
				continue
			}
			// Until a call is known to be a test's, the innermost stands for it.
			name, isTest := s.nameOf(c, path)
			if isTest || u.Home == "" {
				u.Test, u.Home, named = simpleName(c.Class)+"."+name, path, isTest
			}
		}
	}
	return u
}

var (
	compilersSuffix = lazyregexp.New(`(?:\$\d+|\$\$.*|\$)+$`)
	title           = lazyregexp.New(`"((?:[^"\\\n]|\\.)+)"[^"]*(?:\{|:|=>)\s*$`)
)

func simpleName(class string) string {
	return compilersSuffix().ReplaceAllString(class[strings.LastIndexByte(class, '.')+1:], "")
}

// nameOf returns a test method's name, or the titles of the blocks around a line, as in ScalaTest and Kotest.
func (s *sources) nameOf(c call, path string) (name string, isTest bool) {
	file := s.files.Get(path)
	if c.Reflected || file == nil {
		return c.Method, c.Reflected
	}
	var titles []string
	for at := file.Outline().On(c.Line); at != nil; at = at.Parent {
		if at.Function() != "" {
			return at.Function(), false
		}
		head, _, _ := strings.Cut(file.Text[at.Start:at.End], "\n")
		if m := title().FindStringSubmatch(head); m != nil {
			titles = slices.Insert(titles, 0, m[1])
		}
	}
	if titles == nil {
		return c.Method, false
	}
	return strings.Join(titles, " "), true
}

var buildMarks = []string{"src", "pom.xml", "build.sbt", "build.gradle", "build.gradle.kts", "build.mill", "build.sc", ".git"}

// pathsOf looks in the module that the class was built in, then in the build around that, and then in the working folder.
func (s *sources) pathsOf(c call, dir string) []string {
	key := classFile{c.Class, c.File, c.Location}
	if paths, known := s.paths[key]; known {
		return paths
	}
	var paths []string
	for _, folder := range slices.Concat(modulesAround(c.Location), modulesAround(dir)) {
		for _, path := range s.listing(folder) {
			if filepath.Base(path) == c.File && declaresPackageOf(s.content(path), c.Class) {
				paths = append(paths, path)
			}
		}
		if paths != nil {
			break
		}
	}
	s.paths[key] = paths
	return paths
}

// modulesAround lists the folders of a build from a path upwards, as far as its repository's.
func modulesAround(path string) (folders []string) {
	home, _ := os.UserHomeDir()
	for ; filepath.IsAbs(path) && path != home && path != filepath.Dir(path); path = filepath.Dir(path) {
		has := func(name string) bool {
			_, err := os.Lstat(filepath.Join(path, name))
			return err == nil
		}
		if slices.ContainsFunc(buildMarks, has) {
			folders = append(folders, path)
		}
		if has(".git") {
			break
		}
	}
	return folders
}

var (
	sourceExtensions = []string{".java", ".scala", ".sc", ".kt", ".groovy"}
	outputFolders    = []string{"target", "build", "out", "node_modules"}
)

func (s *sources) listing(folder string) []string {
	if paths, known := s.listings[folder]; known {
		return paths
	}
	var paths []string
	// A folder that cannot be read holds no source that could be.
	_ = filepath.WalkDir(folder+string(filepath.Separator), func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil, filepath.Clean(path) == folder:
		case !entry.IsDir():
			if slices.Contains(sourceExtensions, filepath.Ext(path)) {
				paths = append(paths, path)
			}
		case strings.HasPrefix(entry.Name(), "."):
			return filepath.SkipDir
		// Under src, such a name is a package's.
		case slices.Contains(outputFolders, entry.Name()) && !strings.Contains(filepath.ToSlash(path[len(folder):]), "/src/"):
			return filepath.SkipDir
		}
		return nil
	})
	s.listings[folder] = paths
	return paths
}

func (s *sources) content(path string) []byte {
	if _, known := s.contents[path]; !known {
		s.contents[path], _ = os.ReadFile(path) // A file that cannot be read holds nothing.
	}
	return s.contents[path]
}

var packageClause = lazyregexp.New("(?m)^(?:\ufeff)?[ \t]*package[ \t]+(object[ \t]+)?([\\pL\\pN_$.`]+)")

// declaresPackageOf reports whether a file may hold a class. Scala chains its package clauses, and nests them.
func declaresPackageOf(content []byte, class string) bool {
	wanted := class[:strings.LastIndexByte(class, '.')+1]
	declared := ""
	for _, m := range packageClause().FindAllSubmatch(content, -1) {
		if declared == wanted && declared != "" {
			break
		}
		declared += strings.ReplaceAll(string(m[2]), "`", "") + "."
	}
	return declared == wanted || bytes.IndexByte(content, 0) >= 0 // UTF-16 cannot be searched.
}

// holding returns the other files of a test's source set that have the first cell of a table.
func (s *sources) holding(text, home string) (places []capture.Place) {
	_, cells, _ := strings.Cut(text, "|")
	first, _, _ := strings.Cut(cells, "|")
	modules := modulesAround(home)
	if first == "" || modules == nil {
		return nil
	}
	for _, path := range s.listing(modules[0]) {
		if bytes.Contains(s.content(path), []byte("|"+first+"|")) {
			places = append(places, capture.Place{Path: path})
		}
	}
	return places
}

// hadCaptures reports whether a test's project had a capture when it was first asked.
func (s *sources) hadCaptures(home string) bool {
	if _, known := s.captured[home]; !known && home != "" {
		entries, _ := os.ReadDir(filepath.Join(capture.StoreFor(home).Root, capture.Folder))
		s.captured[home] = slices.ContainsFunc(entries, func(e fs.DirEntry) bool { return filepath.Ext(e.Name()) == ".json" })
	}
	return s.captured[home]
}
