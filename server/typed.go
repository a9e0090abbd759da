package server

import (
	"os"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/zeebo/xxh3"

	"showtable/internal/source"
)

// maxOffers is how many of our latest edits are recognised when the editor makes them.
const maxOffers = 64

// A history tells the tables that the user typed or pasted in from those that
// reached the buffer another way: from the disk, or by an edit of ours, such as accept.
// The versions of one document share it.
type history struct {
	mu       sync.Mutex
	loaded   string          // the text that last came from the disk
	modified time.Time       // of the file, when it was last compared with the buffer
	onDisk   string          // the file's text, if another program changed it and the buffer has not followed
	received source.TableSet // the tables of earlier loads, and those that we wrote
	offers   []offer
}

// An offer is the text that one of our edits would give.
type offer struct {
	length int
	hash   uint64
}

func newHistory(path, text string) *history {
	return &history{loaded: text, modified: modifiedAt(path), received: source.TableSet{}}
}

func modifiedAt(path string) time.Time {
	info, err := os.Stat(path)
	if err != nil {
		return time.Time{}
	}
	return info.ModTime()
}

func (h *history) offer(text string) {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.offers = append(h.offers, offer{len(text), xxh3.HashString(text)})
	h.offers = h.offers[max(len(h.offers)-maxOffers, 0):]
}

// noteEdit is told of each change to the buffer, whose text was before.
func (h *history) noteEdit(b *buffer, before string) {
	h.mu.Lock()
	defer h.mu.Unlock()
	isOurs := slices.ContainsFunc(h.offers, func(o offer) bool {
		return o.length == len(b.text) && o.hash == xxh3.HashString(b.text)
	})
	if isOurs {
		unchanged := source.SetOf(b.scanner.scan(before).Tables)
		h.received.Add(b.scanner.scan(b.text).Tables, unchanged)
	}
}

// noteReload sees whether the editor has just read the file again, as after a
// git checkout. LSP reports that as if it had been typed.
func (h *history) noteReload(b *buffer) {
	h.mu.Lock()
	defer h.mu.Unlock()
	if modified := modifiedAt(b.path); !modified.Equal(h.modified) {
		h.modified = modified
		h.onDisk = readText(b.path, b.settings.options)
	}
	if h.onDisk != "" && withLineFeeds(b.text) == h.onDisk {
		h.received.Add(b.scanner.scan(h.loaded).Tables, nil)
		h.loaded, h.onDisk = b.text, ""
	}
}

// noteSave keeps the user's own save from being taken for a change on disk.
func (h *history) noteSave(b *buffer) {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.modified, h.onDisk = modifiedAt(b.path), ""
}

func readText(path string, options source.Options) string {
	f, err := source.Read(path, options)
	if err != nil {
		return ""
	}
	return withLineFeeds(f.Text)
}

// withLineFeeds undoes what an editor may do to the line endings of a file that it loads.
func withLineFeeds(text string) string { return strings.ReplaceAll(text, "\r\n", "\n") }

// untouched returns a test for the tables that the user has not typed in.
// A table that undo has restored is untouched again.
func (h *history) untouched(s *scanner) func(*source.Table) bool {
	loaded := sync.OnceValue(func() source.TableSet { return source.SetOf(s.scan(h.loaded).Tables) })
	return func(t *source.Table) bool {
		h.mu.Lock()
		defer h.mu.Unlock()
		return h.received.Has(t) || loaded().Has(t)
	}
}
