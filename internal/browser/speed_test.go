package browser

import (
	"fmt"
	"math/rand/v2"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/a-h/templ"
	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }

// scattered returns points that are all in view, with the properties of a small table.
func scattered(count int) []byte {
	random := rand.New(rand.NewPCG(1, 2))
	features := make([]string, count)
	for i := range features {
		position := fmt.Sprintf(`{"type":"Point","coordinates":[%.6f,%.6f]}`, 14*random.Float64()-7, 8*random.Float64()-4)
		features[i] = shaped(fmt.Sprint(i+1), position, fmt.Sprintf(`"name":"Well %d","depth":%d,"open":%t`, i, random.IntN(900), i%2 == 0))
	}
	return collect(features...)
}

// whenDrawn notes the milliseconds from navigation until the map's one layer is drawn.
const whenDrawn = `<script nonce="NONCE">window.drawnAt = (async () => {
	const view = () => document.getElementById("map")?.view;
	while (!view()?.layerViews?.length || view().updating) await new Promise((resolve) => setTimeout(resolve, 20));
	return performance.now();
})()</script>`

// byHand is the page that a JavaScript programmer would write. An empty URL takes the data from the page.
func byHand(class, url string, data []byte) templ.Component {
	return trusted(`<script type="application/json" id="data">` + string(data) + `</script><script type="module" nonce="NONCE">
		const Layer = await $arcgis.import("@arcgis/core/layers/` + class + `.js");
		const url = "` + url + `" || URL.createObjectURL(new Blob([document.getElementById("data").textContent]));
		const layer = new Layer({ url, renderer: { type: "simple", symbol: { type: "simple-marker", size: 2 } } });
		layer.load();
		await customElements.whenDefined("arcgis-map");
		const map = await document.getElementById("map").componentOnReady();
		map.map.add(layer)</script>`)
}

var tinyDots = layers.SimpleRenderer{Symbol: layers.MarkerSymbol{Size: new(2.0)}}

// compareFirstDraws opens our page and one with a hand-written script in turn, and gives the medians.
func compareFirstDraws(b *testing.B, layer layers.Layer, script templ.Component, count int) {
	b.Helper()
	ours := serve(page{body: templ.Join(trusted(whenDrawn), arcgis.Map(mapProps("map", layer)))}.handler(b))
	theirs := serve(page{body: templ.Join(trusted(whenDrawn), arcgis.Map(mapProps("map")), script)}.handler(b))
	var times [2][]float64
	var heap float64
	for b.Loop() {
		for i, url := range []string{theirs, ours} {
			shown := visit(b, url)
			var milliseconds float64
			shown.read(`drawnAt`, &milliseconds)
			shown.want(`el("map").map.layers.at(0).queryFeatureCount()`, count)
			times[i], heap = append(times[i], milliseconds), shown.heap()
			shown.do(chromedp.Navigate("about:blank"))
		}
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(median(times[1]), "ours-ms")
	b.ReportMetric(median(times[0]), "by-hand-ms")
	b.ReportMetric(median(times[1])/median(times[0]), "ratio")
	b.ReportMetric(heap/1e6, "heap-MB")
}

func BenchmarkFirstDraw(b *testing.B) {
	for _, c := range []struct {
		name   string
		points int
		inline bool
		delay  time.Duration
	}{
		{"inline", 50_000, true, 0}, {"url", 50_000, false, 0}, {"slow", 1000, false, 1500 * time.Millisecond}, {"large", 500_000, false, 0},
	} {
		b.Run(c.name, func(b *testing.B) {
			data := scattered(c.points)
			layer := layers.GeoJSON{Data: data, Renderer: tinyDots}
			if !c.inline {
				layer.Data, layer.URL = nil, serve(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
					time.Sleep(c.delay)
					text("application/json", string(data))(w, r)
				}))
			}
			compareFirstDraws(b, layer, byHand("GeoJSONLayer", layer.URL, layer.Data), c.points)
		})
	}
}

// hide minimizes the tab's window, or restores it.
func (b *tab) hide(hidden bool) {
	b.t.Helper()
	state := map[bool]cdpbrowser.WindowState{true: cdpbrowser.WindowStateMinimized, false: cdpbrowser.WindowStateNormal}[hidden]
	window, err := chromedp.Call(b.ctx, cdpbrowser.GetWindowForTarget, cdpbrowser.GetWindowForTargetParams{})
	if err == nil {
		_, err = chromedp.Call(b.ctx, cdpbrowser.SetWindowBounds, cdpbrowser.SetWindowBoundsParams{WindowID: window.WindowID, Bounds: &cdpbrowser.Bounds{WindowState: state}})
	}
	if err != nil {
		b.t.Fatal(err)
	}
	b.want(`document.hidden`, hidden)
}

// BenchmarkFeed sends 1,000 points as a server-sent event, 20 times a second, once an iteration. It gives the
// page's heap after the first ten seconds and at the end, and how long the last positions then take to show.
func BenchmarkFeed(b *testing.B) {
	event := func(features []string) string {
		return "data: " + renderText(b, render.SDK{}, "", live.Update("map", live.Upsert("fleet", collect(features...)))) + "\n\n"
	}
	steps := []string{event(fleet(0)), event(fleet(1))}
	last := strings.ReplaceAll(steps[0], `"shade":10`, `"shade":30`)
	layer := fleetLayer("fleet")
	renderer := layer.Renderer.(layers.UniqueValueRenderer)
	renderer.DefaultSymbol = layers.MarkerSymbol{Color: paintColor(30), Size: new(8.0)}
	layer.Renderer = renderer
	for _, name := range []string{"visible", "hidden", "undisplayed", "off"} {
		b.Run(name, func(b *testing.B) {
			events := make(chan string)
			url := serve(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
				w.Header().Set("Content-Type", "text/event-stream")
				for text := range events {
					fmt.Fprint(w, text)
					_ = http.NewResponseController(w).Flush() // The browser may have left the page.
				}
			}))
			defer close(events)
			shown := open(b, "5.1", arcgis.Map(mapProps("map", layer)))
			shown.want(`pixel("map")`, red(10))
			shown.run(`new EventSource("` + url + `").onmessage = ({ data }) => document.body.insertAdjacentHTML("beforeend", data);
			el("map").style.display = ` + jsonText(b, map[string]string{"undisplayed": "none"}[name]))
			shown.hide(name == "hidden")
			shown.update(live.Show("fleet", name != "off"))
			tick := time.NewTicker(50 * time.Millisecond)
			defer tick.Stop()
			sent := 0
			send := func() {
				<-tick.C
				sent++
				events <- steps[sent%2]
			}
			for range 200 {
				send()
			}
			before, started := shown.heap(), time.Now()
			for b.Loop() {
				send()
			}
			rate, after := float64(sent-200)/time.Since(started).Seconds(), shown.heap()
			events <- last
			ended := time.Now()
			shown.hide(false)
			shown.run(`el("map").style.display = ""`)
			shown.update(live.Show("fleet", true))
			shown.want(`pixel("map")`, red(30))
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(time.Since(ended).Seconds(), "s-behind")
			b.ReportMetric(rate, "updates/s")
			b.ReportMetric(before/1e6, "MB-before")
			b.ReportMetric(after/1e6, "MB-after")
			shown.wantQuiet()
		})
	}
}

// BenchmarkCSV is BenchmarkFirstDraw for 50,000 rows, beside the SDK's own CSV layer.
func BenchmarkCSV(b *testing.B) {
	const rows = 50_000
	random := rand.New(rand.NewPCG(1, 2))
	var file strings.Builder
	file.WriteString("id,name,longitude,latitude,depth,drilled\n")
	for i := range rows {
		fmt.Fprintf(&file, "%d,Well %[1]d,%.6f,%.6f,%d,2026-03-%02d\n", i+1, 14*random.Float64()-7, 8*random.Float64()-4, random.IntN(900), 1+i%28)
	}
	layer := layers.CSV{URL: serve(text("text/csv", file.String())), Renderer: tinyDots}
	compareFirstDraws(b, layer, byHand("CSVLayer", layer.URL, nil), rows)
}
