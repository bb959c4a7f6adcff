package browser

import (
	"crypto/rand"
	"net/http"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

// undrawable returns a layer of each kind that loads, and whose every image then fails.
func undrawable(t *testing.T) (list []layers.Layer, reports []string) {
	t.Helper()
	// The mock has no such shade.
	const rest = services + "rest/services/none/"
	broken := func(name, contentType string) string {
		return serve(text(contentType, strings.NewReplacer("paint/40", "paint/none", "paint/50", "paint/none", "vector/", "none/").Replace(fileText(t, "testdata/services/"+name))))
	}
	wmts := "app.test/" + rand.Text() + "/"
	web.Handle(wmts, text("text/xml", strings.ReplaceAll(fileText(t, "testdata/services/wmts.xml"), "paint/50", "paint/none")))
	for id := range strings.FieldsSeq("tile map-image imagery wms wmts vector-tile web-tile") {
		reports = append(reports, `"`+id+`" failed: it can draw nothing`)
	}
	return []layers.Layer{
		layers.Tile{ID: "tile", URL: rest + "MapServer"},
		layers.MapImage{ID: "map-image", URL: rest + "MapServer", Sublayers: []layers.Sublayer{{ID: 0}}},
		layers.Imagery{ID: "imagery", URL: rest + "ImageServer", Extra: props{"format": "png"}},
		layers.WMS{ID: "wms", URL: broken("wms.xml", "text/xml"), Sublayers: []layers.WMSSublayer{{Name: "plain"}}},
		layers.WMTS{ID: "wmts", URL: "https://" + wmts, ActiveLayer: &layers.WMTSSublayer{ID: "plain"}},
		layers.VectorTile{ID: "vector-tile", URL: broken("style.json", "application/json")},
		layers.WebTile{ID: "web-tile", URLTemplate: services + "paint/none/{z}/{x}/{y}"},
	}, reports
}

func (b *tab) putAll(list []layers.Layer) {
	b.t.Helper()
	var changes []live.Change
	for _, layer := range list {
		changes = append(changes, live.Put(layer))
	}
	b.update(changes...)
}

func TestALayerThatCanDrawNothingIsReportedOnce(t *testing.T) {
	list, reports := undrawable(t)
	forEachDataRelease(t, arcgis.Map(mapProps("map")), func(b *tab) {
		var asked atomic.Int32
		patchy := "app.test/" + rand.Text() + "/"
		web.HandleFunc(patchy, func(w http.ResponseWriter, r *http.Request) {
			r.SetPathValue("red", map[bool]string{true: "none", false: "10"}[asked.Add(1) == 1])
			paint(w, r)
		})
		b.putAll(append([]layers.Layer{
			layers.WebTile{ID: "patchy", URLTemplate: "https://" + patchy + "{z}/{x}/{y}"},
			layers.WebTile{ID: "flipped", URLTemplate: services + "paint/none/{z}/{x}/{-y}"},
		}, list...))
		b.want(`messages.some((message) => message.includes("paint/none/wms") && message.includes("mapUrl in Extra"))`, true)
		b.wantFailures(append([]string{`"flipped" failed: its URLTemplate has {-y}`}, reports...)...)

		b.run(`await el("map").goTo([40, 0], { animate: false })`)
		b.want(`[atRest(), await pixel("map")]`, []any{true, red(10)})
		proxied := list[3].(layers.WMS)
		proxied.ID, proxied.Extra = "proxied", props{"mapUrl": services + "paint/20/wms"}
		b.update(live.Put(proxied))
		b.want(`[atRest(), await pixel("map")]`, []any{true, red(20)})
		b.wantQuiet()
	})
}

func TestASceneReportsALayerThatCanDrawNothing(t *testing.T) {
	list, reports := undrawable(t)
	early := trusted(`<script nonce="NONCE">` + liveProbe + `</script>`)
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			open(t, release, early, liveViews["scene"]([]layers.Layer{list[6], list[3]}, nil)).wantFailures(reports[3], reports[6])
		})
	}
}

func TestLeafletsAddressOfTilesIsDrawn(t *testing.T) {
	host := strings.ToLower(rand.Text()) + ".arcgisonline.com"
	for server := range strings.FieldsSeq("a b c") {
		web.HandleFunc(server+"."+host+"/{red}/{z}/{x}/{y}", paint)
	}
	forEachDataRelease(t, arcgis.Map(mapProps("map", layers.WebTile{URLTemplate: "https://{s}." + host + "/10/{z}/{x}/{y}{r}.png"})), func(b *tab) {
		b.want(`[atRest(), await pixel("map")]`, []any{true, red(10)})
		b.wantQuiet()
	})
}
