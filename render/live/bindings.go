package live

import (
	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/internal/script"
)

// Hit binds a click on a map or scene. The field gets the layer's topmost
// feature there as a GeoJSON Feature, just as it was sent and with its id, or
// empty text for a miss. [ParseFeature] reads it.
func Hit(layer, field string) render.Binding {
	return render.Binding{Event: "arcgisViewClick", Detail: script.Hit.Packed(layer), Field: field}
}

// Click binds a click on a map or scene. The field gets the place as a GeoJSON
// Feature with a point, or empty text for a scene's sky. [ParseFeature] reads it.
func Click(field string) render.Binding {
	return render.Binding{Event: "arcgisViewClick", Detail: script.Click.Packed(""), Field: field}
}

// Extent binds what a map or scene shows, when it is ready and each time it
// comes to rest. The field gets "west,south,east,north". Across the
// antimeridian, west is the greater, as in a GeoJSON bbox. [ParseExtent] reads it.
func Extent(field string) render.Binding {
	return render.Binding{Detail: script.Extent.Packed(""), Field: field}
}

// Sketch binds an arcgis-sketch. The field gets each finished shape as a
// GeoJSON geometry, and the draft is then cleared. [ParseGeometry] reads it.
func Sketch(field string) render.Binding {
	return render.Binding{Event: "arcgisCreate", Detail: script.Sketch.Packed(""), Field: field}
}

// Edited binds an arcgis-sketch. When the user ends an [Edit], the field gets the
// feature as GeoJSON, with its id, its properties and its new geometry. The layer
// changes only when the server answers with an [Upsert].
func Edited(field string) render.Binding {
	return render.Binding{Event: "arcgisUpdate", Detail: script.Edited.Packed(""), Field: field}
}

// Hover binds the pointer on a map or scene. Each time it reaches another of
// the layer's features, the field gets that feature's id, or empty text for none.
func Hover(layer, field string) render.Binding {
	return render.Binding{Detail: script.Hover.Packed(layer), Field: field}
}

// Selection lets the user highlight several of a layer's features: a click on
// the map, or a tick in a feature table of that layer, adds or removes one. The
// field then gets their ids as a JSON array, which [ParseIDs] reads.
//
// [Highlight] sets the same features. It changes the field without firing it.
func Selection(layer, field string) render.Binding {
	return render.Binding{Detail: script.Selection.Packed(layer), Field: field}
}

// Visible binds the layers of a map or scene. When one is shown or hidden, the
// field gets the ids of those that are switched on, bottom first, as a JSON array.
func Visible(field string) render.Binding {
	return render.Binding{Detail: script.Visible.Packed(""), Field: field}
}

// Errors binds the failures of an element and of those inside it. The field gets
// each as a JSON object, which [ParseFailure] reads. So that an answer
// that fails cannot start a loop, it posts one message at most once in five
// seconds, and at most ten failures in a minute. The console has them all.
func Errors(field string) render.Binding {
	return render.Binding{Detail: script.Errors.Packed(""), Field: field}
}

// NativeChange is to be spread on a form, or any other element. Each Calcite
// control inside it then fires one bubbling change event after its form value
// is current, as a built-in control does.
func NativeChange() templ.Attributes { return templ.Attributes{script.Attribute + "-change": true} }
