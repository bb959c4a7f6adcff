package browser

import (
	"crypto/rand"
	"encoding/json"
	"flag"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/arcgis"
)

// The tests here are written in JavaScript, beside the script, where Node also runs them on a fake SDK.
const sharedTests = "../../render/internal/script/js/testing/"

var seeds = flag.String("seeds", "", "the random sequences to play in place of the usual ones, with spaces between")

// newShelf returns a URL under which a page can PUT files. Each is served after the milliseconds in its Delay header.
func newShelf() string {
	type file struct {
		content []byte
		delay   int
	}
	var files sync.Map
	address := "app.test/" + rand.Text() + "/"
	web.HandleFunc(address, func(w http.ResponseWriter, r *http.Request) {
		if r.Method == http.MethodPut {
			content, _ := io.ReadAll(r.Body) // A part of a file fails the test that reads it.
			delay, _ := strconv.Atoi(r.Header.Get("Delay"))
			files.Store(r.URL.String(), file{content, delay})
			return
		}
		w.Header().Set("Cache-Control", "no-store")
		found, ok := files.Load(r.URL.String())
		if !ok {
			http.Error(w, "busy", http.StatusServiceUnavailable)
			return
		}
		select {
		case <-time.After(time.Duration(found.(file).delay) * time.Millisecond):
			text("text/plain", string(found.(file).content))(w, r)
		case <-r.Context().Done():
		}
	})
	return "https://" + address
}

// A world is a page whose view the shared tests take turns with.
type world struct {
	*tab
	base, service string
}

func openWorld(t *testing.T, release, view string) world {
	t.Helper()
	modules := "app.test/" + rand.Text() + "/"
	web.Handle(modules, http.StripPrefix(strings.TrimPrefix(modules, "app.test"), http.FileServer(http.Dir(sharedTests))))
	service := newMockService("")
	service.refuseWhen(400, func(query url.Values) bool { return strings.Contains(query.Get("where"), "wrong") })
	sketch := arcgis.Sketch(arcgis.SketchProps{ID: "sketch", Slot: "bottom-left", Style: "display:none"})
	w := world{base: newShelf(), service: service.url, tab: open(t, release, templ.Join(
		with(liveViews[view](nil, nil), sketch),
		trusted(`<script type="module" nonce="NONCE" src="https://`+modules+`browser.js"></script>`),
	))}
	w.want(`el("map").view.ready && typeof BrowserWorld`, "function")
	w.run(fmt.Sprintf(`window.world = new BrowserWorld(%q, %q, %d)`, w.base, w.service, patience.Milliseconds()/2))
	return w
}

// runAll runs each test of a set as a subtest.
func (w world) runAll(t *testing.T, set string) {
	t.Helper()
	var names []string
	w.read(`Object.keys(`+set+`)`, &names)
	for _, name := range names {
		t.Run(name, func(t *testing.T) {
			if _, err := w.eval(`await world.run(` + jsonText(t, name) + `)`); err != nil {
				t.Error(err)
			}
		})
	}
}

// playAll plays random sequences, apart and together, and wants what the fake SDK shows for them.
func (w world) playAll(t *testing.T, usual string) {
	t.Helper()
	if *seeds != "" {
		usual = *seeds
	}
	record := exec.CommandContext(t.Context(), "node", append([]string{sharedTests + "fake/record.js", w.base, w.service}, strings.Fields(usual)...)...)
	record.Stderr = t.Output()
	output, err := record.Output()
	var sequences []json.RawMessage
	if err == nil {
		err = json.Unmarshal(output, &sequences)
	}
	if err != nil {
		t.Fatal(err)
	}
	for i, seed := range strings.Fields(usual) {
		for _, pace := range []string{"apart", "together"} {
			t.Run("seed "+seed+" "+pace, func(t *testing.T) {
				if _, err := w.eval(fmt.Sprintf(`await world.play(%s, %t)`, sequences[i], pace == "apart")); err != nil {
					t.Error(err)
				}
			})
		}
	}
}

func TestTheRealSDKDoesWhatTheFakeDoes(t *testing.T) {
	for _, c := range []struct{ release, view, seeds string }{
		{"5.1", "map", "1 2 3 4"}, {"4.33", "map", "5 6 7 8"}, {"5.1", "scene", "9 10"},
	} {
		t.Run(c.release+" "+c.view, func(t *testing.T) {
			w := openWorld(t, c.release, c.view)
			w.runAll(t, "FACTS")
			w.runAll(t, "SEQUENCES")
			w.playAll(t, c.seeds)
		})
	}
}

func TestEveryReleaseHasWhatTheScriptReliesOn(t *testing.T) {
	for _, release := range allReleases {
		// The test above has run these.
		if !slices.Contains(releases, release) {
			t.Run(release, func(t *testing.T) { openWorld(t, release, "map").runAll(t, "FACTS") })
		}
	}
}
