package cli

import (
	"bufio"
	"cmp"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"showtable/internal/capture"
)

func init() { register(newReviewCommand) }

func newReviewCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "review [PATH[:LINE]...]",
		Short: "Step through captures, and accept, reject or skip each",
	}
	colour := colourFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		selected, err := selectCaptures(args)
		if err != nil {
			return err
		}
		r := reviewer{acceptTally: acceptTally{cmd: cmd}, answers: bufio.NewScanner(cmd.InOrStdin()), colour: colour.on(cmd.OutOrStdout())}
		err = selected.each(cmd, r.file)
		left := r.seen - r.accepted - r.rejected
		fmt.Fprintf(cmd.OutOrStdout(), "%d accepted, %d rejected, %d left\n", r.accepted, r.rejected, left)
		return outcome(err, left > 0)
	}
	return cmd
}

type reviewer struct {
	acceptTally
	answers        *bufio.Scanner
	colour         bool
	seen, rejected int
	quit           bool
}

// file asks about each of a file's tables, and then writes the accepted ones together.
func (r *reviewer) file(f *selectedFile) error {
	pending, err := f.pending()
	r.seen += len(pending)
	var accepted []*capture.Pending
	for _, p := range pending {
		if r.quit {
			break
		}
		showDiff(r.cmd, f.path, p, r.colour)
		switch r.ask(p.Refusal == "") {
		case "accept":
			accepted = append(accepted, p)
		case "reject":
			if failure := p.Reject(); failure == nil {
				r.rejected++
			} else {
				err = failure
			}
		case "quit":
			r.quit = true
		}
		fmt.Fprintln(r.cmd.OutOrStdout())
	}
	outcomes, failure := capture.Write(accepted...)
	r.add(f.path, outcomes)
	return cmp.Or(failure, err)
}

func (r *reviewer) ask(acceptable bool) string {
	choices := []string{"accept", "reject", "skip", "quit"}
	if !acceptable {
		choices = choices[1:]
	}
	for {
		prompts := make([]string, len(choices))
		for i, choice := range choices {
			prompts[i] = "[" + choice[:1] + "]" + choice[1:]
		}
		fmt.Fprint(r.cmd.OutOrStdout(), strings.Join(prompts, ", ")+"? ")
		if !r.answers.Scan() {
			return "quit"
		}
		answer := strings.ToLower(strings.TrimSpace(r.answers.Text()))
		for _, choice := range choices {
			if answer != "" && strings.HasPrefix(choice, answer) {
				return choice
			}
		}
	}
}
