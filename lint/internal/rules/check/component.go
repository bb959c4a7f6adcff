package check

import (
	"github.com/arcgistempl/arcgis-templ/components"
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

// Dropped reports whether the release is unknown and the newest lacks the tag.
func (c *Component) Dropped() bool {
	return c.Family.Certainty == target.Unknown && len(c.Specs) > 0 && c.Family.Releases[0].Element(c.Tag) == nil
}

// InEveryRelease reports whether the inventory speaks for a component, and
// something holds in each release that may be in use and has it.
func (c *Component) InEveryRelease(holds func(*components.Release) bool) bool {
	asked := false
	for _, release := range c.Family.Releases {
		if release.Element(c.Tag) == nil {
			continue
		}
		if asked = true; !holds(release) {
			return false
		}
	}
	return asked && !c.Opaque && len(c.Specs) > 0
}
