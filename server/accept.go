package server

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"showtable/internal/capture"
	"showtable/internal/plural"
	"showtable/internal/source"
)

// pendingAt returns the pending diff that a command means.
func (in *invocation) pendingAt() (*capture.Pending, error) {
	if in.ID == "" {
		if p := pendingFor(in.pending(), in.at().OrBlank().Table); p != nil {
			return p, nil
		}
		return nil, errors.New("there is no pending diff at the cursor")
	}
	if i := slices.IndexFunc(in.pending(), func(p *capture.Pending) bool { return p.ID() == in.ID }); i >= 0 {
		return in.pending()[i], nil
	}
	return nil, errors.New("that diff is no longer pending")
}

func (s *server) accept(in *invocation) (*result, error) {
	p, err := in.pendingAt()
	if err != nil {
		return nil, err
	}
	_, err = s.acceptIn(in.document, p)
	return nil, err
}

func (s *server) acceptFile(in *invocation) (*result, error) {
	s.awaitDisk()
	return nil, s.acceptAll(cmp.Or(s.workspace.named(in.uri), in.document))
}

func (s *server) acceptWorkspace(*invocation) (*result, error) {
	s.awaitDisk()
	documents := s.workspace.withResults()
	// The extension has asked already, in a dialog of its own.
	if s.client.asksQuestions && !s.client.Extension {
		agreed, err := s.confirm(acceptQuestion(documents), "Accept All")
		if !agreed {
			return nil, err
		}
	}
	return nil, s.acceptAll(documents...)
}

func (s *server) askWorkspace(*invocation) (*result, error) {
	s.awaitDisk()
	return &result{Text: acceptQuestion(s.workspace.withResults())}, nil
}

// acceptQuestion says what accepting everything would change. It is empty if that is nothing.
func acceptQuestion(documents []*document) string {
	tables, files, refused := 0, 0, 0
	for _, d := range documents {
		_, outcomes := capture.Accept(d.pending()...)
		taken := slices.DeleteFunc(outcomes, func(o capture.Outcome) bool { return o.Err != nil })
		tables += len(taken)
		refused += len(d.pending()) - len(taken)
		if len(taken) > 0 {
			files++
		}
	}
	if tables == 0 {
		return ""
	}
	question := fmt.Sprintf("Accept the actual results of %s in %s?", plural.Of(tables, "table"), plural.Of(files, "file"))
	if refused > 0 {
		question += fmt.Sprintf(" %d more cannot be accepted.", refused)
	}
	return question
}

// confirm reports whether the user chose the answer. An empty question needs none.
func (s *server) confirm(question, answer string) (bool, error) {
	if question == "" {
		return true, nil
	}
	params := &protocol.ShowMessageRequestParams{
		Type:    protocol.MessageTypeWarning,
		Message: question,
		Actions: []protocol.MessageActionItem{{Title: answer}, {Title: "Cancel"}},
	}
	var chosen *protocol.MessageActionItem
	if _, err := s.conn.Call(s.ctx, "window/showMessageRequest", params, &chosen); err != nil {
		return false, fmt.Errorf("the editor did not ask for confirmation: %w", err)
	}
	return chosen != nil && chosen.Title == answer, nil
}

func (s *server) acceptAll(documents ...*document) error {
	total := 0
	var refusals []error
	for _, d := range documents {
		accepted, err := s.acceptIn(d, d.pending()...)
		total += accepted
		refusals = append(refusals, err)
	}
	if err := errors.Join(refusals...); err != nil {
		return fmt.Errorf("accepted %s; %w", plural.Of(total, "table"), err)
	}
	s.show(protocol.MessageTypeInfo, "accepted "+plural.Of(total, "table"))
	return nil
}

// acceptIn edits an open document's buffer and keeps its captures, so that undo
// brings the diff back. A closed file is written as the command line would.
func (s *server) acceptIn(d *document, pending ...*capture.Pending) (accepted int, err error) {
	var outcomes []capture.Outcome
	switch {
	case len(pending) == 0:
	case d.closed:
		outcomes, err = capture.AcceptFile(d.path, func(now *capture.Pending) bool {
			return slices.ContainsFunc(pending, func(p *capture.Pending) bool { return p.ID() == now.ID() })
		})
		s.workspace.stale.raise()
	default:
		var edits []source.Edit
		edits, outcomes = capture.Accept(pending...)
		err = s.applyEdit(d, edits)
	}
	if err != nil {
		return 0, fmt.Errorf("%s: %w", uri.Basename(d.uri), err)
	}
	for _, outcome := range outcomes {
		if outcome.Err == nil {
			accepted++
		} else {
			err = errors.Join(err, fmt.Errorf("cannot accept %s:%d: %w", uri.Basename(d.uri), outcome.Line, outcome.Err))
		}
	}
	return accepted, err
}

// compare takes the clipboard as the actual result of the table at the cursor.
func (s *server) compare(in *invocation) (*result, error) {
	t := in.at().OrBlank().Table
	if t == nil {
		return nil, errors.New("the cursor is not in a table")
	}
	c, err := capture.FromData(in.file(), t, []byte(in.Text), "clipboard")
	if err != nil {
		return nil, fmt.Errorf("cannot compare with the clipboard: %w", err)
	}
	if earlier := pendingFor(in.pending(), t); earlier != nil {
		s.workspace.dropCompared(in.uri, func(c *capture.Capture) bool { return slices.Contains(earlier.Captures, c) })
	}
	if len(capture.Resolve(in.file(), []*capture.Capture{c})) == 0 {
		s.show(protocol.MessageTypeInfo, "the table is the same as the clipboard")
		return nil, nil
	}
	s.workspace.update(in.uri, func(b *buffer) { b.compared = append(slices.Clip(b.compared), c) })
	return nil, nil
}
