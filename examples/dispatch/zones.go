package main

import (
	"math"
	"net/http"
	"slices"
	"strconv"

	"github.com/a-h/templ"
	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geo"
	"github.com/paulmach/orb/geojson"

	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

// draw answers a shape that the user has drawn.
func (s *store) draw(r request) (templ.Component, error) {
	shape, err := readShape([]byte(r.Form.Get("shape")))
	if err == nil {
		err = s.addZone(shape)
	}
	return s.sendZones(), err
}

func (s *store) reshape(id int, geometry []byte) (templ.Component, error) {
	shape, err := readShape(geometry)
	if err == nil {
		err = s.reshapeZone(id, shape)
	}
	return s.sendZones(), err
}

func (s *store) erase(r request) (templ.Component, error) {
	s.deleteZone(r.id)
	return templ.Join(live.Update("map", live.Delete("zones", strconv.Itoa(r.id))), s.sendZones()), nil
}

// sendZones sends them all, since the list will also show those that other users drew.
func (s *store) sendZones() templ.Component {
	zones := s.allZones()
	return templ.Join(live.Update("map", live.Upsert("zones", layers.FeaturesOf(zones))), zoneList(zones))
}

func readShape(text []byte) (*geojson.Geometry, error) {
	geometry, err := geojson.UnmarshalGeometry(text)
	if err != nil {
		return nil, unreadable("zone", err)
	}
	// An outline that crosses itself arrives as several polygons.
	polygons, _ := geometry.Geometry().(orb.MultiPolygon)
	if polygon, ok := geometry.Geometry().(orb.Polygon); ok {
		polygons = orb.MultiPolygon{polygon}
	}
	isOpen := func(ring orb.Ring) bool { return len(ring) < 4 || !ring.Closed() }
	isOffEarth := func(p orb.Point) bool { return math.Abs(p.Lon()) > 180 || math.Abs(p.Lat()) > 90 }
	for _, rings := range polygons {
		if len(rings) == 0 || slices.ContainsFunc(rings, isOpen) || slices.ContainsFunc(slices.Concat(rings...), isOffEarth) {
			return nil, refuse(http.StatusBadRequest, "A zone's outline must be a closed ring of longitudes and latitudes.")
		}
	}
	if geo.Area(polygons) < 1 {
		return nil, refuse(http.StatusBadRequest, "A zone must enclose an area.")
	}
	return geometry, nil
}
