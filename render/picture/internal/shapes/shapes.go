// Package shapes is the list from which every format of a picture is written.
// Its unit is the CSS pixel. The origin is the middle of the picture, and y grows downward.
package shapes

import (
	"image/color"

	"github.com/paulmach/orb"
)

// A Picture is all that is drawn of a map.
type Picture struct {
	Width, Height int // of the area that has been drawn
	Background    color.NRGBA
	Layers        []Layer // bottom first
	Credit        string  // plain text

	// Fit is set if the scale depends on a size that only the browser knows.
	Fit *Fit
}

// A Fit is an extent that grows or shrinks until it just fits its box. Markers and strokes keep their size.
type Fit struct {
	Width, Height float64

	// These limit the factor by which it grows. Zero is no limit.
	Least, Most float64

	// Snaps is set if that factor is a power of two.
	Snaps bool
}

// A Layer has shapes, or else the members of a group.
type Layer struct {
	Name    string
	Opacity float64
	Shapes  []Shape
	Members []Layer
}

// A Shape is a [*Path], a [*Marker] or a [*Tile].
type Shape interface{ isShape() }

// A Path is lines, or the rings of an area. A hole runs against the ring around it.
type Path struct {
	Lines    []orb.LineString
	IsClosed bool
	Paint
}

// A Marker is a circle, unless it has a figure or a URL.
type Marker struct {
	At            orb.Point
	Width, Height float64
	Offset        orb.Point // of its middle from At
	Angle         float64   // clockwise about its middle, in degrees
	Figure        *Figure
	URL           string
	Faded         float64 // how transparent its image is, from 0 to 1
	Paint
}

// A Figure is the outline of a marker whose size is 1.
type Figure struct {
	Lines    []orb.LineString
	IsClosed bool
}

// A Tile is an image, which need not exist.
type Tile struct {
	URL   string
	Box   orb.Bound
	Angle float64 // clockwise about the origin, in degrees
}

func (*Path) isShape()   {}
func (*Marker) isShape() {}
func (*Tile) isShape()   {}
