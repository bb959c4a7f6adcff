package main

import (
	"cmp"
	"encoding/json"
	"slices"

	"github.com/arcgistempl/arcgis-templ/components/internal/cem"
)

// An entry is a member, slot or CSS property, in a manifest or in Stencil's documentation.
type entry struct {
	Kind, Name        string
	Attribute, Attr   string
	Description, Docs string
	Required          bool
	DocsTags          []named
	Deprecated        cem.Deprecation
}

func addManifestReference(classes map[string]*class, text string) error {
	var manifest struct {
		Modules []struct {
			Declarations []struct {
				TagName                       string
				Members, Slots, CSSProperties []entry
			}
		}
	}
	if err := json.Unmarshal([]byte(text), &manifest); err != nil {
		return err
	}
	for _, module := range manifest.Modules {
		for _, d := range module.Declarations {
			if c := classes[d.TagName]; c != nil {
				c.addReference(d.Members, d.Slots, d.CSSProperties)
			}
		}
	}
	return nil
}

func addStencilReference(classes map[string]*class, text string) error {
	var docs struct {
		Components []struct {
			Tag                  string
			Props, Slots, Styles []entry
			Methods              []struct {
				Name        string
				Deprecation *string
			}
		}
	}
	if err := json.Unmarshal([]byte(text), &docs); err != nil {
		return err
	}
	for _, d := range docs.Components {
		if c := classes[d.Tag]; c != nil {
			c.addReference(d.Props, d.Slots, d.Styles)
			for _, method := range d.Methods {
				if method.Deprecation != nil {
					c.deprecatedMethods = append(c.deprecatedMethods, method.Name)
				}
			}
		}
	}
	return nil
}

func (c *class) addReference(members, slots, cssProperties []entry) {
	for _, member := range members {
		if member.Kind == "method" && member.Name != "componentOnReady" {
			c.methods = append(c.methods, member.Name)
			if member.Deprecated.Is {
				c.deprecatedMethods = append(c.deprecatedMethods, member.Name)
			}
		}
		attribute := cmp.Or(member.Attribute, member.Attr)
		if attribute != "" && (member.Required || slices.Contains(member.DocsTags, named{"required"})) {
			c.required = append(c.required, attribute)
		}
	}
	for _, slot := range slots {
		c.defaultSlot = c.defaultSlot || slot.Name == ""
		c.deprecatedSlots = append(c.deprecatedSlots, deprecatedSlot(slot))
	}
	for _, property := range cssProperties {
		c.cssProperties = append(c.cssProperties, property.Name)
	}
}
