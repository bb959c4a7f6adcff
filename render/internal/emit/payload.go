package emit

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/render/internal/script"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

// Layers sets the layers that the script adds to a view's map.
func (t *Tag) Layers(list []layers.Layer) {
	if len(list) == 0 || t.err != nil {
		return
	}
	if !TakesLayers(t.spec) {
		t.fail(source{name: "Layers"}, errors.New("only a view that has a map takes layers"))
	}
	t.payload.Layers, t.scripted = list, true
}

// TakesLayers reports whether an element draws a map that layers can be added to.
func TakesLayers(spec *components.Element) bool {
	return spec.Role == components.View && spec.Property("map") != nil
}

// A binding has the fields of render.Binding, which cannot be imported here.
type binding[E ~string] = struct {
	Event                   E
	Detail, Property, Field string
}

// Bind sets the element's bindings.
func Bind[E ~string, B ~struct {
	Event                   E
	Detail, Property, Field string
}](t *Tag, bindings []B) {
	for _, each := range bindings {
		b := binding[E](each)
		t.bind(script.Binding{Event: string(b.Event), Detail: b.Detail, Property: b.Property, Field: b.Field}.Unpacked())
	}
}

func (t *Tag) bind(b script.Binding) {
	if t.err != nil {
		return
	}
	by := source{name: fmt.Sprintf("Bind[%d]", len(t.payload.Bind))}
	t.payload.Bind, t.scripted = append(t.payload.Bind, b), true
	if !t.spec.Documented || t.spec.Opaque {
		return
	}
	switch {
	case b.Reads == script.Sketch && !slices.Contains(t.spec.Events, b.Event):
		t.fail(by, errors.New("live.Sketch belongs on an arcgis-sketch"))
	case b.Reads == script.Edited && t.spec.Tag != "arcgis-sketch":
		t.fail(by, errors.New("live.Edited belongs on an arcgis-sketch"))
	case t.spec.Role == components.View:
	case b.Reads == script.Hit || b.Reads == script.Extent:
		t.fail(by, errors.New("live.Hit and live.Extent belong on a map or a scene"))
	case b.Reads == script.Click:
		t.fail(by, errors.New("live.Click belongs on a map or a scene"))
	case b.Reads == script.Hover || b.Reads == script.Visible:
		t.fail(by, errors.New("live.Hover and live.Visible belong on a map or a scene"))
	case b.Reads == script.Selection && t.spec.Tag != "arcgis-feature-table":
		t.fail(by, errors.New("live.Selection belongs on a map, a scene or a feature table"))
	}
	// The browser's own events, such as click, are all in lower case.
	native := b.Event == lowerASCII(b.Event) && !strings.HasPrefix(b.Event, "arcgis") && !strings.HasPrefix(b.Event, "calcite")
	if !native && !slices.Contains(t.spec.Events, b.Event) {
		t.fail(by, unknownEvent(t.scope.page.Release, t.spec, b.Event))
	}
	if property, _, _ := strings.Cut(b.Property, "."); property != "" && t.spec.Property(property) == nil {
		t.fail(by, unknownProperty(t.scope.page.Release, t.spec, property))
	}
}

// appendPayload puts JSON between single quotes, where its many double ones need no escape.
func appendPayload(buf []byte, tree any) ([]byte, error) {
	scratch := scratches.Get().(*[]byte)
	defer scratches.Put(scratch)
	data, err := script.Append((*scratch)[:0], tree)
	if err != nil {
		return buf, err
	}
	*scratch = data
	const start, room = " " + script.Attribute + "='", 256 // for escapes and the end tag
	buf = append(slices.Grow(buf, len(start)+len(data)+room), start...)
	return append(appendEscaped(buf, data, &inSingleQuotes), '\''), nil
}

// Like encoding/json's, this pool keeps a buffer of any size, which is costly to grow again.
var scratches = sync.Pool{New: func() any { return new([]byte) }}

// writePayload adds the script's attribute to the tag, and writes the script ahead of it.
func (t *Tag) writePayload(ctx context.Context, w io.Writer) error {
	var err error
	if t.tree, err = t.payload.Tree(); err == nil {
		t.payloadAt = len(t.buf)
		t.buf, err = appendPayload(t.buf, t.tree)
	}
	if err != nil {
		return fmt.Errorf("<%s> %w", t.name, err)
	}
	if t.scope.page.ExplicitScript {
		return nil
	}
	return Script().Render(ctx, w)
}
