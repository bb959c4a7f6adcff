package engine

import (
	"cmp"
	"errors"
	"path/filepath"
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/read"
	"github.com/arcgistempl/arcgis-templ/lint/internal/scripts"
	"github.com/arcgistempl/arcgis-templ/lint/internal/suppress"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// NamesSDK reports whether the file's text holds any name of the SDK's.
func (f *File) NamesSDK() bool { return read.NamesSDK(f.Text) }

// mayReachProject reports whether a text may hold a script that finds a component
// of another file by its id.
func mayReachProject(text string, dialect read.Dialect) bool {
	const head = 200
	isWhole := dialect == read.HTML && strings.Contains(strings.ToLower(text[:min(len(text), head)]), "<!doctype")
	if isWhole && !strings.Contains(text, "{{") && !strings.Contains(text, "{%") {
		return false
	}
	return dialect.Language() != markup.Stylesheet && dialect != read.Rendered && (strings.Contains(text, "getElementById") || strings.Contains(text, "querySelector"))
}

// readCode reads a document's scripts and styles. It returns nil for a file of
// code that cannot be judged, or that has nothing to do with the SDK.
func (f *File) readCode(context scripts.Context) *scripts.Page {
	if reason := context.Document.Unread; reason != "" {
		f.PassedOver = errors.New(reason)
		return nil
	}
	if !context.Document.Traits.OnlyCode {
		page := scripts.Read(context, suppress.Directive)
		f.noteBroken(page)
		return page
	}
	f.Unrelated = !read.NamesSDK(f.Text)
	if f.PassedOver = cmp.Or(f.PassedOver, code.ForeignPath(filepath.ToSlash(f.View.Path))); f.PassedOver != nil {
		return nil
	}
	page := scripts.Read(context, suppress.Directive)
	if f.noteBroken(page); f.Broken != nil {
		return nil
	}
	for _, err := range page.Unread {
		f.PassedOver = err
	}
	f.Unrelated = f.Unrelated && !page.ActsOn(target.NewTarget(target.Versions{}, f.manifests).Judges)
	if f.PassedOver != nil || f.Unrelated {
		return nil
	}
	return page
}

// noteBroken finds the first script that does not parse, in a file that uses the SDK and must.
func (f *File) noteBroken(page *scripts.Page) {
	if f.Broken = nil; !f.Options.Dialect.MustParse() || !f.NamesSDK() {
		return
	}
	for i := range page.Document.Code {
		if failure, ok := errors.AsType[*code.SyntaxError](page.Unread[&page.Document.Code[i]]); ok {
			f.Broken = &read.SyntaxError{Offset: failure.Offset, Message: "the script does not parse: " + failure.Cause}
			return
		}
	}
}
