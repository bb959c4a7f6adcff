package render

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/release"
	"github.com/arcgistempl/arcgis-templ/render/internal/emit"
	"github.com/arcgistempl/arcgis-templ/render/internal/script"
)

// SDK says which ArcGIS Maps SDK a page loads, and how it is set up. The zero
// SDK is release 5.1 from Esri's CDN, in the light theme and the browser's locale.
type SDK struct {
	// Release is a major and minor version, from "4.30" to "5.1".
	Release string

	// APIKey is sent with requests to ArcGIS services. Anyone who loads the page can read it.
	APIKey string

	// PortalURL is the ArcGIS Enterprise portal in which item ids are looked up.
	PortalURL string

	Theme Theme

	// Locale is a language tag, such as "de" or "pt-BR".
	Locale string

	// BaseURL takes the place of https://js.arcgis.com/ for a copy of the SDK
	// that is laid out in the same way.
	BaseURL string

	// Bundled says that the page loads its own bundle of the SDK's npm packages,
	// so that [Head] loads nothing. The bundle must call arcgisTempl.setImporter.
	Bundled bool

	// Preload lists modules to load as soon as the page does, such as
	// "esri/Graphic" or "@arcgis/core/Graphic.js".
	Preload []string

	// ExplicitScript stops elements from writing the browser script themselves.
	// Set it when the layout has [Head] or [Script], so that fragments come without a copy.
	ExplicitScript bool

	// ScriptURL is where [ScriptHandler] is served, such as "/arcgis-templ.js".
	// With it, pages refer to the browser script there and do not hold its text.
	ScriptURL string

	// NoProbe stops the small query by which the browser script learns, after the
	// view has moved, that a feature service no longer answers. That is then not reported.
	NoProbe bool
}

// A Theme is the colour scheme of the components.
type Theme string

// The themes.
const (
	Light Theme = "light"
	Dark  Theme = "dark"
)

// WithSDK returns a context in which [Head] and every element follow sdk. If
// sdk is not valid, rendering them returns the error of [SDK.Validate].
func WithSDK(ctx context.Context, sdk SDK) context.Context {
	return emit.WithPage(ctx, sdk.page())
}

// Middleware returns a handler that calls next with s in each request's context.
func (s SDK) Middleware(next http.Handler) http.Handler {
	page := s.page()
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		next.ServeHTTP(w, r.WithContext(emit.WithPage(r.Context(), page)))
	})
}

// Validate returns the error that rendering with s would, so that a program can
// refuse a bad setting when it starts.
func (s SDK) Validate() error { return s.page().Err }

// RootAttrs returns the locale and theme of ctx as attributes for the html
// element. The outermost components carry them too, but the rest of a page
// follows only with these.
func RootAttrs(ctx context.Context) templ.Attributes {
	page, root := emit.PageOf(ctx), templ.Attributes{}
	for name, value := range map[string]string{"lang": page.Lang, "dir": page.Dir, "class": page.Class} {
		if value != "" {
			root[name] = value
		}
	}
	return root
}

func (s SDK) page() *emit.Page {
	specs, err := components.Lookup(cmp.Or(s.Release, release.Default))
	if err == nil {
		err = s.check()
	}
	if err != nil {
		return &emit.Page{Err: fmt.Errorf("render.SDK: %w", err)}
	}
	page := &emit.Page{
		Release: specs, Traits: release.Named(specs.Name()), Lang: s.Locale, Preload: slices.Clone(s.Preload), ExplicitScript: s.ExplicitScript,
		APIKey: s.APIKey, PortalURL: s.PortalURL, BaseURL: s.BaseURL, Theme: string(s.Theme), Bundled: s.Bundled, ScriptURL: s.ScriptURL,
		NoProbe: s.NoProbe,
	}
	if language, _, _ := strings.Cut(strings.ToLower(s.Locale), "-"); language == "ar" || language == "he" {
		page.Dir = "rtl"
	}
	if s.Theme == Dark {
		page.Class = "calcite-mode-dark"
	}
	return page
}

func (s SDK) check() error {
	if s.Theme != "" && s.Theme != Light && s.Theme != Dark {
		return fmt.Errorf("the Theme %q is not %q or %q", s.Theme, Light, Dark)
	}
	if s.Locale != "" && !isLanguageTag(s.Locale) {
		return fmt.Errorf(`the Locale %q is not a language tag, such as "de" or "pt-BR"`, s.Locale)
	}
	for _, field := range [...]struct{ name, url string }{{"PortalURL", s.PortalURL}, {"BaseURL", s.BaseURL}, {"ScriptURL", s.ScriptURL}} {
		if field.url != "" && !isPlainURL(field.url) {
			return fmt.Errorf("the %s %q is not an http or https URL, or a path from the root, with no query", field.name, field.url)
		}
	}
	if s.Bundled && s.BaseURL != "" {
		return errors.New("a Bundled SDK is not loaded from a BaseURL; set one of them")
	}
	for i, module := range s.Preload {
		if err := script.CheckModule(module); err != nil {
			return fmt.Errorf("in Preload[%d], %w", i, err)
		}
	}
	return nil
}

// isLanguageTag checks the shape only: x/text's tables would be most of a small binary.
func isLanguageTag(tag string) bool {
	const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	parts := strings.Split(tag, "-")
	if language := parts[0]; len(language) < 2 || len(language) > 3 || strings.Trim(language, letters) != "" {
		return false
	}
	return !slices.ContainsFunc(parts, func(part string) bool {
		return part == "" || len(part) > 8 || strings.Trim(part, letters+"0123456789") != ""
	})
}

func isPlainURL(text string) bool {
	u, err := url.Parse(text)
	if err != nil || strings.ContainsAny(text, `?#\`) {
		return false
	}
	if u.Scheme == "" {
		return strings.HasPrefix(text, "/")
	}
	return (u.Scheme == "http" || u.Scheme == "https") && u.Host != ""
}
