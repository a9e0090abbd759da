// Package server is the language server: it adapts the other packages to LSP,
// one file for each feature, and holds no knowledge of tables itself.
package server

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"runtime/debug"
	"strings"
	"sync/atomic"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
)

// A server is one session with one client.
type server struct {
	version    string
	conn       jsonrpc2.Conn
	log        *log.Logger
	workspace  *workspace
	previews   previews
	rejections rejections

	// ctx lasts for the session, unlike a request's, which the library recycles.
	ctx  context.Context
	stop context.CancelFunc

	client   *client // nil until initialize
	shutDown atomic.Bool
}

// Serve speaks LSP on in and out until the client exits, closes in, or dies.
// It is an error if the client did not ask for a shutdown first.
func Serve(ctx context.Context, version string, in io.Reader, out, logs io.Writer) error {
	s := &server{version: version, log: log.New(logs, "", 0)}
	s.ctx, s.stop = context.WithCancel(ctx)
	defer s.stop()
	defer s.previews.remove()
	s.workspace = newWorkspace()
	s.conn = jsonrpc2.NewConn(newStream(in, out, s.refused), jsonrpc2.WithCodec(codec{}))
	s.conn.Go(s.ctx, s.handle)

	select {
	case <-s.conn.Done():
	case <-s.ctx.Done():
	}
	if !s.shutDown.Load() {
		return errors.New("the editor left without shutting the server down")
	}
	return nil
}

// A method handles one kind of message. Its result may be a later.
type method func(s *server, params []byte) (any, error)

// A later is the part of a request that may overlap the messages after it.
// Only it may wait for the client, whose answer could not be read otherwise.
type later func() (any, error)

var methods = map[string]method{
	"initialize":  request((*server).initialize),
	"initialized": func(s *server, _ []byte) (any, error) { s.initialized(); return nil, nil },
	"shutdown":    func(s *server, _ []byte) (any, error) { s.shutDown.Store(true); return nil, nil },

	"textDocument/didOpen":                notification((*server).didOpen),
	"textDocument/didChange":              request((*server).didChange),
	"textDocument/didSave":                notification((*server).didSave),
	"textDocument/didClose":               notification((*server).didClose),
	"workspace/didChangeWatchedFiles":     notification((*server).didChangeWatchedFiles),
	"workspace/didChangeWorkspaceFolders": notification((*server).didChangeWorkspaceFolders),

	"textDocument/willSaveWaitUntil":   onDocument((*server).willSaveWaitUntil),
	"textDocument/formatting":          onDocument((*server).formatting),
	"textDocument/rangeFormatting":     onDocument((*server).rangeFormatting),
	"textDocument/hover":               onDocument((*server).hover),
	"textDocument/completion":          onDocument((*server).completion),
	"textDocument/codeAction":          onDocument((*server).codeAction),
	"textDocument/codeLens":            onDocument((*server).codeLens),
	"textDocument/inlayHint":           onDocument((*server).inlayHint),
	"textDocument/prepareRename":       onDocument((*server).prepareRename),
	"textDocument/rename":              onDocument((*server).rename),
	"textDocument/foldingRange":        onDocument((*server).foldingRange),
	"textDocument/documentSymbol":      onDocument((*server).documentSymbol),
	"textDocument/documentHighlight":   onDocument((*server).documentHighlight),
	"textDocument/semanticTokens/full": onDocument((*server).semanticTokens),
	"showtable/spans":                  onDocument((*server).spans),
	"showtable/inlineDiff":             onDocument((*server).inlineDiff),
	"showtable/move":                   onDocument((*server).move),
	"showtable/paste":                  onDocument((*server).plainPaste),
	"workspace/executeCommand":         request((*server).executeCommand),
}

func request[P any](handle func(*server, *P) (any, error)) method {
	return func(s *server, raw []byte) (any, error) {
		params := new(P)
		if err := protocol.Unmarshal(raw, params); err != nil {
			return nil, jsonrpc2.Errorf(jsonrpc2.InvalidParams, "invalid parameters: %v", err)
		}
		return handle(s, params)
	}
}

func notification[P any](handle func(*server, *P)) method {
	return request(func(s *server, params *P) (any, error) {
		handle(s, params)
		return nil, nil
	})
}

// onDocument finds the document that a request names. One that is not open has no answer.
func onDocument[P any](handle func(*server, *document, *P) (any, error)) method {
	type named struct {
		TextDocument protocol.TextDocumentIdentifier `json:"textDocument"`
	}
	return func(s *server, raw []byte) (any, error) {
		return request(func(s *server, name *named) (any, error) {
			d := s.workspace.document(name.TextDocument.URI)
			if d == nil {
				return nil, nil
			}
			return request(func(s *server, params *P) (any, error) { return handle(s, d, params) })(s, raw)
		})(s, raw)
	}
}

// handle runs in wire order, which incremental sync depends on.
func (s *server) handle(ctx context.Context, req *jsonrpc2.Request) (any, error) {
	name := strings.Clone(req.Method())
	result, err := s.guard(func() (any, error) { return s.dispatch(name, req.Params()) })
	if rest, ok := result.(later); ok {
		jsonrpc2.Async(ctx)
		result, err = s.guard(rest)
	}
	if err == nil {
		return result, nil
	}
	if !req.IsCall() {
		// The library would end the connection on a notification's error.
		if !errors.Is(err, jsonrpc2.ErrMethodNotFound) {
			s.refused(fmt.Appendf(nil, "%q %.*s", name, headSize, req.Params()), err)
		}
		return nil, nil
	}
	code := jsonrpc2.Code(protocol.LSPErrorCodesRequestFailed)
	if coded, ok := errors.AsType[*jsonrpc2.Error](err); ok {
		code = coded.Code
	}
	return nil, jsonrpc2.NewError(code, inert(err.Error()))
}

func (s *server) dispatch(name string, params []byte) (any, error) {
	handle, known := methods[name]
	switch {
	case name == "exit":
		s.stop()
		return nil, nil
	case s.client == nil && name != "initialize":
		return nil, jsonrpc2.NewError(jsonrpc2.ServerNotInitialized, "initialize must come first")
	case s.client != nil && name == "initialize", s.shutDown.Load():
		return nil, jsonrpc2.Errorf(jsonrpc2.InvalidRequest, "it is too late for %s", name)
	case !known:
		return nil, jsonrpc2.ErrMethodNotFound
	}
	return handle(s, params)
}

// guard turns a panic into an error, so that one table cannot take the server from the others.
func (s *server) guard(run later) (result any, err error) {
	defer func() {
		if problem := recover(); problem != nil {
			s.log.Printf("internal error: %v\n%s", problem, debug.Stack())
			result, err = nil, jsonrpc2.NewError(jsonrpc2.InternalError, "internal error; the log has the details")
		}
	}()
	return run()
}

// each calls work whenever it is woken, until the session ends. Wakes that pile up count as one.
func (s *server) each(wake signal, work func()) {
	for {
		select {
		case <-s.ctx.Done():
			return
		case <-wake:
			_, _ = s.guard(func() (any, error) { work(); return nil, nil })
		}
	}
}

func (s *server) notify(method string, params any) {
	if err := s.conn.Notify(s.ctx, method, params); err != nil && s.ctx.Err() == nil {
		s.log.Printf("%s: %v", method, err)
	}
}

func (s *server) warn(message string) { s.show(protocol.MessageTypeWarning, message) }

func (s *server) show(kind protocol.MessageType, message string) {
	s.notify("window/showMessage", &protocol.ShowMessageParams{Type: kind, Message: "showtable: " + inert(message)})
}
