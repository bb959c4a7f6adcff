package browser

import (
	"crypto/rand"
	"net/http"
	"regexp"
	"strings"
	"testing"

	"github.com/a-h/templ"
	"github.com/chromedp/chromedp"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/calcite"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
	"github.com/arcgistempl/arcgis-templ/render/testdata/pages"
)

// This file runs the snippets of the manual's reference pages.

// openSite shows body with htmx 4 on a host of its own, whose paths give these answers.
func openSite(t *testing.T, release string, body templ.Component, answers map[string]func(r *http.Request) templ.Component) *tab {
	t.Helper()
	sdk := render.SDK{Release: release, ExplicitScript: true}
	host := strings.ToLower(rand.Text()) + ".test"
	web.Handle(host+"/{$}", page{sdk: sdk, head: headWith(htmx4File), body: body}.handler(t))
	for path, answer := range answers {
		web.Handle(host+path, sdk.Middleware(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			templ.Handler(answer(r)).ServeHTTP(w, r)
		})))
	}
	b := visit(t, "https://"+host)
	b.run(liveProbe + dataProbe + `; window.isFirstLoad = true`)
	return b
}

// typeIn types text into the first of a kind of Calcite control.
func (b *tab) typeIn(tag, text string) {
	b.t.Helper()
	b.run(`await customElements.whenDefined("` + tag + `"); await document.querySelector("` + tag + `").setFocus()`)
	b.do(chromedp.KeyEvent(text))
}

func TestTheManualsLiveMapWorks(t *testing.T) {
	incidents := spots("incidents", 10, spot("1", 0, `"name": "A", "kind": "fire"`), spot("2", 3, `"name": "B", "kind": "flood"`))
	incidents.PopupTemplate = &layers.PopupTemplate{Title: "{name}"}
	// The snippet's map has no basemap, and so needs to be told where it is.
	placed := live.Update("map", live.Set("spatialReference", layers.SpatialReference{WKID: 3857}))
	b := openSite(t, "5.1", templ.Join(pages.Tracker(incidents), pages.FilterForm(), placed), map[string]func(*http.Request) templ.Component{
		"/filter": func(r *http.Request) templ.Component { return pages.Filtered(r.FormValue("kind")) },
		"/clicked": func(r *http.Request) templ.Component {
			feature, _ := live.ParseFeature(r.FormValue("feature")) // Without its id, nothing is selected.
			return templ.Join(pages.Chosen(feature.ID), pages.Saved([]byte(shaped("9", square(3), `"name": "zone"`))))
		},
	})
	b.want(`el("map").ready`, true)
	b.run(`flyAtOnce()`)
	b.typeIn("calcite-input-text", "flood\r")
	b.want(`[await names("incidents"), place(), isFirstLoad]`, []any{"B", []int{3, 0}, true})
	b.clickFeature("incidents", 3)
	b.want(`[popup()?.selectedFeature.attributes.name, await names("zones")]`, []string{"B", "zone"})

	b.run(`el("map").insertAdjacentHTML("beforeend", ` + jsonText(t, renderText(t, render.SDK{ExplicitScript: true}, "", pages.Compared())) + `)`)
	b.want(`document.querySelector("arcgis-swipe").startLayers.at(0) === layer("zones")`, true)
	b.insert(pages.ForDatastar("fire"))
	b.want(`names("incidents")`, "A")
	b.wantQuiet()
}

func TestTheManualsFormsPost(t *testing.T) {
	numbers := templ.Join(templ.Raw(`<div id="results"></div><form id="whole">`), calcite.InputNumber(calcite.InputNumberProps{Name: "n", Value: "69.3"}),
		templ.Raw(`</form><form id="any">`), calcite.InputNumber(calcite.InputNumberProps{Name: "n", Value: "69.3", Attrs: templ.Attributes{"step": "any"}}), templ.Raw(`</form>`))
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := openSite(t, release, templ.Join(pages.StreetForm(), numbers), map[string]func(*http.Request) templ.Component{
				"/filter": func(r *http.Request) templ.Component { return templ.Raw(templ.EscapeString(r.URL.RawQuery)) },
			})
			b.typeIn("calcite-input-text", "Mill\r")
			b.want(`[el("results").textContent, isFirstLoad]`, []any{"street=Mill&kind=", true})
			b.want(`[el("whole").checkValidity(), el("any").checkValidity()]`, []bool{release != "5.1", true})
		})
	}
}

func TestTheManualsMorphKeepsTheMap(t *testing.T) {
	dashboard := func(name string) templ.Component {
		return pages.Dashboard(spots("incidents", 10, spot("1", 0, `"name": "`+name+`"`)))
	}
	b := openSite(t, "5.1", dashboard("first"), map[string]func(*http.Request) templ.Component{
		"/dashboard": func(*http.Request) templ.Component {
			_, inner, _ := strings.Cut(renderText(t, render.SDK{ExplicitScript: true}, "", dashboard("second")), "</button>")
			return templ.Raw(inner)
		},
	})
	b.want(`names("incidents")`, "first")
	b.run(`window.before = el("map"); document.querySelector("button").click()`)
	b.want(`[await names("incidents"), el("map") === before]`, []any{"second", true})
}

func TestTheConceptsOfChangeAndBindingWork(t *testing.T) {
	const well = `{"type": "Feature", "id": 7, "geometry": {"type": "Point", "coordinates": [17.15, 60.68]}, "properties": {"depth": 40}}`
	p := mapProps("map", spots("wells", 10, well))
	p.Center, p.Bind = []float64{17.15, 60.68}, []render.Binding{live.Hit("wells", "clicked")}
	b := open(t, "5.1", arcgis.Map(p), inputs("clicked"))
	b.run(liveProbe + dataProbe)
	b.want(`[await pixel("map"), atRest()]`, []any{red(10), true})
	b.clickMiddle(`el("map")`)
	b.want(`JSON.parse(el("clicked").value).id`, 7)
	b.insert(live.Update("map", live.Filter("wells", "depth > ?", 50)))
	b.want(`values("wells")`, []string{})
}

func TestTheManualsCSVLayerDraws(t *testing.T) {
	b := openSite(t, "5.1", arcgis.Map(mapProps("map", layers.CSV{ID: "wells", URL: "/wells.csv"})), map[string]func(*http.Request) templ.Component{
		"/wells.csv": func(*http.Request) templ.Component { return templ.Raw("name,lon,lat\nA,0,0") },
	})
	b.want(`[await names("wells"), await isUnder("wells", 0)]`, []any{"A", true})
}

// A test in internal/e2e holds the README's HTML to its templ.
func TestTheREADMEsMapStarts(t *testing.T) {
	markup := regexp.MustCompile("(?s)```html\n(.*?)```").FindStringSubmatch(fileText(t, "../../README.md"))[1]
	open(t, "5.1", templ.Raw(markup)).want(`[el("city").ready, el("city").zoom]`, []any{true, 11})
}

func TestAUMDLibraryMustComeBeforeHeadOnRelease4(t *testing.T) {
	const morphdom = `<script nonce="NONCE" src="https://npm.test/morphdom/dist/morphdom-umd.min.js"></script>`
	for want, head := range map[string]templ.Component{
		"function":  templ.Join(trusted(morphdom), render.Head()),
		"undefined": templ.Join(render.Head(), trusted(morphdom)),
	} {
		b := page{sdk: render.SDK{Release: "4.33"}, head: head, body: templ.NopComponent}.open(t)
		// The browser script's own parser must not give itself to the loader either.
		b.want(`[typeof morphdom, requested.includes("define")]`, []any{want, want == "undefined"})
	}
}
