package town

import (
	"cmp"
	"math"
	"time"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geo"
)

// A vehicle drives round its beat for ever, so its place follows from the time.
type vehicle struct {
	name string
	beat orb.LineString
}

var vehicles = []vehicle{
	{"Unit 1", beat(-12, -8, -4, 0)}, {"Unit 2", beat(0, 4, -8, -4)}, {"Unit 3", beat(-12, 8, 0, 0)}, {"Unit 4", beat(0, -4, 12, 4)},
	{"Unit 5", beat(12, 8, -4, 4)}, {"Unit 6", beat(-4, -8, 12, 0)}, {"Unit 7", beat(-16, -4, -8, 4)}, {"Unit 8", beat(16, -8, 8, 0)},
}

// beat follows the avenues round the rectangle with two opposite corners.
func beat(x0, y0, x1, y1 int) orb.LineString {
	x, y := x0, y0
	line := orb.LineString{place(float64(x), float64(y))}
	for _, corner := range [][2]int{{x1, y0}, {x1, y1}, {x0, y1}, {x0, y0}} {
		for x != corner[0] || y != corner[1] {
			x, y = x+cmp.Compare(corner[0], x), y+cmp.Compare(corner[1], y)
			line = append(line, place(float64(x), float64(y)))
		}
	}
	return line
}

func (v vehicle) position(now time.Time) (at orb.Point, heading float64) {
	const metresPerSecond = 25
	driven := float64(now.UnixMilli()) / 1000 * metresPerSecond
	return geo.PointAtDistanceAlongLine(v.beat, math.Mod(driven, geo.LengthHaversine(v.beat)))
}

// NearestVehicle returns the vehicle that is closest to a point, and how far away it is.
func NearestVehicle(to orb.Point, now time.Time) (name string, metres float64) {
	metres = math.Inf(1)
	for _, v := range vehicles {
		at, _ := v.position(now)
		if d := geo.Distance(at, to); d < metres {
			name, metres = v.name, d
		}
	}
	return name, metres
}

// A Position is where a vehicle is.
type Position struct {
	Name    string  `json:"name" geo:"id"`
	Heading float64 `json:"heading"` // in degrees
	Lon     float64 `geo:"lon"`
	Lat     float64 `geo:"lat"`
}

// Vehicles returns where each vehicle is.
func Vehicles(now time.Time) (all []Position) {
	for _, v := range vehicles {
		at, heading := v.position(now)
		all = append(all, Position{v.name, math.Round(heading), at.Lon(), at.Lat()})
	}
	return all
}
