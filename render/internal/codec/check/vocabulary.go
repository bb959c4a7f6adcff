package check

// Types of the objects that wrap what the script must construct itself.
const (
	RESTRenderer = "rest-renderer"
	RESTSymbol   = "rest-symbol"
	RESTGeometry = "rest-geometry"
	NestedLayer  = "arcgis-layer"
)

// types lists what the SDK can autocast, which is more than has a Go struct.
var types = map[string][]string{
	"layer": {"csv", "feature", "geojson", "graphics", "group", "imagery", "map-image", "scene", "tile", "vector-tile", "web-tile", "wms", "wmts"},
	"renderer": {
		"class-breaks", "dictionary", "dot-density", "flow", "heatmap", "pie-chart", "raster-colormap",
		"raster-shaded-relief", "raster-stretch", "simple", "unique-value", "vector-field", RESTRenderer,
	},
	"symbol": {
		"cim", "label-3d", "line-3d", "mesh-3d", "picture-fill", "picture-marker", "point-3d", "polygon-3d",
		"simple-fill", "simple-line", "simple-marker", "text", "web-style", RESTSymbol,
	},
	"geometry": {"extent", "mesh", "multipoint", "point", "polygon", "polyline", RESTGeometry},
}

// needs lists, by type, the keys of which one must be present.
var needs = map[string][]string{
	"csv":            {"url", "portalItem"},
	"feature":        {"url", "portalItem", "source"},
	"geojson":        {"url", "data", "portalItem"},
	"imagery":        {"url", "portalItem"},
	"map-image":      {"url", "portalItem"},
	"scene":          {"url", "portalItem"},
	"tile":           {"url", "portalItem"},
	"vector-tile":    {"url", "portalItem", "style", "tiles"},
	"web-tile":       {"urlTemplate", "portalItem"},
	"wms":            {"url", "portalItem"},
	"wmts":           {"url", "portalItem"},
	"class-breaks":   {"field", "valueExpression"},
	"unique-value":   {"field", "valueExpression"},
	"picture-fill":   {"url"},
	"picture-marker": {"url"},
	RESTRenderer:     {"json"},
	RESTSymbol:       {"json"},
	RESTGeometry:     {"json"},
}

var styles = map[string][]string{
	"simple-marker": {"circle", "cross", "diamond", "path", "square", "triangle", "x"},
	"simple-fill":   {"backward-diagonal", "cross", "diagonal-cross", "forward-diagonal", "horizontal", "none", "solid", "vertical"},
	"simple-line": {
		"dash", "dash-dot", "dot", "inside-frame", "long-dash", "long-dash-dot", "long-dash-dot-dot", "none",
		"short-dash", "short-dash-dot", "short-dash-dot-dot", "short-dot", "solid",
	},
}

var visibilityModes = []string{"exclusive", "independent", "inherited"}

// itemTypes lists, by key, the types of a list's items. The SDK drops an item that has none.
var itemTypes = map[string][]string{
	"visualVariables": {"color", "opacity", "rotation", "size"},
}
