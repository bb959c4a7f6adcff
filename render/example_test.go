package render_test

import (
	"context"
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"
	"os"
	"regexp"
	"strings"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render"
	"github.com/arcgistempl/arcgis-templ/render/arcgis"
)

func ExampleElement() {
	scaleBar := render.Element("arcgis-scale-bar", map[string]any{"slot": "bottom-left", "barStyle": "ruler"})
	if err := scaleBar.Render(context.Background(), os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output: <arcgis-scale-bar slot="bottom-left" bar-style="ruler"></arcgis-scale-bar>
}

func ExampleElement_error() {
	err := render.Element("arcgis-map", map[string]any{"zom": 3}).Render(context.Background(), os.Stdout)
	fmt.Println(err)
	// Output: <arcgis-map> Props["zom"]: the element has no property "zom" in release 5.1; did you mean "zoom"?
}

func ExampleWithSDK() {
	ctx := render.WithSDK(context.Background(), render.SDK{Release: "4.33", Locale: "he"})
	if err := arcgis.Zoom(arcgis.ZoomProps{Slot: "top-start"}).Render(ctx, os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output: <arcgis-zoom position="top-leading" lang="he" dir="rtl"></arcgis-zoom>
}

func ExampleSDK_Middleware() {
	mux := http.NewServeMux()
	mux.Handle("/", templ.Handler(arcgis.Map(arcgis.MapProps{})))

	sdk := render.SDK{Release: "4.33", Theme: render.Dark, Locale: "de"}
	if err := sdk.Validate(); err != nil {
		log.Fatal(err)
	}
	handler := sdk.Middleware(mux)

	response := httptest.NewRecorder()
	handler.ServeHTTP(response, httptest.NewRequest(http.MethodGet, "/", nil))
	fmt.Println(response.Body)
	// Output: <arcgis-map class="calcite-mode-dark" lang="de"></arcgis-map>
}

func ExampleHead() {
	var head strings.Builder
	if err := render.Head().Render(templ.WithNonce(context.Background(), "r4nd0m"), &head); err != nil {
		log.Fatal(err)
	}
	for _, tag := range regexp.MustCompile(`<(style|script) [^>]*>`).FindAllString(head.String(), -1) {
		fmt.Println(tag)
	}
	// Output:
	// <style nonce="r4nd0m">
	// <script type="module" src="https://js.arcgis.com/5.1/" nonce="r4nd0m">
	// <script nonce="r4nd0m">
}

func ExampleScriptHandler() {
	mux := http.NewServeMux()
	mux.Handle("/", templ.Handler(render.Script()))

	mux.Handle("GET /arcgis-templ.js", render.ScriptHandler())
	handler := render.SDK{ScriptURL: "/arcgis-templ.js"}.Middleware(mux)

	response := httptest.NewRecorder()
	handler.ServeHTTP(response, httptest.NewRequest(http.MethodGet, "/", nil))
	fmt.Println(regexp.MustCompile(`v=\w+`).ReplaceAllString(response.Body.String(), "v=HASH"))
	// Output: <script src="/arcgis-templ.js?v=HASH"></script>
}

func ExamplePlacement() {
	ctx := render.WithSDK(context.Background(), render.SDK{Release: "4.33"})
	ctx = templ.WithChildren(ctx, templ.Raw("Updated hourly"))
	if err := render.Placement(render.PlacementProps{Slot: "top-right"}).Render(ctx, os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output: <arcgis-placement position="top-right"><div>Updated hourly</div></arcgis-placement>
}

func ExampleBinding() {
	view := arcgis.Map(arcgis.MapProps{Bind: []render.Binding{{Property: "zoom", Field: "z"}}})
	ctx := render.WithSDK(context.Background(), render.SDK{ExplicitScript: true})
	if err := view.Render(ctx, os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output: <arcgis-map data-arcgis-templ='{"bind":[{"property":"zoom","field":"z"}]}'></arcgis-map>
}
