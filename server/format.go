package server

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"showtable/diagnostics"
	"showtable/internal/source"
)

// saveDeadline is under VS Code's 1,500 ms: after four late answers it stops asking.
const saveDeadline = time.Second

func (s *server) willSaveWaitUntil(d *document, params *protocol.WillSaveTextDocumentParams) (any, error) {
	// On a timed save the user is still typing, and a broken configuration may have meant to exclude the file.
	if !s.client.AlignOnSave || params.Reason == protocol.TextDocumentSaveReasonAfterDelay || d.settings.err != nil {
		return nil, nil
	}
	answer := make(chan any, 1)
	go func() {
		// VS Code counts an error like a late answer.
		edits, _ := s.guard(func() (any, error) { return d.textEdits(s.alignTyped(d)), nil })
		answer <- edits
	}()
	select {
	case edits := <-answer:
		return edits, nil
	case <-time.After(saveDeadline):
		s.warn(uri.Basename(d.uri) + ": saved without realigning, which took too long; use showtable fmt")
		return nil, nil
	}
}

// typedPolicy is for realigning that the user did not ask for by name: it leaves the verbatim tables that they did not type in.
func (d *document) typedPolicy() diagnostics.Policy {
	return diagnostics.Policy{Severities: d.settings.severities, Untouched: d.history.untouched(d.scanner)}
}

// alignTyped returns the edits for a save, or tells the user why there are none.
func (s *server) alignTyped(d *document) []source.Edit {
	realigned, err := diagnostics.Realign(d.file(), d.typedPolicy())
	if err != nil {
		s.warn(uri.Basename(d.uri) + ": " + err.Error())
	}
	return realigned.Edits
}

func (s *server) formatting(d *document, _ *protocol.DocumentFormattingParams) (any, error) {
	edits, err := d.align(0, len(d.text))
	return d.textEdits(edits), err
}

func (s *server) rangeFormatting(d *document, params *protocol.DocumentRangeFormattingParams) (any, error) {
	edits, err := d.align(d.offsets(params.Range))
	return d.textEdits(edits), err
}

func (s *server) alignFile(in *invocation) (*result, error) {
	if diagnostics.SeverityOf(diagnostics.Misaligned, in.settings.severities) == diagnostics.Off {
		return nil, errors.New(`the project's settings have misaligned = "off"`)
	}
	edits, err := in.align(0, len(in.text))
	if err != nil {
		return nil, err
	}
	return nil, s.applyEdit(in.document, edits)
}

// align realigns, as a whole, each table that the range touches, as fmt would.
func (d *document) align(start, end int) ([]source.Edit, error) {
	realigned, err := diagnostics.Realign(d.file(), diagnostics.Policy{Severities: d.settings.severities})
	if err != nil {
		return nil, fmt.Errorf("%s: %w", uri.Basename(d.uri), err)
	}
	tables := d.tablesIn(start, end)
	return slices.DeleteFunc(realigned.Edits, func(e source.Edit) bool {
		return len(tables) == 0 || e.End < tables[0].Start || tables[len(tables)-1].End < e.Start
	}), nil
}
