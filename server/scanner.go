package server

import (
	"cmp"
	"os"
	"path/filepath"
	"sync"

	"go.lsp.dev/uri"

	"showtable/diagnostics"
	"showtable/internal/capture"
	"showtable/internal/source"
)

// A scanner is shared by the versions of one document, so that an edit costs
// the parsing, checking and comparing of only the tables that it changed.
type scanner struct {
	mu      sync.Mutex
	last    *source.File
	checker diagnostics.Checker

	// Comparing a large table must not hold up a save, which needs only the scan.
	resolving sync.Mutex
	resolver  capture.Resolver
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

func (s *scanner) resolve(f *source.File, captures []*capture.Capture) []*capture.Pending {
	s.resolving.Lock()
	defer s.resolving.Unlock()
	return s.resolver.Resolve(f, captures)
}
