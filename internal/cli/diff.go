package cli

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/aymanbagabas/go-udiff"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"showtable/internal/capture"
	"showtable/internal/compare"
	"showtable/internal/terminal"
)

func init() { register(newDiffCommand) }

func newDiffCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "diff [PATH[:LINE]...]",
		Short: "Show how tables differ from what their tests last got",
	}
	actual, colour := actualFlag(cmd), colourFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		found := false
		show := func(path string, pending []*capture.Pending) {
			for _, p := range pending {
				if found {
					fmt.Fprintln(cmd.OutOrStdout())
				}
				showDiff(cmd, path, p, colour.terminal(cmd.OutOrStdout()))
				found = true
			}
		}
		if cmd.Flags().Changed("actual") {
			path, pending, err := pendingFromData(cmd, args, *actual)
			show(path, pending)
			return outcome(err, found)
		}
		selected, err := selectCaptures(args)
		if err != nil {
			return err
		}
		err = eachSelected(cmd, selected, func(f *capture.SelectedFile) error {
			pending, err := f.Pending()
			show(f.Path, pending)
			return err
		})
		return outcome(err, found)
	}
	return cmd
}

func showDiff(cmd *cobra.Command, path string, p *capture.Pending, screen compare.Terminal) {
	heading := p.Summary()
	if tests := p.Tests(); len(tests) > 0 {
		heading += " (" + strings.Join(tests, ", ") + ")"
	}
	sayOf(cmd, path, p, heading)
	out := cmd.OutOrStdout()
	if before, after, ok := p.Layout(); ok {
		_, lines, _ := strings.Cut(udiff.Unified("", "", before, after), "@@\n")
		fmt.Fprint(out, terminal.SafeLines(lines))
	} else if p.Diff != nil && !p.Diff.Equal() {
		fmt.Fprint(out, p.Diff.LayOut(p.Table.Table).Render(screen))
	}
	if p.Refusal != "" {
		fmt.Fprintln(out, "cannot accept:", terminal.Safe(p.Refusal))
	}
}

// A colourMode is the value of --color.
type colourMode string

func colourFlag(cmd *cobra.Command) *colourMode {
	mode := colourMode("auto")
	cmd.Flags().Var(&mode, "color", "auto, always or never; auto is off under NO_COLOR")
	return &mode
}

func (m *colourMode) String() string { return string(*m) }
func (m *colourMode) Type() string   { return "when" }

func (m *colourMode) Set(value string) error {
	if value != "auto" && value != "always" && value != "never" {
		return errors.New("it must be auto, always or never")
	}
	*m = colourMode(value)
	return nil
}

func (m *colourMode) terminal(out io.Writer) compare.Terminal {
	return compare.Terminal{Width: terminal.Width(out), Colour: m.on(out)}
}

func (m *colourMode) on(out io.Writer) bool {
	if *m != "auto" {
		return *m == "always"
	}
	switch {
	case os.Getenv("NO_COLOR") != "":
		return false
	case os.Getenv("FORCE_COLOR") != "":
		return true
	}
	file, ok := out.(*os.File)
	return ok && os.Getenv("TERM") != "dumb" && term.IsTerminal(int(file.Fd()))
}
