package read

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

var lit = &framework{readAttribute: readLitAttribute}

func readLitAttribute(r *htmlReader, attribute *markup.Attribute, name string) {
	if !attribute.Computed() {
		return // Lit leaves it to HTML's parser
	}
	if name == "?" {
		return // the name is still to be typed
	}
	switch prefix, rest := name[:1], name[1:]; prefix {
	case "@":
		listenTo(attribute, prefix, rest)
	case ".":
		bind(attribute, prefix, rest)
		attribute.Role = markup.AsProperty
	case "?":
		bind(attribute, prefix, rest)
		attribute.Name = attribute.Name[len(prefix):]
	default:
		// A directive, or the value "nothing", can take the attribute away.
		value := attribute.ValueSpan.Of(r.text)
		if attribute.Syntax = markup.Printed; strings.Contains(value, "nothing") || strings.Contains(value, "(") {
			attribute.Syntax = markup.Bound
		}
	}
}
