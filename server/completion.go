package server

import (
	"fmt"

	"go.lsp.dev/protocol"

	"showtable/internal/edit"
	"showtable/showtable"
)

func (s *server) completion(d *document, params *protocol.CompletionParams) (any, error) {
	at := d.cursor(params.Position)
	// In a row, a list that opened on every bar and comma would take Tab and Enter from the typist.
	triggered := params.Context.TriggerKind == protocol.CompletionTriggerKindTriggerCharacter
	if at.Table == nil || triggered && at.Role() != showtable.Types {
		return nil, nil
	}
	found, span := edit.Complete(at)
	items := make([]protocol.CompletionItem, len(found))
	for i, c := range found {
		change := &protocol.TextEdit{Range: d.span(span.Start, span.End), NewText: c.Text}
		items[i] = protocol.CompletionItem{
			Label:    inert(c.Text),
			Kind:     protocol.CompletionItemKindValue,
			SortText: protocol.NewOptional(fmt.Sprintf("%04d", i)),
			TextEdit: change,
		}
		if c.Keyword {
			items[i].Kind = protocol.CompletionItemKindKeyword
		}
		if c.Snippet != "" && s.client.snippets {
			change.NewText, items[i].InsertTextFormat = c.Snippet, protocol.InsertTextFormatSnippet
		}
	}
	return orNull(items), nil
}
