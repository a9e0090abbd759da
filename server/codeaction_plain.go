package server

import (
	"errors"

	"go.lsp.dev/protocol"

	"showtable/internal/source"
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

// withinReach serves a client without workspace/applyEdit: a restructuring carries its edit instead of a command.
func (s *server) withinReach(d *document, actions []protocol.CodeAction) []protocol.CodeAction {
	if s.client.appliesEdits {
		return actions
	}
	var reachable []protocol.CodeAction
	for _, action := range actions {
		edits, restructures := restructuringEdits(d, action.Command)
		if !restructures {
			reachable = append(reachable, action)
		} else if len(edits) > 0 {
			reachable = append(reachable, s.action(d, *action.Kind, action.Title, edits))
		}
	}
	return reachable
}

func restructuringEdits(d *document, command protocol.Command) (edits []source.Edit, restructures bool) {
	for _, each := range restructurings {
		in := &invocation{document: d}
		if each.command != command.Command || protocol.Unmarshal(command.Arguments[0], &in.target) != nil {
			continue
		}
		if change, _ := each.run(in.at()); change != nil {
			edits = change.Edits
		}
		return edits, true
	}
	return nil, false
}
