package browser

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

func graphicAt(longitude float64, attributes props) layers.Graphic {
	return layers.Graphic{Geometry: layers.LonLat(longitude, 0), Attributes: attributes, Symbol: marker(50)}
}

func TestAClickAndADeleteNameTheServersFeature(t *testing.T) {
	const sent = `{"type": "Feature", "id": 9007199254740993, "geometry": {"type": "Point", "coordinates": [10.0, 0]}, ` +
		`"properties": {"name": "A", "id": 9007199254740993, "open": true, "tags": ["x"], "price": 12.50, "site note": "2026-03-01"}}`
	// In each layer the feature A is under the click.
	list := []layers.Layer{
		spots("shuffled", 10, spot("3", 10, `"name": "A"`), spot("1", 14, `"name": "B"`), spot("2", 18, `"name": "C"`)),
		spots("property", 20, unnamed(10, `"name": "A", "id": 2`), unnamed(14, `"name": "B", "id": 3`), unnamed(18, `"name": "C", "id": 0`)),
		layers.GeoJSON{ID: "fetched", Renderer: dots(30), URL: newFeed(spot("9007199254740992", 14, `"name": "B", "id": 1`), sent, spot("2", 18, `"name": "C"`)).url},
		layers.Feature{ID: "source", Renderer: dots(40), Source: []layers.Graphic{
			graphicAt(14, props{"name": "B", "FID": 0}), graphicAt(10, props{"name": "A", "FID": 7}), graphicAt(18, props{"name": "C", "FID": 1}),
		}},
		layers.Graphics{ID: "graphics", Graphics: []layers.Graphic{
			graphicAt(14, props{"name": "B"}), graphicAt(10, props{"name": "A"}), graphicAt(18, props{"name": "C"}),
		}},
	}
	idsOfAAndB := map[string][2]string{
		"shuffled": {"3", "1"}, "property": {"2", "3"}, "fetched": {"9007199254740993", "9007199254740992"}, "source": {"7", "0"}, "graphics": {"2", "1"},
	}
	names := slices.Sorted(maps.Keys(idsOfAAndB))
	var bind []render.Binding
	var changes []live.Change
	for _, name := range names {
		bind = append(bind, live.Hit(name, name))
		changes = append(changes, live.Delete(name, idsOfAAndB[name][1]), live.Upsert(name, collect(spot("100", 16, `"name": "D", "id": 5`))))
	}
	for _, view := range []string{"map", "scene"} {
		t.Run(view, func(t *testing.T) {
			forEachDataRelease(t, templ.Join(liveViews[view](list, bind), inputs(names...)), func(b *tab) {
				b.want(`Promise.all(`+jsonText(t, names)+`.map((id) => isUnder(id, 10))).then((all) => all.every(Boolean))`, true)
				if _, text := b.hit("fetched", 10); text != strings.NewReplacer(`"type": "F`, `"type":"F`, `, "id": 9007199254740993, "geometry": `, `,"id":9007199254740993,"geometry":`, `, "properties": `, `,"properties":`).Replace(sent) {
					b.t.Errorf("the feature came back as %s", text)
				}
				for _, name := range names {
					b.want(`/"id":(\d+)/.exec(el("`+name+`").value)?.[1] // `+name, idsOfAAndB[name][0])
				}
				b.update(changes...)
				for _, name := range names {
					b.want(`names("`+name+`")`, "A C D")
				}
				b.want(`names("shuffled", "id")`, "5  ")
				b.wantQuiet()
			})
		})
	}
}
