package main

import (
	"bytes"
	"encoding/json"

	"github.com/arcgistempl/arcgis-templ/components"
)

// stencilDocs is Stencil's own documentation format.
type stencilDocs struct {
	Components []struct {
		Tag         string
		Deprecation *string
		Slots       []named
		Events      []struct{ Event string }
		Props       []struct {
			Name, Type, Attr, Default string
			ReflectToAttr             bool
			Deprecation               *string
			DocsTags                  []named
		}
	}
}

type named struct{ Name string }

type declaration struct {
	TagName       string
	Deprecated    *string `json:",omitempty"`
	Slots, Events []named
	Members       []field
}

type field struct {
	Name, Attribute, Default string
	Reflects, ReadOnly       bool
	Deprecated               *string `json:",omitempty"`
	Type                     struct{ Text string }
}

// readStencilDocs goes by way of a manifest, so that one reader interprets types.
func readStencilDocs(text string) ([]*components.Element, error) {
	var docs stencilDocs
	if err := json.Unmarshal([]byte(text), &docs); err != nil {
		return nil, err
	}
	var module struct{ Declarations []declaration }
	for _, component := range docs.Components {
		class := declaration{TagName: component.Tag, Deprecated: component.Deprecation, Slots: component.Slots}
		for _, event := range component.Events {
			class.Events = append(class.Events, named{event.Event})
		}
		for _, prop := range component.Props {
			member := field{
				Name: prop.Name, Attribute: prop.Attr, Default: prop.Default,
				Reflects: prop.ReflectToAttr, Deprecated: prop.Deprecation,
			}
			member.Type.Text = prop.Type
			for _, tag := range prop.DocsTags {
				member.ReadOnly = member.ReadOnly || tag.Name == "readonly"
			}
			class.Members = append(class.Members, member)
		}
		module.Declarations = append(module.Declarations, class)
	}
	manifest, err := json.Marshal(map[string][]struct{ Declarations []declaration }{"modules": {module}})
	if err != nil {
		return nil, err
	}
	return components.ReadManifest(bytes.NewReader(manifest))
}
