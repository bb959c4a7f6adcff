package compose

import (
	"maps"
	"math"
	"slices"

	"github.com/paulmach/orb"

	"github.com/arcgistempl/arcgis-templ/render/picture/internal/shapes"
)

// A hatch is sets of parallel lines, one of which passes through the corner of the world.
type hatch struct {
	spacing float64   // zero for a solid fill
	angles  []float64 // clockwise from level
}

const diagonalSpacing = 16 / math.Sqrt2

var hatches = map[any]hatch{
	"horizontal":        {8, []float64{0}},
	"vertical":          {8, []float64{90}},
	"cross":             {8, []float64{0, 90}},
	"forward-diagonal":  {diagonalSpacing, []float64{45}},
	"backward-diagonal": {diagonalSpacing, []float64{-45}},
	"diagonal-cross":    {diagonalSpacing, []float64{45, -45}},
}

// hatched returns the pieces of a hatch's lines that lie within an area on the screen.
func (v *viewport) hatched(area *shapes.Path, h hatch) *shapes.Path {
	pieces := &shapes.Path{Paint: shapes.Paint{Stroke: shapes.Stroke{Color: area.Fill, Width: 1, IsCutFlat: true}}}
	spacing := h.spacing * max(v.grid.pixel, 0.5)
	for _, angle := range h.angles {
		first := math.Mod(rotated(v.grid.corner, -angle)[1], spacing)
		angle += v.rotation
		// Turned back by the angle, the lines are level.
		crossings := map[int][]float64{}
		for _, ring := range area.Lines {
			for i := range ring[1:] {
				a, b := rotated(ring[i], -angle), rotated(ring[i+1], -angle)
				rowOf := func(y float64) int { return int(math.Ceil((y - first) / spacing)) }
				for row := rowOf(min(a[1], b[1])); row < rowOf(max(a[1], b[1])); row++ {
					share := (first + float64(row)*spacing - a[1]) / (b[1] - a[1])
					crossings[row] = append(crossings[row], a[0]+(b[0]-a[0])*min(max(share, 0), 1))
				}
			}
		}
		for _, row := range slices.Sorted(maps.Keys(crossings)) {
			xs, y := crossings[row], first+float64(row)*spacing
			slices.Sort(xs)
			for ; len(xs) >= 2; xs = xs[2:] {
				pieces.Lines = append(pieces.Lines, orb.LineString{rotated(orb.Point{xs[0], y}, angle), rotated(orb.Point{xs[1], y}, angle)})
			}
		}
	}
	return pieces
}
