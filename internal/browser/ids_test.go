package browser

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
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

// A model is what a layer should hold: the name of each feature, by id.
type model map[string]string

// An idStyle gives the JSON of the nth feature's id, or "" for a layer whose features have none.
type idStyle func(n int) string

func (style idStyle) id(n int) string {
	if id := style(n); id != "" {
		return strings.Trim(id, `"`)
	}
	return fmt.Sprint(n + 1)
}

// places is how many features a layer of the model test can have. The nth lies at its own longitude.
const places = 6

func longitudeOf(n int) float64 { return float64(2*n - 5) }

// whole returns a new set of features, in random order unless their positions are their ids.
func (style idStyle) whole(random *rand.Rand, name string) (features []string, held model) {
	held = model{}
	order := random.Perm(places)[:1+random.IntN(places)]
	for i, n := range order {
		properties := fmt.Sprintf(`"name": "%s.%d"`, name, i)
		if style(n) == "" {
			n = i
			features = append(features, unnamed(longitudeOf(n), properties))
		} else {
			features = append(features, spot(style(n), longitudeOf(n), properties))
		}
		held[style.id(n)] = fmt.Sprintf("%s.%d", name, i)
	}
	return features, held
}

func TestRandomChangesLeaveWhatAMapHolds(t *testing.T) {
	styles := map[string]idStyle{
		"text":     func(n int) string { return fmt.Sprintf(`"unit-%d"`, n) },
		"shuffled": func(n int) string { return fmt.Sprint([]int{4, 1, 900, 2, 6, 3}[n]) },
		"zero":     func(n int) string { return fmt.Sprint(n) },
		"absent":   func(int) string { return "" },
	}
	for seed, release := range releases {
		t.Run(release, func(t *testing.T) {
			random := rand.New(rand.NewPCG(uint64(seed), 17))
			popup := &layers.PopupTemplate{Title: "{name}"}
			models, feeds, definitions := map[string]model{}, map[string]*feed{}, map[string]layers.GeoJSON{}
			// renew gives a layer other features, and returns the change that fetches them if it has a URL.
			renew := func(id, name string) (changes []live.Change) {
				kind, from, _ := strings.Cut(id, "-")
				features, held := styles[kind].whole(random, name)
				layer := layers.GeoJSON{ID: id, Renderer: dots(10), PopupTemplate: popup, Data: collect(features...)}
				if from == "url" {
					if feeds[id] == nil {
						feeds[id] = newFeed()
					}
					feeds[id].reset(features...)
					layer.Data, layer.URL, changes = nil, feeds[id].url, []live.Change{live.Refresh(id)}
				}
				models[id], definitions[id] = held, layer
				return changes
			}
			var ids []string
			for _, kind := range slices.Sorted(maps.Keys(styles)) {
				ids = append(ids, kind+"-data", kind+"-url")
			}
			view := func() arcgis.MapProps {
				p := mapProps("map")
				p.PopupDisabled = true
				for _, id := range ids {
					p.Layers, p.Bind = append(p.Layers, definitions[id]), append(p.Bind, live.Hit(id, id))
				}
				return p
			}
			for _, id := range ids {
				renew(id, "first")
			}
			b := open(t, release, arcgis.Map(view()), inputs(ids...))
			b.run(liveProbe + dataProbe)
			wantModels := func() {
				for _, id := range ids {
					b.want(`names("`+id+`")`, strings.Join(slices.Sorted(maps.Values(models[id])), " "))
				}
			}
			wantModels()

			for step := range 160 {
				id, n, name := ids[random.IntN(len(ids))], random.IntN(places), fmt.Sprint("step", step)
				kind, _, _ := strings.Cut(id, "-")
				feature := styles[kind].id(n)
				switch roll := random.IntN(10); {
				case roll < 5:
					b.update(live.Upsert(id, collect(spot(jsonText(t, feature), longitudeOf(n), `"name": "`+name+`"`))))
					models[id][feature] = name
				case roll < 8:
					b.update(live.Delete(id, feature))
					delete(models[id], feature)
				default:
					if refresh := renew(id, name); refresh != nil {
						b.update(refresh...)
					} else {
						b.rerender(view())
					}
				}
				if step%40 == 39 {
					wantModels()
				}
			}

			for _, id := range ids {
				kind, _, _ := strings.Cut(id, "-")
				for n := range places {
					feature := styles[kind].id(n)
					if name := models[id][feature]; name != "" {
						if got, _ := b.hit(id, longitudeOf(n)); got.ID != feature {
							t.Errorf("%s: a click on %s posted %s", id, feature, got.ID)
						}
						b.update(live.Select(id, feature))
						b.want(`popup()?.selectedFeature.attributes.name`, name)
						b.update(live.Select(id, ""))
						b.want(`popup()`, nil)
						break
					}
				}
			}
			b.wantQuiet()
		})
	}
}
