package project

import (
	"cmp"
	"encoding/json"
	"path/filepath"

	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/internal/npm"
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

	folder  *Folder // that holds the package.json
	file    packageFile
	scanned *scanned
}

type packageFile struct {
	Name, Version                                   string
	Exports                                         npm.Exports
	Workspaces                                      json.RawMessage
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

// rangeOf is requires for a package of the SDK, whose wrappers share its version.
func (p packageFile) rangeOf(name string) string {
	return cmp.Or(p.requires(name), p.requires(name+"-react"), p.requires(name+"-angular"))
}

func (w *Workspace) readPackages(folder *Folder) Packages {
	file := readPackageFile(folder.Path)
	packages := Packages{folder: folder, file: file, scanned: new(scanned)}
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
	var dependencies once[target.Dependency]
	packages.Dependency = func(name string) target.Dependency {
		return dependencies.get(name, func() target.Dependency { return packages.dependency(name) })
	}
	return packages
}

// versionOf returns the installed version of a package that a file requires, or
// else the lowest that it allows.
func (f *Folder) versionOf(file packageFile, name string) release.Version {
	required := file.rangeOf(name)
	if required == "" {
		return release.Version{}
	}
	if _, installed := f.installed(name); installed.Version != "" {
		return release.Parse(installed.Version)
	}
	return target.Lowest(required)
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
