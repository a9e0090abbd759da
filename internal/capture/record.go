package capture

import (
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"showtable/internal/origin"
	"showtable/internal/source"
	"showtable/showtable"
)

// Why a failure left no capture.
var (
	ErrNoTable   = origin.ErrNoTable
	ErrAmbiguous = origin.ErrAmbiguous
)

// A Place is a line that was running when a test used a table, or that declares
// the test or a fixture. Line 0 only names a file in which to look.
type Place = origin.Place

// A Use is one comparison, reported from inside a running test.
type Use struct {
	// Test is "Class.function[case]", without the file.
	Test string
	// Home is the test's own file, or empty if that is unknown.
	Home string
	// Text is the expected table as the test passed it.
	Text string
	// Places are where its literal may be, nearest first.
	Places []Place
	// The case is number Twin, from 0, of Twins cases with the same Text.
	Twin, Twins int
	// Flags are the options with which a doctest ran.
	Flags DoctestFlags
}

func (u *Use) evidence(files *origin.Files, order origin.Order) *origin.Evidence {
	return &origin.Evidence{
		Files: files, Test: origin.PythonTest(u.Test),
		Places: u.Places, Order: order, Live: true, Twin: u.Twin, Twins: u.Twins,
	}
}

func (u *Use) paths() (paths []string) {
	for _, p := range u.Places {
		if !slices.Contains(paths, p.Path) {
			paths = append(paths, p.Path)
		}
	}
	return paths
}

// find returns the literal that holds a fixture table.
func (u *Use) find(files *origin.Files) (origin.Candidate, error) {
	fingerprint := ""
	if strings.TrimSpace(u.Text) != "" {
		t, err := showtable.Parse(u.Text)
		if err != nil {
			return origin.Candidate{}, err
		}
		fingerprint = t.Fingerprint()
	}
	var candidates []origin.Candidate
	for _, path := range u.paths() {
		if f := files.Get(path); f != nil {
			for _, t := range origin.Tables(f.File) {
				if origin.Fingerprint(t) == fingerprint {
					candidates = append(candidates, origin.Candidate{File: f, Table: t, Side: origin.UnknownSide})
				}
			}
		}
	}
	i, err := u.evidence(files, origin.Fixed).Choose(candidates)
	if err != nil {
		return origin.Candidate{}, err
	}
	return candidates[i], nil
}

// Locate returns the literal that holds a fixture table.
func Locate(u Use) (*source.File, *source.Table, error) {
	found, err := u.find(new(origin.Files))
	if err != nil {
		return nil, nil, err
	}
	return found.File.File, found.Table, nil
}

func newCapture(f *source.File, t *source.Table, test string) (*Capture, error) {
	store := StoreFor(f.Path)
	path, err := store.relative(f.Path)
	return &Capture{Version: version, Test: test, Path: path, Table: indexOf(f).anchor(t), root: store.Root}, err
}

// homeOf spells a test's file for Home. Tests in two files may have one name, and share a table.
func (c *Capture) homeOf(file string) string {
	home, err := filepath.Rel(c.root, file)
	if err != nil || file == "" || file == c.File() {
		return ""
	}
	return filepath.ToSlash(home)
}

// Fail saves the result of a failed comparison of values.
func Fail(u Use, r Result) (*Capture, error) {
	f, t, err := Locate(u)
	if err != nil {
		return nil, err
	}
	c, err := newCapture(f, t, u.Test)
	if err != nil {
		return nil, err
	}
	c.Result, c.Home = r, c.homeOf(u.Home)
	if err := c.validate(); err != nil {
		return nil, err
	}
	return c, Replace(c)
}

// FailDoctest saves what a doctest example printed. The first place is its prompt.
func FailDoctest(u Use, got string) ([]*Capture, error) {
	e := u.evidence(new(origin.Files), origin.Fixed)
	e.Doctest = true
	// This is how doctest spells the output in its report.
	lines := strings.Split(strings.TrimSuffix(got, "\n"), "\n")
	for i, line := range lines {
		if strings.TrimSpace(line) == "" {
			lines[i] = blankLine
		}
	}
	return u.failText(e, [2]string{strings.TrimSuffix(u.Text, "\n"), strings.Join(lines, "\n")})
}

// FailEqual saves the outcome of `u.Text == other`. Either side may be the literal.
func FailEqual(u Use, other string) ([]*Capture, error) {
	return u.failText(u.evidence(new(origin.Files), origin.Symmetric), [2]string{u.Text, other})
}

func (u *Use) failText(e *origin.Evidence, sides [2]string) ([]*Capture, error) {
	captures, err := FromTexts(e, u.paths(), Texts{
		Rebuild: func(*source.Table, int) [][2]string { return [][2]string{sides} },
		Flags:   func(*source.File, *source.Table) DoctestFlags { return u.Flags },
	})
	if err != nil {
		return nil, err
	}
	for _, c := range captures {
		c.Home = c.homeOf(u.Home)
	}
	return captures, Replace(captures...)
}

// Replace saves captures, and removes what their tests said of the same tables before.
func Replace(captures ...*Capture) error {
	var problems []error
	files := new(origin.Files)
	for _, c := range captures {
		// A table added above it changes a capture's name.
		older := slices.DeleteFunc((&Store{Root: c.root}).ofTest(c.Test), func(old *Capture) bool {
			return old.Path != c.Path || old.Home != c.Home || old.name == c.fileName() || slices.Equal(old.Table.Siblings, c.Table.Siblings) && old.Table.Scope == c.Table.Scope
		})
		if len(older) > 0 {
			if f := files.Get(c.File()); f != nil {
				x := indexOf(f.File)
				problems = append(problems, removeOutdated(x, x.locate(c), older))
			}
		}
		problems = append(problems, c.Save())
	}
	return errors.Join(problems...)
}

// removeOutdated drops those of a test's captures that are of a table, or of none.
func removeOutdated(x *index, t *source.Table, captures []*Capture) error {
	return Remove(slices.DeleteFunc(captures, func(c *Capture) bool {
		own := x.locate(c)
		return own != nil && (t == nil || own.Start != t.Start)
	})...)
}

// ofTest returns a test's captures of tables in some files.
func ofTest(test, home string, files []string) (captures []*Capture) {
	var roots []string
	for _, file := range files {
		if s := StoreFor(file); !slices.Contains(roots, s.Root) {
			roots, captures = append(roots, s.Root), append(captures, s.ofTest(test)...)
		}
	}
	return slices.DeleteFunc(captures, func(c *Capture) bool {
		// A capture from a log names no home.
		return !slices.Contains(files, c.File()) || c.Home != c.homeOf(home) && (c.Home != "" || c.Run == "")
	})
}

// Pass drops a test's capture of a table with which it has now passed.
func Pass(u Use) error {
	captures := ofTest(u.Test, u.Home, u.paths())
	if len(captures) == 0 {
		return nil
	}
	found, err := u.find(new(origin.Files))
	if err != nil {
		return nil // Then no capture is of this table.
	}
	captures = slices.DeleteFunc(captures, func(c *Capture) bool { return c.File() != found.File.Path })
	return removeOutdated(indexOf(found.File.File), found.Table, captures)
}

// Clear drops all that a test has recorded of the tables in some files.
func Clear(test, home string, files []string) error { return Remove(ofTest(test, home, files)...) }

// Vouch records the passes whose tables another comparison would change, so that accept refuses.
func Vouch(passes []Use) error {
	var problems []error
	files := new(origin.Files)
	captured := map[string][]*Capture{}
	for _, u := range passes {
		wanted := false
		for _, path := range u.paths() {
			if _, loaded := captured[path]; !loaded {
				all, _ := StoreFor(path).Load(path) // Whoever shows them reports the damaged ones.
				captured[path] = slices.DeleteFunc(all, func(c *Capture) bool { return c.Passed })
			}
			wanted = wanted || len(captured[path]) > 0
		}
		if !wanted {
			continue
		}
		if found, err := u.find(files); err == nil && len(captured[found.File.Path]) > 0 {
			problems = append(problems, vouch(found, u, captured[found.File.Path]))
		}
	}
	return errors.Join(problems...)
}

func vouch(found origin.Candidate, u Use, captures []*Capture) error {
	x := indexOf(found.File.File)
	rivals := slices.DeleteFunc(slices.Clone(captures), func(c *Capture) bool {
		t := x.locate(c)
		return t == nil || t.Start != found.Table.Start
	})
	if len(rivals) == 0 {
		return nil
	}
	// A pass has the name of the same test's failure, and must not take its place.
	if i := slices.IndexFunc(rivals, func(c *Capture) bool { return c.Test == u.Test && c.Home == c.homeOf(u.Home) }); i >= 0 {
		rivals[i].Refusal = "the test also makes a comparison with this table that passes; give each its own"
		return rivals[i].Save()
	}
	c, err := newCapture(found.File.File, found.Table, u.Test)
	if err != nil {
		return err
	}
	c.Passed, c.Home = true, c.homeOf(u.Home)
	return c.Save()
}
