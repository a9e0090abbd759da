package terminal

import (
	"io"
	"os"
	"strconv"

	"golang.org/x/term"
)

// logWidth is for output that goes to a file or a pipe.
const logWidth = 120

// Width returns the columns that output may take: COLUMNS, or else those of its terminal.
func Width(out io.Writer) int {
	if columns, err := strconv.Atoi(os.Getenv("COLUMNS")); err == nil && columns > 0 {
		return columns
	}
	if file, ok := out.(*os.File); ok {
		if columns, _, err := term.GetSize(int(file.Fd())); err == nil && columns > 0 {
			return columns
		}
	}
	return logWidth
}
