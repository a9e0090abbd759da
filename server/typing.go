package server

// This file answers the extension's questions about keys and pastes. It edits nothing itself.

import (
	"strings"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"showtable/internal/edit"
	"showtable/internal/source"
)

// moves are the commands that keys are bound to.
var moves = map[string]operation{
	"showtable.nextCell":     edit.NextCell,
	"showtable.previousCell": edit.PreviousCell,
	"showtable.cellBelow":    edit.CellBelow,
}

// An outcome is edits to a text, and what to select in the text after them.
type outcome struct {
	Edits     []protocol.TextEdit `json:"edits"`
	Selection *protocol.Range     `json:"selection,omitzero"`
}

func (d *document) outcome(change *edit.Change) *outcome {
	return &outcome{Edits: d.textEdits(change.Edits), Selection: d.selectionAfter(change)}
}

// selectionAfter returns nil if the change leaves the selection to the editor.
func (d *document) selectionAfter(change *edit.Change) *protocol.Range {
	if change.Select == nil {
		return nil
	}
	after := newMapper(source.Apply(d.text, change.Edits))
	return new(after.span(change.Select.Start, change.Select.End))
}

func (s *server) note(change *edit.Change) {
	if len(change.Notes) > 0 {
		s.warn(strings.Join(change.Notes, "; "))
	}
}

type moveParams struct {
	Command string         `json:"command"`
	Range   protocol.Range `json:"range"`
	// Text is the document as it would be without the keys that were typed after this one.
	Text string `json:"text"`
}

// move works out what a key does. It answers null where the key should do as usual.
func (s *server) move(d *document, params *moveParams) (any, error) {
	run, known := moves[params.Command]
	if !known {
		return nil, jsonrpc2.Errorf(jsonrpc2.InvalidParams, "unknown move %q", params.Command)
	}
	earlier := d.buffer
	earlier.mapper = newMapper(params.Text)
	d = newDocument(earlier)
	at := d.selection(params.Range)
	// Looking through a table with Tab must not change what saving would leave.
	at.KeepLayout = at.Table != nil && !d.typedPolicy().Allows(at.Table)
	change, err := run(at)
	if change == nil {
		return nil, err
	}
	return d.outcome(change), nil
}

type pasteParams struct {
	Range      protocol.Range `json:"range"`
	Text       string         `json:"text"`
	FromSource bool           `json:"fromSource"`
}

// plainPaste works out what Ctrl+V does. It answers null where the editor's own paste is right.
func (s *server) plainPaste(d *document, params *pasteParams) (any, error) {
	if d.settings.excluded {
		return nil, nil
	}
	change, err := edit.PastePlain(d.selection(params.Range), edit.Clipboard{Text: params.Text, FromSource: params.FromSource})
	if change == nil {
		return nil, err
	}
	s.note(change)
	return d.outcome(change), nil
}
