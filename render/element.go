package render

import (
	"context"
	"fmt"
	"io"
	"maps"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/internal/emit"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

// Present writes an attribute with no value. It is for the attributes that take
// either text or nothing, such as the icon of a notice or the download of a link.
// As a control's Value it is empty text, which a zero field cannot say.
const Present = emit.Present

// Element renders any element of the release from its camelCase properties,
// which are checked against its spec.
//
// A value is written as an attribute where text can express it, and is set by
// the browser script otherwise. Besides properties, props may hold HTML's
// global attributes such as "id", "slot" and "hx-get", a []layers.Layer under
// "layers" for a map or scene, and a []Binding under "bind".
func Element(tag string, props map[string]any) templ.Component {
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		rest := maps.Clone(props)
		bindings, ok := props["bind"].([]Binding)
		if !ok && props["bind"] != nil {
			return fmt.Errorf(`<%s> Props["bind"]: want []render.Binding, got %T`, tag, props["bind"])
		}
		delete(rest, "bind")
		// Some widgets have a property of this name.
		list, isList := props["layers"].([]layers.Layer)
		if isList && !hasProperty(ctx, tag, "layers") {
			delete(rest, "layers")
		} else {
			list = nil
		}
		t := emit.OpenAny(ctx, tag, &emit.Common{Props: rest})
		t.Layers(list)
		emit.Bind(t, bindings)
		return t.Close(ctx, w)
	})
}

func hasProperty(ctx context.Context, tag, property string) bool {
	page := emit.PageOf(ctx)
	if page.Err != nil {
		return false
	}
	spec := page.Release.Element(tag)
	return spec != nil && spec.Property(property) != nil
}

// PlacementProps holds the attributes of the div that [Placement] writes.
type PlacementProps struct {
	// Slot is the corner: top- or bottom-, then left, right, start or end.
	Slot string

	ID, Class, Style, Lang, Dir string
	Attrs                       templ.Attributes
}

// Placement puts its children in a corner of the map or scene around it. It
// writes a div with a slot or, before release 4.34, a div in an arcgis-placement.
func Placement(p PlacementProps) templ.Component {
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		common := emit.Common{ID: p.ID, Class: p.Class, Style: p.Style, Slot: p.Slot, Lang: p.Lang, Dir: p.Dir, Attrs: p.Attrs}
		return emit.OpenPlacement(ctx, &common).Close(ctx, w)
	})
}
