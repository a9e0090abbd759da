package server

import (
	"go.lsp.dev/protocol"

	"showtable/internal/edit"
)

func (s *server) prepareRename(d *document, params *protocol.PrepareRenameParams) (any, error) {
	at := d.cursor(params.Position)
	name, ok := at.ColumnName()
	if !ok {
		return nil, nil
	}
	// VS Code wants a range on the cursor's own line.
	cell, cursor := edit.TextOf(at.Table, at.Line, at.Cell), d.offset(params.Position)
	return &protocol.PrepareRenamePlaceholder{Range: d.span(min(cell.Start, cursor), max(cell.End, cursor)), Placeholder: name}, nil
}

func (s *server) rename(d *document, params *protocol.RenameParams) (any, error) {
	at := d.cursor(params.Position)
	if at.Table == nil {
		// The name is the host language's, and its own server is asked next.
		return nil, nil
	}
	change, err := edit.RenameColumn(at, params.NewName)
	if err != nil {
		return nil, err
	}
	return s.workspaceEdit(d, change.Edits), nil
}
