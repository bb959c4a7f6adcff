package render

import (
	"compress/gzip"
	"io"
	"net/http"
	"strconv"
	"strings"
	"sync"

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
// It is compressed with gzip for a browser that accepts that, unless middleware
// has already set Content-Encoding, or a Vary that names Accept-Encoding.
func ScriptHandler() http.Handler { return http.HandlerFunc(serveScript) }

func serveScript(w http.ResponseWriter, r *http.Request) {
	// During a deployment, a page from a newer server may ask an older one. That answer must not be kept.
	caching := "no-cache"
	if r.URL.Query().Get("v") == script.Hash() {
		caching = "public, max-age=31536000, immutable"
	}
	header := w.Header()
	header.Set("Cache-Control", caching)
	text, version, compress := script.Text(), script.Hash(), false
	if !middlewareCompresses(header) {
		header.Add("Vary", "Accept-Encoding")
		compress = prefersGzip(r.Header.Values("Accept-Encoding"))
	}
	if compress {
		text, version = gzippedScript(), version+"-gzip"
	}
	// Middleware may change the bytes. So the tag is weak, and there is no length and no range.
	etag := `"` + version + `"`
	header.Set("ETag", "W/"+etag)
	if held := strings.Join(r.Header.Values("If-None-Match"), ","); held == "*" || strings.Contains(held, etag) {
		w.WriteHeader(http.StatusNotModified)
		return
	}
	header.Set("Content-Type", "text/javascript; charset=utf-8")
	if compress {
		header.Set("Content-Encoding", "gzip")
	}
	_, _ = io.WriteString(w, text) // The browser may have left.
}

// middlewareCompresses reads the headers that were set before the handler was called.
// Middleware that sets neither decides later, and leaves an encoded answer alone.
func middlewareCompresses(header http.Header) bool {
	varies := strings.ToLower(strings.Join(header.Values("Vary"), ","))
	return header.Get("Content-Encoding") != "" || strings.Contains(varies, "accept-encoding")
}

// prefersGzip reads the values of Accept-Encoding, such as "br, gzip;q=0.8, *;q=0".
func prefersGzip(accepted []string) bool {
	weights := map[string]float64{}
	for item := range strings.SplitSeq(strings.ToLower(strings.Join(accepted, ",")), ",") {
		coding, parameter, _ := strings.Cut(item, ";")
		weight := 1.0
		if q, ok := strings.CutPrefix(strings.TrimSpace(parameter), "q="); ok {
			// One that cannot be read counts as 0, since the plain text is always safe.
			weight, _ = strconv.ParseFloat(q, 64)
		}
		weights[strings.TrimSpace(coding)] = weight
	}
	weightOf := func(coding string) float64 {
		if weight, named := weights[coding]; named {
			return weight
		}
		return weights["*"]
	}
	return weightOf("gzip") > 0 && weightOf("gzip") >= weightOf("identity")
}

// A sync.OnceValue would link the compressor into programs that never serve the script.
var gzipped struct {
	once sync.Once
	text strings.Builder
}

func gzippedScript() string {
	gzipped.once.Do(func() {
		// The level is valid, and a Builder takes every write.
		w, _ := gzip.NewWriterLevel(&gzipped.text, gzip.BestCompression)
		_, _ = io.WriteString(w, script.Text())
		_ = w.Close()
	})
	return gzipped.text.String()
}
