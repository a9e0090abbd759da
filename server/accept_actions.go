package server

import (
	"errors"
	"slices"

	"go.lsp.dev/protocol"

	"showtable/internal/capture"
	"showtable/internal/compare"
	"showtable/internal/plural"
)

const (
	acceptCellTitle   = "Accept this cell"
	acceptRowTitle    = "Accept this row"
	acceptColumnTitle = "Accept this column"
)

// A partOffer is some of a table's differences, under the title of the action that accepts them.
type partOffer struct {
	title  string
	choice compare.Choice
}

// partsAt returns what might be accepted of the table at an offset. Extra rows and
// columns have no text to put the cursor in, so they are offered from beside them.
func partsAt(p *capture.Pending, offset int) []partOffer {
	if p.Diff == nil || len(p.Table.Lines) == 0 {
		return nil
	}
	layout := p.Diff.LayOut(p.Table.Table)
	line, cell := p.Table.At(offset)
	row, column := layout.At(line, cell)
	var offers []partOffer
	if row >= 0 && column >= 0 {
		offers = append(offers, partOffer{acceptCellTitle, compare.Choice{Rows: []int{row}, Columns: []int{column}}})
	}
	if row >= 0 {
		offers = append(offers, partOffer{acceptRowTitle, compare.Choice{Rows: []int{row}}})
	}
	if column >= 0 {
		offers = append(offers, partOffer{acceptColumnTitle, compare.Choice{Columns: []int{column}}})
		for _, extra := range layout.ExtraColumnsBeside(column) {
			name := p.Diff.Actual.Columns[p.Diff.Columns[extra].Actual].Name
			offers = append(offers, partOffer{inert("Accept the extra column " + clip(name, maxSymbolName)), compare.Choice{Columns: []int{extra}}})
		}
	}
	for _, gap := range layout.Gaps() {
		title := "Accept " + plural.Of(len(gap.Rows), "extra row")
		switch {
		case line < 0:
		case gap.Before == line:
			offers = append(offers, partOffer{title + " above", compare.Choice{Rows: gap.Rows}})
		case gap.Before == line+1:
			offers = append(offers, partOffer{title + " below", compare.Choice{Rows: gap.Rows}})
		}
	}
	return offers
}

// acceptActions offers the whole table first, and then its parts at the cursor.
func (s *server) acceptActions(d *document, r protocol.Range) []protocol.CodeAction {
	start, end := d.lineRange(r)
	var actions []protocol.CodeAction
	for _, p := range d.pending() {
		if p.Table == nil || p.Table.End < start || end < p.Table.Start {
			continue
		}
		at := target{URI: d.uri, ID: p.ID()}
		found := s.appendAccept(nil, d, p, "Accept actual as expected", acceptCommand, at)
		if found != nil {
			found[0].IsPreferred = new(true)
			found = append(found, s.partActions(d, p, r)...)
		}
		// Editors put the actions that answer a diagnostic at the top.
		answered := d.mismatchesAround(p, start, end)
		for i := range found {
			found[i].Diagnostics = answered
		}
		actions = append(actions, found...)
		// Not every editor shows code lenses.
		if !s.client.Extension {
			actions = append(actions, commandAction(quickFix, "Show diff", showDiffCommand, at), commandAction(quickFix, "Reject actual", rejectCommand, at))
		}
	}
	if !s.client.Extension && actions == nil && s.rejections.anyIn(d.uri) && d.selection(r).OrBlank().Table != nil {
		actions = append(actions, commandAction(quickFix, "Undo reject", undoRejectCommand, target{URI: d.uri}))
	}
	return actions
}

func (s *server) partActions(d *document, p *capture.Pending, r protocol.Range) []protocol.CodeAction {
	parts, err := p.Parts()
	if err != nil {
		return nil
	}
	var actions []protocol.CodeAction
	for _, offer := range partsAt(p, d.offset(r.Start)) {
		if part, err := parts.Only(offer.choice); err == nil {
			actions = s.appendAccept(actions, d, part, offer.title, acceptPartCommand, target{URI: d.uri, Range: &r, Action: offer.title})
		}
	}
	return actions
}

// appendAccept adds an action unless accept would refuse. The extension gets a command, so that it can save the file afterwards.
func (s *server) appendAccept(actions []protocol.CodeAction, d *document, p *capture.Pending, title, command string, at target) []protocol.CodeAction {
	edits, _ := capture.Accept(p)
	switch {
	case len(edits) == 0:
		return actions
	case s.client.Reviews:
		return append(actions, commandAction(quickFix, title, command, at))
	}
	return append(actions, s.action(d, quickFix, title, edits))
}

// mismatchesAround returns a table's diagnostics in a range, or else its first.
func (d *document) mismatchesAround(p *capture.Pending, start, end int) (found []protocol.Diagnostic) {
	mismatches := d.mismatchesOf(p)
	for _, f := range mismatches {
		if f.Start <= end && start <= f.End {
			found = append(found, d.diagnostic(f))
		}
	}
	if found == nil && mismatches != nil {
		found = append(found, d.diagnostic(mismatches[0]))
	}
	return found
}

// acceptPartTitled returns a command that takes the offer with a title, such as "Accept this cell".
// If the title is empty, it takes the offer that the command's argument names.
func acceptPartTitled(title string) command {
	return func(s *server, in *invocation) (*result, error) {
		if title != "" {
			in.Action = title
		}
		p, err := in.pendingAt()
		if err != nil {
			return nil, err
		}
		// A closed file would be accepted whole, and has no cursor.
		if in.closed {
			return nil, errors.New("this command needs an open file")
		}
		parts, err := p.Parts()
		if err != nil {
			return nil, err
		}
		offers := partsAt(p, in.cursorOffset())
		i := slices.IndexFunc(offers, func(offer partOffer) bool { return offer.title == in.Action })
		if i < 0 {
			return nil, errors.New("no such difference is at the cursor")
		}
		part, err := parts.Only(offers[i].choice)
		if err != nil {
			return nil, err
		}
		_, err = s.acceptIn(in.document, part)
		return nil, err
	}
}
