package cli

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"showtable/internal/capture"
	"showtable/internal/terminal"
)

func init() { register(newRejectCommand) }

func newRejectCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "reject [PATH[:LINE]...]",
		Short: "Drop captures and leave their tables as they are",
		RunE: func(cmd *cobra.Command, args []string) error {
			selected, err := selectCaptures(args)
			if err != nil {
				return err
			}
			selected.Unusable = slices.DeleteFunc(selected.Unusable, func(err error) bool {
				var file *capture.UnusableError
				if !errors.As(err, &file) || os.Remove(file.Path) != nil {
					return false
				}
				fmt.Fprintln(cmd.OutOrStdout(), "removed", terminal.Safe(shownPath(file.Path)))
				return true
			})
			return eachSelected(cmd, selected, func(f *capture.SelectedFile) error { return rejectFile(cmd, f) })
		},
	}
}

func rejectFile(cmd *cobra.Command, f *capture.SelectedFile) error {
	pending, unreadable := f.Pending()
	for _, p := range pending {
		if err := p.Reject(); err != nil {
			return err
		}
		sayOf(cmd, f.Path, p, "rejected: "+p.Summary())
	}
	if f.Whole {
		// These include the captures that show nothing, because their tables are up to date.
		return capture.Remove(f.Captures...)
	}
	return cmp.Or(unreadable, f.Unmatched(pending))
}
