package source

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"sync"
	"unsafe"

	"showtable/showtable"
)

// onDisk is what it takes to write a file back as it was saved.
type onDisk struct {
	codec codec
	// exact is set when encoding the text gives the bytes that were read.
	exact bool
}

// A buffer's pages cost nothing until they are used, but growing it touches them all.
var buffers = sync.Pool{New: func() any { return bytes.NewBuffer(make([]byte, 0, 2<<20)) }}

// Read decodes a file and finds its tables.
func Read(path string, o Options) (*File, error) {
	buffer := buffers.Get().(*bytes.Buffer)
	defer buffers.Put(buffer)
	buffer.Reset()
	if err := readInto(buffer, path); err != nil {
		return nil, pathError(path, err)
	}
	return Parse(path, buffer.Bytes(), o)
}

func readInto(buffer *bytes.Buffer, path string) error {
	file, err := os.OpenFile(path, os.O_RDONLY|openWithoutWaiting, 0)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }()
	info, err := file.Stat()
	if err != nil {
		return err
	}
	if !info.Mode().IsRegular() {
		return errors.New("not a regular file")
	}
	if info.Size() > MaxFileSize {
		if _, err := io.CopyN(buffer, file, sniffLength); err != nil {
			return err
		}
		if _, _, err := unicodeCodec(buffer.Bytes()); err != nil {
			return err
		}
		return errTooLarge
	}
	buffer.Grow(int(info.Size()) + bytes.MinRead)
	_, err = buffer.ReadFrom(io.LimitReader(file, MaxFileSize+1))
	return err
}

// Parse is [Read] for bytes that are already in hand. It does not keep them.
func Parse(path string, data []byte, o Options) (*File, error) {
	if len(data) > MaxFileSize {
		return nil, pathError(path, errTooLarge)
	}
	if o.TablesOnly {
		// Most files end here, so their bytes are not copied. Nothing keeps the string.
		_, marked, err := unicodeCodec(data)
		if err == nil && !marked && !showtable.MayHoldTable(unsafe.String(unsafe.SliceData(data), len(data))) {
			return &File{Path: path}, nil
		}
	}
	c, err := detectCodec(data, o.Encoding)
	if err != nil {
		return nil, pathError(path, err)
	}
	text, err := c.decode(data)
	if err != nil {
		return nil, pathError(path, err)
	}
	f := newFile(path, text, o)
	f.guess, f.disk = c.guessed, &onDisk{codec: c, exact: true}
	if c.encoding != nil {
		again, err := c.encode(text)
		f.disk.exact = err == nil && bytes.Equal(again, data)
	}
	f.findTables()
	if f.Err != nil {
		return nil, pathError(path, f.Err)
	}
	return f, nil
}

// pathError names the file once, whether or not the cause already does.
func pathError(path string, err error) error {
	var onPath *fs.PathError
	if errors.As(err, &onPath) {
		err = onPath.Err
	}
	return fmt.Errorf("%s: %w", path, err)
}
