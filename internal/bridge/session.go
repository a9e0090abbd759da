package bridge

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"showtable/internal/capture"
	"showtable/internal/origin"
	"showtable/internal/terminal"
	"showtable/showtable"
)

// A session is what the process remembers between requests.
type session struct {
	held     map[int]failure
	uses     *uses
	sources  *sources
	recorder *capture.Recorder

	recordMessage MessageRecorder

	// An assertion may ask for a table's columns, and then compare with it.
	lastText  string
	lastTable *showtable.Table
}

func newSession() *session {
	recorder := new(capture.Recorder)
	return &session{held: map[int]failure{}, uses: newUses(recorder), sources: newSources(0), recorder: recorder}
}

func (s *session) parse(text string) (*showtable.Table, error) {
	if s.lastTable != nil && text == s.lastText {
		return s.lastTable, nil
	}
	t, err := showtable.Parse(text)
	if err == nil {
		s.lastText, s.lastTable = text, t
	}
	return t, err
}

// captured names a capture that this test run has made.
type captured struct {
	Path string `json:"path"`
	Line int    `json:"line"`
	Test string `json:"test"`
}

func capturedReply(captures ...*capture.Capture) (answer reply) {
	for _, c := range captures {
		answer.Captured = append(answer.Captured, captured{c.File(), c.Table.Line, c.Test})
	}
	return answer
}

func failDoctest(r *request) (reply, error) { return r.failText(r.session.recorder.FailDoctest) }

func failEqual(r *request) (reply, error) { return r.failText(r.session.recorder.FailEqual) }

func failMessage(r *request) (reply, error) {
	captures, err := r.session.recordMessage(r.session.recorder, r.Use.Use, r.Other)
	if captures == nil {
		return reply{}, err
	}
	return capturedReply(captures...), r.session.uses.failed(r.Use, captures...)
}

// roles says what the names of a test's variables tell of the tables in them.
func roles(r *request) (answer reply, err error) {
	for _, name := range r.Names {
		answer.Roles = append(answer.Roles, origin.RoleOf(name))
	}
	return answer, nil
}

// failText is quiet about texts that are no table, which are not our business.
func (r *request) failText(record func(capture.Use, string) ([]*capture.Capture, error)) (reply, error) {
	captures, err := record(r.Use.Use, r.Other)
	switch {
	case errors.Is(err, capture.ErrNoTable) && showtable.ParseOutput(r.Use.Text+"\n\n"+r.Other) == nil:
		return reply{}, nil
	case errors.Is(err, capture.ErrNoTable):
		return reply{}, fmt.Errorf("%w; write it as one, or use accept PATH:LINE --actual FILE", err)
	case err != nil:
		return reply{}, err
	}
	return capturedReply(captures...), r.session.uses.failed(r.Use, captures...)
}

func pass(r *request) (reply, error) { return reply{}, r.session.uses.passed(r.Use) }

func clearTest(r *request) (reply, error) {
	var files []string
	for _, place := range r.Use.Places {
		files = append(files, place.Path)
	}
	return reply{}, r.session.recorder.Clear(r.Use.Test, r.Use.Home, files)
}

// finish ends a test run: it records the passes, accepts if asked to, and
// describes the tables that the run captured.
func finish(r *request) (reply, error) {
	var lines, files []string
	if err := r.session.recorder.Vouch(r.Passes); err != nil && len(r.Captured) > 0 {
		lines, r.Accept = append(lines, "cannot record which tests passed: "+err.Error()), false
	}
	for _, c := range r.Captured {
		files = append(files, c.Path)
	}
	slices.Sort(files)
	var accepted, waiting int
	for _, path := range slices.Compact(files) {
		outcomes, err := r.settle(path)
		if err != nil {
			lines = append(lines, fmt.Sprintf("%s: %v", r.relative(path), err))
		}
		for _, o := range outcomes {
			line := fmt.Sprintf("%s:%d: %s", r.relative(path), o.Line, o.Summary())
			switch {
			case o.Err != nil:
				line += "; cannot accept: " + o.Err.Error()
			case r.Accept:
				line, accepted = line+"; accepted", accepted+1
			default:
				waiting++
			}
			lines = append(lines, line)
		}
	}
	switch {
	case accepted > 0:
		lines = append(lines, "Review the changes, then run the tests again.")
	case waiting > 0:
		lines = append(lines, "Next: `showtable diff` to look, then `showtable accept` (or pytest --showtable-accept).")
	case len(lines) > 0:
		lines = append(lines, "Next: `showtable diff` to look, or `showtable reject` to drop the captures.")
	}
	for i, line := range lines {
		lines[i] = terminal.Safe(line)
	}
	return reply{Text: strings.Join(lines, "\n")}, nil
}

// settle accepts the tables of one file that this run captured, or only says what that would do.
func (r *request) settle(path string) ([]capture.Outcome, error) {
	made := map[string]bool{}
	for _, c := range r.Captured {
		made[c.Test] = made[c.Test] || c.Path == path
	}
	ours := func(p *capture.Pending) bool {
		return slices.ContainsFunc(p.Captures, func(c *capture.Capture) bool { return made[c.Test] && !c.Passed })
	}
	if r.Accept {
		return capture.AcceptFile(path, ours)
	}
	_, pending, err := capture.Review(path)
	_, outcomes := capture.Accept(slices.DeleteFunc(pending, func(p *capture.Pending) bool { return !ours(p) })...)
	return outcomes, err
}

func (r *request) relative(path string) string {
	if short, err := filepath.Rel(r.Dir, path); err == nil && filepath.IsLocal(short) {
		return short
	}
	return path
}
