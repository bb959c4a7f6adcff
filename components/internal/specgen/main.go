// Command specgen writes the spec tables and the inventory from the pinned npm packages.
// It needs npm, and the network for packages that it has not cached.
package main

import (
	"errors"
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
	class     *class
	fromTypes bool // read from TypeScript declarations, for want of a manifest
}

func main() {
	out := flag.String("out", ".", "folder to write the tables to")
	inventoryOut := flag.String("inventory", ".", "folder to write the inventory to")
	flag.Parse()
	log.SetFlags(0)
	if err := generate(*out, *inventoryOut); err != nil {
		log.Fatal(err)
	}
}

func generate(out, inventoryOut string) error {
	all := make([]specs, len(pins))
	stock, err := newInventory()
	if err != nil {
		return err
	}
	for i, release := range pins {
		all[i] = specs{}
		core, err := stock.addCore(i, release.core)
		if err != nil {
			return fmt.Errorf("%s: %w", release.core, err)
		}
		for _, pin := range release.packages {
			name, _ := splitPin(pin)
			files, err := download(pin, describesElements)
			if err == nil {
				err = errors.Join(all[i].addPackage(pin, files), stock.addPaths(i, name, files))
			}
			if err != nil {
				return fmt.Errorf("%s: %w", pin, err)
			}
			stock.addPackage(i, pin, files)
			stock.addDefines(i, files, core)
		}
		stock.addElements(i, all[i])
	}
	for i := len(all) - 2; i >= 0; i-- {
		all[i].borrowFrom(all[i+1])
	}
	return errors.Join(writeTables(out, all), stock.write(inventoryOut))
}

func (s specs) addPackage(pin string, files map[string]string) error {
	read := readStencil
	if _, ok := files[manifestFile]; ok {
		read = readLumina
	}
	elements, err := read(files)
	if err != nil {
		return err
	}
	fromTypes := files[manifestFile] == "" && files[stencilDocsFile] == ""
	classes, err := readClasses(files)
	if err != nil {
		return err
	}
	for _, element := range elements {
		if classes[element.Tag] == nil {
			return fmt.Errorf("no class was found for %s; has the format changed?", element.Tag)
		}
		addStyleAttributes(element, classes[element.Tag])
		element.Package, _ = splitPin(pin)
		// Packages bundle private copies of each other's elements.
		if earlier, ok := s[element.Tag]; !ok || element.Documented && !earlier.Documented {
			s[element.Tag] = spec{element, classes[element.Tag], fromTypes}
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
