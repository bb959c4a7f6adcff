package browser

import (
	_ "embed"
	"io"
	"net/http"
)

//go:embed cdn/core.js
var coreScript string

const htmx = "cdn.jsdelivr.net/npm/htmx.org@2.0.11/dist/htmx.min.js"

// serveCDN answers the loader URLs from the bundles. They are spelled out here,
// apart from the renderer, so that a page which asks for another gets nothing.
func serveCDN(mux *http.ServeMux) {
	const host = "js.arcgis.com"
	// Calcite's package holds the very files that the CDN serves.
	folders := map[string]string{
		"/calcite-components/3.2.1/": "sdk/4.33/node_modules/@esri/calcite-components/dist/calcite",
		"/4.33/esri/themes/":         "sdk/4.33/node_modules/@arcgis/core/assets/esri/themes",
	}
	for _, release := range releases {
		folders["/bundle/"+release+"/"] = "sdk/" + release + "/bundle"
		folders["/npm/"+release+"/"] = "sdk/" + release + "/node_modules"
	}
	for prefix, folder := range folders {
		files := http.StripPrefix(prefix, http.FileServer(http.Dir(folder)))
		mux.HandleFunc(host+prefix, func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("Cache-Control", "max-age=3600")
			files.ServeHTTP(w, r)
		})
	}
	for path, script := range map[string]string{
		"/5.1/{$}": coreScript + `standIn("5.1");
			import styles from "/bundle/5.1/all.css" with { type: "css" };
			document.adoptedStyleSheets.push(styles);
			await import("/bundle/5.1/all.js");`,
		"/4.33/{$}": coreScript + `standIn("4.33");`,
		// The CDN's script installs this rule, which hides a component until it is hydrated.
		"/4.33/map-components/{$}": `import "/bundle/4.33/components.js";
			import hiding from "/npm/4.33/@arcgis/map-components/dist/cdn/main.css" with { type: "css" };
			document.adoptedStyleSheets.push(hiding);`,
	} {
		mux.Handle(host+path, text("text/javascript", script))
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
