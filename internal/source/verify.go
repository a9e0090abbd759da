package source

import (
	"fmt"
	"strings"

	"showtable/showtable"
)

// verify checks that after the edits the given lines stand in a row in place of
// the old stretch, and that the code after it reads as before.
func (f *File) verify(edits []Edit, old span, want []string) error {
	if len(edits) == 0 {
		return nil
	}
	if _, err := f.Bytes(edits); err != nil {
		return err
	}
	after := newFile(f.Path, Apply(f.Text, edits), f.options)
	tail := len(f.Text) - max(old.end, edits[len(edits)-1].End)
	found := false
	after.eachPassage(func(string) bool { return true }, func(p *passage) {
		if !found && p.end >= old.start && p.start <= len(after.Text)-tail {
			found = holdsLines(after.decode(p), old.start, want)
		}
	})
	if !found || !strings.HasSuffix(after.code(), f.code()[len(f.Text)-tail:]) {
		return fmt.Errorf("the table cannot be written into this %s source without changing its meaning", f.language.id)
	}
	return nil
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
