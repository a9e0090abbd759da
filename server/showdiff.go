package server

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"sync"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"showtable/internal/capture"
	"showtable/internal/compare"
	"showtable/internal/edit"
	"showtable/internal/source"
	"showtable/internal/terminal"
)

// showDiff gives the extension both texts for its side-by-side view. Other editors open a cell-level diff.
func (s *server) showDiff(in *invocation) (*result, error) {
	p, err := in.pendingAt()
	if err != nil {
		return nil, err
	}
	if !s.client.Extension && s.client.showsDocuments && p.Diff != nil {
		text := p.Diff.LayOut(p.Table.Table).Render(compare.Terminal{})
		return nil, s.showText(uri.Basename(in.uri)+".diff", terminal.Safe(p.Summary())+"\n\n"+text)
	}
	edits, err := p.Preview()
	if err != nil {
		return nil, err
	}
	if !s.client.Reviews {
		return &result{Expected: in.text, Actual: source.Apply(in.text, edits)}, nil
	}
	sides := &result{ID: p.ID()}
	sides.Expected, sides.Actual = sameWidths(in.file(), p, edits)
	return sides, nil
}

// sameWidths returns the file before and after accept, with the table's columns as wide on one side as on the other.
func sameWidths(before *source.File, p *capture.Pending, edits []source.Edit) (expected, actual string) {
	after := before.Edited(edits)
	accepted := edit.Select(after, p.Table.Start, p.Table.Start).OrBlank().Table
	// Where no cell differs, the widths are the difference.
	if accepted == nil || p.Diff.Equal() {
		return before.Text, after.Text
	}
	return widened(before, p.Table, accepted), widened(after, accepted, p.Table)
}

func widened(f *source.File, t, other *source.Table) string {
	var edits []source.Edit
	for _, e := range compare.Widen(t.Table, other.Table) {
		edits = append(edits, source.Edit{Start: t.Offset(e.Line, e.Start), End: t.Offset(e.Line, e.End), Text: e.Text})
	}
	return source.Apply(f.Text, edits)
}

// showExtraRows gives all of a table's extra rows as a text, in which those of one gap are selected.
func (s *server) showExtraRows(in *invocation) (*result, error) {
	p, err := in.pendingAt()
	if err != nil {
		return nil, err
	}
	diff := p.Sketch()
	if diff == nil {
		return nil, errors.New(p.Refusal)
	}
	layout := diff.LayOut(p.Table.Table)
	text := layout.RenderExtraRows()
	if !s.client.Extension && s.client.showsDocuments {
		return nil, s.showText(uri.Basename(in.uri)+".diff", text)
	}
	first := protocol.Position{Line: compare.ExtraRowsTop}
	for _, gap := range layout.Gaps() {
		if gap.Before < in.Gap {
			first.Line += uint32(len(gap.Rows))
		}
	}
	return &result{Actual: text, Reveal: &protocol.Range{Start: first, End: first}}, nil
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
