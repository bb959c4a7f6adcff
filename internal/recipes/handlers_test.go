package recipes

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"image/png"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/arcgistempl/arcgis-templ/lint/linttest"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
	"github.com/arcgistempl/arcgis-templ/render/live/livetest"
)

// A site is the recipes' server, with what it has logged.
type site struct {
	http.Handler
	log      bytes.Buffer
	tokenErr error
}

func newSite() *site {
	s, issued := new(site), 0
	token := func(context.Context) (string, error) {
		issued++
		return "token-" + strconv.Itoa(issued), s.tokenErr
	}
	s.Handler = Routes("5.1", token, slog.New(slog.NewTextHandler(&s.log, nil)))
	return s
}

// send makes a request such as "GET /wells/search", with pairs of a field's name and its value.
func (s *site) send(route string, fields ...string) *httptest.ResponseRecorder {
	form := url.Values{}
	for pair := range slices.Chunk(fields, 2) {
		form.Add(pair[0], pair[1])
	}
	method, path, _ := strings.Cut(route, " ")
	response := httptest.NewRecorder()
	s.ServeHTTP(response, httptest.NewRequest(method, path+"?"+form.Encode(), nil))
	return response
}

func wantText(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is not in:\n%s", part, text)
		}
	}
}

const (
	wellOne  = `{"type": "Feature", "id": 1, "geometry": {"type": "Point", "coordinates": [17.1, 60.7]}, "properties": {"name": "Forged"}}`
	triangle = `{"type": "Polygon", "coordinates": [[[17, 60], [18, 60], [18, 61], [17, 60]]]}`
)

func TestEachHandlerSendsItsChanges(t *testing.T) {
	closedOne := well{"1", "Mill Lane", "closed", newYear(1965), 17.12, 60.68}
	closedTwo := well{"2", "Market Square", "closed", newYear(1985), 17.15, 60.68}
	upsert := func(wells ...well) live.Change { return live.Upsert("wells", layers.FeaturesOf(wells)) }
	for _, test := range []struct {
		route  string
		fields []string
		want   []live.Change
	}{
		{"GET /wells/filter", []string{"status", "open"}, []live.Change{live.Filter("wells", "status IN ('open')")}},
		{"GET /wells/filter", nil, []live.Change{live.Filter("wells", "status IN (?)", []string{})}},
		{"GET /wells/search", []string{"name", "5%'"}, []live.Change{live.Filter("wells", "LOWER(name) LIKE LOWER(?)", live.Contains("5%'"))}},
		{"GET /wells/style", []string{"style", "status"}, []live.Change{live.SetLayer("wells", "renderer", styles["status"])}},
		{"POST /wells/close", []string{"id", "1"}, []live.Change{upsert(closedOne), live.Select("wells", "")}},
		{"GET /wells/highlight", []string{"id", "2"}, []live.Change{live.Highlight("wells", "2")}},
		{"GET /wells/highlight", nil, []live.Change{live.Highlight("wells")}},
		{"POST /wells/close-all", []string{"ids", `[2, "1", 1]`}, []live.Change{upsert(closedOne, closedTwo), live.Highlight("wells")}},
		{"POST /wells/close-all", []string{"ids", `[]`}, []live.Change{upsert(), live.Highlight("wells")}},
		{"POST /wells/edit", []string{"id", "3"}, []live.Change{live.Edit("wells", "3")}},
		{"POST /wells/move", []string{"well", wellOne}, []live.Change{upsert(well{"1", "Mill Lane", "open", newYear(1965), 17.1, 60.7})}},
		{"POST /zones", []string{"shape", triangle}, []live.Change{live.Upsert("zones", layers.FeaturesOf([]zone{{1, []byte(triangle)}}))}},
		{"GET /wells/go", []string{"id", "2"}, []live.Change{live.Select("wells", "2"), live.Fit("wells", "2")}},
		{"POST /wells/rename", []string{"id", "1", "name", " Ford "}, []live.Change{upsert(well{"1", "Ford", "open", newYear(1965), 17.12, 60.68})}},
		{"POST /wells/near-me", []string{"lon", "17.2", "lat", "60"}, []live.Change{live.Highlight("wells", "3")}},
		{"POST /wells/near-click", []string{"place", livetest.Click(17, 61)}, []live.Change{live.Highlight("wells", "1")}},
		{"POST /pipes/token", []string{"failure", livetest.Failure("layer", "pipes", "Invalid token")}, []live.Change{live.SetLayer("pipes", "apiKey", "token-1"), live.Refresh("pipes")}},
	} {
		t.Run(test.route, func(t *testing.T) {
			livetest.Want(t, newSite().send(test.route, test.fields...).Body.String(), live.Update("map", test.want...))
		})
	}
}

func TestBadInputIsRefusedAndChangesNothing(t *testing.T) {
	for _, test := range []struct{ route, field, value, want string }{
		{"GET /wells/style", "style", "<b>", "there is no style &#34;&lt;b&gt;&#34;"},
		{"POST /wells/popup", "well", "{", "ParseFeature"},
		{"POST /wells/popup", "well", strings.Replace(wellOne, `"id": 1`, `"id": 9`, 1), "there is no well"},
		{"POST /wells/close", "id", "9", "there is no well"},
		{"GET /wells/highlight", "id", "9", "there is no well"},
		{"POST /wells/close-all", "ids", "[1, 9]", "there is no well"},
		{"POST /wells/close-all", "ids", "1", "ParseIDs"},
		{"POST /wells/edit", "id", "", "there is no well"},
		{"POST /wells/move", "well", `{"type": "Feature", "id": 1, "geometry": ` + triangle + `}`, "must be a point"},
		{"POST /zones", "shape", triangle + `, "id": 5`, "not a JSON object"},
		{"POST /zones", "shape", `{"type": "Blob"}`, "Blob"},
		{"POST /zones", "shape", "null", "but null"},
		{"POST /wells/near-me", "lon", "NaN", "not a place"},
		{"GET /wells/drilled", "years", `{"start": 2, "end": 1}`, "before it starts"},
		{"GET /trees/in-view", "extent", "1,2,3", "ParseExtent"},
		{"GET /share", "extent", "0,0,1,100", "north"},
		{"GET /share", "visible", "wells", "ParseIDs"},
		{"POST /failures", "failure", "{", "ParseFailure"},
		{"POST /pipes/token", "failure", "[]", "ParseFailure"},
	} {
		t.Run(test.route, func(t *testing.T) {
			s := newSite()
			stored := func() string {
				return s.send("GET /wells.geojson").Body.String() + s.send("GET /zones.geojson").Body.String()
			}
			before := stored()
			response := s.send(test.route, test.field, test.value)
			if response.Code != http.StatusBadRequest || stored() != before {
				t.Errorf("the status is %d, and the server has %s", response.Code, stored())
			}
			wantText(t, response.Body.String(), test.want)
			livetest.Want(t, response.Body.String())
		})
	}
}

func TestAPopupShowsTheServersOwnRecord(t *testing.T) {
	body := newSite().send("POST /wells/popup", "well", wellOne).Body.String()
	livetest.Want(t, body, live.Popup("map", "wells", "1"))
	wantText(t, body, "Mill Lane is open.")
}

func TestARefusedNameIsSentBackAsItWasTyped(t *testing.T) {
	body := newSite().send("POST /wells/rename", "id", "1", "name", " <The well by the old gate> ").Body.String()
	wantText(t, body, `value=" &lt;The well by the old gate&gt; "`, "1 to 20 letters")
	livetest.Want(t, body)
}

func TestWellsAreCountedByTheYearsOfTheSlider(t *testing.T) {
	for want, years := range map[string]string{": 1": livetest.TimeExtent(newYear(1970), newYear(1990)), ": 2": livetest.TimeExtent(newYear(1970), time.Time{})} {
		wantText(t, newSite().send("GET /wells/drilled", "years", years).Body.String(), want)
	}
}

func TestAWatcherThatFallsBehindIsDropped(t *testing.T) {
	store := newWellStore()
	changes, count := store.watch(t.Context()), 0
	for range 101 {
		if _, err := store.close("1"); err != nil {
			t.Fatal(err)
		}
	}
	for range changes {
		count++
	}
	if count != 100 {
		t.Errorf("it heard of %d changes", count)
	}
}

func TestAMissIsNoError(t *testing.T) {
	if code := newSite().send("POST /wells/popup", "well", "").Code; code != http.StatusNoContent {
		t.Errorf("the status is %d", code)
	}
}

func TestOnlyTheHoveredRowIsLit(t *testing.T) {
	body := newSite().send("GET /wells/rows", "id", "2").Body.String()
	lit := regexp.MustCompile(`class="lit"[^>]*>([^<]*)`).FindAllStringSubmatch(body, -1)
	if len(lit) != 1 || lit[0][1] != "Market Square" {
		t.Errorf("the rows are %s", body)
	}
}

func TestTrucksAreSentAsEvents(t *testing.T) {
	server := httptest.NewServer(newSite())
	defer server.Close()
	response, err := server.Client().Get(server.URL + "/trucks")
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	lines, event := bufio.NewScanner(response.Body), ""
	for !strings.HasSuffix(event, "\n\n") && lines.Scan() {
		event += lines.Text() + "\n"
	}
	changes := livetest.Changes(t, event)
	if len(changes) != 1 || changes[0].Func != "Upsert" || len(changes[0].Features) != 2 {
		t.Errorf("the first event holds %v", changes)
	}
}

func TestOnlyTheTreesInViewAreSent(t *testing.T) {
	layer := treeLayer([]tree{{0, 15, 58.5}})
	for _, extent := range []string{"14,58,15.001,58.501", "170,58,15.001,58.501"} {
		livetest.Want(t, newSite().send("GET /trees/in-view", "extent", extent).Body.String(), live.Update("map", live.Put(layer)))
	}
	if n := strings.Count(newSite().send("GET /trees/in-view", "extent", "-180,-90,180,90").Body.String(), `"Point"`); n != 2000 {
		t.Errorf("the whole world gets %d trees", n)
	}
}

func TestTheSharedAddressHoldsTheForm(t *testing.T) {
	got := newSite().send("GET /share/address", "extent", "1,2,3,4", "visible", `["wells"]`).Header().Get("HX-Replace-Url")
	if want := "/share?extent=1%2C2%2C3%2C4&visible=%5B%22wells%22%5D"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestAFailureIsLogged(t *testing.T) {
	for _, route := range []string{"POST /failures", "POST /pipes/token"} {
		s := newSite()
		livetest.Want(t, s.send(route, "failure", `{"kind": "layer", "name": "Wells", "message": "a\nb"}`).Body.String())
		wantText(t, s.log.String(), `kind=layer name=Wells message="a\nb"`)
	}
}

func TestWhyThereIsNoTokenStaysInTheLog(t *testing.T) {
	for _, route := range []string{"GET /pipes", "POST /pipes/token"} {
		s := newSite()
		s.tokenErr = errors.New("the account gis-reader is locked")
		body := s.send(route, "failure", `{"name": "pipes"}`).Body.String()
		wantText(t, body, "The pipes are not available.")
		wantText(t, s.log.String(), "gis-reader")
		if strings.Contains(body, "gis-reader") {
			t.Errorf("%s tells the user the cause", route)
		}
	}
}

func TestEachPagePassesTheLinter(t *testing.T) {
	for name := range strings.FieldsSeq("filter search restyle popup hover select edit draw moving together find dialog locate time trees share failures pipes") {
		t.Run(name, func(t *testing.T) {
			linttest.Handler(t, newSite(), httptest.NewRequest(http.MethodGet, "/"+name, nil))
		})
	}
}

func TestALinkHasAnImageOfItsWell(t *testing.T) {
	s := newSite()
	linttest.Handler(t, s, httptest.NewRequest(http.MethodGet, "/well/1", nil))
	wantText(t, s.send("GET /well/1").Body.String(), `content="https://wells.example.com/well/1/map.png"`, `aria-label="The wells around Mill Lane"`)
	image, err := png.Decode(s.send("GET /well/1/map.png").Body)
	if err != nil {
		t.Fatal(err)
	}
	if got := fmt.Sprint(image.Bounds().Max, image.At(600, 315), image.At(500, 315)); got != "(1200,630) {0 0 255 255} {245 245 220 255}" {
		t.Errorf("its size, its middle and its background are %s", got)
	}
	if status := s.send("GET /well/9/map.png").Code; status != http.StatusNotFound {
		t.Errorf("a well that is not there has the status %d", status)
	}
}
