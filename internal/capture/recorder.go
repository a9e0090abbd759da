package capture

import (
	"errors"
	"path/filepath"
	"slices"

	"showtable/internal/origin"
	"showtable/internal/source"
)

// A Recorder saves and clears the captures of a test run. It reads a source file or a
// store again only when that has changed, so a failure costs the same however many came
// before it. Its zero value is ready to use. It is not safe for concurrent use.
type Recorder struct {
	Files origin.Files

	indexes  map[string]*index   // by the file's path
	stores   map[string]*Store   // likewise
	listings map[string]*listing // by the store's root
}

// recheck starts on a new use of a table. A notebook or a watch mode outlives edits.
func (r *Recorder) recheck() {
	r.Files.Recheck()
	clear(r.stores)
}

func (r *Recorder) indexOf(f *source.File) *index {
	if r.indexes == nil {
		r.indexes = map[string]*index{}
	}
	x := r.indexes[f.Path]
	if x == nil || x.file != f {
		x = newIndex(f)
		r.indexes[f.Path] = x
	}
	return x
}

func (r *Recorder) storeFor(file string) *Store {
	if r.stores == nil {
		r.stores = map[string]*Store{}
	}
	if r.stores[file] == nil {
		r.stores[file] = StoreFor(file)
	}
	return r.stores[file]
}

// listingOf returns the present names in a store.
func (r *Recorder) listingOf(root string) *listing {
	if r.listings == nil {
		r.listings = map[string]*listing{}
	}
	if r.listings[root] == nil {
		r.listings[root] = &listing{store: &Store{Root: root}, placements: map[string]*placement{}}
	}
	r.listings[root].refresh()
	return r.listings[root]
}

func (r *Recorder) newCapture(f *source.File, t *source.Table, test string) (*Capture, error) {
	store := r.storeFor(f.Path)
	path, err := store.relative(f.Path)
	c := &Capture{Version: 1, Test: test, Path: path, Table: r.indexOf(f).anchor(t), root: store.Root}
	if c.Table.Beyond != nil {
		c.Version = version
	}
	return c, err
}

// homeOf spells a test's file for Home. Tests in two files may have one name, and share a table.
func (c *Capture) homeOf(file string) string {
	home, err := filepath.Rel(c.root, file)
	if err != nil || file == "" || file == c.File() {
		return ""
	}
	return filepath.ToSlash(home)
}

// isOf reports whether a test in a file made the capture. One from a log names no file.
func (c *Capture) isOf(test, home string) bool {
	return c.Test == test && (c.Home == c.homeOf(home) || c.Home == "" && c.Run != "")
}

// Replace saves captures, and removes what their tests said of the same tables before.
func (r *Recorder) Replace(captures ...*Capture) error {
	var problems []error
	for _, c := range captures {
		l := r.listingOf(c.root)
		// A capture's name holds its table's ordinal, so the older one has another name if a table was added above.
		if f := r.Files.Get(c.File()); f != nil {
			x := r.indexOf(f.File)
			older := l.outdated(x, c.Path, c.Test, x.locate(c))
			older = slices.DeleteFunc(older, func(old *Capture) bool { return old.Home != c.Home || old.name == c.fileName() })
			problems = append(problems, l.remove(older))
		}
		problems = append(problems, l.save(c))
	}
	return errors.Join(problems...)
}

// Pass drops a test's capture of a table with which it has now passed.
func (r *Recorder) Pass(u Use) error {
	if !slices.ContainsFunc(r.listingsFor(u.paths()), func(l *listing) bool { return len(l.ofTest(u.Test)) > 0 }) {
		return nil
	}
	f, t, err := r.Locate(u)
	if err != nil {
		return nil // Then no capture is of this table.
	}
	l, path := r.listingFor(f.Path)
	older := l.outdated(r.indexOf(f), path, u.Test, t)
	return l.remove(slices.DeleteFunc(older, func(c *Capture) bool { return !c.isOf(u.Test, u.Home) }))
}

// Clear drops all that a test has recorded of the tables in some files.
func (r *Recorder) Clear(test, home string, files []string) error {
	var problems []error
	for _, l := range r.listingsFor(files) {
		own := slices.DeleteFunc(l.read(l.ofTest(test)), func(c *Capture) bool {
			return !c.isOf(test, home) || !slices.Contains(files, c.File())
		})
		problems = append(problems, l.remove(own))
	}
	return errors.Join(problems...)
}

// listingFor returns the listing of a file's store, and the file's path in that.
func (r *Recorder) listingFor(file string) (*listing, string) {
	store := r.storeFor(file)
	path, _ := store.relative(file) // A file is inside its own project.
	return r.listingOf(store.Root), path
}

func (r *Recorder) listingsFor(files []string) (listings []*listing) {
	for _, file := range files {
		root := r.storeFor(file).Root
		if !slices.ContainsFunc(listings, func(l *listing) bool { return l.store.Root == root }) {
			listings = append(listings, r.listingOf(root))
		}
	}
	return listings
}

// Vouch records the passes whose tables another comparison would change, so that accept refuses.
func (r *Recorder) Vouch(passes []Use) error {
	var problems []error
	for _, u := range passes {
		if !r.anyCaptured(u.paths()) {
			continue
		}
		if f, t, err := r.Locate(u); err == nil {
			problems = append(problems, r.vouch(f, t, u))
		}
	}
	return errors.Join(problems...)
}

func (r *Recorder) anyCaptured(files []string) bool {
	listings := r.listingsFor(files)
	return slices.ContainsFunc(files, func(file string) bool {
		return slices.ContainsFunc(listings, func(l *listing) bool { return l.hasFile(file) })
	})
}

func (r *Recorder) vouch(f *source.File, t *source.Table, u Use) error {
	l, path := r.listingFor(f.Path)
	x := r.indexOf(f)
	// A test's pass and its failure would be saved under one name, and the failure must stay.
	for _, own := range l.read(l.ofTable(x, path, t, u.Test)) {
		if !own.Passed && own.Home == own.homeOf(u.Home) {
			own.Refusal = "the test also makes a comparison with this table that passes; give each its own"
			return l.save(own)
		}
	}
	if !l.hasFailure(x, path, t) {
		return nil
	}
	c, err := r.newCapture(f, t, u.Test)
	if err != nil {
		return err
	}
	c.Passed = true
	c.Home = c.homeOf(u.Home)
	return l.save(c)
}
