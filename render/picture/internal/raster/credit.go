package raster

import (
	"image"
	"sync"

	"golang.org/x/image/draw"
	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

	"github.com/arcgistempl/arcgis-templ/render/picture/internal/shapes"
)

var typeface = sync.OnceValues(func() (*opentype.Font, error) { return opentype.Parse(goregular.TTF) })

func paintCredit(onto *image.RGBA, credit string) error {
	lines := shapes.CreditLines(credit, onto.Rect.Dx())
	if len(lines) == 0 {
		return nil
	}
	parsed, err := typeface()
	if err != nil {
		return err
	}
	face, err := opentype.NewFace(parsed, &opentype.FaceOptions{Size: shapes.CreditSize, DPI: 72})
	if err != nil {
		return err
	}
	strip := onto.Rect
	strip.Min.Y = strip.Max.Y - len(lines)*shapes.CreditLeading
	draw.Draw(onto, strip, image.NewUniform(shapes.CreditPaper), image.Point{}, draw.Over)
	pen := font.Drawer{Dst: onto, Src: image.NewUniform(shapes.CreditInk), Face: face}
	for i, line := range lines {
		pen.Dot = fixed.P(strip.Min.X+shapes.CreditMargin, strip.Min.Y+i*shapes.CreditLeading+shapes.CreditSize)
		pen.DrawString(line)
	}
	return nil
}
