package cli

import (
	"errors"
	"fmt"
	"io"
	"runtime"

	"github.com/spf13/cobra"

	"showtable/diagnostics"
	"showtable/internal/project"
	"showtable/internal/source"
	"showtable/internal/terminal"
)

// stdinPath stands for standard input among a command's paths.
const stdinPath = "-"

// settings are a project's configuration, with its severities read.
type settings struct {
	*project.Config
	severities map[string]diagnostics.Severity
}

func settingsOf(config *project.Config) (settings, error) {
	severities, err := project.Severities(config, diagnostics.ParseSeverity)
	return settings{config, severities}, err
}

func loadSettings(path string) (settings, error) {
	config, err := project.Load(path)
	if err != nil {
		return settings{}, err
	}
	return settingsOf(config)
}

// A fileJob is what a command does with one file that holds tables. Jobs run
// side by side; the function that one returns, to print its result, runs in the order of the files.
type fileJob func(f *source.File, config settings) (report func(), err error)

// eachFile runs a job on the files under the paths. A file that fails is
// reported and the rest are still done; the error then only carries the exit status.
func eachFile(cmd *cobra.Command, paths []string, job fileJob) error {
	type task struct {
		project.Entry
		report func()
		done   chan struct{}
	}
	if len(paths) == 0 {
		paths = []string{"."}
	}
	deferFirstCollection()
	const backlog = 1024
	todo, inOrder := make(chan *task, backlog), make(chan *task, backlog)
	go func() {
		defer close(todo)
		defer close(inOrder)
		project.Walk(paths, func(e project.Entry) {
			t := &task{Entry: e, done: make(chan struct{})}
			inOrder <- t
			todo <- t
		})
	}()
	for range runtime.GOMAXPROCS(0) {
		go func() {
			for t := range todo {
				if t.Err == nil {
					t.report, t.Err = runJob(t.Entry, job)
				}
				close(t.done)
			}
		}()
	}

	var status error
	said := map[string]bool{} // A fault in the settings fails each of their files alike.
	for t := range inOrder {
		<-t.done
		if t.report != nil {
			t.report()
		}
		if t.Err != nil && !said[t.Err.Error()] {
			said[t.Err.Error()] = true
			fmt.Fprintln(cmd.ErrOrStderr(), "showtable:", terminal.Safe(t.Err.Error()))
			status = statusFailed
		}
	}
	return status
}

func runJob(e project.Entry, job fileJob) (report func(), err error) {
	config, err := settingsOf(e.Config)
	if err != nil {
		return nil, err
	}
	options := config.Source()
	options.TablesOnly = true
	f, err := source.Read(e.Path, options)
	if errors.Is(err, source.ErrBinary) && !e.Named {
		return nil, nil
	}
	if err != nil || len(f.Tables) == 0 {
		return nil, err
	}
	return job(f, config)
}

// readStdin reads a source file from standard input, as the file with the given name would be read.
func readStdin(cmd *cobra.Command, name string) (*source.File, settings, error) {
	if name == "" {
		return nil, settings{}, errors.New("reading standard input needs --stdin-filename, which names the language")
	}
	config, err := loadSettings(name)
	if err != nil {
		return nil, config, err
	}
	data, err := io.ReadAll(io.LimitReader(cmd.InOrStdin(), source.MaxFileSize+1))
	if err != nil {
		return nil, config, fmt.Errorf("reading standard input: %w", err)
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
