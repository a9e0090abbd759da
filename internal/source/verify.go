package source

import (
	"fmt"
	"strings"

	"showtable/showtable"
)

// verify checks that after the edits the given lines stand in a row in place of
// the old stretch, and that the code after it reads as before. It reads only the
// passage that holds the stretch, or its lines if there is none.
func (f *File) verify(edits []Edit, old span, p *passage, formatted *template, want []string) error {
	if len(edits) == 0 {
		return nil
	}
	region := span{lineStart(f.text, old.start), lineEnd(f.text, old.end)}
	if p != nil && len(p.tokens) > 0 {
		region = span{min(p.start, old.start), lineEnd(f.text, max(p.end, old.end))}
	} else if f.tokenAt(region.start) != nil {
		region.start = old.start // the line starts inside an earlier literal
	}
	above, below := f.farFrom(old, p)
	toLocal := func(at int) int {
		local := at - region.start
		for _, skipped := range []span{above, below} {
			if at >= skipped.end {
				local -= skipped.end - skipped.start
			}
		}
		return local
	}
	local := make([]Edit, len(edits))
	for i, e := range edits {
		if f.disk != nil {
			if _, err := f.disk.codec.encode(e.Text); err != nil {
				return err
			}
		}
		local[i] = Edit{toLocal(e.Start), toLocal(e.End), e.Text}
	}
	before := newFile(f.Path, f.Text[region.start:above.start]+f.Text[above.end:below.start]+f.Text[below.end:region.end], f.options)
	after := newFile(f.Path, Apply(before.Text, local), f.options)
	after.assumed = func(p *passage) *template {
		if !p.isLiteral() || !formatted.isCertain() {
			return nil
		}
		return formatted
	}
	start := toLocal(old.start)
	tail := len(before.Text) - toLocal(max(old.end, edits[len(edits)-1].End))
	found := false
	read := func(p *passage) {
		found = found || p.end >= start && p.start <= len(after.Text)-tail && holdsLines(after.decode(p), start, want)
	}
	if p != nil && len(p.tokens) == 0 {
		read(&passage{end: len(after.text)})
	} else {
		after.eachPassage(func(string) bool { return true }, read)
		found = found && strings.HasSuffix(after.code(), before.code()[len(before.Text)-tail:])
	}
	if !found {
		return fmt.Errorf("the table cannot be written into this %s source without changing its meaning", f.language.id)
	}
	return nil
}

// farFrom returns the lines of a long literal above and below a stretch, on which its spelling cannot
// depend. Reading them again for each of a docstring's tables would take quadratic time.
func (f *File) farFrom(old span, p *passage) (above, below span) {
	const near = 256
	above = span{old.start, old.start}
	below = span{old.end, old.end}
	if p == nil || len(p.tokens) != 1 || !p.isLiteral() || len(p.tokens[0].holes) > 0 {
		return above, below
	}
	body := span{p.tokens[0].bodyStart, p.tokens[0].bodyEnd}
	wholeLines := func(start, end int, otherwise span) span {
		if start >= end || lineEnd(f.text, start) >= lineStart(f.text, end) {
			return otherwise
		}
		return span{lineEnd(f.text, start) + 1, lineStart(f.text, end)}
	}
	return wholeLines(body.start, old.start-near, above), wholeLines(old.end+near, body.end, below)
}

// holdsLines reports whether lines that end after an offset hold the wanted ones, each after some prefix.
func holdsLines(lines []line, from int, want []string) bool {
	const slack = 3 // lines that an insertion itself adds
	for len(lines) > 0 && lines[0].offset(len(lines[0].text)) < from {
		lines = lines[1:]
	}
	for skip := 0; skip <= slack && skip+len(want) <= len(lines); skip++ {
		matched := 0
		for matched < len(want) && holdsLine(&lines[skip+matched], want[matched]) {
			matched++
		}
		if matched == len(want) {
			return true
		}
	}
	return false
}

func holdsLine(l *line, want string) bool {
	if l.token != nil && l.token.quoting != nil {
		return strings.HasSuffix(showtable.Trim(l.text), showtable.Trim(want))
	}
	return strings.Contains(l.text, showtable.Trim(want))
}
