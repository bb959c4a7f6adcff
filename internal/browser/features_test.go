package browser

import (
	"testing"
	"time"

	"github.com/a-h/templ"
	"github.com/chromedp/chromedp"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

func TestClustersAndTimeDraw(t *testing.T) {
	// Alone, neither well reaches the centre.
	small := layers.SimpleRenderer{Symbol: layers.MarkerSymbol{Color: paintColor(1), Size: new(4.0)}}
	clustered := wellsAt("", small, map[float64]string{0.2: `{}`, 0.5: `{}`})
	clustered.Cluster = &layers.Cluster{Radius: 80, MinSize: 60, MaxSize: 60, Symbol: marker(10)}

	day := func(n int) time.Time { return time.Date(2020, 1, n, 0, 0, 0, 0, time.UTC) }
	timed := wellsAt("", dots(20), map[float64]string{-2: `{"on": "2020-01-01T00:00:00Z"}`, 2: `{"on": "2020-01-05T00:00:00Z"}`})
	timed.TimeInfo = &layers.TimeInfo{StartField: "on"}
	spans := layers.Feature{
		ObjectIDField: "id", Fields: []layers.Field{{Name: "began", Type: "date"}, {Name: "ended", Type: "date"}}, Renderer: dots(30),
		TimeInfo: &layers.TimeInfo{StartField: "began", EndField: "ended"},
		Source: []layers.Graphic{
			{Geometry: layers.LonLat(-4, 0), Attributes: props{"id": 1, "began": day(1), "ended": day(2)}},
			{Geometry: layers.LonLat(4, 0), Attributes: props{"id": 2, "began": day(1), "ended": day(9)}},
		},
	}
	const row = `Promise.all([-168, -84, 0, 84, 168].map((x) => pixel("map", x)))`
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := open(t, release, arcgis.Map(mapProps("map", clustered, timed, spans)))
			b.want(row, []string{red(30), red(20), red(10), red(20), red(30)})
			var blank string
			b.read(`pixel("map", 250)`, &blank)
			b.run(`el("map").timeExtent = { start: new Date("2020-01-04"), end: new Date("2020-01-06") }`)
			b.want(row, []string{blank, blank, red(10), red(20), red(30)})
			b.wantQuiet()
		})
	}
}

func TestPopupShowsItsTableAndActions(t *testing.T) {
	wells := wellsAt("wells", dots(10), map[float64]string{0: `{"name": "North", "depth": 1234.56}`})
	wells.PopupTemplate = &layers.PopupTemplate{
		Title: "{name}",
		Elements: []layers.PopupElement{
			{Text: "Drilled by hand"},
			layers.FieldTable(layers.FieldInfo{FieldName: "depth", Label: "Depth", Format: &layers.FieldFormat{Places: new(0), DigitSeparator: true}}),
		},
		Actions: []layers.PopupAction{{ID: "close-well", Title: "Close the well", Icon: "lock"}},
	}
	bind := []render.Binding{
		{Event: arcgis.EventTriggerAction, Detail: "action.id", Field: "action"},
		{Event: arcgis.EventTriggerAction, Property: "selectedFeature.attributes.name", Field: "well"},
	}
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			var popup []templ.Component
			if release != "4.33" { // It has no such element.
				popup = append(popup, arcgis.Popup(arcgis.PopupProps{Slot: "popup", Bind: bind}))
			}
			p := mapProps("map", wells)
			p.Style = "height:460px"
			b := open(t, release, with(arcgis.Map(p), popup...), templ.Raw(`<input type="hidden" id="action"><input type="hidden" id="well">`))
			b.want(`pixel("map")`, red(10))
			b.run(defineWords + `; window.popup = document.querySelector("arcgis-popup") ?? el("map");
				window.action = () => deep(popup, "calcite-action").find((a) => a.text === "Close the well")`)
			b.clickMiddle(`el("map")`)
			want := []string{"North", "Drilled by hand", "Depth", "1,235"}
			b.want(jsonText(t, want)+`.filter((text) => words(popup).includes(text))`, want)
			b.want(`action().icon`, "lock")
			if popup != nil {
				b.clickMiddle(`action()`)
				b.want(`[el("action").value, el("well").value]`, []string{"close-well", "North"})
			}
			b.wantQuiet()
		})
	}
}

// clickMiddle clicks the middle of an element, once it is at rest there and nothing covers it.
func (b *tab) clickMiddle(element string) {
	b.t.Helper()
	b.want(`(async () => {
		const target = `+element+`, middle = () => {
			const { x, y, width, height } = target.getBoundingClientRect();
			return { x: x + width / 2, y: y + height / 2 };
		};
		target.scrollIntoView({ block: "nearest" });
		const { x, y } = (window.lastMiddle = middle());
		await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
		return middle().x === x && middle().y === y && target.contains(target.getRootNode().elementFromPoint(x, y));
	})()`, true)
	var at struct{ X, Y float64 }
	b.read(`lastMiddle`, &at)
	b.do(chromedp.MouseClickXY(at.X, at.Y))
}
