// Package capture keeps the actual results of failed comparisons, shows how
// they differ from the tables in the source, and turns them into edits.
//
// A failure is recorded once by a Recorder, in a Store at the root of its table's
// project. Resolve finds each capture's table in a file as it is now, which may
// be an editor's buffer. Accept is the only way from a capture to an edit, for
// the editor, the command line and pytest.
//
// A capture file is untrusted. It can only change a table, inside its project.
package capture

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"
	"time"

	"showtable/internal/compare"
	"showtable/showtable"
)

const (
	// version is the newest format. A capture has the oldest one that can hold it.
	version = 2
	maxSize = 32 << 20
	// A short value takes many times its size in memory.
	maxValues = 1_000_000
)

var errTooLarge = fmt.Errorf("it is over a capture's limit of %d MB and %d values; compare fewer rows", maxSize>>20, maxValues)

// tooLarge counts values by their commas, so that it need not parse them.
func tooLarge(data []byte) bool {
	return len(data) > maxSize || bytes.Count(data, []byte(",")) > maxValues
}

// A Capture records one comparison of one table by one test. docs/captures.md
// describes its fields. It has either a Frame or Lines, unless it is a pass.
type Capture struct {
	Version int    `json:"version"`
	Test    string `json:"test"`
	Path    string `json:"path"`
	// Home is the test's own file, when that is known and is not Path.
	Home  string `json:"home,omitempty"`
	Table Anchor `json:"table"`
	// Run identifies the command under `showtable run`, whose success clears the capture.
	Run string `json:"run,omitempty"`
	// Passed marks a test that is content with a table that another test would change.
	Passed bool `json:"passed,omitempty"`

	Result
	Text *Text `json:"text,omitempty"`
	// Interpolations are in the order of the table's cells.
	Interpolations []Interpolation `json:"interpolations,omitempty"`

	root string
	name string      // in the store
	info fs.FileInfo // of the file that it was loaded from
}

// A Result is the actual side of a comparison of values.
type Result struct {
	Frame *showtable.Frame `json:"frame,omitempty"`
	// Reading is how the test read its table.
	Reading showtable.FrameOptions `json:"reading,omitzero"`
	Options compare.Options        `json:"options,omitzero"`
	// Partial is set when Frame holds only the first rows.
	Partial bool `json:"partial,omitempty"`
	// OriginalReader is set when py-dataframe-show-reader itself reads the table.
	OriginalReader bool `json:"foreign,omitempty"`
	// Refusal is any other reason why the result must not be accepted.
	Refusal string `json:"refusal,omitempty"`
}

// A Text is the actual side of a comparison of texts: one table, as it was printed.
type Text struct {
	Lines []string `json:"lines"`
	checker
	// Flush is set when a doctest's table is indented further than its output is, and must not be.
	Flush bool `json:"flush,omitempty"`
	// Sorted is set when the test sorts the rows before it compares them.
	Sorted bool `json:"sorted,omitempty"`
}

// File returns the path of the source file that holds the table.
func (c *Capture) File() string { return filepath.Join(c.root, filepath.FromSlash(c.Path)) }

// Saved returns when a loaded capture was written.
func (c *Capture) Saved() time.Time {
	if c.info == nil {
		return time.Time{}
	}
	return c.info.ModTime()
}

// SameActual reports whether two captures hold the very same result.
func (c *Capture) SameActual(other *Capture) bool {
	a, _ := json.Marshal([]any{c.Frame, c.Text})
	b, _ := json.Marshal([]any{other.Frame, other.Text})
	return bytes.Equal(a, b)
}

func (c *Capture) encode() ([]byte, error) {
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(c); err != nil {
		return nil, err
	}
	if tooLarge(out.Bytes()) {
		return nil, errTooLarge
	}
	return out.Bytes(), nil
}

func decode(data []byte) (*Capture, error) {
	if tooLarge(data) {
		return nil, errTooLarge
	}
	// A newer format may give the other fields other types.
	var head struct {
		Version int `json:"version"`
	}
	if err := json.Unmarshal(data, &head); err != nil {
		return nil, fmt.Errorf("it is damaged: %w", err)
	}
	if head.Version > version {
		return nil, fmt.Errorf("it has format version %d, and this showtable reads %d; upgrade showtable", head.Version, version)
	}
	c := new(Capture)
	err := json.Unmarshal(data, c)
	if err == nil {
		err = c.validate()
	}
	if err != nil {
		return nil, fmt.Errorf("it is damaged: %w", err)
	}
	if !filepath.IsLocal(filepath.FromSlash(c.Path)) {
		return nil, errOutside(c.Path)
	}
	return c, nil
}

func errOutside(path string) error { return fmt.Errorf("%q is outside the project", path) }

func (c *Capture) validate() error {
	switch {
	case c.Version < 1:
		return errors.New("it has no version")
	case !c.Table.valid():
		return errors.New("its table is not among its siblings")
	case !c.Passed && (c.Frame == nil) == (c.Text == nil):
		return errors.New("it needs either a frame or a text")
	case c.Text != nil:
		_, err := c.Text.table()
		return err
	}
	return nil
}

// table parses the lines. They must be one table and nothing else, or a
// capture could write any text into a source file.
func (t *Text) table() (*showtable.Table, error) {
	table := onlyTable(t.Lines, false)
	if table == nil || strings.Contains(strings.Join(t.Lines, ""), "\r") {
		return nil, errors.New("its text is not one table")
	}
	return table, nil
}
