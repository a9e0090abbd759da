package showtable

import "fmt"

// maxLayoutBytes bounds a table once it is padded: one long cell widens every row.
const maxLayoutBytes = 64 << 20

// CheckSize returns an error if the table has more columns or rows than a [Frame] may.
func (t *Table) CheckSize() error {
	if t.columns > maxFrameColumns {
		return fmt.Errorf("the table has %d columns; the limit is %d", t.columns, maxFrameColumns)
	}
	if len(t.Lines) > maxFrameRows {
		return fmt.Errorf("the table has %d lines; the limit is %d", len(t.Lines), maxFrameRows)
	}
	return nil
}

func checkLayoutSize(lines, width int) error {
	if lines*width > maxLayoutBytes {
		return fmt.Errorf("the aligned table would be over the limit of %d MB", maxLayoutBytes>>20)
	}
	return nil
}
