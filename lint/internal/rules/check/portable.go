package check

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// Portable reports whether a document gets the same findings in every release,
// so that there is no need to read its project to learn which one it is for.
func Portable(document *markup.Document) bool {
	for _, element := range document.Elements {
		if element.Attribute("slot") != nil && element.Parent != nil && markup.IsCustom(element.Parent.Tag) {
			return false
		}
		if !strings.HasPrefix(element.Tag, "arcgis-") && !strings.HasPrefix(element.Tag, "calcite-") {
			continue
		}
		for _, release := range target.Releases() {
			if !plainlyRight(element, release.Element(element.Tag)) {
				return false
			}
		}
	}
	return true
}

func plainlyRight(element *markup.Element, known *components.Element) bool {
	if known == nil || known.Deprecated {
		return false
	}
	for _, attribute := range element.Attributes {
		member := known.Attribute(attribute.Name)
		if member == nil && components.IsGlobal(attribute.Name) {
			continue
		}
		if member == nil || member.Deprecated || member.ReadOnly {
			return false
		}
		if (!attribute.Computed() || IsBoolean(member)) && member.Check(attribute.Value) != nil {
			return false
		}
	}
	return true
}
