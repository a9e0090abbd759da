package convert

import (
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
	// Text names no zone, and is read back as UTC.
	if format != "arrow" {
		frame = &showtable.Frame{Columns: slices.Clone(frame.Columns), Rows: frame.Rows}
		for c, column := range frame.Columns {
			frame.Columns[c].Type = column.Type.In(time.UTC)
		}
	}
	for _, writer := range writers {
		if writer.format == format {
			return writer.write(w, frame)
		}
	}
	return fmt.Errorf("%q is not a format", format)
}
