package browser

import (
	"crypto/rand"
	"io"
	"net/http"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/a-h/templ"
	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

// withPlaceholders is a map that says when it is loading and when it has failed, and posts its failures.
func withPlaceholders(p arcgis.MapProps) templ.Component {
	p.Bind = []render.Binding{live.Errors("errors")}
	return templ.Join(with(arcgis.Map(p),
		with(live.Loading(), templ.Raw(`<p id="loading">One moment</p>`)),
		with(live.Fallback(), templ.Raw(`<p id="fallback">No map</p>`)),
	), inputs("errors"))
}

// onTop gives the id of what the user sees in the middle of the map.
const onTop = `(({ x, y, width, height }) => document.elementFromPoint(x + width / 2, y + height / 2).closest("#loading, #fallback, #map").id)(el("map").getBoundingClientRect())`

// held is a URL that answers once release is closed.
func held(release <-chan struct{}, answer http.Handler) string {
	return serve(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		select {
		case <-release:
			answer.ServeHTTP(w, r)
		case <-r.Context().Done():
		}
	}))
}

func TestAMapThatCannotStartShowsThePagesOwnContent(t *testing.T) {
	const failure = `[` + onTop + `, el("errors").value && JSON.parse(el("errors").value).kind, changes]`
	want := []any{"fallback", "view", []string{"errors"}}
	body := withPlaceholders(mapProps("map", inline("a", dots(10))))
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := page{sdk: render.SDK{Release: release, BaseURL: "https://js.arcgis.com/absent/"}, body: body}.open(t)
			b.want(failure, want)

			b = page{sdk: render.SDK{Release: release, PortalURL: portal}, body: withPlaceholders(arcgis.MapProps{ID: "map", ItemID: strings.Repeat("f", 32)})}.open(t)
			b.want(failure, want)

			const noWebGL = `const { getContext } = HTMLCanvasElement.prototype;
				HTMLCanvasElement.prototype.getContext = function (type, ...rest) { return /webgl/.test(type) ? null : getContext.call(this, type, ...rest) }`
			p := page{sdk: render.SDK{Release: release}, body: templ.Join(trusted(`<script nonce="NONCE">`+noWebGL+`</script>`), body)}
			b = p.open(t)
			b.want(failure, want)
			b.want(`el("errors").value.includes("WebGL")`, true)
		})
	}
}

func TestLoadingShowsUntilTheMapIsReady(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			// With no basemap and no projection of its own, the view waits for its layer.
			answer := make(chan struct{})
			layer := layers.GeoJSON{ID: "a", URL: held(answer, text("application/json", point)), Renderer: dots(10)}
			body := withPlaceholders(arcgis.MapProps{ID: "map", Center: []float64{0, 0}, Scale: new(1e7), Layers: []layers.Layer{layer}})
			sdk := render.SDK{Release: release, ExplicitScript: true}
			b := page{sdk: sdk, head: headWith("idiomorph/dist/idiomorph.min.js"), body: onStage(body)}.open(t)
			b.want(`[el("map").map?.layers.length, `+onTop+`]`, []any{1, "loading"})
			close(answer)
			b.want(`[await pixel("map"), `+onTop+`]`, []string{red(10), "map"})
			b.run(`Idiomorph.morph(el("stage"), ` + jsonText(t, renderText(t, sdk, "", body)) + `, { morphStyle: "innerHTML" })`)
			b.want(onTop, "map")
			b.wantQuiet()
		})
	}
}

func TestAMapAppearsBeforeAStreamEnds(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			sdk, end := render.SDK{Release: release}, make(chan struct{})
			f := newFeed(spot("1", 0, `"name": "A"`))
			start := renderText(t, sdk, "", templ.Join(templ.Raw(`<!doctype html><link rel="icon" href="data:,">`), render.Head(),
				arcgis.Map(mapProps("map", layers.GeoJSON{ID: "a", URL: f.url, Renderer: dots(10)}))))
			rest := renderText(t, sdk, "", live.Update("map", live.SetLayer("a", "renderer", dots(20))))
			url := serve(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
				text("text/html", start)(w, r)
				_ = http.NewResponseController(w).Flush() // The browser may have left the page.
				select {
				case <-end:
					_, _ = io.WriteString(w, rest)
				case <-r.Context().Done():
				}
			}))
			b := visit(t, "about:blank")
			if _, err := chromedp.Call(b.ctx, cdppage.Navigate, cdppage.NavigateParams{URL: url}); err != nil {
				t.Fatal(err)
			}
			b.want(`[document.readyState, await pixel("map")]`, []string{"loading", red(10)})
			close(end)
			b.want(`[document.readyState, await pixel("map"), uncaught]`, []any{"complete", red(20), []string{}})
			f.wantRequests(b, 1)
			b.wantQuiet()
		})
	}
}

func TestDataIsAskedForOnceWithThePagesInterceptor(t *testing.T) {
	// A bundle that was made for an earlier release offers only these.
	const oldBundle = `arcgisTempl.setImporter((name) => /GeoJSONLayer/.test(name) ? $arcgis.import(name) : undefined);`
	const reshape = `after(response) { response.data = response.data.wrapped }`
	for name, c := range map[string]struct{ setUp, after string }{
		"headers":            {},
		"a parsed response":  {after: reshape},
		"an earlier bundle":  {setUp: oldBundle},
		"both of the latter": {setUp: oldBundle, after: reshape},
	} {
		for _, release := range releases {
			t.Run(name+"/"+release, func(t *testing.T) {
				var requests atomic.Int32
				url := serve(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
					requests.Add(1)
					body := point
					if c.after != "" {
						body = `{"wrapped": ` + point + `}`
					}
					if r.Header.Get("X-Key") != "secret" || r.URL.Query().Encode() != "a=b+c" {
						t.Errorf("%s was asked for with the key %q", r.URL, r.Header.Get("X-Key"))
					}
					text("application/json", body)(w, r)
				}))
				script := strings.NewReplacer("SETUP", c.setUp, "AFTER", c.after, "URL", url).Replace(`<script type="module" nonce="NONCE">SETUP
					const config = await $arcgis.import("@arcgis/core/config.js");
					config.request.interceptors.push({ urls: "URL", headers: { "X-Key": "secret" }, AFTER })</script>`)
				body := templ.Join(arcgis.Map(mapProps("map", layers.GeoJSON{URL: url + "?a=b+c", Renderer: dots(10)})), trusted(script))
				b := page{sdk: render.SDK{Release: release, Bundled: c.setUp != ""}, head: templ.Join(ownLoader(release), render.Script()), body: body}.open(t)
				b.want(`pixel("map")`, red(10))
				b.wantQuiet()
				if requests.Load() != 1 {
					t.Errorf("the data was asked for %d times", requests.Load())
				}
			})
		}
	}
}

func TestEveryLayerWaitsForThePagesInterceptor(t *testing.T) {
	const module = `<script type="module" nonce="NONCE">const config = await $arcgis.import("@arcgis/core/config.js");
		config.request.interceptors.push({ urls: /guarded/, headers: { "X-Key": "secret" } })</script>`
	// This is far longer than the SDK takes to ask for its layers.
	const slow = 4 * time.Second
	guarded := "app.test/" + rand.Text() + "/guarded"
	web.HandleFunc(guarded+"/", func(w http.ResponseWriter, r *http.Request) {
		if r.Header.Get("X-Key") != "secret" {
			http.Error(w, "no key", http.StatusForbidden)
			return
		}
		r.URL.Path = "/services" + strings.TrimPrefix("app.test"+r.URL.Path, guarded)
		web.ServeHTTP(w, r)
	})
	view := arcgis.Map(mapProps("map",
		layers.Feature{URL: "https://" + guarded + "/rest/services/Wells/FeatureServer/0"},
		layers.CSV{URL: "https://" + guarded + "/point.csv", Delimiter: ";", LongitudeField: "east", LatitudeField: "north"},
		layers.GeoJSON{URL: "https://" + guarded + "/point.geojson"}))
	slowScript := `<script nonce="NONCE" src="` + serve(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		time.Sleep(slow)
		w.Header().Set("Cache-Control", "no-store")
		text("text/javascript", "")(w, r)
	})) + `"></script>`
	for name, c := range map[string]struct {
		rest      string
		streamFor time.Duration
	}{
		"before a slow script": {rest: module + slowScript},
		"after a slow script":  {rest: slowScript + module},
		"in a stream":          {rest: module, streamFor: slow},
	} {
		for _, release := range releases {
			t.Run(name+"/"+release, func(t *testing.T) {
				html := renderText(t, render.SDK{Release: release}, "", templ.Join(templ.Raw(`<!doctype html><link rel="icon" href="data:,">`), render.Head(), view, trusted(c.rest)))
				b := visit(t, serve(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
					text("text/html", html)(w, r)
					_ = http.NewResponseController(w).Flush() // The browser may have left the page.
					time.Sleep(c.streamFor)
				})))
				b.want(`[el("map").map.layers.map((layer) => layer.loadStatus), failures]`, [][]string{{"loaded", "loaded", "loaded"}, {}})
			})
		}
	}
}
