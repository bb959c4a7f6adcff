// Package geometry holds the browser script's rule for a GeoJSON geometry.
// testdata/features.json holds both to the same cases.
package geometry

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
)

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

// A Check judges the geometry of one feature.
type Check struct {
	// Undrawable is the first fault of those that live.Upsert leaves for the browser
	// to report, because earlier releases rendered them.
	Undrawable error
}

func (c *Check) note(err error) { c.Undrawable = cmp.Or(c.Undrawable, err) }

// A System is what the crs of a GeoJSON object says of its positions.
type System struct {
	code    string
	isWGS84 bool // by default, or by its usual name
}

// WGS84 is the system of an object that names none.
var WGS84 = System{"4326", true}

var lastWord = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\w*$`) })

// Of returns the system of an object. One that names no crs is as the object around it.
func (s System) Of(object *jsontree.Object) System {
	if object.Get("crs") == nil {
		return s
	}
	crs, _ := object.Get("crs").(*jsontree.Object)
	properties, _ := crs.Get("properties").(*jsontree.Object)
	name, _ := properties.Get("name").(string)
	text := cmp.Or(name, jsontree.AsID(properties.Get("code")), jsontree.AsID(object.Get("crs")))
	code := strings.ToUpper(lastWord().FindString(text))
	return System{code, name != "" && (code == "CRS84" || code == "4326")}
}

// IsWebMercator reports whether positions are in metres.
func (s System) IsWebMercator() bool { return slices.Contains(WebMercatorCodes, s.code) }

// A shape says how many lists lie around a position, and how few positions make one part.
type shape struct{ depth, fewest int }

var shapes = map[string]shape{
	"Point": {0, 1}, "MultiPoint": {1, 1}, "LineString": {1, 2}, "MultiLineString": {2, 2}, "Polygon": {2, 3}, "MultiPolygon": {3, 3},
}

// Geometry allows one that is missing or empty, as a table's may be.
func (c *Check) Geometry(at *jsontree.Path, tree any, in System) error {
	if tree == nil {
		return nil
	}
	geometry, ok := tree.(*jsontree.Object)
	if !ok {
		return at.Errorf("is not a GeoJSON geometry")
	}
	in = in.Of(geometry)
	typ, _ := geometry.Get("type").(string)
	form, known := shapes[typ]
	switch {
	case typ == "GeometryCollection":
		return c.geometries(at.Key("geometries"), geometry.Get("geometries"), in)
	case IsNull(geometry):
		return nil
	case !known:
		return at.Errorf("a layer cannot draw the type %q", typ)
	case !slices.Contains(DegreeCodes, in.code) && !in.IsWebMercator():
		c.note(at.Errorf("its crs, %.40q, is not longitude and latitude or Web Mercator", in.code))
	}
	if geometry.Get("coordinates") == nil && geometry.Has("coordinates") {
		return nil // This is how Go writes a nil slice.
	}
	return c.coordinates(at.Key("coordinates"), geometry.Get("coordinates"), form, in)
}

// IsNull knows {"type": null}, which PostGIS writes for a row whose geometry is NULL.
func IsNull(geometry *jsontree.Object) bool {
	return geometry.Has("type") && geometry.Get("type") == nil && geometry.Get("coordinates") == nil
}

func (c *Check) geometries(at *jsontree.Path, tree any, in System) error {
	list, ok := tree.([]any)
	if !ok && tree != nil {
		return at.Errorf("is not a list")
	}
	for i, item := range list {
		if err := c.Geometry(at.Index(i), item, in); err != nil {
			return err
		}
	}
	return nil
}

func (c *Check) coordinates(at *jsontree.Path, tree any, form shape, in System) error {
	list, ok := tree.([]any)
	if !ok {
		return at.Errorf("is not a list")
	}
	if form.depth == 0 && len(list) > 0 {
		return c.position(at, list, in)
	}
	parts := 0
	for i, item := range list {
		if err := c.coordinates(at.Index(i), item, shape{form.depth - 1, form.fewest}, in); err != nil {
			return err
		}
		if part, _ := item.([]any); len(part) > 0 {
			parts++
		}
	}
	if form.depth == 1 && 0 < parts && parts < form.fewest {
		c.note(at.Errorf("has too few positions"))
	}
	return nil
}

// metresInADegree is of longitude, in Web Mercator.
const metresInADegree = 6378137 * math.Pi / 180

// position reads only the longitude and the latitude. A height that is no number is left out.
func (c *Check) position(at *jsontree.Path, position []any, in System) error {
	if len(position) < 2 {
		return at.Errorf("needs a longitude and a latitude")
	}
	var place [2]float64
	for i := range place {
		var ok bool
		if place[i], ok = jsontree.Number(position[i]); !ok {
			return at.Index(i).Errorf("is not a finite number")
		}
	}
	longitude, latitude := place[0], place[1]
	if in.IsWebMercator() {
		longitude, latitude = longitude/metresInADegree, 0
	}
	if math.Abs(latitude) > MaxLatitude {
		err := at.Errorf("the latitude %v is beyond the pole; longitude comes first, in degrees, unless a crs names other units", position[1])
		if in.isWGS84 {
			return err
		}
		c.note(err)
	}
	if math.Abs(longitude) > MaxLongitude {
		c.note(at.Errorf("the longitude %v is not on the earth", position[0]))
	}
	return nil
}
