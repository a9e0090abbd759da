package origin

import (
	"path/filepath"
	"slices"
	"strings"
)

// rankByCalls looks for a table in the statements that were running.
func (e *Evidence) rankByCalls(c Candidate) (best rank, err error) {
	own := c.File.outline()
	local, shared := own.uses(c.Table.Start), own.sharedName(c.Table.Start)
	depth := 0
	for i, p := range e.Places {
		// A path in a log may fit several files, of which none is nearer.
		if i > 0 && !e.moved && (p.Line != e.Places[i-1].Line || filepath.Base(p.Path) != filepath.Base(e.Places[i-1].Path)) {
			depth++
		}
		o, s, ok := e.statement(p)
		if !ok || o.declares(s) {
			continue
		}
		var uses []use
		nearness := -2 * depth
		if o == own {
			uses = slices.DeleteFunc(slices.Clone(local), func(u use) bool { return u.span != s })
		} else {
			nearness-- // Of two constants with one name, the file's own is meant.
		}
		if len(uses) == 0 && shared != "" && !o.shadowed(s, shared) {
			for _, at := range o.mentions(s, shared) {
				uses = append(uses, use{span: s, at: at})
			}
		}
		for _, u := range uses {
			tie, against := e.tieOf(c, o, u)
			if r := (rank{tie, nearness}); against == nil && tie != unrelated && best.less(r) {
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

// declares reports whether a statement is a function's header or decorator.
func (o *outline) declares(s span) bool {
	return o.code[s.start] == '@' || o.function(o.statementAt(s.start)) != ""
}

// tieOf judges one use of a table in a statement that was running.
func (e *Evidence) tieOf(c Candidate, o *outline, u use) (int, error) {
	sides, compares := o.operands(u.span, e.Leading, u.at)
	if !compares {
		// The statement calls a helper, which makes the comparison.
		if Empty(c.Table) && (u.derived || o.processing(u.start, u.at) > 1) {
			return unrelated, ErrNoTable
		}
		return reachesCall, nil
	}
	side := slices.IndexFunc(sides[:], func(s span) bool { return s.holds(u.at) })
	if side < 0 {
		return unrelated, nil
	}
	direct := !u.derived && o.processing(sides[side].start, u.at) == 0
	wanted := c.Side
	if wanted == UnknownSide {
		wanted = o.signatureSide(u.span)
	}
	switch {
	case wanted != UnknownSide && side != wanted && direct && c.Side != UnknownSide:
		return unrelated, ErrUpdated
	case wanted != UnknownSide && side != wanted, !direct && Empty(c.Table):
		return unrelated, ErrNoTable
	case direct:
		return operand, nil
	}
	return processedOperand, nil
}

// rankByBlocks looks for a table in the test and its fixtures, or for its name there.
func (e *Evidence) rankByBlocks(c Candidate) (best rank) {
	own := c.File.outline()
	shared := own.sharedName(c.Table.Start)
	consider := func(o *outline, block span) {
		tie := unrelated
		if o == own && block.holds(c.Table.Start) {
			// An empty string counts only as a fixture's result or a parameter.
			if i := own.statementAt(c.Table.Start); !Empty(c.Table) || shared != "" || i >= 0 && own.declares(own.statements[i]) {
				tie = insideTest
			}
		} else if shared != "" && len(o.mentions(block, shared)) > 0 && !Empty(c.Table) {
			tie = namedInTest
		}
		best.tie = max(best.tie, tie)
	}
	homes := slices.Clone(e.Homes)
	for _, p := range e.Places {
		if o, _, ok := e.statement(p); ok {
			if block, ok := o.blockOn(p.Line); ok {
				consider(o, block)
			}
			homes = append(homes, p.Path)
		}
	}
	slices.Sort(homes)
	for _, path := range slices.Compact(homes) {
		if f := e.Files.Get(path); f != nil {
			for _, block := range f.outline().blocksOf(e.Test) {
				consider(f.outline(), block)
			}
		}
	}
	return best
}

// rankDoctest goes by the example's prompt, which doctest reports by line and by text.
func (e *Evidence) rankDoctest(c Candidate) (rank, error) {
	text := c.File.Text
	prompt := strings.LastIndex(text[:c.Table.Start], ">>> ")
	if !c.Table.Doctest || prompt < 0 {
		return rank{}, ErrNoTable
	}
	example, _, _ := strings.Cut(text[prompt+len(">>> "):], "\n")
	// The log has the example decoded, and the source has it with its escapes.
	if e.Example != "" && strings.TrimSpace(example) != e.Example && !strings.Contains(example, `\`) {
		return rank{}, ErrNoTable
	}
	// Python counts no line for a backslash that joins two lines of a docstring.
	_, start, _ := c.Table.Literal()
	before := text[min(start, prompt):prompt]
	joined := strings.Count(before, "\\\n") + strings.Count(before, "\\\r\n")
	line, _ := c.File.Position(prompt)
	r := rank{}
	for _, p := range e.Places {
		switch {
		case p.Path != c.File.Path:
		case p.Line == line || p.Line == line-joined:
			r.tie = operand
		default:
			r.tie = max(r.tie, namedInTest)
		}
	}
	scope := c.Table.Scope()
	if e.Test.Name != "" && slices.ContainsFunc(occurrences(scope, e.Test.Name), func(at int) bool { return isWord(scope, at, e.Test.Name) }) {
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
