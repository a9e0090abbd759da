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

var fenced = lazyregexp.New("^\\s*```\\w*\r?\n")

var errTooLarge = fmt.Errorf("the data is over the limit of %d MB", maxInput>>20)

// ReadAll reads data for [Read], and stops at the limit on its size.
func ReadAll(r io.Reader) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(r, maxInput+1))
	if len(data) > maxInput {
		return nil, errTooLarge
	}
	return data, err
}

// Read reads show() text, CSV, TSV, JSON, Markdown or Arrow IPC. The name's
// extension is a hint. Where the data has no types they are inferred.
func Read(data []byte, name string) (*showtable.Frame, error) {
	frame, sheet, err := read(data, name)
	if sheet != nil && err == nil {
		return sheet.infer(), nil
	}
	return frame, err
}

// ReadText is Read without inference: unless the data has types of its own,
// every cell is a string or null.
func ReadText(data []byte, name string) (frame *showtable.Frame, typed bool, err error) {
	frame, sheet, err := read(data, name)
	if sheet != nil && err == nil {
		return sheet.asText(), false, nil
	}
	return frame, true, err
}

// read returns either typed data or a sheet of text.
func read(data []byte, name string) (*showtable.Frame, *sheet, error) {
	if len(data) > maxInput {
		return nil, nil, errTooLarge
	}
	if bytes.HasPrefix(data, []byte("ARROW1")) || bytes.HasPrefix(data, []byte("\xff\xff\xff\xff")) {
		frame, err := showtable.ReadArrow(bytes.NewReader(data))
		return frame, nil, err
	}
	text, err := source.DecodeData(data, "")
	if errors.Is(err, source.ErrBinary) || bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("PAR1")) {
		return nil, nil, errors.New("the data is neither text nor Arrow IPC; export it as CSV, JSON or Arrow")
	} else if err != nil {
		return nil, nil, err
	}
	// Data that was copied from a chat or a page comes with its fence.
	if m := fenced().FindStringSubmatch(text[:min(len(text), 64)]); m != nil {
		text = strings.TrimSuffix(strings.TrimRight(text[len(m[0]):], " \r\n"), "```")
	}
	trimmed := strings.TrimSpace(text)
	if trimmed == "" {
		return nil, nil, errors.New("there is no data")
	}
	if strings.Count(text, ",")+strings.Count(text, "|")+strings.Count(text, ";")+strings.Count(text, "\t")+strings.Count(text, "\n") > maxCells {
		return nil, nil, fmt.Errorf("the data has more than the limit of %d cells", maxCells)
	}
	extension := strings.ToLower(filepath.Ext(name))
	if extension != ".csv" && extension != ".tsv" {
		if strings.HasSuffix(extension, "json") || extension == ".jsonl" || looksLikeJSON(trimmed) {
			frame, err := readJSON(text)
			return frame, nil, err
		}
		if t, err := findTable(text); t != nil || err != nil {
			return fromFoundTable(t, err)
		}
	}
	s, err := readDelimited(text, extension == ".tsv")
	return nil, s, err
}
