package server

import (
	"cmp"
	"os"
	"path/filepath"
	"sync"

	"go.lsp.dev/uri"

	"showtable/diagnostics"
	"showtable/internal/source"
)

// A scanner is shared by the versions of one document, so that an edit costs
// the parsing and checking of only the tables that it changed.
type scanner struct {
	mu      sync.Mutex
	last    *source.File
	checker diagnostics.Checker
}

func newScanner(b *buffer) *scanner {
	options := b.settings.options
	options.Language = b.language
	// A comparison needs a path for its table, though nothing is ever written there.
	path := cmp.Or(b.path, filepath.Join(os.TempDir(), uri.Basename(b.uri)))
	return &scanner{last: source.Scan(path, "", options)}
}

func (s *scanner) scan(text string) *source.File {
	s.mu.Lock()
	defer s.mu.Unlock()
	if text != s.last.Text {
		s.last = s.last.Rescan(text)
	}
	return s.last
}

func (s *scanner) check(f *source.File, severities map[string]diagnostics.Severity) []diagnostics.Finding {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.checker.Check(f, severities)
}
