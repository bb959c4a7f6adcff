package script

import "strings"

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
	Extent    Reading = "extent"
	Sketch    Reading = "sketch"
	Edited    Reading = "edited"
	Hover     Reading = "hover"
	Selection Reading = "selection"
	Visible   Reading = "visible"
	Errors    Reading = "errors"
)

// Readings lists them. The script does not type-check unless it handles each.
var Readings = []Reading{Hit, Extent, Sketch, Edited, Hover, Selection, Visible, Errors}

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

// Rounding puts some coasts a hair beyond the pole. Some data counts longitude from 0 to 360.
const (
	MaxLatitude  = 90.001
	MaxLongitude = 540
)

// These end the names of each crs that can be drawn. Those in degrees are WGS 84,
// and the national systems that stay within a few metres of it.
var (
	DegreeCodes      = strings.Fields("84 CRS84 CRS84H WGS84 CRS83 4326 4979 4258 4269 4283 7844 4617 4167 4674 4490 6668")
	WebMercatorCodes = strings.Fields("3857 3785 900913 102100 102113")
)
