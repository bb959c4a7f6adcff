package browser

import (
	"net/http"
	"testing"

	"github.com/a-h/templ"
	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

const centerAndScale = `[el("map").center.longitude, el("map").center.latitude, el("map").scale].map(Math.round)`

// openWithLink shows body and a link, #away, to a page that has another map with the same id.
func openWithLink(t *testing.T, release string, body templ.Component, files ...string) *tab {
	t.Helper()
	handler := func(body ...templ.Component) http.Handler {
		return page{sdk: render.SDK{Release: release, PortalURL: portal}, head: headWith(files...), body: templ.Join(body...), nonce: "shared"}.handler(t)
	}
	other := mapProps("map")
	other.Center = []float64{50, 20}
	away := serve(handler(arcgis.Map(other), templ.Raw(`<p id="elsewhere"></p>`)))
	return visit(t, serve(handler(body, templ.Raw(`<a id="away" hx-boost="true" href="`+away+`">Away</a>`))))
}

// leave runs statements once the call has returned, which it could not from a page that is gone.
func (b *tab) leave(statements string) {
	b.t.Helper()
	b.run(`setTimeout(() => {` + statements + `}, 50)`)
}

func TestBackReturnsToThePlace(t *testing.T) {
	for _, release := range releases {
		for _, way := range []library{{name: "htmx2", files: []string{htmx2File}}, {name: "htmx4", files: []string{htmx4File}},
			{name: "turbo", files: []string{turboFile}}, {name: "link"}} {
			t.Run(release+"/"+way.name, func(t *testing.T) {
				b := openWithLink(t, release, templ.Join(desk(1), live.Update("map", live.GoTo(layers.LonLat(0, 0), 9e6))), way.files...)
				b.want(`el("map").stationary && `+centerAndScale, []float64{0, 0, 9e6})
				b.wantDesk(1)
				b.run(`window.same = true; await el("map").goTo({ center: [3, 2], scale: 2e7 }, { animate: false })`)
				b.leave(`el("away").click()`)
				b.want(`el("elsewhere") && el("map").ready && `+centerAndScale, []float64{50, 20, 1e7})

				b.leave(`history.back()`)
				// The page's first flight would have begun by the time that its layer is drawn.
				b.want(`el("away") && el("map").view.layerViews.length && !el("map").updating && el("map").stationary`, true)
				b.want(centerAndScale, []float64{3, 2, 2e7})
				b.want(`"same" in window`, way.name != "link")
				b.run(`await el("map").goTo({ center: [0, 0] }, { animate: false })`)
				b.wantDesk(1)
				b.want(`[...uncaught, ...failures]`, []string{})

				b.leave(`history.forward()`)
				b.want(`el("elsewhere") && el("map").ready && `+centerAndScale, []float64{50, 20, 1e7})
			})
		}
	}
}

// Two history entries have one URL. Chromium has both APIs, so a script takes each away.
func TestBackWithoutStorageOrNavigation(t *testing.T) {
	for name, c := range map[string]struct {
		script string
		want   []float64
	}{
		"with both":     {``, []float64{3, 2, 1e7}},
		"no navigation": {`Object.defineProperty(window, "navigation", { value: undefined })`, []float64{7, 5, 1e7}},
		"no storage":    {`Object.defineProperty(window, "sessionStorage", { get() { throw new Error("refused"); } })`, []float64{0, 0, 1e7}},
	} {
		t.Run(name, func(t *testing.T) {
			b := openWithLink(t, releases[0], arcgis.Map(mapProps("map", inline("", dots(10)))))
			if _, err := chromedp.Call(b.ctx, cdppage.AddScriptToEvaluateOnNewDocument, cdppage.AddScriptToEvaluateOnNewDocumentParams{Source: c.script}); err != nil {
				t.Fatal(err)
			}
			var address string
			b.read(`location.href`, &address)
			b.do(chromedp.Reload())
			b.want(`el("map").ready`, true)
			b.run(`await el("map").goTo({ center: [3, 2] }, { animate: false })`)
			b.leave(`el("away").click()`)
			b.want(`el("elsewhere") && el("map").ready`, true)
			b.do(chromedp.Navigate(address))
			b.want(`el("away") && el("map").ready`, true)
			b.run(`await el("map").goTo({ center: [7, 5] }, { animate: false }); window.same = true`)

			b.leave(`history.go(-2)`)
			b.want(`!window.same && el("map").view.layerViews.length && !el("map").updating && el("map").stationary`, true)
			b.want(centerAndScale, c.want)
			b.want(`[...uncaught, ...failures]`, []string{})
		})
	}
}

func TestReloadStartsAfresh(t *testing.T) {
	b := open(t, releases[0], arcgis.Map(mapProps("map", inline("", dots(10)))))
	b.want(`el("map").ready`, true)
	b.run(`await el("map").goTo({ center: [3, 2] }, { animate: false }); window.same = true`)
	b.leave(`location.reload()`)
	b.want(`!window.same && await pixel("map")`, red(10))
	b.want(centerAndScale, []float64{0, 0, 1e7})
}

func TestBackReturnsToTheCamera(t *testing.T) {
	b := openWithLink(t, releases[0], liveViews["scene"]([]layers.Layer{inline("", dots(10))}, nil), htmx4File)
	const camera = `el("away") && el("map").view.stationary && (({ position, heading, tilt }) => [position.longitude, position.z, heading, tilt].map(Math.round))(el("map").view.camera)`
	b.want(`el("map").ready`, true)
	b.run(`el("map").view.camera = { position: { longitude: 8, latitude: 47, z: 9e6 }, heading: 40, tilt: 10 }`)
	b.want(camera, []int{8, 9e6, 40, 10})
	b.leave(`el("away").click()`)
	b.want(`el("elsewhere") && el("map").ready`, true)
	b.leave(`history.back()`)
	b.want(camera, []int{8, 9e6, 40, 10})
}

// A web map has a place of its own, and gets ready only once that has loaded.
func TestBackReturnsAWebMapWithNoID(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			const view = `document.querySelector("arcgis-map")`
			b := openWithLink(t, release, arcgis.Map(arcgis.MapProps{ItemID: webMapID, Center: []float64{0, 0}, Zoom: new(5.0)}))
			b.want(view+`.ready`, true)
			b.run(`await ` + view + `.goTo({ center: [3, 2], zoom: 6 }, { animate: false })`)
			b.leave(`el("away").click()`)
			b.want(`el("elsewhere") && el("map").ready`, true)
			b.leave(`history.back()`)
			b.want(`el("away") && `+view+`.ready && !`+view+`.updating`, true)
			b.want(`[`+view+`.center.longitude, `+view+`.zoom].map(Math.round)`, []int{3, 6})
		})
	}
}

// No library restores these entries, so the map stays through Back, and the next one is the server's to place.
func TestANewMapFliesAfterBackWithinAPage(t *testing.T) {
	view := arcgis.Map(mapProps("map", spots("a", 10, spot("1", 7, ""))))
	next := renderText(t, render.SDK{ExplicitScript: true}, "", templ.Join(view, live.Update("map", live.Fit("a"))))
	b := open(t, releases[0], onStage(view))
	b.run(liveProbe)
	for _, entry := range []string{`location.hash = "part"`, `history.pushState(null, "", "?tab=2")`} {
		b.want(`el("map").ready`, true)
		b.run(`await el("map").goTo({ center: [3, 2] }, { animate: false });` + entry + `;
			await new Promise((resolve) => setTimeout(resolve));
			history.back();
			await new Promise((resolve) => addEventListener("popstate", () => setTimeout(resolve)))`)
		b.run(`el("stage").innerHTML = ` + jsonText(t, next))
		b.want(`place() // `+entry, []int{7, 0})
	}
	b.wantQuiet()
}
