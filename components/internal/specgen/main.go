// Command specgen writes the spec tables from the pinned npm packages.
// It needs npm, and the network for packages that it has not cached.
package main

import (
	"flag"
	"fmt"
	"log"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
)

// specs holds one release's elements by tag.
type specs map[string]spec

type spec struct {
	*components.Element
	fromTypes bool // read from TypeScript declarations, for want of a manifest
}

func main() {
	out := flag.String("out", ".", "folder to write the tables to")
	flag.Parse()
	log.SetFlags(0)
	if err := generate(*out); err != nil {
		log.Fatal(err)
	}
}

func generate(out string) error {
	all := make([]specs, len(pins))
	for i, release := range pins {
		all[i] = specs{}
		for _, pin := range release.packages {
			if err := all[i].addPackage(pin); err != nil {
				return fmt.Errorf("%s: %w", pin, err)
			}
		}
	}
	for i := len(all) - 2; i >= 0; i-- {
		all[i].borrowFrom(all[i+1])
	}
	return writeTables(out, all)
}

func (s specs) addPackage(pin string) error {
	files, err := download(pin)
	if err != nil {
		return err
	}
	read := readStencil
	if _, ok := files[manifestFile]; ok {
		read = readLumina
	}
	elements, err := read(files)
	if err != nil {
		return err
	}
	fromTypes := files[manifestFile] == "" && files[stencilDocsFile] == ""
	for _, element := range elements {
		element.Package, _ = splitPin(pin)
		// Packages bundle private copies of each other's elements.
		if earlier, ok := s[element.Tag]; !ok || element.Documented && !earlier.Documented {
			s[element.Tag] = spec{element, fromTypes}
		}
	}
	return nil
}

// borrowFrom fills in what packages without a manifest leave unsaid, from the
// next release: which attributes are read-only, and booleans' defaults.
func (s specs) borrowFrom(next specs) {
	for tag, element := range s {
		if next[tag].Element == nil || !element.fromTypes {
			continue
		}
		element.Documented = next[tag].Documented
		for i := range element.Members {
			member := &element.Members[i]
			later := next[tag].Property(member.Property)
			if later == nil {
				continue
			}
			member.ReadOnly = later.ReadOnly
			if later.Default == "true" || later.Default == "false" {
				member.Default = later.Default
			}
		}
	}
}

func splitPin(pin string) (name, version string) {
	at := strings.LastIndex(pin, "@")
	return pin[:at], pin[at+1:]
}
