package project

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/internal/npm"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// outward yields the packages of a folder and of those above it, which may be a workspace's.
func (p Packages) outward(yield func(Packages) bool) {
	for yield(p) && p.folder.parent != nil {
		p = p.folder.parent.Packages()
	}
}

func (p Packages) dependency(name string) (found target.Dependency) {
	for outer := range p.outward {
		if found.Range = outer.file.rangeOf(name); found.Range != "" {
			break
		}
	}
	folder, file := p.folder.installed(name)
	if found.Version = file.Version; found.Version != "" && holdsCode(folder) {
		found.Files = &npm.Package{Exports: file.Exports, Has: func(name string) bool {
			info, err := os.Stat(filepath.Join(folder, filepath.FromSlash(name)))
			return err == nil && !info.IsDir()
		}}
	}
	return found
}

// holdsCode is false for a package of which a cache or an image kept only the descriptions.
func holdsCode(folder string) (found bool) {
	_ = fs.WalkDir(os.DirFS(folder), ".", func(name string, _ fs.DirEntry, _ error) error { // what cannot be read holds none
		if found = strings.HasSuffix(name, ".js") || npm.IsStylesheet(name); found {
			return fs.SkipAll
		}
		return nil
	})
	return found
}

// usesSDK reports whether the file names one of the SDK's packages.
func (p packageFile) usesSDK() bool {
	return p.rangeOf(facts.CalcitePackage) != "" || slices.ContainsFunc(facts.SDKPackages, func(name string) bool { return p.rangeOf(name) != "" })
}

// othersMayDefine reports whether a package that shares a page with this one may
// define elements: one that it depends on, or the one that depends on it.
func (p Packages) othersMayDefine() bool {
	if (packageFile{PeerDependencies: p.file.PeerDependencies}).usesSDK() {
		return true
	}
	for _, dependencies := range []map[string]string{p.file.Dependencies, p.file.DevDependencies} {
		for name, required := range dependencies {
			if !facts.IsSDKPackage(strings.TrimSuffix(name, "-react")) && p.mayDefine(name, required) {
				return true
			}
		}
	}
	return false
}

func (p Packages) mayDefine(name, required string) bool {
	if _, installed := p.folder.installed(name); facts.MayDefineElements(name) || installed.usesSDK() {
		return true
	}
	if protocol, _, _ := strings.Cut(required, ":"); slices.Contains([]string{"workspace", "file", "link", "portal"}, protocol) {
		return true
	}
	// npm and Yarn give a workspace's packages ordinary ranges.
	scope, _, scoped := strings.Cut(name, "/")
	for outer := range p.outward {
		if outer.file.Workspaces != nil && (required == "*" || scoped && strings.HasPrefix(p.file.Name, scope+"/")) {
			return true
		}
	}
	return false
}
