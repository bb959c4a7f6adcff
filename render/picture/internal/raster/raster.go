// Package raster paints a picture's shapes into pixels.
package raster

import (
	"context"
	"image"
	"image/color"
	"math"

	"github.com/paulmach/orb"
	"github.com/srwiley/rasterx"
	"golang.org/x/image/draw"
	"golang.org/x/image/math/f64"
	"golang.org/x/image/math/fixed"

	"github.com/arcgistempl/arcgis-templ/render/picture/internal/shapes"
)

// A Painter paints the layers of one picture.
type Painter struct {
	Picture *shapes.Picture
	Open    func(ctx context.Context, url string) ([]byte, error) // may be nil

	// Skip hears of a layer whose images cannot be had. An error from it ends the work.
	Skip func(layer string, why error) error
}

// Blank returns a transparent image that has the picture's own coordinates.
func (p Painter) Blank() *image.RGBA {
	corner := image.Pt(-p.Picture.Width/2, -p.Picture.Height/2)
	return image.NewRGBA(image.Rectangle{corner, corner.Add(image.Pt(p.Picture.Width, p.Picture.Height))})
}

// Whole returns the picture, with its background and its credit.
func (p Painter) Whole(ctx context.Context) (*image.RGBA, error) {
	whole := p.Blank()
	draw.Draw(whole, whole.Rect, image.NewUniform(p.Picture.Background), image.Point{}, draw.Src)
	if err := p.Paint(ctx, whole, p.Picture.Layers...); err != nil {
		return nil, err
	}
	return whole, paintCredit(whole, p.Picture.Credit)
}

// Paint paints layers over an image.
func (p Painter) Paint(ctx context.Context, onto *image.RGBA, layers ...shapes.Layer) error {
	for _, layer := range layers {
		// A layer fades as a whole, so its shapes do not show through each other.
		sheet := onto
		if layer.Opacity < 1 {
			sheet = p.Blank()
		}
		if err := p.Paint(ctx, sheet, layer.Members...); err != nil {
			return err
		}
		if err := p.paintShapes(ctx, sheet, layer); err != nil {
			return err
		}
		if sheet != onto {
			draw.DrawMask(onto, onto.Rect, sheet, sheet.Rect.Min, maskOf(layer.Opacity), image.Point{}, draw.Over)
		}
	}
	return nil
}

func maskOf(opacity float64) image.Image {
	return image.NewUniform(color.Alpha{uint8(math.Round(opacity * 255))})
}

func (p Painter) paintShapes(ctx context.Context, onto *image.RGBA, layer shapes.Layer) error {
	images, err := p.load(ctx, layer.Shapes)
	if ctx.Err() != nil {
		return ctx.Err()
	}
	if err != nil {
		return p.Skip(layer.Name, err)
	}
	b := newBrush(onto)
	for _, shape := range layer.Shapes {
		if ctx.Err() != nil {
			return ctx.Err()
		}
		switch s := shape.(type) {
		case *shapes.Path:
			b.paint(s.Paint, func(to rasterx.Adder) { trace(to, s.Lines, s.IsClosed, rasterx.Identity) })
		case *shapes.Marker:
			b.stamp(s, images[s.URL])
		case *shapes.Tile:
			at := rasterx.Identity.Rotate(s.Angle*math.Pi/180).Translate(s.Box.Min[0], s.Box.Min[1])
			place(onto, images[s.URL], at.Scale(s.Box.Right()-s.Box.Left(), s.Box.Top()-s.Box.Bottom()), nil)
		}
	}
	return nil
}

// place paints an image, if there is one, where a matrix takes the unit square.
func place(onto *image.RGBA, source image.Image, to rasterx.Matrix2D, options *draw.Options) {
	if source == nil {
		return
	}
	bounds := source.Bounds()
	m := to.Scale(1/float64(bounds.Dx()), 1/float64(bounds.Dy())).Translate(-float64(bounds.Min.X), -float64(bounds.Min.Y))
	draw.ApproxBiLinear.Transform(onto, f64.Aff3{m.A, m.C, m.E, m.B, m.D, m.F}, source, bounds, draw.Over, options)
}

func trace(to rasterx.Adder, lines []orb.LineString, isClosed bool, m rasterx.Matrix2D) {
	for _, line := range lines {
		for i, at := range line {
			x, y := m.Transform(at[0], at[1])
			if p := (fixed.Point26_6{X: toFixed(x), Y: toFixed(y)}); i == 0 {
				to.Start(p)
			} else {
				to.Line(p)
			}
		}
		// The stroker cannot join the ends of a ring that has no inside.
		isFlat := len(line) < 3 || len(line) == 3 && line[0] == line[2]
		to.Stop(isClosed && !isFlat)
	}
}

func toFixed(pixels float64) fixed.Int26_6 { return fixed.Int26_6(math.Round(pixels * 64)) }
