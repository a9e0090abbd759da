package capture

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"showtable/internal/compare"
	"showtable/internal/origin"
	"showtable/internal/source"
	"showtable/showtable"
)

// A Pending is a table that differs from what one or more tests got.
type Pending struct {
	// Table is nil when the capture is stale. It has no lines in an empty literal.
	Table *source.Table
	// Line is the table's first, from 1, or where a stale capture's table was.
	Line int
	// Captures starts with the one that is shown.
	Captures []*Capture
	// Diff, Expected and Actual are nil when the capture is stale or the table cannot be read.
	Diff             *compare.Diff
	Expected, Actual *showtable.Frame
	// Refusal says why Accept will not take it. It is empty when Accept is on offer.
	Refusal string

	file  *source.File
	shown *comparison
	part  []showtable.Rendered // what to write in place of the whole result; see Parts
}

// A comparison is a capture held against a table as it is now.
type comparison struct {
	*Capture
	diff  *compare.Diff
	equal bool
	err   error // why the table cannot be read
	// update returns the table's lines with the actual result in them.
	update func() ([]showtable.Rendered, error)
}

func (c *Capture) against(t *showtable.Table) *comparison {
	if c.Interpolations != nil && t != nil && len(t.Lines) > 0 {
		return c.againstInterpolated(t)
	}
	return c.againstPlain(t)
}

func (c *Capture) againstPlain(t *showtable.Table) *comparison {
	if c.Text != nil {
		return c.againstText(t)
	}
	return c.againstValues(t)
}

// compare fills in the differences, and reports whether there are any.
func (p *Pending) compare() bool {
	slices.SortStableFunc(p.Captures, func(a, b *Capture) int { return cmp.Compare(a.Test, b.Test) })
	var differing []*comparison
	var content []string // the tests that pass with the table
	for _, c := range p.Captures {
		if c.Passed {
			content = append(content, c.Test)
		} else if found := c.against(p.Table.Table); found.equal && !c.Partial && c.Refusal == "" {
			content = append(content, c.Test)
		} else {
			differing = append(differing, found)
		}
	}
	if differing == nil {
		return false
	}
	p.shown = differing[0]
	if content != nil {
		p.Refusal = fmt.Sprintf("the table is shared with %s, which passes with it; give each test its own, or reject and run them all again", content[0])
	} else if len(differing) > 1 {
		p.reconcile(differing)
	}
	for _, found := range differing {
		p.Refusal = cmp.Or(found.refusal(), p.Refusal)
	}
	i := slices.Index(p.Captures, p.shown.Capture)
	p.Captures[0], p.Captures[i] = p.Captures[i], p.Captures[0]
	p.Diff = p.shown.diff
	if p.Diff != nil {
		p.Expected, p.Actual = p.Diff.Expected, p.Diff.Actual
	}
	return true
}

// maxProposals is how many tests' results reconcile tries.
const maxProposals = 4

// reconcile looks for one result with which all the tests that share a table pass. It tries each
// test's result in turn: rows in the order that one test checks also satisfy the tests that ignore order.
func (p *Pending) reconcile(differing []*comparison) {
	for _, proposal := range differing[:min(len(differing), maxProposals)] {
		if _, err := proposal.verified(p.Captures...); err == nil {
			p.shown = proposal
			return
		}
	}
	if _, err := differing[0].verified(differing[0].Capture); err != nil {
		p.Refusal = err.Error()
		return
	}
	tests := p.Tests()
	p.Refusal = fmt.Sprintf("the tests that share the table got different results (%s); give each its own, or run them all again",
		strings.Join(tests[:min(len(tests), 3)], ", "))
}

func (c *comparison) refusal() string {
	switch {
	case c.Partial:
		return "only the first rows of the actual result were captured; make the test return fewer"
	case c.Refusal != "":
		return c.Refusal
	case c.err != nil:
		return c.err.Error()
	}
	return ""
}

// Summary says in a few words what differs.
func (p *Pending) Summary() string {
	switch {
	case p.Table == nil:
		return "stale capture"
	case p.Diff == nil:
		return "table cannot be read"
	case p.shown.Partial:
		return fmt.Sprintf("at least %d rows in the result", len(p.Actual.Rows))
	case p.shown.equal && p.shown.Refusal != "":
		return "table agrees with the result as far as that is known"
	case p.shown.equal:
		return "table is up to date"
	case p.Diff.Equal():
		return "layout differs"
	}
	return p.Diff.Summary()
}

// Layout returns the table's text before and after accept, if no cell differs but the text does.
func (p *Pending) Layout() (before, after string, ok bool) {
	if p.Diff == nil || !p.Diff.Equal() || p.shown.equal || origin.Empty(p.Table) {
		return "", "", false
	}
	lines, err := p.shown.update()
	return p.Table.String(), strings.Join(textsOf(lines), "\n") + "\n", err == nil
}

// Covers reports whether a line is one of the table's.
func (p *Pending) Covers(line int) bool {
	last := p.Line
	if p.Table != nil {
		last, _ = p.file.Position(p.Table.End)
	}
	return p.Line <= line && line <= last
}

// Tests names the tests that failed with the table.
func (p *Pending) Tests() (tests []string) {
	for _, c := range p.Captures {
		name := c.Test
		if slices.ContainsFunc(p.Captures, func(other *Capture) bool { return other.Test == c.Test && other.Home != c.Home }) {
			name = cmp.Or(c.Home, c.Path) + "::" + c.Test
		}
		if !c.Passed && name != "" && !slices.Contains(tests, name) {
			tests = append(tests, name)
		}
	}
	return tests
}

// ID stays the same while the file is edited.
func (p *Pending) ID() string {
	names := make([]string, len(p.Captures))
	for i, c := range p.Captures {
		names[i] = c.fileName()
	}
	return strings.TrimSuffix(slices.Min(names), ".json")
}

// Reject removes the captures.
func (p *Pending) Reject() error { return Remove(p.Captures...) }
