package showtable

import (
	"regexp"
	"sync"
)

// pattern compiles on first use. A command needs few patterns, and compiling them all would take a fifth of its start.
func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
