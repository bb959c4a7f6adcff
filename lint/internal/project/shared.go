package project

import (
	"sync"
	"sync/atomic"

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

// Document returns the file's document, which the caller must not change or recycle.
func (s *Shared) Document(options read.Options) (*markup.Document, error) {
	s.parse.Do(func() {
		options.Lasting = true
		s.document, s.parseErr = read.Document(s.File.Text, options)
	})
	return s.document, s.parseErr
}

// Share names the files that a run will check, before it starts. They stay in
// memory as long as the workspace, so a large run shares few or none.
func (w *Workspace) Share(paths []string) {
	const mostFiles, mostBytes = 2000, 4 << 20
	if len(paths) > mostFiles {
		return
	}
	var used atomic.Int64
	w.shared = make(map[string]func() *Shared, len(paths))
	for _, path := range paths {
		w.shared[w.Abs(path)] = sync.OnceValue(func() *Shared {
			if used.Load() > mostBytes {
				return nil
			}
			shared := new(Shared)
			if shared.Raw, shared.Err = source.ReadFile(path); shared.Err == nil {
				shared.File, _ = source.Decode(shared.Raw) // its check decodes it again, and says why not
			}
			used.Add(int64(len(shared.Raw)))
			return shared
		})
	}
}

// Shared returns the file at an absolute path, or nil if it is not shared.
func (w *Workspace) Shared(path string) *Shared {
	if load := w.shared[path]; load != nil {
		return load()
	}
	return nil
}
