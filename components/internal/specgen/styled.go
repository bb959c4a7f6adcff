package main

import (
	"regexp"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
)

var (
	hostSelector    = regexp.MustCompile(`:host\((?:[^(){]|\([^(){]*\))*\)`)
	testedAttribute = regexp.MustCompile(`\[([a-z][a-z0-9-]*)([~|^$*]?=|\])`)
)

// addStyleAttributes adds the attributes that work through an element's stylesheet
// alone. One that is only ever tested for being present is a boolean.
func addStyleAttributes(element *components.Element, c *class) {
	c.styledBy = map[string]bool{}
	for _, match := range testedAttribute.FindAllStringSubmatch(strings.Join(hostSelector.FindAllString(c.around, -1), ""), -1) {
		name, property := match[1], attrs.Camel(match[1])
		// The runtime writes those that begin with calcite-.
		if components.IsGlobal(name) || strings.HasPrefix(name, "calcite-") {
			continue
		}
		if element.Attribute(name) == nil && element.Property(property) == nil {
			c.styledBy[name] = true
			element.Members = append(element.Members,
				components.Member{Property: property, Attribute: name, Type: attrs.Type{Kind: attrs.Boolean}, Undocumented: true})
		}
		if c.styledBy[name] && match[2] != "]" {
			element.Attribute(name).Type = attrs.Type{Bare: true}
		}
	}
}
