package browser

import (
	"encoding/json"
	"fmt"
	"net/http"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

// This file holds what the tests of live maps share.

const liveProbe = `
window.layer = (id) => el("map").map.findLayerById(id);
window.ids = (parent = el("map").map) => parent.layers.map((layer) => layer.id).join(" ");
// Returns an attribute of each feature that a layer shows.
window.values = async (id, name = "name") => (await layer(id).queryFeatures()).features.map((f) => f.attributes[name]).sort();
window.place = () => el("map").view.stationary && [el("map").view.center.longitude, el("map").view.center.latitude].map((n) => Math.round(n) + 0);
window.rounded = (text) => JSON.parse(text, (_, value) => (typeof value === "number" ? Math.round(value) + 0 : value));
window.messages = [];
document.addEventListener("arcgisTemplError", (event) => messages.push(event.detail.message));`

// forEachLiveRelease opens a page that has body, with the names of liveProbe.
func forEachLiveRelease(t *testing.T, body templ.Component, test func(b *tab)) {
	t.Helper()
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := page{sdk: render.SDK{Release: release, PortalURL: portal}, body: body}.open(t)
			b.run(liveProbe)
			test(b)
		})
	}
}

// update sends changes to the element #map.
func (b *tab) update(changes ...live.Change) {
	b.t.Helper()
	b.insert(live.Update("map", changes...))
}

func (b *tab) insert(c templ.Component) {
	b.t.Helper()
	b.run(`document.body.insertAdjacentHTML("beforeend", ` + jsonText(b.t, renderText(b.t, render.SDK{}, "", c)) + `)`)
}

// rerender gives #map the payload of p, as any morph would.
func (b *tab) rerender(p arcgis.MapProps) {
	b.t.Helper()
	markup := renderText(b.t, render.SDK{ExplicitScript: true}, "", arcgis.Map(p))
	b.run(`const next = new DOMParser().parseFromString(` + jsonText(b.t, markup) + `, "text/html").body.firstChild.dataset.arcgisTempl;
	if (next) el("map").dataset.arcgisTempl = next; else delete el("map").dataset.arcgisTempl`)
}

// wantFailure waits for the only failure since the last call, whose message must hold part.
func (b *tab) wantFailure(part string) {
	b.t.Helper()
	b.want(`messages.map((message) => message.includes(`+jsonText(b.t, part)+`) || message)`, []bool{true})
	b.run(`messages.length = failures.length = 0`)
}

// spot is a point feature on the equator. Its id is JSON.
func spot(id string, longitude float64, properties string) string {
	return shaped(id, fmt.Sprintf(`{"type": "Point", "coordinates": [%v, 0]}`, longitude), properties)
}

func shaped(id, geometry, properties string) string {
	return fmt.Sprintf(`{"type": "Feature", "id": %s, "geometry": %s, "properties": {%s}}`, id, geometry, properties)
}

func collect(features ...string) json.RawMessage {
	return []byte(`{"type": "FeatureCollection", "features": [` + strings.Join(features, ",") + `]}`)
}

func spots(id string, shade int, features ...string) layers.GeoJSON {
	return layers.GeoJSON{ID: id, Data: collect(features...), Renderer: dots(shade)}
}

// A feed is a GeoJSON URL that counts its requests. A name in its query adds a feature of that name.
type feed struct {
	url      string
	data     atomic.Pointer[[]string]
	requests atomic.Int32
}

func newFeed(features ...string) *feed {
	f := &feed{}
	f.reset(features...)
	f.url = serve(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		f.requests.Add(1)
		all := append([]string{}, *f.data.Load()...)
		if name := r.FormValue("name"); name != "" {
			all = append(all, spot(`"query"`, 4, fmt.Sprintf(`"name": %q`, name)))
		}
		w.Header().Set("Cache-Control", "no-store")
		text("application/json", string(collect(all...)))(w, r)
	}))
	return f
}

func (f *feed) reset(features ...string) { f.data.Store(&features) }

// wantRequests checks how many requests came since the last call.
func (f *feed) wantRequests(b *tab, want int32) {
	b.t.Helper()
	if got := f.requests.Swap(0); got != want {
		b.t.Errorf("the feed had %d requests, want %d", got, want)
	}
}
