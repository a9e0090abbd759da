package server

import (
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"showtable/diagnostics"
	"showtable/internal/capture"
	"showtable/internal/terminal"
)

func (d *document) mismatches() []diagnostics.Finding {
	severity := diagnostics.SeverityOf(diagnostics.Mismatch, d.settings.severities)
	if severity == diagnostics.Off {
		return nil
	}
	var findings []diagnostics.Finding
	for _, p := range d.pending() {
		for _, m := range d.marks(p) {
			f := diagnostics.Finding{Code: diagnostics.Mismatch, Severity: severity, Start: m.Start, End: m.End, Message: m.message}
			if p.Table == nil {
				// Nothing is known to be wrong with the line that it stands on.
				f.Severity = diagnostics.Info
			}
			findings = append(findings, f)
		}
	}
	return findings
}

func (s *server) inlayHint(d *document, params *protocol.InlayHintParams) (any, error) {
	start, end := d.offsets(params.Range)
	var hints []protocol.InlayHint
	for _, p := range d.pending() {
		for _, m := range d.marks(p) {
			if m.hint != "" && start <= m.End && m.End <= end {
				hints = append(hints, protocol.InlayHint{
					Position:    d.position(m.End),
					Label:       protocol.String(terminal.Safe(clip(m.hint, maxMarkText))),
					PaddingLeft: new(true),
				})
			}
		}
	}
	return orNull(hints), nil
}

// codeLens shows "2 cells differ | Accept | Show diff | Reject" over each table with a pending diff.
func (s *server) codeLens(d *document, _ *protocol.CodeLensParams) (any, error) {
	var lenses []protocol.CodeLens
	for _, p := range d.pending() {
		anchor := d.anchor(p)
		add := func(title, command string) {
			lenses = append(lenses, protocol.CodeLens{
				Range:   d.span(anchor.Start, anchor.Start),
				Command: newCommand(inert(title), command, target{URI: d.uri, ID: p.ID()}),
			})
		}
		switch {
		case p.Table == nil:
			add(p.Summary(), "")
		case p.Refusal != "":
			add(p.Summary(), showDiffCommand)
			// Accept answers with the whole reason.
			add("Cannot accept: "+clip(p.Refusal, maxSymbolName), acceptCommand)
			add("Show diff", showDiffCommand)
		default:
			add(p.Summary(), showDiffCommand)
			add("Accept", acceptCommand)
			add("Show diff", showDiffCommand)
		}
		add("Reject", rejectCommand)
	}
	return orNull(lenses), nil
}

type pendingParams struct {
	Diffs []pendingDiff `json:"diffs"`
}

// A pendingDiff is an entry in the extension's list for the whole workspace.
type pendingDiff struct {
	URI      uri.URI           `json:"uri"`
	ID       string            `json:"id"`
	Position protocol.Position `json:"position"`
	Summary  string            `json:"summary"`
	Tests    []string          `json:"tests"`
	Stale    bool              `json:"stale"`
	Refusal  string            `json:"refusal"`
}

func (s *server) pendingDiffs() []pendingDiff {
	diffs := []pendingDiff{}
	for _, d := range s.workspace.withResults() {
		for _, p := range d.pending() {
			diffs = append(diffs, newPendingDiff(d, p))
		}
	}
	return diffs
}

func newPendingDiff(d *document, p *capture.Pending) pendingDiff {
	tests := []string{}
	for _, test := range p.Tests() {
		tests = append(tests, inert(test))
	}
	return pendingDiff{d.uri, p.ID(), d.position(d.anchor(p).Start), inert(p.Summary()), tests, p.Table == nil, inert(p.Refusal)}
}
