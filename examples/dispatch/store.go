package main

import (
	"net/http"
	"slices"
	"sync"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geojson"

	"github.com/arcgistempl/arcgis-templ/examples/dispatch/town"
)

const maxZones = 20

type zone struct {
	ID    int               `json:"id" geo:"id"`
	Shape *geojson.Geometry `geo:"geometry"` // a polygon, or several
}

// A store stands in for a database. It lasts as long as the process.
type store struct {
	mu         sync.Mutex
	incidents  []town.Incident
	zones      []zone
	lastZoneID int
}

func newStore() *store {
	return &store{incidents: town.Incidents(), zones: []zone{{1, geojson.NewGeometry(town.Harbour())}}, lastZoneID: 1}
}

func (s *store) allIncidents() []town.Incident {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.incidents)
}

func (s *store) incident(id int) (town.Incident, error) {
	for _, i := range s.allIncidents() {
		if i.ID == id {
			return i, nil
		}
	}
	return town.Incident{}, refuse(http.StatusNotFound, "There is no incident %d. Someone may have resolved it.", id)
}

func (s *store) moveIncident(id int, to orb.Point) (town.Incident, error) {
	s.mu.Lock()
	if n := slices.IndexFunc(s.incidents, func(i town.Incident) bool { return i.ID == id }); n >= 0 {
		s.incidents[n].Lon, s.incidents[n].Lat = to.Lon(), to.Lat()
	}
	s.mu.Unlock()
	return s.incident(id)
}

func (s *store) deleteIncidents(ids []int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.incidents = slices.DeleteFunc(s.incidents, func(i town.Incident) bool { return slices.Contains(ids, i.ID) })
}

func (s *store) allZones() []zone {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.zones)
}

func (s *store) addZone(shape *geojson.Geometry) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	if len(s.zones) == maxZones {
		return refuse(http.StatusConflict, "There are %d zones already. Delete one first.", maxZones)
	}
	s.lastZoneID++
	s.zones = append(s.zones, zone{s.lastZoneID, shape})
	return nil
}

func (s *store) reshapeZone(id int, shape *geojson.Geometry) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	n := slices.IndexFunc(s.zones, func(z zone) bool { return z.ID == id })
	if n < 0 {
		return refuse(http.StatusNotFound, "There is no zone %d. Someone may have deleted it.", id)
	}
	s.zones[n].Shape = shape
	return nil
}

func (s *store) deleteZone(id int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.zones = slices.DeleteFunc(s.zones, func(z zone) bool { return z.ID == id })
}
