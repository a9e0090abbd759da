package server

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"showtable/internal/source"
)

var update = flag.Bool("update", false, "write the results of testdata/*.txtar")

// TestMarkers runs each testdata/*.txtar over LSP. A section is one of:
//
//	-- NAME.EXT --                 a buffer, for the steps that follow; ␍ is a carriage return
//	-- clipboard --                the clipboard, likewise
//	-- $ VERB ARGUMENT @PLACE --   a step on the buffer as first given, and its result
//	-- + VERB ARGUMENT @PLACE --   a step on the buffer as the last step left it
//
// A VERB is in the table below, or else a command. PLACE is as for editor.find, with ⏎ for a line break.
func TestMarkers(t *testing.T) {
	paths, err := filepath.Glob("testdata/*.txtar")
	check(t, err)
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			archive, err := txtar.ParseFile(path)
			check(t, err)
			s := &script{editor: start(t, nil)}
			for i, section := range archive.Files {
				if got, isStep := s.run(section); isStep && *update {
					archive.Files[i].Data = []byte(got)
				} else if isStep && got != string(section.Data) {
					t.Errorf("%s, %s\ngot:\n%swant:\n%s", s.name, section.Name, got, section.Data)
				}
			}
			if *update {
				check(t, os.WriteFile(path, txtar.Format(archive), 0o666))
			}
		})
	}
}

type script struct {
	*editor
	uri                    uri.URI
	name, input, clipboard string
}

func (s *script) run(section txtar.File) (result string, isStep bool) {
	text := strings.ReplaceAll(string(section.Data), "␍", "\r")
	switch {
	case section.Name == "clipboard":
		s.clipboard = text
		return "", false
	case section.Name[0] == '$':
		s.notify("textDocument/didClose", object{"textDocument": object{"uri": s.uri}})
		s.open(s.name, s.input)
	case section.Name[0] != '+':
		s.name, s.input = section.Name, text
		s.uri = s.open(s.name, text)
		return "", false
	}
	step, place, _ := strings.Cut(section.Name[2:], " @")
	place = strings.ReplaceAll(place, "⏎", "\n")
	verb, argument, _ := strings.Cut(step, " ")
	before := s.text(s.uri)
	var err error
	if run, ok := verbs[verb]; ok {
		result, err = run(s, argument, s.params(s.uri, place))
	} else {
		result, err = s.runCommand(verb, argument, place)
	}
	switch {
	case err != nil:
		same(s.t, s.text(s.uri), before)
		result = "error: " + err.Error()
	case result == "" && s.text(s.uri) != before:
		result = s.text(s.uri)
	case result == "":
		result = "(nothing)"
	}
	return strings.ReplaceAll(strings.TrimSuffix(result, "\n"), "\r", "␍") + "\n", true
}

func (s *script) runCommand(name, format, place string) (string, error) {
	at := s.target(s.uri, place)
	at.Text, at.Format = s.clipboard, format
	answer, err := s.command(name, at)
	switch {
	case answer == nil:
		return "", err
	case answer.Selection != nil:
		return s.marked([]protocol.Range{*answer.Selection}, nil), nil
	}
	return answer.Text, nil
}

// marked returns the buffer with « » around each range.
func (s *script) marked(ranges []protocol.Range, labels []string) string {
	if len(ranges) == 0 {
		return ""
	}
	m := newMapper(s.text(s.uri))
	var edits []source.Edit
	for i, r := range ranges {
		start, end := m.offsets(r)
		closer := "»"
		if labels != nil {
			closer = ":" + labels[i] + "»"
		}
		edits = append(edits, source.Edit{Start: start, End: start, Text: "«"}, source.Edit{Start: end, End: end, Text: closer})
	}
	return source.Apply(m.text, edits)
}

// quote returns a range's line number and text.
func (s *script) quote(r protocol.Range) string {
	start, end := newMapper(s.text(s.uri)).offsets(r)
	return fmt.Sprintf("%d «%s»", r.Start.Line+1, s.text(s.uri)[start:end])
}

func lines[T any](list []T, show func(T) string) string {
	var text strings.Builder
	for _, each := range list {
		text.WriteString(show(each) + "\n")
	}
	return text.String()
}

func editing(method string) func(*script, string, object) (string, error) {
	return func(s *script, reason string, params object) (string, error) {
		params["reason"] = map[string]int{"": 1, "timed": 2, "focus": 3}[reason]
		s.edit(s.uri, ask[[]protocol.TextEdit](s.editor, method, params))
		return "", nil
	}
}

func (s *script) actions(params, context object) []protocol.CodeAction {
	context["diagnostics"] = []any{}
	params["context"] = context
	return ask[[]protocol.CodeAction](s.editor, "textDocument/codeAction", params)
}

func (s *script) choose(actions []protocol.CodeAction, title string) (string, error) {
	for _, action := range actions {
		if !strings.HasPrefix(action.Title, title) {
			continue
		}
		if action.Edit != nil {
			same(s.t, s.apply(action.Edit), true)
			return "", nil
		}
		_, err := try[any](s.editor, "workspace/executeCommand", action.Command)
		return "", err
	}
	return "(not offered)", nil
}

// take applies what the server says that a key or a paste does.
func (s *script) take(method string, params object) (string, error) {
	answer, err := try[*outcome](s.editor, method, params)
	if answer == nil {
		return "(as usual)", err
	}
	s.edit(s.uri, answer.Edits)
	if answer.Selection == nil {
		return "", nil
	}
	return s.marked([]protocol.Range{*answer.Selection}, nil), nil
}

var verbs = map[string]func(s *script, argument string, params object) (string, error){
	"save":        editing("textDocument/willSaveWaitUntil"),
	"format":      editing("textDocument/formatting"),
	"formatRange": editing("textDocument/rangeFormatting"),
	// type replaces the place with the argument, in which ⏎ is a line break.
	"type": func(s *script, text string, params object) (string, error) {
		s.edit(s.uri, []protocol.TextEdit{{Range: params["range"].(protocol.Range), NewText: strings.ReplaceAll(text, "⏎", "\n")}})
		return "(typed)", nil
	},
	"key": func(s *script, command string, params object) (string, error) {
		params["command"] = "showtable." + command
		params["text"] = s.text(s.uri)
		return s.take("showtable/move", params)
	},
	"ctrlV": func(s *script, fromSource string, params object) (string, error) {
		params["text"] = s.clipboard
		params["fromSource"] = fromSource != ""
		return s.take("showtable/paste", params)
	},
	"diagnostics": func(s *script, _ string, _ object) (string, error) {
		// A new version tells the next diagnostics from those of the step before.
		s.change(s.uri, s.text(s.uri))
		return lines(s.awaitDiagnostics(s.uri, -1), func(d protocol.Diagnostic) string {
			return fmt.Sprintf("%s %v (%d): %v", s.quote(d.Range), d.Code, d.Severity, d.Message)
		}), nil
	},
	"hover": func(s *script, _ string, params object) (string, error) {
		if hover := ask[*protocol.Hover](s.editor, "textDocument/hover", params); hover != nil {
			return s.quote(*hover.Range) + "\n" + hover.Contents.(*protocol.MarkupContent).Value, nil
		}
		return "", nil
	},
	"complete": func(s *script, trigger string, params object) (string, error) {
		if trigger != "" {
			params["context"] = object{"triggerKind": 2, "triggerCharacter": trigger}
		}
		text := ""
		for i, item := range ask[[]protocol.CompletionItem](s.editor, "textDocument/completion", params) {
			change := item.TextEdit.(*protocol.TextEdit)
			if i == 0 {
				text = s.quote(change.Range)
			}
			text += " " + change.NewText
		}
		return text, nil
	},
	"actions": func(s *script, automatic string, params object) (string, error) {
		context := object{"triggerKind": 1}
		if automatic != "" {
			context["triggerKind"] = 2
		}
		return lines(s.actions(params, context), func(a protocol.CodeAction) string { return string(*a.Kind) + ": " + a.Title }), nil
	},
	"action": func(s *script, title string, params object) (string, error) {
		return s.choose(s.actions(params, object{}), title)
	},
	"fixAll": func(s *script, _ string, params object) (string, error) {
		return s.choose(s.actions(params, object{"only": []string{"source.fixAll"}}), "")
	},
	"rename": func(s *script, name string, params object) (string, error) {
		if ask[*protocol.PrepareRenamePlaceholder](s.editor, "textDocument/prepareRename", params) == nil {
			return "(not offered)", nil
		}
		params["newName"] = name
		change, err := try[protocol.WorkspaceEdit](s.editor, "textDocument/rename", params)
		s.apply(&change)
		return "", err
	},
	"outline": func(s *script, _ string, params object) (string, error) {
		return lines(ask[[]protocol.DocumentSymbol](s.editor, "textDocument/documentSymbol", params), func(d protocol.DocumentSymbol) string {
			return fmt.Sprintf("%s: %s (%s)", s.quote(d.SelectionRange), d.Name, *d.Detail)
		}), nil
	},
	"folds": func(s *script, _ string, params object) (string, error) {
		return lines(ask[[]protocol.FoldingRange](s.editor, "textDocument/foldingRange", params), func(f protocol.FoldingRange) string {
			return fmt.Sprintf("%d-%d", f.StartLine+1, f.EndLine+1)
		}), nil
	},
	"highlight": func(s *script, _ string, params object) (string, error) {
		var ranges []protocol.Range
		for _, h := range ask[[]protocol.DocumentHighlight](s.editor, "textDocument/documentHighlight", params) {
			ranges = append(ranges, h.Range)
		}
		return s.marked(ranges, nil), nil
	},
	"spans": func(s *script, _ string, params object) (string, error) {
		var ranges []protocol.Range
		var labels []string
		for name, spans := range ask[map[string][]protocol.Range](s.editor, "showtable/spans", params) {
			for _, r := range spans {
				if name != "table" && name != "fixture" {
					ranges, labels = append(ranges, r), append(labels, name)
				}
			}
		}
		return s.marked(ranges, labels), nil
	},
	"tokens": func(s *script, _ string, params object) (string, error) {
		var ranges []protocol.Range
		var labels []string
		var at protocol.Position
		for data := ask[protocol.SemanticTokens](s.editor, "textDocument/semanticTokens/full", params).Data; len(data) > 0; data = data[5:] {
			if data[0] > 0 {
				at.Character = 0
			}
			at = protocol.Position{Line: at.Line + data[0], Character: at.Character + data[1]}
			ranges = append(ranges, protocol.Range{Start: at, End: protocol.Position{Line: at.Line, Character: at.Character + data[2]}})
			labels = append(labels, tokenTypes[data[3]])
		}
		return s.marked(ranges, labels), nil
	},
	"inline": func(s *script, _ string, params object) (string, error) {
		var ranges []protocol.Range
		var labels []string
		for _, hint := range ask[[]protocol.InlayHint](s.editor, "textDocument/inlayHint", params) {
			ranges, labels = append(ranges, protocol.Range{Start: hint.Position, End: hint.Position}), append(labels, fmt.Sprint(hint.Label))
		}
		return lines(ask[[]protocol.CodeLens](s.editor, "textDocument/codeLens", params), func(lens protocol.CodeLens) string {
			return "lens " + strconv.Itoa(int(lens.Range.Start.Line)+1) + ": " + lens.Command.Title
		}) + s.marked(ranges, labels), nil
	},
}
