package cli

import (
	"cmp"
	"fmt"

	"github.com/spf13/cobra"

	"showtable/internal/capture"
)

func init() { register(newAcceptCommand) }

func newAcceptCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "accept [PATH[:LINE]...]",
		Short: "Write what the tests last got into their tables",
	}
	actual := actualFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		tally := acceptTally{cmd: cmd}
		if cmd.Flags().Changed("actual") {
			path, pending, err := pendingFromData(cmd, args, *actual)
			if err != nil {
				return err
			}
			outcomes, err := capture.Write(pending...)
			tally.add(path, outcomes)
			return tally.finish(err)
		}
		selected, err := selectCaptures(args)
		if err != nil {
			return err
		}
		return tally.finish(eachSelected(cmd, selected, func(f *capture.SelectedFile) error {
			outcomes, err := capture.AcceptFile(f.Path, f.Picks)
			return cmp.Or(err, f.Unmatched(tally.add(f.Path, outcomes)))
		}))
	}
	return cmd
}

// An acceptTally reports outcomes, and turns them into an exit status.
type acceptTally struct {
	cmd               *cobra.Command
	accepted, refused int
}

func (t *acceptTally) add(path string, outcomes []capture.Outcome) (pending []*capture.Pending) {
	for _, o := range outcomes {
		pending = append(pending, o.Pending)
		switch {
		case o.Err != nil:
			t.refused++
			sayOf(t.cmd, path, o.Pending, "refused: "+o.Err.Error())
		case o.IsPart():
			sayOf(t.cmd, path, o.Pending, "accepted the chosen rows; the other differences are left")
		default:
			t.accepted++
			sayOf(t.cmd, path, o.Pending, "accepted: "+o.Summary())
		}
	}
	return pending
}

func (t *acceptTally) finish(err error) error {
	if err == nil && t.accepted+t.refused == 0 {
		fmt.Fprintln(t.cmd.ErrOrStderr(), "showtable: nothing to accept")
	}
	return outcome(err, t.refused > 0)
}
