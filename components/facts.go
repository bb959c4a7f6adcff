package components

import (
	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/internal/corner"
	"github.com/arcgistempl/arcgis-templ/internal/facts"
)

// This file adds to the generated specs what package facts knows.

func (r *Release) addFacts(element *Element) {
	switch {
	case facts.IsView(element.Tag):
		element.Role = View
	case facts.IsWidget(element.Tag):
		element.Role = Widget
	}
	if reference := element.Attribute("reference-element"); reference != nil {
		switch {
		case element.Package == facts.CalcitePackage:
			element.Reference = IDReference
		case element.Package == facts.AIPackage, element.Package == facts.MapPackage && element.Documented:
			element.Reference = ViewReference
			reference.form = checkViewReference
		}
	}
	if element.Deprecated && element.Replacement == "" {
		element.Replacement = facts.Replacement(element.Tag, "")
	}
	if element.Package == facts.CalcitePackage {
		return
	}
	for i := range element.Members {
		member := &element.Members[i]
		r.correctType(element, member)
		if member.Deprecated && member.Replacement == "" {
			member.Replacement = facts.Replacement(element.Tag, member.Attribute)
		}
	}
}

// correctType mends the attributes whose declared type misleads.
func (r *Release) correctType(element *Element, member *Member) {
	switch facts.FormOf(element.Package, element.Tag, member.Attribute) {
	case facts.Point:
		member.Type, member.form = attrs.Type{Kind: attrs.List, Item: attrs.Number}, checkPoint
	case facts.Ground:
		member.form, member.Suggestions = checkGround, facts.Grounds
	case facts.Basemap:
		member.form, member.Suggestions = checkBasemap, facts.Basemaps
		if r.traits().LegacyBasemaps {
			member.form = checkLegacyBasemap
		}
	case facts.ItemID:
		member.form = checkItemID
	case facts.Numbers:
		member.Type = attrs.Type{Kind: attrs.List, Item: attrs.Number}
	case facts.Words:
		member.Type = attrs.Type{Kind: attrs.List}
	case facts.Choices:
		member.Type = attrs.Type{Kind: attrs.List, Item: attrs.Enum, Values: member.Type.Values}
	case facts.Position:
		// Packages with no manifest name this type and do not define it.
		if member.Type.Kind == attrs.String && !r.traits().Manifests {
			member.Type = attrs.Type{Kind: attrs.Enum, Values: corner.Positions()}
		}
	case facts.AsDeclared:
	}
}
