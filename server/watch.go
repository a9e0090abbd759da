package server

import (
	"errors"
	"io/fs"
	"path/filepath"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/fsnotify/fsnotify"
	"go.lsp.dev/protocol"

	"showtable/internal/capture"
	"showtable/internal/source"
)

const (
	// settle lets a test run finish a burst of writes before the store is read.
	settle = 30 * time.Millisecond
	// pollInterval applies when the system has no more watches to give.
	pollInterval = 2 * time.Second
)

// A watcher keeps the workspace up to date with captures and configuration on
// disk. The server watches for itself, because not every editor will.
type watcher struct {
	*server
	events *fsnotify.Watcher // nil if there is none to be had
	// wanted are the folders to watch. unwatched is set if the system refused to watch one of them.
	wanted    map[string]bool
	unwatched bool
	searched  []string // the workspace folders, when they were last searched for projects
	searches  sync.WaitGroup
	last      atomic.Pointer[disk]
	told      map[string]bool
}

func (s *server) watch() {
	w := &watcher{server: s}
	w.last.Store(&disk{})
	if events, err := fsnotify.NewWatcher(); err != nil {
		s.log.Printf("cannot watch files, and will poll them: %v", err)
	} else {
		w.events = events
		defer func() { _ = events.Close() }()
		go w.listen()
	}
	s.each(s.workspace.stale, func() {
		waiting := s.workspace.takeWaiting()
		for _, done := range waiting {
			defer close(done)
		}
		w.searchFolders()
		if len(waiting) > 0 {
			w.searches.Wait()
		}
		w.read()
		time.Sleep(settle)
	})
}

// awaitDisk waits until the captures on disk have been read, so that Accept All misses none.
func (s *server) awaitDisk() {
	s.initialized()
	select {
	case <-s.workspace.refresh():
	case <-s.ctx.Done():
	}
}

func (w *watcher) listen() {
	for {
		select {
		case event, ok := <-w.events.Events:
			if !ok {
				return
			}
			name, folder := filepath.Base(event.Name), filepath.Base(filepath.Dir(event.Name))
			matters := folder == capture.Folder || w.last.Load().captures[event.Name] != nil ||
				name == capture.Folder || name == "showtable.toml" || name == "pyproject.toml"
			if matters && event.Op != fsnotify.Chmod {
				w.workspace.stale.raise()
			}
		case err := <-w.events.Errors:
			// Events may have been lost.
			if err != nil {
				w.log.Printf("watching files: %v", err)
			}
			w.workspace.stale.raise()
		}
	}
}

// follow is called before a folder is read, so that no change falls between the two.
func (w *watcher) follow(folder string) {
	if w.wanted[folder] {
		return
	}
	w.wanted[folder] = true
	if w.events == nil {
		w.unwatched = true
	} else if err := w.events.Add(folder); err != nil && !errors.Is(err, fs.ErrNotExist) {
		w.unwatched = true
	}
}

func (w *watcher) read() {
	w.wanted, w.unwatched = map[string]bool{}, false
	found := &disk{settings: map[string]settings{}, captures: map[string][]*capture.Capture{}}
	var problems []error

	roots := w.workspaceRoots()
	for _, d := range w.workspace.documents() {
		if _, done := found.settings[d.path]; done || d.path == "" {
			continue
		}
		roots = append(roots, identityOf(capture.StoreFor(d.path).Root), capture.StoreFor(d.identity).Root)
		w.followAbove(filepath.Join(identityOf(filepath.Dir(d.path)), filepath.Base(d.path)), roots)
		found.settings[d.path] = settingsFor(d.path)
		problems = append(problems, found.settings[d.path].err)
	}
	slices.Sort(roots)
	for _, root := range slices.Compact(roots) {
		w.follow(root)
		w.follow(filepath.Join(root, capture.Folder))
		captures, err := (&capture.Store{Root: root}).All()
		problems = append(problems, err)
		for _, c := range captures {
			// The command line would not see a capture that is in another project's store.
			if capture.StoreFor(c.File()).Root == root {
				file := identityOf(c.File())
				found.captures[file] = append(found.captures[file], c)
			}
		}
	}
	w.last.Store(found)
	saved := w.readSaved(found.captures)

	w.workspace.adopt(&disk{found.settings, found.captures, saved})
	w.report(problems)
	w.unfollowRest()
}

// searchFolders looks for the projects inside new workspace folders. It runs on its own, since a folder may be huge.
func (w *watcher) searchFolders() {
	folders, _ := w.workspace.places()
	if slices.Equal(folders, w.searched) {
		return
	}
	w.searched = folders
	w.searches.Go(func() {
		for _, folder := range folders {
			for _, store := range capture.StoresUnder(folder)[1:] {
				w.workspace.hint(store.Root)
			}
		}
	})
}

// workspaceRoots returns the projects that are known so far, with their links resolved.
func (w *watcher) workspaceRoots() []string {
	folders, roots := w.workspace.places()
	for _, folder := range folders {
		roots = append(roots, folder, capture.StoreFor(folder).Root)
	}
	for i, root := range roots {
		roots[i] = identityOf(root)
	}
	return roots
}

// followAbove follows each folder above a file that is in a project, since any may gain a configuration or a store.
func (w *watcher) followAbove(file string, roots []string) {
	for folder := filepath.Dir(file); ; folder = filepath.Dir(folder) {
		inside := slices.ContainsFunc(roots, func(root string) bool {
			rel, err := filepath.Rel(root, folder)
			return err == nil && filepath.IsLocal(rel)
		})
		if !inside || w.wanted[folder] {
			return
		}
		w.follow(folder)
	}
}

// readSaved reads the files that have captures, so that closed ones can be listed too.
func (w *watcher) readSaved(captures map[string][]*capture.Capture) []*document {
	var saved []*document
	for identity, captures := range captures {
		w.follow(filepath.Dir(identity))
		path := captures[0].File()
		b := buffer{uri: w.workspace.uriOf(identity), path: path, identity: identity, settings: settingsFor(path), captures: captures}
		file, err := source.Read(path, b.settings.options)
		if err != nil {
			// The captures of a file that is gone are listed as stale, so that they can be rejected.
			file = source.Scan(path, "", b.settings.options)
		}
		saved = append(saved, savedDocument(b, file))
	}
	return saved
}

// report shows each problem when it first appears.
func (w *watcher) report(problems []error) {
	told := map[string]bool{}
	for _, problem := range problems {
		if problem == nil || told[problem.Error()] {
			continue
		}
		told[problem.Error()] = true
		if !w.told[problem.Error()] {
			w.warn(problem.Error())
		}
	}
	w.told = told
}

func (w *watcher) unfollowRest() {
	if w.unwatched {
		time.AfterFunc(pollInterval, w.workspace.stale.raise)
	}
	if w.events == nil {
		return
	}
	for _, folder := range w.events.WatchList() {
		if !w.wanted[folder] {
			_ = w.events.Remove(folder) // It fails only if the folder has gone, and its watch with it.
		}
	}
}

func (s *server) didChangeWatchedFiles(params *protocol.DidChangeWatchedFilesParams) {
	for _, change := range params.Changes {
		if folder := filepath.Dir(localPath(change.URI)); filepath.Base(folder) == capture.Folder {
			s.workspace.hint(filepath.Dir(folder))
		}
	}
}

func (s *server) didChangeWorkspaceFolders(params *protocol.DidChangeWorkspaceFoldersParams) {
	s.workspace.changeFolders(params.Event.Added, params.Event.Removed)
}
