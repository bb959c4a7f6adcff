package check

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/source"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// A Component is an element that the rules judge.
type Component struct {
	*markup.Element
	Family *target.Family
	Specs  []*components.Element // those it may have, newest first
	Opaque bool                  // in some release that may be in use
}

// exact is the family of the user's own elements, which have just one spec.
var exact target.Family

// Own reports whether the component comes from a manifest of the user's.
func (c *Component) Own() bool { return c.Family == &exact }

// Describe fills in a component, and reports whether the element is one.
func (p *Pass) Describe(element *markup.Element, c *Component) bool {
	if !p.Target.Judges(element.Tag) || markup.Computed(element.Tag) {
		return false
	}
	*c = Component{Element: element, Family: p.Target.Family(element.Tag), Specs: p.Target.AppendSpecs(c.Specs[:0], element.Tag)}
	if p.Target.Manifests[element.Tag] != nil {
		c.Family = &exact
	}
	for _, element := range c.Specs {
		c.Opaque = c.Opaque || element.Opaque
	}
	return true
}

// In names the component's release for a message.
func (c *Component) In() string {
	if !c.Family.Version.Known() {
		return ""
	}
	return " in " + c.Family.Name(c.Family.Version)
}

// Doubt lowers a finding about a name that a release newer than our specs may have.
func (c *Component) Doubt(finding *Finding) {
	if c.Family.Installed == nil {
		DoubtInventory(c.Family, finding)
	}
}

// DoubtInventory is [Component.Doubt] for what the manifest of an installed package does not settle.
func DoubtInventory(family *target.Family, finding *Finding) {
	if family.Certainty == target.Newer {
		finding.Level = Warning
		finding.Message += " (judged by " + family.Name(family.VersionOf(family.Releases[0])) + ", the newest specs)"
	}
}

// Dropped reports whether the release is unknown and the newest lacks the tag.
func (c *Component) Dropped() bool {
	return c.Family.Certainty == target.Unknown && len(c.Specs) > 0 && c.Family.Releases[0].Element(c.Tag) == nil
}

// An Attribute is an attribute of a component, with what the specs say of it.
type Attribute struct {
	*markup.Attribute
	Kind    AttributeKind
	Members []*components.Member // in each spec that has it, newest first; else the property it stands for

	// ValueErr is what the newest spec holds against the value, unless that is
	// the business of the rule for booleans, references or read-only attributes.
	ValueErr error
}

// An AttributeKind says how an attribute relates to its element's spec.
type AttributeKind uint8

// The kinds of attribute.
const (
	Known      AttributeKind = iota
	Miscased                 // spelt as its property is
	PropertyOf               // a property that has no attribute
	Unheard
)

// classify fills in an attribute, and reports whether the specs bear on it.
func (p *Pass) classify(c *Component, attribute *markup.Attribute, a *Attribute) bool {
	*a = Attribute{Attribute: attribute, Members: a.Members[:0]}
	for _, element := range c.Specs {
		if member := element.Attribute(a.Name); member != nil {
			a.Members = append(a.Members, member)
		}
	}
	angular := p.Document.Dialect == markup.Angular
	switch {
	case len(c.Specs) == 0, angular && a.Computed(): // Angular binds the property instead
		return false
	case len(a.Members) > 0:
		if newest := a.Members[0]; !a.Computed() && a.Name != "reference-element" && !newest.ReadOnly && newest.Type.Kind != attrs.Boolean {
			a.ValueErr = newest.Check(a.Value)
		}
		return true
	case c.Opaque, isForAnyElement(c, a), p.Allowed(a.Name):
		return false
	}
	a.Kind = Unheard
	if member := c.property(spell.Squash(a.Name)); member != nil {
		a.Members = append(a.Members, member)
		if a.Kind = PropertyOf; member.Attribute != "" {
			a.Kind = Miscased
		}
		return !angular // whose wrappers take properties by these names
	}
	return !components.IsGlobal(a.Name)
}

// isForAnyElement is components.IsGlobal, less what may be a property's name.
func isForAnyElement(c *Component, a *Attribute) bool {
	if a.Name == "itemid" {
		return c.Attribute("itemscope") != nil
	}
	return components.IsGlobal(a.Name) && strings.IndexByte(a.Name, '_') <= 0
}

func (c *Component) property(squashed string) *components.Member {
	for _, element := range c.Specs {
		for i := range element.Members {
			if member := &element.Members[i]; len(member.Property) == len(squashed) && strings.EqualFold(member.Property, squashed) {
				return member
			}
		}
	}
	return nil
}

// Everywhere reports whether something holds of a known attribute in all its specs.
func (a *Attribute) Everywhere(holds func(*components.Member) bool) bool {
	for _, member := range a.Members {
		if !holds(member) {
			return false
		}
	}
	return a.Kind == Known
}

// RejectedEverywhere reports whether no spec takes the attribute's value.
func (a *Attribute) RejectedEverywhere() bool {
	return a.Everywhere(func(member *components.Member) bool { return member.Check(a.Value) != nil })
}

// IsBoolean reports whether a member is a boolean that a page may set.
func IsBoolean(member *components.Member) bool {
	return member.Type.Kind == attrs.Boolean && !member.ReadOnly
}

// NameSpans returns where the tag's name is written, if it can be rewritten.
func NameSpans(element *markup.Element) []source.Span {
	if element.Typed {
		return nil
	}
	spans := []source.Span{element.Name}
	if end := element.EndTag; end.End-end.Start >= len("</>")+len(element.Tag) && !element.Unclosed {
		spans = append(spans, source.Span{Start: end.Start + len("</"), End: end.Start + len("</") + len(element.Tag)})
	}
	return spans
}
