package server

import (
	"slices"
	"time"

	"go.lsp.dev/protocol"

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
		edits, _ := s.guard(func() (any, error) { return s.formatting(d, nil) })
		answer <- edits
	}()
	select {
	case edits := <-answer:
		return edits, nil
	case <-time.After(saveDeadline):
		return nil, nil
	}
}

func (s *server) formatting(d *document, _ *protocol.DocumentFormattingParams) (any, error) {
	return d.textEdits(d.align(0, len(d.text))), nil
}

func (s *server) rangeFormatting(d *document, params *protocol.DocumentRangeFormattingParams) (any, error) {
	return d.textEdits(d.align(d.offsets(params.Range))), nil
}

// align realigns, as a whole, each table that the range touches.
func (d *document) align(start, end int) []source.Edit {
	tables := d.tablesIn(start, end)
	return slices.DeleteFunc(diagnostics.FixAll(d.file()), func(e source.Edit) bool {
		return len(tables) == 0 || e.End < tables[0].Start || tables[len(tables)-1].End < e.Start
	})
}
