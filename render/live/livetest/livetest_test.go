package livetest_test

import (
	"encoding/json"
	"fmt"
	"runtime"
	"strings"
	"sync"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
	"github.com/arcgistempl/arcgis-templ/render/live/livetest"
)

// A recorder keeps the failures of a test that is meant to fail.
type recorder struct {
	testing.TB
	log string
}

func (r *recorder) Errorf(format string, args ...any) { r.log += fmt.Sprintf(format, args...) }

func (r *recorder) Fatalf(format string, args ...any) {
	r.Errorf(format, args...)
	runtime.Goexit()
}

func failureOf(t *testing.T, response string, updates ...templ.Component) string {
	t.Helper()
	r := &recorder{TB: t}
	var test sync.WaitGroup
	test.Go(func() { livetest.Want(r, response, updates...) })
	test.Wait()
	return r.log
}

func markup(t *testing.T, c templ.Component) string {
	t.Helper()
	text, err := templ.ToGoHTML(render.WithSDK(t.Context(), render.SDK{Release: "4.33"}), c)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

var (
	filter = live.Filter("wells", "owner = ?", `O'Hara <&> "x"`)
	fit    = live.Fit("wells", "7")
)

func TestEveryKindOfResponseIsRead(t *testing.T) {
	first, second := markup(t, live.Update("map", filter)), markup(t, live.Update("map", fit))
	view := markup(t, arcgis.Map(arcgis.MapProps{Layers: []layers.Layer{layers.Graphics{}}}))
	for name, response := range map[string]string{
		"one update":   markup(t, live.Update("map", filter, fit)),
		"a page":       "<!doctype html>" + view + "<table>" + first + "</table><!--" + first + "--><textarea>" + first + "</textarea>" + second,
		"Turbo stream": `<turbo-stream action="append" target="a"><template>` + first + second + `</template></turbo-stream>`,
		"events":       ": " + second + "\r\n\r\ndata:" + first + "\r\n\r\nid: 2\ndata: <p\ndata: >" + second + "</p>\n\ndata: " + first + "\n",
		"Datastar": "event: datastar-patch-signals\ndata: signals {a: b<c}\n\n" +
			"event: datastar-patch-elements\ndata: mode append\ndata: elements " + first + second + "\n\n",
	} {
		if failure := failureOf(t, response, live.Update("map", filter), live.Update("map", fit)); failure != "" {
			t.Errorf("%s: %s", name, failure)
		}
	}
}

func TestWantFailsOnAnyDifference(t *testing.T) {
	response := markup(t, live.Update("map", filter, fit))
	for want, update := range map[string]templ.Component{
		`#scene Fit("wells")`: live.Update("scene", filter, fit),
		`Fit("wells") ["8"]`:  live.Update("map", filter, live.Fit("wells", "8")),
		`Fit("pumps")`:        live.Update("map", filter, live.Fit("pumps", "7")),
		`Delete("wells")`:     live.Update("map", filter, live.Delete("wells", "7")),
		"want:\n\t#map Fit":   live.Update("map", fit, filter),
		`Filter("wells") "owner = 'O''Hara <&> \"x\"'`: live.Update("map", filter),
		`cannot be rendered: live.Update("map"): Fit`:  live.Update("map", live.Fit("")),
		"expected update 1 holds no change":            templ.NopComponent,
	} {
		if failure := failureOf(t, response, update); !strings.Contains(failure, want) {
			t.Errorf("the failure is %q; want it to hold %q", failure, want)
		}
	}
	if failure := failureOf(t, response) + failureOf(t, "<p>Nothing</p>"); !strings.HasSuffix(failure, "want: no change") {
		t.Errorf("with no updates, the failure is %q", failure)
	}
	if failure := failureOf(t, strings.Replace(response, "[", "", 1)); !strings.Contains(failure, "damaged update") {
		t.Errorf("for a damaged update, the failure is %q", failure)
	}
}

func TestHoldsAllowsOtherChanges(t *testing.T) {
	response := markup(t, live.Update("map", filter, live.Refresh("wells"), fit))
	if !livetest.Holds(t, response, live.Update("map", filter, fit)) {
		t.Error("two of its changes were not found")
	}
	for _, update := range []templ.Component{live.Update("map", fit, filter), live.Update("map", fit, fit), live.Update("scene", fit)} {
		if livetest.Holds(t, response, update) {
			t.Errorf("it was said to hold %s", markup(t, update))
		}
	}
}

func TestAChangeIsNamedForItsFunction(t *testing.T) {
	point := layers.LonLat(1, 2)
	updates := templ.Join(live.Update("map",
		live.Set("zoom", 3), live.Put(layers.Graphics{ID: "a"}), live.Remove("a"), live.Show("a", true), live.Refresh("a"), filter,
		live.Upsert("a", live.Feature{ID: "7"}), live.Delete("a", "7"), live.Select("a", "7"), fit, live.GoTo(point, 0),
		live.SetLayer("a", "opacity", 0.5), live.Highlight("a", "7"), live.Edit("a", "7"),
	), live.Popup("map", "a", "7"), live.Loading())
	var names []string
	for _, change := range livetest.Changes(t, markup(t, updates)) {
		names = append(names, change.Func)
	}
	const want = "Set Put Remove Show Refresh Filter Upsert Delete Select Fit GoTo SetLayer Highlight Edit Popup"
	if got := strings.Join(names, " "); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestAPopupIsExpectedWithoutItsContent(t *testing.T) {
	var response strings.Builder
	ctx := templ.WithChildren(t.Context(), templ.Raw("<button>Close</button>"))
	if err := live.Popup("map", "wells", "7").Render(ctx, &response); err != nil {
		t.Fatal(err)
	}
	livetest.Want(t, response.String(), live.Popup("map", "wells", "7"))
	if livetest.Holds(t, response.String(), live.Popup("map", "wells", "8")) {
		t.Error("it was taken for the popup of another feature")
	}
}

func TestAPropertyOfAnOlderReleaseCanBeExpected(t *testing.T) {
	update := live.Update("expand", live.Set("closeOnEsc", true))
	livetest.Want(t, markup(t, update), update)
}

func TestChangesGivesTheFeaturesOfAnUpsert(t *testing.T) {
	data := json.RawMessage(`{"type":"FeatureCollection","crs":{"type":"name","properties":{"name":"EPSG:3857"}},"features":[
		{"type":"Feature","properties":{"id":9007199254740993},"geometry":{"type":"Point","coordinates":[1000,2000]}}]}`)
	changes := livetest.Changes(t, markup(t, live.Update("map", live.GoTo(layers.LonLat(1, 2), 0), live.Upsert("wells", data))))
	if len(changes) != 2 || changes[0].Func != "GoTo" || len(changes[1].Features) != 1 {
		t.Fatalf("got %v", changes)
	}
	upsert := changes[1]
	_, y, _ := upsert.Features[0].Point()
	if got := fmt.Sprintln(upsert.Target, upsert.Func, upsert.Name, upsert.Features[0].ID, y); got != "map Upsert wells 9007199254740993 2000\n" {
		t.Errorf("got %s", got)
	}
}
