package browser

import (
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/calcite"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

func TestObjectPropertiesAutocast(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			p := mapProps("map")
			p.Props["constraints"] = props{"rotationEnabled": false, "geometry": layers.Extent{XMin: -5, YMin: -5, XMax: 5, YMax: 5}}
			p.Props["graphics"] = []layers.Graphic{{Geometry: layers.LonLat(0, 0), Symbol: marker(90)}}
			p.Props["basemap"] = props{"baseLayers": []layers.Layer{layers.WebTile{URLTemplate: services + "paint/10/{z}/{x}/{y}"}}}
			b := open(t, release, arcgis.Map(p),
				calcite.Chip(calcite.ChipProps{ID: "chip", Closable: true, Props: props{"messageOverrides": props{"dismissLabel": "Away"}}}))
			b.want(`[el("map").view.constraints.rotationEnabled, el("map").view.constraints.geometry.declaredClass]`, []any{false, "esri.geometry.Extent"})
			b.want(`[await pixel("map"), await pixel("map", 100)]`, []string{red(90), red(10)})
			b.want(`deep(el("chip"), "button")[0].ariaLabel`, "Away")
			b.wantQuiet()
		})
	}
}

func TestPageThatNeedsNoScriptHasNone(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := open(t, release, calcite.Chip(calcite.ChipProps{ID: "chip", Closable: true}))
			b.want(`[el("chip").closable, typeof arcgisTempl]`, []any{true, "undefined"})
		})
	}
}

func htmxHead() templ.Component {
	return templ.Join(render.Head(), trusted(`<meta name="htmx-config" content='{"includeIndicatorStyles": false, "inlineScriptNonce": "NONCE"}'>`+
		`<script nonce="NONCE" src="https://`+htmx+`"></script>`))
}

func TestElementsArriveByHtmx(t *testing.T) {
	for name, explicit := range map[string]bool{"script in the layout": true, "script in each fragment": false} {
		t.Run(name, func(t *testing.T) {
			for _, release := range releases {
				t.Run(release, func(t *testing.T) {
					sdk := render.SDK{Release: release, ExplicitScript: explicit}
					p := page{sdk: sdk, head: htmxHead(), body: templ.Raw(`<div id="stage"></div>`)}
					if explicit {
						p.head = templ.Join(p.head, render.Script())
					}
					b := p.open(t)
					for _, shade := range []int{10, 20} {
						url := serve(text("text/html", renderText(t, sdk, "", arcgis.Map(mapProps("map", inline("", dots(shade)))))))
						b.run(`window.old = document.getElementById("map")?.map.layers.at(0); await htmx.ajax("GET", "` + url + `", "#stage")`)
						b.want(`[await pixel("map"), el("map").map.layers.length]`, []any{red(shade), 1})
					}
					b.want(`old.destroyed`, true)
					b.wantQuiet()
				})
			}
		})
	}
}

// A morphing swap keeps the element and changes its attributes.
func TestChangedPayloadReplacesLayersAndMovingKeepsThem(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := open(t, release, arcgis.Map(mapProps("map", inline("first", dots(10)))), templ.Raw(`<div id="stage"></div>`))
			b.want(`pixel("map")`, red(10))
			b.run(`window.first = el("map").map.layers.at(0); el("stage").append(el("map"))`)
			b.want(`[await pixel("map"), first.destroyed]`, []any{red(10), false})
			b.run(`el("map").dataset.arcgisTempl = ` + jsonText(t, jsonText(t, props{"layers": []layers.Layer{inline("second", dots(20))}})))
			b.want(`[await pixel("map"), el("map").map.layers.map((layer) => layer.id)]`, []any{red(20), []string{"second"}})
			b.wantQuiet()
		})
	}
}
