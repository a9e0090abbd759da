package capture

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/natefinch/atomic"

	"showtable/internal/project"
)

// Folder holds a project's captures, as files named *.json.
const Folder = ".showtable"

// A Store is the captures of one project. Its folder need not exist.
type Store struct{ Root string }

// StoreFor returns the store of the project that holds a file or folder.
func StoreFor(path string) *Store { return &Store{Root: project.Root(path)} }

// StoresUnder returns the store of a folder's project, and those of the projects inside it.
func StoresUnder(dir string) []*Store {
	stores := []*Store{StoreFor(dir)}
	// Errors are skipped: the captures in an unreadable folder could not be read either.
	_ = filepath.WalkDir(dir+string(filepath.Separator), func(path string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.IsDir() || filepath.Clean(path) == dir {
			return nil
		}
		name := entry.Name()
		if root := filepath.Dir(path); name == Folder && root != stores[0].Root {
			stores = append(stores, &Store{Root: root})
		}
		if strings.HasPrefix(name, ".") || slices.Contains(generatedFolders, name) {
			return filepath.SkipDir
		}
		return nil
	})
	return stores
}

var generatedFolders = []string{"node_modules", "site-packages", "target", "__pycache__"}

func (s *Store) folder() string { return filepath.Join(s.Root, Folder) }

// A capture's name has a part each for its file, its test and its table, so
// that the captures of a file or a test are found without reading the others.
func (c *Capture) fileName() string {
	return digest(c.Path) + "-" + digest(c.Test) + "-" + digest(c.Table.Scope+"\n"+strconv.Itoa(c.Table.Ordinal)+c.Home) + ".json"
}

func digest(text string) string {
	sum := sha256.Sum256([]byte(text))
	return hex.EncodeToString(sum[:6])
}

// All returns every capture. Those that cannot be used are reported in the
// error, and the others are still returned.
func (s *Store) All() ([]*Capture, error) { return s.matching("") }

// Load is All for the tables of one source file.
func (s *Store) Load(file string) ([]*Capture, error) {
	path, err := s.relative(file)
	if err != nil {
		return nil, nil
	}
	captures, err := s.matching(digest(path) + "-")
	return slices.DeleteFunc(captures, func(c *Capture) bool { return c.Path != path }), err
}

// An UnusableError reports a file in the store that is no capture that we can use.
type UnusableError struct {
	Path string
	Err  error
}

func (e *UnusableError) Error() string { return fmt.Sprintf("cannot use %s: %v", e.Path, e.Err) }
func (e *UnusableError) Unwrap() error { return e.Err }

// names lists the files that may be captures.
func (s *Store) names() ([]string, error) {
	if err := s.checkFolder(); errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	entries, err := os.ReadDir(s.folder())
	var names []string
	for _, entry := range entries {
		if strings.HasSuffix(entry.Name(), ".json") {
			names = append(names, entry.Name())
		}
	}
	return names, err
}

func (s *Store) matching(prefix string) ([]*Capture, error) {
	names, err := s.names()
	problems := []error{err}
	var captures []*Capture
	for _, name := range names {
		if !strings.HasPrefix(name, prefix) {
			continue
		}
		// A test that passed just now may have removed it.
		if c, err := s.read(name); err == nil {
			captures = append(captures, c)
		} else if !errors.Is(err, fs.ErrNotExist) {
			problems = append(problems, &UnusableError{filepath.Join(s.folder(), name), err})
		}
	}
	return captures, errors.Join(problems...)
}

// checkFolder keeps a link from sending our writes and removals elsewhere.
func (s *Store) checkFolder() error {
	info, err := os.Lstat(s.folder())
	if err == nil && !info.IsDir() {
		return fmt.Errorf("%s is a link or a file, not a folder; remove it", s.folder())
	}
	return err
}

func (s *Store) read(name string) (*Capture, error) {
	path := filepath.Join(s.folder(), name)
	info, err := os.Lstat(path)
	switch {
	case err != nil:
		return nil, err
	case !info.Mode().IsRegular():
		return nil, errors.New("it is not a plain file")
	case info.Size() > maxSize:
		return nil, errTooLarge
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	data, err := io.ReadAll(io.LimitReader(file, maxSize))
	if err != nil {
		return nil, err
	}
	c, err := decode(data)
	if err != nil {
		return nil, err
	}
	c.root = s.Root
	c.name = name
	c.info = info
	if name != c.fileName() {
		return nil, errors.New("it is damaged: its name does not fit its content")
	}
	return c, c.checkInside()
}

func (s *Store) relative(file string) (string, error) {
	path, err := filepath.Rel(s.Root, file)
	if err != nil || !filepath.IsLocal(path) {
		return "", errOutside(file)
	}
	return filepath.ToSlash(path), nil
}

// checkInside follows the links in a capture's path. A file that is gone leads nowhere.
func (c *Capture) checkInside() error {
	file, err := filepath.EvalSymlinks(c.File())
	if err != nil {
		return nil
	}
	root, err := filepath.EvalSymlinks(c.root)
	if err != nil {
		return err
	}
	if _, err := (&Store{Root: root}).relative(file); err != nil {
		return fmt.Errorf("%q is a link to a file outside the project", c.Path)
	}
	return nil
}

// Save writes a capture atomically, in place of the same test's last one for the table.
func (c *Capture) Save() error {
	s := &Store{Root: c.root}
	path := filepath.Join(s.folder(), c.fileName())
	if err := errors.Join(c.checkInside(), s.create()); err != nil {
		return err
	}
	data, err := c.encode()
	if err == nil {
		err = s.write(path, data)
	}
	if err != nil {
		// The last result is out of date now, and must not be accepted in this one's place.
		_ = os.Remove(path)
		return err
	}
	c.name = c.fileName()
	c.info, err = os.Lstat(path)
	return err
}

func (s *Store) create() error {
	if err := os.Mkdir(s.folder(), 0o777); err != nil && !errors.Is(err, fs.ErrExist) {
		return err
	}
	if err := s.checkFolder(); err != nil {
		return err
	}
	ignore := filepath.Join(s.folder(), ".gitignore")
	if _, err := os.Lstat(ignore); err == nil {
		return nil
	}
	return s.write(ignore, []byte("*\n"))
}

// write replaces a file in one step. It does not wait for the disk, which would
// take longer than all else: a capture that a power cut loses is one test run away.
func (s *Store) write(path string, data []byte) error {
	file, err := os.CreateTemp(s.folder(), "*.tmp")
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	// A temporary file is private, but tests may run in a container as another
	// user than the editor. The folder's mode has the umask applied.
	if folder, err := os.Stat(s.folder()); err == nil {
		_ = file.Chmod(folder.Mode().Perm() & 0o666)
	}
	err = errors.Join(err, file.Close())
	if err == nil {
		err = atomic.ReplaceFile(file.Name(), path)
	}
	if err != nil {
		_ = os.Remove(file.Name())
	}
	return err
}

// Remove drops captures from their stores. One that a later run has replaced stays.
func Remove(captures ...*Capture) error {
	var problems []error
	for _, c := range captures {
		if c.info == nil {
			continue
		}
		path := filepath.Join(c.root, Folder, c.name)
		if now, err := os.Lstat(path); err != nil || !now.ModTime().Equal(c.info.ModTime()) || now.Size() != c.info.Size() {
			continue
		}
		if err := os.Remove(path); !errors.Is(err, fs.ErrNotExist) {
			problems = append(problems, err)
		}
	}
	return errors.Join(problems...)
}
