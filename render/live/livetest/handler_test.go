package livetest_test

import (
	"errors"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/live"
	"github.com/arcgistempl/arcgis-templ/render/live/livetest"
)

// The manual's page on testing quotes these handlers and tests.

func search(w http.ResponseWriter, r *http.Request) {
	name := live.Contains(r.FormValue("name"))
	update := live.Update("map", live.Filter("wells", "name LIKE ?", name), live.Fit("wells"))
	templ.Handler(update).ServeHTTP(w, r)
}

func TestSearch(t *testing.T) {
	response := httptest.NewRecorder()
	search(response, httptest.NewRequest(http.MethodGet, "/search?name=North", nil))

	livetest.Want(t, response.Body.String(), live.Update("map",
		live.Filter("wells", "name LIKE ?", live.Contains("North")),
		live.Fit("wells"),
	))
}

func closeWell(w http.ResponseWriter, r *http.Request) {
	well, err := live.ParseFeature(r.FormValue("well"))
	if errors.Is(err, live.ErrEmpty) {
		return // The click missed.
	}
	if err != nil {
		http.Error(w, err.Error(), http.StatusBadRequest)
		return
	}
	well.Properties = map[string]any{"open": false}
	templ.Handler(live.Update("map", live.Upsert("wells", well), live.Select("wells", well.ID))).ServeHTTP(w, r)
}

func post(handler http.HandlerFunc, form url.Values) *httptest.ResponseRecorder {
	request := httptest.NewRequest(http.MethodPost, "/", strings.NewReader(form.Encode()))
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	response := httptest.NewRecorder()
	handler(response, request)
	return response
}

func TestCloseWell(t *testing.T) {
	clicked := `{"type": "Feature", "id": 7, "geometry": {"type": "Point", "coordinates": [17.15, 60.68]}}`
	body := post(closeWell, url.Values{"well": {clicked}}).Body.String()

	if !livetest.Holds(t, body, live.Update("map", live.Select("wells", "7"))) {
		t.Error("the well is not selected")
	}
	upsert := livetest.Changes(t, body)[0]
	if upsert.Func != "Upsert" || upsert.Features[0].Properties["open"] != false {
		t.Errorf("the first change is %v", upsert)
	}
}

func TestCloseWellWithoutAWell(t *testing.T) {
	for posted, status := range map[string]int{"": http.StatusOK, "7": http.StatusBadRequest} {
		response := post(closeWell, url.Values{"well": {posted}})
		if livetest.Want(t, response.Body.String()); response.Code != status {
			t.Errorf("%q is answered with %d", posted, response.Code)
		}
	}
}
