package server

import (
	"errors"

	"go.lsp.dev/protocol"
)

// This file fits code actions to the clients that lack a part of the protocol.

const applyActionCommand = "showtable.applyAction"

// asCommands serves a client without code action literals, which takes only commands.
func asCommands(d *document, r protocol.Range, actions []protocol.CodeAction) []protocol.Command {
	commands := make([]protocol.Command, len(actions))
	for i, action := range actions {
		commands[i] = action.Command
		if action.Edit != nil {
			commands[i] = newCommand(action.Title, applyActionCommand, target{URI: d.uri, Range: &r, Action: action.Title})
		}
	}
	return commands
}

// applyAction works a code action out again, on the text as it is now, and makes its edit.
func (s *server) applyAction(in *invocation) (*result, error) {
	params := &protocol.CodeActionParams{}
	params.Context.Only = []protocol.CodeActionKind{quickFix, rewrite, fixAll}
	if in.Range != nil {
		params.Range = *in.Range
	}
	for _, action := range s.actionsFor(in.document, params) {
		if action.Title == in.Action && action.Edit != nil {
			return nil, s.sendEdit(action.Edit)
		}
	}
	return nil, errors.New("that action no longer applies")
}
