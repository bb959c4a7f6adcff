package main

import (
	"bufio"
	"html"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strconv"
	"strings"
	"testing"

	"github.com/arcgistempl/arcgis-templ/lint/linttest"
)

const (
	allKinds = "kind=Fire&kind=Medical&kind=Traffic"
	townZone = `{"type":"Polygon","coordinates":[[[-41,35],[-39,35],[-39,37],[-41,37],[-41,35]]]}`
)

// request takes a line such as "POST /zones", and a form.
func request(line, form string) *http.Request {
	method, path, _ := strings.Cut(line, " ")
	if method != http.MethodPost {
		return httptest.NewRequest(method, path+"?"+form, nil)
	}
	r := httptest.NewRequest(method, path, strings.NewReader(form))
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	return r
}

func field(name, value string) string { return url.Values{name: {value}}.Encode() }

// check wants a status, and a body that holds each part once its entities are undone.
func check(t *testing.T, app http.Handler, line, form string, status int, parts ...string) *httptest.ResponseRecorder {
	t.Helper()
	w := httptest.NewRecorder()
	app.ServeHTTP(w, request(line, form))
	if w.Code != status {
		t.Errorf("%s %.80s: got the status %d, want %d", line, form, w.Code, status)
	}
	for _, part := range parts {
		if body := html.UnescapeString(w.Body.String()); !strings.Contains(body, part) {
			t.Errorf("%s %.80s: want %s in\n%.600s", line, form, part, body)
		}
	}
	return w
}

func TestResponsesPassTheLinter(t *testing.T) {
	for _, release := range []string{"4.33", "5.1"} {
		app := routes(release)
		linttest.Handler(t, app, request("POST /zones", field("shape", townZone)))
		linttest.Handler(t, app, request("GET /", ""))
		linttest.Handler(t, app, request("GET /incidents/A240", allKinds))
	}
}

func TestTheFormFiltersListAndMap(t *testing.T) {
	app := routes("5.1")
	check(t, app, "GET /incidents", allKinds, 200, "36 of 36")
	check(t, app, "GET /incidents", "", 200, "0 of 36", "1 = 0")
	body := check(t, app, "GET /incidents", "kind=Fire&urgent=on", 200, "kind IN ('Fire') AND priority = 1").Body.String()
	rows := strings.Count(body, "<calcite-list-item")
	if rows == 0 || strings.Count(body, `text-label="Fire"`) != rows || strings.Count(body, "Urgent") != rows {
		t.Errorf("want urgent fires alone in\n%s", body)
	}
	check(t, app, "GET /incidents", allKinds+"&search=COOPER'S", 200, "Cooper's Row", "POSITION('cooper''s' IN")
	check(t, app, "GET /incidents", allKinds+"&search=%25", 200, "0 of 36")
}

func TestTheListFollowsTheExtent(t *testing.T) {
	at := incidents[3].at
	text := func(degrees float64) string { return strconv.FormatFloat(degrees, 'f', -1, 64) }
	around := text(at[0]-1e-4) + "," + text(at[1]-1e-4) + "," + text(at[0]+1e-4) + "," + text(at[1]+1e-4)
	app := routes("5.1")
	check(t, app, "GET /incidents", allKinds+"&extent="+around, 200, ">1 of 36", `id="row-A237"`)
	check(t, app, "GET /incidents", allKinds+"&extent=170,30,-30,40", 200, "36 of 36")
	check(t, app, "GET /incidents", allKinds+"&extent=170,30,-170,40", 200, ">0 of 36")
	check(t, app, "GET /incidents", allKinds+"&open=A237&extent="+around, 200, `name="open" value="A237"`)
	check(t, app, "GET /incidents", allKinds+"&open=A240&extent="+around, 200, `name="open" value=""`)
}

func TestARowOrAFeatureOpensTheRow(t *testing.T) {
	app := routes("5.1")
	check(t, app, "GET /incidents/A237", allKinds, 200, `name="open" value="A237"`, "Nearest vehicle")
	hit := field("hit", `{"type":"Feature","id":"A237","geometry":{"type":"Point","coordinates":[0,0]},"properties":{}}`)
	check(t, app, "POST /hit", allKinds+"&extent=0,0,1,1&"+hit, 200, `name="open" value="A237"`, "Nearest vehicle")
	check(t, app, "POST /hit", allKinds+"&open=A237&hit=", 200, `name="open" value=""`)
}

func TestZonesAreKeptUntilDeleted(t *testing.T) {
	app := routes("5.1")
	check(t, app, "POST /zones", field("shape", townZone), 200, "Zone 1", "incidents: 36")
	check(t, app, "GET /", "", 200, "Zone 1", "[-41,35]")
	check(t, app, "DELETE /zones/1", "", 200, "Draw one")
	check(t, app, "DELETE /zones/1", "", 200, "Draw one")
	for range maxZones {
		check(t, app, "POST /zones", field("shape", townZone), 200)
	}
	check(t, app, "POST /zones", field("shape", townZone), 409, "Delete one first")
}

func TestBadInputIsToldInAnAlert(t *testing.T) {
	polygon := func(rings string) string { return field("shape", `{"type":"Polygon","coordinates":`+rings+`}`) }
	app := routes("5.1")
	for _, c := range []struct {
		line, form string
		status     int
		reason     string
	}{
		{"GET /incidents", "kind=Flood", 400, `"Flood" is not a kind`},
		{"GET /incidents", "kind=%zz", 400, "cannot be read"},
		{"GET /incidents", "search=%00", 400, "control character"},
		{"GET /incidents", "extent=1,2,3", 400, "west,south,east,north"},
		{"GET /incidents", "extent=1,2,3,4,5", 400, "west,south,east,north"},
		{"GET /incidents", "extent=NaN,0,1,1", 400, "west,south,east,north"},
		{"GET /incidents", "extent=0,9,1,1", 400, "west,south,east,north"},
		{"GET /incidents/B1", "", 404, `no incident "B1"`},
		{"POST /hit", "hit=[", 400, "not a GeoJSON feature"},
		{"POST /hit", "hit=null", 404, "no incident"},
		{"POST /zones", "", 400, "not a GeoJSON geometry"},
		{"POST /zones", "shape=null", 400, "one"},
		{"POST /zones", field("shape", `{"type":"Point","coordinates":[1,2]}`), 400, "must enclose an area"},
		{"POST /zones", polygon(`[]`), 400, "must be closed"},
		{"POST /zones", polygon(`[[[0,0],[1,0],[1,1],[0,1]]]`), 400, "must be closed"},
		{"POST /zones", polygon(`[[[0,0],[1,0],[2,0],[0,0]]]`), 400, "must enclose an area"},
		{"POST /zones", polygon(`[[[0,0],[1,0],[1,91],[0,0]]]`), 400, "longitudes and latitudes"},
		{"POST /zones", "shape=" + strings.Repeat("x", 1<<20), 400, "too large"},
	} {
		w := check(t, app, c.line, c.form, c.status, "<calcite-alert", c.reason)
		if target := w.Header().Get("HX-Retarget"); target != "#alerts" {
			t.Errorf("%s %.80s: the alert goes to %q", c.line, c.form, target)
		}
	}
	check(t, app, "GET /", "", 200, "Draw one")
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
