package browser

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/a-h/templ"
	"github.com/chromedp/cdproto/emulation"
	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
	"github.com/arcgistempl/arcgis-templ/render/picture"
)

// previewed is a map with a red disc in the middle, its picture and its placeholders.
func previewed(more ...layers.Layer) templ.Component {
	view := mapProps("map", append(more, layers.GeoJSON{ID: "a", Data: collect(spot("1", 0, "")), Renderer: layers.SimpleRenderer{Symbol: disc("red", 40)}})...)
	return templ.Join(with(arcgis.Map(view),
		picture.Preview(picture.Options{Alt: "A red disc"}),
		with(live.Loading(), templ.Raw(`<p id="loading">One moment</p>`)),
		with(live.Fallback(), templ.Raw(`<p id="fallback">No map</p>`)),
	), templ.Raw(`<p id="below">Below</p>`))
}

// slowTiles come once answer is closed. A preview leaves them out.
func slowTiles(answer <-chan struct{}) layers.Layer {
	return layers.VectorTile{SourceLayer: "a", Tiles: held(answer, text("application/x-protobuf", "")) + "?{z}/{x}/{y}"}
}

const (
	isPreviewShown = `!!document.querySelector("[aria-label='A red disc'][role=img]")?.checkVisibility({ visibilityProperty: true })`

	// watchFrames notes each change of what fills the map's place, and of where the text below it is.
	watchFrames = `<script nonce="NONCE">window.seen = []; window.tops = new Set();
	(function look() {
		const map = document.getElementById("map"), below = document.getElementById("below");
		if (below) {
			const now = ` + isPreviewShown + ` ? "picture" : map.view?.layerViews?.length && !map.view.updating ? "map" : "nothing";
			if (now !== seen.at(-1)) seen.push(now);
			tops.add(below.getBoundingClientRect().top);
		}
		if (seen.at(-1) !== "map") requestAnimationFrame(look);
	})()</script>`
)

// isRedInTheMiddle looks at the window itself, in which the map is 624 by 351 pixels.
func (b *tab) isRedInTheMiddle() bool {
	b.t.Helper()
	photo := b.photo()
	r, g, _, _ := photo.At(photo.Bounds().Dx()/2, photo.Bounds().Dy()*183/windowHeight).RGBA()
	return r > 0xf000 && g < 0x1000
}

func (b *tab) startNavigating(url string) {
	b.t.Helper()
	if _, err := chromedp.Call(b.ctx, cdppage.Navigate, cdppage.NavigateParams{URL: url}); err != nil {
		b.t.Fatal(err)
	}
}

func TestAMapsPlaceIsNeverEmpty(t *testing.T) {
	for _, release := range allReleases {
		t.Run(release, func(t *testing.T) {
			answer := make(chan struct{})
			body := onStage(previewed(slowTiles(answer)))
			sdk := render.SDK{Release: release, ExplicitScript: true}
			b := visit(t, "about:blank")
			b.startNavigating(serve(page{sdk: sdk, head: headWith("idiomorph/dist/idiomorph.min.js"), body: templ.Join(trusted(watchFrames), body)}.handler(t)))
			b.want(`window.seen?.[0]`, "picture")
			wantRedUntil := func(condition string) {
				t.Helper()
				for end, isDone := deadline(), false; !isDone; time.Sleep(100 * time.Millisecond) {
					if b.read(condition, &isDone); !b.isRedInTheMiddle() || time.Now().After(end) {
						t.Fatalf("the disc was gone before, or it never came true that %s", condition)
					}
				}
			}
			wantRedUntil(`!!el("map").view?.ready && el("map").view.layerViews.length === 2 && !el("map").view.layerViews.at(1).updating`)
			b.want(`seen`, []string{"picture"})
			close(answer)
			wantRedUntil(`seen.includes("map")`)
			b.want(`[seen, tops.size]`, []any{[]string{"picture", "map"}, 1})

			b.run(`Idiomorph.morph(el("stage"), ` + jsonText(t, renderText(t, sdk, "", body)) + `, { morphStyle: "outerHTML" }); await new Promise(requestAnimationFrame)`)
			b.want(`[`+isPreviewShown+`, el("map").ready]`, []bool{false, true})
			b.wantQuiet()
		})
	}
}

func TestAPreviewThatHasBecomeWrongGoes(t *testing.T) {
	for name, act := range map[string]func(b *tab){
		"an update": func(b *tab) { b.update(live.Delete("a", "1")) },
		"a key":     func(b *tab) { b.run(`el("map").view.focus()`); b.do(chromedp.KeyEvent("+")) },
	} {
		t.Run(name, func(t *testing.T) {
			b := open(t, releases[0], previewed(slowTiles(nil)))
			b.want(`[el("map").ready, `+isPreviewShown+`]`, []bool{true, true})
			act(b)
			b.want(isPreviewShown, false)
		})
	}
}

func TestAPreviewStaysWhereTheSDKCannotStart(t *testing.T) {
	const shown = `[` + isPreviewShown + `, ...["loading", "fallback"].map((id) => el(id).checkVisibility({ visibilityProperty: true }))]`
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := page{sdk: render.SDK{Release: release, BaseURL: "https://js.arcgis.com/absent/"}, body: previewed()}.open(t)
			b.want(shown, []bool{true, false, true})
			if !b.isRedInTheMiddle() {
				t.Error("the fallback covers the picture")
			}
		})
	}
}

func TestWithNoJavaScriptTheFallbackShows(t *testing.T) {
	for name, body := range map[string]templ.Component{"alone": withPlaceholders(mapProps("map")), "over a picture": previewed()} {
		t.Run(name, func(t *testing.T) {
			b := visit(t, "about:blank")
			if _, err := chromedp.Call(b.ctx, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true}); err != nil {
				t.Fatal(err)
			}
			b.do(chromedp.Navigate(serve(page{body: body}.handler(t))))
			b.want(`["arcgisTempl" in window, ...["loading", "fallback"].map((id) => document.getElementById(id).checkVisibility())]`, []bool{false, false, true})
			if b.isRedInTheMiddle() != (name == "over a picture") {
				t.Error("the picture is not shown just where there is one")
			}
		})
	}
}

// This needs no SDK, and so runs in the other browsers too.
func TestAPreviewFitsItsExtentToItsBox(t *testing.T) {
	tiles, requests := checkeredTiles()
	ends := layers.GeoJSON{Data: collect(spot("1", -5, ""), spot("2", 5, "")), Renderer: layers.SimpleRenderer{Symbol: disc("red", 15)}}
	for _, c := range []struct {
		under       []layers.Layer
		width, want int
	}{{nil, 300, 300}, {nil, 600, 600}, {[]layers.Layer{tiles}, 300, 228}, {[]layers.Layer{tiles}, 600, 455}} {
		view := arcgis.MapProps{ID: "map", Style: fmt.Sprintf("width:%dpx;height:200px", c.width), Layers: append(c.under, ends), Props: props{
			"extent": layers.Extent{XMin: -5, YMin: -1, XMax: 5, YMax: 1}, "spatialReference": layers.SpatialReference{WKID: 3857},
		}}
		requests.Store(0)
		b := page{sdk: render.SDK{Bundled: true}, body: with(arcgis.Map(view), picture.Preview(picture.Options{}))}.open(t)
		b.want(`(([west, east]) => [Math.round(east.x - west.x), Math.abs(west.width - 20.5) < 3])(
			[...document.querySelectorAll("circle")].map((each) => each.getBoundingClientRect()))`, []any{c.want, true})
		if c.under != nil {
			b.want(`[...document.images].some((image) => image.naturalWidth === 256)`, true)
			var all int32
			if b.read(`document.images.length`, &all); requests.Load() > 12 {
				t.Errorf("%d of the %d tiles were fetched", requests.Load(), all)
			}
		}
		b.wantQuiet()
	}
}

func TestUsersTextStaysTextInAPreview(t *testing.T) {
	const hostile = `"'><img id="injected" src=x></svg></style>&amp;`
	view := mapProps("map", layers.WebTile{URLTemplate: "/{z}/{x}/{y}?" + hostile, Copyright: strings.ReplaceAll(hostile, "<", "&lt;")},
		layers.Graphics{Graphics: []layers.Graphic{{Geometry: layers.LonLat(0, 0), Symbol: layers.PictureSymbol{URL: "/" + hostile}}}})
	b := page{sdk: render.SDK{Bundled: true}, body: with(arcgis.Map(view), picture.Preview(picture.Options{Alt: hostile}))}.open(t)
	b.want(`((one) => [one("#injected"), one("svg").ariaLabel, one("image").getAttribute("href"), one("img").getAttribute("src").split("?")[1], one("svg + div").textContent])(
		(selector) => document.querySelector(selector))`, []any{nil, hostile, "/" + hostile, hostile, strings.TrimSuffix(hostile, "amp;")})
}
