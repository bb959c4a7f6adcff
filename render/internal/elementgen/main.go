// Gen writes the packages arcgis and calcite from the specs in package
// components. It runs in the folder of package render, and needs no network.
package main

import (
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/release"
)

// A target is one generated package. Its name is also the prefix of its tags and events.
type target struct {
	name  string
	npm   []string
	icons bool // it has the constants for icon names
}

var targets = []target{
	{"arcgis", []string{"@arcgis/map-components", "@arcgis/common-components"}, false},
	{"calcite", []string{"@esri/calcite-components"}, true},
}

func main() {
	log.SetFlags(0)
	files, err := generate(".", typedReleases())
	if err != nil {
		log.Fatal(err)
	}
	for path, content := range files {
		if err := os.WriteFile(path, content, 0o644); err != nil {
			log.Fatal(err)
		}
	}
}

// typedReleases returns the releases that give names to the typed packages, oldest first.
func typedReleases() (releases []*components.Release) {
	for _, specs := range components.Releases() {
		if release.Named(specs.Name()).TypedElements {
			releases = append(releases, specs)
		}
	}
	return releases
}

// generate returns the new content of each file under root, by its path.
func generate(root string, releases []*components.Release) (map[string][]byte, error) {
	files := map[string][]byte{}
	for _, target := range targets {
		path := filepath.Join(root, "internal", "elementgen", target.name+".ledger")
		text, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		names, err := parseLedger(string(text))
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		for _, release := range releases {
			names.record(target, release)
		}
		files[path] = []byte(names.String())
		sources, err := sources(target, names, releases)
		if err != nil {
			return nil, fmt.Errorf("package %s: %w", target.name, err)
		}
		for name, source := range sources {
			files[filepath.Join(root, name)] = source
		}
	}
	return files, nil
}
