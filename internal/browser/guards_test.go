package browser

import (
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

func TestDataStaysData(t *testing.T) {
	const title = `</script><img id="out" src=x> "&amp;' <!-- ${1}` + "\u2028\x00"
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			attributes := props{"roads.id": title, "constructor": "Lotus", "type": "rest-symbol"}
			layer := layers.Graphics{Title: title, Graphics: []layers.Graphic{{Geometry: layers.LonLat(0, 0), Attributes: attributes}}}
			b := open(t, release, arcgis.Map(mapProps("map", layer)))
			b.want(`el("map").map.layers.length`, 1)
			var got struct {
				Title      string
				Attributes map[string]string
			}
			b.read(`{title: el("map").map.layers.at(0).title, attributes: el("map").map.layers.at(0).graphics.at(0).attributes}`, &got)
			if got.Title != title || jsonText(t, got.Attributes) != jsonText(t, attributes) {
				t.Errorf("the layer has %q", got)
			}
			b.want(`document.getElementById("out")`, nil)
			b.wantQuiet()
		})
	}
}

// The renderer refuses these payloads, so they are written here as markup.
func TestScriptRefusesWhatIsNotData(t *testing.T) {
	cases := []struct{ tag, payload, failure string }{
		{"calcite-chip", `{"props": {"innerHTML": "<b id=out></b>"}}`, "property innerHTML"},
		{"calcite-chip", `{"props": {"outerHTML": "<b id=out></b>"}}`, "property outerHTML"},
		{"calcite-chip", `{"props": {"onclick": "polluted = 1"}}`, "property onclick"},
		{"calcite-chip", `{"props": {"__proto__": {"polluted": 1}}}`, "property __proto__"},
		{"calcite-link", `{"props": {"href": " java\tscript:polluted = 1"}}`, "property href"},
		{"calcite-button", `{"props": {"href": ["JavaScript:polluted = 1"]}}`, "property href"},
		{"iframe", `{"props": {"src": "/services/point.csv"}}`, "element iframe"},
		{"calcite-chip", `{"props": `, "element calcite-chip"},
		{"calcite-chip", `{"layers": [{"type": "graphics"}]}`, "element calcite-chip"},
		{"calcite-chip", `{"bind": [{"property": "ownerDocument.cookie", "field": "field"}]}`, "binding field"},
		{"arcgis-map", `{"props": {"popup": {"view.container.innerHTML": "<b id=out></b>"}}}`, "property popup"},
		{"arcgis-map", `{"props": {"basemap": {"style": {"__proto__.polluted": 1}}}}`, "property basemap"},
		{"arcgis-map", `{"layers": [{"type": "graphics", "id": "a", "constructor.prototype.polluted": 1}]}`, "layer a"},
		{"arcgis-map", `{"layers": [{"type": "../../a", "id": "b"}]}`, "layer b"},
		{"arcgis-map", `{"layers": [{"type": "constructor"}]}`, "layer constructor"},
		{"arcgis-map", `{"bind": [{"property": "view.container.ownerDocument.cookie", "field": "field"}]}`, "binding field"},
	}
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := open(t, release, render.Script(), templ.Raw(`<input id="field" value="kept"><div id="stage"></div>`))
			for _, c := range cases {
				markup := renderText(t, render.SDK{}, "", forged(c.tag, c.payload))
				b.run(`failures.length = 0; el("stage").innerHTML = ` + jsonText(t, markup))
				b.want(`failures // `+c.payload, []string{c.failure})
				b.want(`[document.getElementById("out"), el("field").value, el("stage").firstChild.href, el("stage").firstChild.onclick]`, []any{nil, "kept", nil, nil})
			}
			b.want(`[window.polluted, (await arcgisTempl.load("esri/layers/GraphicsLayer")).prototype.polluted]`, []any{nil, nil})
			b.want(`requested.filter((name) => !/GraphicsLayer|reactiveUtils/.test(name))`, []string{})
		})
	}
}

func TestPolicyIsInForce(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := open(t, release, trusted(`<script>window.bare = true</script><script nonce="NONCE">window.signed = true</script>`))
			b.want(`[window.bare, window.signed, violations.length]`, []any{nil, true, 1})
		})
	}
}
