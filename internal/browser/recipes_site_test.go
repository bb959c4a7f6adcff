package browser

import (
	"context"
	"crypto/rand"
	"fmt"
	"log/slog"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"

	"github.com/arcgistempl/arcgis-templ/internal/recipes"
)

// recipeHtmx answers for the two files of htmx that the manual's pages load.
var recipeHtmx = sync.OnceFunc(func() {
	for _, file := range []string{"/dist/htmx.min.js", "/dist/ext/hx-sse.min.js"} {
		web.HandleFunc("GET cdn.jsdelivr.net/npm/htmx.org@4.0.1"+file, func(w http.ResponseWriter, r *http.Request) {
			http.ServeFile(w, r, "node_modules/htmx4"+file)
		})
	}
})

const recipeProbe = liveProbe + `
window.one = (selector) => document.querySelector(selector);
window.settled = () => el("map").ready && el("map").view.stationary && !el("map").view.updating;
window.spotAt = (longitude, latitude) => {
	const { x, y } = el("map").view.toScreen(Object.assign(el("map").view.center.clone(), { longitude, latitude }));
	return { x, y };
};
window.countAt = async (spot) => settled() ? (await el("map").hitTest(spot)).results.length : 0;
window.shapes = async (id) => (await layer(id).queryFeatures({ where: "1=1", returnGeometry: true })).features.map((f) => f.geometry);
window.jump = (longitude, latitude) => el("map").view.goTo({ center: [longitude, latitude] }, { animate: false });`

// A recipeSite serves the pages of docs/recipes.md on a host of its own.
type recipeSite struct {
	url    string
	log    requestLog
	asked  requestLog
	broken atomic.Value // a path that answers 503

	refusals  atomic.Int32
	cutStream atomic.Pointer[context.CancelFunc] // ends the last stream of changes
}

func (s *recipeSite) Write(line []byte) (int, error) {
	s.log.add(string(line))
	return len(line), nil
}

func recipeServe(release string) *recipeSite {
	recipeHtmx()
	host := strings.ToLower(rand.Text()) + ".test"
	s := &recipeSite{url: "https://" + host}
	routes := recipes.Routes(release, recipePipes().token, slog.New(slog.NewTextHandler(s, nil)))
	web.HandleFunc(host+"/", func(w http.ResponseWriter, r *http.Request) {
		s.asked.add(r.URL.Path)
		if r.URL.Path == s.broken.Load() {
			s.refusals.Add(1)
			http.Error(w, "down", http.StatusServiceUnavailable)
			return
		}
		ctx, cut := context.WithCancel(r.Context())
		defer cut()
		if r.URL.Path == "/wells/changes" {
			s.cutStream.Store(&cut)
		}
		routes.ServeHTTP(w, r.WithContext(ctx))
	})
	return s
}

func (s *recipeSite) open(tb testing.TB, path string) *tab {
	tb.Helper()
	b := visit(tb, s.url+path)
	b.recipeWaitForMap()
	return b
}

func (b *tab) recipeWaitForMap() {
	b.t.Helper()
	b.run(recipeProbe)
	b.want(`settled() && el("map").map.layers.length > 0`, true)
}

// recipeOnEachRelease opens a recipe's page, which must report no failure.
func recipeOnEachRelease(t *testing.T, path string, test func(*tab, *recipeSite)) {
	t.Helper()
	for _, release := range releases {
		t.Run(release, func(t *testing.T) {
			s := recipeServe(release)
			b := s.open(t, path)
			test(b, s)
			b.wantQuiet()
		})
	}
}

// recipeFeatureAt waits until a feature is drawn at a place, and returns where that is on the map.
func (b *tab) recipeFeatureAt(longitude, latitude float64) (at screenPoint) {
	b.t.Helper()
	spot := fmt.Sprintf(`spotAt(%v, %v)`, longitude, latitude)
	b.want(`await countAt(`+spot+`) > 0`, true)
	b.read(spot, &at)
	return at
}

// recipeMiddle returns the point of the window that is in the middle of an element.
func (b *tab) recipeMiddle(element string) (at screenPoint) {
	b.t.Helper()
	b.want(element+`.checkVisibility()`, true)
	b.read(`((box) => ({ x: box.x + box.width / 2, y: box.y + box.height / 2 }))(`+element+`.getBoundingClientRect())`, &at)
	return at
}

func (b *tab) recipeClick(element string) {
	b.t.Helper()
	at := b.recipeMiddle(element)
	b.clickAt(at.X, at.Y)
}

// recipeInWindow turns a point of the map into one of the window.
func (b *tab) recipeInWindow(at screenPoint) screenPoint {
	b.t.Helper()
	var corner screenPoint
	b.read(`el("map").getBoundingClientRect()`, &corner)
	return screenPoint{corner.X + at.X, corner.Y + at.Y}
}

func (b *tab) recipePointAt(at screenPoint) {
	b.t.Helper()
	b.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, at.X, at.Y))
}

// A recipeService is a feature service that accepts only its current token.
type recipeService struct {
	generation atomic.Int64
	served     requestLog // the tokens with which features were fetched
}

func (s *recipeService) token(context.Context) (string, error) {
	return s.current(), nil
}

func (s *recipeService) current() string { return fmt.Sprint("token-", s.generation.Load()) }

func (s *recipeService) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Cache-Control", "no-store") // The browser's copy would answer for an expired token.
	token := r.FormValue("token")
	switch {
	case token != s.current():
		text("application/json", `{"error": {"code": 498, "message": "Invalid token.", "details": []}}`)(w, r)
	case strings.HasSuffix(r.URL.Path, "/query"):
		if r.FormValue("returnCountOnly") == "" {
			s.served.add(token)
		}
		http.ServeFile(w, r, "testdata/services/query.json")
	default:
		http.ServeFile(w, r, "testdata/services/feature.json")
	}
}

var recipePipes = sync.OnceValue(func() *recipeService {
	s := new(recipeService)
	web.Handle("gis.example.com/rest/services/Pipes/", s)
	return s
})
