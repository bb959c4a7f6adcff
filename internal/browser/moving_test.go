package browser

import (
	"fmt"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/heapprofiler"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

const fleetSize = 1000

// fleet returns a grid of points after some steps of moving to and fro. The first
// always covers the map's centre, and each step changes the shade of all.
func fleet(step int) []string {
	features := make([]string, fleetSize)
	for i := range features {
		position := fmt.Sprintf(`{"type": "Point", "coordinates": [%.2f, %.2f]}`, float64(i%40)/4+float64(step%2)/100, float64(i/40)/4)
		features[i] = shaped(fmt.Sprint(i+1), position, fmt.Sprintf(`"name": "Van %d", "shade": %d`, i, 10+10*(step%2)))
	}
	return features
}

func fleetLayer(id string) layers.GeoJSON {
	small := func(shade int) layers.UniqueValue {
		return layers.UniqueValue{Value: shade, Symbol: layers.MarkerSymbol{Color: paintColor(shade), Size: new(8.0)}}
	}
	renderer := layers.UniqueValueRenderer{Field: "shade", Values: []layers.UniqueValue{small(10), small(20)}}
	return layers.GeoJSON{ID: id, Data: collect(fleet(0)...), Renderer: renderer}
}

// prepareMoves gives the page the names steps, which holds two updates of the
// layer "fleet" as markup; edited, which awaits a layer's next edit; and drawn.
func (b *tab) prepareMoves() {
	b.t.Helper()
	var steps []string
	for step := range 2 {
		steps = append(steps, renderText(b.t, render.SDK{}, "", live.Update("map", live.Upsert("fleet", collect(fleet(step)...)))))
	}
	b.run(`window.steps = ` + jsonText(b.t, steps) + `;
	window.edited = (id) => new Promise((resolve) => { const handle = layer(id).on("edits", (e) => resolve(handle.remove() ?? e.updatedFeatures.length)) });
	window.drawn = async () => { do await new Promise((resolve) => setTimeout(resolve, 50)); while (el("map").view.updating) }`)
}

func TestMovingPointsLeaveNoBlankFrame(t *testing.T) {
	f := newFeed(spot("1", -3, `"name": "still"`))
	forEachLiveRelease(t, arcgis.Map(mapProps("map", layers.GeoJSON{ID: "other", URL: f.url}, fleetLayer("fleet"))), func(b *tab) {
		b.want(`[await pixel("map"), await values("other")]`, []any{red(10), []string{"still"}})
		f.wantRequests(b, 1)
		// Each screenshot is a frame that the view draws, and the next is asked for at once.
		b.run(noteLayers + `; window.seen = [];
		(async () => { for (;;) { const colour = await pixel("map"); if (colour !== seen.at(-1)) seen.push(colour) } })()`)
		want := []string{red(10)}
		b.want(`seen`, want)
		for step := 1; step <= 5; step++ {
			b.run(`window.second = new Promise((resolve) => setTimeout(resolve, 1000))`)
			b.update(live.Upsert("fleet", collect(fleet(step)...)))
			want = append(want, red(10+10*(step%2)))
			b.want(`second.then(() => seen)`, want)
		}
		b.want(keptLayers, "other fleet")
		f.wantRequests(b, 0)

		// The screenshots do show a layer that is away.
		b.update(live.Remove("fleet"))
		b.want(`seen.length`, len(want)+1)
		b.update(live.Put(fleetLayer("fleet")))
		b.want(fmt.Sprintf(`[seen.length > %d, seen.at(-1)]`, len(want)+1), []any{true, red(10)})
		b.wantQuiet()
	})
}

// heap returns the bytes that the page's scripts and elements hold.
func (b *tab) heap() float64 {
	b.t.Helper()
	if _, err := chromedp.Call(b.ctx, heapprofiler.CollectGarbage, cdp.Empty{}); err != nil {
		b.t.Fatal(err)
	}
	usage, err := chromedp.Call(b.ctx, runtime.GetHeapUsage, cdp.Empty{})
	if err != nil {
		b.t.Fatal(err)
	}
	return usage.UsedSize + usage.EmbedderHeapUsedSize + usage.BackingStorageSize
}

func forEachFleet(b *testing.B, run func(*testing.B, *tab)) {
	b.Helper()
	for _, release := range releases {
		b.Run(release, func(b *testing.B) {
			shown := open(b, release, arcgis.Map(mapProps("map", fleetLayer("hand"), fleetLayer("fleet"))))
			shown.run(liveProbe)
			shown.want(`pixel("map")`, red(10))
			shown.prepareMoves()
			run(b, shown)
			shown.wantQuiet()
		})
	}
}

// BenchmarkUpdate moves 1,000 points by an update and by hand in turn, each from
// the text that a server sent to the layer's edits event, and gives the medians.
func BenchmarkUpdate(b *testing.B) {
	forEachFleet(b, func(b *testing.B, shown *tab) {
		b.Helper()
		shown.run(`const texts = ` + jsonText(b, []string{string(collect(fleet(0)...)), string(collect(fleet(1)...))}) + `;
		const Graphic = await arcgisTempl.load("esri/Graphic"), hand = layer("hand");
		hand.editingEnabled = true;
		const byHand = (step) => hand.applyEdits({ updateFeatures: JSON.parse(texts[step]).features.map(({ id, properties, geometry: { coordinates: [x, y] } }) =>
			new Graphic({ geometry: { type: "point", x, y }, attributes: { ...properties, [hand.objectIdField]: id } })) });
		const time = async (id, act) => {
			await drawn();
			const done = edited(id), start = performance.now();
			act();
			if (await done !== ` + fmt.Sprint(fleetSize) + `) throw new Error(id + " did not move");
			return performance.now() - start;
		};
		window.both = async (step) => [await time("fleet", () => document.body.insertAdjacentHTML("beforeend", steps[step])), await time("hand", () => byHand(step))]`)
		var update, byHand []float64
		for b.Loop() {
			var times [2]float64
			shown.read(fmt.Sprintf(`both(%d)`, (len(update)+1)%2), &times)
			update, byHand = append(update, times[0]), append(byHand, times[1])
		}
		b.ReportMetric(0, "ns/op")
		b.ReportMetric(median(update), "update-ms")
		b.ReportMetric(median(byHand), "applyEdits-ms")
		b.ReportMetric(median(update)/median(byHand), "ratio")
	})
}
