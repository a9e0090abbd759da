package cli

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"time"

	"github.com/spf13/cobra"

	"showtable/internal/terminal"
	"showtable/internal/testlog"
)

func init() { register(newRunCommand) }

func newRunCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "run -- CMD...",
		Short: "Run tests, and capture the tables that fail",
		Long: "Run tests, and capture the tables that fail.\n\n" +
			"The command's input, output, signals and exit status pass through.",
		RunE: runTests,
	}
	cmd.Flags().SetInterspersed(false)
	return cmd
}

func runTests(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return errors.New("run needs a command, as in: showtable run -- go test")
	}
	dir, err := os.Getwd()
	if err != nil {
		return err
	}
	// A command line may hold a secret, so captures keep only its digest.
	id := sha256.Sum256(fmt.Appendf(nil, "%q %q", dir, args))
	log := testlog.New(testlog.Run{Dir: dir, ID: fmt.Sprintf("%x", id[:8]), Started: time.Now(), Command: args})
	tests := exec.Command(args[0], args[1:]...)
	tests.Stdin = cmd.InOrStdin()
	state, err := relay(tests, cmd.OutOrStdout(), cmd.ErrOrStderr(), func(r io.Reader) {
		_ = log.Read(r) // Output that only starts like XML is no reason to complain.
	})
	if state == nil {
		return fmt.Errorf("cannot run %s: %w", args[0], err)
	}
	// Trouble in capturing never changes the outcome of the tests.
	report, unsaved := log.Record(state.Success())
	printCaptured(cmd.ErrOrStderr(), report)
	err = errors.Join(err, unsaved)
	if err != nil {
		fmt.Fprintln(cmd.ErrOrStderr(), "showtable:", terminal.SafeLines(err.Error()))
	}
	if state.Success() {
		return nil
	}
	return exitStatus(exitLike(state))
}
