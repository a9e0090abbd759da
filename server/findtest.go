package server

import (
	"errors"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"showtable/internal/capture"
	"showtable/internal/source"
)

// A foundTest tells the extension what to run. The server itself runs nothing.
type foundTest struct {
	URI      uri.URI           `json:"uri"`
	Position protocol.Position `json:"position"` // inside the test
	Language string            `json:"language"`
	Root     string            `json:"root"`
	Name     string            `json:"name"`
	Function string            `json:"function"`
	NodeID   string            `json:"nodeId"`
}

// findTest names the test of a pending diff, or else the one around the table at the cursor.
func (s *server) findTest(in *invocation) (*result, error) {
	if in.path == "" || !in.uri.IsFile() {
		return nil, errors.New("only a test in a file on disk can be run")
	}
	table, near := in.at().OrBlank().Table, in.cursorOffset()
	var failed *capture.Capture
	found := &result{}
	p, err := in.pendingAt()
	if err != nil && in.ID != "" {
		return nil, err
	}
	if p != nil {
		table, near = p.Table, in.anchor(p).Start
		found.ID = p.ID()
	}
	if p != nil && !in.fromClipboard(p) {
		failed = p.Captures[0]
	}
	test, err := capture.TestOf(in.file(), table, failed)
	if err != nil {
		return nil, err
	}
	home := in.document
	if test.Path != in.path {
		near = 0
		home, err = s.openOrRead(test.Path)
		if err != nil {
			return nil, err
		}
	}
	found.Test = &foundTest{
		URI: home.uri, Position: home.position(test.Offset(home.file(), near)),
		Language: home.file().Language(), Root: in.settings.root,
		Name: test.Name, Function: test.Function, NodeID: test.NodeID,
	}
	return found, nil
}

func (s *server) openOrRead(path string) (*document, error) {
	u := s.workspace.uriOf(identityOf(path))
	if d := s.workspace.document(u); d != nil {
		return d, nil
	}
	settings := settingsFor(path)
	file, err := source.Read(path, settings.options)
	if err != nil {
		return nil, err
	}
	return savedDocument(buffer{uri: u, path: path, settings: settings}, file), nil
}
