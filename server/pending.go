package server

import (
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"showtable/internal/capture"
)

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
	Showable bool              `json:"showable"` // showDiff has two sides for it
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
	return pendingDiff{
		URI:      d.uri,
		ID:       p.ID(),
		Position: d.position(d.anchor(p).Start),
		Summary:  inert(p.Summary()),
		Tests:    tests,
		Stale:    p.Table == nil,
		Showable: p.Diff != nil,
		Refusal:  inert(p.Refusal),
	}
}
