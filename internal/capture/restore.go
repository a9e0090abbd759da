package capture

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
)

// Restore undoes the removal of captures. It does nothing if a later run has left a result in the place of one.
func Restore(captures ...*Capture) error {
	replaced := func(c *Capture) bool {
		_, err := os.Lstat(filepath.Join(c.root, Folder, c.fileName()))
		return err == nil
	}
	if slices.ContainsFunc(captures, replaced) {
		return errors.New("the test has run again since, and left a newer result")
	}
	for _, c := range captures {
		again := *c // Save changes the capture, which others may be reading.
		if err := again.Save(); err != nil {
			return err
		}
	}
	return nil
}
