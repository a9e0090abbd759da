package server

import (
	"os"
	"path/filepath"
	"strings"
	"sync"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"showtable/internal/source"
)

// showDiff gives the extension both texts for its side-by-side view. Other editors open a cell-level diff.
func (s *server) showDiff(in *invocation) (*result, error) {
	p, err := in.pendingAt()
	if err != nil {
		return nil, err
	}
	if !s.client.Extension && s.client.showsDocuments && p.Diff != nil {
		return nil, s.showText(uri.Basename(in.uri)+".diff", p.Summary()+"\n\n"+p.Diff.Render(false))
	}
	edits, err := p.Preview()
	if err != nil {
		return nil, err
	}
	return &result{Expected: in.text, Actual: source.Apply(in.text, edits)}, nil
}

func (s *server) showText(name, text string) error {
	path, err := s.previews.write(name, text)
	if err == nil {
		_, err = s.conn.Call(s.ctx, "window/showDocument", &protocol.ShowDocumentParams{URI: uri.File(path), TakeFocus: new(true)}, nil)
	}
	return err
}

// previews are files that exist only to be shown, and last as long as the session.
type previews struct {
	mu      sync.Mutex
	folders []string
}

func (p *previews) write(name, text string) (string, error) {
	folder, err := os.MkdirTemp("", "showtable-")
	if err != nil {
		return "", err
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.folders = append(p.folders, folder)
	path := filepath.Join(folder, filepath.Base(name))
	return path, os.WriteFile(path, []byte(strings.TrimRight(text, "\n")+"\n"), 0o600)
}

func (p *previews) remove() {
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, folder := range p.folders {
		_ = os.RemoveAll(folder) // The system clears what we cannot.
	}
}
