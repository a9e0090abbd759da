package capture

import (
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
	// Parsed is Text as a table. A caller that has it spares a second parse.
	Parsed *showtable.Table `json:"-"`
	// Places are where its literal may be, nearest first.
	Places []Place
	// The case is number Twin, from 0, of Twins cases with the same Text.
	Twin, Twins int
	// Flags are the options with which a doctest ran.
	Flags DoctestFlags
}

func (r *Recorder) evidence(u Use, order origin.Order) *origin.Evidence {
	r.recheck()
	return &origin.Evidence{
		Files: &r.Files, Test: origin.PythonTest(u.Test),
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

// table returns the table as the test had it, or nil for an empty string.
func (u *Use) table() (*showtable.Table, error) {
	if u.Parsed != nil || strings.TrimSpace(u.Text) == "" {
		return u.Parsed, nil
	}
	return showtable.Parse(u.Text)
}

// Locate returns the literal that holds a fixture table.
func (r *Recorder) Locate(u Use) (*source.File, *source.Table, error) {
	ran, err := u.table()
	if err != nil {
		return nil, nil, err
	}
	fingerprint := ""
	if ran != nil {
		fingerprint = ran.Fingerprint()
	}
	found, err := r.evidence(u, origin.Fixed).Find(origin.Query{
		Paths: u.paths(), Fingerprints: []string{fingerprint}, Unmarked: true,
		Sides: func(_ *origin.File, t *source.Table) []int {
			if origin.Fingerprint(t) != fingerprint && (ran == nil || !t.HasHoles() || !mayRead(t, ran)) {
				return nil
			}
			return []int{origin.UnknownSide}
		},
	})
	if err != nil {
		return nil, nil, err
	}
	return found.File.File, found.Table, nil
}

// Fail saves the result of a failed comparison of values.
func (r *Recorder) Fail(u Use, result Result) (*Capture, error) {
	f, t, err := r.Locate(u)
	if err != nil {
		return nil, err
	}
	c, err := r.newCapture(f, t, u.Test)
	if err != nil {
		return nil, err
	}
	c.Result = result
	if t.HasHoles() {
		ran, _ := u.table() // Locate has read it.
		c.noteInterpolations(t, ran)
	}
	c.Home = c.homeOf(u.Home)
	if err := c.validate(); err != nil {
		return nil, err
	}
	return c, r.Replace(c)
}

// FailDoctest saves what a doctest example printed. The first place is its prompt.
func (r *Recorder) FailDoctest(u Use, got string) ([]*Capture, error) {
	e := r.evidence(u, origin.Fixed)
	e.Doctest = true
	// This is how doctest spells the output in its report.
	lines := strings.Split(strings.TrimSuffix(got, "\n"), "\n")
	for i, line := range lines {
		if strings.TrimSpace(line) == "" {
			lines[i] = blankLine
		}
	}
	return r.fail(u, e, Texts{
		Whole: [][2]string{{strings.TrimSuffix(u.Text, "\n"), strings.Join(lines, "\n")}},
		Flags: func(*source.File, *source.Table) DoctestFlags { return u.Flags },
	})
}

// FailEqual saves the outcome of `u.Text == other`. Either side may be the literal.
func (r *Recorder) FailEqual(u Use, other string) ([]*Capture, error) {
	return r.FailTexts(u, origin.Symmetric, Texts{Whole: [][2]string{{u.Text, other}}})
}

// FailTexts saves the outcome of any comparison of texts. It takes no notice of u.Text.
func (r *Recorder) FailTexts(u Use, order origin.Order, texts Texts) ([]*Capture, error) {
	return r.fail(u, r.evidence(u, order), texts)
}

func (r *Recorder) fail(u Use, e *origin.Evidence, texts Texts) ([]*Capture, error) {
	captures, err := r.FromTexts(e, u.paths(), texts)
	if err != nil {
		return nil, err
	}
	for _, c := range captures {
		c.Home = c.homeOf(u.Home)
	}
	return captures, r.Replace(captures...)
}
