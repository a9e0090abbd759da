package doctor

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"showtable/internal/capture"
	"showtable/internal/plural"
	"showtable/internal/source"
)

// maxListed bounds the tables that a report names one by one.
const maxListed = 20

func (e *examination) captures() {
	selected := new(capture.Selection)
	if err := selected.Add(e.path, 0); err != nil {
		e.problem("The captures cannot be read: %v", err)
		return
	}
	for _, err := range selected.Unusable {
		e.problem("%v (showtable reject removes it)", err)
	}
	var all []*capture.Capture
	for _, f := range selected.Files {
		all = append(all, f.Captures...)
	}
	if len(all) == 0 {
		e.fact("Captures", "none")
		e.adviseOnRunning()
		return
	}
	newest := slices.MaxFunc(all, func(a, b *capture.Capture) int { return a.Saved().Compare(b.Saved()) })
	e.fact("Captures", "%d, the newest from %s", len(all), newest.Saved().Format(time.DateTime))
	var lines []string
	for _, f := range selected.Files {
		lines = append(lines, e.capturesOf(f.Path)...)
	}
	for _, line := range lines[:min(len(lines), maxListed)] {
		e.fact("Captures", "%s", line)
	}
	if len(lines) > maxListed {
		e.fact("Captures", "and %s; showtable diff shows all", plural.Of(len(lines)-maxListed, "more table"))
	}
	if len(lines) == 0 {
		e.problem("Every captured table already holds its test's result, so there is no difference to show.")
	}
}

// capturesOf returns a line for each of a file's tables that differs, and reports those that cannot be drawn.
func (e *examination) capturesOf(path string) []string {
	f, pending, err := capture.Review(path)
	if err != nil {
		e.problem("%v", err)
		return []string{e.shown(path) + ": cannot be read"}
	}
	if len(pending) > 0 {
		e.isLeftOut(path)
	}
	var lines []string
	for _, p := range pending {
		place := fmt.Sprintf("%s:%d", e.shown(path), p.Line)
		line := place + ": " + p.Summary()
		switch {
		case p.Table == nil:
			line += ": " + whyStale(f, &p.Captures[0].Table)
			e.problem("A stale capture draws no diff. Run its test again, or drop it with showtable reject.")
		case p.Diff == nil:
			line += ": " + p.Refusal
			e.problem("A table that cannot be read draws no diff. showtable check points at the fault.")
		case p.Refusal != "":
			line += "; accept refuses: " + p.Refusal
		}
		lines = append(lines, line)
	}
	return lines
}

// whyStale says what became of the table that a capture was made for.
func whyStale(f *source.File, then *capture.Anchor) string {
	if f == nil {
		return "its file is gone"
	}
	scope := then.Scope
	if scope == "" {
		scope = "the file's top level"
	}
	inScope := slices.DeleteFunc(slices.Clone(f.Tables), func(t *source.Table) bool { return t.Scope() != then.Scope })
	hasItsColumns := func(t *source.Table) bool { return slices.Equal(t.Names(), then.Columns) }
	switch {
	case len(inScope) == 0:
		return scope + " was renamed or removed, or has no table now"
	case then.Columns != nil && !slices.ContainsFunc(inScope, hasItsColumns):
		return fmt.Sprintf("no table in %s has the columns %.200s now", scope, strings.Join(then.Columns, ", "))
	}
	return "tables in " + scope + " were added, copied, moved or edited, so it is not certain which one failed"
}

// adviseOnRunning says how the project's tests come to write captures.
func (e *examination) adviseOnRunning() {
	if len(e.languages) == 0 {
		return
	}
	e.problem("No failed comparison has been captured. A test that passes, or that fails before it compares, leaves none.")
	if e.languages["python"] && !e.libraries[pythonPackage] {
		e.problem("The Python package is in no environment that is active or in the root. Install it where the tests run.")
	}
	e.problem("Only pytest, assert_table and assertTable capture by themselves. Start any other test as: showtable run -- COMMAND")
}
