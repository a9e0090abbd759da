package cli

import (
	"github.com/spf13/cobra"

	"showtable/internal/bridge"
	"showtable/internal/testlog"
)

func init() { register(newBridgeCommand) }

func newBridgeCommand() *cobra.Command {
	return &cobra.Command{
		Use:    "bridge",
		Short:  "Serve the Python and JVM libraries on standard input and output",
		Hidden: true,
		Args:   cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			return bridge.Serve(cmd.InOrStdin(), cmd.OutOrStdout(), testlog.RecordMessage)
		},
	}
}
