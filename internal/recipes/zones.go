package recipes

import (
	"encoding/json"
	"slices"
	"sync"
)

// A zoneStore stands in for a table in a database.
type zoneStore struct {
	mu   sync.Mutex
	rows []zone
}

func (s *zoneStore) all() []zone {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.rows)
}

func (s *zoneStore) add(shape json.RawMessage) []zone {
	s.mu.Lock()
	defer s.mu.Unlock()
	added := []zone{{len(s.rows) + 1, shape}}
	s.rows = append(s.rows, added...)
	return added
}
