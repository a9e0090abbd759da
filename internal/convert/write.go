package convert

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"time"

	"showtable/showtable"
)

var writers = []struct {
	format string
	write  func(io.Writer, *showtable.Frame) error
}{
	{"show", writeShow},
	{"csv", csvWriter(true)},
	{"csv-raw", csvWriter(false)},
	{"json", writeJSON},
	{"markdown", writeMarkdown},
	{"arrow", func(w io.Writer, frame *showtable.Frame) error { return frame.WriteArrow(w) }},
	{"ddl", writeDDL},
	{"structtype", writeStructType},
}

// Formats returns the formats that Write knows.
func Formats() []string {
	formats := make([]string, len(writers))
	for i, w := range writers {
		formats[i] = w.format
	}
	return formats
}

// Write writes a frame, or its schema, in one of [Formats].
func Write(w io.Writer, frame *showtable.Frame, format string) error {
	if format != "arrow" {
		var err error
		frame, err = inUTC(frame)
		if err != nil {
			return err
		}
	}
	for _, writer := range writers {
		if writer.format == format {
			return writer.write(w, frame)
		}
	}
	return fmt.Errorf("%q is not a format", format)
}

// inUTC moves a frame's timestamps to UTC, since text names no zone and is read back as UTC.
func inUTC(frame *showtable.Frame) (*showtable.Frame, error) {
	moved, zoned := &showtable.Frame{Columns: slices.Clone(frame.Columns), Rows: frame.Rows}, false
	for c, column := range frame.Columns {
		zone := column.Type.Location()
		zoned = zoned || zone != nil && zone.String() != "UTC"
		moved.Columns[c].Type = column.Type.In(time.UTC)
	}
	if !zoned {
		return frame, nil
	}
	// Arrow holds instants, so reading it back gives each value its column's zone at any depth.
	var data bytes.Buffer
	if err := moved.WriteArrow(&data); err != nil {
		return nil, err
	}
	return showtable.ReadArrow(&data)
}
