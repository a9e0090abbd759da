package server

import (
	"reflect"
	"slices"
	"time"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"showtable/diagnostics"
	"showtable/internal/terminal"
)

const refreshHints = "workspace/inlayHint/refresh"

// A publisher pushes diagnostics and pending diffs. It has a goroutine of its
// own and always takes the newest documents, so a burst of edits costs one check.
type publisher struct {
	*server
	published map[uri.URI]*document
	diffs     []pendingDiff
}

func newPublisher(s *server) *publisher {
	return &publisher{server: s, diffs: []pendingDiff{}}
}

func (p *publisher) publish() {
	open := map[uri.URI]*document{}
	for _, d := range p.workspace.documents() {
		open[d.uri] = d
	}
	before := p.published
	p.published = open
	refresh := false
	for u, d := range open {
		if d == before[u] {
			continue
		}
		// An editor asks for lenses and hints again after an edit, but knows of no other cause.
		refresh = refresh || !d.sameResults(before[u])
		found, _ := p.guard(func() (any, error) { return d.diagnostics(), nil })
		list, _ := found.([]protocol.Diagnostic)
		p.notify("textDocument/publishDiagnostics",
			&protocol.PublishDiagnosticsParams{URI: u, Version: protocol.NewOptional(d.version), Diagnostics: list})
	}
	for u := range before {
		if open[u] == nil {
			p.notify("textDocument/publishDiagnostics", &protocol.PublishDiagnosticsParams{URI: u})
		}
	}

	if p.client.Extension {
		p.publishPending(refresh)
	}
	if refresh {
		p.client.awaitsHints.Store(slices.Contains(p.client.refreshes, refreshHints))
		for _, method := range p.client.refreshes {
			go p.refresh(method)
		}
	}
}

func (s *server) refresh(method string) {
	_, _ = s.conn.Call(s.ctx, method, nil, nil) // A client that fails to refresh shows the change at the next edit.
}

// refreshHintsAgain is called as hints are sent. Neovim 0.12 keeps the old ones if it has redrawn
// between our refresh and our answer, as new diagnostics make it do. A second refresh draws the new ones.
func (s *server) refreshHintsAgain() {
	const afterTheAnswer = 100 * time.Millisecond
	if s.client.awaitsHints.Swap(false) {
		time.AfterFunc(afterTheAnswer, func() { s.refresh(refreshHints) })
	}
}

// publishPending also sends an unchanged list if there are new results, since the extension then draws them.
func (p *publisher) publishPending(newResults bool) {
	diffs := p.pendingDiffs()
	if newResults || !reflect.DeepEqual(diffs, p.diffs) {
		p.diffs = diffs
		p.notify("showtable/pending", pendingParams{diffs})
	}
}

var severities = map[diagnostics.Severity]protocol.DiagnosticSeverity{
	diagnostics.Error:   protocol.DiagnosticSeverityError,
	diagnostics.Warning: protocol.DiagnosticSeverityWarning,
	diagnostics.Info:    protocol.DiagnosticSeverityInformation,
}

func (d *document) diagnostics() []protocol.Diagnostic {
	var list []protocol.Diagnostic
	if err := d.file().Err; err != nil {
		list = append(list, d.diagnostic(diagnostics.Finding{Severity: diagnostics.Warning, Message: "tables are not checked: " + err.Error()}))
	}
	for _, f := range slices.Concat(d.findings(), d.mismatches()) {
		list = append(list, d.diagnostic(f))
	}
	return list
}

func (d *document) diagnostic(f diagnostics.Finding) protocol.Diagnostic {
	return protocol.Diagnostic{
		Range:    d.span(f.Start, f.End),
		Severity: severities[f.Severity],
		Code:     protocol.String(f.Code),
		Source:   protocol.NewOptional("showtable"),
		Message:  protocol.String(terminal.Safe(f.Message)),
	}
}
