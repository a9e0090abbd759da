package cli

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"showtable/internal/convert"
	"showtable/internal/origin"
	"showtable/internal/source"
	"showtable/internal/terminal"
	"showtable/showtable"
)

func init() { register(newConvertCommand) }

func newConvertCommand() *cobra.Command {
	var to, encoding string
	formats := strings.Join(convert.Formats(), ", ")
	cmd := &cobra.Command{
		Use:   "convert IN --to FORMAT",
		Short: "Turn a data file into a table, or a table into data",
		Long: "Write IN to standard output in another format. IN is a printed table or pandas frame, CSV, TSV, JSON,\n" +
			`Markdown or Arrow IPC; "-" for standard input; or PATH:LINE of a table in a source file.`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if !slices.Contains(convert.Formats(), to) {
				return fmt.Errorf("--to %q is not one of %s", to, formats)
			}
			frame, err := readFrame(cmd, args[0], encoding)
			if err != nil {
				return err
			}
			return writeFrame(cmd.OutOrStdout(), frame, to)
		},
	}
	cmd.Flags().StringVar(&to, "to", "show", formats)
	cmd.Flags().StringVar(&encoding, "encoding", "", "the code page of a data file that is not Unicode, such as cp1251 or shift_jis")
	return cmd
}

func readFrame(cmd *cobra.Command, in, encoding string) (frame *showtable.Frame, err error) {
	if path, line := cutLine(in); line > 0 {
		return readTableAt(cmd, path, line)
	}
	err = withInput(cmd, in, func(r io.Reader) error {
		data, err := convert.ReadAll(r)
		if err == nil && encoding != "" {
			var text string
			text, err = source.DecodeData(data, encoding)
			data = []byte(text)
		}
		if err != nil {
			return err
		}
		opened, err := convert.Open(data, in)
		if err == nil {
			frame, err = frameOf(cmd, opened, in)
		}
		return err
	})
	return frame, err
}

// frameOf also prints what had to be assumed about the data.
func frameOf(cmd *cobra.Command, data *convert.Data, name string) (*showtable.Frame, error) {
	frame, err := data.Frame()
	if err != nil {
		return nil, err
	}
	for _, note := range data.Notes {
		fmt.Fprintln(cmd.ErrOrStderr(), terminal.Safe(name+": note: "+note))
	}
	return frame, nil
}

func readTableAt(cmd *cobra.Command, path string, line int) (*showtable.Frame, error) {
	f, err := origin.Read(path)
	if err != nil {
		return nil, err
	}
	t := f.TableOn(line)
	if t == nil || len(t.Lines) == 0 {
		return nil, fmt.Errorf("%s:%d: no table is on this line; showtable list names their lines", path, line)
	}
	var frame *showtable.Frame
	data, err := convert.OpenTable(t.Table)
	if err == nil {
		frame, err = frameOf(cmd, data, path)
	}
	var fault *showtable.CellError
	if errors.As(err, &fault) {
		line, _ = f.Position(t.Offset(fault.Line, 0))
	}
	if err != nil {
		return nil, fmt.Errorf("%s:%d: %w", path, line, err)
	}
	return frame, nil
}

// writeFrame writes data as it is to a file or a pipe, but lets none of it act on a terminal.
func writeFrame(w io.Writer, frame *showtable.Frame, format string) error {
	if file, ok := w.(*os.File); !ok || !term.IsTerminal(int(file.Fd())) {
		out := bufio.NewWriter(w)
		if err := convert.Write(out, frame, format); err != nil {
			return err
		}
		return out.Flush()
	}
	if format == "arrow" {
		return errors.New("the arrow format is binary; redirect the output to a file")
	}
	var text strings.Builder
	if err := convert.Write(&text, frame, format); err != nil {
		return err
	}
	_, err := io.WriteString(w, terminal.SafeSource(text.String()))
	return err
}
