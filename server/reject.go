package server

import (
	"errors"
	"fmt"
	"slices"
	"sync"

	"go.lsp.dev/uri"

	"showtable/internal/capture"
)

// maxRejections is how many can be undone.
const maxRejections = 20

// A rejection holds what is needed to undo it.
type rejection struct {
	uri           uri.URI
	id            string
	captures      []*capture.Capture
	fromClipboard bool
}

type rejections struct {
	mu    sync.Mutex
	stack []rejection
}

func (r *rejections) push(latest rejection) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.stack = append(r.stack, latest)
	r.stack = slices.Delete(r.stack, 0, max(len(r.stack)-maxRejections, 0))
}

// pop returns the latest rejection: of one pending diff or in one file, if the target names that.
func (r *rejections) pop(of target) (rejection, bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	for i, each := range slices.Backward(r.stack) {
		if each.id == of.ID || of.ID == "" && (of.URI == "" || each.uri == of.URI) {
			r.stack = slices.Delete(r.stack, i, i+1)
			return each, true
		}
	}
	return rejection{}, false
}

func (r *rejections) anyIn(u uri.URI) bool {
	r.mu.Lock()
	defer r.mu.Unlock()
	return slices.ContainsFunc(r.stack, func(each rejection) bool { return each.uri == u })
}

func (d *document) fromClipboard(p *capture.Pending) bool {
	return slices.Contains(d.compared, p.Captures[0])
}

func (s *server) reject(in *invocation) (*result, error) {
	p, err := in.pendingAt()
	if err != nil {
		return nil, err
	}
	s.workspace.dropCompared(in.uri, func(c *capture.Capture) bool { return slices.Contains(p.Captures, c) })
	defer s.workspace.stale.raise()
	if err := p.Reject(); err != nil {
		return nil, err
	}
	s.rejections.push(rejection{in.uri, p.ID(), p.Captures, in.fromClipboard(p)})
	return nil, nil
}

func (s *server) undoReject(in *invocation) (*result, error) {
	last, found := s.rejections.pop(in.target)
	if !found {
		return nil, errors.New("nothing has been rejected")
	}
	if last.fromClipboard {
		s.workspace.update(last.uri, func(b *buffer) { b.compared = slices.Concat(b.compared, last.captures) })
		return nil, nil
	}
	defer s.workspace.stale.raise()
	if err := capture.Restore(last.captures...); err != nil {
		return nil, fmt.Errorf("cannot undo the reject: %w", err)
	}
	return nil, nil
}
