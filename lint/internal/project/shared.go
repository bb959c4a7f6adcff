package project

import (
	"sync"

	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/read"
)

// A Shared is a file that is read and parsed once, for its own check and for its project's index.
type Shared struct {
	Raw  []byte
	Err  error        // of reading
	File *source.File // nil if Raw is not text

	parse    sync.Once
	document *markup.Document
	parseErr error
}

// Document returns the file's document, which the caller must not change.
func (s *Shared) Document(options read.Options) (*markup.Document, error) {
	s.parse.Do(func() { s.document, s.parseErr = read.Document(s.File.Text, options) })
	return s.document, s.parseErr
}

// Files stay in memory as long as the workspace, so a large run shares few or none.
const (
	mostSharedFiles = 2000
	mostSharedBytes = 4 << 20
)

// Share names a file that a run will check, before the checks start. It returns
// a function that reads the file, which may be called at once from any goroutine,
// or nil if the file is not shared.
func (w *Workspace) Share(path string) (load func() *Shared) {
	if len(w.shared) == mostSharedFiles {
		w.shared = nil
	}
	if w.shared == nil {
		return nil
	}
	load = sync.OnceValue(func() *Shared {
		if w.sharedBytes.Load() > mostSharedBytes {
			return nil
		}
		shared := new(Shared)
		if shared.Raw, shared.Err = source.ReadFile(path); shared.Err == nil {
			shared.File, _ = source.Adopt(shared.Raw) // its check decodes it again, and says why not
		}
		w.sharedBytes.Add(int64(len(shared.Raw)))
		return shared
	})
	w.shared[w.Abs(path)] = load
	return load
}

// Shared returns the file at an absolute path, or nil if it is not shared.
func (w *Workspace) Shared(path string) *Shared {
	if load := w.shared[path]; load != nil {
		return load()
	}
	return nil
}
