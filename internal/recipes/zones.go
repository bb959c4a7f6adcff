package recipes

import (
	"encoding/json"
	"slices"
	"strconv"
	"sync"

	"github.com/arcgistempl/arcgis-templ/render/live"
)

// A zoneStore stands in for a table in a database.
type zoneStore struct {
	mu   sync.Mutex
	rows collection
}

func (s *zoneStore) all() collection {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.rows)
}

func (s *zoneStore) add(geometry json.RawMessage) live.Feature {
	s.mu.Lock()
	defer s.mu.Unlock()
	zone := live.Feature{ID: strconv.Itoa(len(s.rows) + 1), Geometry: geometry}
	s.rows = append(s.rows, zone)
	return zone
}
