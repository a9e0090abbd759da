//go:build unix

package cli

import (
	"os"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

var relayedSignals = []os.Signal{
	syscall.SIGINT, syscall.SIGQUIT, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGUSR1, syscall.SIGUSR2,
}

func passOn(child *os.Process, s os.Signal) {
	// The terminal sends Ctrl-C to the command too, and a second one would
	// make a test runner skip its teardown and its report.
	if (s == syscall.SIGINT || s == syscall.SIGQUIT) && inForeground() {
		return
	}
	_ = child.Signal(s) // It may have exited just now.
}

func inForeground() bool {
	terminal, err := os.Open("/dev/tty")
	if err != nil {
		return false
	}
	defer func() { _ = terminal.Close() }()
	group, err := unix.IoctlGetInt(int(terminal.Fd()), unix.TIOCGPGRP)
	return err == nil && group == syscall.Getpgrp()
}

// exitLike returns the status with which to exit after the command. If a signal
// ended the command it ends us too, since only that stops a shell's loop.
func exitLike(state *os.ProcessState) int {
	status, ok := state.Sys().(syscall.WaitStatus)
	if !ok || !status.Signaled() {
		return state.ExitCode()
	}
	s := status.Signal()
	if s == syscall.SIGINT || s == syscall.SIGTERM || s == syscall.SIGHUP {
		_ = syscall.Kill(os.Getpid(), s)
		time.Sleep(time.Second) // Another thread may be the one to take it.
	}
	return 128 + int(s)
}
