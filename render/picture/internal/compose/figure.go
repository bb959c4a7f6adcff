package compose

import (
	"fmt"

	"github.com/paulmach/orb"
	"github.com/srwiley/oksvg"
	"github.com/srwiley/rasterx"
	"golang.org/x/image/math/fixed"

	"github.com/arcgistempl/arcgis-templ/render/picture/internal/shapes"
)

// An equilateral triangle is wider than it is high.
const halfBase = 0.57735

var figures = map[string]*shapes.Figure{
	"square":   {IsClosed: true, Lines: []orb.LineString{{{-.5, -.5}, {.5, -.5}, {.5, .5}, {-.5, .5}}}},
	"diamond":  {IsClosed: true, Lines: []orb.LineString{{{0, -.5}, {.5, 0}, {0, .5}, {-.5, 0}}}},
	"triangle": {IsClosed: true, Lines: []orb.LineString{{{0, -.5}, {halfBase, .5}, {-halfBase, .5}}}},
	"cross":    {Lines: []orb.LineString{{{0, -.505}, {0, .505}}, {{-.505, 0}, {.505, 0}}}},
	"x":        {Lines: []orb.LineString{{{-.5, -.5}, {.5, .5}}, {{-.5, .5}, {.5, -.5}}}},
}

// The SDK draws this in place of a triangle, in any layer but one of graphics.
var smallerTriangle = &shapes.Figure{IsClosed: true, Lines: []orb.LineString{{{0, -.468}, {.54, .468}, {-.54, .468}}}}

// figureOf returns nil for a circle.
func figureOf(style, path string) (*shapes.Figure, error) {
	if path == "" {
		return figures[style], nil
	}
	cursor := oksvg.PathCursor{ErrorMode: oksvg.StrictErrorMode}
	var traced tracer
	err := cursor.CompilePath(path)
	if err == nil {
		cursor.AddTo(&traced)
	}
	bound := orb.MultiLineString(traced).Bound()
	size := max(bound.Right()-bound.Left(), bound.Top()-bound.Bottom())
	if err != nil || size <= 0 {
		return nil, fmt.Errorf("%.60q is not an SVG path", path)
	}
	middle := bound.Center()
	for _, each := range traced {
		for i, at := range each {
			each[i] = orb.Point{(at[0] - middle[0]) / size, (at[1] - middle[1]) / size}
		}
	}
	return &shapes.Figure{Lines: traced, IsClosed: true}, nil
}

// A tracer is a [rasterx.Adder] that turns curves into short lines.
type tracer []orb.LineString

var _ rasterx.Adder = new(tracer)

func pointOf(p fixed.Point26_6) orb.Point { return orb.Point{float64(p.X), float64(p.Y)} }

func (t *tracer) Start(a fixed.Point26_6)            { *t = append(*t, orb.LineString{pointOf(a)}) }
func (t *tracer) Line(b fixed.Point26_6)             { t.curve(1, b) }
func (t *tracer) QuadBezier(b, c fixed.Point26_6)    { t.curve(8, b, c) }
func (t *tracer) CubeBezier(b, c, d fixed.Point26_6) { t.curve(8, b, c, d) }
func (t *tracer) Stop(bool)                          {}

// curve follows a Bézier curve from the last point, by De Casteljau's rule.
func (t *tracer) curve(steps int, controls ...fixed.Point26_6) {
	if len(*t) == 0 {
		t.Start(fixed.Point26_6{})
	}
	last := &(*t)[len(*t)-1]
	from := (*last)[len(*last)-1]
	for step := range steps {
		share := float64(step+1) / float64(steps)
		points := []orb.Point{from}
		for _, control := range controls {
			points = append(points, pointOf(control))
		}
		for ; len(points) > 1; points = points[:len(points)-1] {
			for i, next := range points[1:] {
				points[i] = orb.Point{points[i][0] + (next[0]-points[i][0])*share, points[i][1] + (next[1]-points[i][1])*share}
			}
		}
		*last = append(*last, points[0])
	}
}
