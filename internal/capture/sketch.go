package capture

import (
	"slices"

	"showtable/internal/compare"
	"showtable/showtable"
)

// Sketch returns the diff to draw, or nil. It is Diff, except while a cell is half typed
// and so not of its column's type: Diff is nil then, and here that cell is one more difference.
func (p *Pending) Sketch() *compare.Diff {
	if p.Diff != nil || p.Table == nil || p.shown.Frame == nil {
		return p.Diff
	}
	reading := p.shown.Reading
	columns, err := p.Table.Columns(reading)
	if err != nil {
		return nil
	}
	// A lenient reading forgives only the types that do not come from the type row.
	reading.Types = columns
	reading.Lenient = true
	untyped := *p.Table.Table
	untyped.Lines = slices.DeleteFunc(slices.Clone(untyped.Lines), func(line showtable.Line) bool { return line.Role == showtable.Types })
	expected, err := untyped.Frame(reading)
	if err != nil {
		return nil
	}
	return compare.Frames(expected, p.shown.Frame, p.shown.Options)
}
