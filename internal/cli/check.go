package cli

import (
	"bufio"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"showtable/diagnostics"
	"showtable/internal/plural"
	"showtable/internal/source"
)

func init() { register(newCheckCommand) }

func newCheckCommand() *cobra.Command {
	var format, stdinName string
	cmd := &cobra.Command{
		Use:   "check [PATH...]",
		Short: "Report misaligned tables, unknown types and bad values",
		RunE: func(cmd *cobra.Command, paths []string) error {
			write, known := findingFormats[format]
			if !known {
				return fmt.Errorf("--format %q is not one of text, json, github and sarif", format)
			}
			findings := []finding{}
			err := eachInput(cmd, paths, stdinName, func(f *source.File, config settings) (func(), error) {
				found := findingsOf(f, config)
				return func() { findings = append(findings, found...) }, nil
			})
			out := bufio.NewWriter(cmd.OutOrStdout())
			if err := errors.Join(write(out, findings), out.Flush()); err != nil {
				return err
			}
			if format == "text" && len(findings) > 0 {
				fmt.Fprintln(cmd.ErrOrStderr(), summarise(findings))
			}
			return outcome(err, len(findings) > 0)
		},
	}
	cmd.Flags().StringVar(&format, "format", "text", "text, json, github or sarif")
	cmd.Flags().StringVar(&stdinName, "stdin-filename", "", `the name of the file that "-" reads from standard input`)
	return cmd
}

// A finding is a [diagnostics.Finding] in lines and columns.
type finding struct {
	Path      string               `json:"path"`
	Line      int                  `json:"line"`
	Column    int                  `json:"column"`
	EndLine   int                  `json:"end_line"`
	EndColumn int                  `json:"end_column"`
	Code      string               `json:"code"`
	Severity  diagnostics.Severity `json:"severity"`
	Message   string               `json:"message"`

	formats bool // fmt fixes it
}

func findingsOf(f *source.File, config settings) []finding {
	var findings []finding
	for _, d := range diagnostics.Check(f, config.severities) {
		found := finding{Path: f.Path, Code: d.Code, Severity: d.Severity, Message: d.Message}
		found.Line, found.Column = f.Position(d.Start)
		found.EndLine, found.EndColumn = f.Position(d.End)
		found.formats = d.Code == diagnostics.Misaligned && d.Fix != nil
		findings = append(findings, found)
	}
	return findings
}

func summarise(findings []finding) string {
	formats := 0
	for _, f := range findings {
		if f.formats {
			formats++
		}
	}
	if formats == 0 {
		return plural.Of(len(findings), "finding") + "."
	}
	return fmt.Sprintf("%s; showtable fmt fixes %d.", plural.Of(len(findings), "finding"), formats)
}
