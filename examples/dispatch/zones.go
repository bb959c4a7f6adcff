package main

import (
	"net/http"
	"slices"
	"strconv"
	"sync"

	"github.com/a-h/templ"
	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geo"
	"github.com/paulmach/orb/geojson"
	"github.com/paulmach/orb/planar"

	"github.com/arcgistempl/arcgis-templ/render/live"
)

const maxZones = 20

type zone struct {
	id    string
	shape orb.MultiPolygon
}

func (z zone) squareKilometres() float64 { return geo.Area(z.shape) / 1e6 }

func (z zone) incidents() (count int) {
	for _, i := range incidents {
		if planar.MultiPolygonContains(z.shape, i.at) {
			count++
		}
	}
	return count
}

func zoneFeatures(zones ...zone) *geojson.FeatureCollection {
	all := geojson.NewFeatureCollection()
	for _, z := range zones {
		f := geojson.NewFeature(z.shape)
		f.ID = z.id
		all.Append(f)
	}
	return all
}

func readShape(text string) (orb.MultiPolygon, error) {
	geometry, err := geojson.UnmarshalGeometry([]byte(text))
	if err != nil {
		return nil, refuse(http.StatusBadRequest, "The zone is not a GeoJSON geometry: %v.", err)
	}
	// An outline that crosses itself arrives as several polygons.
	shape, _ := geometry.Geometry().(orb.MultiPolygon)
	if polygon, ok := geometry.Geometry().(orb.Polygon); ok {
		shape = orb.MultiPolygon{polygon}
	}
	for _, polygon := range shape {
		if len(polygon) == 0 || slices.ContainsFunc(polygon, func(ring orb.Ring) bool { return len(ring) < 4 || !ring.Closed() }) {
			return nil, refuse(http.StatusBadRequest, "A zone's outline must be closed, and have three corners or more.")
		}
		if slices.ContainsFunc(slices.Concat(polygon...), func(p orb.Point) bool { return !onEarth(p) }) {
			return nil, refuse(http.StatusBadRequest, "A zone's corners must be longitudes and latitudes.")
		}
	}
	if geo.Area(shape) < 1 {
		return nil, refuse(http.StatusBadRequest, "A zone must enclose an area.")
	}
	return shape, nil
}

// A zoneStore stands in for a database. It lasts as long as the process.
type zoneStore struct {
	mu     sync.Mutex
	zones  []zone
	lastID int
}

func (s *zoneStore) all() []zone {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.zones)
}

func (s *zoneStore) add(shape orb.MultiPolygon) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	if len(s.zones) == maxZones {
		return refuse(http.StatusConflict, "There are %d zones already. Delete one first.", maxZones)
	}
	s.lastID++
	s.zones = append(s.zones, zone{strconv.Itoa(s.lastID), shape})
	return nil
}

func (s *zoneStore) remove(id string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.zones = slices.DeleteFunc(s.zones, func(z zone) bool { return z.id == id })
}

func (s *zoneStore) serveSave(w http.ResponseWriter, r *http.Request) error {
	shape, err := readShape(r.Form.Get("shape"))
	if err != nil {
		return err
	}
	if err := s.add(shape); err != nil {
		return err
	}
	// All are sent, since the list will also show those that other users drew.
	zones := s.all()
	templ.Handler(zoneList(zones, live.Upsert("zones", zoneFeatures(zones...)))).ServeHTTP(w, r)
	return nil
}

// serveDelete takes a zone that is gone already as deleted: another user may have been first.
func (s *zoneStore) serveDelete(w http.ResponseWriter, r *http.Request) error {
	id := r.PathValue("id")
	s.remove(id)
	templ.Handler(zoneList(s.all(), live.Delete("zones", id))).ServeHTTP(w, r)
	return nil
}
