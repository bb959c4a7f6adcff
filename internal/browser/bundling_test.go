package browser

import (
	"crypto/rand"
	"encoding/json"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/calcite"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

// A recipe is the blocks of code in docs/bundling.md.
type recipe struct{ install, entry, build, serve, tags string }

func readRecipe(t *testing.T) recipe {
	t.Helper()
	blocks := regexp.MustCompile("(?ms)^```\\w+\n(.*?)^```$").FindAllStringSubmatch(fileText(t, "../../docs/bundling.md"), -1)
	if len(blocks) != 5 {
		t.Fatalf("the recipe has %d blocks", len(blocks))
	}
	return recipe{blocks[0][1], blocks[1][1], blocks[2][1], blocks[3][1], blocks[4][1]}
}

func fileText(tb testing.TB, path string) string {
	tb.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	return string(content)
}

// follow builds the bundle and returns the folder to serve. The suite's own
// packages stand in for the install, and must be the versions that it names.
func (r recipe) follow(t *testing.T) string {
	t.Helper()
	folder := t.TempDir()
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	link := func(from, name string) {
		from, err := filepath.Abs(filepath.Join(from, "node_modules", name))
		must(err)
		to := filepath.Join(folder, "node_modules", name)
		must(os.MkdirAll(filepath.Dir(to), 0o755))
		must(os.Symlink(from, to))
	}
	link(".", ".bin")
	for pin := range strings.FieldsSeq(strings.TrimPrefix(r.install, "npm install ")) {
		name, from := pin[:strings.LastIndex(pin, "@")], "sdk/5.1"
		if name == "esbuild" {
			from = "."
		}
		link(from, name)
		var installed struct{ Version string }
		must(json.Unmarshal([]byte(fileText(t, filepath.Join(folder, "node_modules", name, "package.json"))), &installed))
		if pin != name+"@"+installed.Version {
			t.Errorf("the recipe installs %s, and the suite has %s", pin, installed.Version)
		}
	}
	must(os.WriteFile(filepath.Join(folder, "sdk.js"), []byte(r.entry), 0o644))
	cmd := exec.CommandContext(t.Context(), "sh", "-ec", r.build)
	cmd.Dir, cmd.Stderr = folder, t.Output()
	must(cmd.Run())
	return filepath.Join(folder, "public")
}

func TestTheBundlingRecipeAsksEsriForNothing(t *testing.T) {
	if missing != nil {
		t.Skip(missing)
	}
	r := readRecipe(t)
	public, mux := r.follow(t), http.NewServeMux()
	mux.Handle("GET /sdk/", http.FileServer(http.Dir(public)))
	handler := render.SDK{Bundled: true}.Middleware(mux)
	for line := range strings.Lines(r.serve) {
		if !strings.Contains(fileText(t, "bundling_test.go"), line) {
			t.Errorf("the test does not run %s", line)
		}
	}

	wells := inline("wells", dots(10))
	wells.Title = "Wells"
	view := mapProps("map", layers.WebTile{URLTemplate: "/services/paint/20/{z}/{x}/{y}"}, wells)
	view.Bind = []render.Binding{live.Extent("extent")}
	document := templ.Handler(templ.Join(
		templ.Raw(`<!doctype html><link rel="icon" href="data:,">`), render.Head(), trusted(r.tags+`<input id="extent">`),
		with(arcgis.Map(view), arcgis.Zoom(arcgis.ZoomProps{ID: "zoom", Slot: "top-left"})),
		arcgis.Legend(arcgis.LegendProps{ID: "legend", ReferenceElement: "map"}),
		arcgis.Slider(arcgis.SliderProps{ID: "slider"}),
		calcite.Chip(calcite.ChipProps{ID: "chip", Icon: "banana", Closable: true}),
	))
	mux.HandleFunc("GET /{$}", func(w http.ResponseWriter, r *http.Request) {
		// Esri's hosts stay allowed, or the policy would stop the requests that this test looks for.
		w.Header().Set("Content-Security-Policy", strings.NewReplacer("NONCE", "bundled", "\n", " ", "font-src", "font-src 'self'").Replace(policy))
		document.ServeHTTP(w, r.WithContext(templ.WithNonce(r.Context(), "bundled")))
	})
	// The browser keeps a cache for each site, so on a new one nothing is fetched unseen.
	host := strings.ToLower(rand.Text()) + ".test/"
	web.Handle(host, handler)
	mux.HandleFunc("GET /services/", func(w http.ResponseWriter, r *http.Request) {
		r.Host = "app.test"
		web.ServeHTTP(w, r)
	})
	asked.take()

	b := visit(t, "https://"+host)
	b.want(`[await pixel("map"), await pixel("map", 100), corner("map", "zoom"), el("extent").value.split(",").length]`, []any{red(10), red(20), "top-left", 4})
	b.want(`deep(el("legend"), "*").some((node) => node.textContent.trim() === "Wells")`, true)
	b.want(`[deep(el("zoom"), "button")[0].ariaLabel, deep(el("chip"), "path[d^=M]").length, el("slider").hasAttribute("hydrated")]`, []any{"Zoom in", 2, true})
	b.insert(live.Update("map", live.GoTo(layers.LonLat(3, 2), 2e7)))
	b.want(centerAndScale+`.slice(0, 2)`, []float64{3, 2})
	b.want(`performance.getEntriesByType("resource").filter((entry) => entry.responseStatus >= 400).map((entry) => entry.name)`, []string{})
	b.wantQuiet()

	// The stand-in CDN's list serves every other test, so it has all that the script asks for.
	list, err := exec.CommandContext(t.Context(), "node", "-e", `import("./cdn/modules.js").then((m) => console.log(JSON.stringify(m.scriptModules)))`).Output()
	if err != nil {
		t.Fatal(err)
	}
	b.run(`await arcgisTempl.load(` + string(list) + `.map((id) => "esri/" + id))`)

	notEsri := func(url string) bool { return !regexp.MustCompile(`^[^/]*(arcgis|esri)`).MatchString(url) }
	if urls := slices.DeleteFunc(asked.take(), notEsri); len(urls) > 0 {
		t.Errorf("the browser asked for %q", urls)
	}
}
