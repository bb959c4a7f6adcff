package scripts

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

// AllStyles returns all the document's uses of CSS.
func (p *Page) AllStyles() []*Style {
	if p.allStyles != nil {
		return p.allStyles
	}
	styles := slices.Clone(p.Styles)
	for _, script := range p.Scripts {
		if len(script.Properties) > 0 {
			styles = append(styles, &Style{&code.Style{Properties: script.Properties}, script.Code})
		}
	}
	for _, element := range p.Document.Elements {
		for i := range element.Attributes {
			if attribute := &element.Attributes[i]; attribute.Name == "style" && attribute.Syntax != markup.Bound && strings.Contains(attribute.Value, "--") {
				styles = append(styles, p.inlineStyle(element, attribute))
			}
		}
	}
	p.allStyles = styles
	return styles
}

func (p *Page) inlineStyle(element *markup.Element, attribute *markup.Attribute) *Style {
	piece := &markup.Code{Element: element, Written: attribute.Value, Masked: strings.ReplaceAll(attribute.Value, markup.Hole, "_")}
	style, err := code.ReadStyle(piece, "")
	if err != nil {
		style = new(code.Style)
	}
	rest := attribute.ValueSpan
	for i, property := range style.Properties {
		style.Properties[i].Span = p.Document.Find(property.Text, &rest)
	}
	style.Tags, piece.Span = nil, attribute.ValueSpan
	return &Style{style, piece}
}

// UsesProperty reports whether the document's own CSS sets a custom property, or else reads it.
func (p *Page) UsesProperty(name string, set bool) bool {
	if p.properties == nil {
		p.properties = map[code.Property]bool{}
		for _, style := range p.AllStyles() {
			for _, property := range style.Properties {
				p.properties[code.Property{Name: code.Name{Text: property.Text}, Set: property.Set}] = true
			}
		}
	}
	return p.properties[code.Property{Name: code.Name{Text: name}, Set: set}]
}
