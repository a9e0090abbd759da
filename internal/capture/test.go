package capture

import (
	"cmp"
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"showtable/internal/source"
)

// A Test says what to run for a table.
type Test struct {
	// Name is as in a capture, such as "Class.method[case]". Function is that without its class, module or case.
	Name, Function string
	// Path is the file that declares the test.
	Path string
	// NodeID is how pytest names the test. For a doctest it is only the file.
	NodeID string
}

// TestOf returns the test that left a capture for a table, or without one the test that holds the table.
func TestOf(f *source.File, t *source.Table, c *Capture) (Test, error) {
	test := Test{Path: f.Path}
	if c != nil && c.Test != "" {
		test.Name = c.Test
		if home := filepath.FromSlash(c.Home); filepath.IsLocal(home) {
			test.Path = filepath.Join(c.root, home)
		}
	} else if t != nil {
		test.Name = t.Scope()
	}
	doctest := t != nil && t.Doctest
	if test.Name == "" && !doctest {
		return Test{}, errors.New("the table is in no test that showtable can name")
	}
	// Anyone may have written the capture, and a runner would take such a name for an option.
	if strings.HasPrefix(test.Name, "-") || strings.HasPrefix(test.Name, "@") {
		return Test{}, errors.New("the test's name cannot be given to a command")
	}

	qualified := test.Name
	if end := strings.IndexAny(qualified, "[(/"); end > 0 {
		qualified = qualified[:end]
	}
	test.Function = cmp.Or(strings.TrimLeft(qualified[strings.LastIndexAny(qualified, ".:")+1:], "-@"), qualified)
	test.NodeID = test.Path
	if !doctest {
		test.NodeID += "::" + strings.ReplaceAll(qualified, ".", "::") + test.Name[len(qualified):]
	}
	return test, nil
}

// Offset returns a place inside the test in its own file: the given one if that is, or if the test is not found.
func (t Test) Offset(f *source.File, near int) int {
	blocks := slices.Concat(f.Outline().Declared(t.Function), f.Outline().Titled(t.Name))
	for _, block := range blocks {
		if block.Holds(near) {
			return near
		}
	}
	if len(blocks) == 0 {
		return near
	}
	// Of methods with one name, the first after their class. Its end, since its start may be a decorator.
	class, _, _ := strings.Cut(t.Name, ".")
	for _, outer := range f.Outline().Declared(class) {
		for _, block := range blocks {
			if outer.Holds(block.Start) {
				return block.End
			}
		}
	}
	return blocks[0].End
}
