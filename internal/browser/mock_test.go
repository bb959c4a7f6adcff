package browser

import (
	"crypto/rand"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"sync"
)

// A mockService is a feature service with one well, at 3°E. A test decides which queries it refuses.
type mockService struct {
	url string

	mu      sync.Mutex
	refuse  func(query url.Values) (code int)
	clauses []string
}

// newMockService takes further members of the service's description, as JSON that ends in a comma.
func newMockService(more string) *mockService {
	const fields = `"fields": [{"name": "id", "type": "esriFieldTypeOID"}, {"name": "name", "type": "esriFieldTypeString"}, {"name": "seen", "type": "esriFieldTypeDate"}]`
	const shape = `"geometryType": "esriGeometryPoint", "spatialReference": {"wkid": 102100}`
	address := "app.test/" + rand.Text() + "/rest/services/Wells/FeatureServer/0"
	s := &mockService{url: "https://" + address, refuse: func(url.Values) int { return 0 }}
	web.Handle(address, text("application/json", `{`+more+`"currentVersion": 11.3, "id": 0, "name": "Wells", "type": "Feature Layer", "capabilities": "Query",
		"supportedQueryFormats": "JSON", "maxRecordCount": 1000, "objectIdField": "id", `+fields+`, `+shape+`,
		"extent": {"xmin": -1e7, "ymin": -1e7, "xmax": 1e7, "ymax": 1e7, "spatialReference": {"wkid": 102100}}}`))
	web.HandleFunc(address+"/query", func(w http.ResponseWriter, r *http.Request) {
		s.mu.Lock()
		defer s.mu.Unlock()
		s.clauses = append(s.clauses, r.FormValue("where"))
		answer := `{"count": 1, "objectIdFieldName": "id", ` + fields + `, ` + shape + `, "features": [{"attributes": {"id": 7, "name": "Well"}, "geometry": {"x": 333958, "y": 0}}]}`
		if r.Form.Has("returnExtentOnly") {
			answer = `{"error": {"code": 400, "message": "No extents here"}}`
		} else if code := s.refuse(r.Form); code != 0 {
			answer = fmt.Sprintf(`{"error": {"code": %d, "message": "Refused"}}`, code)
		}
		w.Header().Set("Cache-Control", "no-store")
		text("application/json", answer)(w, r)
	})
	return s
}

// refuseWhen makes the service answer with an error to the queries that match.
func (s *mockService) refuseWhen(code int, matches func(query url.Values) bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.refuse = func(query url.Values) int {
		if matches(query) {
			return code
		}
		return 0
	}
}

func (s *mockService) wasAsked(part string) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.ContainsFunc(s.clauses, func(clause string) bool { return strings.Contains(clause, part) })
}
