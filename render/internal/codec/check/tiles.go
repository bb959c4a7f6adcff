package check

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
)

// Tiles checks a vector tile layer that draws a table. typed lists the keys that its
// fields for that have set. Earlier releases rendered such keys in Extra, so those are not refused.
func Tiles(at *jsontree.Path, layer *jsontree.Object, typed []string) error {
	address, _ := layer.Get("tiles").(string)
	lacks := func(placeholder string) bool { return !strings.Contains(address, placeholder) }
	zoom, _ := jsontree.Number(layer.Get("maxZoom"))
	switch {
	case len(typed) == 0:
		return nil
	case address == "":
		return at.Errorf("has %s, which is only for a layer with tiles", typed[0])
	case layer.HasAny("url", "portalItem", "style"):
		return at.Errorf("has both tiles and a url, portalItem or style; give one")
	case slices.ContainsFunc([]string{"{z}", "{x}", "{y}"}, lacks):
		return at.Key("tiles").Errorf("%q needs {z}, {x} and {y}", address)
	case !layer.HasAny("sourceLayer"):
		return at.Errorf("has tiles, and needs sourceLayer, the name of the layer inside them")
	case zoom < 0 || zoom > 30:
		return at.Key("maxZoom").Errorf("%v is not between 0 and 30", zoom)
	}
	return nil
}
