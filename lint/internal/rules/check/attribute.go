package check

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/facts"
	"github.com/arcgistempl/arcgis-templ/internal/inventory"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
)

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
	Known        AttributeKind = iota
	Miscased                   // spelt as its property is
	PropertyOnly               // a property that has no attribute
	Unknown                    // neither an attribute nor a property
)

// Classify fills in an attribute, and reports whether the specs bear on it.
func (p *Pass) Classify(c *Component, attribute *markup.Attribute, a *Attribute) bool {
	*a = Attribute{Attribute: attribute, Members: a.Members[:0]}
	for _, element := range c.Specs {
		if member := element.Attribute(a.Name); member != nil {
			a.Members = append(a.Members, member)
		}
	}
	binds := p.Document.TraitsOf(c.Element).BindsProperties
	switch {
	case len(c.Specs) == 0, binds && a.Computed(), a.Role > markup.AsEither:
		return false
	case len(a.Members) > 0:
		if newest := a.Members[0]; !a.Computed() && a.Name != "reference-element" && !newest.ReadOnly && newest.Type.Kind != attrs.Boolean {
			a.ValueErr = newest.Check(a.Value)
		}
		return true
	case c.Opaque, isForAnyElement(c, a), p.Allowed(a.Name), a.Role == markup.AsEither && c.takes(p.Text(a.NameSpan())):
		return false
	}
	a.Kind = Unknown
	if member := c.property(spell.Squash(a.Name)); member != nil {
		a.Members = append(a.Members, member)
		if a.Kind = PropertyOnly; member.Attribute != "" {
			a.Kind = Miscased
		}
		return !binds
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

// takes reports whether a name works as a property or, in lower case, as an attribute.
func (c *Component) takes(written string) bool {
	return facts.IsDOMMember(written) ||
		slices.ContainsFunc(c.Specs, func(spec *components.Element) bool {
			return spec.Property(written) != nil || spec.Attribute(strings.ToLower(written)) != nil
		}) ||
		slices.ContainsFunc(c.Family.Releases, func(specs *components.Release) bool { return inventory.HasMember(specs, c.Tag, written) })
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
