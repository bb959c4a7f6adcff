package project

import (
	"cmp"
	"path/filepath"
	"slices"
	"sync"

	"github.com/arcgistempl/arcgis-templ/lint/internal/parallel"
	"github.com/arcgistempl/arcgis-templ/lint/internal/read"
	"github.com/arcgistempl/arcgis-templ/lint/internal/resolve"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// An Index joins the summaries of some files.
type Index struct {
	Pool    resolve.Pool
	strays  map[string][]string       // the files that have a spare end tag, by tag
	claims  map[target.Claim][]string // the files that make each claim
	putters []string                  // the files that call live.Put

	files []string            // all that may run in a page or write one
	pages map[string]*Summary // by path

	linkers  func() map[string][]linker // by the path of a script or stylesheet
	texts    func() []string            // of files
	mentions once[[]mention]            // by word
}

// Add adds a file.
func (x *Index) Add(path string, summary *Summary) {
	if x.strays == nil {
		x.strays, x.claims, x.pages = map[string][]string{}, map[target.Claim][]string{}, map[string]*Summary{}
	}
	x.pages[path] = summary
	for _, candidate := range summary.candidates {
		x.Pool.Add(candidate)
	}
	for _, tag := range summary.strays {
		x.strays[tag] = append(x.strays[tag], path)
	}
	if summary.putsLayers {
		x.putters = append(x.putters, path)
	}
	x.claims[summary.claim] = append(x.claims[summary.claim], path)
}

// Root returns the top of a folder's project. Where nothing marks one, it is the
// outermost of the folder, the working directory and the named folders that hold it.
func (w *Workspace) Root(folder *Folder) string {
	if folder.root != "" {
		return folder.root
	}
	root := folder.Path
	for outer := folder; outer.parent != nil; outer = outer.parent {
		if outer.Path == w.start || w.named[outer.Path] {
			root = outer.Path
		}
	}
	return root
}

// Index reads a folder's project, once.
func (w *Workspace) Index(folder *Folder) *Index {
	root := w.Root(folder)
	delimiters := folder.Config.Delimiters
	variant := delimiters[0] + " " + delimiters[1]
	return w.indexes.get(root+"\x00"+variant, func() *Index {
		// An unmarked root may be a whole home directory.
		const mostUnmarked = 2000
		var paths []string
		index := new(Index)
		folders := 0
		w.Walk(root, Walk{
			Wants:     func(name string) bool { return read.IsRead(name) || IsGoSource(name) || read.IsUnreadCode(name) },
			Unchecked: true,
			Enter: func(inner *Folder) bool {
				folders++
				return inner.root == folder.root && (folder.root != "" || folders < mostUnmarked)
			},
			Visit: func(path string, err error) {
				if err != nil {
					return
				}
				if index.files = append(index.files, path); IsGoSource(path) || read.IsRead(path) && !read.IsCode(path) {
					paths = append(paths, path)
				}
			},
		})
		index.linkers = sync.OnceValue(func() map[string][]linker { return index.findLinkers(w.imports) })
		index.texts = sync.OnceValue(func() []string { return slices.Collect(parallel.Map(slices.Values(index.files), w.text)) })
		summarize := func(path string) *Summary {
			if shared := w.Shared(path); shared != nil && shared.File != nil && !IsGoSource(path) {
				dialect, _ := read.DialectOf(path)
				if document, err := shared.Document(read.Options{Dialect: dialect, Delimiters: delimiters, Frameworks: w.Folder(filepath.Dir(path)).Frameworks}); err == nil {
					return Summarize(path, document)
				}
			}
			// A file that cannot be read is reported when it is checked itself.
			summary, _ := w.summaries.get(path, variant, func(raw []byte) (*Summary, error) { return summarizeFile(path, raw, delimiters), nil })
			return cmp.Or(summary, new(Summary))
		}
		next := 0
		for summary := range parallel.Map(slices.Values(paths), summarize) {
			index.Add(paths[next], summary)
			next++
		}
		return index
	})
}
