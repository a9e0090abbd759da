package server

import (
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"showtable/diagnostics"
	"showtable/internal/capture"
	"showtable/internal/edit"
	"showtable/internal/project"
	"showtable/internal/source"
)

// A buffer is everything that the answers about a document depend on.
type buffer struct {
	mapper
	uri      uri.URI
	version  int32
	language string
	path     string // empty if it is not on disk
	identity string // the path with its links resolved, so that a file is one file by whatever name
	closed   bool   // it was read from disk, and the editor does not have it

	settings settings
	scanner  *scanner // nil to start afresh, as new settings need
	history  *history // nil if it is closed
	captures []*capture.Capture
	// compared are results that came from the clipboard. They last as long as the buffer.
	compared []*capture.Capture
}

// settings are a project's configuration, as it applies to one file.
type settings struct {
	root       string
	options    source.Options
	severities map[string]diagnostics.Severity
	excluded   bool
	err        error // a mistake in the configuration, in whose place the defaults apply
}

func settingsFor(path string) settings {
	if path == "" {
		return settings{}
	}
	config, err := project.Load(path)
	if err != nil {
		return settings{root: project.Root(path), err: err}
	}
	severities, err := project.Severities(config, diagnostics.ParseSeverity)
	if err != nil {
		return settings{root: config.Root, err: err}
	}
	return settings{root: config.Root, options: config.Source(), severities: severities, excluded: !config.Includes(path)}
}

// A document is a buffer at one moment. It never changes, so any goroutine may
// use it, and it works out each result at most once, when first asked.
type document struct {
	buffer
	file     func() *source.File
	findings func() []diagnostics.Finding
	pending  func() []*capture.Pending
}

func newDocument(b buffer) *document {
	if b.scanner == nil {
		b.scanner = newScanner(&b)
	}
	d := &document{buffer: b}
	d.file = sync.OnceValue(func() *source.File {
		if d.settings.excluded {
			return d.scanner.scan("")
		}
		return d.scanner.scan(d.text)
	})
	d.findings = sync.OnceValue(func() []diagnostics.Finding { return d.scanner.check(d.file(), d.settings.severities) })
	d.pending = sync.OnceValue(d.resolve)
	return d
}

// savedDocument is newDocument for a file that has been read from disk, and so scanned already.
func savedDocument(b buffer, file *source.File) *document {
	b.mapper = newMapper(file.Text)
	b.scanner = &scanner{last: file}
	b.closed = true
	return newDocument(b)
}

func (d *document) hasResults() bool { return len(d.captures)+len(d.compared) > 0 }

func (d *document) sameResults(other *document) bool {
	if other == nil {
		return !d.hasResults()
	}
	return slices.Equal(d.captures, other.captures) && slices.Equal(d.compared, other.compared)
}

// resolve lets a comparison with the clipboard stand in for the last run's result for its table.
func (d *document) resolve() []*capture.Pending {
	if d.settings.excluded || !d.hasResults() {
		return nil
	}
	compared := capture.Resolve(d.file(), d.compared)
	pending := slices.DeleteFunc(d.scanner.resolve(d.file(), d.captures), func(p *capture.Pending) bool {
		return p.Table != nil && pendingFor(compared, p.Table) != nil
	})
	pending = append(pending, compared...)
	slices.SortStableFunc(pending, func(a, b *capture.Pending) int { return a.Line - b.Line })
	return pending
}

func pendingFor(pending []*capture.Pending, t *source.Table) *capture.Pending {
	for _, p := range pending {
		if p.Table != nil && t != nil && p.Table.Start == t.Start {
			return p
		}
	}
	return nil
}

// tablesIn returns the tables that a range touches.
func (d *document) tablesIn(start, end int) []*source.Table {
	return slices.DeleteFunc(slices.Clone(d.file().Tables), func(t *source.Table) bool { return t.End < start || end < t.Start })
}

func (d *document) selection(r protocol.Range) *edit.Selection {
	start, end := d.offsets(r)
	return edit.Select(d.file(), start, end)
}

func (d *document) cursor(p protocol.Position) *edit.Selection {
	return d.selection(protocol.Range{Start: p, End: p})
}

func (d *document) textEdits(edits []source.Edit) []protocol.TextEdit {
	converted := make([]protocol.TextEdit, len(edits))
	for i, e := range edits {
		converted[i] = protocol.TextEdit{Range: d.span(e.Start, e.End), NewText: e.Text}
	}
	return converted
}

// workspaceEdit names the document's version where it can, so that a late edit is refused and not misplaced.
func (s *server) workspaceEdit(d *document, edits []source.Edit) *protocol.WorkspaceEdit {
	if d.history != nil {
		d.history.offer(source.Apply(d.text, edits))
	}
	converted := d.textEdits(edits)
	if !s.client.versionedEdits {
		return &protocol.WorkspaceEdit{Changes: map[uri.URI][]protocol.TextEdit{d.uri: converted}}
	}
	change := &protocol.TextDocumentEdit{}
	change.TextDocument.URI, change.TextDocument.Version = d.uri, new(d.version)
	for i := range converted {
		change.Edits = append(change.Edits, &converted[i])
	}
	return &protocol.WorkspaceEdit{DocumentChanges: []protocol.DocumentChange{change}}
}

// pathOf returns the file that a URI stands for, or nothing. A notebook's cell belongs to the notebook's file.
func pathOf(u uri.URI, platform uri.Platform) string {
	if u.Scheme() == "vscode-notebook-cell" && strings.HasPrefix(u.Path(), "/") {
		u = uri.FileFor(uri.PlatformPOSIX, u.Path())
	}
	if !u.IsFile() {
		return ""
	}
	return uri.FsPathFor(u, platform, false)
}

// identityOf resolves the links in a path, as far as it exists.
func identityOf(path string) string {
	if path == filepath.Dir(path) || path == "" {
		return path
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	return filepath.Join(identityOf(filepath.Dir(path)), filepath.Base(path))
}

func localPath(u uri.URI) string {
	if runtime.GOOS == "windows" {
		return pathOf(u, uri.PlatformWindows)
	}
	return pathOf(u, uri.PlatformPOSIX)
}
