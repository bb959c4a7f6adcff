package e2e

import (
	"compress/gzip"
	"io"
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"testing"

	gingzip "github.com/gin-contrib/gzip"
	"github.com/gin-gonic/gin"
	chimiddleware "github.com/go-chi/chi/v5/middleware"
	"github.com/labstack/echo/v4"
	echomiddleware "github.com/labstack/echo/v4/middleware"

	"github.com/arcgistempl/arcgis-templ/render"
)

// compressors returns the script's handler behind each framework's middleware.
func compressors() map[string]http.Handler {
	inEcho := echo.New()
	inEcho.Use(echomiddleware.Gzip())
	inEcho.Any("/a.js", echo.WrapHandler(render.ScriptHandler()))

	gin.SetMode(gin.TestMode)
	inGin := gin.New()
	inGin.Use(gingzip.Gzip(gingzip.DefaultCompression))
	inGin.Any("/a.js", gin.WrapH(render.ScriptHandler()))

	return map[string]http.Handler{
		"alone": render.ScriptHandler(),
		"Echo":  inEcho,
		"Gin":   inGin,
		"chi":   chimiddleware.Compress(5)(render.ScriptHandler()),
	}
}

type answer struct {
	status int
	header http.Header
	text   string // decoded once, as a browser does
}

func ask(t *testing.T, method, url string, header http.Header) answer {
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), method, url, nil)
	if err != nil {
		t.Fatal(err)
	}
	request.Header = header
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	body := io.Reader(response.Body)
	if response.Header.Get("Content-Encoding") == "gzip" && method == http.MethodGet && response.StatusCode != http.StatusNotModified {
		if body, err = gzip.NewReader(body); err != nil {
			t.Fatal(err)
		}
	}
	text, err := io.ReadAll(body)
	if err != nil {
		t.Fatal(err)
	}
	return answer{response.StatusCode, response.Header, string(text)}
}

func TestScriptArrivesWholeThroughCompressionMiddleware(t *testing.T) {
	plain := httptest.NewRecorder()
	render.ScriptHandler().ServeHTTP(plain, httptest.NewRequestWithContext(t.Context(), http.MethodGet, "/a.js", nil))
	script := plain.Body.String()
	var tag strings.Builder
	if err := render.Script().Render(render.WithSDK(t.Context(), render.SDK{ScriptURL: "/a.js"}), &tag); err != nil {
		t.Fatal(err)
	}
	address := regexp.MustCompile(`/a\.js\?v=[^"]+`).FindString(tag.String())

	for name, handler := range compressors() {
		for accepted, encoding := range map[string]string{"gzip, deflate, br, zstd": "gzip", "identity": ""} {
			t.Run(name+"/"+accepted, func(t *testing.T) {
				server := httptest.NewServer(handler)
				defer server.Close()
				url := server.URL + address

				whole := ask(t, http.MethodGet, url, http.Header{"Accept-Encoding": {accepted}})
				etag := whole.header.Get("ETag")
				for what, got := range map[string]answer{
					"GET":           whole,
					"a range":       ask(t, http.MethodGet, url, http.Header{"Accept-Encoding": {accepted}, "Range": {"bytes=100-199"}}),
					"an older copy": ask(t, http.MethodGet, url, http.Header{"Accept-Encoding": {accepted}, "If-None-Match": {`"older"`}}),
				} {
					if got.status != http.StatusOK || got.text != script || got.header.Get("Content-Encoding") != encoding {
						t.Errorf("%s: got %d, %d bytes of %d, and %v", what, got.status, len(got.text), len(script), got.header)
					}
				}
				if !strings.Contains(whole.header.Get("Cache-Control"), "immutable") || whole.header.Get("Vary") != "Accept-Encoding" || etag == "" {
					t.Errorf("it is cached by %v", whole.header)
				}

				head := ask(t, http.MethodHead, url, http.Header{"Accept-Encoding": {accepted}})
				if head.status != http.StatusOK || head.header.Get("ETag") != etag || head.header.Get("Content-Encoding") != encoding {
					t.Errorf("HEAD: got %d and %v", head.status, head.header)
				}
				if again := ask(t, http.MethodGet, url, http.Header{"Accept-Encoding": {accepted}, "If-None-Match": {etag}}); again.status != http.StatusNotModified {
					t.Errorf("a cached copy is answered with %d", again.status)
				}
			})
		}
	}
}
