// Package compose works out the shapes that the SDK would draw for a map.
//
// It reads the map as the browser gets it: checked, adapted, and with Extra merged in.
// A picture must never show what the map would hide, so each part lists the keys that
// it understands, and one that has any other is left out.
package compose

import (
	"context"
	"errors"
	"fmt"
	"image/color"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/render/internal/emit"
	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
	"github.com/arcgistempl/arcgis-templ/render/picture/internal/shapes"
)

// A Request says what to make of a map.
type Request struct {
	// Width and Height are zero if only the browser knows them.
	Width, Height int

	Background color.NRGBA // where the map gives none

	Open func(ctx context.Context, url string) ([]byte, error) // may be nil

	// Skip hears of what is left out. An error from it ends the work.
	Skip func(layer string, why error) error
}

// A PlaceError says why nothing of a map can be drawn.
type PlaceError struct{ error }

type composer struct {
	Request
	view    *viewport
	credits []string
}

// Picture returns the shapes of a map.
func Picture(ctx context.Context, view *emit.View, request Request) (*shapes.Picture, error) {
	m := readMap(view, emit.PageOf(ctx).Traits)
	port, err := newViewport(m, request.Width, request.Height)
	if err != nil {
		return nil, PlaceError{err}
	}
	c := &composer{Request: request, view: port}
	picture := &shapes.Picture{Width: port.width, Height: port.height, Background: request.Background, Fit: port.fit}
	if background := object(m.props.Get("background")).Get("color"); background != nil {
		if picture.Background, err = Color(background); err != nil {
			return nil, PlaceError{err}
		}
	}
	if picture.Layers, err = c.layers(ctx, m.layers); err != nil {
		return nil, err
	}
	if !m.hidesCredit {
		picture.Credit = strings.Join(c.credits, " | ")
	}
	return picture, nil
}

func (c *composer) layers(ctx context.Context, definitions []*jsontree.Object) (drawn []shapes.Layer, err error) {
	for _, definition := range definitions {
		layer, err := c.layer(ctx, definition)
		if err != nil {
			return nil, err
		}
		if len(layer.Shapes)+len(layer.Members) == 0 {
			continue
		}
		drawn = append(drawn, layer)
		if credit := plainText(text(definition.Get("copyright"))); credit != "" && !slices.Contains(c.credits, credit) {
			c.credits = append(c.credits, credit)
		}
	}
	return drawn, nil
}

// These keys hide no feature and change no symbol, or are read here.
const layerKeys = "type id title visible opacity minScale maxScale copyright listMode legendEnabled persistenceEnabled refreshInterval "

var keysByType = map[any]string{
	"group":    layerKeys + "layers visibilityMode",
	"graphics": layerKeys + "graphics renderer faults elevationInfo",
	"geojson":  layerKeys + featureKeys + "data rowFields url customParameters",
	"feature":  layerKeys + featureKeys + "source spatialReference",
	"web-tile": layerKeys + "urlTemplate subDomains",
	"tile":     layerKeys + "url",
}

// layer returns an error only if the whole work is to end.
func (c *composer) layer(ctx context.Context, definition *jsontree.Object) (layer shapes.Layer, err error) {
	layer = shapes.Layer{Name: nameOf(definition), Opacity: min(number(definition.Get("opacity"), 1), 1)}
	always, ever := c.view.shows(number(definition.Get("minScale"), 0), number(definition.Get("maxScale"), 0))
	if definition.Get("visible") == false || layer.Opacity <= 0 || !ever {
		return layer, nil
	}
	why := whyNotDrawn(definition)
	switch {
	case why != nil:
	case !always:
		why = errors.New("the size of the map's box decides whether its scale is in the layer's range")
	case definition.Get("type") == "group":
		var members []*jsontree.Object
		if members, why = membersOf(definition); why == nil {
			layer.Members, err = c.layers(ctx, members)
			return layer, err
		}
	case isRaster(definition):
		layer.Shapes, why = c.tiles(ctx, definition)
	default:
		layer.Shapes, why = c.features(ctx, definition)
	}
	if why == nil || ctx.Err() != nil {
		return layer, ctx.Err()
	}
	return layer, c.Skip(layer.Name, why)
}

func whyNotDrawn(definition *jsontree.Object) error {
	keys, isKnown := keysByType[definition.Get("type")]
	switch {
	case definition.Get("type") == "feature" && !definition.Has("source"):
		return errors.New("a picture cannot draw a service's features")
	case !isKnown:
		return fmt.Errorf("a picture cannot draw a layer of the type %q", definition.Get("type"))
	case definition.Get("definitionExpression") == "1=1":
		return only(definition, keys+" definitionExpression")
	}
	return only(definition, keys)
}

func membersOf(group *jsontree.Object) ([]*jsontree.Object, error) {
	members := objects(group.Get("layers"))
	hidden := func(member *jsontree.Object) bool { return member.Get("visible") == false }
	switch group.Get("visibilityMode") {
	case "inherited":
		for i, member := range members {
			members[i] = member.Without("visible")
		}
	case "exclusive":
		if members = slices.DeleteFunc(members, hidden); len(members) > 1 {
			return nil, errors.New("it shows one member at a time, and several are visible")
		}
	}
	return members, nil
}

func (c *composer) open(ctx context.Context, url string) ([]byte, error) {
	if c.Open == nil {
		return nil, errors.New("it has a URL, and there is no Open to read that")
	}
	return c.Open(ctx, url)
}

// nameOf names a layer as the browser script's reports do, but for its id coming first.
func nameOf(definition *jsontree.Object) string {
	for _, key := range [...]string{"id", "title", "url", "urlTemplate"} {
		if name := text(definition.Get(key)); name != "" {
			return name
		}
	}
	return text(definition.Get("type"))
}
