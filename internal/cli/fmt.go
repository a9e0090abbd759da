package cli

import (
	"cmp"
	"errors"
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
	filter               bool             // the file goes from standard input to standard output
	since                project.Revision // its name is empty without --since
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
			if err := r.checkRevision(paths, stdinName); err != nil {
				return fmt.Errorf("--since: %w", err)
			}
			err := eachInput(cmd, paths, stdinName, r.format)
			return outcome(err, r.changed > 0 && (r.check || r.diff))
		},
	}
	flags := r.cmd.Flags()
	flags.BoolVar(&r.check, "check", false, "write nothing; name the files that would change, and exit 1 if there are any")
	flags.BoolVar(&r.diff, "diff", false, "write nothing; print a unified diff, and exit 1 if there is one")
	flags.BoolVar(&r.compact, "compact", false, "also shrink columns that are wider than their cells need")
	flags.StringVar(&r.since.Name, "since", "", "leave the verbatim tables that are unchanged since the git revision `REV`")
	flags.StringVar(&stdinName, "stdin-filename", "", `the name of the file that "-" reads from standard input`)
	return r.cmd
}

// checkRevision reports a wrong revision before any file is written.
func (r *formatter) checkRevision(paths []string, stdinName string) error {
	switch {
	case !r.cmd.Flags().Changed("since"):
		return nil
	case r.since.Name == "":
		return errors.New("the revision is empty")
	case readsStdin(paths, stdinName):
		paths = []string{stdinName}
	case len(paths) == 0:
		paths = []string{"."}
	}
	for _, path := range paths {
		if err := r.since.Check(path); err != nil {
			return err
		}
	}
	return nil
}

func (r *formatter) realign(f *source.File, config settings) (diagnostics.Realignment, error) {
	policy := diagnostics.Policy{Severities: config.severities, Compact: r.compact}
	var gitErr error
	if r.since.Name != "" {
		unchanged := r.since.Unchanged(f, config.Source())
		policy.Untouched = func(t *source.Table) bool {
			same, err := unchanged(t)
			gitErr = cmp.Or(gitErr, err)
			return same
		}
	}
	realigned, err := diagnostics.Realign(f, policy)
	return realigned, cmp.Or(gitErr, err)
}

// nameVerbatim points out the changes that can fail a test.
func (r *formatter) nameVerbatim(f *source.File, tables []*source.Table) string {
	verb := "realigned"
	if r.check || r.diff {
		verb = "would realign"
	}
	var notes strings.Builder
	for _, t := range tables {
		if !t.Fixture {
			line, _ := f.Position(t.Start)
			fmt.Fprintf(&notes, "%s:%d: %s a verbatim table, which a test may compare as text\n", terminal.SafeLines(terminal.Safe(f.Path)), line, verb)
		}
	}
	return notes.String()
}

func (r *formatter) format(f *source.File, config settings) (report func(), err error) {
	realigned, err := r.realign(f, config)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", f.Path, err)
	}
	edits, notes := realigned.Edits, r.nameVerbatim(f, realigned.Tables)
	out, path := r.cmd.OutOrStdout(), terminal.SafeLines(terminal.Safe(f.Path))
	if r.filter {
		data, err := f.Bytes(edits)
		if err != nil {
			return nil, err
		}
		fmt.Fprint(r.cmd.ErrOrStderr(), notes)
		_, err = out.Write(data)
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
		fmt.Fprint(r.cmd.ErrOrStderr(), notes)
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
