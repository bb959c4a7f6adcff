package render_test

import (
	"context"
	"io"
	"regexp"
	"strings"
	"testing"

	"github.com/a-h/templ"
	"golang.org/x/net/html"

	"github.com/arcgistempl/arcgis-templ/render"
)

type props = map[string]any

var betweenTags = regexp.MustCompile(`>\s+<`)

func tryRender(c templ.Component) (string, error) {
	var b strings.Builder
	err := c.Render(templ.InitializeContext(context.Background()), &b)
	return b.String(), err
}

func mustRender(t *testing.T, c templ.Component) string {
	t.Helper()
	got, err := tryRender(c)
	if err != nil {
		t.Fatal(err)
	}
	return got
}

func wantMarkup(t *testing.T, c templ.Component, want string) {
	t.Helper()
	if got, err := tryRender(c); err != nil || got != want {
		t.Errorf("got  %s\nwant %s\nerror: %v", got, want, err)
	}
}

// wantError returns what was written before the error.
func wantError(t *testing.T, c templ.Component, parts ...string) string {
	t.Helper()
	got, err := tryRender(c)
	if err == nil {
		t.Errorf("want an error with %q, got %s", parts, got)
		return ""
	}
	for _, part := range parts {
		if !strings.Contains(err.Error(), part) {
			t.Errorf("the error %q lacks %q", err, part)
		}
	}
	return got
}

func withContext(c templ.Component, change func(context.Context) context.Context) templ.Component {
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error { return c.Render(change(ctx), w) })
}

func using(sdk render.SDK, c templ.Component) templ.Component {
	return withContext(c, func(ctx context.Context) context.Context { return render.WithSDK(ctx, sdk) })
}

func on(release string, c templ.Component) templ.Component {
	return using(render.SDK{Release: release}, c)
}

func nest(parent templ.Component, children ...templ.Component) templ.Component {
	return withContext(parent, func(ctx context.Context) context.Context {
		return templ.WithChildren(ctx, templ.Join(children...))
	})
}

// parse returns the elements of markup as a browser would build them, in order.
func parse(t *testing.T, markup string) (elements []*html.Node) {
	t.Helper()
	doc, err := html.Parse(strings.NewReader(markup))
	if err != nil {
		t.Fatal(err)
	}
	for node := range doc.Descendants() {
		if node.Type == html.ElementNode && node.Data != "html" && node.Data != "head" && node.Data != "body" {
			elements = append(elements, node)
		}
	}
	return elements
}

func attributes(node *html.Node) map[string]string {
	values := map[string]string{}
	for _, attribute := range node.Attr {
		values[attribute.Key] = attribute.Val
	}
	return values
}
