package origin

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"showtable/internal/source"
	"showtable/internal/syntax"
)

// Why no table was chosen.
var (
	ErrNoTable   = errors.New("its expected text is not a table literal in the project")
	ErrAmbiguous = errors.New("it fits several tables")
	ErrUpdated   = errors.New("its table already holds the actual result")
	ErrNoSide    = errors.New("nothing says which side of its comparison was the expected one")
)

// A Place is a line that was running when a comparison failed, or that declares
// the test or a fixture. Line 0 only names a file in which to look.
type Place struct {
	Path string
	Line int
}

// A Test is a test case, as far as its runner names it.
type Test struct {
	// ID is the same in every kind of report: "Class.method[case]", with no package.
	ID string
	// Name is what the source calls it: a function's name or a test's title.
	Name string
	// Titled is set when the name is a string in the source, not an identifier.
	Titled bool
}

// PythonTest returns the test with an id such as "Class.function[case]".
func PythonTest(id string) Test {
	function, _, _ := strings.Cut(id, "[")
	return Test{ID: id, Name: function[strings.LastIndexByte(function, '.')+1:]}
}

// An Order is what a runner knows about which side was expected.
type Order int

const (
	// Fixed means that the first side is the expected one, and the test cannot swap them.
	Fixed Order = iota
	// Labelled means that the first side is called expected, but the test may pass them in either order.
	Labelled
	// Symmetric means that the sides are only left and right.
	Symmetric
	// Named means that the message calls the first side expected, and does not say which operand that is.
	Named
	// Guessed is Symmetric for sides that are only presumed to be in the order of the operands.
	Guessed
)

// inferred reports whether the order comes from the words of an unknown library.
func (o Order) inferred() bool { return o == Named || o == Guessed }

// Evidence is what is known of a failed comparison apart from its two sides.
type Evidence struct {
	Files  *Files
	Test   Test
	Homes  []string // files that may declare the test
	Places []Place  // nearest first
	Order  Order
	// Leading counts the assertion's arguments before the two sides, or is LastTwo.
	Leading int
	// Live is set when the source is as it was when the test ran.
	Live bool
	// Doctest is set for a doctest. Example is its first line without the prompt, if known.
	Doctest bool
	Example string
	// The case is number Twin, from 0, of Twins cases whose expected texts are equal.
	Twin, Twins int

	moved bool // the places are the test's comparisons, of which any may be the failed one
}

// A Candidate is a table whose content fits one side of a comparison.
type Candidate struct {
	File  *File
	Table *source.Table
	// Side is the operand that it fits. With UnknownSide it is known to be the
	// expected text, wherever that stands in the call.
	Side int
}

// How closely the code ties a table to a failure.
const (
	unrelated = iota
	namedInTest
	insideTest
	reachesCall
	processedOperand
	operand
)

// A rank orders candidates: by tie, then by the nearer place.
type rank struct{ tie, nearness int }

func (r rank) less(other rank) bool {
	return r.tie < other.tie || r.tie == other.tie && r.nearness < other.nearness
}

// choose returns the one candidate that the test compared, and the closest tie of any.
func (e *Evidence) choose(candidates []Candidate) (Candidate, int, error) {
	var best []int
	var top rank
	reason := ErrNoTable
	for i, c := range candidates {
		r, err := e.rank(c)
		switch {
		case err != nil && !errors.Is(err, ErrNoTable):
			reason = err
		case err != nil:
		case best == nil || top.less(r):
			best, top = []int{i}, r
		case r == top:
			best = append(best, i)
		}
	}
	// If the assertion's own table is already updated, a twin elsewhere in the test must not get the capture.
	if best == nil || errors.Is(reason, ErrUpdated) && top.tie < operand {
		return Candidate{}, top.tie, reason
	}
	// A table that has the very text is likelier than one whose interpolations could give it.
	plain := slices.DeleteFunc(slices.Clone(best), func(i int) bool { return candidates[i].Table.HasHoles() })
	if len(plain) > 0 && top.tie == operand {
		best = plain
	}
	if len(best) > 1 {
		best = e.byCase(candidates, best)
	}
	if len(best) == 1 {
		return candidates[best[0]], top.tie, nil
	}
	var where []string
	for _, i := range best[:min(len(best), 5)] {
		line, _ := candidates[i].File.Position(candidates[i].Table.Start)
		where = append(where, fmt.Sprintf("%s:%d", filepath.Base(candidates[i].File.Path), line))
	}
	return Candidate{}, top.tie, fmt.Errorf("%w (%s)", ErrAmbiguous, strings.Join(where, ", "))
}

func (e *Evidence) rank(c Candidate) (rank, error) {
	if e.Doctest {
		return e.rankDoctest(c)
	}
	if c.Table.Doctest || c.mayPrintActual() {
		return rank{}, ErrNoTable
	}
	r, err := e.rankByCalls(c)
	if err != nil || r.tie == operand {
		return r, err
	}
	if r.tie == unrelated {
		r = e.rankByBlocks(c)
	}
	// Content alone is not enough for an empty string, since there are many, nor for a log that names another test.
	if r.tie == unrelated && (Empty(c.Table) || c.Side != UnknownSide && (e.Test.ID != "" || len(e.Places) > 0)) {
		return r, ErrNoTable
	}
	return r, e.checkSide(c, r)
}

// mayPrintActual reports whether the table is a template that a function fills in and returns. In
// assert show(rows) == text that function is the code under test, unless its name says otherwise.
func (c Candidate) mayPrintActual() bool {
	if c.Side == UnknownSide || !c.Table.HasHoles() {
		return false
	}
	name := c.File.flowOf(c.Table).shared
	return name != "" && RoleOf(name) != ExpectedRole && c.File.Outline().Declared(name) != nil
}

// checkSide guards a table that is not itself an operand of the assertion.
func (e *Evidence) checkSide(c Candidate, r rank) error {
	if c.Side == UnknownSide {
		return nil
	}
	expected := UnknownSide
	for _, p := range e.Places {
		if s := e.statement(p); s != nil && expected == UnknownSide && e.Order != Fixed && e.Order != Named {
			expected = e.namedSide(s)
		}
	}
	if expected == UnknownSide && e.Order != Symmetric && e.Order != Guessed {
		expected = 0
	}
	switch {
	// Two tables that a test merely printed are no comparison.
	case e.Order == Guessed && r.tie < reachesCall:
		return ErrNoSide
	// In assert f(table) == g(), the table may be an input that f returned unchanged, so it needs a name to vouch for it.
	case expected == c.Side, expected == UnknownSide && e.Live && r.tie != processedOperand:
		return nil
	case expected == UnknownSide:
		return ErrNoSide
	}
	return ErrNoTable
}

// statement returns the statement at a place, or nil.
func (e *Evidence) statement(p Place) *syntax.Statement {
	if f := e.Files.Get(p.Path); f != nil && p.Line > 0 {
		return f.Outline().On(p.Line)
	}
	return nil
}

// Sorts reports whether the assertion is the one of DataFusion's that sorts rows.
func (e *Evidence) Sorts() bool {
	return slices.ContainsFunc(e.Places, func(p Place) bool {
		s := e.statement(p)
		return s != nil && strings.Contains(s.Code(), "assert_batches_sorted_eq!")
	})
}

// byCase tells apart the twin tables of a parametrized test.
func (e *Evidence) byCase(candidates []Candidate, tied []int) []int {
	f := candidates[tied[0]].File
	if slices.ContainsFunc(tied, func(i int) bool { return candidates[i].File != f }) {
		return tied
	}
	if e.Twins == len(tied) && e.Twin >= 0 && e.Twin < e.Twins {
		return tied[e.Twin : e.Twin+1]
	}
	_, name, _ := strings.Cut(e.Test.ID, e.Test.Name)
	name = strings.Trim(name, "/[]")
	if name == "" {
		return tied
	}
	// A case is the widest pair of brackets that holds one twin and no other.
	named := slices.DeleteFunc(slices.Clone(tied), func(i int) bool {
		own := syntax.Span{Start: candidates[i].Table.Start, End: candidates[i].Table.End}
		for {
			outer, ok := f.Outline().Bracketed(own)
			if !ok || slices.ContainsFunc(tied, func(j int) bool { return j != i && outer.Holds(candidates[j].Table.Start) }) {
				// Go's runner spells a space as an underscore.
				return !strings.Contains(strings.ReplaceAll(f.Text[own.Start:own.End], " ", "_"), `"`+strings.ReplaceAll(name, " ", "_")+`"`)
			}
			own = outer
		}
	})
	if len(named) == 1 {
		return named
	}
	return tied
}
