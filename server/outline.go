package server

import (
	"cmp"
	"strings"

	"go.lsp.dev/protocol"

	"showtable/internal/edit"
	"showtable/internal/plural"
	"showtable/showtable"
)

const maxSymbolName = 60

// foldingRange folds from the header, so that a folded table still says what it is.
func (s *server) foldingRange(d *document, _ *protocol.FoldingRangeParams) (any, error) {
	var folds []protocol.FoldingRange
	for _, t := range d.file().Tables {
		first, last := d.line(t.Offset(max(t.Find(showtable.Header), 0), 0)), d.line(t.End)
		if first < last {
			folds = append(folds, protocol.FoldingRange{StartLine: uint32(first), EndLine: uint32(last)})
		}
	}
	return orNull(folds), nil
}

func (s *server) documentSymbol(d *document, _ *protocol.DocumentSymbolParams) (any, error) {
	var symbols []protocol.DocumentSymbol
	for _, t := range d.file().Tables {
		header := edit.LineOf(t, max(t.Find(showtable.Header), 0))
		detail := plural.Of(len(t.Rows()), "row")
		if scope := t.Scope(); scope != "" {
			detail += " in " + scope
		}
		symbols = append(symbols, protocol.DocumentSymbol{
			// An empty name makes VS Code drop the whole outline.
			Name:           cmp.Or(strings.TrimSpace(inert(clip(strings.Join(t.Names(), ", "), maxSymbolName))), "table"),
			Detail:         new(inert(detail)),
			Kind:           protocol.SymbolKindStruct,
			Range:          d.span(min(t.Start, header.Start), max(t.End, header.End)),
			SelectionRange: d.span(header.Start, header.End),
		})
	}
	return orNull(symbols), nil
}
