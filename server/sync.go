package server

import (
	"bytes"
	"errors"
	"slices"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"showtable/internal/capture"
	"showtable/internal/lazyregexp"
)

func (s *server) didOpen(params *protocol.DidOpenTextDocumentParams) {
	item := params.TextDocument
	path := localPath(item.URI)
	s.workspace.open(buffer{
		mapper:   newMapper(item.Text),
		uri:      item.URI,
		version:  item.Version,
		language: string(item.LanguageID),
		path:     path,
		identity: identityOf(path),
		settings: settingsFor(path),
		history:  newHistory(path, item.Text),
	})
}

// changeParams stands in for the library's type, which reads "range": null as the start of the text.
type changeParams struct {
	TextDocument   protocol.VersionedTextDocumentIdentifier `json:"textDocument"`
	ContentChanges []struct {
		Range *protocol.Range `json:"range"`
		Text  *string         `json:"text"`
	} `json:"contentChanges"`
}

func (s *server) didChange(params *changeParams) (any, error) {
	for _, change := range params.ContentChanges {
		if change.Text == nil {
			return nil, errors.New("a change has no text")
		}
	}
	s.workspace.update(params.TextDocument.URI, func(b *buffer) {
		b.version = params.TextDocument.Version
		for _, change := range params.ContentChanges {
			before := b.text
			if change.Range == nil {
				b.mapper = newMapper(*change.Text)
			} else {
				start, end := b.offsets(*change.Range)
				b.mapper = b.replace(start, end, *change.Text)
			}
			b.history.noteEdit(b, before)
		}
		b.history.noteReload(b)
	})
	return nil, nil
}

// didSave ends the comparisons with the clipboard that the saved text has settled.
func (s *server) didSave(params *protocol.DidSaveTextDocumentParams) {
	d := s.workspace.document(params.TextDocument.URI)
	if d == nil {
		return
	}
	d.history.noteSave(&d.buffer)
	if len(d.compared) == 0 {
		return
	}
	s.workspace.dropCompared(d.uri, func(c *capture.Capture) bool {
		return !slices.ContainsFunc(d.pending(), func(p *capture.Pending) bool { return slices.Contains(p.Captures, c) })
	})
}

func (s *server) didClose(params *protocol.DidCloseTextDocumentParams) {
	s.workspace.close(params.TextDocument.URI)
}

var namedURI = lazyregexp.New(`"uri"\s*:\s*("(?:[^"\\]|\\.)*")`)

// refused hears of a message that had no effect. If it was a change, our copy of
// its document is wrong from here on, and an edit made from it could damage the file.
func (s *server) refused(head []byte, reason error) {
	s.log.Printf("ignored a message: %s", inert(reason.Error()))
	if bytes.Contains(head, []byte(`didOpen"`)) {
		s.warn("a file was not read: " + reason.Error())
	}
	if !bytes.Contains(head, []byte(`didChange"`)) && !bytes.Contains(head, []byte(`"contentChanges"`)) {
		return
	}
	var named uri.URI
	if match := namedURI().FindSubmatch(head); match != nil && protocol.Unmarshal(match[1], &named) != nil {
		return
	}
	for _, d := range s.workspace.documents() {
		if named == "" || named == d.uri {
			s.workspace.close(d.uri)
			s.warn("lost track of " + uri.Basename(d.uri) + "; close it and open it again: " + reason.Error())
		}
	}
}
