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
	kind := protocol.SymbolKindArray
	if s.client.structSymbols {
		kind = protocol.SymbolKindStruct
	}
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
			Kind:           kind,
			Range:          d.span(min(t.Start, header.Start), max(t.End, header.End)),
			SelectionRange: d.span(header.Start, header.End),
		})
	}
	if !s.client.symbolTrees {
		return orNull(flatten(d, symbols)), nil
	}
	return orNull(symbols), nil
}

func flatten(d *document, symbols []protocol.DocumentSymbol) []protocol.SymbolInformation {
	flat := make([]protocol.SymbolInformation, len(symbols))
	for i, symbol := range symbols {
		flat[i].Name, flat[i].Kind = symbol.Name, symbol.Kind
		flat[i].Location = protocol.Location{URI: d.uri, Range: symbol.Range}
	}
	return flat
}
