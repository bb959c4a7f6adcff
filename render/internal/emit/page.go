// Package emit writes elements. It checks each value against the spec of the
// page's release, and writes a start tag only when all of it is known to be right.
//
// A value goes one way. find.go finds its member, value.go gives it one form,
// check.go checks it, and write.go writes it. fields.go takes the same steps
// for the plainest values without boxing them.
package emit

import (
	"context"
	"io"
	"strings"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/release"
	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
	"github.com/arcgistempl/arcgis-templ/render/internal/script"
)

// A Page holds the settings that all elements of a page share.
type Page struct {
	Release *components.Release
	Traits  *release.Traits
	Err     error // why the settings cannot be used

	// Lang, Dir and Class go on each outermost element.
	Lang, Dir, Class string

	// These are for the loader tags alone. Empty ones take the defaults.
	APIKey, PortalURL, BaseURL, Theme string

	Preload        []string
	ExplicitScript bool
	ScriptURL      string
	Bundled        bool
	NoProbe        bool
}

// A scope is the context of an element's children. It is one value, so that an
// element learns its page and its ancestors from one walk up the context.
type scope struct {
	context.Context
	page     *Page
	outer    *scope
	parent   *components.Element // the nearest ancestor that this package wrote
	parentID string
	inView   bool
	view     *View // if the parent is a map
}

// A View is a map as the browser gets it.
type View struct {
	StartTag string           // less the payload
	Payload  *jsontree.Object // nil if it has none
}

// ViewOf returns the map whose children are being rendered, or nil.
func ViewOf(ctx context.Context) *View { return scopeOf(ctx).view }

type scopeKey struct{}

func (s *scope) Value(key any) any {
	if key == (scopeKey{}) {
		return s
	}
	return s.Context.Value(key)
}

var defaultScope = func() *scope {
	specs, err := components.Lookup(release.Default)
	return &scope{page: &Page{Release: specs, Traits: release.Named(release.Default), Err: err}}
}()

func scopeOf(ctx context.Context) *scope {
	if s, ok := ctx.Value(scopeKey{}).(*scope); ok {
		return s
	}
	return defaultScope
}

// WithPage returns a context in which elements follow page.
func WithPage(ctx context.Context, page *Page) context.Context {
	outer := scopeOf(ctx)
	return &scope{Context: ctx, page: page, outer: outer, inView: outer.inView}
}

// PageOf returns the settings in force.
func PageOf(ctx context.Context) *Page { return scopeOf(ctx).page }

// NonceAttribute returns templ's nonce as an attribute with its leading space, or "".
func NonceAttribute(ctx context.Context) string {
	if nonce := templ.GetNonce(ctx); nonce != "" {
		return ` nonce="` + templ.EscapeString(nonce) + `"`
	}
	return ""
}

var scriptOnce = templ.NewOnceHandle(templ.WithComponent(templ.ComponentFunc(writeScript)))

// Script returns the browser script, which renders once in a page.
func Script() templ.Component { return scriptOnce.Once() }

func writeScript(ctx context.Context, w io.Writer) error {
	page := PageOf(ctx)
	if page.Err != nil {
		return page.Err
	}
	start, text := "<script"+NonceAttribute(ctx), ""
	if page.ScriptURL == "" {
		text = script.Text()
	} else {
		start += ` src="` + templ.EscapeString(page.ScriptURL) + "?v=" + script.Hash() + `"`
	}
	// Beside a bundle, a global require is some other library's.
	if !page.Traits.OneModule && !page.Bundled {
		start += " data-amd"
	}
	if page.NoProbe {
		start += " data-no-probe"
	}
	if len(page.Preload) > 0 {
		start += ` data-preload="` + templ.EscapeString(strings.Join(page.Preload, " ")) + `"`
	}
	for _, part := range [...]string{start + ">", text, "</script>"} {
		if _, err := io.WriteString(w, part); err != nil {
			return err
		}
	}
	return nil
}
