package picture

import (
	"bytes"
	"context"
	"encoding/base64"
	"errors"
	"image/color"
	"image/png"
	"io"

	"github.com/a-h/templ"
	"github.com/paulmach/orb"

	"github.com/arcgistempl/arcgis-templ/render/internal/emit"
	"github.com/arcgistempl/arcgis-templ/render/picture/internal/compose"
	"github.com/arcgistempl/arcgis-templ/render/picture/internal/raster"
	"github.com/arcgistempl/arcgis-templ/render/picture/internal/shapes"
	"github.com/arcgistempl/arcgis-templ/render/picture/internal/svg"
)

// Preview draws the map that it is a child of, into the page. The picture needs no script.
// It covers the map until the SDK has drawn the layers, and stays if the SDK cannot start.
//
// If the map has no place that the server can know, there is no picture, and OnSkip hears why under the name "".
func Preview(options Options) templ.Component {
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		view := emit.ViewOf(ctx)
		if view == nil {
			return errors.New("picture.Preview must be a child of an arcgis.Map")
		}
		background, err := options.background(color.NRGBA{})
		if err != nil {
			return err
		}
		picture, err := compose.Picture(ctx, view, compose.Request{Background: background, Open: options.Open, Skip: options.tell})
		if errors.As(err, new(compose.PlaceError)) {
			return options.tell("", err)
		}
		if err != nil {
			return err
		}
		if err := flatten(ctx, raster.Painter{Picture: picture, Open: options.Open, Skip: options.tell}, picture.Layers); err != nil {
			return err
		}
		markup, err := svg.Preview(ctx, picture, options.name())
		if err == nil {
			_, err = w.Write(markup)
		}
		return err
	})
}

// Past this weight a layer takes a browser longer to get and to paint as SVG than as a PNG.
const (
	heaviestSVG     = 5000
	cornersInAShape = 10
)

func weightOf(all []shapes.Shape) int {
	corners := 0
	for _, shape := range all {
		if path, ok := shape.(*shapes.Path); ok {
			for _, line := range path.Lines {
				corners += len(line)
			}
		}
	}
	return len(all) + corners/cornersInAShape
}

// flatten replaces the shapes of each heavy layer with one image of them.
func flatten(ctx context.Context, painter raster.Painter, layers []shapes.Layer) error {
	for i, layer := range layers {
		if err := flatten(ctx, painter, layer.Members); err != nil {
			return err
		}
		if weightOf(layer.Shapes) <= heaviestSVG {
			continue
		}
		sheet := painter.Blank()
		if err := painter.Paint(ctx, sheet, shapes.Layer{Name: layer.Name, Opacity: 1, Shapes: layer.Shapes}); err != nil {
			return err
		}
		var file bytes.Buffer
		if err := png.Encode(&file, sheet); err != nil {
			return err
		}
		r := sheet.Rect
		layers[i].Shapes = []shapes.Shape{&shapes.Tile{
			URL: "data:image/png;base64," + base64.StdEncoding.EncodeToString(file.Bytes()),
			Box: orb.Bound{Min: orb.Point{float64(r.Min.X), float64(r.Min.Y)}, Max: orb.Point{float64(r.Max.X), float64(r.Max.Y)}},
		}}
	}
	return nil
}
