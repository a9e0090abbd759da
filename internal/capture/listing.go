package capture

import (
	"maps"
	"os"
	"slices"
	"strings"
	"time"

	"showtable/internal/source"
)

// A listing has the names of a store's captures. It keeps up with its own
// changes, and lists the folder again after those of another process.
type listing struct {
	store *Store
	seen  time.Time // the folder's time of change
	// byFile and byTest are keyed by the first and second digests of a name.
	byFile, byTest map[string]names
	placements     map[string]*placement // by the file's digest
}

type names map[string]bool

// A placement says which table each capture of a file is of, in one version of the file.
type placement struct {
	index    *index
	unplaced names
	// tableOf and byTable know a table by its offset, or as lost.
	tableOf map[string]int
	byTable map[int]names
}

// lost stands for the table of a stale capture.
const lost = -1

func addName[Key comparable](sets map[Key]names, key Key, name string) {
	if sets[key] == nil {
		sets[key] = names{}
	}
	sets[key][name] = true
}

func (l *listing) changed() time.Time {
	info, err := os.Lstat(l.store.folder())
	if err != nil || !info.IsDir() {
		return time.Time{}
	}
	return info.ModTime()
}

func (l *listing) refresh() {
	now := l.changed()
	if l.byFile != nil && now.Equal(l.seen) {
		return
	}
	l.seen = now
	l.byFile = map[string]names{}
	l.byTest = map[string]names{}
	all, _ := l.store.names() // Whoever shows the captures reports what is wrong.
	for _, name := range all {
		l.add(name)
	}
}

func digestsIn(name string) (file, test string) {
	file, rest, _ := strings.Cut(name, "-")
	test, _, _ = strings.Cut(rest, "-")
	return file, test
}

func (l *listing) add(name string) {
	file, test := digestsIn(name)
	addName(l.byFile, file, name)
	addName(l.byTest, test, name)
	if p := l.placements[file]; p != nil {
		if _, placed := p.tableOf[name]; !placed {
			p.unplaced[name] = true
		}
	}
}

func (l *listing) forget(name string) {
	file, test := digestsIn(name)
	delete(l.byFile[file], name)
	delete(l.byTest[test], name)
	if p := l.placements[file]; p != nil {
		delete(p.byTable[p.tableOf[name]], name)
		delete(p.tableOf, name)
	}
}

func (l *listing) save(c *Capture) error {
	err := c.Save()
	l.seen = l.changed()
	l.forget(c.fileName())
	if err == nil {
		l.add(c.name)
	}
	return err
}

func (l *listing) remove(captures []*Capture) error {
	if len(captures) == 0 {
		return nil
	}
	err := Remove(captures...)
	l.seen = l.changed()
	for _, c := range captures {
		l.forget(c.name)
	}
	return err
}

// read returns the captures with some names that can be used.
func (l *listing) read(wanted names) (captures []*Capture) {
	for name := range wanted {
		if c, err := l.store.read(name); err == nil {
			captures = append(captures, c)
		}
	}
	return captures
}

func (l *listing) ofTest(test string) names { return l.byTest[digest(test)] }

func (l *listing) hasFile(file string) bool {
	path, err := l.store.relative(file)
	return err == nil && len(l.byFile[digest(path)]) > 0
}

// placementOf finds the table of each of a file's captures that it has not seen before.
func (l *listing) placementOf(x *index, path string) *placement {
	file := digest(path)
	p := l.placements[file]
	if p == nil || p.index != x {
		p = &placement{index: x, unplaced: names{}, tableOf: map[string]int{}, byTable: map[int]names{}}
		maps.Copy(p.unplaced, l.byFile[file])
		l.placements[file] = p
	}
	for name := range p.unplaced {
		if c, err := l.store.read(name); err == nil {
			p.place(name, offsetOf(x.locate(c)))
		}
	}
	clear(p.unplaced)
	return p
}

func (p *placement) place(name string, table int) {
	p.tableOf[name] = table
	addName(p.byTable, table, name)
}

func offsetOf(t *source.Table) int {
	if t == nil {
		return lost
	}
	return t.Start
}

// ofTable returns the names of a test's captures of a table, or of its stale ones if that is nil.
func (l *listing) ofTable(x *index, path string, t *source.Table, test string) names {
	few, many := l.placementOf(x, path).byTable[offsetOf(t)], l.ofTest(test)
	if len(many) < len(few) {
		few, many = many, few
	}
	both := names{}
	for name := range few {
		if many[name] {
			both[name] = true
		}
	}
	return both
}

// outdated returns what a test's new result with a table replaces: its captures of that table, and its stale ones.
func (l *listing) outdated(x *index, path, test string, t *source.Table) []*Capture {
	if len(l.ofTest(test)) == 0 {
		return nil
	}
	wanted := l.ofTable(x, path, t, test)
	maps.Copy(wanted, l.ofTable(x, path, nil, test))
	return slices.DeleteFunc(l.read(wanted), func(c *Capture) bool { return c.Test != test })
}

// hasFailure reports whether any test has failed with a table.
func (l *listing) hasFailure(x *index, path string, t *source.Table) bool {
	for name := range l.placementOf(x, path).byTable[t.Start] {
		if c, err := l.store.read(name); err == nil && !c.Passed {
			return true
		}
	}
	return false
}
