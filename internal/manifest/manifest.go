// Package manifest reads the file of a Custom Elements Manifest, in any encoding
// and within the limits that the linter sets on all its input.
package manifest

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/source"
)

// Load returns the elements of the manifest at a path.
func Load(path string) ([]*components.Element, error) {
	raw, err := source.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return Parse(raw)
}

// Parse is [Load] for bytes that are already read.
func Parse(raw []byte) ([]*components.Element, error) {
	file, err := source.Decode(raw)
	if err != nil {
		return nil, err
	}
	return components.ReadManifest(strings.NewReader(file.Text))
}
