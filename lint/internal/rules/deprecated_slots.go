package rules

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/inventory"
	"github.com/arcgistempl/arcgis-templ/lint/internal/fix"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

func checkDeprecatedSlots(p *check.Pass) {
	var parent check.Component
	for _, element := range p.Document.Elements {
		slot := element.Attribute("slot")
		if slot != nil && !slot.Computed() && describeParent(p, element, &parent) && !parent.Own() && !parent.Dropped() && !isDeprecated(&parent) {
			checkDeprecatedSlot(p, element, slot, &parent)
		}
	}
}

func checkDeprecatedSlot(p *check.Pass, element *markup.Element, slot *markup.Attribute, parent *check.Component) {
	family, has := parent.Family, hasSlot(slot.Value)
	at := slices.IndexFunc(family.Releases, func(specs *components.Release) bool {
		spec := specs.Element(parent.Tag)
		return spec != nil && has(spec)
	})
	if at < 0 {
		return // unknown-slot's
	}
	replacements, marked := inventory.DeprecatedSlot(family.Releases[at], parent.Tag, slot.Value)
	var finding *check.Finding
	switch {
	case !marked, family.Certainty == target.Newer && !has(parent.Specs[0]):
		return
	case family.Certainty == target.Unknown && at > 0:
		finding = p.Report(element, slot.Span, "the slot %q of <%s> was %s", slot.Value, parent.Tag, family.History(parent.Tag, has))
	case family.Certainty == target.Unknown, parent.InEveryRelease(func(specs *components.Release) bool {
		_, marked := inventory.DeprecatedSlot(specs, parent.Tag, slot.Value)
		return marked
	}):
		finding = p.Report(element, slot.Span, "the slot %q of <%s> is deprecated%s", slot.Value, parent.Tag, inOrNewest(parent))
	default:
		return
	}
	if len(replacements) == 0 {
		return
	}
	spec, first := family.Releases[at].Element(parent.Tag), replacements[0]
	switch member := cmp.Or(spec.Attribute(first), spec.Property(first)); {
	case hasSlot(first)(spec):
		finding.Message += `; use "` + strings.Join(replacements, `" or "`) + `"`
		// The new slot may lie elsewhere in its element, so the fix is not safe.
		if literal := p.Literal(slot); len(replacements) == 1 && literal != nil {
			finding.Fix = fix.ChangeTo(false, first, literal[0])
		}
	case member != nil:
		finding.Message += fmt.Sprintf("; set %q on <%s>", cmp.Or(member.Attribute, member.Property), parent.Tag)
	case first == element.Tag:
		finding.Message += "; move it out, and give it a reference-element"
	case p.Target.Spec(first) != nil:
		finding.Message += "; use <" + first + ">"
	}
}
