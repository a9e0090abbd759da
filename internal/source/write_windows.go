package source

import (
	"io/fs"
	"os"
	"path/filepath"

	"github.com/gofrs/flock"
)

const openWithoutWaiting = 0

// writable has nothing to add on Windows, where the mode shows the read-only attribute.
func writable(string) bool { return true }

// folderLock is one lock for all folders, since Windows cannot lock a folder itself.
func folderLock(string) *flock.Flock {
	return flock.New(filepath.Join(os.TempDir(), "showtable.lock"))
}

func keepOwner(*os.File, fs.FileInfo) {}
