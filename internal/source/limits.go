package source

import (
	"fmt"
	"strings"

	"showtable/showtable"
)

// MaxFileSize is the size of the largest file that is searched for tables.
const MaxFileSize = 32 << 20

// A cell, a line or a literal takes far more memory than the byte or two that can spell it.
const (
	maxCells  = 4_000_000
	maxLines  = 1_000_000
	maxTokens = 1_000_000
)

var errTooLarge = fmt.Errorf("the file is over the limit of %d MB", MaxFileSize>>20)

func (f *File) checkSize() error {
	count := func(marks ...string) (total int) {
		for _, mark := range marks {
			total += strings.Count(f.text, mark)
		}
		return total
	}
	switch {
	case len(f.text) <= maxLines:
		return nil
	case len(f.text) > MaxFileSize:
		return errTooLarge
	case len(f.text) > maxCells && count("+-", "┬", "┼", "╪", "┴")+count(strings.Split(showtable.Bars(), "")...) > maxCells:
		return fmt.Errorf("the file has more than the limit of %d cells", maxCells)
	case count("\n", `\n`) > maxLines:
		return fmt.Errorf("the file has more than the limit of %d lines", maxLines)
	case len(f.tokens()) > maxTokens:
		return fmt.Errorf("the file has more than the limit of %d strings and comments", maxTokens)
	}
	return nil
}
