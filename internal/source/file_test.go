package source

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const (
	ragged  = "# %s\nx = '''\n\t+---+\n\t|  a|\n\t+---+\n\t|CELL|\n\t+---+'''"
	aligned = "# %s\nx = '''\n\t+----+\n\t|   a|\n\t+----+\n\t|CELL|\n\t+----+'''"
)

func save(t *testing.T, data []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "déjà vu.py")
	if err := os.WriteFile(path, data, 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

func readOne(t *testing.T, path string, o Options) (*File, *Table) {
	t.Helper()
	f, err := Read(path, o)
	if err != nil || len(f.Tables) != 1 {
		t.Fatalf("no single table: %v", err)
	}
	return f, f.Tables[0]
}

func TestAFileIsWrittenBackAsItWasSaved(t *testing.T) {
	for name, c := range map[string]struct {
		encoding                  encoding.Encoding
		cell, comment, configured string
	}{
		"UTF-8":               {unicode.UTF8, "café", "", ""},
		"UTF-8 with a mark":   {unicode.UTF8BOM, "café", "", ""},
		"UTF-16LE":            {unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "🍉ab", "", ""},
		"UTF-16BE":            {unicode.UTF16(unicode.BigEndian, unicode.UseBOM), "café", "", ""},
		"UTF-16 without mark": {utf16LE, "café", "", ""},
		"UTF-32":              {utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), "café", "", ""},
		"Windows-1252":        {charmap.Windows1252, "5€ é", "", ""},
		"declared":            {charmap.Windows1251, "слив", "-*- coding: cp1251 -*-", ""},
		"configured":          {japanese.ShiftJIS, "表ポ", "", "shift_jis"}, // second bytes are \ and |
	} {
		for _, endings := range [][]string{{"\n"}, {"\r\n"}, {"\r"}, {"\r\n", "\n"}} {
			encode := func(text string) []byte {
				lines := strings.Split(strings.NewReplacer("%s", c.comment, "CELL", c.cell).Replace(text), "\n")
				for i := range lines[1:] {
					lines[i] += endings[i%len(endings)]
				}
				data, _ := c.encoding.NewEncoder().Bytes([]byte(strings.Join(lines, "")))
				return data
			}
			path := save(t, encode(ragged))
			f, table := readOne(t, path, Options{Encoding: c.configured, TablesOnly: true})
			line, column := f.Position(table.Start)
			err := f.Write(table.Format(false))
			got, _ := os.ReadFile(path)
			if err != nil || table.Cells()[0][0] != c.cell || line != 3 || column != 2 || !bytes.Equal(got, encode(aligned)) {
				t.Errorf("%s with %q: cells %q at %d:%d, wrote %q, %v", name, endings, table.Cells(), line, column, got, err)
			}
		}
	}
}

func TestColumnsCountCodePointsOnALineOfAnyLength(t *testing.T) {
	f := Scan("a.md", "é\n"+strings.Repeat("aé🍉", 1000), Options{})
	for _, repeats := range []int{0, 1, 147, 1000} {
		if line, column := f.Position(3 + 7*repeats); line != 2 || column != 3*repeats+1 {
			t.Errorf("after %d: %d:%d", repeats, line, column)
		}
	}
}

func TestNonBreakingSpacesArePadding(t *testing.T) {
	text := strings.ReplaceAll("+---+---+\n|  a|  b|\n+---+---+\n|  1|abcd|\n+---+---+\n", " ", "\u00a0")
	want := "+---+----+\n|\u00a0\u00a0a|\u00a0\u00a0 b|\n+---+----+\n|\u00a0\u00a01|abcd|\n+---+----+\n"
	if got := format("a.md", text); got != want {
		t.Errorf("got %q", got)
	}
}

func TestAGuessedEncodingLosesNoLetter(t *testing.T) {
	// In code page 850, the last letter of "está" is the byte of a non-breaking space.
	_, table := readOne(t, save(t, []byte("# +-----+\n# |    a|\n# +-----+\n# |est\xa0|\n# +-----+\n")), Options{})
	if edits, err := table.Align(false); len(edits) > 0 || err == nil || !strings.Contains(err.Error(), "encoding") {
		t.Errorf("edits %v, error %v", edits, err)
	}
}

func TestDamagedUTF16IsNotWritten(t *testing.T) {
	data, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().Bytes([]byte(ragged))
	f, table := readOne(t, save(t, append(data, 0x00, 0xD8)), Options{})
	if err := f.Write(table.Format(false)); err == nil || !strings.Contains(err.Error(), "not valid UTF-16") {
		t.Errorf("error %v", err)
	}
}

func TestOfRacingWritersExactlyOneWins(t *testing.T) {
	path := save(t, []byte(ragged))
	errs := make([]error, 8)
	var files []*File
	for range errs {
		f, _ := readOne(t, path, Options{})
		files = append(files, f)
	}
	var group sync.WaitGroup
	for i, f := range files {
		group.Go(func() { errs[i] = f.Write([]Edit{{0, 0, strings.Repeat("#", i+1)}}) })
	}
	group.Wait()
	got, _ := os.ReadFile(path)
	for i, err := range errs {
		if won := string(got) == strings.Repeat("#", i+1)+ragged; won != (err == nil) || err != nil && !errors.Is(err, ErrChanged) {
			t.Errorf("writer %d: %v, and the file starts %.12q", i, err, got)
		}
	}
	if left, _ := os.ReadDir(filepath.Dir(path)); len(left) != 1 || string(got) == ragged {
		t.Errorf("left %v", left)
	}
}

func TestInputPastALimitIsRefused(t *testing.T) {
	for want, text := range map[string]string{
		"32 MB":           strings.Repeat("x", MaxFileSize+1),
		"4000000 cells":   strings.Repeat("|", maxCells+1),
		"1000000 lines":   "+---+" + strings.Repeat("\n", maxLines+1),
		"1000000 strings": "+---+" + strings.Repeat(`"" `, maxTokens+1),
		"10001 columns":   "table('''\n" + strings.Repeat("|a", 10_001) + "|''')",
	} {
		if _, err := Read(save(t, []byte(text)), Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", want, err)
		}
	}
	wide := "table('''\n|" + strings.Repeat("a", 1<<16) + "|\n" + strings.Repeat("|1|\n", 1<<11) + "''')"
	if _, err := Scan("a.py", wide, Options{}).Tables[0].Align(false); err == nil || !strings.Contains(err.Error(), "64 MB") {
		t.Errorf("a table that grows past the limit: %v", err)
	}
}
