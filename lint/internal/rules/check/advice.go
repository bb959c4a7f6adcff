package check

import (
	"fmt"

	"github.com/arcgistempl/arcgis-templ/components"
)

// AdviseElement says what replaces a removed or deprecated element.
func (p *Pass) AdviseElement(c *Component, finding *Finding) {
	if c.Tag == placement {
		finding.Message += "; put a slot on its content instead"
		finding.Fix = p.placementToSlot(c)
		return
	}
	if replacement := components.Replacement(c.Tag, ""); replacement != "" && p.Target.Spec(replacement) != nil {
		finding.Message += "; use <" + replacement + ">"
	}
}

// AdviseAttribute says what replaces a removed or deprecated attribute.
func (p *Pass) AdviseAttribute(c *Component, a *Attribute, finding *Finding) {
	if IsPosition(c, a) {
		p.advisePosition(c, a, finding)
		return
	}
	switch replacement := components.Replacement(c.Tag, a.Name); {
	case c.Specs[0].Attribute(replacement) != nil:
		finding.Message += fmt.Sprintf("; use %q", replacement)
	case c.Specs[0].Property(replacement) != nil:
		finding.Message += "; set the " + replacement + " property"
	}
}
