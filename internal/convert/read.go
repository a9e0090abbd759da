// Package convert reads data files as frames, and writes frames in other formats.
package convert

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/internal/source"
	"showtable/showtable"
)

const (
	maxInput = 64 << 20
	// maxCells bounds the memory that text input takes, since a cell can be as small as one byte.
	maxCells = 4_000_000
)

var (
	fenced     = lazyregexp.New("^\\s*```\\w*\r?\n")
	colourCode = lazyregexp.New(`\x1b\[[\d;]*m`)
)

var errTooLarge = fmt.Errorf("the data is over the limit of %d MB", maxInput>>20)

// ReadAll reads data for [Read], and stops at the limit on its size.
func ReadAll(r io.Reader) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(r, maxInput+1))
	if len(data) > maxInput {
		return nil, errTooLarge
	}
	return data, err
}

// Read is [Open] and then [Data.Frame].
func Read(data []byte, name string) (*showtable.Frame, error) {
	d, err := Open(data, name)
	if err != nil {
		return nil, err
	}
	return d.Frame()
}

// Open reads a printed table or pandas frame, CSV, TSV, JSON, Markdown or Arrow IPC. The name's extension is a hint.
func Open(data []byte, name string) (*Data, error) {
	if len(data) > maxInput {
		return nil, errTooLarge
	}
	if bytes.HasPrefix(data, []byte("ARROW1")) || bytes.HasPrefix(data, []byte("\xff\xff\xff\xff")) {
		frame, err := showtable.ReadArrow(bytes.NewReader(data))
		return &Data{frame: frame}, err
	}
	text, err := source.DecodeData(data, "")
	if errors.Is(err, source.ErrBinary) || bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("PAR1")) {
		return nil, errors.New("the data is neither text nor Arrow IPC; export it as CSV, JSON or Arrow")
	} else if err != nil {
		return nil, err
	}
	if !strings.Contains(text, "\n") {
		text = strings.ReplaceAll(text, "\r", "\n")
	}
	// Data that was copied from a chat or a page comes with its fence.
	if m := fenced().FindStringSubmatch(text[:min(len(text), 64)]); m != nil {
		text = strings.TrimSuffix(strings.TrimRight(text[len(m[0]):], " \r\n"), "```")
	}
	trimmed := strings.TrimSpace(text)
	if trimmed == "" {
		return nil, errors.New("there is no data")
	}
	if strings.Count(text, ",")+strings.Count(text, "|")+strings.Count(text, ";")+strings.Count(text, "\t")+strings.Count(text, "\n") > maxCells {
		return nil, fmt.Errorf("the data has more than the limit of %d cells", maxCells)
	}
	extension := strings.ToLower(filepath.Ext(name))
	switch {
	case extension == ".csv" || extension == ".tsv":
		return fromSheet(readDelimited(text, extension == ".tsv"))
	case strings.HasSuffix(extension, "json") || extension == ".jsonl" || looksLikeJSON(trimmed):
		frame, err := readJSON(text)
		return &Data{frame: frame}, err
	}
	return guessText(text)
}

// guessText reads text whose name does not give its format.
func guessText(text string) (*Data, error) {
	printed := text
	if strings.Contains(text, "\x1b[") {
		printed = colourCode().ReplaceAllString(text, "")
	}
	if d, err := findTable(printed); d != nil || err != nil {
		return d, err
	}
	shown, err := showtable.ParsePandas(printed)
	if err != nil {
		return nil, err
	}
	if shown != nil {
		d := fromShown(shown)
		d.Pandas = true
		return d, nil
	}
	if isSpacedOut(text) {
		return nil, errors.New("its columns are set apart by spaces, and where they end is not certain; give it as CSV")
	}
	return fromSheet(readDelimited(text, false))
}

// isSpacedOut reports whether no delimiter splits the lines alike, and most have a run of spaces inside.
func isSpacedOut(text string) bool {
	lines := strings.SplitN(strings.TrimSpace(text), "\n", sampleRecords)
	spaced := 0
	for _, line := range lines {
		if strings.Contains(strings.TrimSpace(line), "  ") {
			spaced++
		}
	}
	for _, delimiter := range delimiters {
		records, _ := readRecords(text, delimiter, sampleRecords)
		width, count := commonWidth(records)
		if width > 1 && count > 1 {
			return false
		}
	}
	return len(lines) > 1 && spaced*2 > len(lines)
}

func fromSheet(s *sheet, err error) (*Data, error) {
	if err != nil {
		return nil, err
	}
	return &Data{sheet: s, Notes: s.notes}, nil
}
