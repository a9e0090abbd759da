package server

import (
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"go.lsp.dev/protocol"
)

// locate fills in the URI and the range from At, which is all that a key binding in Helix can give.
// The path is relative to a folder that we are not told, so it must be the end of just one open file's.
func (t *target) locate(open []*document) error {
	colon := strings.LastIndexByte(t.At, ':')
	line, err := strconv.ParseUint(t.At[colon+1:], 10, 31)
	if colon < 1 || err != nil || line == 0 {
		return fmt.Errorf("%q is not PATH:LINE", t.At)
	}
	name := t.At[:colon]
	named := slices.DeleteFunc(open, func(d *document) bool { return !d.uri.IsFile() || !endsWithPath(d.path, name) })
	if len(named) == 0 {
		return fmt.Errorf("%s is not an open file in a supported language", name)
	}
	if len(named) > 1 {
		return fmt.Errorf("several open files are named %s; use the code action", name)
	}
	at := protocol.Position{Line: uint32(line - 1)}
	t.URI = named[0].uri
	t.Range = &protocol.Range{Start: at, End: at}
	return nil
}

func endsWithPath(path, name string) bool {
	if filepath.IsAbs(name) {
		return path == filepath.Clean(name)
	}
	name = strings.TrimPrefix(filepath.ToSlash(filepath.Clean(name)), "~/")
	for strings.HasPrefix(name, "../") {
		name = strings.TrimPrefix(name, "../")
	}
	return strings.HasSuffix(filepath.ToSlash(path), "/"+name)
}
