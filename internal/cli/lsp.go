package cli

import (
	"github.com/spf13/cobra"

	"showtable/server"
)

func init() { register(newLSPCommand) }

func newLSPCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "lsp",
		Short: "Run the language server on standard input and output",
		Args:  cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if err := server.Serve(cmd.Context(), version, cmd.InOrStdin(), cmd.OutOrStdout(), cmd.ErrOrStderr()); err != nil {
				// LSP asks for status 1 here.
				cmd.PrintErrln("showtable:", err)
				return statusFindings
			}
			return nil
		},
	}
	cmd.Flags().Bool("stdio", true, "accepted because some editors always pass it")
	return cmd
}
