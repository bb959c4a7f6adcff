// Package town invents the data that a real application would have: streets, incidents and vehicles.
// It does not use arcgis-templ, so you need not read it.
package town

import (
	"math"
	"math/rand/v2"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geojson"
	"github.com/paulmach/orb/planar"
)

// The town is drawn on a grid whose unit is one block, with an avenue every fourth line.
const (
	gridReach     = 24
	avenueSpacing = 4
)

// place bends and tilts the grid, and puts it in the middle of the Atlantic.
func place(x, y float64) orb.Point {
	const degreesPerBlock, tilt, longitude, latitude = 0.0016, 0.28, -40, 36
	x, y = x+1.1*math.Sin(y/6), 0.85*y+0.9*math.Sin(x/7)
	sin, cos := math.Sincos(tilt)
	east, north := (x*cos-y*sin)/math.Cos(latitude*math.Pi/180), x*sin+y*cos
	return orb.Round(orb.Point{longitude + east*degreesPerBlock, latitude + north*degreesPerBlock}).(orb.Point)
}

// Harbour returns the outline of the district by the river's mouth.
func Harbour() orb.Polygon {
	return orb.Polygon{{place(-6, -10), place(4, -10), place(4, -5), place(0, -2), place(-6, -4), place(-6, -10)}}
}

// shore is the y of the coast.
func shore(x float64) float64 { return -11 + 1.3*math.Sin(x/3.1) + 0.5*math.Sin(x/1.3+1) }

// riverBank is the x of the river's west bank for a side of -1, and of its east bank for 1.
func riverBank(y, side float64) float64 {
	return 5.9 + 1.1*math.Sin(y/3.4) + side*(0.3+1.6*math.Exp(-(y+13)/5))
}

var water = func() orb.Polygon {
	const far, step = 120.0, 0.25
	ring := orb.Ring{place(-far, -far), place(far, -far)}
	east, west := riverBank(shore(7), 1), riverBank(shore(4.5), -1)
	for x := far; x > east; x -= step {
		ring = append(ring, place(x, shore(x)))
	}
	for y := shore(east) + step; y < far; y += step {
		ring = append(ring, place(riverBank(y, 1), y))
	}
	for y := far; y > shore(west); y -= step {
		ring = append(ring, place(riverBank(y, -1), y))
	}
	for x := west - step; x > -far; x -= step {
		ring = append(ring, place(x, shore(x)))
	}
	return orb.Polygon{append(ring, ring[0])}
}()

func dry(p orb.Point) bool { return !planar.PolygonContains(water, p) }

func inTown(x, y int) bool {
	east, north := float64(x), float64(y)
	return north > shore(east)+0.4 && math.Hypot(east, 1.15*(north+3)) < 21+2*math.Sin(5*math.Atan2(north, east))
}

// Basemap returns the blocks, parks, water and avenues. A real basemap would need a key.
func Basemap() map[string]*geojson.FeatureCollection {
	var blocks, parks orb.MultiPolygon
	var avenues orb.MultiLineString
	random := rand.New(rand.NewPCG(3, 0))
	for x := -gridReach; x < gridReach; x++ {
		for y := -gridReach; y < gridReach; y++ {
			if !inTown(x, y) {
				continue
			}
			west, south := float64(x), float64(y)
			if y%avenueSpacing == 0 && inTown(x+1, y) {
				avenues = append(avenues, orb.LineString{place(west, south), place(west+1, south)})
			}
			if x%avenueSpacing == 0 && inTown(x, y+1) && dry(place(west, south)) && dry(place(west, south+1)) {
				avenues = append(avenues, orb.LineString{place(west, south), place(west, south+1)})
			}
			const near, far = 0.08, 0.92
			corner := place(west+near, south+near)
			block := orb.Polygon{{corner, place(west+far, south+near), place(west+far, south+far), place(west+near, south+far), corner}}
			switch {
			case !inTown(x+1, y):
			case math.Sin(west/2.1+1)*math.Sin(south/1.9+west/9) > 0.86 || random.IntN(40) == 0:
				parks = append(parks, block)
			default:
				blocks = append(blocks, block)
			}
		}
	}
	town := map[string]*geojson.FeatureCollection{}
	for name, shape := range map[string]orb.Geometry{"blocks": blocks, "parks": parks, "water": water, "avenues": avenues} {
		town[name] = geojson.NewFeatureCollection().Append(geojson.NewFeature(shape))
	}
	return town
}

// OnLand reports whether a point is on the town's land, or near it.
func OnLand(p orb.Point) bool { return dry(p) && planar.Distance(p, place(0, 0)) < 0.05 }
