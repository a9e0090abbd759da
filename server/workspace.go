package server

import (
	"cmp"
	"maps"
	"path/filepath"
	"reflect"
	"slices"
	"sync"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"showtable/internal/capture"
)

// A signal wakes a goroutine without ever blocking the one that raises it.
type signal chan struct{}

func newSignal() signal { return make(signal, 1) }

func (s signal) raise() {
	select {
	case s <- struct{}{}:
	default:
	}
}

// A workspace is all that the server remembers: the open documents, and what it last read from disk.
type workspace struct {
	changed signal // something that the client shows may be different
	stale   signal // the disk must be read again

	mu      sync.Mutex
	buffers map[uri.URI]*document
	folders []string
	// hints are folders in which the editor has seen a store of captures.
	hints map[string]bool
	disk  *disk
	// waiting are closed after the next full reading of the disk.
	waiting []chan struct{}
}

// A disk is what one look at the file system found.
type disk struct {
	settings map[string]settings           // of each open document's path
	captures map[string][]*capture.Capture // by the identity of their source file
	// saved has each file with captures, as it is on disk.
	saved []*document
}

func newWorkspace() *workspace {
	return &workspace{
		changed: newSignal(),
		stale:   newSignal(),
		buffers: map[uri.URI]*document{},
		hints:   map[string]bool{},
		disk:    &disk{},
	}
}

func (w *workspace) document(u uri.URI) *document {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.buffers[u]
}

// named returns the document that a command names. That may be a closed file with captures, or an open one by the name of a link.
func (w *workspace) named(u uri.URI) *document {
	if d := w.document(u); d != nil {
		return d
	}
	identity := identityOf(localPath(u))
	for _, d := range w.withResults() {
		if d.identity == identity && identity != "" {
			return d
		}
	}
	return nil
}

// documents returns the open documents.
func (w *workspace) documents() []*document {
	w.mu.Lock()
	defer w.mu.Unlock()
	return slices.Collect(maps.Values(w.buffers))
}

// withResults returns the documents that have results to compare with, open or not, in order.
func (w *workspace) withResults() []*document {
	w.mu.Lock()
	defer w.mu.Unlock()
	byURI := func(a, b *document) int { return cmp.Compare(a.uri, b.uri) }
	var found []*document
	// A file that is open under two names counts once, and its saved text not at all.
	listed := map[string]bool{}
	for _, d := range slices.Concat(slices.SortedFunc(maps.Values(w.buffers), byURI), w.disk.saved) {
		if len(d.compared) > 0 || len(d.captures) > 0 && !listed[d.identity] {
			found = append(found, d)
			listed[d.identity] = true
		}
	}
	slices.SortFunc(found, byURI)
	return found
}

// refresh returns a channel that is closed once the disk has been read again, every folder's projects included.
func (w *workspace) refresh() <-chan struct{} {
	w.mu.Lock()
	defer w.mu.Unlock()
	done := make(chan struct{})
	w.waiting = append(w.waiting, done)
	w.stale.raise()
	return done
}

func (w *workspace) takeWaiting() []chan struct{} {
	w.mu.Lock()
	defer w.mu.Unlock()
	waiting := w.waiting
	w.waiting = nil
	return waiting
}

// uriOf names a file as the editor would: through its workspace folder, which may be a link.
func (w *workspace) uriOf(identity string) uri.URI {
	folders, _ := w.places()
	for _, folder := range folders {
		if rel, err := filepath.Rel(identityOf(folder), identity); err == nil && filepath.IsLocal(rel) {
			return uri.File(filepath.Join(folder, rel))
		}
	}
	return uri.File(identity)
}

func (w *workspace) open(b buffer) {
	// Helix asks for hints once, straight after opening, so the captures cannot wait for the watcher.
	if b.uri.IsFile() {
		b.captures, _ = capture.StoreFor(b.identity).Load(b.identity) // The watcher reports damaged ones.
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.disk.covers(&b) {
		b.captures = w.disk.capturesFor(&b)
	} else {
		w.stale.raise()
	}
	w.buffers[b.uri] = newDocument(b)
	w.changed.raise()
}

func (w *workspace) update(u uri.URI, change func(*buffer)) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if d := w.buffers[u]; d != nil {
		b := d.buffer
		change(&b)
		w.buffers[u] = newDocument(b)
		w.changed.raise()
	}
}

func (w *workspace) dropCompared(u uri.URI, drop func(*capture.Capture) bool) {
	w.update(u, func(b *buffer) { b.compared = slices.DeleteFunc(slices.Clone(b.compared), drop) })
}

func (w *workspace) close(u uri.URI) {
	w.mu.Lock()
	defer w.mu.Unlock()
	delete(w.buffers, u)
	w.changed.raise()
}

func (w *workspace) changeFolders(added, removed []protocol.WorkspaceFolder) {
	w.mu.Lock()
	defer w.mu.Unlock()
	for _, folder := range removed {
		w.folders = slices.DeleteFunc(w.folders, func(path string) bool { return path == localPath(folder.URI) })
		clear(w.hints)
	}
	for _, folder := range added {
		if path := localPath(folder.URI); path != "" {
			w.folders = append(w.folders, path)
		}
	}
	w.stale.raise()
}

func (w *workspace) hint(root string) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.hints[root] = true
	w.stale.raise()
}

// places returns where to look for captures.
func (w *workspace) places() (folders, roots []string) {
	w.mu.Lock()
	defer w.mu.Unlock()
	return slices.Clone(w.folders), slices.Collect(maps.Keys(w.hints))
}

// adopt brings every open document up to date with the disk.
func (w *workspace) adopt(found *disk) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.disk = found
	for u, d := range w.buffers {
		b := d.buffer
		if !found.covers(&b) {
			w.stale.raise()
			continue
		}
		if settings := found.settings[b.path]; !reflect.DeepEqual(settings, b.settings) {
			b.settings, b.scanner = settings, nil
		}
		b.captures = found.capturesFor(&b)
		w.buffers[u] = newDocument(b)
	}
	w.changed.raise()
}

// covers is false for a file that was opened after the disk was read, and whose folders are not watched yet.
func (d *disk) covers(b *buffer) bool {
	_, known := d.settings[b.path]
	return known || b.path == ""
}

// capturesFor leaves out notebook cells, which share their path with a file of other text.
func (d *disk) capturesFor(b *buffer) []*capture.Capture {
	if !b.uri.IsFile() {
		return nil
	}
	return d.captures[b.identity]
}
