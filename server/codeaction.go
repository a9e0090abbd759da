package server

import (
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"showtable/internal/edit"
	"showtable/internal/source"
)

const (
	quickFix = protocol.CodeActionKindQuickFix
	rewrite  = protocol.CodeActionKindRefactorRewrite
	fixAll   = protocol.CodeActionKindSourceFixAll + ".showtable"
)

// codeAction lets later messages pass, since trying each action on a large table takes a while.
func (s *server) codeAction(d *document, params *protocol.CodeActionParams) (any, error) {
	return later(func() (any, error) {
		actions := s.actionsFor(d, params)
		if !s.client.actionLiterals {
			return orNull(asCommands(d, params.Range, actions)), nil
		}
		return orNull(actions), nil
	}), nil
}

func (s *server) actionsFor(d *document, params *protocol.CodeActionParams) []protocol.CodeAction {
	asked := func(kind protocol.CodeActionKind) bool {
		return slices.ContainsFunc(params.Context.Only, func(only protocol.CodeActionKind) bool {
			return strings.HasPrefix(string(kind)+".", string(only)+".")
		})
	}
	all := len(params.Context.Only) == 0
	var actions []protocol.CodeAction
	if all || asked(quickFix) {
		actions = append(s.acceptActions(d, params.Range), s.fixActions(d, params.Range)...)
		if mend := edit.MendAt(d.selection(params.Range)); mend != nil {
			actions = append(actions, s.action(d, quickFix, mend.Title, mend.Edits))
		}
	}
	if all || asked(rewrite) {
		if change, err := edit.FromCreateDataFrame(d.selection(params.Range)); err == nil {
			actions = append(actions, s.action(d, rewrite, "Convert createDataFrame to a table", change.Edits))
		}
		// Asked for on every move of the cursor, these would keep a light bulb on every table.
		if params.Context.TriggerKind != protocol.CodeActionTriggerKindAutomatic {
			actions = append(actions, s.restructureActions(d, params.Range)...)
		}
	}
	if asked(fixAll) && d.settings.err == nil {
		if edits := s.alignTyped(d); len(edits) > 0 {
			actions = append(actions, s.action(d, fixAll, "Fix all tables", edits))
		}
	}
	return actions
}

func (s *server) action(d *document, kind protocol.CodeActionKind, title string, edits []source.Edit) protocol.CodeAction {
	return protocol.CodeAction{Title: inert(title), Kind: &kind, Edit: s.workspaceEdit(d, edits)}
}

// lineRange widens a range to whole lines, since an editor may ask with the cursor anywhere on one.
func (d *document) lineRange(r protocol.Range) (start, end int) {
	start, end = d.offsets(r)
	return d.lines[d.line(start)], d.lineEnd(d.line(end))
}

func (s *server) fixActions(d *document, r protocol.Range) []protocol.CodeAction {
	start, end := d.lineRange(r)
	var actions []protocol.CodeAction
	for _, f := range d.findings() {
		if f.Fix != nil && f.Start <= end && start <= f.End {
			action := s.action(d, quickFix, f.Fix.Title, f.Fix.Edits)
			action.Diagnostics, action.IsPreferred = []protocol.Diagnostic{d.diagnostic(f)}, new(true)
			actions = append(actions, action)
		}
	}
	return actions
}

// restructureActions offers those that would change the table. They are commands, which can also move the cursor.
func (s *server) restructureActions(d *document, r protocol.Range) []protocol.CodeAction {
	at := d.selection(r)
	if at.OrBlank().Table == nil {
		return nil
	}
	var actions []protocol.CodeAction
	for _, each := range restructurings {
		change, _ := each.run(at)
		switch {
		case change == nil || len(change.Edits) == 0:
		case s.client.appliesEdits:
			actions = append(actions, commandAction(rewrite, each.title, each.command, target{URI: d.uri, Range: &r}))
		default:
			actions = append(actions, s.action(d, rewrite, each.title, change.Edits))
		}
	}
	return actions
}

func commandAction(kind protocol.CodeActionKind, title, command string, at target) protocol.CodeAction {
	return protocol.CodeAction{Title: title, Kind: &kind, Command: newCommand(title, command, at)}
}
