package render

import (
	"net/http"
	"strings"
	"time"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/internal/emit"
	"github.com/arcgistempl/arcgis-templ/render/internal/script"
)

// Script writes the browser script, once in a page. The script applies Props,
// Layers and Bind, and keeps components working through morphs and history.
// [Head] writes it, so only a page that loads the SDK by other means calls
// Script. Failing both, the first element with something to apply writes it.
func Script() templ.Component { return emit.Script() }

// ScriptHandler returns a handler that serves the browser script as a file. Give
// its address as the ScriptURL of the [SDK]. Pages add a hash of the script to
// that address, so browsers keep the file until the script changes.
func ScriptHandler() http.Handler { return http.HandlerFunc(serveScript) }

func serveScript(w http.ResponseWriter, r *http.Request) {
	// During a deployment, a page from a newer server may ask an older one. That answer must not be kept.
	caching := "no-cache"
	if r.URL.Query().Get("v") == script.Hash() {
		caching = "public, max-age=31536000, immutable"
	}
	w.Header().Set("Cache-Control", caching)
	w.Header().Set("Content-Type", "text/javascript; charset=utf-8")
	w.Header().Set("ETag", `"`+script.Hash()+`"`)
	http.ServeContent(w, r, "", time.Time{}, strings.NewReader(script.Text()))
}
