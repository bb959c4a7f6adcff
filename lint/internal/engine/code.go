package engine

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// NamesSDK reports whether the file's text holds any name of the SDK's.
func (f *File) NamesSDK() bool { return namesSDK(f.Text) }

func namesSDK(text string) bool {
	return strings.Contains(text, "arcgis") || strings.Contains(text, "calcite") || strings.Contains(text, "esri/")
}

// mayReachProject reports whether a text may hold a script that finds a component
// of another file by its id.
func mayReachProject(text string, dialect markup.Dialect) bool {
	const head = 200
	if start := strings.ToLower(text[:min(len(text), head)]); dialect == markup.HTML && strings.Contains(start, "<!doctype") && !strings.Contains(text, "{{") && !strings.Contains(text, "{%") {
		return false
	}
	return dialect != markup.Stylesheet && dialect != markup.Rendered && (strings.Contains(text, "getElementById") || strings.Contains(text, "querySelector"))
}

// needsRelease reports whether a document's code or listeners may be judged by release.
func needsRelease(document *markup.Document) bool {
	if slices.ContainsFunc(document.Code, func(piece markup.Code) bool { return piece.Language == markup.Script || namesSDK(piece.Masked) }) {
		return true
	}
	return slices.ContainsFunc(document.Elements, func(element *markup.Element) bool {
		return len(element.Arguments) > 0 || slices.ContainsFunc(element.Attributes, func(attribute markup.Attribute) bool {
			return namesSDK(attribute.Name) || (attribute.Name == "style" || strings.HasSuffix(attribute.Name, "hx-trigger")) && namesSDK(attribute.Value)
		})
	})
}

func (f *File) readCode(document *markup.Document) *check.Code {
	if document.Dialect.IsCode() {
		if f.PassedOver = cmp.Or(f.PassedOver, code.ForeignPath(filepath.ToSlash(f.View.Path))); f.PassedOver != nil {
			return new(check.Code)
		}
	}
	return check.ReadCode(document)
}

// judgesCode reports whether a file of code was read, and bears on the SDK.
func (f *File) judgesCode(pass *check.Pass) bool {
	for _, err := range pass.Code.Unread {
		f.PassedOver = err
	}
	pass.Target = target.NewTarget(target.Versions{}, f.manifests)
	f.Unrelated = !namesSDK(f.Text) && !slices.ContainsFunc(pass.Code.Scripts, pass.ActsOnComponents)
	return f.PassedOver == nil && !f.Unrelated
}
