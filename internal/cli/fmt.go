package cli

import (
	"fmt"
	"strings"

	"github.com/aymanbagabas/go-udiff"
	"github.com/spf13/cobra"

	"showtable/diagnostics"
	"showtable/internal/project"
	"showtable/internal/source"
	"showtable/internal/terminal"
)

func init() { register(newFmtCommand) }

type formatter struct {
	cmd                  *cobra.Command
	check, diff, compact bool
	filter               bool // the file goes from standard input to standard output
	changed              int
}

func newFmtCommand() *cobra.Command {
	var r formatter
	var stdinName string
	r.cmd = &cobra.Command{
		Use:   "fmt [PATH...]",
		Short: "Realign tables in place",
		Long: "Realign tables in place. Only padding and borders move, and a table that lines up is left as it is.\n" +
			`With "-" and --stdin-filename, filter standard input.`,
		RunE: func(cmd *cobra.Command, paths []string) error {
			r.filter = readsStdin(paths, stdinName) && !r.check && !r.diff
			err := eachInput(cmd, paths, stdinName, r.format)
			return outcome(err, r.changed > 0 && (r.check || r.diff))
		},
	}
	flags := r.cmd.Flags()
	flags.BoolVar(&r.check, "check", false, "write nothing; name the files that would change, and exit 1 if there are any")
	flags.BoolVar(&r.diff, "diff", false, "write nothing; print a unified diff, and exit 1 if there is one")
	flags.BoolVar(&r.compact, "compact", false, "also shrink columns that are wider than their cells need")
	flags.StringVar(&stdinName, "stdin-filename", "", `the name of the file that "-" reads from standard input`)
	return r.cmd
}

func (r *formatter) format(f *source.File, config *project.Config) (report func(), err error) {
	var edits []source.Edit
	if r.compact || diagnostics.SeverityOf(diagnostics.Misaligned, config.Severities) != diagnostics.Off {
		if edits, err = diagnostics.Align(f, r.compact); err != nil {
			return nil, fmt.Errorf("%s: %w", f.Path, err)
		}
	}
	out, path := r.cmd.OutOrStdout(), terminal.SafeLines(terminal.Safe(f.Path))
	if r.filter {
		data, err := f.Bytes(edits)
		if err == nil {
			_, err = out.Write(data)
		}
		return nil, err
	}
	var message string
	switch {
	case len(edits) == 0:
		return nil, nil
	case r.diff:
		message, err = unifiedDiff(f, edits)
	case r.check:
		message = "would realign " + path + "\n"
	default:
		message, err = "realigned "+path+"\n", f.Write(edits)
	}
	if err != nil {
		return nil, err
	}
	return func() {
		r.changed++
		fmt.Fprint(out, message)
	}, nil
}

func unifiedDiff(f *source.File, edits []source.Edit) (string, error) {
	// Alignment adds no line, so lines pair up; an edit for each whole line keeps the diff linear.
	var changes []udiff.Edit
	after, at := strings.SplitAfter(source.Apply(f.Text, edits), "\n"), 0
	for i, line := range strings.SplitAfter(f.Text, "\n") {
		if last := len(changes) - 1; line != after[i] && last >= 0 && changes[last].End == at && len(changes[last].New) < 1<<16 {
			changes[last].End += len(line)
			changes[last].New += after[i]
		} else if line != after[i] {
			changes = append(changes, udiff.Edit{Start: at, End: at + len(line), New: after[i]})
		}
		at += len(line)
	}
	diff, err := udiff.ToUnified(terminal.Safe(f.Path), terminal.Safe(f.Path), f.Text, changes, udiff.DefaultContextLines)
	return terminal.SafeSource(diff), err
}
