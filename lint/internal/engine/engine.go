// Package engine checks and fixes one text in the light of its project. The
// library, the command and the language server all get their findings here.
package engine

import (
	"cmp"
	"path/filepath"
	"sync"

	"github.com/arcgistempl/arcgis-templ/internal/release"
	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/baseline"
	"github.com/arcgistempl/arcgis-templ/lint/internal/config"
	"github.com/arcgistempl/arcgis-templ/lint/internal/project"
	"github.com/arcgistempl/arcgis-templ/lint/internal/read"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// Settings is what a user chose for a whole run.
type Settings struct {
	release   release.Version
	config    string
	manifests []string
	baselines *baseline.Store // nil if they are not used
	ledger    *Ledger         // may be nil
}

// NewSettings checks a user's choices. Each may be empty.
func NewSettings(sdk, configFile string, manifests []string) (*Settings, error) {
	settings := new(Settings)
	var err error
	if sdk != "" {
		if settings.release, err = target.ParseRelease(sdk); err != nil {
			return nil, err
		}
	}
	paths := project.NewWorkspace()
	if configFile != "" {
		settings.config = paths.Abs(configFile)
	}
	for _, manifest := range manifests {
		settings.manifests = append(settings.manifests, paths.Abs(manifest))
	}
	return settings, nil
}

// An Engine remembers what it reads from disk. It is safe for concurrent use.
type Engine struct {
	Workspace *project.Workspace

	settings *Settings
	nearest  sync.Map // the baseline of each folder
}

// Start returns an engine that has read only what the settings name.
func (s *Settings) Start() (*Engine, error) {
	engine := &Engine{Workspace: project.NewWorkspace(), settings: s}
	return engine, engine.Refresh()
}

// Refresh makes the engine read configs, baselines, manifests and packages again.
// No other call may be under way.
func (e *Engine) Refresh() (err error) {
	e.nearest.Clear()
	var given *config.Config
	if e.settings.config != "" {
		if given, err = config.Load(e.settings.config); err != nil {
			return err
		}
		if _, err := e.Workspace.Catalog(given.Manifests); err != nil {
			return err
		}
	}
	e.Workspace.ForgetFolders(given, e.settings.manifests)
	_, err = e.Workspace.Catalog(e.settings.manifests)
	return err
}

// An Input is a text to check.
type Input struct {
	Name     string // its path; without one it has the working directory's config, and no project
	As       string // a name that decides the dialect in place of Name
	Source   []byte
	Rendered bool // it is a server's output, not a template

	Owned  bool                        // nothing will change Source
	Shared *project.Shared             // where Source came from; may be nil
	Cache  *read.Cache                 // may be nil
	Open   map[string]*project.Summary // unsaved buffers, by absolute path
}

// A File is a text and all that bears on it.
type File struct {
	*source.File
	Options read.Options
	View    *project.View

	// OldRelease is set by a check that had no specs for the file's release.
	OldRelease string

	// PassedOver is set by a check of a script or stylesheet that cannot be
	// judged, and Unrelated by one that has nothing to do with the SDK.
	PassedOver error
	Unrelated  bool

	// Broken is set by a check that met a script which must parse, and does not.
	Broken *read.SyntaxError

	engine    *Engine
	shared    *project.Shared
	folder    *project.Folder
	manifests target.Catalog
	baseline  *baseline.File // may be nil
}

// Open decodes a text and finds its surroundings. It returns nil for a file
// that the config ignores.
func (e *Engine) Open(input Input) (*File, error) {
	path := e.Workspace.Abs(cmp.Or(input.Name, "-"))
	folder := e.Workspace.Folder(filepath.Dir(path))
	if folder.Err != nil {
		return nil, folder.Err
	}
	file := &File{engine: e, folder: folder, View: &project.View{Workspace: e.Workspace, Path: path, Open: input.Open}}
	if input.Name != "" {
		if file.View.Folder = folder; folder.Ignores(path) {
			return nil, nil
		}
		if file.baseline = e.baselineOf(folder); file.baseline != nil && file.baseline.Err != nil {
			return nil, file.baseline.Err
		}
	}
	var err error
	file.Options = read.Options{Dialect: read.Rendered, Delimiters: folder.Config.Delimiters, Frameworks: folder.Frameworks, Cache: input.Cache}
	if !input.Rendered {
		if file.Options.Dialect, err = read.DialectOf(cmp.Or(input.As, input.Name)); err != nil {
			return nil, err
		}
	}
	if file.manifests, err = folder.Catalog(); err != nil {
		return nil, err
	}
	decode := source.Decode
	if input.Owned {
		decode = source.Adopt
	}
	if file.shared = input.Shared; file.shared != nil && file.shared.File != nil {
		file.File = file.shared.File
	} else if file.File, err = decode(input.Source); err != nil && (file.Options.Dialect.IsCode() || file.Options.Dialect == read.Go) {
		file.File, file.PassedOver = &source.File{Raw: input.Source}, err
	} else if err != nil {
		return nil, err
	}
	return file, nil
}

// Share names a file that a run will check, before the checks start. It returns a
// job that reads the file ahead of its check, or nil.
func (e *Engine) Share(path string) (prepare func()) {
	load := e.Workspace.Share(path)
	if load == nil {
		return nil
	}
	return func() {
		shared := load()
		if shared == nil || shared.File == nil {
			return
		}
		// Any fault is found again by the check, which reports it.
		file, _ := e.Open(Input{Name: path, Shared: shared})
		if file != nil && !file.Options.Dialect.IsCode() && file.mayHaveFindings() {
			_, _ = shared.Document(file.Options)
		}
	}
}
