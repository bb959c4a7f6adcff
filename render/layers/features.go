package layers

import "fmt"

// A Field describes one attribute of a layer's features.
type Field struct {
	Name  string `json:"name"`
	Alias string `json:"alias"`
	Type  string `json:"type"` // such as FieldString

	Extra map[string]any `json:"-" sdk:""`
}

// The types of a [Field].
const (
	FieldOID             = "oid" // the object id, which tells features apart
	FieldString          = "string"
	FieldSmallInteger    = "small-integer" // 16 bits
	FieldInteger         = "integer"       // 32 bits
	FieldBigInteger      = "big-integer"   // 64 bits
	FieldLong            = "long"
	FieldSingle          = "single"    // a float32
	FieldDouble          = "double"    // a float64
	FieldDate            = "date"      // a moment: a day with a time
	FieldDateOnly        = "date-only" // a day, in no time zone
	FieldTimeOnly        = "time-only"
	FieldTimestampOffset = "timestamp-offset" // a moment with its offset from UTC
	FieldGUID            = "guid"
	FieldGlobalID        = "global-id"
	FieldGeometry        = "geometry"
	FieldBlob            = "blob"
	FieldRaster          = "raster"
	FieldXML             = "xml"
)

// GeometryType is the kind of shape that all the features of a layer have.
type GeometryType string

// The values of GeometryType.
const (
	GeometryPoint      GeometryType = "point"
	GeometryMultipoint GeometryType = "multipoint"
	GeometryPolyline   GeometryType = "polyline"
	GeometryPolygon    GeometryType = "polygon"
)

// MarshalText refuses a value that the SDK would ignore.
func (t GeometryType) MarshalText() ([]byte, error) {
	switch t {
	case "", GeometryPoint, GeometryMultipoint, GeometryPolyline, GeometryPolygon:
		return []byte(t), nil
	}
	return nil, fmt.Errorf("%q is not one of point, multipoint, polyline, polygon", string(t))
}

// A Cluster draws points that lie close together as one symbol, on a flat map.
// Its labels and popup know their number as cluster_count. Sizes are in points.
type Cluster struct {
	Radius        float64        `json:"clusterRadius" sdk:"loose"`
	MinSize       float64        `json:"clusterMinSize" sdk:"loose"`
	MaxSize       float64        `json:"clusterMaxSize" sdk:"loose"`
	MaxScale      float64        `json:"maxScale"` // closer than this, points are drawn singly
	Symbol        Symbol         `json:"symbol"`   // nil derives one from the layer's renderer
	PopupTemplate *PopupTemplate `json:"popupTemplate"`
	Labels        []Label        `json:"labelingInfo"`

	Extra map[string]any `json:"-" sdk:",cluster"`
}

// TimeInfo names the date fields by which a time slider, or a map's timeExtent, filters a layer.
type TimeInfo struct {
	StartField string `json:"startField"`
	EndField   string `json:"endField"` // for features that last a while

	Extra map[string]any `json:"-" sdk:""`
}
