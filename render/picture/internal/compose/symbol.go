package compose

import (
	"cmp"
	"errors"
	"fmt"
	"image/color"
	"strings"

	"github.com/paulmach/orb"

	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
	"github.com/arcgistempl/arcgis-templ/render/picture/internal/shapes"
)

// A symbol is a marker, or else only the paint of one.
type symbol struct {
	kind      kind
	isNothing bool
	hatch     hatch
	shapes.Marker
}

const (
	pixelsInAPoint = 4.0 / 3
	largestSymbol  = 2048
)

var (
	errTooLarge = fmt.Errorf("its symbol is larger than %d pixels", largestSymbol)

	black  = color.NRGBA{A: 255}
	orange = color.NRGBA{252, 146, 31, 255}

	// These are for a layer that has no renderer.
	defaultSymbols = [kinds]symbol{
		area: {kind: area, Marker: shapes.Marker{Paint: shapes.Paint{
			Fill: color.NRGBA{252, 146, 31, 196}, Stroke: shapes.Stroke{Color: color.NRGBA{255, 255, 255, 191}, Width: 1},
		}}},
		line: {kind: line, Marker: shapes.Marker{Paint: shapes.Paint{Stroke: shapes.Stroke{Color: orange, Width: 1}}}},
		point: {kind: point, Marker: shapes.Marker{Width: 8, Height: 8, Paint: shapes.Paint{
			Fill: orange, Stroke: shapes.Stroke{Color: color.NRGBA{153, 153, 153, 255}, Width: 1},
		}}},
	}

	// These are for a graphic that has no symbol.
	plainSymbols = [kinds]symbol{
		area:  {kind: area, Marker: shapes.Marker{Paint: shapes.Paint{Fill: black}}},
		line:  {kind: line, Marker: shapes.Marker{Paint: shapes.Paint{Stroke: shapes.Stroke{Color: black, Width: 2}}}},
		point: {kind: point, Marker: shapes.Marker{Width: 14, Height: 14, Paint: shapes.Paint{Fill: black}}},
	}
)

// A symbolReader keeps the first fault of the values that it has read.
type symbolReader struct{ err error }

func symbolOf(o *jsontree.Object) (s symbol, err error) {
	var r symbolReader
	switch o.Get("type") {
	case "simple-marker":
		r.note(only(o, "type style color size outline path angle xoffset yoffset"))
		s = r.marker(o, "size", "size")
		s.Fill, s.Stroke = r.color(o, color.NRGBA{255, 255, 255, 64}), r.outline(o)
		s.Figure, err = figureOf(text(o.Get("style")), text(o.Get("path")))
		r.note(err)
	case "picture-marker":
		r.note(only(o, "type url width height angle xoffset yoffset"))
		s = r.marker(o, "width", "height")
		s.URL = text(o.Get("url"))
		r.note(checkImageURL(s.URL))
	case "simple-line":
		s.kind, s.Stroke = line, r.stroke(o)
	case "simple-fill":
		r.note(only(o, "type style color outline"))
		s.kind, s.Fill, s.Stroke = area, r.color(o, color.NRGBA{A: 64}), r.outline(o)
		if s.hatch = hatches[o.Get("style")]; o.Get("style") == "none" {
			s.Fill = color.NRGBA{}
		}
	default:
		r.note(fmt.Errorf("a picture cannot draw a symbol of the type %v", o.Get("type")))
	}
	return s, r.err
}

func (r *symbolReader) note(err error) { r.err = cmp.Or(r.err, err) }

func (r *symbolReader) pixels(o *jsontree.Object, key string, points float64) float64 {
	pixels, err := pixelsOf(o.Get(key), points)
	r.note(err)
	return pixels
}

func (r *symbolReader) color(o *jsontree.Object, otherwise color.NRGBA) color.NRGBA {
	given, ok := o.Lookup("color")
	if !ok {
		return otherwise
	}
	c, err := Color(given)
	r.note(err)
	return c
}

func (r *symbolReader) marker(o *jsontree.Object, widthKey, heightKey string) symbol {
	return symbol{kind: point, Marker: shapes.Marker{
		Width: max(r.pixels(o, widthKey, 12), 0), Height: max(r.pixels(o, heightKey, 12), 0),
		Offset: orb.Point{r.pixels(o, "xoffset", 0), -r.pixels(o, "yoffset", 0)},
		Angle:  number(o.Get("angle"), 0),
	}}
}

func (r *symbolReader) outline(owner *jsontree.Object) shapes.Stroke {
	if given, ok := owner.Lookup("outline"); ok && given == nil {
		return shapes.Stroke{}
	}
	return r.stroke(object(owner.Get("outline")))
}

func (r *symbolReader) stroke(o *jsontree.Object) shapes.Stroke {
	r.note(only(o, "type style color width cap join miterLimit"))
	s := shapes.Stroke{Color: r.color(o, black), Width: max(r.pixels(o, "width", 0.75), 0), IsCutFlat: o.Get("cap") == "butt"}
	if style := text(o.Get("style")); style == "none" {
		return shapes.Stroke{}
	} else if shapes.Dashes[style] != nil {
		s.Dash = style
	}
	return s
}

// fitted gives a kind of shape a symbol that fits it, as fitSymbol in the browser script does.
func (s symbol) fitted(k kind, isMixed bool) symbol {
	if s.kind == k || !isMixed && (s.kind == point || k == area) {
		return s
	}
	own := *s.mainColor()
	switch {
	case s.URL != "":
		own = color.NRGBA{110, 110, 110, 255}
	case own.A == 0:
		own = s.Stroke.Color // A hollow symbol is known by its edge.
	}
	like := symbol{kind: k}
	switch {
	case k == line:
		like.Stroke = shapes.Stroke{Color: own, Width: 2 * pixelsInAPoint}
		return like
	case s.kind == line, s.URL != "":
		like.Stroke = shapes.Stroke{Color: black, Width: 1}
	default:
		like.Stroke = s.Stroke
	}
	like.Fill, like.Width, like.Height = own, 8*pixelsInAPoint, 8*pixelsInAPoint
	return like
}

func (s *symbol) mainColor() *color.NRGBA {
	if s.kind == line || s.Figure != nil && !s.Figure.IsClosed {
		return &s.Stroke.Color
	}
	return &s.Fill
}

func (s *symbol) fade(opacity float64) {
	s.mainColor().A = uint8(float64(s.mainColor().A) * opacity)
	s.Faded = 1 - opacity
}

func (s *symbol) resize(pixels float64) {
	switch pixels = max(pixels, 0); {
	case s.kind == line:
		s.Stroke.Width = pixels
	case s.kind == point && s.Height > 0:
		factor := pixels / s.Height
		s.Width, s.Height, s.Offset = s.Width*factor, pixels, orb.Point{s.Offset[0] * factor, s.Offset[1] * factor}
	}
}

func checkImageURL(url string) error {
	if url == "" {
		return errors.New("its image has no URL")
	}
	scheme, _, hasScheme := strings.Cut(strings.ToLower(url), ":")
	if hasScheme && !strings.ContainsAny(scheme, "/?#") && scheme != "http" && scheme != "https" && !strings.HasPrefix(url, "data:image/") {
		return fmt.Errorf("%.60q is not the URL of an image", url)
	}
	return nil
}
