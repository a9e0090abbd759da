package cli

import (
	"errors"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"sync"
	"time"
)

// A daemon that the command started (Gradle's, sbt's) may keep its output open
// for good, so we wait for more only this long after the command has exited.
const lingering = time.Second

// relay runs a command, copying its output both to its usual place and to read,
// which is called once for each stream. It passes signals on until the command exits.
func relay(cmd *exec.Cmd, stdout, stderr io.Writer, read func(io.Reader)) (*os.ProcessState, error) {
	// One pipe keeps the order of lines when both streams go to the same place.
	outputs := []io.Writer{stdout, stderr}
	if sameFile(stdout, stderr) {
		outputs = outputs[:1]
	}
	exited := make(chan struct{})
	var copies sync.WaitGroup
	var ends []*os.File
	failures := make([]error, len(outputs))
	finish := func() {
		for _, end := range ends {
			_ = end.Close()
		}
		close(exited)
		copies.Wait()
	}
	for i, output := range outputs {
		r, w, err := os.Pipe()
		if err != nil {
			finish()
			return nil, err
		}
		ends = append(ends, w)
		copies.Go(func() { failures[i] = tee(r, output, read, exited) })
	}
	cmd.Stdout, cmd.Stderr = ends[0], ends[len(ends)-1]
	err := wait(cmd)
	finish()
	if cmd.ProcessState == nil {
		return nil, err
	}
	return cmd.ProcessState, errors.Join(failures...)
}

func wait(cmd *exec.Cmd) error {
	signals := make(chan os.Signal, len(relayedSignals))
	for _, s := range relayedSignals {
		// Under nohup the command must inherit the signal as ignored.
		if !signal.Ignored(s) {
			signal.Notify(signals, s)
		}
	}
	defer signal.Stop(signals)
	if err := cmd.Start(); err != nil {
		return err
	}
	done := make(chan error, 1)
	go func() { done <- cmd.Wait() }()
	for {
		select {
		case err := <-done:
			return err
		case s := <-signals:
			passOn(cmd.Process, s)
		}
	}
}

// tee copies a pipe to output and to read. If output fails, the command still runs to its end.
func tee(pipe *os.File, output io.Writer, read func(io.Reader), exited <-chan struct{}) (failure error) {
	logged, log := io.Pipe()
	var reading sync.WaitGroup
	reading.Go(func() {
		read(logged)
		_, _ = io.Copy(io.Discard, logged)
	})
	defer reading.Wait()
	defer func() { _ = log.Close() }()

	// Reads of a pipe have no deadline on Windows, so they happen apart.
	chunks, more := make(chan []byte, 1), make(chan bool)
	defer close(more)
	go func() {
		defer func() { _ = pipe.Close() }()
		defer close(chunks)
		for buffer := make([]byte, 64<<10); <-more; {
			n, err := pipe.Read(buffer)
			if err != nil {
				return
			}
			chunks <- buffer[:n]
		}
	}()
	// Only time spent waiting for the pipe counts, so a slow pager loses nothing.
	for patience := lingering; patience > 0; {
		more <- true
		var chunk []byte
		select {
		case chunk = <-chunks:
		case <-exited:
			start := time.Now()
			select {
			case chunk = <-chunks:
			case <-time.After(patience):
			}
			patience -= time.Since(start)
		}
		if chunk == nil {
			break
		}
		if failure == nil {
			_, failure = output.Write(chunk)
		}
		_, _ = log.Write(chunk)
	}
	return failure
}

func sameFile(a, b io.Writer) bool {
	var infos [2]os.FileInfo
	for i, w := range []io.Writer{a, b} {
		if file, ok := w.(*os.File); ok {
			infos[i], _ = file.Stat()
		}
	}
	return infos[0] != nil && infos[1] != nil && os.SameFile(infos[0], infos[1])
}
