package browser

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// The longitudes of the wells, and the latitude of them all.
const (
	recipeMillLane = 17.12
	recipeMarket   = 17.15
	recipeOldMill  = 17.18
	recipeLatitude = 60.68
)

func TestRecipeFilter(t *testing.T) {
	recipeOnEachRelease(t, "/filter", func(b *tab, _ *recipeSite) {
		b.recipeClick(`one("[value=open]")`)
		b.want(`values("wells")`, []string{"Old Mill"})
		b.recipeClick(`one("[value=closed]")`)
		b.want(`values("wells")`, []string{})
	})
}

func TestRecipeLink(t *testing.T) {
	recipeOnEachRelease(t, "/well/2", func(b *tab, _ *recipeSite) {
		b.want(`[el("map").getAttribute("arcgis-templ-state"), await pixel("map")]`, []string{"drawn", "0,0,255"})
		b.want(`(({ width, height }) => [width, height])(await createImageBitmap(await (await fetch(new URL(one("[property='og:image']").content).pathname)).blob()))`, []int{1200, 630})
	})
}

func TestRecipeSearch(t *testing.T) {
	recipeOnEachRelease(t, "/search", func(b *tab, _ *recipeSite) {
		b.recipeClick(`one("[type=search]")`)
		b.do(chromedp.KeyEvent("mill"))
		b.want(`values("wells")`, []string{"Mill Lane", "Old Mill"})
		b.do(chromedp.KeyEvent("%"))
		b.want(`values("wells")`, []string{})
	})
}

func TestRecipeRestyle(t *testing.T) {
	recipeOnEachRelease(t, "/restyle", func(b *tab, s *recipeSite) {
		b.want(`pixel("map")`, "0,0,255")
		s.asked.take()
		b.run(`one("select").focus()`)
		b.do(chromedp.KeyEvent("B"))
		b.want(`pixel("map")`, "0,128,0")
		if paths := s.asked.take(); slices.Contains(paths, "/wells.geojson") {
			b.t.Errorf("the page asked for %q", paths)
		}
	})
}

func TestRecipePopup(t *testing.T) {
	recipeOnEachRelease(t, "/popup", func(b *tab, _ *recipeSite) {
		b.clickMap(b.recipeFeatureAt(recipeMarket, recipeLatitude))
		b.want(`one("form p").checkVisibility() && one("form p").textContent`, "Market Square is open.")
		// The popup slides into place, so the mouse could miss its button.
		b.run(`one("form button").click()`)
		b.want(`[await values("wells", "status"), one("form")]`, []any{[]string{"closed", "closed", "open"}, nil})
	})
}

func TestRecipeHover(t *testing.T) {
	recipeOnEachRelease(t, "/hover", func(b *tab, _ *recipeSite) {
		const lit = `[...document.querySelectorAll(".lit")].map((row) => row.textContent)`
		b.recipePointAt(b.recipeInWindow(b.recipeFeatureAt(recipeOldMill, recipeLatitude)))
		b.want(lit, []string{"Old Mill"})

		b.recipePointAt(b.recipeMiddle(`el("rows").children[1]`))
		b.want(lit, []string{})
		b.want(`await pixel("map") !== "0,0,255"`, true)
		b.recipePointAt(screenPoint{20, 20})
		b.want(`pixel("map")`, "0,0,255")
	})
}

func TestRecipeSelect(t *testing.T) {
	recipeOnEachRelease(t, "/select", func(b *tab, _ *recipeSite) {
		b.want(`el("chosen").value`, "[]")
		b.clickMap(b.recipeFeatureAt(recipeMillLane, recipeLatitude))
		b.want(`el("chosen").value`, `["1"]`)
		b.clickMap(b.recipeFeatureAt(recipeMarket, recipeLatitude))
		b.want(`[el("chosen").value, one("arcgis-feature-table").highlightIds.length]`, []any{`["1","2"]`, 2})
		b.recipeClick(`one("form button")`)
		b.want(`[await values("wells", "status"), el("chosen").value]`, []any{[]string{"closed", "closed", "closed"}, "[]"})
	})
}

func TestRecipeEdit(t *testing.T) {
	recipeOnEachRelease(t, "/edit", func(b *tab, _ *recipeSite) {
		from := b.recipeInWindow(b.recipeFeatureAt(recipeMarket, recipeLatitude))
		b.recipeClick(`one("[hx-post$='id=2']")`)
		b.want(`one("arcgis-sketch").state === "active" && settled()`, true)
		b.recipeDrag(from, screenPoint{from.X, from.Y + 80})
		b.clickMap(screenPoint{30, 300})

		b.want(`(await shapes("wells")).filter((at) => at.latitude < 60.679).length`, 1)
		b.want(`(await (await fetch("/wells.geojson")).json()).features.map((well) => well.geometry.coordinates[1] < 60.679)`, []bool{false, true, false})
	})
}

// recipeDrag lets the view see each step, since a sketch looks for what is under the pointer in its own time.
func (b *tab) recipeDrag(from, to screenPoint) {
	b.t.Helper()
	step := func(kind input.DispatchMouseEventType, at screenPoint, options ...chromedp.MouseOption) {
		b.do(chromedp.MouseEvent(kind, at.X, at.Y, options...))
		b.run(`for (let i = 0; i < 5; i++) await new Promise(requestAnimationFrame)`)
		b.want(`el("map").view.updating`, false)
	}
	step(input.DispatchMouseEventTypeMouseMoved, from)
	step(input.DispatchMouseEventTypeMousePressed, from, chromedp.ButtonLeft, chromedp.ClickCount(1))
	step(input.DispatchMouseEventTypeMouseMoved, screenPoint{(from.X + to.X) / 2, (from.Y + to.Y) / 2}, chromedp.ButtonLeft)
	step(input.DispatchMouseEventTypeMouseMoved, to, chromedp.ButtonLeft)
	step(input.DispatchMouseEventTypeMouseReleased, to, chromedp.ButtonLeft, chromedp.ClickCount(1))
}

func TestRecipeDraw(t *testing.T) {
	recipeOnEachRelease(t, "/draw", func(b *tab, _ *recipeSite) {
		b.want(`one("arcgis-sketch").state`, "ready")
		b.run(`one("arcgis-sketch").create("polygon")`)
		b.want(`one("arcgis-sketch").state`, "active")
		b.drawCorners(screenPoint{200, 150}, screenPoint{420, 150}, screenPoint{310, 300})
		b.do(chromedp.KeyEvent("\r"))
		b.want(`(await shapes("zones")).map((zone) => zone.rings[0].length)`, []int{4})
	})
}

func TestRecipeMoving(t *testing.T) {
	recipeOnEachRelease(t, "/moving", func(b *tab, _ *recipeSite) {
		b.want(`(window.before = (await shapes("trucks")).map((at) => at.x)).length`, 2)
		b.want(`(await shapes("trucks")).map((at) => before.includes(at.x))`, []bool{false, false})
	})
}

func TestRecipeLostConnection(t *testing.T) {
	recipeOnEachRelease(t, "/together", func(b *tab, s *recipeSite) {
		const closeWell = `await fetch("/wells/close?id=%d", { method: "POST" })`
		b.run(fmt.Sprintf(closeWell, 1))
		b.want(`values("wells", "status")`, []string{"closed", "closed", "open"})
		s.broken.Store("/wells/changes")
		(*s.cutStream.Load())()
		if !eventually(func() bool { return s.refusals.Load() > 0 }) {
			b.t.Fatal("the page did not try to connect again")
		}
		b.run(fmt.Sprintf(closeWell, 2))
		s.broken.Store("")
		b.want(`values("wells", "status")`, []string{"closed", "closed", "closed"})
	})
}

func TestRecipeFind(t *testing.T) {
	recipeOnEachRelease(t, "/find", func(b *tab, _ *recipeSite) {
		b.recipeClick(`one("[type=search]")`)
		b.do(chromedp.KeyEvent("old"))
		b.want(`el("matches").textContent`, "Old Mill")
		b.run(`one("#matches button").click()`)
		b.want(`settled() && [el("map").view.center.longitude.toFixed(3), Math.round(el("map").view.scale)]`, []any{"17.180", 20000})
	})
}

func TestRecipeDialog(t *testing.T) {
	recipeOnEachRelease(t, "/dialog", func(b *tab, _ *recipeSite) {
		const tooLong = "Market Square, by the old pump"
		retype := func(name string) {
			b.run(`await el("name").setFocus(); await el("name").selectText()`)
			b.do(chromedp.KeyEvent(name + "\r"))
		}
		b.run(`document.addEventListener("calciteDialogOpen", () => window.hasOpened = true)`)
		b.clickMap(b.recipeFeatureAt(recipeMarket, recipeLatitude))
		b.want(`window.hasOpened && el("name").value`, "Market Square")
		retype(tooLong)
		b.want(`[el("dialog").open, el("name").value, deep(el("name"), "calcite-input-message").map((note) => note.textContent)]`,
			[]any{true, tooLong, []string{"A name has 1 to 20 letters."}})
		retype("Pump")
		b.want(`[await values("wells"), one("#dialog")]`, []any{[]string{"Mill Lane", "Old Mill", "Pump"}, nil})
		b.clickMap(b.recipeFeatureAt(recipeOldMill, recipeLatitude))
		b.want(`el("name").value`, "Old Mill")
	})
}

func TestRecipeLocate(t *testing.T) {
	recipeOnEachRelease(t, "/locate", func(b *tab, s *recipeSite) {
		b.clickMap(screenPoint{600, 100})
		b.want(`el("answer").textContent.trim()`, "The nearest well is Old Mill.")
		allowed := cdpbrowser.SetPermissionParams{Permission: &cdpbrowser.PermissionDescriptor{Name: "geolocation"}, Setting: cdpbrowser.PermissionSettingGranted, Origin: s.url}
		_, allowErr := chromedp.Call(b.ctx, cdpbrowser.SetPermission, allowed)
		_, err := chromedp.Call(b.ctx, emulation.SetGeolocationOverride, emulation.SetGeolocationOverrideParams{Longitude: new(17.11), Latitude: new(60.68), Accuracy: new(10.0)})
		if err = errors.Join(allowErr, err); err != nil {
			b.t.Fatal(err)
		}
		b.want(`one("arcgis-locate").state`, "ready")
		b.recipeClick(`deep(one("arcgis-locate"), "calcite-button")[0]`)
		b.want(`el("answer").textContent.trim()`, "The nearest well is Mill Lane.")
	})
}

func TestRecipeTime(t *testing.T) {
	const drawn = `Promise.all([17.12, 17.15, 17.18].map((longitude) => countAt(spotAt(longitude, 60.68))))`
	recipeOnEachRelease(t, "/time", func(b *tab, _ *recipeSite) {
		b.want(drawn, []int{1, 1, 1})
		const thumb = `deep(one("arcgis-time-slider"), "[role=slider]")[0]`
		b.want(thumb+`.checkVisibility()`, true)
		b.run(thumb + `.focus()`)
		b.do(chromedp.KeyEvent(kb.ArrowRight))
		b.want(drawn, []int{0, 1, 1})
		b.want(`el("answer").textContent`, "Wells drilled in these years: 2")
	})
}

func TestRecipeShare(t *testing.T) {
	const shown = `[el("map").view.center.longitude.toFixed(3), el("map").view.center.latitude.toFixed(3),
		Math.round(el("map").view.scale / 1000), layer("zones").visible, layer("wells").visible]`
	recipeOnEachRelease(t, "/share", func(b *tab, s *recipeSite) {
		b.run(`window.shared = (name) => new URLSearchParams(location.search).get(name)`)
		b.want(`shared("visible")`, `["zones","wells"]`)
		b.run(`layer("wells").visible = false`)
		// The view then lies across the 180th meridian.
		b.run(`await el("map").view.goTo({ center: [179.9, -17], scale: 500000 }, { animate: false })`)
		b.want(`[shared("visible"), shared("extent").startsWith("179.")]`, []any{`["zones"]`, true})

		var query string
		b.read(`location.search`, &query)
		b.wantQuiet()
		b.do(chromedp.Navigate(s.url + "/share" + query))
		b.recipeWaitForMap()
		b.want(shown, []any{"179.900", "-17.000", 500, true, false})
	})
}

func TestRecipeToken(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			service := recipePipes()
			b := recipeServe(release).open(t, "/pipes")
			// The service's one feature is here.
			b.run(`await jump(0, 0)`)
			b.recipeFeatureAt(0, 0)
			b.wantQuiet()

			service.generation.Add(1)
			b.run(`await el("map").goTo([0.01, 0])`)
			b.want(`layer("pipes").apiKey`, service.current())
			if !eventually(func() bool { return slices.Contains(service.served.take(), service.current()) }) {
				t.Fatal("no features were fetched with the new token")
			}
			b.recipeFeatureAt(0, 0)
			b.want(`failures`, []string{"layer pipes"})
		})
	}
}

func TestRecipeFailures(t *testing.T) {
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			s := recipeServe(release)
			s.broken.Store("/wells.geojson")
			b := visit(t, s.url+"/failures")
			b.want(`el("answer").textContent`, "Part of the map could not be shown.")
			if log := strings.Join(s.log.take(), ""); !strings.Contains(log, "kind=layer name=Wells") || !strings.Contains(log, "503") {
				t.Errorf("the server logged %s", log)
			}
			// The map itself runs, so neither Loading nor Fallback shows.
			b.want(`el("map").ready && [...el("map").querySelectorAll(":scope > div > p")].filter((p) => p.checkVisibility()).length`, 0)
		})
	}
}

// recipeTreesAround is true once the layer holds some hundreds of trees, all near the view's centre.
const recipeTreesAround = `window.treesAround = async () => {
	const trees = await shapes("trees"), { longitude } = el("map").view.center;
	return settled() && trees.length > 200 && trees.every((tree) => Math.abs(tree.longitude - longitude) < 0.08);
}`

func TestRecipeTrees(t *testing.T) {
	recipeOnEachRelease(t, "/trees", func(b *tab, _ *recipeSite) {
		b.run(recipeTreesAround)
		b.want(`treesAround()`, true)
		b.run(`window.first = layer("trees"); await jump(17.25, 60.68)`)
		b.want(`await treesAround() && layer("trees") === first`, true)
	})
}

// BenchmarkPanning gives the page's heap before and after a pan an iteration, over a million trees.
// Each pan brings some hundreds of trees that the page has not had, and the first 20 are a warm-up.
func BenchmarkPanning(b *testing.B) {
	for _, release := range releases {
		b.Run(release, func(b *testing.B) {
			shown := recipeServe(release).open(b, "/trees")
			shown.run(recipeTreesAround)
			pans := 0
			pan := func() {
				const across, down = 24, 80
				shown.run(fmt.Sprintf(`await jump(%v, %v)`, 15.1+0.16*float64(pans%across), 58.6+0.048*float64(pans/across%down)))
				shown.want(`treesAround()`, true)
				pans++
			}
			for range 20 {
				pan()
			}
			before := shown.heap()
			for b.Loop() {
				pan()
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(before/1e6, "MB-before")
			b.ReportMetric(shown.heap()/1e6, "MB-after")
			shown.wantQuiet()
		})
	}
}
