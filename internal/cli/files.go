package cli

import (
	"errors"
	"fmt"
	"io"
	"runtime"
	"sync"

	"github.com/spf13/cobra"

	"showtable/internal/project"
	"showtable/internal/source"
	"showtable/internal/terminal"
)

// stdinPath stands for standard input among a command's paths.
const stdinPath = "-"

// A fileJob is what a command does with one file that holds tables. Jobs run
// side by side; the function that one returns, to print its result, runs in the order of the files.
type fileJob func(f *source.File, config *project.Config) (report func(), err error)

// eachFile runs a job on the files under the paths. A file that fails is
// reported and the rest are still done; the error then only carries the exit status.
func eachFile(cmd *cobra.Command, paths []string, job fileJob) error {
	if len(paths) == 0 {
		paths = []string{"."}
	}
	deferFirstCollection()
	var status error
	var reports sequence
	todo := make(chan func(), 1024)
	var workers sync.WaitGroup
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			for task := range todo {
				task()
			}
		})
	}
	project.Walk(paths, func(e project.Entry) {
		deliver := reports.reserve()
		todo <- func() {
			report, err := runJob(e, job)
			deliver(func() {
				if report != nil {
					report()
				}
				if err != nil {
					fmt.Fprintln(cmd.ErrOrStderr(), "showtable:", terminal.Safe(err.Error()))
					status = statusFailed
				}
			})
		}
	})
	close(todo)
	workers.Wait()
	return status
}

func runJob(e project.Entry, job fileJob) (report func(), err error) {
	if e.Err != nil {
		return nil, e.Err
	}
	options := e.Config.Source()
	options.TablesOnly = true
	f, err := source.Read(e.Path, options)
	if errors.Is(err, source.ErrBinary) && !e.Named {
		return nil, nil
	} else if err != nil || len(f.Tables) == 0 {
		return nil, err
	}
	return job(f, e.Config)
}

// readStdin reads a source file from standard input, as the file with the given name would be read.
func readStdin(cmd *cobra.Command, name string) (*source.File, *project.Config, error) {
	if name == "" {
		return nil, nil, errors.New("reading standard input needs --stdin-filename, which names the language")
	}
	config, err := project.Load(name)
	if err != nil {
		return nil, nil, err
	}
	data, err := io.ReadAll(io.LimitReader(cmd.InOrStdin(), source.MaxFileSize+1))
	if err != nil {
		return nil, nil, fmt.Errorf("reading standard input: %w", err)
	}
	f, err := source.Parse(name, data, config.Source())
	if err == nil && !config.Includes(name) {
		f.Tables = nil
	}
	return f, config, err
}

// eachInput is eachFile for a command that also takes "-" with --stdin-filename.
func eachInput(cmd *cobra.Command, paths []string, stdinName string, job fileJob) error {
	if !readsStdin(paths, stdinName) {
		return eachFile(cmd, paths, job)
	}
	f, config, err := readStdin(cmd, stdinName)
	if err != nil {
		return err
	}
	report, err := job(f, config)
	if report != nil {
		report()
	}
	return err
}

func readsStdin(paths []string, stdinName string) bool {
	return len(paths) == 1 && paths[0] == stdinPath || len(paths) == 0 && stdinName != ""
}

// outcome returns a command's error: a failure comes before findings.
func outcome(err error, found bool) error {
	if err == nil && found {
		return statusFindings
	}
	return err
}
