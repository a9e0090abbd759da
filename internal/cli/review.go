package cli

import (
	"bufio"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"showtable/internal/capture"
	"showtable/internal/compare"
	"showtable/internal/terminal"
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
		r := reviewer{acceptTally: acceptTally{cmd: cmd}, answers: bufio.NewScanner(cmd.InOrStdin()), screen: colour.terminal(cmd.OutOrStdout())}
		err = eachSelected(cmd, selected, r.file)
		left := r.seen - r.accepted - r.rejected
		fmt.Fprintf(cmd.OutOrStdout(), "%d accepted, %d rejected, %d left\n", r.accepted, r.rejected, left)
		return outcome(err, left > 0)
	}
	return cmd
}

type reviewer struct {
	acceptTally
	answers        *bufio.Scanner
	screen         compare.Terminal
	seen, rejected int
	quit           bool
}

// file asks about each of a file's tables, and then writes the accepted ones together.
func (r *reviewer) file(f *capture.SelectedFile) error {
	pending, err := f.Pending()
	r.seen += len(pending)
	var accepted []*capture.Pending
	for _, p := range pending {
		if r.quit {
			break
		}
		showDiff(r.cmd, f.Path, p, r.screen)
		parts, _ := p.Parts() // A table without parts is offered whole.
		choices := []string{"accept", "by row", "reject", "skip", "quit"}
		if p.Refusal != "" {
			choices = choices[2:]
		} else if parts == nil || len(parts.Rows()) < 2 {
			choices = slices.Delete(choices, 1, 2)
		}
		switch r.ask("", choices...) {
		case "by row":
			if part := r.chooseRows(p, parts); part != nil {
				accepted = append(accepted, part)
			}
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
	r.add(f.Path, outcomes)
	return cmp.Or(failure, err)
}

// chooseRows asks about each row, and returns the table with only the chosen ones to accept, or nil.
func (r *reviewer) chooseRows(p *capture.Pending, parts *capture.Parts) *capture.Pending {
	rows := parts.Rows()
	out := r.cmd.OutOrStdout()
	layout := p.Diff.LayOut(p.Table.Table)
	var chosen []int
	var part *capture.Pending
	for n, row := range rows {
		fmt.Fprint(out, "\n"+layout.RenderRow(row, r.screen))
		switch r.ask(fmt.Sprintf("row %d of %d: ", n+1, len(rows)), "accept", "skip", "done", "quit") {
		case "accept":
			more, err := parts.Only(compare.Choice{Rows: append(chosen, row)})
			if err != nil {
				fmt.Fprintln(out, "cannot accept:", terminal.Safe(err.Error()))
				continue
			}
			part, chosen = more, append(chosen, row)
		case "done":
			return part
		case "quit":
			r.quit = true
			return part
		}
	}
	return part
}

// ask takes any start of a choice. The end of the input is "quit".
func (r *reviewer) ask(lead string, choices ...string) string {
	for {
		prompts := make([]string, len(choices))
		for i, choice := range choices {
			prompts[i] = "[" + choice[:1] + "]" + choice[1:]
		}
		fmt.Fprint(r.cmd.OutOrStdout(), lead+strings.Join(prompts, ", ")+"? ")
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
