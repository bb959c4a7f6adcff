package recipes

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
	"sync"
	"time"
)

type well struct {
	ID      string    `json:"id" geo:"id"`
	Name    string    `json:"name"`
	Status  string    `json:"status"` // "open" or "closed"
	Drilled time.Time `json:"drilled" geo:"day"`
	Lon     float64   `geo:"lon"`
	Lat     float64   `geo:"lat"`
}

func newYear(year int) time.Time { return time.Date(year, 1, 1, 0, 0, 0, 0, time.UTC) }

// A wellStore stands in for a table in a database.
type wellStore struct {
	mu       sync.Mutex
	rows     []well
	watchers map[chan []well]bool
}

func newWellStore() *wellStore {
	return &wellStore{watchers: map[chan []well]bool{}, rows: []well{
		{"1", "Mill Lane", "open", newYear(1965), 17.12, 60.68},
		{"2", "Market Square", "open", newYear(1985), 17.15, 60.68},
		{"3", "Old Mill", "closed", newYear(2005), 17.18, 60.68},
	}}
}

func (s *wellStore) where(matches func(well) bool) []well {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.DeleteFunc(slices.Clone(s.rows), func(w well) bool { return !matches(w) })
}

func (s *wellStore) all() []well { return s.where(func(well) bool { return true }) }

func (s *wellStore) find(id string) (well, error) {
	if found := s.where(func(w well) bool { return w.ID == id }); len(found) > 0 {
		return found[0], nil
	}
	return well{}, fmt.Errorf("there is no well %q", id)
}

func (s *wellStore) named(part string) []well {
	return s.where(func(w well) bool {
		return part != "" && strings.Contains(strings.ToLower(w.Name), strings.ToLower(part))
	})
}

// nearest treats the town as flat. A degree of longitude is half as long there as one of latitude.
func (s *wellStore) nearest(longitude, latitude float64) well {
	distance := func(w well) float64 { return math.Hypot((w.Lon-longitude)/2, w.Lat-latitude) }
	return slices.MinFunc(s.all(), func(a, b well) int { return cmp.Compare(distance(a), distance(b)) })
}

// change edits all of these wells or none, and returns them as they then are.
func (s *wellStore) change(edit func(*well), ids ...string) ([]well, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	rows := slices.Clone(s.rows)
	var changed []well
	for _, id := range slices.Compact(slices.Sorted(slices.Values(ids))) {
		i := slices.IndexFunc(rows, func(w well) bool { return w.ID == id })
		if i < 0 {
			return nil, fmt.Errorf("there is no well %q", id)
		}
		edit(&rows[i])
		changed = append(changed, rows[i])
	}
	s.rows = rows
	for watcher := range s.watchers {
		select {
		case watcher <- changed:
		default:
			s.drop(watcher)
		}
	}
	return changed, nil
}

func (s *wellStore) close(ids ...string) ([]well, error) {
	return s.change(func(w *well) { w.Status = "closed" }, ids...)
}

func (s *wellStore) move(id string, longitude, latitude float64) ([]well, error) {
	return s.change(func(w *well) { w.Lon, w.Lat = longitude, latitude }, id)
}

func (s *wellStore) rename(id, name string) ([]well, error) {
	return s.change(func(w *well) { w.Name = name }, id)
}

// watch gives the rows of each later change. The channel is closed when the context ends, or its reader falls behind.
func (s *wellStore) watch(ctx context.Context) <-chan []well {
	s.mu.Lock()
	defer s.mu.Unlock()
	watcher := make(chan []well, 100)
	s.watchers[watcher] = true
	context.AfterFunc(ctx, func() {
		s.mu.Lock()
		defer s.mu.Unlock()
		s.drop(watcher)
	})
	return watcher
}

func (s *wellStore) drop(watcher chan []well) {
	if s.watchers[watcher] {
		delete(s.watchers, watcher)
		close(watcher)
	}
}
