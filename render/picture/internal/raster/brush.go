package raster

import (
	"image"
	"math"

	"github.com/paulmach/orb"
	"github.com/srwiley/rasterx"
	"golang.org/x/image/draw"

	"github.com/arcgistempl/arcgis-templ/render/picture/internal/shapes"
)

// A brush fills and strokes outlines on one image.
type brush struct {
	onto    *image.RGBA
	filler  *rasterx.Filler
	dasher  *rasterx.Dasher
	sprites map[spriteKey]*image.RGBA
	stamps  map[shapes.Marker]*image.RGBA
}

type spriteKey struct {
	url  string
	size image.Point
}

func newBrush(onto *image.RGBA) *brush {
	// The scanner sizes itself for each shape.
	scanner := rasterx.NewScannerGV(1, 1, onto, onto.Rect)
	return &brush{onto, rasterx.NewFiller(1, 1, scanner), rasterx.NewDasher(1, 1, scanner), map[spriteKey]*image.RGBA{}, map[shapes.Marker]*image.RGBA{}}
}

func (b *brush) paint(paint shapes.Paint, outline func(to rasterx.Adder)) {
	if paint.Fill.A > 0 {
		b.filler.Clear()
		outline(b.filler)
		b.filler.SetColor(paint.Fill)
		b.filler.Draw()
	}
	if stroke := paint.Stroke; stroke.IsVisible() {
		ends := rasterx.RoundCap
		if stroke.IsCutFlat {
			ends = rasterx.ButtCap
		}
		b.dasher.Clear()
		b.dasher.SetStroke(toFixed(stroke.Width), 0, ends, ends, rasterx.RoundGap, rasterx.Round, stroke.DashLengths(), 0)
		outline(b.dasher)
		b.dasher.SetColor(stroke.Color)
		b.dasher.Draw()
	}
}

// stamp is mark for the many small markers that look alike, which it paints once for each place within a pixel.
func (b *brush) stamp(m *shapes.Marker, source image.Image) {
	const steps, largest, mostKept = 8, 32, 4096
	x, y := math.Round((m.At[0]+m.Offset[0])*steps)/steps, math.Round((m.At[1]+m.Offset[1])*steps)/steps
	look := *m
	look.At, look.Offset = orb.Point{x - math.Floor(x), y - math.Floor(y)}, orb.Point{}
	stamp := b.stamps[look]
	if stamp == nil {
		reach := int(max(m.Width, m.Height)*0.8+m.Stroke.Width/2) + 2 // The corner of a triangle is the farthest.
		if m.URL != "" || reach > largest || len(b.stamps) == mostKept {
			b.mark(m, source)
			return
		}
		stamp = image.NewRGBA(image.Rect(-reach, -reach, reach, reach))
		newBrush(stamp).mark(&look, nil)
		b.stamps[look] = stamp
	}
	draw.Draw(b.onto, stamp.Rect.Add(image.Pt(int(math.Floor(x)), int(math.Floor(y)))), stamp, stamp.Rect.Min, draw.Over)
}

func (b *brush) mark(m *shapes.Marker, source image.Image) {
	if m.Width == 0 || m.Height == 0 {
		return
	}
	middle := rasterx.Identity.Translate(m.At[0]+m.Offset[0], m.At[1]+m.Offset[1]).Rotate(m.Angle * math.Pi / 180)
	switch {
	case m.URL != "":
		sprite := b.sprite(m, source)
		size := sprite.Rect.Size()
		middle = middle.Scale(m.Width*float64(size.X)/float64(size.X-2), m.Height*float64(size.Y)/float64(size.Y-2))
		place(b.onto, sprite, middle.Translate(-0.5, -0.5), &draw.Options{SrcMask: maskOf(1 - m.Faded)})
	case m.Figure != nil:
		b.paint(m.Paint, func(to rasterx.Adder) { trace(to, m.Figure.Lines, m.Figure.IsClosed, middle.Scale(m.Width, m.Height)) })
	default:
		b.paint(m.Paint, func(to rasterx.Adder) { rasterx.AddCircle(middle.E, middle.F, m.Width/2, to) })
	}
}

// sprite returns a marker's image at about its size, in a clear border of one pixel that smooths its edges.
func (b *brush) sprite(m *shapes.Marker, source image.Image) *image.RGBA {
	const mostKept = 64 // A ramp can give each marker another size.
	key := spriteKey{m.URL, image.Pt(int(math.Ceil(m.Width)), int(math.Ceil(m.Height)))}
	if b.sprites[key] == nil {
		if len(b.sprites) == mostKept {
			clear(b.sprites)
		}
		inside := image.Rectangle{Max: key.size}
		b.sprites[key] = image.NewRGBA(inside.Inset(-1))
		draw.BiLinear.Scale(b.sprites[key], inside, source, source.Bounds(), draw.Src, nil)
	}
	return b.sprites[key]
}
