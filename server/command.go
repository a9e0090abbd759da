package server

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"showtable/internal/edit"
	"showtable/internal/source"
)

const (
	acceptCommand          = "showtable.accept"
	acceptPartCommand      = "showtable.acceptPart"
	acceptWorkspaceCommand = "showtable.acceptWorkspace"
	askWorkspaceCommand    = "showtable.askWorkspace"
	rejectCommand          = "showtable.reject"
	undoRejectCommand      = "showtable.undoReject"
	showDiffCommand        = "showtable.showDiff"
	showExtraRowsCommand   = "showtable.showExtraRows"
	nextDifferenceCommand  = "showtable.nextDifference"
)

// needNoFile are the commands that work on the whole workspace.
var needNoFile = []string{acceptWorkspaceCommand, askWorkspaceCommand, undoRejectCommand}

// A target is the one argument of every command.
type target struct {
	URI    uri.URI         `json:"uri,omitzero"`
	Range  *protocol.Range `json:"range,omitzero"` // the selection
	ID     string          `json:"id,omitzero"`    // of a pending diff, in place of a range
	Text   string          `json:"text,omitzero"`  // the clipboard
	Format string          `json:"format,omitzero"`
	Action string          `json:"action,omitzero"` // the title of a code action
	Gap    int             `json:"gap,omitzero"`    // the table's line that some extra rows come before
	At     string          `json:"at,omitzero"`     // PATH:LINE, in place of a URI and a range
}

// A result is what the editor has left to do after a command.
type result struct {
	Selection *protocol.Range `json:"selection,omitzero"`
	Text      string          `json:"text,omitzero"` // for the clipboard
	Expected  string          `json:"expected,omitzero"`
	Actual    string          `json:"actual,omitzero"`
	Reveal    *protocol.Range `json:"reveal,omitzero"` // what to scroll into view
	ID        string          `json:"id,omitzero"`     // of the pending diff that the command found
	Test      *foundTest      `json:"test,omitzero"`
}

// An invocation is a command's target, with its document as it was when it arrived.
type invocation struct {
	target
	*document
}

func (in *invocation) at() *edit.Selection {
	return in.selection(*cmp.Or(in.Range, &protocol.Range{}))
}

// A command runs beside later messages, so it may wait for the client.
type command func(*server, *invocation) (*result, error)

type operation func(*edit.Selection) (*edit.Change, error)

// restructurings are commands, and also code actions for editors with no menu of ours.
var restructurings = []struct {
	command, title string
	run            operation
}{
	{"showtable.insertRowAbove", "Insert row above", edit.InsertRowAbove},
	{"showtable.insertRowBelow", "Insert row below", edit.InsertRowBelow},
	{"showtable.moveRowUp", "Move row up", edit.MoveRowUp},
	{"showtable.moveRowDown", "Move row down", edit.MoveRowDown},
	{"showtable.deleteRow", "Delete row", edit.DeleteRow},
	{"showtable.insertColumnLeft", "Insert column left", edit.InsertColumnLeft},
	{"showtable.insertColumnRight", "Insert column right", edit.InsertColumnRight},
	{"showtable.moveColumnLeft", "Move column left", edit.MoveColumnLeft},
	{"showtable.moveColumnRight", "Move column right", edit.MoveColumnRight},
	{"showtable.deleteColumn", "Delete column", edit.DeleteColumn},
	{"showtable.sortAscending", "Sort rows ascending", edit.SortAscending},
	{"showtable.sortDescending", "Sort rows descending", edit.SortDescending},
	{"showtable.addTypeRow", "Add inferred type row", edit.AddTypeRow},
	{"showtable.addBorders", "Add borders", edit.AddBorders},
	{"showtable.compact", "Compact table", edit.Compact},
}

var commands = func() map[string]command {
	all := map[string]command{
		acceptCommand:                  (*server).accept,
		"showtable.acceptFile":         (*server).acceptFile,
		acceptWorkspaceCommand:         (*server).acceptWorkspace,
		rejectCommand:                  (*server).reject,
		showDiffCommand:                (*server).showDiff,
		acceptPartCommand:              acceptPartTitled(""),
		"showtable.acceptCell":         acceptPartTitled(acceptCellTitle),
		"showtable.acceptRow":          acceptPartTitled(acceptRowTitle),
		"showtable.acceptColumn":       acceptPartTitled(acceptColumnTitle),
		askWorkspaceCommand:            (*server).askWorkspace,
		undoRejectCommand:              (*server).undoReject,
		showExtraRowsCommand:           (*server).showExtraRows,
		nextDifferenceCommand:          (*server).nextDifference,
		"showtable.previousDifference": (*server).previousDifference,
		"showtable.findTest":           (*server).findTest,
		"showtable.compare":            (*server).compare,
		applyActionCommand:             (*server).applyAction,
		"showtable.align":              (*server).alignFile,
		"showtable.paste":              (*server).paste,
		"showtable.copy":               (*server).copy,
	}
	for name, move := range moves {
		all[name] = move.perform
	}
	for _, r := range restructurings {
		all[r.command] = r.run.perform
	}
	return all
}()

func newCommand(title, name string, t target) protocol.Command {
	// A target holds nothing that cannot be encoded.
	argument, _ := protocol.Marshal(t)
	return protocol.Command{Title: title, Command: name, Arguments: []protocol.LSPAny{argument}}
}

func (s *server) executeCommand(params *protocol.ExecuteCommandParams) (any, error) {
	run, known := commands[params.Command]
	if !known {
		return nil, jsonrpc2.Errorf(jsonrpc2.InvalidParams, "unknown command %q", params.Command)
	}
	in := &invocation{}
	if len(params.Arguments) > 0 {
		if err := protocol.Unmarshal(params.Arguments[0], &in.target); err != nil {
			return nil, jsonrpc2.Errorf(jsonrpc2.InvalidParams, "invalid argument: %v", err)
		}
	}
	if in.At != "" {
		if err := in.locate(s.workspace.documents()); err != nil {
			return nil, err
		}
	}
	in.document = s.workspace.named(in.URI)
	if in.document == nil && !slices.Contains(needNoFile, params.Command) {
		return nil, errors.New("this command needs an open file in a supported language")
	}
	return later(func() (any, error) {
		answer, err := run(s, in)
		if answer == nil {
			return nil, err
		}
		return answer, err
	}), nil
}

func (op operation) perform(s *server, in *invocation) (*result, error) {
	change, err := op(in.at())
	if change == nil {
		return nil, err
	}
	if err := s.applyEdit(in.document, change.Edits); err != nil {
		return nil, err
	}
	s.note(change)
	return &result{Selection: in.selectionAfter(change)}, nil
}

// applyEdit changes the editor's buffer in one step that it can undo.
func (s *server) applyEdit(d *document, edits []source.Edit) error {
	if len(edits) == 0 {
		return nil
	}
	return s.sendEdit(s.workspaceEdit(d, edits))
}

func (s *server) sendEdit(change *protocol.WorkspaceEdit) error {
	if !s.client.appliesEdits {
		return errors.New("this editor does not take edits from a command (workspace/applyEdit); use the code action")
	}
	var answer protocol.ApplyWorkspaceEditResult
	params := &protocol.ApplyWorkspaceEditParams{Edit: *change}
	if _, err := s.conn.Call(s.ctx, "workspace/applyEdit", params, &answer); err != nil {
		return fmt.Errorf("the editor did not take the edit: %w", err)
	}
	if !answer.Applied {
		return errors.New("the editor did not take the edit; the text may have changed meanwhile")
	}
	return nil
}

func (s *server) paste(in *invocation) (*result, error) {
	return operation(func(at *edit.Selection) (*edit.Change, error) { return edit.Paste(at, in.Text) }).perform(s, in)
}

func (s *server) copy(in *invocation) (*result, error) {
	text, err := edit.Copy(in.at(), in.Format)
	if err != nil {
		return nil, err
	}
	return &result{Text: text}, nil
}
