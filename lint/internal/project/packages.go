package project

import (
	"cmp"
	"encoding/json"
	"path/filepath"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/internal/release"
	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// Packages is what a package.json and its node_modules say of the SDK.
type Packages struct {
	target.Packages

	// Compiled is set for Angular and Ember, which compile a project's templates:
	// tags may close themselves, and a computed attribute sets the property.
	Compiled bool
}

type packageFile struct {
	Version                                         string
	CustomElements                                  string
	Dependencies, DevDependencies, PeerDependencies map[string]string
}

// readPackageFile takes a broken file for an empty one: npm has its own message.
func readPackageFile(folder string) (file packageFile) {
	if text, err := source.Load(filepath.Join(folder, "package.json")); err == nil {
		_ = json.Unmarshal([]byte(text.Text), &file)
	}
	return file
}

func (p packageFile) requires(name string) string {
	return cmp.Or(p.Dependencies[name], p.DevDependencies[name], p.PeerDependencies[name])
}

func (w *Workspace) readPackages(folder *Folder) Packages {
	file := readPackageFile(folder.Path)
	var packages Packages
	for _, name := range facts.SDKPackages {
		packages.Versions.SDK = cmp.Or(packages.Versions.SDK, folder.versionOf(file, name))
	}
	packages.Versions.Calcite = folder.versionOf(file, facts.CalcitePackage)
	if folder.parent != nil {
		// A workspace's top may name what its packages share.
		packages.Versions = packages.Versions.Or(folder.parent.Packages().Versions)
	}
	packages.Components = folder.versionOf(file, facts.MapPackage).Known()
	packages.Compiled = file.requires("@angular/core") != "" || file.requires("ember-source") != ""

	var catalogs once[target.Catalog]
	packages.Installed = func(version release.Version, calcite bool) target.Catalog {
		names := facts.SDKPackages
		if calcite {
			names = []string{facts.CalcitePackage}
		}
		return catalogs.get(names[0]+version.String(), func() target.Catalog { return w.readInstalled(folder, names, version) })
	}
	return packages
}

// versionOf returns the installed version of a package that a file requires, or
// else the lowest that it allows.
func (f *Folder) versionOf(file packageFile, name string) release.Version {
	required := cmp.Or(file.requires(name), file.requires(name+"-react"), file.requires(name+"-angular"))
	if required == "" {
		return release.Version{}
	}
	if _, installed := f.installed(name); installed.Version != "" {
		return release.Parse(installed.Version)
	}
	if strings.Contains(required, "||") {
		return release.Version{}
	}
	return release.Parse(strings.TrimLeft(required, "^~=v "))
}

func (f *Folder) installed(name string) (path string, file packageFile) {
	for ; f != nil && file.Version == ""; f = f.parent {
		path = filepath.Join(f.Path, "node_modules", filepath.FromSlash(name))
		file = readPackageFile(path)
	}
	return path, file
}

func (w *Workspace) readInstalled(folder *Folder, names []string, wanted release.Version) target.Catalog {
	var catalog target.Catalog
	for _, name := range names {
		path, file := folder.installed(name)
		if file.Version == "" || wanted.Known() && release.Parse(file.Version) != wanted {
			continue
		}
		for _, manifest := range []string{"dist/docs/api.json", file.CustomElements} {
			if elements, err := w.manifest(filepath.Join(path, filepath.FromSlash(manifest))); err == nil && len(elements) > 0 {
				if catalog == nil {
					catalog = target.Catalog{}
				}
				catalog.AddInstalled(name, elements)
				break
			}
		}
	}
	return catalog
}
