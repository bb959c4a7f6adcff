package browser

import (
	"cmp"
	"context"
	"crypto/rand"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"strings"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

// policy is the one that docs/security.md gives. Every page built here is served under it.
const policy = `default-src 'self';
script-src 'nonce-NONCE' 'strict-dynamic' 'wasm-unsafe-eval';
style-src 'nonce-NONCE' https://js.arcgis.com;
style-src-attr 'unsafe-inline';
worker-src blob:;
connect-src 'self' blob: data: https://*.arcgis.com https://*.arcgisonline.com;
img-src 'self' blob: data: https://*.arcgis.com https://*.arcgisonline.com;
font-src data: https://*.arcgis.com;
object-src 'none';
base-uri 'none'`

type props = map[string]any

// A page is a document to serve. Without a head it gets render.Head.
type page struct {
	sdk        render.SDK
	head, body templ.Component
	nonce      string // random unless given
}

// open shows body in a page of a release.
func open(tb testing.TB, release string, body ...templ.Component) *tab {
	tb.Helper()
	return page{sdk: render.SDK{Release: release}, body: templ.Join(body...)}.open(tb)
}

func (p page) open(tb testing.TB) *tab {
	tb.Helper()
	return visit(tb, serve(p.handler(tb)))
}

func (p page) handler(tb testing.TB) http.Handler {
	tb.Helper()
	if p.head == nil {
		p.head = render.Head()
	}
	nonce := cmp.Or(p.nonce, rand.Text())
	root := ""
	for name, value := range render.RootAttrs(render.WithSDK(tb.Context(), p.sdk)) {
		root += fmt.Sprintf(` %s="%s"`, name, value)
	}
	html := renderText(tb, p.sdk, nonce, templ.Join(
		templ.Raw(`<!doctype html><html`+root+`><head><meta charset="utf-8"><link rel="icon" href="data:,">`),
		p.head, templ.Raw(`</head><body>`), p.body, templ.Raw(`</body></html>`),
	))
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", strings.NewReplacer("NONCE", nonce, "\n", " ").Replace(policy))
		text("text/html", html)(w, r)
	})
}

// serve returns a new URL for a handler, on the host of the pages.
func serve(handler http.Handler) string {
	address := "app.test/" + rand.Text()
	web.Handle(address, handler)
	return "https://" + address
}

func renderText(tb testing.TB, sdk render.SDK, nonce string, c templ.Component) string {
	tb.Helper()
	var b strings.Builder
	if err := c.Render(templ.WithNonce(render.WithSDK(tb.Context(), sdk), nonce), &b); err != nil {
		tb.Fatal(err)
	}
	return b.String()
}

// with gives children to a component, as a templ block does.
func with(parent templ.Component, children ...templ.Component) templ.Component {
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		return parent.Render(templ.WithChildren(ctx, templ.Join(children...)), w)
	})
}

// trusted is markup in which NONCE stands for the page's nonce.
func trusted(html string) templ.Component {
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		_, err := io.WriteString(w, strings.ReplaceAll(html, "NONCE", templ.GetNonce(ctx)))
		return err
	})
}

// mapProps describes a map that gets ready with no basemap. A degree is about 42 pixels wide on it.
func mapProps(id string, list ...layers.Layer) arcgis.MapProps {
	return arcgis.MapProps{
		ID: id, Center: []float64{0, 0}, Scale: new(1e7), Layers: list,
		Props: props{"spatialReference": layers.SpatialReference{WKID: 3857}},
	}
}

func jsonText(tb testing.TB, v any) string {
	tb.Helper()
	var b strings.Builder
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(v); err != nil {
		tb.Fatal(err)
	}
	return strings.TrimSpace(b.String())
}

// forged is an element with a payload that the renderer did not write.
func forged(tag, payload string) templ.Component {
	return templ.Raw(fmt.Sprintf(`<%s data-arcgis-templ="%s"></%[1]s>`, tag, templ.EscapeString(payload)))
}
