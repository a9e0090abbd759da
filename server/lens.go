package server

import (
	"fmt"
	"strings"

	"go.lsp.dev/protocol"

	"showtable/internal/capture"
	"showtable/internal/plural"
	"showtable/showtable"
)

const (
	// maxGapLenses bounds the lenses inside one table. Later gaps still have their marks.
	maxGapLenses = 50
	// Beside a wider table, the block of extra rows may be off screen, so the lens spells the first few too.
	narrowTable             = 44
	glimpsedRows, rowLength = 3, 40
)

// codeLens shows "2 cells differ (units, sales) | Accept | Show diff | Reject" over each
// table with a pending diff, and "+ 3 extra rows" where those belong.
func (s *server) codeLens(d *document, _ *protocol.CodeLensParams) (any, error) {
	var lenses []protocol.CodeLens
	for _, p := range d.pending() {
		lenses = append(lenses, s.tableLenses(d, p)...)
		lenses = append(lenses, s.gapLenses(d, p)...)
	}
	return orNull(lenses), nil
}

// A lensLine collects the lenses that stand side by side.
type lensLine struct {
	at     protocol.Range
	target target
	lenses []protocol.CodeLens
}

func (l *lensLine) add(title, command string) {
	l.lenses = append(l.lenses, protocol.CodeLens{Range: l.at, Command: newCommand(inert(title), command, l.target)})
}

func (s *server) tableLenses(d *document, p *capture.Pending) []protocol.CodeLens {
	start := d.anchor(p).Start
	line := lensLine{at: d.span(start, start), target: target{URI: d.uri, ID: p.ID()}}
	if p.Table == nil {
		line.add(headline(p), "")
	} else {
		if s.client.Reviews {
			line.add(headline(p), nextDifferenceCommand)
		} else {
			line.add(headline(p), showDiffCommand)
		}
		if p.Refusal == "" {
			line.add("Accept", acceptCommand)
		} else {
			// Accept answers with the whole reason.
			line.add("Cannot accept: "+clip(p.Refusal, maxSymbolName), acceptCommand)
		}
		line.add("Show diff", showDiffCommand)
	}
	line.add("Reject", rejectCommand)
	if s.client.RunsTests && !d.fromClipboard(p) {
		line.add("Run test", "showtable.runTest")
		if p.Refusal == "" {
			line.add("Accept and run again", "showtable.acceptAndRun")
		}
	}
	return line.lenses
}

// headline is the summary, with the columns that differ where the summary counts differences.
func headline(p *capture.Pending) string {
	switch {
	case p.Diff == nil || p.Summary() != p.Diff.Summary():
		return p.Summary()
	case len(p.Table.Lines) == 0:
		return fmt.Sprintf("got %s of %s", plural.Of(len(p.Diff.Actual.Rows), "row"), plural.Of(len(p.Diff.Actual.Columns), "column"))
	}
	return p.Diff.Headline()
}

func (s *server) gapLenses(d *document, p *capture.Pending) []protocol.CodeLens {
	diff := p.Sketch()
	if diff == nil || len(p.Table.Lines) == 0 {
		return nil
	}
	var lenses []protocol.CodeLens
	layout := diff.LayOut(p.Table.Table)
	gaps := layout.Gaps()
	for _, gap := range gaps[:min(len(gaps), maxGapLenses)] {
		at := d.position(p.Table.Offset(min(gap.Before, len(p.Table.Lines)-1), 0))
		if gap.Before == len(p.Table.Lines) && int(at.Line)+1 < len(d.lines) {
			at = protocol.Position{Line: at.Line + 1}
		}
		above := p.Table.Offset(max(gap.Before-1, 0), 0) // The rows open under this line.
		line := lensLine{
			at:     protocol.Range{Start: at, End: at},
			target: target{URI: d.uri, ID: p.ID(), Gap: gap.Before, Range: new(d.span(above, above))},
		}
		line.add("+ "+plural.Of(len(gap.Rows), "extra row"), showExtraRowsCommand)
		if showtable.Width(p.Table.Lines[0].Text) > narrowTable {
			for _, cells := range layout.Glimpse(gap, glimpsedRows) {
				// The editor puts bars between lenses, so these have commas.
				line.add("("+clip(strings.Join(cells, ", "), rowLength)+")", showExtraRowsCommand)
			}
		}
		lenses = append(lenses, line.lenses...)
	}
	return lenses
}
