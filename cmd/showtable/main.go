// Command showtable checks, aligns and updates the show() tables in source
// files. It is also their language server.
package main

import (
	"os"

	"showtable/internal/cli"
)

func main() {
	os.Exit(cli.Main())
}
