package compose

import (
	"errors"
	"image/color"
	"math"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/clip"
	"github.com/paulmach/orb/planar"
	"github.com/paulmach/orb/simplify"

	"github.com/arcgistempl/arcgis-templ/render/picture/internal/shapes"
)

// A corner that is closer than this many pixels to the line past it cannot be seen.
const tolerance = 0.1

// draw appends the shapes of one feature's parts of one kind.
func (v *viewport) draw(to []shapes.Shape, places []orb.LineString, k kind, s symbol) ([]shapes.Shape, error) {
	if s.isNothing {
		return to, nil
	}
	if !(max(s.Width, s.Height, s.Stroke.Width, math.Abs(s.Offset[0]), math.Abs(s.Offset[1])) <= largestSymbol) {
		return to, errTooLarge
	}
	flat := orb.MultiLineString(places)
	for _, each := range flat {
		for i, place := range each {
			if each[i] = v.flat(place); v.fit == nil {
				each[i] = v.grid.snap(each[i])
			}
		}
	}
	switch {
	case s.kind == point && k == point:
		for _, points := range flat {
			for _, at := range points {
				to = v.mark(to, at, s.Marker)
			}
		}
		return to, nil
	case s.kind == point && k == area:
		return v.mark(to, centroid(flat), s.Marker), nil
	case s.kind == k, s.kind == line && k == area:
		return v.trace(to, flat, k == area, s), nil
	}
	return to, errors.New("its symbol is for another kind of shape")
}

func (v *viewport) mark(to []shapes.Shape, at orb.Point, marker shapes.Marker) []shapes.Shape {
	if marker.URL == "" {
		// The SDK's figures lie a little to the left of their place, and all but crosses below it.
		aside := orb.Point{-marker.Width / 128, marker.Height / 128}
		if marker.Figure != nil && !marker.Figure.IsClosed {
			aside[1] = 0
		}
		aside = rotated(aside, marker.Angle-v.rotation)
		at = orb.Point{at[0] + aside[0], at[1] + aside[1]}
	}
	margin := max(marker.Width, marker.Height) + marker.Stroke.Width + math.Hypot(marker.Offset[0], marker.Offset[1])
	for shift := range v.copies(at.Bound(), v.reach.Pad(margin)) {
		marker.At = v.turned(orb.Point{at[0] + shift, at[1]})
		to = append(to, new(marker))
	}
	return to
}

func centroid(rings orb.MultiLineString) orb.Point {
	var sum orb.Point
	var total float64
	for _, ring := range rings {
		// A hole's area has the other sign.
		middle, size := planar.CentroidArea(orb.Ring(ring))
		sum, total = orb.Point{sum[0] + middle[0]*size, sum[1] + middle[1]*size}, total+size
	}
	if total == 0 {
		return rings[0][0]
	}
	return orb.Point{sum[0] / total, sum[1] / total}
}

// trace appends what is in view of lines or rings. The cut edges lie beyond the stroke's reach.
func (v *viewport) trace(to []shapes.Shape, lines orb.MultiLineString, areRings bool, s symbol) []shapes.Shape {
	reach := v.reach.Pad(s.Stroke.Width + 1)
	for shift := range v.copies(lines.Bound(), reach) {
		path := &shapes.Path{IsClosed: areRings, Paint: s.Paint}
		window := orb.Bound{Min: orb.Point{reach.Min[0] - shift, reach.Min[1]}, Max: orb.Point{reach.Max[0] - shift, reach.Max[1]}}
		for _, each := range lines {
			if !areRings {
				path.Lines = append(path.Lines, clip.LineString(window, each.Clone())...)
			} else if ring := clip.Ring(window, orb.Ring(each.Clone())); len(ring) > 0 {
				path.Lines = append(path.Lines, orb.LineString(ring))
			}
		}
		for i, each := range path.Lines {
			each = simplify.DouglasPeucker(tolerance).LineString(each)
			if len(each) == 2 && each[0] == each[1] {
				each[1][0] += tolerance // What is smaller than a pixel is still a dot.
			}
			for j, at := range each {
				each[j] = v.turned(orb.Point{at[0] + shift, at[1]})
			}
			path.Lines[i] = each
		}
		if len(path.Lines) == 0 {
			continue
		}
		if s.hatch.spacing > 0 {
			to, path.Fill = append(to, v.hatched(path, s.hatch)), color.NRGBA{}
		}
		to = append(to, path)
	}
	return to
}
