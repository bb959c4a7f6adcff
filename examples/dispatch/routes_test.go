package main

import (
	"bufio"
	"html"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"

	"github.com/a-h/templ"
	"github.com/paulmach/orb"

	"github.com/arcgistempl/arcgis-templ/examples/dispatch/town"
	"github.com/arcgistempl/arcgis-templ/lint/linttest"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
	"github.com/arcgistempl/arcgis-templ/render/live/livetest"
)

const square = `{"type":"Polygon","coordinates":[[[-41,35],[-39,35],[-39,37],[-41,37],[-41,35]]]}`

// fromHTMX takes a line such as "POST /zones", and a form.
func fromHTMX(line, form string) *http.Request {
	method, path, _ := strings.Cut(line, " ")
	r := httptest.NewRequest(method, path+"?"+form, nil)
	if method == http.MethodPost {
		r = httptest.NewRequest(method, path, strings.NewReader(form))
		r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	}
	r.Header.Set("HX-Request", "true")
	return r
}

func field(name, value string) string { return url.Values{name: {value}}.Encode() }

func feature(id, geometry string) string {
	return `{"type":"Feature","id":` + id + `,"geometry":` + geometry + `,"properties":{}}`
}

func point(coordinates string) string { return `{"type":"Point","coordinates":[` + coordinates + `]}` }

// send wants a status, and a body that holds each part once its entities are undone. It returns the body.
func send(t *testing.T, app http.Handler, line, form string, status int, parts ...string) string {
	t.Helper()
	w := httptest.NewRecorder()
	app.ServeHTTP(w, fromHTMX(line, form))
	if w.Code != status {
		t.Errorf("%s %.80s: got the status %d, want %d", line, form, w.Code, status)
	}
	for _, part := range parts {
		if body := html.UnescapeString(w.Body.String()); !strings.Contains(body, part) {
			t.Errorf("%s %.80s: want %s in\n%.600s", line, form, part, body)
		}
	}
	return w.Body.String()
}

func onMap(changes ...live.Change) templ.Component { return live.Update("map", changes...) }

func TestResponsesPassTheLinter(t *testing.T) {
	for _, release := range []string{"4.33", "5.1"} {
		app := routes(release)
		for _, line := range []string{"GET /", "GET /incidents/7/toggle", "GET /incidents/7/popup", "GET /zones/1/edit", "DELETE /zones/1"} {
			linttest.Handler(t, app, fromHTMX(line, ""))
		}
	}
}

func TestRequestsChangeTheMap(t *testing.T) {
	const search = "(LOWER(summary) LIKE LOWER(?) OR LOWER(address) LIKE LOWER(?))"
	cooper, percent := live.Contains("COOPER'S"), live.Contains("%")
	for _, c := range []struct {
		line, form string
		want       templ.Component
		markup     string
	}{
		{"GET /incidents", "search=COOPER'S", onMap(live.Filter("incidents", search, cooper, cooper)), "Cooper's Row"},
		{"GET /incidents", "search=%25&kind=Fire", onMap(live.Filter("incidents", search+" AND kind = ?", percent, percent, "Fire")), ">0 of 24"},
		{"GET /style", "style=wait", onMap(live.SetLayer("incidents", "renderer", renderers["wait"])), ""},
		{"GET /incidents/7/toggle", `selection=["3"]`, onMap(live.Highlight("incidents", "3", "7")), "Resolve 2"},
		{"GET /incidents/7/toggle", `selection=["7","3"]`, onMap(live.Highlight("incidents", "3")), "Resolve 1"},
		{"GET /incidents/clear", `selection=["3"]`, onMap(live.Highlight("incidents")), "24 of 24"},
		{"POST /resolve", `selection=["3","7"]`, onMap(live.Delete("incidents", "3", "7"), noRing), "22 of 22"},
		{"POST /resolve/7", `selection=["3","7"]`, onMap(live.Delete("incidents", "7"), noRing), "Resolve 1"},
		{"POST /hit", field("hit", feature("7", point("0,0"))), live.Popup("map", "incidents", "7"), `hx-post="/resolve/7"`},
		{"POST /hit", "hit=", onMap(live.Select("incidents", "")), ""},
		{"GET /ring", "", onMap(noRing), ""},
		{"GET /zones/1/edit", "", onMap(live.Edit("zones", "1")), "Escape cancels"},
	} {
		t.Run(c.line, func(t *testing.T) {
			livetest.Want(t, send(t, routes("5.1"), c.line, c.form, 200, c.markup), c.want)
		})
	}
}

func TestPointingLeavesTheSelectionAlone(t *testing.T) {
	app := routes("5.1")
	livetest.Want(t, send(t, app, "GET /hover", "hover=7", 200, "#row-7{"))
	changes := livetest.Changes(t, send(t, app, "GET /ring/24", "", 200))
	if len(changes) != 1 || changes[0].Name != "ring" {
		t.Fatalf("got %v, want one change of the ring", changes)
	}
	if lon, lat, _ := changes[0].Features[0].Point(); (orb.Point{lon, lat}) != town.Incidents()[0].At() {
		t.Errorf("the ring is at %v, %v, and not at its incident", lon, lat)
	}
}

func TestTheListFollowsTheExtent(t *testing.T) {
	app := routes("5.1")
	send(t, app, "GET /incidents", "extent=170,30,-30,40", 200, "24 of 24")
	send(t, app, "GET /incidents", "extent=170,30,-170,40", 200, ">0 of 24")
	send(t, app, "GET /incidents", `extent=0,0,1,1&selection=["7"]`, 200, ">1 of 24", `id="row-7"`)
}

func TestTheURLHoldsTheBoardButNotTheSelection(t *testing.T) {
	w := httptest.NewRecorder()
	routes("5.1").ServeHTTP(w, fromHTMX("GET /incidents", `extent=1,2,3,4&visible=[]&search=&selection=["7"]`))
	if got, want := w.Header().Get("HX-Replace-Url"), "/?extent=1%2C2%2C3%2C4&visible=%5B%5D"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	send(t, routes("5.1"), "GET /", "extent=1,2,3,4&visible=[]", 200, `"xmin":1`, `"visible":false`, ">0 of 24")
}

func TestEditsAreSaved(t *testing.T) {
	app := routes("5.1")
	moved := town.Incidents()[0]
	moved.Lon, moved.Lat = -40.001, 36.001
	answer := send(t, app, "POST /edited", field("edited", feature("24", point("-40.001,36.001"))), 200)
	livetest.Want(t, answer, onMap(live.Upsert("incidents", layers.FeaturesOf([]town.Incident{moved}))))
	send(t, app, "POST /edited", field("edited", feature("1", square)), 200, "Zone 1, 40")
	send(t, app, "GET /", "", 200, "[-40.001,36.001]", "[-41,35]")
}

func TestZonesAreKeptUntilDeleted(t *testing.T) {
	app := routes("5.1")
	if !livetest.Holds(t, send(t, app, "DELETE /zones/1", "", 200, "Draw one"), onMap(live.Delete("zones", "1"))) {
		t.Error("the zone stays on the map")
	}
	for range maxZones {
		send(t, app, "POST /zones", field("shape", square), 200, "Zone 2,")
	}
	send(t, app, "POST /zones", field("shape", square), 409, "Delete one first")
}

func TestBadInputIsToldAndChangesNothing(t *testing.T) {
	polygon := func(rings string) string { return field("shape", `{"type":"Polygon","coordinates":`+rings+`}`) }
	app := routes("5.1")
	for _, c := range []struct {
		line, form string
		status     int
		reason     string
	}{
		{"GET /incidents", "kind=Flood", 400, `"Flood" is not a kind`},
		{"GET /incidents", "kind=%zz", 400, "form cannot be read"},
		{"GET /incidents", "search=%00", 400, "control character"},
		{"GET /incidents", "extent=1,2,3", 400, "extent cannot be read"},
		{"GET /incidents", "visible=zones", 400, "layers cannot be read"},
		{"GET /style", "style=plaid", 400, `"plaid" is not a style`},
		{"GET /hover", "hover=</style>", 400, "must be an integer"},
		{"GET /incidents/B1/popup", "", 400, `not "B1"`},
		{"GET /incidents/99/popup", "", 404, "no incident 99"},
		{"POST /resolve", `selection=["x"]`, 400, `not "x"`},
		{"POST /hit", "hit=[", 400, "click cannot be read"},
		{"POST /edited", "", 400, "edit cannot be read"},
		{"POST /edited", field("edited", feature("7", point("-40,35.97"))), 422, "on land"},
		{"POST /edited", field("edited", feature("99", point("-40,36"))), 404, "no incident 99"},
		{"POST /edited", field("edited", feature("99", square)), 404, "no zone 99"},
		{"POST /edited", field("edited", feature("1", "null")), 400, "zone cannot be read"},
		{"POST /zones", "shape=null", 400, "zone"},
		{"POST /zones", field("shape", point("1,2")), 400, "must enclose an area"},
		{"POST /zones", polygon(`[]`), 400, "closed ring"},
		{"POST /zones", polygon(`[[[0,0],[1,0],[1,1],[0,1]]]`), 400, "closed ring"},
		{"POST /zones", polygon(`[[[0,0],[1,0],[1,91],[0,0]]]`), 400, "longitudes and latitudes"},
		{"POST /zones", "shape=" + strings.Repeat("x", 1<<20), 400, "too large"},
	} {
		livetest.Want(t, send(t, app, c.line, c.form, c.status, "<calcite-alert", c.reason))
	}
}

func TestVehiclesMoveUntilTheBrowserLeaves(t *testing.T) {
	server := httptest.NewServer(routes("5.1"))
	defer server.Close() // It waits for the handler to return.
	response, err := http.Get(server.URL + "/vehicles")
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	var events []string
	for lines := bufio.NewScanner(response.Body); len(events) < 2 && lines.Scan(); {
		if data, ok := strings.CutPrefix(lines.Text(), "data: "); ok {
			events = append(events, data)
		}
	}
	if len(events) < 2 || events[0] == events[1] || !strings.Contains(events[1], "Unit 8") {
		t.Errorf("want two different updates of the vehicles, got %q", events)
	}
}
