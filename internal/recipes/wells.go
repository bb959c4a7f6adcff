package recipes

import (
	"fmt"
	"slices"
	"sync"

	"github.com/arcgistempl/arcgis-templ/render/live"
)

type well struct {
	ID, Name            string
	Status              string // "open" or "closed"
	Longitude, Latitude float64
}

func (w well) feature() live.Feature {
	return live.Feature{
		ID:         w.ID,
		Geometry:   point(w.Longitude, w.Latitude),
		Properties: map[string]any{"name": w.Name, "status": w.Status},
	}
}

// A wellStore stands in for a table in a database.
type wellStore struct {
	mu   sync.Mutex
	rows []well
}

func newWellStore() *wellStore {
	return &wellStore{rows: []well{
		{"1", "Mill Lane", "open", 17.12, 60.68},
		{"2", "Market Square", "open", 17.15, 60.68},
		{"3", "Old Mill", "closed", 17.18, 60.68},
	}}
}

func (s *wellStore) all() []well {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.rows)
}

func (s *wellStore) features() collection {
	var features collection
	for _, w := range s.all() {
		features = append(features, w.feature())
	}
	return features
}

func (s *wellStore) find(id string) (well, error) {
	for _, w := range s.all() {
		if w.ID == id {
			return w, nil
		}
	}
	return well{}, fmt.Errorf("there is no well %q", id)
}

// change edits all of these wells or none, and returns them as they then are.
func (s *wellStore) change(edit func(*well), ids ...string) (collection, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	rows := slices.Clone(s.rows)
	var changed collection
	for _, id := range slices.Compact(slices.Sorted(slices.Values(ids))) {
		i := slices.IndexFunc(rows, func(w well) bool { return w.ID == id })
		if i < 0 {
			return nil, fmt.Errorf("there is no well %q", id)
		}
		edit(&rows[i])
		changed = append(changed, rows[i].feature())
	}
	s.rows = rows
	return changed, nil
}

func (s *wellStore) close(ids ...string) (collection, error) {
	return s.change(func(w *well) { w.Status = "closed" }, ids...)
}

func (s *wellStore) move(id string, longitude, latitude float64) (collection, error) {
	return s.change(func(w *well) { w.Longitude, w.Latitude = longitude, latitude }, id)
}
