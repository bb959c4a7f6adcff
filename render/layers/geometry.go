package layers

// A Geometry is one of [Point], [Multipoint], [Polyline], [Polygon], [Extent]
// and [RESTGeometry]. Without a spatial reference, x is the longitude and y the latitude.
type Geometry interface{ isGeometry() }

// Point is one place. Give Longitude and Latitude, or X and Y.
type Point struct {
	Longitude        *float64          `json:"longitude"`
	Latitude         *float64          `json:"latitude"`
	X                *float64          `json:"x"`
	Y                *float64          `json:"y"`
	Z                *float64          `json:"z"`
	SpatialReference *SpatialReference `json:"spatialReference"`

	Extra map[string]any `json:"-" sdk:"geometry,point"`
}

func (Point) isGeometry() {}

// LonLat returns the point at a longitude and latitude.
func LonLat(longitude, latitude float64) Point {
	return Point{Longitude: &longitude, Latitude: &latitude}
}

// Multipoint is several places, each given as x and y.
type Multipoint struct {
	Points           [][]float64       `json:"points"`
	SpatialReference *SpatialReference `json:"spatialReference"`

	Extra map[string]any `json:"-" sdk:"geometry,multipoint"`
}

func (Multipoint) isGeometry() {}

// Polyline is one or more paths, each a list of x and y pairs.
type Polyline struct {
	Paths            [][][]float64     `json:"paths"`
	SpatialReference *SpatialReference `json:"spatialReference"`

	Extra map[string]any `json:"-" sdk:"geometry,polyline"`
}

func (Polyline) isGeometry() {}

// Polygon is one or more closed rings: clockwise around an area, anticlockwise around a hole.
type Polygon struct {
	Rings            [][][]float64     `json:"rings"`
	SpatialReference *SpatialReference `json:"spatialReference"`

	Extra map[string]any `json:"-" sdk:"geometry,polygon"`
}

func (Polygon) isGeometry() {}

// Extent is a rectangle.
type Extent struct {
	XMin             float64           `json:"xmin" sdk:"always"`
	YMin             float64           `json:"ymin" sdk:"always"`
	XMax             float64           `json:"xmax" sdk:"always"`
	YMax             float64           `json:"ymax" sdk:"always"`
	SpatialReference *SpatialReference `json:"spatialReference"`

	Extra map[string]any `json:"-" sdk:"geometry,extent"`
}

func (Extent) isGeometry() {}

// A SpatialReference names a coordinate system, by well-known id or by well-known text.
type SpatialReference struct {
	WKID int    `json:"wkid"`
	WKT  string `json:"wkt"`

	Extra map[string]any `json:"-" sdk:""`
}

// A Graphic is a geometry with its attributes and its look.
type Graphic struct {
	Geometry      Geometry       `json:"geometry"`
	Symbol        Symbol         `json:"symbol"`
	Attributes    map[string]any `json:"attributes"`
	PopupTemplate *PopupTemplate `json:"popupTemplate"`

	Extra map[string]any `json:"-" sdk:""`
}
