package server

import (
	"go.lsp.dev/protocol"

	"showtable/internal/edit"
)

// Each edit.Kind has a name for the extension and a standard token type for other editors.
var (
	partNames  = []string{edit.HeaderPart: "header", edit.TypePart: "type", edit.NullPart: "null", edit.CommentPart: "comment"}
	tokenTypes = []string{edit.HeaderPart: "property", edit.TypePart: "type", edit.NullPart: "keyword", edit.CommentPart: "comment"}
)

type spansParams struct {
	Range protocol.Range `json:"range"`
}

// spans gives the extension the tables that a range touches, and their parts inside it.
func (s *server) spans(d *document, params *spansParams) (any, error) {
	found := map[string][]protocol.Range{"table": {}, "fixture": {}}
	for _, name := range partNames {
		found[name] = []protocol.Range{}
	}
	start, end := d.offsets(params.Range)
	for _, t := range d.tablesIn(start, end) {
		found["table"] = append(found["table"], d.span(t.Start, t.End))
		if t.Fixture {
			found["fixture"] = append(found["fixture"], d.span(t.Start, t.End))
		}
		for _, part := range edit.Parts(t) {
			if name := partNames[part.Kind]; start <= part.End && part.Start <= end {
				found[name] = append(found[name], d.span(part.Start, part.End))
			}
		}
	}
	return found, nil
}

func (s *server) semanticTokens(d *document, _ *protocol.SemanticTokensParams) (any, error) {
	data := []uint32{}
	var last protocol.Position
	for _, t := range d.file().Tables {
		for _, part := range edit.Parts(t) {
			r := d.span(part.Start, part.End)
			if r.Start.Line != r.End.Line {
				continue
			}
			if r.Start.Line != last.Line {
				last.Character = 0
			}
			data = append(data, r.Start.Line-last.Line, r.Start.Character-last.Character, r.End.Character-r.Start.Character, uint32(part.Kind), 0)
			last = r.Start
		}
	}
	return &protocol.SemanticTokens{Data: data}, nil
}

func (s *server) documentHighlight(d *document, params *protocol.DocumentHighlightParams) (any, error) {
	var highlights []protocol.DocumentHighlight
	for _, slot := range edit.ColumnSlots(d.cursor(params.Position)) {
		highlights = append(highlights, protocol.DocumentHighlight{Range: d.span(slot.Start, slot.End)})
	}
	return orNull(highlights), nil
}

// orNull answers null for an empty list, which lets the editor's own fallback apply.
func orNull[T any](list []T) any {
	if len(list) == 0 {
		return nil
	}
	return list
}
