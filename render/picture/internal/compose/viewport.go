package compose

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"math"
	"strings"

	"github.com/paulmach/orb"

	"github.com/arcgistempl/arcgis-templ/render/picture/internal/shapes"
)

const (
	// A box of unknown size is drawn for a large screen.
	largestWidth, largestHeight = 2560, 1440

	// An extent is drawn to fit the usual box, and the browser scales it to the true one.
	usualBox, smallestBox = 640, 240

	pixelsInAMetre = 96 * 39.37

	rasterTileSize, vectorTileSize = 256.0, 512.0
	lastLevel                      = 23
)

// A viewport turns places into pixels.
type viewport struct {
	system        system
	center        orb.Point // in the system's units
	scale         float64
	rotation      float64
	grid          grid
	width, height int
	reach         orb.Bound // what is in view, before the map is turned

	fit               *shapes.Fit
	closest, farthest float64 // the scales that the map may turn out to have
}

func newViewport(m *mapDefinition, width, height int) (v *viewport, err error) {
	v = &viewport{width: cmp.Or(width, largestWidth), height: cmp.Or(height, largestHeight)}
	if v.system, err = m.system(); err != nil {
		return nil, err
	}
	if m.props.Get("padding") != nil {
		return nil, errors.New("a picture cannot apply padding")
	}
	levels, err := levelsOf(m, v.system)
	if err != nil {
		return nil, err
	}
	v.rotation = number(object(m.props.Get("viewpoint")).Get("rotation"), m.number("rotation"))
	v.reach = reachOf(v.width, v.height, v.rotation)
	target, err := v.targetOf(m)
	if err != nil {
		return nil, err
	}
	v.center = target.Center()
	if target.Min != target.Max {
		v.fitTo(target, levels, width, height)
	} else if err := v.takeScale(m, levels); err != nil {
		return nil, err
	}
	v.grid = v.nearestGrid()
	return v, nil
}

func (v *viewport) takeScale(m *mapDefinition, levels levels) error {
	viewpoint := object(m.props.Get("viewpoint"))
	scale := number(viewpoint.Get("scale"), m.number("scale"))
	if _, hasZoom := m.attributes["zoom"]; hasZoom && viewpoint == nil && levels.first > 0 {
		scale = levels.scaleAt(m.number("zoom"))
	}
	if scale <= 0 {
		return errors.New("it has no scale; give it a Scale, or a Zoom and a layer of tiles")
	}
	v.scale = levels.settle(scale)
	v.closest, v.farthest = v.scale, v.scale
	return nil
}

func (m *mapDefinition) number(attribute string) float64 {
	n, _ := numberIn(m.attributes[attribute])
	return n
}

// targetOf returns the map's extent, or its centre as an extent of no size.
func (v *viewport) targetOf(m *mapDefinition) (orb.Bound, error) {
	for _, given := range []any{object(m.props.Get("viewpoint")).Get("targetGeometry"), m.props.Get("extent"), m.props.Get("center")} {
		if given == nil {
			continue
		}
		parts, err := readEsri(object(given))
		if err != nil {
			return orb.Bound{}, fmt.Errorf("its place: %w", err)
		}
		if bound := parts.bound(); !bound.IsEmpty() {
			return orb.Bound{Min: v.system.project(bound.Min), Max: v.system.project(bound.Max)}, nil
		}
	}
	numbers := strings.Split(m.attributes["center"]+",", ",")
	longitude, hasLongitude := numberIn(numbers[0])
	latitude, hasLatitude := numberIn(numbers[1])
	if !hasLongitude || !hasLatitude {
		return orb.Bound{}, errors.New("it has no place; give it a Center, or an extent in Props")
	}
	return v.system.project(orb.Point{math.Remainder(longitude, 360), latitude}).Bound(), nil
}

func (v *viewport) fitTo(extent orb.Bound, levels levels, width, height int) {
	across, down := extent.Right()-extent.Left(), extent.Top()-extent.Bottom()
	scaleIn := func(width, height int) float64 {
		return levels.settle(max(across/float64(width), down/float64(height)) * v.system.pixelsInAUnit())
	}
	if width > 0 {
		v.scale = scaleIn(width, height)
		v.closest, v.farthest = v.scale, v.scale
		return
	}
	v.scale = scaleIn(usualBox, usualBox)
	v.closest, v.farthest = scaleIn(largestWidth, largestHeight), scaleIn(smallestBox, smallestBox)
	v.fit = &shapes.Fit{Width: max(across*v.pixels(), 1), Height: max(down*v.pixels(), 1), Snaps: levels.snaps}
	if levels.farthest > 0 {
		v.fit.Least = v.scale / levels.farthest
	}
	if levels.closest > 0 {
		v.fit.Most = v.scale / levels.closest
	}
}

// pixels returns how many make one of the system's units.
func (v *viewport) pixels() float64 { return v.system.pixelsInAUnit() / v.scale }

// shows says whether a layer's range has all the scales that the map may have, and whether it has any.
func (v *viewport) shows(minScale, maxScale float64) (always, ever bool) {
	// The scale of a zoom level is written with more or fewer decimals.
	const slack = 1 + 1e-6
	if minScale <= 0 {
		minScale = math.Inf(1)
	}
	minScale, maxScale = minScale*slack, maxScale/slack
	return v.farthest <= minScale && v.closest >= maxScale, v.closest <= minScale && v.farthest >= maxScale
}

// flat returns where a longitude and latitude lie, before the map is turned.
func (v *viewport) flat(place orb.Point) orb.Point {
	at, pixels := v.system.project(place), v.pixels()
	return orb.Point{(at[0] - v.center[0]) * pixels, (v.center[1] - at[1]) * pixels}
}

// turned takes a point from flat to the screen.
func (v *viewport) turned(at orb.Point) orb.Point {
	return rotated(at, v.rotation)
}

func rotated(at orb.Point, degrees float64) orb.Point {
	if degrees == 0 {
		return at
	}
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	return orb.Point{at[0]*cos - at[1]*sin, at[0]*sin + at[1]*cos}
}

func reachOf(width, height int, rotation float64) orb.Bound {
	sin, cos := math.Sincos(rotation * math.Pi / 180)
	sin, cos = math.Abs(sin), math.Abs(cos)
	x, y := float64(width)/2, float64(height)/2
	x, y = x*cos+y*sin, x*sin+y*cos
	return orb.Bound{Min: orb.Point{-x, -y}, Max: orb.Point{x, y}}
}

// worldWidth is how far apart the copies of the world lie.
func (v *viewport) worldWidth() float64 { return v.system.project(orb.Point{360, 0})[0] * v.pixels() }

// copies yields how far to the east each copy of a flat bound lies that is within reach.
func (v *viewport) copies(bound, reach orb.Bound) iter.Seq[float64] {
	return func(yield func(float64) bool) {
		if bound.Min[1] > reach.Max[1] || bound.Max[1] < reach.Min[1] {
			return
		}
		width := v.worldWidth()
		for i := math.Ceil((reach.Min[0] - bound.Max[0]) / width); bound.Min[0]+i*width <= reach.Max[0]; i++ {
			if !yield(i * width) {
				return
			}
		}
	}
}

// A grid is the pixels of the zoom level that is nearest to the map's scale. The SDK
// draws a layer in those, and then stretches it.
type grid struct {
	level  float64
	corner orb.Point // of the world, flat
	pixel  float64
}

func (v *viewport) nearestGrid() grid {
	level := max(math.Round(math.Log2(firstScale/v.scale)), 0)
	return grid{level, v.flat(orb.Point{-180, 90}), firstScale / math.Exp2(level) / v.scale}
}

func (g grid) snap(at orb.Point) orb.Point {
	for i := range at {
		at[i] = g.corner[i] + math.Round((at[i]-g.corner[i])/g.pixel)*g.pixel
	}
	return at
}
