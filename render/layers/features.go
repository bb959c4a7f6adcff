package layers

import "fmt"

// A Field describes one attribute of a layer's features.
type Field struct {
	Name  string `json:"name"`
	Alias string `json:"alias"`
	Type  string `json:"type"` // such as "oid", "string", "integer", "double" or "date"

	Extra map[string]any `json:"-" sdk:""`
}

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
