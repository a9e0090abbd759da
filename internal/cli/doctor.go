package cli

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"showtable/internal/doctor"
	"showtable/internal/terminal"
)

func init() { register(newDoctorCommand) }

func newDoctorCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "doctor [PATH]",
		Short: "Say why no diff appears: root, settings, versions, tables and captures",
		Args:  cobra.MaximumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			path := "."
			if len(args) > 0 {
				path = args[0]
			}
			report, err := doctor.Examine(path, version)
			if err != nil {
				return err
			}
			printReport(cmd.OutOrStdout(), report)
			return outcome(nil, len(report.Problems) > 0)
		},
	}
}

func printReport(out io.Writer, report *doctor.Report) {
	safe := func(text string) string { return terminal.SafeLines(terminal.Safe(text)) }
	for i, fact := range report.Facts {
		if i > 0 && report.Facts[i-1].Topic == fact.Topic {
			fact.Topic = ""
		}
		fmt.Fprintf(out, "%-10s%s\n", fact.Topic, safe(fact.Text))
	}
	if len(report.Problems) == 0 {
		fmt.Fprintln(out, "\nNothing here keeps a diff from appearing. If the editor shows none, run \"showtable: Show Log\" in it.")
		return
	}
	fmt.Fprintln(out, "\nWhat can keep a diff from appearing:")
	for _, problem := range report.Problems {
		fmt.Fprintln(out, "-", safe(problem))
	}
}
