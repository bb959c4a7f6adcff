package rules

import (
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/scripted"
	"github.com/arcgistempl/arcgis-templ/lint/internal/scripts"
)

var unreflectedAttribute = &check.Rule{
	Name:     "unreflected-attribute",
	Severity: check.Warning,
	Summary:  "A MutationObserver waits for an attribute that the component never writes.",
	Explanation: `A component copies only some of its properties back to attributes, so an observer of
any other attribute never fires. The list changes from release to release: a map
stopped writing "updating" in 4.33. Listen for an event instead, or watch the
property with the SDK's reactiveUtils.

The rule allows an attribute that the page sets itself, and any observer that has
the subtree option.`,
	Wrong: `<arcgis-map></arcgis-map>
<script type="module">
  new MutationObserver(show).observe(document.querySelector("arcgis-map"), { attributeFilter: ["updating"] });
</script>`,
	Right: `<arcgis-map></arcgis-map>
<script type="module">
  new MutationObserver(show).observe(document.querySelector("arcgis-map"), { attributeFilter: ["suspended"] });
</script>`,
	Script: checkObservers,
}

func checkObservers(p *check.Pass, script *scripts.Script) {
	for _, observed := range script.Observed {
		c, a := scripted.Attribute(p, observed.On, observed.Name)
		if a == nil || a.Kind == check.Miscased || c.Own() || c.Family.Installed != nil || components.IsGlobal(a.Name) {
			continue
		}
		absence := check.Absent(c.Family, func(specs *components.Release) bool {
			element := specs.Element(c.Tag)
			if element == nil {
				return false
			}
			member := element.Attribute(a.Name)
			return member != nil && (member.Reflected || member.Undocumented)
		})
		if absence == nil || pageWrites(p, a.Name) {
			continue
		}
		if a.Kind != check.Unknown {
			absence.Reword("it began to", "it stopped")
		}
		finding := p.ReportAbsence(absence, script.Element, observed.Span, "<%s> never writes the attribute %q", c.Tag, markup.Clip(observed.Text))
		finding.Message += "; this observer does not see it change"
	}
}

func pageWrites(p *check.Pass, attribute string) bool {
	// A server may morph the element into one with another value.
	return p.Code.WritesAttribute(attribute) || p.Document.Templated && inMarkup(p, attribute)
}
