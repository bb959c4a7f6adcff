package script

// This file holds the names that Go writes and the script reads. The script's
// copy, js/vocabulary.js, is generated from it.

// Attribute is where an element carries the JSON that the script applies.
const Attribute = "data-arcgis-templ"

// An Op is a kind of [Change].
type Op string

// The kinds of change.
const (
	OpSet     Op = "set"
	OpPut     Op = "put"
	OpRemove  Op = "remove"
	OpShow    Op = "show"
	OpRefresh Op = "refresh"
	OpFilter  Op = "filter"
	OpUpsert  Op = "upsert"
	OpDelete  Op = "delete"
	OpSelect  Op = "select"
	OpFit     Op = "fit"
	OpGoTo    Op = "goTo"

	OpSetLayer  Op = "setLayer"
	OpHighlight Op = "highlight"
	OpPopup     Op = "popup"
	OpEdit      Op = "edit"
)

// Ops lists them. The script does not type-check unless it handles each.
var Ops = []Op{
	OpSet, OpPut, OpRemove, OpShow, OpRefresh, OpFilter, OpUpsert, OpDelete, OpSelect, OpFit, OpGoTo,
	OpSetLayer, OpHighlight, OpPopup, OpEdit,
}

// A Reading is what a [Binding] can read that no path leads to.
type Reading string

// The kinds of reading.
const (
	Hit       Reading = "hit"
	Click     Reading = "click"
	Extent    Reading = "extent"
	Sketch    Reading = "sketch"
	Edited    Reading = "edited"
	Hover     Reading = "hover"
	Selection Reading = "selection"
	Visible   Reading = "visible"
	Errors    Reading = "errors"
)

// Readings lists them. The script does not type-check unless it handles each.
var Readings = []Reading{Hit, Click, Extent, Sketch, Edited, Hover, Selection, Visible, Errors}

// LayerClasses gives the SDK's class for each type of layer.
var LayerClasses = map[string]string{
	"csv":         "CSVLayer",
	"feature":     "FeatureLayer",
	"geojson":     "GeoJSONLayer",
	"graphics":    "GraphicsLayer",
	"group":       "GroupLayer",
	"imagery":     "ImageryLayer",
	"map-image":   "MapImageLayer",
	"scene":       "SceneLayer",
	"tile":        "TileLayer",
	"vector-tile": "VectorTileLayer",
	"web-tile":    "WebTileLayer",
	"wms":         "WMSLayer",
	"wmts":        "WMTSLayer",
}
