package source

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/natefinch/atomic"
)

// ErrChanged is the error for a write to a file that changed after it was read.
var ErrChanged = errors.New("the file changed after it was read; nothing was written")

// Bytes returns the file's content after the edits, in the encoding that it was read in.
func (f *File) Bytes(edits []Edit) ([]byte, error) {
	if f.disk == nil {
		return []byte(Apply(f.Text, edits)), nil
	}
	if !f.disk.exact {
		return nil, fmt.Errorf("the file is not valid %s, so it cannot be written back unharmed", f.disk.codec.name)
	}
	return f.disk.codec.encode(Apply(f.Text, edits))
}

// Write makes the edits on disk: all of them or none, keeping the file's
// encoding, mode and owner, and any symbolic link that leads to it.
func (f *File) Write(edits []Edit) error {
	if len(edits) == 0 {
		return nil
	}
	if err := f.write(edits); err != nil {
		return pathError(f.Path, err)
	}
	return nil
}

func (f *File) write(edits []Edit) error {
	data, err := f.Bytes(edits)
	if err != nil {
		return err
	}
	target, err := filepath.EvalSymlinks(f.Path)
	if err != nil {
		return err
	}
	info, err := os.Stat(target)
	if err != nil {
		return err
	}
	// Check for a read-only file here, since a rename needs only permission on the folder.
	if info.Mode().Perm()&0o222 == 0 || !writable(target) {
		return errors.New("the file is read-only")
	}
	temporary, err := writeBeside(target, data, info)
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(temporary) }()

	// The lock keeps a second run from slipping in between the comparison and the rename.
	// A file system without locks still gets the comparison.
	if lock := folderLock(filepath.Dir(target)); lock.Lock() == nil {
		defer func() { _ = lock.Unlock() }()
	}
	if err := f.CheckUnchanged(); err != nil {
		return err
	}
	return atomic.ReplaceFile(temporary, target)
}

// CheckUnchanged returns ErrChanged if the file on disk is no longer what was read.
func (f *File) CheckUnchanged() error {
	now, err := os.ReadFile(f.Path)
	if err != nil {
		return err
	}
	if read, err := f.Bytes(nil); err != nil || !bytes.Equal(now, read) {
		return ErrChanged
	}
	return nil
}

func writeBeside(target string, data []byte, like fs.FileInfo) (path string, err error) {
	file, err := os.CreateTemp(filepath.Dir(target), ".showtable-*.tmp")
	if err != nil {
		return "", err
	}
	_, err = file.Write(data)
	if err == nil {
		keepOwner(file, like)
		err = errors.Join(file.Chmod(like.Mode()), file.Sync())
	}
	err = errors.Join(err, file.Close())
	if err != nil {
		_ = os.Remove(file.Name())
	}
	return file.Name(), err
}
