package main

import (
	"cmp"
	"encoding/json"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"time"
)

// A place is a longitude and a latitude.
type place [2]float64

// kilometres treats the Earth as flat, which will do this near the equator.
func (p place) kilometres(to place) float64 { return 111 * math.Hypot(p[0]-to[0], p[1]-to[1]) }

// arc returns a place in the frame of the island arc: along runs from -1 to 1,
// and behind is in degrees from the trench.
func arc(along, behind float64) place {
	angle, radius := 0.95*along-0.35, 4.4-behind
	return place{-140 + radius*math.Sin(angle), 2.5 - radius*math.Cos(angle)}
}

type island struct {
	name   string
	centre place
	radius float64 // in degrees
}

var islands = []island{
	{"Tern Island", arc(-0.92, 1.2), 0.26},
	{"Great Cinder", arc(-0.55, 1.35), 0.55},
	{"Little Cinder", arc(-0.2, 0.95), 0.16},
	{"Pumice Island", arc(0.12, 1.35), 0.44},
	{"Lantern Island", arc(0.55, 1.15), 0.3},
	{"Far Rock", arc(0.9, 1.3), 0.17},
}

type quake struct {
	ID        string    `json:"id" geo:"id"`
	Lon       float64   `geo:"lon"`
	Lat       float64   `geo:"lat"`
	Magnitude float64   `json:"magnitude"`
	Depth     float64   `json:"depth"`
	Time      time.Time `json:"time"`
}

func (q quake) at() place { return place{q.Lon, q.Lat} }

var quakes = inventQuakes(170)

// inventQuakes follows a subduction zone: deeper away from the trench, and mostly small.
func inventQuakes(count int) []quake {
	random := rand.New(rand.NewPCG(4, 33))
	list := make([]quake, count)
	for i := range list {
		behind := 2.4 * math.Pow(random.Float64(), 1.7)
		at := arc(2.1*random.Float64()-1.05, behind)
		list[i] = quake{
			ID:        "q" + strconv.Itoa(i),
			Lon:       at[0],
			Lat:       at[1],
			Magnitude: math.Round(10*min(4+0.7*random.ExpFloat64(), 7.6)) / 10,
			Depth:     math.Round(8 + 75*behind*behind + 30*random.Float64()),
			Time:      time.Date(2025, 1, 1, 0, random.IntN(365*24*60), 0, 0, time.UTC),
		}
	}
	// Strongest first, so that the small ones are drawn on top.
	slices.SortStableFunc(list, func(a, b quake) int { return cmp.Compare(b.Magnitude, a.Magnitude) })
	return list
}

func nearestQuake(to place) quake {
	return slices.MinFunc(quakes, func(a, b quake) int { return cmp.Compare(a.at().kilometres(to), b.at().kilometres(to)) })
}

func nearestIsland(to place) island {
	return slices.MinFunc(islands, func(a, b island) int { return cmp.Compare(a.centre.kilometres(to), b.centre.kilometres(to)) })
}

type terrace struct {
	Height float64 `json:"height"`
	Shape  polygon `geo:"geometry"`
}

type polygon [][]place

func (p polygon) MarshalJSON() ([]byte, error) {
	return json.Marshal(map[string]any{"type": "Polygon", "coordinates": [][]place(p)})
}

// terrain returns each island's contours, from the sea bed up.
func terrain() (terraces []terrace) {
	for level := -3.0; level <= 2; level++ {
		for i, isle := range islands {
			radius := isle.radius * (1 - 0.33*level)
			if level < 0 {
				radius = isle.radius - 0.2*level
			}
			terraces = append(terraces, terrace{500 * level, polygon{contour(isle.centre, radius, uint64(i), level)}})
		}
	}
	return terraces
}

// contour is a circle bent by waves, which shift a little from one level to the next.
func contour(centre place, radius float64, seed uint64, level float64) []place {
	const corners, waves = 160, 24
	ring := make([]place, corners+1)
	for i := range corners {
		random := rand.New(rand.NewPCG(seed, 7))
		angle, r := 2*math.Pi*float64(i)/corners, radius
		for wave := 2.0; wave < waves; wave++ {
			height := radius * 0.42 * random.Float64() / math.Pow(wave, 1.2-0.15*min(level, 0))
			r += height * math.Sin(wave*angle+2*math.Pi*random.Float64()+0.3*level)
		}
		ring[i] = place{centre[0] + r*math.Cos(angle), centre[1] + r*math.Sin(angle)}
	}
	ring[corners] = ring[0]
	return ring
}
