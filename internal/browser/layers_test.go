package browser

import (
	"encoding/json"
	"os"
	"reflect"
	"slices"
	"testing"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

// The fixture has every kind of layer and every typed part, at addresses that
// do not answer. Building them shows that the SDK knows each name.
func TestSavedDefinitionIsBuilt(t *testing.T) {
	data, err := os.ReadFile("../../testdata/released/36a6b5c/definition.json")
	if err != nil {
		t.Fatal(err)
	}
	var saved layers.Definition
	if err := json.Unmarshal(data, &saved); err != nil {
		t.Fatal(err)
	}
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := open(t, release, arcgis.Map(mapProps("map", saved.Layers...)))
			b.want(`el("map").map.layers.map((layer) => layer.type).join(" ")`,
				"tile vector-tile web-tile map-image imagery wms wmts scene group geojson geojson feature graphics")
			b.run(`window.layer = (id) => el("map").map.findLayerById(id)`)
			for expression, value := range map[string]any{
				`layer("buildings").declaredClass`:                                    "esri.layers.SceneLayer",
				`layer("parks").title`:                                                "Parks </script>",
				`layer("relief").blendMode`:                                           "multiply",
				`layer("lawns").labelingInfo[0].labelExpressionInfo.expression`:       "$feature.name",
				`layer("lawns").labelingInfo[0].symbol.toJSON().font.weight`:          "bold",
				`layer("lawns").popupTemplate.content.map((c) => c.declaredClass)`:    []string{"esri.popup.content.TextContent", "esri.popup.content.FieldsContent"},
				`layer("lawns").popupTemplate.content[1].fieldInfos[0].format.places`: 0,
				`layer("notes").graphics.at(0).symbol.declaredClass`:                  "esri.symbols.TextSymbol",
				`layer("notes").graphics.at(1).symbol.color.a`:                        1,
			} {
				b.want(expression, value)
			}
			// PopupElement and Stop each stand for several of the SDK's classes.
			names := jsonText(t, props{"layers": fieldNames(reflect.ValueOf(saved.Layers))})
			b.want(`[...new Set(undeclared(el("map").map, `+names+`))].map((name) => name.split(".").slice(-2).join("."))`,
				[]string{"TextContent.fieldInfos", "TextContent.title", "FieldsContent.text", "SizeStop.color", "SizeStop.opacity"})
		})
	}
}

// fieldNames returns a tree with a key for every field of v, set or not, that the SDK is given.
func fieldNames(v reflect.Value) any {
	switch v.Kind() {
	case reflect.Pointer, reflect.Interface:
		return fieldNames(v.Elem())
	case reflect.Slice:
		var items []any
		for _, item := range v.Seq2() {
			items = append(items, fieldNames(item))
		}
		return items
	case reflect.Struct:
		names := props{}
		for field, value := range v.Fields() {
			// The script does the work of these itself.
			isOfCSVFile := slices.Contains([]string{"Delimiter", "LatitudeField", "LongitudeField"}, field.Name)
			isOfTiles := v.Type() == reflect.TypeFor[layers.VectorTile]() && field.Tag.Get("sdk") == "added"
			if isOfCSVFile || isOfTiles || field.Name == "Markup" || field.Name == "Renderer" && v.Type() == reflect.TypeFor[layers.Graphics]() {
				continue
			}
			if name := field.Tag.Get("json"); name != "-" && field.Type != reflect.TypeFor[json.RawMessage]() {
				names[name] = fieldNames(value)
			} else if field.Name == "Elements" {
				names["content"] = fieldNames(value)
			}
		}
		return names
	}
	return nil
}

func TestLayersJoinTheMapTheyAreGiven(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			p := arcgis.MapProps{ID: "map", ItemID: webMapID, Center: []float64{0, 0}, Zoom: new(5.0), Layers: []layers.Layer{inline("added", dots(200))}}
			b := page{sdk: render.SDK{Release: release, PortalURL: portal}, body: arcgis.Map(p)}.open(t)
			b.want(`el("map").map.allLayers.map((layer) => layer.id)`, []string{"base", "own", "added"})
			b.want(`[await pixel("map"), await pixel("map", 100)]`, []string{red(200), red(20)})
			b.wantQuiet()

			p.ItemID, p.Basemap = "", "osm"
			b = open(t, release, arcgis.Map(p))
			b.want(`[el("map").map.basemap.id, await pixel("map")]`, []string{"osm", red(200)})
		})
	}
}

func TestOnlyTheNeededModulesLoad(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := open(t, release, arcgis.Map(mapProps("map", inline("a", dots(10)), inline("b", dots(20)))))
			b.want(`pixel("map")`, red(20))
			b.want(`requested.map((name) => name.match(/layers\/\w+/)[0])`, []string{"layers/GeoJSONLayer"})
		})
	}
}

func TestFailedLayerIsNamedAndOthersDraw(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := open(t, release, arcgis.Map(mapProps("map",
				layers.GeoJSON{Title: "100%s lost", URL: "/services/none.geojson"},
				layers.Group{Layers: []layers.Layer{layers.CSV{ID: "gone", URL: "/services/none.csv"}, inline("", dots(200))}},
				inline("unbuilt", layers.RESTRenderer{JSON: []byte(`{"type": "unheard-of"}`)}),
			)))
			b.want(`pixel("map")`, red(200))
			b.want(`failures.toSorted()`, []string{"layer 100%s lost", "layer gone", "layer unbuilt"})
			b.wantConsole("error: arcgis-templ:", `layer "100%s lost" failed`)
		})
	}
}

func TestSceneTakesLayers(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := open(t, release, arcgis.Scene(arcgis.SceneProps{
				ID: "scene", Style: "width:200px", Layers: []layers.Layer{layers.WebTile{ID: "tiles", URLTemplate: services + "paint/70/{z}/{x}/{y}"}},
			}))
			b.want(`el("scene").view.layerViews.map((view) => view.layer.id)`, []string{"tiles"})
			b.wantQuiet()
		})
	}
}
