package emit

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"reflect"
	"strings"
	"sync"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
	"github.com/arcgistempl/arcgis-templ/render/internal/script"
)

// A Tag is a start tag in the making. It keeps the first fault, which
// [Tag.Close] returns in place of writing anything.
type Tag struct {
	scope  *scope
	name   string
	id     string
	endTag string
	spec   *components.Element
	fields []plannedField
	err    error
	buf    []byte

	// Most tags have neither, and skip both the work and the clearing of the fields below.
	extras   bool // there are Props or Attrs, which alone can clash with a field
	scripted bool // there is a payload

	props    map[string]any
	attrs    templ.Attributes
	claims   []claim
	handlers []templ.ComponentScript
	payload  script.Payload

	tree      *jsontree.Object // the payload as it was written
	payloadAt int              // where in buf that was
}

// A claim records who set an attribute or property, for the error if another does too.
type claim struct {
	name string
	by   source
}

// A source is where a value came from: a field, or a key of Props or Attrs.
type source struct{ in, name string }

func (s source) String() string {
	if s.in == "" {
		return s.name
	}
	return fmt.Sprintf("%s[%q]", s.in, s.name)
}

var tags = sync.Pool{New: func() any { return new(Tag) }}

// One inline GeoJSON layer should not pin megabytes in the pool.
const maxPooledBytes = 64 << 10

func newTag(ctx context.Context, name string) *Tag {
	t := tags.Get().(*Tag)
	t.scope, t.name, t.id, t.buf = scopeOf(ctx), name, "", t.buf[:0]
	t.err = t.scope.page.Err
	return t
}

func (t *Tag) free() {
	if t.extras || t.scripted {
		*t = Tag{buf: t.buf, claims: t.claims[:0]}
	}
	t.scope = nil
	if cap(t.buf) <= maxPooledBytes {
		tags.Put(t)
	}
}

// Open starts a typed element.
func Open(ctx context.Context, kind *Kind, common *Common) *Tag {
	t := newTag(ctx, kind.Tag)
	if t.err == nil {
		p := kind.planFor(t.scope.page.Release)
		t.spec, t.endTag, t.fields = p.spec, p.endTag, p.fields
		t.begin(common)
	}
	return t
}

// OpenAny starts any element of the release.
func OpenAny(ctx context.Context, tag string, common *Common) *Tag {
	t := newTag(ctx, tag)
	if t.err == nil {
		t.spec = nil
		// Some families of tags are known by their prefix alone.
		if strings.Trim(tag, "abcdefghijklmnopqrstuvwxyz0123456789-") == "" {
			t.spec, t.endTag = t.scope.page.Release.Element(tag), "</"+tag+">"
		}
		t.begin(common)
	}
	return t
}

var div = &components.Element{Tag: "div"}

// OpenPlacement starts the div that holds custom content in a corner of a view.
func OpenPlacement(ctx context.Context, common *Common) *Tag {
	t := newTag(ctx, "div")
	if t.err == nil {
		t.spec, t.endTag = div, "</div>"
		t.begin(common)
	}
	return t
}

func (t *Tag) fail(by source, err error) {
	switch {
	case t.err != nil, err == nil:
	case t.spec == div:
		t.err = fmt.Errorf("placement %s: %w", by, err)
	default:
		t.err = fmt.Errorf("<%s> %s: %w", t.name, by, err)
	}
}

// Close writes the element with the children in ctx. The Tag must not be used again.
func (t *Tag) Close(ctx context.Context, w io.Writer) error {
	children := templ.GetChildren(ctx)
	childless := isNop(children)
	if t.extras || t.scripted {
		t.finish(ctx, w)
	}
	err := t.err
	if err == nil {
		t.buf = append(t.buf, '>')
		if childless {
			t.buf = append(t.buf, t.endTag...)
		}
		_, err = w.Write(t.buf)
	}
	outer, spec, id, endTag := t.scope, t.spec, t.id, t.endTag
	var view *View
	if err == nil && !childless && spec.Tag == "arcgis-map" {
		view = &View{StartTag: string(t.buf[:cmp.Or(t.payloadAt, len(t.buf)-1)]) + ">", Payload: t.tree}
	}
	t.free()
	if err != nil || childless {
		return err
	}
	inner := &scope{
		Context: templ.ClearChildren(ctx), page: outer.page, outer: outer,
		parent: spec, parentID: id, view: view, inView: outer.inView || spec.Role == components.View,
	}
	err = children.Render(inner, w)
	// Closed even after a child's fault, lest it swallow the error page that follows.
	if _, endErr := io.WriteString(w, endTag); err == nil {
		return endErr
	}
	return err
}

// finish completes the attributes, then writes the scripts that they rely on.
func (t *Tag) finish(ctx context.Context, w io.Writer) {
	if t.err == nil && t.extras {
		for _, key := range sortedKeys(t.props) {
			t.setProp(key, t.props[key])
		}
		for _, key := range sortedKeys(t.attrs) {
			t.setAttr(source{"Attrs", key}, t.attrs[key])
		}
	}
	if t.err == nil && t.scripted {
		t.err = t.writePayload(ctx, w)
	}
	if t.err == nil && len(t.handlers) > 0 {
		t.err = templ.RenderScriptItems(ctx, w, t.handlers...)
	}
}

var nopCode = reflect.ValueOf(templ.NopComponent).Pointer()

// isNop spares a childless element two contexts. Functions cannot be compared with ==.
func isNop(c templ.Component) bool {
	f, ok := c.(templ.ComponentFunc)
	return ok && reflect.ValueOf(f).Pointer() == nopCode
}
