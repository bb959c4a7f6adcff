package browser

import (
	"bytes"
	"compress/gzip"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/a-h/templ"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"

	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/picture"
)

var (
	// compressing is set while a connection is throttled, where the SDK would otherwise seem larger than it is.
	compressing atomic.Bool
	compressed  sync.Map
)

func serveCompressed(w http.ResponseWriter, r *http.Request) {
	key := r.Host + r.URL.String()
	if _, ok := compressed.Load(key); !ok {
		response, packed := httptest.NewRecorder(), new(bytes.Buffer)
		web.ServeHTTP(response, r)
		packer := gzip.NewWriter(packed)
		_, _ = response.Body.WriteTo(packer) // A buffer takes everything.
		_ = packer.Close()
		response.Body = packed
		response.Header().Del("Content-Length")
		response.Header().Set("Content-Encoding", "gzip")
		compressed.Store(key, response)
	}
	kept, _ := compressed.Load(key)
	response := kept.(*httptest.ResponseRecorder)
	maps.Copy(w.Header(), response.Header())
	w.WriteHeader(response.Code)
	_, _ = w.Write(response.Body.Bytes()) // The browser may have left the page.
}

// whenSeen notes when a frame was shown that has all the markup before it.
const whenSeen = `<p elementtiming="end">End</p><script nonce="NONCE">window.seenAt = new Promise((resolve) =>
	new PerformanceObserver((list) => resolve(list.getEntries()[0].renderTime)).observe({ type: "element", buffered: true }))</script>`

// BenchmarkPreview opens 1,000 points with an empty cache: by hand, as our page, and as our page with a preview.
func BenchmarkPreview(b *testing.B) {
	data := scattered(1000)
	ours := arcgis.Map(mapProps("map", layers.GeoJSON{Data: data, Renderer: tinyDots}))
	urls := []string{
		serve(page{head: ownLoader("5.1"), body: templ.Join(trusted(whenDrawn), arcgis.Map(arcgis.MapProps{ID: "map", Style: "height:351px", Center: []float64{0, 0}, Scale: new(1e7)}), byHand("GeoJSONLayer", "", data))}.handler(b)),
		serve(page{body: templ.Join(trusted(whenDrawn), ours)}.handler(b)),
		serve(page{body: templ.Join(trusted(whenDrawn), with(ours, picture.Preview(picture.Options{})), trusted(whenSeen))}.handler(b)),
	}
	compressing.Store(true)
	defer compressing.Store(false)
	for name, line := range map[string]network.Conditions{
		"fast": {Latency: 60, DownloadThroughput: 9e6 / 8, UploadThroughput: 1.5e6 / 8},
		"slow": {Latency: 150, DownloadThroughput: 1.6e6 / 8, UploadThroughput: 0.75e6 / 8},
	} {
		b.Run(name, func(b *testing.B) {
			var drawn [3][]float64
			var seen []float64
			for b.Loop() {
				for i, url := range urls {
					shown := visit(b, "about:blank")
					shown.throttle(line)
					shown.do(chromedp.Navigate(url))
					var times [2]float64
					shown.read(`[await drawnAt, await window.seenAt ?? 0]`, &times)
					if drawn[i] = append(drawn[i], times[0]); times[1] > 0 {
						seen = append(seen, times[1])
					}
					shown.do(chromedp.Navigate("about:blank"))
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(median(seen), "seen-ms")
			b.ReportMetric(median(drawn[0]), "by-hand-ms")
			b.ReportMetric(median(seen)/median(drawn[0]), "seen/by-hand")
			b.ReportMetric(median(drawn[2])/median(drawn[1]), "live/no-preview")
		})
	}
}

// throttle also empties the cache.
func (b *tab) throttle(line network.Conditions) {
	b.t.Helper()
	_, err := chromedp.Call(b.ctx, network.ClearBrowserCache, struct{}{})
	if err == nil {
		_, err = chromedp.Call(b.ctx, network.EmulateNetworkConditionsByRule, network.EmulateNetworkConditionsByRuleParams{MatchedNetworkConditions: []*network.Conditions{&line}})
	}
	if err != nil {
		b.t.Fatal(err)
	}
}

// BenchmarkPNG draws 50,000 points as a PNG, beside Chromium opening their SVG until it has a screenshot.
func BenchmarkPNG(b *testing.B) {
	image := picture.Image{Map: mapProps("map", layers.GeoJSON{Data: scattered(50_000)}), Width: 1200, Height: 630}
	var file bytes.Buffer
	if err := image.WriteSVG(b.Context(), &file); err != nil {
		b.Fatal(err)
	}
	url := serve(text("image/svg+xml", file.String()))
	var ours, theirs []float64
	for b.Loop() {
		start := time.Now()
		if err := image.WritePNG(b.Context(), io.Discard); err != nil {
			b.Fatal(err)
		}
		ours = append(ours, time.Since(start).Seconds())

		shown := visit(b, "about:blank")
		shown.do(shown.viewport(1200, 630))
		start = time.Now()
		shown.do(chromedp.Navigate(url))
		shown.photo()
		theirs = append(theirs, time.Since(start).Seconds())
		shown.do(chromedp.Navigate("about:blank"))
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(median(ours), "ours-s")
	b.ReportMetric(median(ours)/median(theirs), "ratio")
}
