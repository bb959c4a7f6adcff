package picture

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"image/color"
	"image/png"
	"io"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/internal/emit"
	"github.com/arcgistempl/arcgis-templ/render/picture/internal/compose"
	"github.com/arcgistempl/arcgis-templ/render/picture/internal/raster"
	"github.com/arcgistempl/arcgis-templ/render/picture/internal/shapes"
	"github.com/arcgistempl/arcgis-templ/render/picture/internal/svg"
)

const longestSide = 4096

// An Image is a map as a file. Nothing is written unless the whole of it has been drawn.
type Image struct {
	Map arcgis.MapProps

	// Width and Height are in pixels, from 1 to 4096.
	Width, Height int

	Options Options
}

// WritePNG writes the image as a PNG file.
func (i Image) WritePNG(ctx context.Context, w io.Writer) error {
	picture, err := i.compose(ctx)
	if err != nil {
		return err
	}
	painted, err := raster.Painter{Picture: picture, Open: i.Options.Open, Skip: i.Options.tellOrFail}.Whole(ctx)
	if err != nil {
		return err
	}
	return png.Encode(w, painted)
}

// WriteSVG writes the image as an SVG file, which refers to tiles and picture symbols by their URLs.
func (i Image) WriteSVG(ctx context.Context, w io.Writer) error {
	picture, err := i.compose(ctx)
	if err != nil {
		return err
	}
	file, err := svg.File(ctx, picture, i.Options.name())
	if err == nil {
		_, err = w.Write(file)
	}
	return err
}

func (i Image) compose(ctx context.Context) (*shapes.Picture, error) {
	if min(i.Width, i.Height) < 1 || max(i.Width, i.Height) > longestSide {
		return nil, fmt.Errorf("picture: the size is %d × %d, and each side must be from 1 to %d", i.Width, i.Height, longestSide)
	}
	background, err := i.Options.background(color.NRGBA{255, 255, 255, 255})
	if err = cmp.Or(err, ctx.Err()); err != nil {
		return nil, err
	}
	view, err := viewOf(ctx, i.Map)
	if err != nil {
		return nil, fmt.Errorf("picture: %w", err)
	}
	picture, err := compose.Picture(ctx, view, compose.Request{
		Width: i.Width, Height: i.Height, Background: background, Open: i.Options.Open, Skip: i.Options.tellOrFail,
	})
	if errors.As(err, new(compose.PlaceError)) {
		return nil, fmt.Errorf("picture: the map cannot be drawn: %w", err)
	}
	return picture, cmp.Or(err, ctx.Err())
}

// viewOf renders a map for a child to see. It does so in a context of its own, in
// which templ cannot take the browser script for one that the caller's page has had.
func viewOf(ctx context.Context, props arcgis.MapProps) (view *emit.View, err error) {
	child := templ.ComponentFunc(func(ctx context.Context, _ io.Writer) error {
		view = emit.ViewOf(ctx)
		return nil
	})
	err = arcgis.Map(props).Render(templ.WithChildren(emit.WithPage(context.Background(), emit.PageOf(ctx)), child), io.Discard)
	return view, err
}
