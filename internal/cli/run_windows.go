package cli

import "os"

var relayedSignals = []os.Signal{os.Interrupt}

// The console sends Ctrl-C to the command too. We only need to outlive it.
func passOn(*os.Process, os.Signal) {}

func exitLike(state *os.ProcessState) int { return state.ExitCode() }
