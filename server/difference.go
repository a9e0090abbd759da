package server

import (
	"errors"
	"slices"
	"strings"

	"showtable/diagnostics"
	"showtable/internal/capture"
	"showtable/internal/compare"
	"showtable/internal/edit"
)

// maxMismatches bounds the diagnostics of one table. Its lens still counts everything.
const maxMismatches = 500

func differencesOf(p *capture.Pending) []compare.Difference {
	if p.Diff == nil {
		return nil
	}
	return p.Diff.LayOut(p.Table.Table).Differences()
}

// anchor returns the first line of the table, or of where a stale capture's table was.
func (d *document) anchor(p *capture.Pending) edit.Span {
	switch {
	case p.Table == nil:
		line := min(max(p.Line, 1), len(d.lines)) - 1
		return edit.Span{Start: d.lines[line], End: d.lineEnd(line)}
	case len(p.Table.Lines) == 0:
		return edit.Span{Start: p.Table.Start, End: p.Table.Start}
	}
	return edit.LineOf(p.Table, 0)
}

func (d *document) mismatches() []diagnostics.Finding {
	var findings []diagnostics.Finding
	for _, p := range d.pending() {
		findings = append(findings, d.mismatchesOf(p)...)
	}
	return findings
}

func (d *document) mismatchesOf(p *capture.Pending) []diagnostics.Finding {
	severity := diagnostics.SeverityOf(diagnostics.Mismatch, d.settings.severities)
	if severity == diagnostics.Off {
		return nil
	}
	if p.Table == nil {
		severity = diagnostics.Info // Nothing is known to be wrong with the line that it stands on.
	}
	finding := func(start, end int, message string) diagnostics.Finding {
		return diagnostics.Finding{Code: diagnostics.Mismatch, Severity: severity, Start: start, End: end, Message: message}
	}
	differences := differencesOf(p)
	if len(differences) == 0 {
		at := d.anchor(p)
		return []diagnostics.Finding{finding(at.Start, at.End, strings.TrimSuffix(p.Summary()+": "+p.Refusal, ": "))}
	}
	var findings []diagnostics.Finding
	for _, each := range differences[:min(len(differences), maxMismatches)] {
		findings = append(findings, finding(p.Table.Offset(each.Line, each.Start), p.Table.Offset(each.Line, each.End), each.Message()))
	}
	return findings
}

// A stop is a difference to go to. The cursor goes to start, and the text up to reach is scrolled into view.
type stop struct{ start, reach int }

func (d *document) stops(pending ...*capture.Pending) []stop {
	var stops []stop
	for _, p := range pending {
		differences := differencesOf(p)
		if len(differences) == 0 {
			stops = append(stops, stop{d.anchor(p).Start, d.anchor(p).Start})
		}
		for _, each := range differences {
			stops = append(stops, stop{p.Table.Offset(each.Line, each.Start), p.Table.Offset(each.Line, each.Reach)})
		}
	}
	return stops
}

var errNoDifferences = errors.New("this file has no pending diff")

// nextDifference goes round the file. Given a pending diff's id, it goes to that table's first.
func (s *server) nextDifference(in *invocation) (*result, error) {
	if in.ID != "" {
		p, err := in.pendingAt()
		if err != nil {
			return nil, err
		}
		return in.goTo(in.stops(p)[0]), nil
	}
	stops := in.stops(in.pending()...)
	if stops == nil {
		return nil, errNoDifferences
	}
	next := slices.IndexFunc(stops, func(at stop) bool { return at.start > in.cursorOffset() })
	return in.goTo(stops[max(next, 0)]), nil
}

func (s *server) previousDifference(in *invocation) (*result, error) {
	stops := in.stops(in.pending()...)
	if stops == nil {
		return nil, errNoDifferences
	}
	slices.Reverse(stops)
	previous := slices.IndexFunc(stops, func(at stop) bool { return at.start < in.cursorOffset() })
	return in.goTo(stops[max(previous, 0)]), nil
}

func (in *invocation) cursorOffset() int {
	if in.Range == nil {
		return 0
	}
	return in.offset(in.Range.Start)
}

func (d *document) goTo(at stop) *result {
	return &result{Selection: new(d.span(at.start, at.start)), Reveal: new(d.span(at.start, at.reach))}
}
