package assist

import (
	"cmp"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/engine"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/read"
	"github.com/arcgistempl/arcgis-templ/lint/internal/resolve"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// A place is the element and attribute at an offset.
type place struct {
	document  *markup.Document
	spec      *components.Element
	element   *markup.Element
	attribute *markup.Attribute // nil on the tag's name
}

func placeAt(file *engine.File, offset int) (place, bool) {
	document, err := read.Tolerantly(file.Text, file.Options)
	if err != nil {
		return place{}, false
	}
	for _, element := range slices.Backward(document.Elements) {
		at := slices.IndexFunc(element.Attributes, func(attribute markup.Attribute) bool { return attribute.Span.Holds(offset) })
		if at < 0 && !element.Name.Holds(offset) {
			continue
		}
		found := place{document, cmp.Or(file.Target(document).Spec(element.Tag), target.Newest(element.Tag)), element, nil}
		if at >= 0 {
			found.attribute = &element.Attributes[at]
		}
		return found, found.spec != nil
	}
	return place{}, false
}

// A Note is what a hover shows.
type Note struct {
	Text string // with names between backticks
	URL  string // of Esri's reference; may be empty
}

// Markdown returns the note for an editor that can show it.
func (n Note) Markdown() string {
	if n.URL == "" {
		return n.Text
	}
	return n.Text + "\n\n[Esri's reference](" + n.URL + ")"
}

// PlainText returns the note for any other editor.
func (n Note) PlainText() string {
	return strings.TrimSpace(strings.ReplaceAll(n.Text, "`", "") + "\n\n" + n.URL)
}

// Hover returns a note about the tag or attribute at an offset, which is empty if there is none.
func Hover(file *engine.File, offset int) (source.Span, Note) {
	at, found := placeAt(file, offset)
	if !found {
		return source.Span{}, Note{}
	}
	span, lines := at.element.Name, []string{"`<" + at.spec.Tag + ">`", ""}
	var test target.Test
	deprecated, replacement := at.spec.Deprecated, at.spec.Replacement
	if at.attribute != nil {
		test = target.HasAttribute(at.attribute.Name)
		// The other releases explain an attribute that was removed.
		member := cmp.Or(at.spec.Attribute(at.attribute.Name), cmp.Or(target.Members(at.spec.Tag, at.attribute.Name)...))
		if member == nil {
			return source.Span{}, Note{}
		}
		span, lines = at.attribute.NameSpan(), describe(at.spec, member)
		deprecated, replacement = member.Deprecated, member.Replacement
	} else if len(at.spec.Slots) > 0 {
		lines = append(lines, "- Slots: `"+strings.Join(at.spec.Slots, "`, `")+"`")
	}
	if releases := target.Availability(at.spec.Tag, test); releases != "" {
		lines = append(lines, "- Releases: "+releases)
	}
	switch {
	case !deprecated:
	case replacement == "":
		lines = append(lines, "- Deprecated")
	case at.attribute != nil && spell.Reverses(at.attribute.Name, replacement):
		lines = append(lines, "- Deprecated: give `"+replacement+"` the opposite value")
	default:
		lines = append(lines, "- Deprecated: use `"+replacement+"`")
	}
	return span, Note{strings.Join(lines, "\n"), at.spec.URL()}
}

func describe(element *components.Element, member *components.Member) []string {
	lines := []string{"`" + member.Attribute + "` of `<" + element.Tag + ">`", "", "- Kind: " + member.Type.String()}
	if member.Default != "" {
		lines = append(lines, "- Default: `"+member.Default+"`")
	} else {
		lines = append(lines, "- Default: none")
	}
	property := "- Property: `" + member.Property + "`, not reflected"
	if member.Reflected {
		property = "- Property: `" + member.Property + "`, reflected"
	}
	if member.ReadOnly {
		property += ", read-only"
	}
	return append(lines, property)
}

// Definition returns what the reference-element at an offset names.
func Definition(file *engine.File, offset int) (resolve.Candidate, bool) {
	at, found := placeAt(file, offset)
	if !found || at.attribute == nil || at.attribute.Name != "reference-element" || at.attribute.Computed() {
		return resolve.Candidate{}, false
	}
	outcome := resolve.New(at.document, file.View.Candidates).Resolve(at.attribute.Value, at.spec.Reference != components.IDReference)
	return outcome.Candidate, outcome.Candidate.Element != nil
}
