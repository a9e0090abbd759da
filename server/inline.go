package server

import (
	"slices"
	"sort"
	"strings"

	"go.lsp.dev/protocol"

	"showtable/internal/capture"
	"showtable/internal/compare"
	"showtable/showtable"
)

const defaultTabSize = 4

// A placedOverlay is a table's inline diff, with the means to find its lines in the document.
type placedOverlay struct {
	*compare.Overlay
	d       *document
	pending *capture.Pending
}

// lineOf returns the document's line for a line of the overlay, which may be past the table's last.
func (o *placedOverlay) lineOf(line int) int {
	t := o.pending.Table
	switch {
	case len(t.Lines) == 0:
		return o.d.line(t.Start) + line
	case line < len(t.Lines):
		return o.d.line(t.Offset(line, 0))
	}
	return o.d.line(t.End) + line - len(t.Lines) + 1
}

// overlays returns the inline diffs that may draw on some of the document's lines.
func (d *document) overlays(r protocol.Range, decorated bool, tabSize int) []*placedOverlay {
	lines := len(d.lines)
	if !decorated && lines > 1 && d.lines[lines-1] == len(d.text) {
		lines-- // Not every editor has a line after the last line break.
	}
	tables := slices.DeleteFunc(slices.Clone(d.pending()), func(p *capture.Pending) bool { return p.Table == nil })
	var found []*placedOverlay
	for i, p := range tables {
		first, last := d.line(p.Table.Start), d.line(p.Table.End)
		// A table may draw beside the lines that follow it, as far as the next.
		end := lines
		if i+1 < len(tables) {
			end = d.line(tables[i+1].Table.Start)
		}
		if int(r.End.Line) < first || max(end, last+1) <= int(r.Start.Line) {
			continue
		}
		diff := p.Sketch()
		if diff == nil {
			continue
		}
		room := max(end-first, 0)
		if len(p.Table.Lines) > 0 {
			room = len(p.Table.Lines) + max(end-last-1, 0)
		}
		o := &placedOverlay{d: d, pending: p}
		o.Overlay = diff.LayOut(p.Table.Table).Overlay(compare.Canvas{
			Decorated:  decorated,
			Stacked:    last-first >= len(p.Table.Lines)-1,
			Room:       room,
			Bottomless: end == lines,
			Width:      func(line int) int { return d.lineWidth(o.lineOf(line), tabSize) },
		})
		found = append(found, o)
	}
	return found
}

// lineWidth returns the columns that a line takes on screen.
func (d *document) lineWidth(line, tabSize int) (width int) {
	for i, text := range strings.Split(d.text[d.lines[line]:d.lineEnd(line)], "\t") {
		if i > 0 {
			width += tabSize - width%tabSize
		}
		width += showtable.Width(text)
	}
	return width
}

// within returns the overlay's lines that are in a range.
func (o *placedOverlay) within(r protocol.Range) (from, to int) {
	from = sort.Search(o.Len(), func(line int) bool { return o.lineOf(line) >= int(r.Start.Line) })
	to = sort.Search(o.Len(), func(line int) bool { return o.lineOf(line) > int(r.End.Line) })
	return from, to
}

func (o *placedOverlay) position(line, at int) protocol.Position {
	return o.d.position(o.pending.Table.Offset(line, at))
}

func (o *placedOverlay) lineEnd(line int) protocol.Position {
	return o.d.position(o.d.lineEnd(o.lineOf(line)))
}

// inlayHint draws the diff for editors that can only insert text. Lines that do not differ get hints of padding.
func (s *server) inlayHint(d *document, params *protocol.InlayHintParams) (any, error) {
	// Never null, after which Helix would keep the hints that it has.
	hints := []protocol.InlayHint{}
	add := func(at protocol.Position, text string) {
		if last := len(hints) - 1; last >= 0 && hints[last].Position == at {
			hints[last].Label = hints[last].Label.(protocol.String) + protocol.String(text)
		} else if text != "" {
			hints = append(hints, protocol.InlayHint{Position: at, Label: protocol.String(text)})
		}
	}
	for _, o := range d.overlays(params.Range, false, defaultTabSize) {
		from, to := o.within(params.Range)
		for line := from; line < to; line++ {
			drawing := o.Line(line)
			for _, insert := range drawing.Inserts {
				add(o.position(line, insert.At), insert.Text)
			}
			for _, piece := range drawing.Beside {
				add(o.lineEnd(line), piece.Text)
			}
		}
	}
	s.refreshHintsAgain()
	return hints, nil
}

type inlineDiffParams struct {
	Range   protocol.Range `json:"range"`
	TabSize int            `json:"tabSize"`
}

// An inlineDiff is what the extension draws.
type inlineDiff struct {
	// Marks has the ranges of each style, and of the changed and removed lines and those that extra rows follow.
	Marks   map[string][]protocol.Range `json:"marks"`
	Inserts []inlineInsert              `json:"inserts"`
}

type inlineInsert struct {
	Position protocol.Position `json:"position"`
	Text     string            `json:"text"`
	Style    string            `json:"style"`
	Width    int               `json:"width"`
	Back     int               `json:"back,omitzero"`
	// An insert that hangs under the file's last line is Below lines down, at the column Indent.
	Below  int `json:"below,omitzero"`
	Indent int `json:"indent,omitzero"`
}

var (
	styleNames = []string{
		compare.Plain: "plain", compare.Remark: "remark", compare.Struck: "struck",
		compare.Expected: "expected", compare.ExpectedPart: "expectedPart",
		compare.Actual: "actual", compare.ActualPart: "actualPart",
	}
	changeNames = []string{compare.Changed: "changedLine", compare.Removed: "removedLine"}
)

func (s *server) inlineDiff(d *document, params *inlineDiffParams) (any, error) {
	diff := &inlineDiff{Marks: map[string][]protocol.Range{}, Inserts: []inlineInsert{}}
	tabSize := params.TabSize
	if tabSize < 1 || tabSize > 64 {
		tabSize = defaultTabSize
	}
	for _, o := range d.overlays(params.Range, true, tabSize) {
		from, to := o.within(params.Range)
		for line := from; line < to; line++ {
			diff.addLine(o, line)
		}
		for _, gap := range o.Gaps() {
			if above := gap.Before - 1; from <= above && above < to {
				diff.markLine(o, "gapBelow", above)
			}
		}
		if int(params.Range.End.Line) < len(d.lines)-1 {
			continue
		}
		for i, piece := range o.Below {
			insert := newInsert(d.position(len(d.text)), piece)
			insert.Below, insert.Indent = i+1, o.Indent
			diff.Inserts = append(diff.Inserts, insert)
		}
	}
	return diff, nil
}

func (diff *inlineDiff) addLine(o *placedOverlay, line int) {
	drawing := o.Line(line)
	if drawing.Change != compare.Unchanged {
		diff.markLine(o, changeNames[drawing.Change], line)
	}
	for _, mark := range drawing.Marks {
		name := styleNames[mark.Style]
		diff.Marks[name] = append(diff.Marks[name], protocol.Range{Start: o.position(line, mark.Start), End: o.position(line, mark.End)})
	}
	for _, each := range drawing.Inserts {
		insert := newInsert(o.position(line, each.At), each.Piece)
		insert.Back = each.Back
		diff.Inserts = append(diff.Inserts, insert)
	}
	for _, piece := range drawing.Beside {
		diff.Inserts = append(diff.Inserts, newInsert(o.lineEnd(line), piece))
	}
}

func (diff *inlineDiff) markLine(o *placedOverlay, name string, line int) {
	text := &o.pending.Table.Lines[line]
	end := len(text.Text) - len(text.Comment())
	diff.Marks[name] = append(diff.Marks[name], protocol.Range{Start: o.position(line, 0), End: o.position(line, end)})
}

func newInsert(at protocol.Position, piece compare.Piece) inlineInsert {
	return inlineInsert{Position: at, Text: piece.Text, Style: styleNames[piece.Style], Width: showtable.Width(piece.Text)}
}
