// Package linttest fails a test when the HTML that a program renders has
// findings. Unlike a check of the templates, it sees the ids that are computed
// at run time.
package linttest

import (
	"bytes"
	"compress/gzip"
	"context"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/lint"
)

// Component renders a component and reports each finding as an error of the test.
func Component(tb testing.TB, component templ.Component) {
	tb.Helper()
	Checker{}.Component(tb.Context(), tb, component)
}

// Handler serves a request and reports each finding in the response as an error
// of the test. A response that is not HTML is an error too.
func Handler(tb testing.TB, handler http.Handler, request *http.Request) {
	tb.Helper()
	Checker{}.Handler(tb, handler, request)
}

// A Checker is [Component] and [Handler] with settings.
type Checker struct {
	Options lint.Options

	// AllowWarnings only logs warnings. It suits a fragment whose map is in the
	// page that it is swapped into.
	AllowWarnings bool
}

// Component renders a component in a context, which may carry a render.SDK.
func (c Checker) Component(ctx context.Context, tb testing.TB, component templ.Component) {
	tb.Helper()
	var page bytes.Buffer
	if err := component.Render(ctx, &page); err != nil {
		tb.Errorf("rendering failed: %v", err)
		return
	}
	c.check(tb, page.Bytes())
}

// Handler serves a request and checks the response.
func (c Checker) Handler(tb testing.TB, handler http.Handler, request *http.Request) {
	tb.Helper()
	response := httptest.NewRecorder()
	handler.ServeHTTP(response, request)
	page, err := htmlOf(response)
	if err != nil {
		tb.Errorf("%s %s: %v", request.Method, request.URL, err)
		return
	}
	c.check(tb, page)
}

func htmlOf(response *httptest.ResponseRecorder) ([]byte, error) {
	page, kind := response.Body.Bytes(), response.Header().Get("Content-Type")
	if response.Code < 200 || response.Code > 299 {
		return nil, fmt.Errorf("the status is %d, so there is no page to check: %.200q", response.Code, page)
	}
	if response.Header().Get("Content-Encoding") == "gzip" {
		unzipped, err := gzip.NewReader(response.Body)
		if err != nil {
			return nil, err
		}
		return io.ReadAll(unzipped)
	}
	// A fragment that starts with a custom element is sniffed as plain text.
	if !strings.Contains(kind, "html") && !bytes.HasPrefix(bytes.TrimSpace(page), []byte("<")) {
		return nil, fmt.Errorf("the response is %q, not HTML: %.200q", kind, page)
	}
	return page, nil
}

func (c Checker) check(tb testing.TB, page []byte) {
	tb.Helper()
	linter, err := lint.New(c.Options)
	if err != nil {
		tb.Errorf("arcgis-lint: %v", err)
		return
	}
	diagnostics, err := linter.CheckRendered(page)
	if err != nil {
		tb.Errorf("the page could not be checked: %v", err)
	}
	for _, diagnostic := range diagnostics {
		tell := tb.Errorf
		if c.AllowWarnings && diagnostic.Severity == lint.Warning {
			tell = tb.Logf
		}
		tell("%s\n\t%q", diagnostic, diagnostic.Excerpt.Before+diagnostic.Excerpt.Fault+diagnostic.Excerpt.After)
	}
}
