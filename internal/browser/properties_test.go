package browser

import (
	"testing"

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

func TestMovingAMapKeepsItsLayers(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := open(t, release, arcgis.Map(mapProps("map", inline("first", dots(10)))), onStage())
			b.want(`pixel("map")`, red(10))
			b.run(`window.first = el("map").map.layers.at(0); el("stage").append(el("map"))`)
			b.want(`[await pixel("map"), first.destroyed]`, []any{red(10), false})
			b.wantQuiet()
		})
	}
}
