package picture

import (
	"cmp"
	"context"
	"fmt"
	"image/color"

	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/picture/internal/compose"
)

// Options holds what a picture needs beyond its map.
type Options struct {
	// Alt is the picture's accessible name, and that of the live map unless it has its own.
	Alt string

	// Background is the picture's colour, where the map gives none.
	Background layers.Color

	// Open returns the bytes at a URL, which is as the layer has it, and so may be relative. It is
	// for a layer's URL, and for the tiles and picture symbols of a PNG. Several calls may run at once.
	// An error that wraps [io/fs.ErrNotExist] leaves a tile blank.
	Open func(ctx context.Context, url string) ([]byte, error)

	// OnSkip hears of each layer that is left out, whole or in part, by its id, title or URL.
	// Without it, that is an error of an [Image]. A [Preview] goes on, since the SDK will draw the layer.
	OnSkip func(layer string, why error)
}

func (o Options) name() string { return cmp.Or(o.Alt, "Map") }

func (o Options) background(otherwise color.NRGBA) (color.NRGBA, error) {
	if o.Background == "" {
		return otherwise, nil
	}
	c, err := compose.Color(string(o.Background))
	if err != nil {
		return c, fmt.Errorf("picture: Background: %w", err)
	}
	return c, nil
}

// tell is for a caller that can go on without a layer.
func (o Options) tell(layer string, why error) error {
	if o.OnSkip != nil {
		o.OnSkip(layer, why)
	}
	return nil
}

// tellOrFail is for one that can only if its user has agreed.
func (o Options) tellOrFail(layer string, why error) error {
	if o.OnSkip == nil {
		return fmt.Errorf("picture: layer %q cannot be drawn whole, and there is no OnSkip: %w", layer, why)
	}
	return o.tell(layer, why)
}
