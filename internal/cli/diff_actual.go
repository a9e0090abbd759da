package cli

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"

	"github.com/spf13/cobra"

	"showtable/internal/capture"
	"showtable/internal/convert"
	"showtable/internal/origin"
)

func actualFlag(cmd *cobra.Command) *string {
	return cmd.Flags().String("actual", "", "take the result for one PATH:LINE from this `file`: show() text, CSV, JSON or Arrow; - is standard input")
}

// pendingFromData compares the table that args name with a data file, and leaves the store alone.
func pendingFromData(cmd *cobra.Command, args []string, actual string) (path string, pending []*capture.Pending, err error) {
	line := 0
	if len(args) == 1 {
		path, line = cutLine(args[0])
	}
	if line == 0 {
		return "", nil, errors.New("--actual needs one PATH:LINE of a table; showtable list names them")
	}
	path, err = filepath.Abs(path)
	if err != nil {
		return "", nil, err
	}
	f, err := origin.Read(path)
	if err != nil {
		return "", nil, err
	}
	t := f.TableOn(line)
	if t == nil {
		return "", nil, fmt.Errorf("%s: no table is on this line; showtable list names their lines", args[0])
	}
	err = withInput(cmd, actual, func(in io.Reader) error {
		data, err := convert.ReadAll(in)
		if err != nil {
			return err
		}
		c, err := capture.FromData(f, t, data, actual)
		if err == nil {
			pending = capture.Resolve(f, []*capture.Capture{c})
		}
		return err
	})
	return path, pending, err
}
