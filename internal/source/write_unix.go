//go:build unix

package source

import (
	"io/fs"
	"os"
	"syscall"

	"github.com/gofrs/flock"
	"golang.org/x/sys/unix"
)

// openWithoutWaiting keeps a named pipe from hanging the open.
const openWithoutWaiting = syscall.O_NONBLOCK

func writable(path string) bool { return unix.Access(path, unix.W_OK) == nil }

func folderLock(folder string) *flock.Flock { return flock.New(folder, flock.SetFlag(os.O_RDONLY)) }

// keepOwner matters when root formats a user's checkout, as in a container. Other users may not be allowed to.
func keepOwner(file *os.File, like fs.FileInfo) {
	if stat, ok := like.Sys().(*syscall.Stat_t); ok {
		_ = file.Chown(int(stat.Uid), int(stat.Gid))
	}
}
