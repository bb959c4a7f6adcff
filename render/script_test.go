package render_test

import (
	"compress/gzip"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/internal/script"
	"github.com/arcgistempl/arcgis-templ/render/testdata/pages"
)

func TestHowOftenTheScriptIsWritten(t *testing.T) {
	needy, explicit := pages.Constrained(), render.SDK{ExplicitScript: true}
	for name, test := range map[string]struct {
		page templ.Component
		want int
	}{
		"a page with Head":          {pages.Page(), 1},
		"no Head, and no need":      {pages.Corners(), 0},
		"explicit, with Head":       {using(explicit, templ.Join(render.Head(), needy)), 1},
		"a default-true left on":    {arcgis.ViewPopover(arcgis.ViewPopoverProps{Closable: new(true)}), 0},
		"a fragment":                {needy, 1},
		"several that need it":      {templ.Join(needy, inMap(needy), needy), 1},
		"asked for and needed":      {templ.Join(render.Script(), needy, render.Script()), 1},
		"preloading":                {using(render.SDK{Preload: []string{"esri/Map"}}, templ.Join(render.Head(), needy)), 1},
		"explicit, in a fragment":   {using(explicit, needy), 0},
		"explicit, in a whole page": {using(explicit, templ.Join(render.Script(), needy)), 1},
	} {
		if got := strings.Count(mustRender(t, test.page), script.Text()); got != test.want {
			t.Errorf("%s: written %d times, want %d", name, got, test.want)
		}
	}
}

func TestScriptTag(t *testing.T) {
	for want, sdk := range map[string]render.SDK{
		`<script>`:                         {},
		`<script data-amd>`:                {Release: "4.34"},
		`<script data-preload="esri/Map">`: {Release: "4.34", Bundled: true, Preload: []string{"esri/Map"}},
		`<script data-preload="esri/Map @arcgis/core/Graphic.js">`: {Preload: []string{"esri/Map", "@arcgis/core/Graphic.js"}},
	} {
		wantMarkup(t, using(sdk, render.Script()), want+script.Text()+"</script>")
	}
}

// The first element that needs the script may be in a template, or outside the fragment that is sent.
func TestHeadHasTheScriptBeforeAnyElementNeedsIt(t *testing.T) {
	page := mustRender(t, templ.Join(render.Head(), templ.Raw("<template>"), pages.Constrained(), templ.Raw("</template>"), pages.Constrained()))
	if head, _, _ := strings.Cut(page, "<template>"); !strings.Contains(head, script.Text()) {
		t.Error("no script comes before the template")
	}
}

func TestScriptAsAFile(t *testing.T) {
	tag := parse(t, mustRender(t, using(render.SDK{ScriptURL: "/a&b.js"}, pages.Constrained())))[0]
	address := attributes(tag)["src"]
	if !strings.HasPrefix(address, "/a&b.js?v=") || tag.FirstChild != nil {
		t.Fatalf("the script has %v and the content %v", tag.Attr, tag.FirstChild)
	}
	get := func(address, etag string) *httptest.ResponseRecorder {
		request, response := httptest.NewRequest(http.MethodGet, address, nil), httptest.NewRecorder()
		request.Header.Set("If-None-Match", etag)
		render.ScriptHandler().ServeHTTP(response, request)
		return response
	}
	for address, caching := range map[string]string{address: "public, max-age=31536000, immutable", "/a.js": "no-cache", "/a.js?v=other": "no-cache"} {
		response := get(address, "")
		header := response.Header()
		if response.Body.String() != script.Text() || header.Get("Cache-Control") != caching || !strings.HasPrefix(header.Get("Content-Type"), "text/javascript") {
			t.Errorf("%s: got %d bytes and %v", address, response.Body.Len(), header)
		}
		if again := get(address, header.Get("ETag")); again.Code != http.StatusNotModified {
			t.Errorf("%s: a cached copy is answered with %d", address, again.Code)
		}
	}
}

func TestScriptIsCompressedForThoseWhoAcceptIt(t *testing.T) {
	get := func(accepted, etag string) *httptest.ResponseRecorder {
		request, response := httptest.NewRequest(http.MethodGet, "/a.js", nil), httptest.NewRecorder()
		request.Header = http.Header{"Accept-Encoding": strings.Split(accepted, "\n"), "If-None-Match": {etag}}
		render.ScriptHandler().ServeHTTP(response, request)
		return response
	}
	plainTag := get("", "").Header().Get("ETag")
	for accepted, want := range map[string]bool{
		"gzip, deflate, br": true, "br\nGZIP ; Q=0.5": true, "*": true, "gzip;q=0.1, *;q=0": true, "identity, gzip": true,
		"": false, "br": false, "gzip;q=0": false, "gzip;q=0.000, *": false, "gzip;q=0.5, identity": false, "gzip;q=high": false, "notgzip": false,
	} {
		response := get(accepted, "")
		header, body := response.Header(), io.Reader(response.Body)
		if (header.Get("Content-Encoding") == "gzip") != want || header.Get("Vary") != "Accept-Encoding" {
			t.Fatalf("%q: got %v", accepted, header)
		}
		if want {
			var err error
			if body, err = gzip.NewReader(body); err != nil {
				t.Fatal(err)
			}
		}
		if text, err := io.ReadAll(body); err != nil || string(text) != script.Text() {
			t.Errorf("%q: got %d bytes, %v", accepted, len(text), err)
		}
		if code := get(accepted, header.Get("ETag")).Code; code != http.StatusNotModified {
			t.Errorf("%q: a cached copy is answered with %d", accepted, code)
		}
		if code := get(accepted, plainTag).Code; (code == http.StatusOK) != want {
			t.Errorf("%q: a cached plain copy is answered with %d", accepted, code)
		}
	}
}

func TestScriptLeavesCompressionToMiddlewareThatAnnouncesIt(t *testing.T) {
	for _, test := range []struct {
		before http.Header
		plain  bool
	}{
		{http.Header{"Content-Encoding": {"br"}}, true},
		{http.Header{"Vary": {"Origin", "Cookie, accept-encoding"}}, true},
		{http.Header{"Vary": {"Origin"}}, false},
	} {
		request, response := httptest.NewRequest(http.MethodGet, "/a.js", nil), httptest.NewRecorder()
		request.Header.Set("Accept-Encoding", "gzip, br")
		maps.Copy(response.Header(), test.before)
		render.ScriptHandler().ServeHTTP(response, request)
		untouched := response.Body.String() == script.Text() && response.Header().Get("Content-Encoding") == test.before.Get("Content-Encoding")
		if untouched != test.plain {
			t.Errorf("after %v: got %d bytes and %v", test.before, response.Body.Len(), response.Header())
		}
	}
}
