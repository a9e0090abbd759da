package server

import (
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"showtable/internal/capture"
	"showtable/internal/edit"
	"showtable/internal/source"
)

const (
	quickFix = protocol.CodeActionKindQuickFix
	rewrite  = protocol.CodeActionKindRefactorRewrite
	fixAll   = protocol.CodeActionKindSourceFixAll + ".showtable"
)

func (s *server) codeAction(d *document, params *protocol.CodeActionParams) (any, error) {
	actions := s.actionsFor(d, params)
	if !s.client.actionLiterals {
		return orNull(asCommands(d, params.Range, actions)), nil
	}
	return orNull(s.withinReach(d, actions)), nil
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
	}
	if all || asked(rewrite) {
		if change, err := edit.FromCreateDataFrame(d.selection(params.Range)); err == nil {
			actions = append(actions, s.action(d, rewrite, "Convert createDataFrame to a table", change.Edits))
		}
		// Asked for on every move of the cursor, these would keep a light bulb on every table.
		if params.Context.TriggerKind != protocol.CodeActionTriggerKindAutomatic {
			actions = append(actions, restructureActions(d, params.Range)...)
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

func (s *server) acceptActions(d *document, r protocol.Range) []protocol.CodeAction {
	start, end := d.lineRange(r)
	var actions []protocol.CodeAction
	for _, p := range d.pending() {
		if p.Table == nil || p.Table.End < start || end < p.Table.Start {
			continue
		}
		if edits, _ := capture.Accept(p); len(edits) > 0 {
			action := s.action(d, quickFix, "Accept actual as expected", edits)
			action.IsPreferred = new(true)
			actions = append(actions, action)
		}
		// Not every editor shows code lenses.
		if !s.client.Extension {
			at := target{URI: d.uri, ID: p.ID()}
			actions = append(actions, commandAction(quickFix, "Show diff", showDiffCommand, at), commandAction(quickFix, "Reject actual", rejectCommand, at))
		}
	}
	return actions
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

// restructureActions are commands, so that only the one that is chosen is worked out.
func restructureActions(d *document, r protocol.Range) []protocol.CodeAction {
	at := d.selection(r)
	blank := at.Table == nil
	if at = at.OrBlank(); at.Table == nil || len(at.Table.Lines) == 0 {
		return nil
	}
	var actions []protocol.CodeAction
	for _, each := range restructurings {
		if !blank || each.command == "showtable.addBorders" {
			actions = append(actions, commandAction(rewrite, each.title, each.command, target{URI: d.uri, Range: &r}))
		}
	}
	return actions
}

func commandAction(kind protocol.CodeActionKind, title, command string, at target) protocol.CodeAction {
	return protocol.CodeAction{Title: title, Kind: &kind, Command: newCommand(title, command, at)}
}
