package browser

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

func TestARefreshGetsTheServersCopyOrKeepsWhatItHad(t *testing.T) {
	forEachDataRelease(t, arcgis.Map(mapProps("map")), func(b *tab) {
		var name atomic.Pointer[string]
		cacheable := func(contentType string, body func(name string) string) string {
			return serve(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
				// A signed URL takes no further parameter.
				if *name.Load() == "" || r.URL.RawQuery != "" {
					http.Error(w, "busy", http.StatusServiceUnavailable)
					return
				}
				w.Header().Set("Cache-Control", "max-age=3600")
				text(contentType, body(*name.Load()))(w, r)
			}))
		}
		name.Store(new("first"))
		b.update(
			live.Put(layers.GeoJSON{ID: "json", URL: cacheable("application/json", func(name string) string { return spot("1", 0, `"name": "`+name+`"`) })}),
			live.Put(layers.CSV{ID: "csv", URL: cacheable("text/csv", func(name string) string { return "longitude,latitude,name\n0,0," + name })}),
		)
		const both = `[await names("json"), await names("csv")]`
		b.want(both, []string{"first", "first"})
		name.Store(new("second"))
		b.run(`window.heard = []; layer("json").on("refresh", ({ dataChanged }) => heard.push(dataChanged))`)
		b.update(live.Refresh("json"), live.Refresh("csv"))
		b.want(`heard`, []bool{true})
		b.want(both, []string{"second", "second"})
		name.Store(new(""))
		b.update(live.Refresh("json"), live.Refresh("csv"))
		b.wantFailures(`"csv" failed`, `"json" failed`)
		b.want(both, []string{"second", "second"})

		// The page's own refresh goes the same way, as refreshInterval does.
		name.Store(new("third"))
		b.run(`layer("json").refresh()`)
		b.want(`names("json")`, "third")
	})
}

func TestWhatMeansNothingIsReportedWithTheNearestSpelling(t *testing.T) {
	wells := spots("wells", 10, spot("1", 0, `"name": "A", "status": "dry"`))
	slips := wells
	slips.ID, slips.DefinitionExpression, slips.Extra = "slips", "stauts = 'dry'", props{"blendMod": "multiply"}
	slips.Renderer = layers.UniqueValueRenderer{Field: "statsu", DefaultSymbol: layers.MarkerSymbol{Color: "steelbleu", Extra: props{"outlne": props{}}}}
	slips.Labels = []layers.Label{{Expression: &layers.Expression{Expression: "$feature.namee"}}}
	slips.Visible = new(false)
	p := mapProps("map", wells, slips)
	p.Bind = []render.Binding{live.Hit("wlels", "hit"), live.Hit("later", "hit")}
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			b := open(t, release, trusted(`<script nonce="NONCE">`+liveProbe+`</script>`), arcgis.Map(p), inputs("hit"))
			b.wantFailures(`"blendMod"; did you mean "blendMode"`, `"outlne"; did you mean "outline"`, `did you mean "steelblue"`,
				`"statsu", which it lacks; did you mean "status"`, `"namee", which it lacks; did you mean "name"`,
				`no field "stauts"; did you mean "status"`, `"wlels"; did you mean "wells"`)

			b.update(live.Filter("wells", "name = ?", "A"), live.Filter("wells", "name = = 1"), live.SetLayer("wells", "opacty", 0.5), live.Show("well", true))
			b.wantFailures(`the clause "name = = 1" is refused`, `did you mean "opacity"`, `did you mean "wells"`)
			b.want(`[layer("wells").definitionExpression, await pixel("map")]`, []string{"name = 'A'", red(10)})
		})
	}
}

func TestAServiceGetsAClauseInItsOwnTermsOrReportsIt(t *testing.T) {
	forEachDataRelease(t, arcgis.Map(mapProps("map")), func(b *tab) {
		chicago := newMockService(`"dateFieldsTimeReference": {"timeZone": "Central Standard Time", "respectsDaylightSaving": true},`)
		chicago.refuseWhen(400, func(query url.Values) bool { return strings.Contains(query.Get("where"), "wrong") })
		plain := newMockService("")
		plain.refuseWhen(400, func(query url.Values) bool { return strings.Contains(query.Get("where"), "N'") })
		first, err := live.Where("seen > ?", time.Date(2026, 7, 1, 3, 0, 0, 0, time.UTC))
		if err != nil {
			b.t.Fatal(err)
		}
		b.update(live.Put(layers.Feature{ID: "chicago", URL: chicago.url, Renderer: dots(10), DefinitionExpression: first}),
			live.Put(layers.Feature{ID: "plain", URL: plain.url, Visible: new(false)}), live.Filter("plain", "name = ?", "東"))
		const clauses = `[layer("chicago").definitionExpression, layer("plain").definitionExpression, await colorAt(3)]`
		b.want(clauses, []string{"seen > TIMESTAMP '2026-06-30 22:00:00'", "name = '東'", red(10)})
		if chicago.wasAsked("03:00:00") {
			b.t.Error("the service was asked for a time in UTC")
		}
		b.update(live.Filter("chicago", "name = ?", "東"), live.Filter("chicago", "name = ?", "wrong"))
		b.wantFailure(`the clause "name = 'wrong'" is refused: Refused`)
		b.want(clauses, []string{"name = N'東'", "name = '東'", red(10)})

		// This service gives no extents.
		b.run(`flyAtOnce()`)
		b.update(live.Fit("chicago"))
		b.want(`place()`, []int{3, 0})
		b.wantQuiet()
		b.update(live.Put(layers.Feature{ID: "first", URL: chicago.url, DefinitionExpression: "wrong = 1"}))
		b.wantFailure(`layer "first" failed: the clause "wrong = 1" is refused`)
	})
}

func TestAnExpiredTokenIsReportedAndCanBeRenewed(t *testing.T) {
	p := mapProps("map")
	p.Bind = []render.Binding{live.Errors("errors")}
	forEachDataRelease(t, templ.Join(arcgis.Map(p), inputs("errors")), func(b *tab) {
		service := newMockService("")
		accept := func(token string) {
			service.refuseWhen(498, func(query url.Values) bool { return query.Get("token") != token })
		}
		accept("old")
		b.update(live.Put(layers.Feature{ID: "wells", URL: service.url, Renderer: dots(10), Extra: props{"apiKey": "old"}}))
		b.want(`[await colorAt(3), atRest()]`, []any{red(10), true})
		if !eventually(func() bool { return service.wasAsked("1=0") }) {
			b.t.Fatal("the service is not watched")
		}
		accept("new")
		b.update(live.Refresh("wells"))
		b.wantFailure("498")
		b.want(`[await colorAt(3), JSON.parse(el("errors").value)]`,
			[]any{red(10), struct {
				Kind    string `json:"kind"`
				Name    string `json:"name"`
				Message string `json:"message"`
			}{"layer", "wells", `layer "wells" failed: Refused (status 498)`}})

		b.update(live.SetLayer("wells", "apiKey", "new"), live.Filter("wells", "name = ?", "renewed"), live.SetLayer("wells", "renderer", dots(20)))
		b.want(`[await colorAt(3), layer("wells").definitionExpression]`, []string{red(20), "name = 'renewed'"})
		b.wantQuiet()

		// No change asks for anything here. The user pans.
		accept("newer")
		b.run(`await el("map").goTo([2, 0], { animate: false })`)
		b.wantFailure("498")
	})
}

func TestAServiceInAnyZoneKeepsItsClauseThroughABusyMoment(t *testing.T) {
	moment := time.Date(2026, 7, 1, 3, 0, 0, 0, time.UTC)
	forEachDataRelease(t, arcgis.Map(mapProps("map")), func(b *tab) {
		for zone, local := range map[string]string{"Pacific": "2026-06-30 19:00:00", "India": "2026-07-01 08:30:00"} {
			service := newMockService(`"dateFieldsTimeReference": {"timeZone": "` + zone + ` Standard Time", "respectsDaylightSaving": false},`)
			var trials atomic.Int32
			service.refuseWhen(429, func(query url.Values) bool {
				return query.Has("returnCountOnly") && strings.Contains(query.Get("where"), "BETWEEN") && trials.Add(1) == 1
			})
			b.update(live.Put(layers.Feature{ID: zone, URL: service.url, Visible: new(false)}), live.Filter(zone, "? BETWEEN seen AND seen OR name = ?", moment, "東"))
			if !eventually(func() bool { return trials.Load() > 1 }) {
				b.t.Fatal("the clause was not tried again")
			}
			b.want(`layer("`+zone+`").definitionExpression`, "TIMESTAMP '"+local+"' BETWEEN seen AND seen OR name = N'東'")
		}
		b.wantQuiet()
	})
}

func TestOnlyAServiceThatIsDrawnIsProbed(t *testing.T) {
	for _, sdk := range []render.SDK{{Release: "5.1"}, {Release: "4.33"}, {NoProbe: true}} {
		t.Run(fmt.Sprint(sdk.Release, sdk.NoProbe), func(t *testing.T) {
			drawn, idle := newMockService(""), newMockService("")
			b := page{sdk: sdk, body: arcgis.Map(mapProps("map",
				layers.Feature{URL: idle.url, MinScale: 1000},
				layers.Group{Visible: new(false), Layers: []layers.Layer{layers.Feature{URL: idle.url}}},
				layers.Feature{URL: drawn.url, Renderer: dots(10)}))}.open(t)
			b.run(liveProbe + dataProbe)
			b.want(`[await colorAt(3), atRest()]`, []any{red(10), true})
			// The script looks twice a second.
			b.run(`await el("map").goTo([2, 0], { animate: false }); await new Promise((resolve) => setTimeout(resolve, 1500))`)
			if !eventually(func() bool { return drawn.wasAsked("1=0") != sdk.NoProbe }) || idle.wasAsked("") {
				t.Errorf("the drawn service was probed: %t; the idle one was asked: %t", drawn.wasAsked("1=0"), idle.wasAsked(""))
			}
		})
	}
}
