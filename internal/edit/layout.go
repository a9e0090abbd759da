package edit

import (
	"cmp"
	"errors"
	"slices"

	"showtable/internal/source"
	"showtable/showtable"
)

// AddBorders draws whichever are missing of the borders above the header, under it and under the rows.
func AddBorders(s *Selection) (*Change, error) {
	s = s.OrBlank()
	return s.redraft(func(d *showtable.Draft) (spot, error) {
		gaps := s.Table.MissingBorders()
		if len(gaps) == 0 {
			return nowhere, errors.New("this table has its borders already")
		}
		for _, gap := range slices.Backward(gaps) {
			d.Lines = slices.Insert(d.Lines, gap.Before, showtable.DraftLine{Role: showtable.Border, From: -1})
		}
		return nowhere, nil
	})
}

// Compact gives every column the width that the engine would.
func Compact(s *Selection) (*Change, error) {
	if s.Table == nil {
		return nil, errNoTable
	}
	edits, err := s.Table.Align(true)
	if len(edits) == 0 {
		return nil, cmp.Or(err, errors.New("this table is as narrow as it can be"))
	}
	return &Change{Edits: s.keepingContent(edits)}, nil
}

// keepingContent returns edits to the table's padding, or none if it would be read differently after them.
func (s *Selection) keepingContent(edits []source.Edit) []source.Edit {
	if len(edits) == 0 {
		return nil
	}
	if after := tableFrom(s.file.Edited(edits), s.Table.Start); after == nil || !after.SameContent(s.Table.Table) {
		return nil
	}
	return edits
}
