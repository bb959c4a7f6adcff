package render_test

import (
	"context"
	"encoding/json"
	"maps"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/testdata/pages"
)

// loaders returns what Head loads, as "kind URL".
func loaders(t *testing.T, sdk render.SDK) (list []string) {
	t.Helper()
	for _, node := range parse(t, mustRender(t, using(sdk, render.Head()))) {
		if a := attributes(node); a["src"]+a["href"] != "" {
			list = append(list, strings.TrimSpace(a["type"]+a["rel"]+" "+strings.TrimPrefix(a["src"]+a["href"], "https://js.arcgis.com/")))
		}
	}
	return list
}

func TestLoaderTags(t *testing.T) {
	want := map[string][]string{
		"4.30": {"module calcite-components/2.8.5/calcite.esm.js", "stylesheet calcite-components/2.8.5/calcite.css", "stylesheet 4.30/esri/themes/light/main.css", "4.30/", "module map-components/4.30/arcgis-map-components.esm.js"},
		"4.31": {"module calcite-components/2.13.0/calcite.esm.js", "stylesheet calcite-components/2.13.0/calcite.css", "stylesheet 4.31/esri/themes/light/main.css", "4.31/", "module map-components/4.31/arcgis-map-components.esm.js"},
		"4.32": {"module calcite-components/3.0.3/calcite.esm.js", "stylesheet 4.32/esri/themes/light/main.css", "4.32/", "module map-components/4.32/arcgis-map-components.esm.js"},
		"4.33": {"module calcite-components/3.2.1/calcite.esm.js", "stylesheet 4.33/esri/themes/light/main.css", "4.33/", "module 4.33/map-components/"},
		"4.34": {"module calcite-components/3.3.3/calcite.esm.js", "4.34/", "module 4.34/map-components/"},
		"5.0":  {"module 5.0/"},
		"5.1":  {"module 5.1/"},
	}
	for _, release := range components.Releases() {
		if got := loaders(t, render.SDK{Release: release.Name()}); !slices.Equal(got, want[release.Name()]) {
			t.Errorf("%s loads %q", release.Name(), got)
		}
	}
	for base, want := range map[string]string{"": "module 5.1/", "/sdk": "module /sdk/5.1/", "/": "module /5.1/", `https://gis.example/a"b/`: `module https://gis.example/a"b/5.1/`} {
		if got := loaders(t, render.SDK{BaseURL: base}); !slices.Equal(got, []string{want}) {
			t.Errorf("the base %q loads %q", base, got)
		}
	}
	if got := loaders(t, render.SDK{Release: "4.33", Theme: render.Dark}); got[1] != "stylesheet 4.33/esri/themes/dark/main.css" {
		t.Errorf("the dark theme loads %q", got)
	}
}

func TestBundledHeadLoadsNothing(t *testing.T) {
	for _, release := range components.Releases() {
		sdk := render.SDK{Release: release.Name(), Bundled: true, APIKey: "key"}
		if got := loaders(t, sdk); len(got) > 0 {
			t.Errorf("%s loads %q", release.Name(), got)
		}
		for _, part := range []string{"<style>", `"apiKey":"key"`, "setImporter"} {
			if !strings.Contains(mustRender(t, using(sdk, render.Head())), part) {
				t.Errorf("%s lacks %s", release.Name(), part)
			}
		}
	}
}

func TestHeadRendersOnceAPage(t *testing.T) {
	once := mustRender(t, render.Head())
	wantMarkup(t, templ.Join(render.Head(), render.Head()), once)

	// A context made at start-up serves many pages.
	ctx := render.WithSDK(context.Background(), render.SDK{})
	for range 2 {
		if page, err := templ.ToGoHTML(ctx, pages.Page()); err != nil || !strings.Contains(string(page), once) {
			t.Errorf("got %s, %v", page, err)
		}
	}
}

func TestConfigComesFirstAndStaysData(t *testing.T) {
	want := map[string]string{"apiKey": "</script><!--\"\u2028", "portalUrl": "https://gis.example/portal", "locale": "pt-BR"}
	sdk := render.SDK{Release: "4.33", APIKey: want["apiKey"], PortalURL: want["portalUrl"], Locale: want["locale"]}
	first := parse(t, mustRender(t, using(sdk, render.Head())))[1]
	_, object, _ := strings.Cut(first.FirstChild.Data, "{},")
	var got map[string]string
	if err := json.Unmarshal([]byte(strings.TrimSuffix(object, ")")), &got); err != nil || !maps.Equal(got, want) {
		t.Errorf("the first script is %s (%v)", first.FirstChild.Data, err)
	}
	if head := mustRender(t, render.Head()); strings.Contains(head, "esriConfig") {
		t.Errorf("configures nothing in %s", head)
	}
}

func TestEveryTagHasTheNonce(t *testing.T) {
	const nonce = `a"b`
	for _, release := range components.Releases() {
		sdk := render.SDK{Release: release.Name(), APIKey: "key", Preload: []string{"esri/Map"}}
		c := withContext(using(sdk, render.Head()), func(ctx context.Context) context.Context { return templ.WithNonce(ctx, nonce) })
		hasMeta := false
		for _, node := range parse(t, mustRender(t, c)) {
			if attributes(node)["name"] == "csp-nonce" {
				hasMeta = attributes(node)["content"] == nonce
			} else if attributes(node)["nonce"] != nonce {
				t.Errorf("%s: <%s> has %v", release.Name(), node.Data, node.Attr)
			}
		}
		if wanted := release.Name() == "4.30" || release.Name() == "4.31"; hasMeta != wanted {
			t.Errorf("%s: the csp-nonce meta tag is there: %t", release.Name(), hasMeta)
		}
	}
}

func TestLocaleAndTheme(t *testing.T) {
	for want, sdk := range map[string]render.SDK{
		``:                                     {Theme: render.Light},
		` lang="de"`:                           {Locale: "de"},
		` lang="arn"`:                          {Locale: "arn"},
		` lang="ar-EG" dir="rtl"`:              {Locale: "ar-EG"},
		` lang="HE" dir="rtl"`:                 {Locale: "HE"},
		` class="calcite-mode-dark" lang="fr"`: {Locale: "fr", Theme: render.Dark},
	} {
		wantMarkup(t, using(sdk, inMap(arcgis.Zoom(arcgis.ZoomProps{}))), "<arcgis-map"+want+"><arcgis-zoom></arcgis-zoom></arcgis-map>")
		root := parse(t, mustRender(t, using(sdk, pages.Page())))[0].Parent.Parent
		if got, want := attributes(root), attributes(parse(t, "<p"+want+">")[0]); !maps.Equal(got, want) {
			t.Errorf("<html> has %v, want %v", got, want)
		}
	}
	sdk := render.SDK{Locale: "ar", Theme: render.Dark}
	wantMarkup(t, using(sdk, arcgis.Map(arcgis.MapProps{Lang: "en", Class: "calcite-mode-light"})), `<arcgis-map class="calcite-mode-light" lang="en"></arcgis-map>`)
	wantMarkup(t, using(sdk, mapWith(templ.Attributes{"dir": "ltr", "class": "wide"})), `<arcgis-map class="wide calcite-mode-dark" lang="ar" dir="ltr"></arcgis-map>`)
}

func TestBadSDK(t *testing.T) {
	for want, bad := range map[string][]render.SDK{
		"4.30, 4.31, 4.32, 4.33, 4.34, 5.0, 5.1": {{Release: "4.29"}, {Release: "5.1.16"}},
		"Theme":                                  {{Theme: "blue"}},
		"Locale":                                 {{Locale: "pt_BR"}, {Locale: "en-"}, {Locale: `en"`}, {Locale: "english"}},
		"PortalURL":                              {{PortalURL: "gis.example/portal"}},
		"BaseURL":                                {{BaseURL: "javascript:alert(1)//"}, {BaseURL: "data:,"}, {BaseURL: "https://"}, {BaseURL: "/sdk?v=1"}},
		"ScriptURL":                              {{ScriptURL: "script.js"}, {ScriptURL: "/script.js?v=1"}},
		"Bundled":                                {{Bundled: true, BaseURL: "/sdk"}},
		"Preload[1]":                             {{Preload: []string{"esri/Map", "https://example.com/x.js"}}},
	} {
		for _, sdk := range bad {
			if err := sdk.Validate(); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%+v: Validate returned %v, want %q", sdk, err, want)
			}
			for _, c := range []templ.Component{
				render.Head(), render.Script(), render.Element("arcgis-map", props{"zoom": 1}),
				render.Placement(render.PlacementProps{Slot: "top-left"}), arcgis.Map(arcgis.MapProps{Zoom: new(1.0)}),
			} {
				refused(t, using(sdk, c), want)
			}
		}
	}
}

func TestMiddleware(t *testing.T) {
	handler := render.SDK{Release: "4.33"}.Middleware(templ.Handler(pages.Page()))
	for range 2 {
		response := httptest.NewRecorder()
		handler.ServeHTTP(response, httptest.NewRequest(http.MethodGet, "/", nil))
		if page := response.Body.String(); !strings.Contains(page, "/4.33/map-components/") || !strings.Contains(page, `position="top-left"`) {
			t.Errorf("served %s", page)
		}
	}
}
