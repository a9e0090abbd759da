package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"showtable/internal/capture"
	"showtable/internal/plural"
	"showtable/internal/terminal"
	"showtable/internal/testlog"
)

func init() { register(newCaptureCommand) }

func newCaptureCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "capture [LOG|-]...",
		Short: "Capture the tables that failed in a saved log or a JUnit XML report",
		RunE: func(cmd *cobra.Command, args []string) error {
			dir, err := os.Getwd()
			if err != nil {
				return err
			}
			if len(args) == 0 {
				args = []string{stdinPath}
			}
			log := testlog.New(testlog.Run{Dir: dir})
			for _, name := range args {
				err = errors.Join(err, withInput(cmd, name, log.Read))
			}
			report, unsaved := log.Record(false)
			printCaptured(cmd.OutOrStdout(), report)
			found := len(report.Captures)+len(report.Notes) > 0
			err = errors.Join(err, unsaved)
			if err == nil && !found && report.Cleared+report.Updated == 0 {
				fmt.Fprintln(cmd.OutOrStdout(), "showtable: no failed comparison of tables in the log")
			}
			return outcome(err, found)
		},
	}
}

// withInput hands a named file, or standard input, to read.
func withInput(cmd *cobra.Command, name string, read func(io.Reader) error) error {
	in := cmd.InOrStdin()
	if name != stdinPath {
		file, err := os.Open(name)
		if err != nil {
			return err
		}
		defer func() { _ = file.Close() }()
		in = file
	}
	if err := read(in); err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	return nil
}

func printCaptured(out io.Writer, r testlog.Report) {
	say := func(format string, args ...any) {
		fmt.Fprintln(out, "showtable:", terminal.Safe(fmt.Sprintf(format, args...)))
	}
	slices.SortFunc(r.Captures, func(a, b *capture.Capture) int {
		return cmp.Or(cmp.Compare(a.File(), b.File()), a.Table.Line-b.Table.Line, cmp.Compare(a.Test, b.Test))
	})
	for _, c := range r.Captures {
		say("captured %s:%d (%s)", shownPath(c.File()), c.Table.Line, cmp.Or(c.Test, "unnamed test"))
	}
	for _, note := range r.Notes {
		say("%s", note)
	}
	if r.Updated > 0 {
		say("%s in the log had tables that are up to date now", plural.Of(r.Updated, "test"))
	}
	if r.Cleared > 0 {
		say("cleared %s of tests that passed", plural.Of(r.Cleared, "capture"))
	}
	if len(r.Captures) > 0 {
		say("next: showtable diff, accept or review")
	}
}
