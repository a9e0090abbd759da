package cli

import (
	"bufio"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"showtable/internal/convert"
	"showtable/internal/plural"
	"showtable/internal/source"
	"showtable/internal/terminal"
	"showtable/showtable"
)

func init() { register(newListCommand) }

type listedTable struct {
	Path    string         `json:"path"`
	Line    int            `json:"line"`
	EndLine int            `json:"end_line"`
	Dialect string         `json:"dialect"`
	Columns []listedColumn `json:"columns"`
	Rows    [][]string     `json:"rows"`
}

type listedColumn struct {
	Name string `json:"name"`
	Type string `json:"type"`
}

func newListCommand() *cobra.Command {
	var format string
	cmd := &cobra.Command{
		Use:   "list [PATH...]",
		Short: "List the tables found",
		RunE: func(cmd *cobra.Command, paths []string) error {
			if format != "text" && format != "json" {
				return fmt.Errorf("--format %q is neither text nor json", format)
			}
			tables := []listedTable{}
			err := eachFile(cmd, paths, func(f *source.File, _ settings) (func(), error) {
				found := make([]listedTable, len(f.Tables))
				for i, t := range f.Tables {
					found[i] = listed(f, t)
				}
				return func() { tables = append(tables, found...) }, nil
			})
			out := bufio.NewWriter(cmd.OutOrStdout())
			if format == "json" {
				return errors.Join(err, writeJSON(out, tables), out.Flush())
			}
			for _, t := range tables {
				fmt.Fprintln(out, terminal.SafeLines(terminal.Safe(t.String())))
			}
			return errors.Join(err, out.Flush())
		},
	}
	cmd.Flags().StringVar(&format, "format", "text", "text or json")
	return cmd
}

func listed(f *source.File, t *source.Table) listedTable {
	l := listedTable{Path: f.Path, Dialect: t.Dialect(), Columns: []listedColumn{}, Rows: t.Cells()}
	for i := range t.Lines {
		if t.Lines[i].Role == showtable.Footer {
			continue
		}
		l.EndLine, _ = f.Position(t.Offset(i, 0))
		if l.Line == 0 {
			l.Line = l.EndLine
		}
	}
	declared, inferred := t.TypeNames(), convert.InferredTypes(t.Table)
	for i, name := range t.Names() {
		column := listedColumn{Name: name, Type: inferred[i].String()}
		if i < len(declared) && declared[i] != "" {
			column.Type = declared[i]
		}
		l.Columns = append(l.Columns, column)
	}
	return l
}

func (t listedTable) String() string {
	names := make([]string, len(t.Columns))
	for i, column := range t.Columns {
		names[i] = column.Name
	}
	return fmt.Sprintf("%s:%d: %s, %s: %s", t.Path, t.Line, t.Dialect, plural.Of(len(t.Rows), "row"), strings.Join(names, ", "))
}
