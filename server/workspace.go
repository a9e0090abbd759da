package server

import (
	"cmp"
	"maps"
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
}

// A disk is what one look at the file system found.
type disk struct {
	settings map[string]settings           // of each open document's path
	captures map[string][]*capture.Capture // by the path of their source file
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
	var found []*document
	for _, d := range w.buffers {
		if d.hasResults() {
			found = append(found, d)
		}
	}
	for _, d := range w.disk.saved {
		if w.buffers[d.uri] == nil {
			found = append(found, d)
		}
	}
	slices.SortFunc(found, func(a, b *document) int { return cmp.Compare(a.uri, b.uri) })
	return found
}

func (w *workspace) open(b buffer) {
	w.mu.Lock()
	defer w.mu.Unlock()
	b.captures = w.disk.capturesFor(&b)
	w.buffers[b.uri] = newDocument(b)
	w.changed.raise()
	// Its folders are not watched yet.
	if _, known := w.disk.settings[b.path]; !known && b.path != "" {
		w.stale.raise()
	}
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
		if settings, ok := found.settings[b.path]; ok && !reflect.DeepEqual(settings, b.settings) {
			b.settings, b.scanner = settings, nil
		} else if !ok && b.path != "" {
			w.stale.raise()
		}
		b.captures = found.capturesFor(&b)
		w.buffers[u] = newDocument(b)
	}
	w.changed.raise()
}

// capturesFor leaves out notebook cells, which share their path with a file of other text.
func (d *disk) capturesFor(b *buffer) []*capture.Capture {
	if !b.uri.IsFile() {
		return nil
	}
	return d.captures[b.path]
}
