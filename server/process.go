package server

import (
	"context"
	"errors"
	"os"
	"runtime"
	"syscall"
	"time"
)

const processPoll = 500 * time.Millisecond

// watchProcess calls ended once the process is gone. A client that is killed
// does not always close our input: a child of its own may hold the pipe open.
func watchProcess(ctx context.Context, pid int, ended func()) {
	process, err := os.FindProcess(pid)
	gone := func() bool { return errors.Is(process.Signal(syscall.Signal(0)), os.ErrProcessDone) }
	if err != nil || gone() {
		// It has just spoken to us, so it lives in another container or on another host.
		return
	}
	go func() {
		if runtime.GOOS == "windows" {
			// Windows has no signal 0, but can wait for any process.
			if _, err := process.Wait(); err == nil {
				ended()
			}
			return
		}
		for !gone() {
			select {
			case <-ctx.Done():
				return
			case <-time.After(processPoll):
			}
		}
		ended()
	}()
}
