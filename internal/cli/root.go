// Package cli is the command line: one file for each command.
package cli

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"showtable/internal/terminal"
)

// version is also in package.json and pyproject.toml; a test keeps them equal.
const version = "0.1.0"

// An exitStatus ends a command that has already said all there is to say.
type exitStatus int

const (
	statusFindings exitStatus = 1
	statusFailed   exitStatus = 2
)

func (s exitStatus) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

var commands []func() *cobra.Command

func register(constructor func() *cobra.Command) { commands = append(commands, constructor) }

// Main runs the command named by the process's arguments and returns its exit status.
func Main() int {
	root := &cobra.Command{
		Use:   "showtable",
		Short: "Check, align and update the show() tables in source files",
		Long: "Check, align and update the show() tables in source files.\n\n" +
			"Exit status: 0 clean, 1 findings or differences, 2 could not do the job.",
		Version:       version,
		SilenceUsage:  true,
		SilenceErrors: true,
	}
	root.SetVersionTemplate("showtable {{.Version}}\n")
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w; see %s --help", err, cmd.CommandPath())
	})
	for _, constructor := range commands {
		root.AddCommand(constructor())
	}

	err := root.Execute()
	var status exitStatus
	if err != nil && !errors.As(err, &status) {
		fmt.Fprintln(os.Stderr, "showtable:", terminal.SafeLines(err.Error()))
		status = statusFailed
	}
	return int(status)
}
