package capture

import (
	"errors"
	"fmt"
	"slices"
	"sort"

	"showtable/internal/compare"
	"showtable/internal/origin"
	"showtable/internal/source"
	"showtable/showtable"
)

// ErrOnlyAround says that a comparison failed although its tables are equal.
var ErrOnlyAround = errors.New("only the text around its table differs")

// Texts is a failed comparison of two texts, of which a log may hold only a part.
type Texts struct {
	// Whole has each way to read both sides, if the log holds all of them.
	Whole [][2]string
	// Rebuild stands in for Whole. It completes both sides, given that one starts with a table.
	Rebuild func(t *source.Table, side int) [][2]string
	// Sorted is set when the runner may have sorted the rows of both sides.
	Sorted bool
	// Frames is set when both sides are data frames that the runner printed with show().
	Frames bool
	// Inferred is set when the sides were picked out of a message whose way of spelling them is unknown.
	Inferred bool
	// Flags returns what is known of a doctest's options, apart from its own directives. It may be nil.
	Flags func(*source.File, *source.Table) DoctestFlags
}

// A fit is a way in which the tables of a literal are one side of a comparison.
type fit struct {
	tables           []*source.Table
	expected, actual printed
	// rival is set when the log can also be read as another actual text.
	rival bool
}

// FromTexts finds the tables that a comparison used among some files, and
// returns a capture, not yet saved, for each that differs.
func (r *Recorder) FromTexts(e *origin.Evidence, paths []string, texts Texts) ([]*Capture, error) {
	parsed := map[string]printed{}
	parse := func(text string) printed {
		if _, done := parsed[text]; !done {
			parsed[text] = split(text, e.Doctest)
		}
		return parsed[text]
	}
	fits := map[*source.Table][2]fit{}
	query := origin.Query{Paths: paths, Fingerprints: texts.fingerprints(parse)}
	query.Sides = func(f *origin.File, t *source.Table) (sides []int) {
		first := sort.Search(len(f.Tables), func(i int) bool { return f.Tables[i].Start >= t.Start })
		both := [2]fit{texts.fit(f.Tables[first:], 0, parse), texts.fit(f.Tables[first:], 1, parse)}
		for side, found := range both {
			// When only padding or a footer differs, the table's content fits both sides.
			if found.tables != nil && (found.exact() || !both[1-side].exact()) {
				sides = append(sides, side)
				fits[t] = both
			}
		}
		return sides
	}
	chosen, err := e.Find(query)
	if err != nil {
		return nil, err
	}
	return r.captures(texts, e, chosen.File.File, fits[chosen.Table][chosen.Side])
}

// fingerprints returns those that the literal's first table may have, or nil for any.
func (x Texts) fingerprints(parse func(string) printed) []string {
	if x.Rebuild != nil || x.Sorted || x.Frames {
		return nil
	}
	found := []string{}
	for _, sides := range x.Whole {
		for _, side := range sides {
			if tables := parse(side).tables; tables != nil {
				found = append(found, tables[0].Fingerprint())
			}
		}
	}
	return found
}

func (x Texts) fit(tables []*source.Table, side int, parse func(string) printed) (found fit) {
	first := ""
	readings := x.Whole
	if x.Rebuild != nil {
		readings = x.Rebuild(tables[0], side)
	}
	for _, sides := range readings {
		expected := parse(sides[side])
		n := len(expected.tables)
		if n == 0 || n > len(tables) || !slices.EqualFunc(tables[:n], expected.tables, x.same) {
			continue
		}
		if found.tables == nil {
			found = fit{tables: tables[:n], expected: expected, actual: parse(sides[1-side])}
			first = sides[1-side]
		}
		found.rival = found.rival || first != sides[1-side]
	}
	return found
}

func (f fit) exact() bool {
	return f.tables != nil && slices.EqualFunc(f.tables, f.expected.tables, func(t *source.Table, p *showtable.Table) bool {
		return slices.Equal(textOf(t.Table), textOf(p))
	})
}

// same reports whether a runner printed a table of the source.
func (x Texts) same(t *source.Table, p *showtable.Table) bool {
	switch {
	case t.HasHoles() && !x.Frames && mayRead(t, p):
		return true
	case !slices.Equal(t.Names(), p.Names()):
		return false
	case x.Frames:
		expected, err := t.Frame(showtable.FrameOptions{})
		if err != nil {
			return false
		}
		shown, err := readAs(p, expected.Columns)
		return err == nil && compare.Frames(expected, shown, compare.Options{}).Equal()
	case x.Sorted:
		return slices.Equal(slices.Sorted(slices.Values(textOf(t.Table))), slices.Sorted(slices.Values(textOf(p))))
	}
	return t.Fingerprint() == p.Fingerprint()
}

func (r *Recorder) captures(x Texts, e *origin.Evidence, f *source.File, found fit) (captures []*Capture, err error) {
	if found.rival {
		return nil, errors.New("its message fits the table in more than one way")
	}
	if len(found.actual.tables) != len(found.tables) {
		return nil, fmt.Errorf("its actual text has %d whole tables, not %d", len(found.actual.tables), len(found.tables))
	}
	var rules checker
	if e.Doctest {
		rules = x.flags(f, found.tables[0]).checkerFor(found.expected, found.actual)
	}
	for i, t := range found.tables {
		expected, actual := found.expected.tables[i], found.actual.tables[i]
		// An escape that was misread, or a mark that the library put in, changes the width of a row.
		if x.Inferred && (flaw(actual) != "" || !actual.Aligned() && expected.Aligned()) {
			return nil, errors.New("its actual table is cut or out of line, so the message may have changed it")
		}
		c, err := r.newCapture(f, t, e.Test.ID)
		if err != nil {
			return nil, err
		}
		if x.Frames {
			err = c.takeShown(t, actual)
		} else {
			sorted := x.Sorted && (e.Sorts() || !t.HasHoles() && !slices.Equal(textOf(t.Table), textOf(expected)))
			c.Text = &Text{Lines: textOf(actual), checker: rules, Sorted: sorted}
			if c.Text.matches(textOf(expected)) {
				continue
			}
			c.Refusal = found.refusal(i, c.Text, e.Doctest)
			if lines, ok := withOwnFooters(t.Table, expected, actual); ok {
				c.Text.Lines = lines
			} else {
				c.Refusal = "the test adds or removes lines of the table before it compares them; edit it by hand"
			}
			c.noteInterpolations(t, expected)
		}
		err = errors.Join(err, c.validate())
		if err != nil {
			return nil, err
		}
		captures = append(captures, c)
	}
	if captures == nil {
		return nil, ErrOnlyAround
	}
	return captures, nil
}

func (x Texts) flags(f *source.File, t *source.Table) DoctestFlags {
	var flags DoctestFlags
	if x.Flags != nil {
		flags = x.Flags(f, t)
	}
	return flags.WithDirectives(t)
}

// refusal says why writing one of the actual tables would not make the test pass, if so.
// Where only its indentation stands in the way, it has the text mend that.
func (f fit) refusal(i int, text *Text, doctest bool) string {
	switch {
	case text.passes(f.expected.around, f.actual.around):
	case !doctest || !text.passes(f.expected.bare, f.actual.bare):
		return "the text around the table differs too; edit that by hand, and run the test again"
	case text.AnySpaces:
	case f.actual.around == f.actual.bare:
		text.Flush = true
	default:
		return "the output is indented otherwise than the table; indent the table by hand, and run the test again"
	}
	if closed(f.expected.tables[i]) && !closed(f.actual.tables[i]) {
		return "the actual table has no last border, so it may have been cut short"
	}
	if doctest {
		return text.doctestRefusal()
	}
	return ""
}

// withOwnFooters returns the lines to write in place of a table. A line such as
// a row count may be part of it in the source and not in what was compared, or
// the reverse. Then it stays as it is, provided that it did not change.
func withOwnFooters(own, expected, actual *showtable.Table) (lines []string, ok bool) {
	inSource, before, after := thirds(own), thirds(expected), thirds(actual)
	for i := range after {
		if len(inSource[i]) != len(before[i]) {
			if !slices.Equal(before[i], after[i]) {
				return nil, false
			}
			after[i] = inSource[i]
		}
	}
	return slices.Concat(after[:]...), true
}

// takeShown reads what show() printed of a frame that has the table's types.
func (c *Capture) takeShown(t *source.Table, shown *showtable.Table) error {
	expected, err := t.Frame(showtable.FrameOptions{})
	if err != nil {
		return err
	}
	c.OriginalReader = true
	c.Partial = shown.Partial() || !closed(shown)
	c.Frame, err = readAs(shown, expected.Columns)
	if err != nil {
		return fmt.Errorf("its actual frame cannot be read: %w", err)
	}
	if compare.Frames(expected, c.Frame, c.Options).Equal() {
		return errors.New("its frames differ in a way that show() does not print")
	}
	return nil
}
