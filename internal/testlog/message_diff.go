package testlog

import (
	"slices"
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/internal/origin"
)

var (
	// changedLine has a gutter, a mark, padding, and a line of a table or a quoted string.
	changedLine = lazyregexp.New(`^([ \t]*(?:[\d ]*│)?)[-+<>]([ \t]*)(?:\+[-=]|[|│┃┌└├╞┏┡┗╭╰]|-RECORD |(["'` + "`" + `])|[^|]+ \| )`)
	// gapLine stands for equal lines that a diff leaves out.
	gapLine   = lazyregexp.New(`^\s*(?:@@ |┈|…|⋮|\.\.\.(?:\s|$))`)
	lostLines = lazyregexp.New(`(?i)\b(?:removed|inserted|truncated|omitted|hidden|more)\b`)
	// otherChange is a row with a mark that says neither side whole, as in showtable's own diff.
	otherChange = lazyregexp.New(`^\s*[~!*] ?[|│]`)
	diffHeader  = lazyregexp.New(`^\s*(?:---|\+\+\+) `)
	minusLabel  = lazyregexp.New(`(?im)(?:^|[\s(])[-<]+ ?(expected|want|old|actual|got|obtained|received|new|left|right)\b`)
)

// A lineDiff is the lines of a diff in a message, without their gutter.
type lineDiff struct {
	// runs has the stretches between the gaps.
	runs [][]string
	// padding stands between each mark and its text.
	padding string
	quoted  bool
	cut     bool
}

// cutDiff takes the line diff out of a message, and returns the ways to read it.
func cutDiff(lines []string) (ways []*comparison, rest []string) {
	var d *lineDiff
	done := 0
	for at := 0; at < len(lines); at++ {
		m := changedLine().FindStringSubmatch(withPlainSpaces(lines[at]))
		if m == nil {
			continue
		}
		block, start := diffAround(lines[done:], at-done, m[1])
		start += done
		if len(block) < 2 || !showsTable(block) {
			at = max(at, start+len(block)-1)
			continue
		}
		if d == nil {
			d = &lineDiff{padding: m[2], quoted: m[3] != ""}
		}
		rest = append(append(rest, lines[done:start]...), d.take(block)...)
		done = start + len(block)
		at = done - 1
		d.cut = d.cut || done < len(lines) && lostLines().MatchString(lines[done])
		d.cut = d.cut || slices.ContainsFunc(lines[max(start-1, 0):min(done+1, len(lines))], otherChange().MatchString)
	}
	rest = append(rest, lines[done:]...)
	if d == nil || d.cut {
		return nil, rest
	}
	return d.read(strings.Join(rest, "\n")), rest
}

// withPlainSpaces undoes go-cmp's habit of using non-breaking spaces around its marks at random.
func withPlainSpaces(line string) string {
	if margin, text, found := strings.Cut(line, "\t"); found && strings.Trim(margin, " \u00a0+-") == "" {
		return strings.ReplaceAll(margin, "\u00a0", " ") + "\t" + text
	}
	if strings.HasPrefix(unindented(line), "\u00a0") {
		return strings.Replace(line, "\u00a0", " ", 2)
	}
	return line
}

// diffAround returns the lines around a changed one that have its kind of gutter, without that, and where they start.
func diffAround(lines []string, at int, gutter string) (block []string, start int) {
	inDiff := func(line string) (string, bool) {
		line = withPlainSpaces(line)
		if gapLine().MatchString(line) {
			return line, true
		}
		if len(line) <= len(gutter) || strings.Trim(line[:len(gutter)], " \t0123456789") != strings.Trim(gutter, " \t0123456789") {
			return "", false
		}
		return line[len(gutter):], strings.IndexByte(" -+<>?", line[len(gutter)]) >= 0
	}
	for start = at; start > 0; start-- {
		if _, ok := inDiff(lines[start-1]); !ok {
			break
		}
	}
	for _, line := range lines[start:] {
		text, ok := inDiff(line)
		if !ok {
			break
		}
		block = append(block, text)
	}
	return block, start
}

// take adds a block, and returns its headers. A message may show the same diff twice.
func (d *lineDiff) take(block []string) (headers []string) {
	runs := [][]string{nil}
	for _, line := range block {
		switch {
		case gapLine().MatchString(line):
			d.cut = d.cut || lostLines().MatchString(line)
			runs = append(runs, nil)
		case diffHeader().MatchString(line) && !tabular([]string{line}):
			headers = append(headers, line)
		case line[0] != '?':
			runs[len(runs)-1] = append(runs[len(runs)-1], line)
		}
	}
	runs = slices.DeleteFunc(runs, func(run []string) bool { return run == nil })
	if !slices.EqualFunc(d.runs, runs, slices.Equal) {
		d.runs = append(d.runs, runs...)
	}
	return headers
}

// read returns the diff as pieces to fit into a table, and then as two whole texts.
func (d *lineDiff) read(prose string) []*comparison {
	order, minusFirst := legendIn(prose)
	var pieces []excerpt
	for _, run := range d.runs {
		sides, ok := d.sidesOf(run)
		if !ok {
			return nil
		}
		if !minusFirst {
			sides[0], sides[1] = sides[1], sides[0]
		}
		if sides[0] != sides[1] {
			pieces = append(pieces, excerpt{sides: sides, openStart: true, openEnd: true})
		}
	}
	if pieces == nil {
		return nil
	}
	ways := []*comparison{{pieces: pieces, order: order, inferred: true}}
	if len(d.runs) == 1 {
		ways = append(ways, &comparison{readings: whole(pieces[0].sides[0], pieces[0].sides[1]), order: order, inferred: true})
	}
	return ways
}

// legendIn reads words such as "(-want +got)" or "< left / right >".
func legendIn(prose string) (order origin.Order, minusFirst bool) {
	m := minusLabel().FindStringSubmatch(prose)
	if m == nil {
		return origin.Guessed, true
	}
	switch word := strings.ToLower(m[1]); word {
	case "left", "right":
		return origin.Symmetric, word == "left"
	default:
		return origin.Named, word == "old" || roleIn(word) == expectedRole
	}
}

func (d *lineDiff) sidesOf(run []string) (sides [2]string, ok bool) {
	var h hunk
	separator := "\n"
	for _, line := range run {
		mark := strings.NewReplacer("<", "-", ">", "+").Replace(line[:1])[0]
		text, isContent := d.content(line[1:])
		switch {
		case isContent:
			h.add(mark, text)
		case mark != ' ':
			return sides, false
		}
		// The strings are stretches of one text, not its lines.
		if strings.Contains(text, "\n") {
			separator = ""
		}
	}
	return [2]string{strings.Join(h.sides[0], separator), strings.Join(h.sides[1], separator)}, true
}

// content returns what a line says of the text. The brackets around a list or a string say nothing.
func (d *lineDiff) content(line string) (text string, ok bool) {
	if !d.quoted {
		text, ok = strings.CutPrefix(line, d.padding)
		return text, ok && text != `"""` || strings.TrimSpace(line) == ""
	}
	item := strings.TrimRight(unindented(line), ",+ ")
	if len(item) > 1 && item[0] == '`' && item[len(item)-1] == '`' {
		return item[1 : len(item)-1], true
	}
	text, rest, ok := cutQuoted(item)
	return text, ok && rest == ""
}
