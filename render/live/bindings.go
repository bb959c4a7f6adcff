package live

import (
	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/internal/script"
)

// Hit binds a click on a map or scene. The field gets the layer's topmost
// feature there as a GeoJSON Feature, with its id and all its attributes, or
// empty text for a miss.
func Hit(layer, field string) render.Binding {
	return render.Binding{Event: "arcgisViewClick", Detail: script.Hit.Packed(layer), Field: field}
}

// Extent binds what a map or scene shows, when it is ready and each time it
// comes to rest. The field gets "west,south,east,north". Across the
// antimeridian, west is the greater, as in a GeoJSON bbox.
func Extent(field string) render.Binding {
	return render.Binding{Detail: script.Extent.Packed(""), Field: field}
}

// Sketch binds an arcgis-sketch. The field gets each finished shape as a
// GeoJSON geometry, and the draft is then cleared.
func Sketch(field string) render.Binding {
	return render.Binding{Event: "arcgisCreate", Detail: script.Sketch.Packed(""), Field: field}
}

// NativeChange is to be spread on a form, or any other element. Each Calcite
// control inside it then fires one bubbling change event after its form value
// is current, as a built-in control does.
func NativeChange() templ.Attributes { return templ.Attributes{script.Attribute + "-change": true} }
