package compose

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/project"

	"github.com/arcgistempl/arcgis-templ/render/internal/geometry"
	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
)

// A system is one of the two spatial references that a picture can have.
type system int

const (
	degrees system = iota
	webMercator
)

const (
	metresInADegree = orb.EarthRadius * math.Pi / 180

	// At this scale one raster tile holds the world.
	firstScale = 360 * metresInADegree / rasterTileSize * pixelsInAMetre
)

func systemOf(spatialReference any) (system, error) {
	if spatialReference == nil {
		return degrees, nil
	}
	switch wkid := strconv.Itoa(int(number(object(spatialReference).Get("wkid"), 0))); {
	case wkid == "4326":
		return degrees, nil
	case slices.Contains(geometry.WebMercatorCodes, wkid):
		return webMercator, nil
	}
	return degrees, errors.New("a picture knows no other spatial references than 3857 and 4326")
}

func (s system) project(place orb.Point) orb.Point {
	if s == webMercator {
		place[1] = min(max(place[1], -90), 90)
		return project.WGS84.ToMercator(place)
	}
	return place
}

func (s system) unproject(at orb.Point) orb.Point {
	if s == webMercator {
		return project.Mercator.ToWGS84(at)
	}
	return at
}

// pixelsInAUnit is at a scale of 1.
func (s system) pixelsInAUnit() float64 {
	if s == webMercator {
		return pixelsInAMetre
	}
	return pixelsInAMetre * metresInADegree
}

// A kind of shape. They are in the order in which one layer draws them.
type kind int

const (
	area kind = iota
	line
	point
	kinds
)

// parts holds a geometry in degrees, by kind: rings, lines, and lists of points.
type parts [kinds][]orb.LineString

func (p parts) bound() orb.Bound { return orb.MultiLineString(slices.Concat(p[:]...)).Bound() }

// readGeoJSON takes a geometry that has passed [geometry.Check].
func (p *parts) readGeoJSON(o *jsontree.Object, crs geometry.System) {
	in := degrees
	if crs = crs.Of(o); crs.IsWebMercator() {
		in = webMercator
	}
	coordinates := list(o.Get("coordinates"))
	switch o.Get("type") {
	case "GeometryCollection":
		for _, member := range objects(o.Get("geometries")) {
			p.readGeoJSON(member, crs)
		}
	case "Point":
		p.add(point, in, []any{o.Get("coordinates")})
	case "MultiPoint":
		p.add(point, in, coordinates)
	case "LineString":
		p.add(line, in, coordinates)
	case "MultiLineString":
		p.add(line, in, coordinates...)
	case "Polygon":
		p.addPolygon(in, coordinates)
	case "MultiPolygon":
		for _, polygon := range coordinates {
			p.addPolygon(in, list(polygon))
		}
	}
}

// add takes lists of positions, and passes over the empty ones.
func (p *parts) add(k kind, in system, lists ...any) {
	for _, positions := range lists {
		var places orb.LineString
		for _, position := range list(positions) {
			if numbers := list(position); len(numbers) >= 2 {
				places = append(places, in.unproject(orb.Point{number(numbers[0], 0), number(numbers[1], 0)}))
			}
		}
		if len(places) == 0 {
			continue
		}
		if k == area && places[0] != places[len(places)-1] {
			places = append(places, places[0])
		}
		p[k] = append(p[k], places)
	}
}

func (p *parts) addPolygon(in system, rings []any) {
	first := len(p[area])
	p.add(area, in, rings...)
	for i, ring := range p[area][first:] {
		if isHole := i > 0; isHole == (orb.Ring(ring).Orientation() == orb.CW) {
			ring.Reverse()
		}
	}
}

// readEsri reads a geometry of package layers.
func readEsri(o *jsontree.Object) (p parts, err error) {
	in, err := systemOf(o.Get("spatialReference"))
	switch {
	case o.Has("json"):
		return p, errors.New("a picture cannot read the REST dialect")
	case o.Has("longitude") && !o.Has("x"):
		in, err = degrees, nil
		p.add(point, in, []any{[]any{o.Get("longitude"), o.Get("latitude")}})
	case o.Has("x"):
		p.add(point, in, []any{[]any{o.Get("x"), o.Get("y")}})
	case o.Has("xmin"):
		left, right, bottom, top := o.Get("xmin"), o.Get("xmax"), o.Get("ymin"), o.Get("ymax")
		p.addPolygon(in, []any{[]any{[]any{left, bottom}, []any{left, top}, []any{right, top}, []any{right, bottom}}})
	default:
		p.add(point, in, o.Get("points"))
		p.add(line, in, list(o.Get("paths"))...)
		p.add(area, in, list(o.Get("rings"))...)
	}
	if bound := p.bound(); err == nil && !bound.IsEmpty() && !earth.Union(bound).Equal(earth) {
		err = fmt.Errorf("%v is not on the earth; give longitude and then latitude, or a spatial reference", bound.Center())
	}
	return p, err
}

var earth = orb.Bound{
	Min: orb.Point{-geometry.MaxLongitude, -geometry.MaxLatitude},
	Max: orb.Point{geometry.MaxLongitude, geometry.MaxLatitude},
}
