package server

import (
	"context"
	"encoding/json"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"showtable/internal/source"
)

// patience only bounds a test that has already failed.
const patience = 60 * time.Second

type object = map[string]any

// An editor is an LSP client with buffers of its own.
type editor struct {
	t    testing.TB
	root string
	conn jsonrpc2.Conn
	// wire takes raw bytes, for what a sound client would not send.
	wire         io.WriteCloser
	served       chan error
	capabilities protocol.ServerCapabilities

	mu          sync.Mutex
	heard       signal
	texts       map[uri.URI]string
	versions    map[uri.URI]int32
	diagnostics map[uri.URI]protocol.PublishDiagnosticsParams
	messages    []string
	calls       []string // the methods that the server has called
	shown       uri.URI
	diffs       []pendingDiff
	answer      string // the button that it presses when it is asked
}

type pipes struct {
	io.Reader
	io.WriteCloser
}

// connect starts a server, and does not initialize it.
func connect(t testing.TB) *editor {
	serverIn, editorOut := io.Pipe()
	editorIn, serverOut := io.Pipe()
	served := make(chan error, 1)
	go func() {
		served <- Serve(context.Background(), "1.2.3", serverIn, serverOut, failOnPanic{t})
		_ = serverOut.Close()
		_ = serverIn.Close()
	}()
	e := attach(t, editorIn, editorOut)
	e.served = served
	return e
}

type failOnPanic struct{ t testing.TB }

func (f failOnPanic) Write(line []byte) (int, error) {
	if strings.HasPrefix(string(line), "internal error") {
		f.t.Errorf("%s", line)
	}
	return len(line), nil
}

func attach(t testing.TB, in io.Reader, out io.WriteCloser) *editor {
	root, err := filepath.EvalSymlinks(t.TempDir())
	check(t, err)
	e := &editor{
		t: t, root: root, wire: out, heard: newSignal(),
		texts: map[uri.URI]string{}, versions: map[uri.URI]int32{}, diagnostics: map[uri.URI]protocol.PublishDiagnosticsParams{},
	}
	e.write("showtable.toml", "")
	e.conn = jsonrpc2.NewConn(jsonrpc2.NewHeaderStream(pipes{in, out}), jsonrpc2.WithCodec(codec{}))
	e.conn.Go(context.Background(), e.handle)
	t.Cleanup(func() { _ = out.Close() })
	return e
}

const fullCapabilities = `{
	"textDocument": {
		"hover": {"contentFormat": ["markdown"]},
		"completion": {"completionItem": {"snippetSupport": true}},
		"codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}},
		"rename": {"prepareSupport": true},
		"documentSymbol": {"hierarchicalDocumentSymbolSupport": true}
	},
	"window": {"showDocument": {"support": true}},
	"workspace": {"applyEdit": true, "workspaceEdit": {"documentChanges": true}, "codeLens": {"refreshSupport": true}, "inlayHint": {"refreshSupport": true}}
}`

var asExtension = object{"initializationOptions": object{"extension": true}}

var asVSCode = object{"initializationOptions": object{"extension": true, "reviews": true, "runsTests": true}}

func start(t testing.TB, overrides object) *editor { return connect(t).initialize(overrides) }

func (e *editor) initialize(overrides object) *editor {
	params := object{"processId": nil, "rootUri": uri.File(e.root), "capabilities": json.RawMessage(fullCapabilities)}
	maps.Copy(params, overrides)
	e.capabilities = ask[protocol.InitializeResult](e, "initialize", params).Capabilities
	e.notify("initialized", object{})
	return e
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func same[T comparable](t testing.TB, got, want T) {
	t.Helper()
	if got != want {
		t.Fatalf("got:\n%v\nwant:\n%v", got, want)
	}
}

func failsWith(t testing.TB, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Fatalf("got the error %v, want one with %q", err, want)
	}
}

func (e *editor) handle(ctx context.Context, req *jsonrpc2.Request) (any, error) {
	defer e.heard.raise()
	if req.Method() == "workspace/applyEdit" {
		var params protocol.ApplyWorkspaceEditParams
		err := protocol.Unmarshal(req.Params(), &params)
		jsonrpc2.Async(ctx)
		return &protocol.ApplyWorkspaceEditResult{Applied: e.apply(&params.Edit)}, err
	}
	if req.IsCall() {
		// The pipes have no buffer, so answering in the read loop would stop both sides.
		jsonrpc2.Async(ctx)
	}
	e.mu.Lock()
	defer e.mu.Unlock()
	if req.Method() == "textDocument/publishDiagnostics" {
		var published protocol.PublishDiagnosticsParams
		err := protocol.Unmarshal(slices.Clone(req.Params()), &published)
		e.diagnostics[published.URI] = published
		return nil, err
	}
	var params struct {
		URI     uri.URI
		Message string
		Diffs   []pendingDiff
	}
	_ = json.Unmarshal(req.Params(), &params)
	switch req.Method() {
	case "window/showMessage":
		e.messages = append(e.messages, params.Message)
	case "window/showMessageRequest":
		e.messages = append(e.messages, params.Message)
		return &protocol.MessageActionItem{Title: e.answer}, nil
	case "window/showDocument":
		e.shown = params.URI
	case "showtable/pending":
		e.diffs = params.Diffs
	default:
		e.calls = append(e.calls, strings.Clone(req.Method()))
	}
	return nil, nil
}

// await waits until what the server has sent makes done true.
func (e *editor) await(what string, done func() bool) {
	e.t.Helper()
	deadline := time.After(patience)
	for {
		e.mu.Lock()
		ok := done()
		e.mu.Unlock()
		if ok {
			return
		}
		select {
		case <-e.heard:
		case <-deadline:
			e.t.Fatalf("gave up waiting for %s", what)
		}
	}
}

func (e *editor) awaitMessage(part string) (found string) {
	e.t.Helper()
	e.await("a message with "+part, func() bool {
		i := slices.IndexFunc(e.messages, func(m string) bool { return strings.Contains(m, part) })
		if i >= 0 {
			found = e.messages[i]
		}
		return i >= 0
	})
	return found
}

// awaitDiagnostics waits for those of the buffer's present version: n of them, or with -1 any number.
func (e *editor) awaitDiagnostics(u uri.URI, n int) (list []protocol.Diagnostic) {
	e.t.Helper()
	e.await("diagnostics", func() bool {
		version, ok := e.diagnostics[u].Version.Get()
		list = e.diagnostics[u].Diagnostics
		return ok && version == e.versions[u] && (n < 0 || len(list) == n)
	})
	return list
}

func encode(params any) jsonrpc2.RawMessage {
	raw, err := protocol.Marshal(params)
	if err != nil {
		panic(err)
	}
	return raw
}

func (e *editor) notify(method string, params any) {
	if err := e.conn.Notify(context.Background(), method, encode(params)); err != nil {
		e.t.Errorf("%s: %v", method, err)
	}
}

func try[T any](e *editor, method string, params any) (answer T, err error) {
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	_, err = e.conn.Call(ctx, method, encode(params), &answer)
	return answer, err
}

func ask[T any](e *editor, method string, params any) T {
	e.t.Helper()
	answer, err := try[T](e, method, params)
	check(e.t, err)
	return answer
}

func (e *editor) command(name string, at target) (*result, error) {
	return try[*result](e, "workspace/executeCommand", object{"command": "showtable." + name, "arguments": []any{at}})
}

func (e *editor) path(name string) string { return filepath.Join(e.root, filepath.FromSlash(name)) }

func (e *editor) write(name, text string) {
	check(e.t, os.MkdirAll(filepath.Dir(e.path(name)), 0o777))
	check(e.t, os.WriteFile(e.path(name), []byte(text), 0o666))
}

func (e *editor) read(name string) string {
	data, err := os.ReadFile(e.path(name))
	check(e.t, err)
	return string(data)
}

// open leaves the language to the file's name.
func (e *editor) open(name, text string) uri.URI {
	return e.openAs(uri.File(e.path(name)), "plaintext", text)
}

func (e *editor) openAs(u uri.URI, language, text string) uri.URI {
	e.notify("textDocument/didOpen", object{"textDocument": object{"uri": u, "languageId": language, "version": e.set(u, text), "text": text}})
	return u
}

func (e *editor) set(u uri.URI, text string) (version int32) {
	e.mu.Lock()
	defer e.mu.Unlock()
	e.texts[u] = text
	e.versions[u]++
	return e.versions[u]
}

func (e *editor) text(u uri.URI) string {
	e.mu.Lock()
	defer e.mu.Unlock()
	return e.texts[u]
}

func (e *editor) change(u uri.URI, text string, changes ...object) {
	if changes == nil {
		changes = []object{{"text": text}}
	}
	e.notify("textDocument/didChange", object{"textDocument": object{"uri": u, "version": e.set(u, text)}, "contentChanges": changes})
}

func (e *editor) edit(u uri.URI, edits []protocol.TextEdit) {
	m := newMapper(e.text(u))
	var converted []source.Edit
	for _, each := range edits {
		start, end := m.offsets(each.Range)
		converted = append(converted, source.Edit{Start: start, End: end, Text: each.NewText})
	}
	e.change(u, source.Apply(m.text, converted))
}

func (e *editor) apply(change *protocol.WorkspaceEdit) bool {
	for u, edits := range change.Changes {
		e.edit(u, edits)
	}
	for _, each := range change.DocumentChanges {
		change := each.(*protocol.TextDocumentEdit)
		e.mu.Lock()
		current := e.versions[change.TextDocument.URI] == *change.TextDocument.Version
		e.mu.Unlock()
		if !current {
			return false
		}
		var edits []protocol.TextEdit
		for _, edit := range change.Edits {
			edits = append(edits, *edit.(*protocol.TextEdit))
		}
		e.edit(change.TextDocument.URI, edits)
	}
	return true
}

// find returns the range that needle marks in a buffer: ‸ is a cursor, and « » a selection, in which … skips text.
func (e *editor) find(u uri.URI, needle string) protocol.Range {
	e.t.Helper()
	m := newMapper(e.text(u))
	before, rest, _ := strings.Cut(strings.Replace(needle, "‸", "«»", 1), "«")
	selected, after, _ := strings.Cut(rest, "»")
	first, last, skips := strings.Cut(selected, "…")
	if !skips {
		first += after
	}
	start := strings.Index(m.text, before+first)
	if start < 0 {
		e.t.Fatalf("%q is not in the text", needle)
	}
	start += len(before)
	if skips {
		return m.span(start, start+strings.Index(m.text[start:], last+after)+len(last))
	}
	return m.span(start, start+len(selected))
}

// params fits any request about a place in a buffer.
func (e *editor) params(u uri.URI, needle string) object {
	at := protocol.Range{End: protocol.Position{Line: 1 << 30}}
	if needle != "" {
		at = e.find(u, needle)
	}
	return object{"textDocument": object{"uri": u}, "position": at.Start, "range": at, "options": object{"tabSize": 4, "insertSpaces": true}}
}

func (e *editor) target(u uri.URI, needle string) target {
	return target{URI: u, Range: new(e.find(u, needle))}
}
