package origin

import (
	"slices"
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/internal/source"
	"showtable/internal/syntax"
)

// A Query describes the content of the table to find.
type Query struct {
	// Paths are the files to look in.
	Paths []string
	// Fingerprints has those that the table may have, or is nil if they are not known.
	Fingerprints []string
	// Unmarked takes in the literals that are empty or hold a table without borders.
	Unmarked bool
	// Sides returns the sides of the comparison that a table's content fits.
	Sides func(*File, *source.Table) []int
}

// fewTwins is how many tables are quicker to rank than to narrow down first.
const fewTwins = 8

// Find returns the one table that the test compared.
func (e *Evidence) Find(q Query) (Candidate, error) {
	e.followTest()
	var catalogs []*catalog
	count := 0
	for _, path := range q.Paths {
		if f := e.Files.Get(path); f != nil {
			catalogs = append(catalogs, f.catalog(q.Unmarked))
			count += f.catalog(q.Unmarked).count(q.Fingerprints)
		}
	}
	// No other table can outrank one that a running statement uses, so try those alone first.
	if count > fewTwins {
		names := e.runningNames()
		found, tie, err := e.choose(q.candidates(catalogs, func(c *catalog) []*source.Table { return c.running(e, names, q.Fingerprints) }))
		if tie == operand || tie >= reachesCall && !e.Doctest {
			return found, err
		}
	}
	found, _, err := e.choose(q.candidates(catalogs, func(c *catalog) []*source.Table { return c.withContent(q.Fingerprints) }))
	return found, err
}

var checkingWord = lazyregexp.New(`(?i)assert|should|\.(?:Error|Fatal)`)

// Asserted returns a table whose very text the failed statement checks, if there is one.
func (e *Evidence) Asserted(paths []string) (Candidate, bool) {
	e.followTest()
	if e.moved {
		return Candidate{}, false
	}
	for _, path := range paths {
		f := e.Files.Get(path)
		if f == nil {
			continue
		}
		for _, t := range f.catalog(false).running(e, e.runningNames(), nil) {
			c := Candidate{f, t, UnknownSide}
			if !t.Fixture && e.checks(c) {
				return c, true
			}
		}
	}
	return Candidate{}, false
}

func (e *Evidence) checks(c Candidate) bool {
	if r, err := e.rankByCalls(c); err != nil || r.tie != reachesCall {
		return err == nil && r.tie == operand
	}
	return slices.ContainsFunc(c.File.flowOf(c.Table).uses, func(u syntax.Use) bool {
		running := slices.ContainsFunc(e.Places, func(p Place) bool { return e.statement(p) == u.Statement })
		return running && isPlainArgument(u) && checkingWord().MatchString(u.Code())
	})
}

func (q Query) candidates(catalogs []*catalog, pick func(*catalog) []*source.Table) (all []Candidate) {
	for _, c := range catalogs {
		for _, t := range pick(c) {
			for _, side := range q.Sides(c.file, t) {
				all = append(all, Candidate{c.file, t, side})
			}
		}
	}
	return all
}

// runningNames returns the names in the statements that were running.
func (e *Evidence) runningNames() (names []string) {
	for _, p := range e.Places {
		if s := e.statement(p); s != nil && !e.Doctest && !s.Declares() {
			syntax.Words(s.Code(), func(word string, _ int) { names = append(names, word) })
		}
	}
	return names
}

// A catalog finds a file's tables by their content, or by the code that uses them.
type catalog struct {
	file   *File
	tables []*source.Table
	// byContent has the tables with interpolations under anyContent.
	byContent map[string][]*source.Table
	content   map[*source.Table]string

	// These are nil until they are needed.
	byStatement  map[*syntax.Statement][]*source.Table
	bySharedName map[string][]*source.Table
	byPromptLine map[int][]*source.Table
}

const anyContent = "*"

func newCatalog(f *File, tables []*source.Table) *catalog {
	c := &catalog{file: f, tables: tables, byContent: map[string][]*source.Table{}, content: map[*source.Table]string{}}
	for _, t := range tables {
		content := Fingerprint(t)
		if t.HasHoles() {
			content = anyContent
		}
		c.content[t] = content
		c.byContent[content] = append(c.byContent[content], t)
	}
	return c
}

func (c *catalog) count(fingerprints []string) int {
	if fingerprints == nil {
		return len(c.tables)
	}
	count := len(c.byContent[anyContent])
	for _, fingerprint := range fingerprints {
		count += len(c.byContent[fingerprint])
	}
	return count
}

func (c *catalog) withContent(fingerprints []string) []*source.Table {
	if fingerprints == nil {
		return c.tables
	}
	tables := slices.Clone(c.byContent[anyContent])
	for _, fingerprint := range fingerprints {
		tables = append(tables, c.byContent[fingerprint]...)
	}
	return inOrder(tables)
}

// running returns the tables that the running statements may use, or the running doctest's.
func (c *catalog) running(e *Evidence, names, fingerprints []string) (tables []*source.Table) {
	if c.count(fingerprints) == 0 {
		return nil
	}
	c.indexUses()
	for _, p := range e.Places {
		switch {
		case p.Path != c.file.Path:
		case e.Doctest:
			tables = append(tables, c.byPromptLine[p.Line]...)
		default:
			if s := e.statement(p); s != nil && !s.Declares() {
				tables = append(tables, c.byStatement[s]...)
			}
		}
	}
	for _, name := range names {
		tables = append(tables, c.bySharedName[name]...)
	}
	return inOrder(slices.DeleteFunc(tables, func(t *source.Table) bool {
		return fingerprints != nil && c.content[t] != anyContent && !slices.Contains(fingerprints, c.content[t])
	}))
}

func (c *catalog) indexUses() {
	if c.byStatement != nil {
		return
	}
	c.byStatement = map[*syntax.Statement][]*source.Table{}
	c.bySharedName = map[string][]*source.Table{}
	c.byPromptLine = map[int][]*source.Table{}
	for _, t := range c.tables {
		if t.Doctest {
			for _, line := range promptLines(c.file, t) {
				c.byPromptLine[line] = append(c.byPromptLine[line], t)
			}
			continue
		}
		flow := c.file.flowOf(t)
		c.bySharedName[flow.shared] = append(c.bySharedName[flow.shared], t)
		for _, use := range flow.uses {
			c.byStatement[use.Statement] = append(c.byStatement[use.Statement], t)
		}
	}
}

// promptLines returns the lines at which doctest may report an example.
// Python counts no line for a backslash that joins two lines of a docstring.
func promptLines(f *File, t *source.Table) []int {
	line, _ := f.Position(t.Prompt())
	before := f.Text[min(t.Bounds().Start, t.Prompt()):t.Prompt()]
	if strings.IndexByte(before, '\\') < 0 {
		return []int{line}
	}
	return []int{line, line - strings.Count(before, "\\\n") - strings.Count(before, "\\\r\n")}
}

// inOrder sorts one file's tables, and drops repeated ones.
func inOrder(tables []*source.Table) []*source.Table {
	slices.SortStableFunc(tables, func(a, b *source.Table) int { return a.Start - b.Start })
	return slices.Compact(tables)
}
