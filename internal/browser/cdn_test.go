package browser

import (
	_ "embed"
	"io"
	"net/http"
	"strings"
)

//go:embed cdn/core.js
var coreScript string

const htmx = "cdn.jsdelivr.net/npm/htmx.org@2.0.11/dist/htmx.min.js"

// loaders has the addresses of each 4.x release's Calcite and components. They are
// spelled out here, apart from the renderer, so that a page which asks for another gets nothing.
var loaders = map[string]struct{ calcite, components string }{
	"4.30": {"2.8.5", "/map-components/4.30/arcgis-map-components.esm.js"},
	"4.31": {"2.13.0", "/map-components/4.31/arcgis-map-components.esm.js"},
	"4.32": {"3.0.3", "/map-components/4.32/arcgis-map-components.esm.js"},
	"4.33": {"3.2.1", "/4.33/map-components/{$}"},
	"4.34": {"3.3.3", "/4.34/map-components/{$}"},
}

// serveCDN answers the loader URLs from the bundles.
func serveCDN(mux *http.ServeMux) {
	const host = "js.arcgis.com"
	folder := func(prefix, path string) {
		files := http.StripPrefix(prefix, http.FileServer(http.Dir(path)))
		mux.HandleFunc(host+prefix, func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("Cache-Control", "max-age=3600")
			files.ServeHTTP(w, r)
		})
	}
	for _, release := range allReleases {
		script := func(path, source string) {
			mux.Handle(host+path, text("text/javascript", strings.ReplaceAll(source, "RELEASE", release)))
		}
		packages := "sdk/" + release + "/node_modules"
		folder("/bundle/"+release+"/", "sdk/"+release+"/bundle")
		folder("/npm/"+release+"/", packages)
		core := coreScript + `standIn("RELEASE");`
		if paths, ok := loaders[release]; ok {
			// Calcite's package holds the very files that the CDN serves.
			folder("/calcite-components/"+paths.calcite+"/", packages+"/@esri/calcite-components/dist/calcite")
			folder("/"+release+"/esri/themes/", packages+"/@arcgis/core/assets/esri/themes")
			script(paths.components, `import "/bundle/RELEASE/components.js"; import "/bundle/RELEASE/styles.js";`)
		} else {
			core += `import "/bundle/RELEASE/styles.js"; await import("/bundle/RELEASE/all.js");`
		}
		script("/"+release+"/{$}", core)
	}
	mux.Handle("npm.test/", http.FileServer(http.Dir("node_modules")))
	mux.HandleFunc(htmx, func(w http.ResponseWriter, r *http.Request) {
		http.ServeFile(w, r, "node_modules/htmx.org/dist/htmx.min.js")
	})
}

func text(contentType, body string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", contentType)
		_, _ = io.WriteString(w, body) // The browser may have left the page.
	}
}
