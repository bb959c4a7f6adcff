package compose

import (
	"cmp"
	"fmt"
	"math"

	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
)

// levels holds the scales that a map may have.
type levels struct {
	first             float64 // the scale of zoom 0, or zero if the map has no levels
	snaps             bool
	closest, farthest float64 // or zero
}

// At the one the world is 64 pixels wide, and at the other it has its true size.
const farthestScale, closestScale = 4 * firstScale, 1.0

func levelsOf(m *mapDefinition, in system) (l levels, err error) {
	constraints := object(m.props.Get("constraints"))
	if err := only(constraints, "minScale maxScale minZoom maxZoom snapToZoom rotationEnabled geometry"); err != nil {
		return l, fmt.Errorf("its constraints: %w", err)
	}
	l.farthest, l.closest = number(constraints.Get("minScale"), 0), number(constraints.Get("maxScale"), 0)
	if size := m.tileSize(); size > 0 && in == webMercator {
		l.first, l.snaps = firstScale*rasterTileSize/size, constraints.Get("snapToZoom") != false
		l.farthest = cmp.Or(l.farthest, l.scaleAt(max(number(constraints.Get("minZoom"), 0), 0)))
		if zoom, ok := jsontree.Number(constraints.Get("maxZoom")); ok && zoom >= 0 {
			l.closest = cmp.Or(l.closest, l.scaleAt(zoom))
		}
	}
	return l, nil
}

func (l levels) scaleAt(zoom float64) float64 { return l.first / math.Exp2(min(zoom, lastLevel)) }

// settle returns the scale that a map takes when it is asked for this one.
func (l levels) settle(scale float64) float64 {
	scale = min(max(scale, l.closest, closestScale), cmp.Or(l.farthest, farthestScale), farthestScale)
	if l.snaps {
		// It goes outward, unless it is within a hundredth of the next level in.
		return l.scaleAt(max(math.Floor(math.Log2(l.first/scale*1.01)), 0))
	}
	return max(scale, closestScale)
}
