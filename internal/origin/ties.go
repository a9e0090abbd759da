package origin

import (
	"path/filepath"
	"slices"
	"strings"

	"showtable/internal/syntax"
)

// rankByCalls looks for a table in the statements that were running.
func (e *Evidence) rankByCalls(c Candidate) (best rank, err error) {
	flow := c.File.flowOf(c.Table)
	depth := 0
	for i, p := range e.Places {
		// One logged path may fit several files. Those places are at the same depth of the stack.
		if i > 0 && !e.moved && (p.Line != e.Places[i-1].Line || filepath.Base(p.Path) != filepath.Base(e.Places[i-1].Path)) {
			depth++
		}
		s := e.statement(p)
		if s == nil || s.Declares() {
			continue
		}
		var uses []syntax.Use
		nearness := -4 * depth
		if p.Path == c.File.Path {
			uses = slices.DeleteFunc(slices.Clone(flow.uses), func(u syntax.Use) bool { return u.Statement != s })
		} else {
			nearness -= 2 // Of two constants with one name, the file's own is meant.
		}
		if len(uses) == 0 && flow.shared != "" {
			for _, at := range s.Outline().Mentions(s.Span, flow.shared) {
				if !s.Shadows(flow.shared) {
					uses = append(uses, syntax.Use{Statement: s, At: at})
				}
			}
		}
		for _, u := range uses {
			tie, against := e.tieOf(c, u)
			r := rank{tie, nearness}
			// In t.Errorf("got %s, want %s", got, want), a table that got was made from is the input.
			if u.Derived && e.Order.inferred() {
				r.nearness--
			}
			if against == nil && tie != unrelated && best.less(r) {
				best = r
			} else if against != nil && err == nil {
				err = against
			}
		}
	}
	if best.tie != unrelated {
		return best, nil
	}
	return rank{}, err
}

// tieOf judges one use of a table in a statement that was running.
func (e *Evidence) tieOf(c Candidate, u syntax.Use) (int, error) {
	a, found := assertionIn(u.Statement, e.Leading, u.At)
	if !found {
		return e.tieThroughHelper(c, u)
	}
	side := slices.IndexFunc(a.operands[:], func(s syntax.Span) bool { return s.Holds(u.At) })
	if side < 0 {
		return unrelated, nil
	}
	direct := a.isDirect(u, side)
	wanted := e.operandFor(c, a, side)
	switch {
	// The source is as it ran, so an operand that is a literal is one of the sides, whatever the message calls it.
	case direct && e.Live && e.Order.inferred() && !a.matcher:
		return operand, nil
	case wanted != UnknownSide && side != wanted && direct && c.Side != UnknownSide:
		return unrelated, ErrUpdated
	case wanted != UnknownSide && side != wanted, !direct && Empty(c.Table):
		return unrelated, ErrNoTable
	case direct:
		return operand, nil
	}
	return processedOperand, nil
}

// tieThroughHelper judges a use in a statement that leaves the comparison to other code.
func (e *Evidence) tieThroughHelper(c Candidate, u syntax.Use) (int, error) {
	switch {
	case Empty(c.Table) && !isPlainArgument(u):
		return unrelated, ErrNoTable
	case e.Order == Named && c.Side == 1 && !e.Live && isPlainArgument(u):
		return unrelated, ErrUpdated
	}
	return reachesCall, nil
}

// isPlainArgument reports whether a table's own text is passed to the call that a statement makes.
func isPlainArgument(u syntax.Use) bool {
	return !u.Derived && u.Outline().Processing(u.Start, u.At) <= 1
}

// operandFor returns the operand that a candidate must be to have the content that it has. It stands in the given one.
func (e *Evidence) operandFor(c Candidate, a assertion, standsIn int) int {
	switch {
	case c.Side == UnknownSide:
		return a.expected
	case a.matcher && (e.Order == Labelled || e.Order == Named):
		return 1 - c.Side
	case e.Order == Named && c.Side == 0:
		return standsIn
	case e.Order == Named:
		return 1 - standsIn
	}
	return c.Side
}

// rankByBlocks looks for a table in the test and its fixtures, or for its name there.
func (e *Evidence) rankByBlocks(c Candidate) (best rank) {
	own, shared := c.File.Outline(), c.File.flowOf(c.Table).shared
	consider := func(o *syntax.Outline, block syntax.Span) {
		tie := unrelated
		if o == own && block.Holds(c.Table.Start) {
			// An empty string counts only if a fixture returns it or a decorator passes it as a parameter.
			if s := own.At(c.Table.Start); !Empty(c.Table) || shared != "" || s != nil && s.Declares() {
				tie = insideTest
			}
		} else if shared != "" && len(o.Mentions(block, shared)) > 0 && !Empty(c.Table) {
			tie = namedInTest
		}
		best.tie = max(best.tie, tie)
	}
	homes := slices.Clone(e.Homes)
	for _, p := range e.Places {
		if s := e.statement(p); s != nil {
			if block, ok := s.FunctionBlock(); ok {
				consider(s.Outline(), block)
			}
			homes = append(homes, p.Path)
		}
	}
	slices.Sort(homes)
	for _, path := range slices.Compact(homes) {
		if f := e.Files.Get(path); f != nil {
			for _, block := range blocksOf(f.Outline(), e.Test) {
				consider(f.Outline(), block)
			}
		}
	}
	return best
}

// rankDoctest goes by the example's prompt, which doctest reports by line and by text.
func (e *Evidence) rankDoctest(c Candidate) (rank, error) {
	if !c.Table.Doctest {
		return rank{}, ErrNoTable
	}
	_, example, _ := strings.Cut(c.File.Text[c.Table.Prompt():], ">>>")
	example, _, _ = strings.Cut(example, "\n")
	// The log has the example decoded, and the source has it with its escapes.
	if e.Example != "" && strings.TrimSpace(example) != e.Example && !strings.Contains(example, `\`) {
		return rank{}, ErrNoTable
	}
	lines := promptLines(c.File, c.Table)
	r := rank{}
	for _, p := range e.Places {
		switch {
		case p.Path != c.File.Path:
		case slices.Contains(lines, p.Line):
			r.tie = operand
		default:
			r.tie = max(r.tie, namedInTest)
		}
	}
	scope := c.Table.Scope()
	if syntax.HasWord(scope, e.Test.Name) {
		r.nearness = 1
	} else if scope != "" && e.Test.Name != "" && (r.tie < operand || !e.Live) && strings.HasSuffix(c.File.Path, ".py") {
		return r, ErrNoTable // It is in another function's docstring.
	}
	if r.tie == unrelated && len(e.Places) > 0 {
		return r, ErrNoTable
	}
	if c.Side == 1 {
		return r, ErrUpdated
	}
	return r, nil
}
