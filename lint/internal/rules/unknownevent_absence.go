package rules

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/inventory"
	"github.com/arcgistempl/arcgis-templ/lint/internal/code"
	"github.com/arcgistempl/arcgis-templ/lint/internal/markup"
	"github.com/arcgistempl/arcgis-templ/lint/internal/rules/check"
	"github.com/arcgistempl/arcgis-templ/lint/internal/target"
)

// This file holds the part of unknown-event that decides whether anything may fire an event.

// eventFamily returns the family whose event a name looks like, or nil.
func eventFamily(p *check.Pass, name string) *target.Family {
	for prefix, family := range map[string]*target.Family{"arcgis": &p.Target.ArcGIS, "calcite": &p.Target.Calcite} {
		if len(name) > len(prefix) && strings.EqualFold(name[:len(prefix)], prefix) && !strings.ContainsAny(name, ": ."+markup.Hole) {
			return family
		}
	}
	return nil
}

// isCamelEvent reports whether a name has the very shape of the SDK's events.
func isCamelEvent(name string) bool {
	rest := strings.TrimPrefix(strings.TrimPrefix(name, "arcgis"), "calcite")
	return rest != name && rest != "" && 'A' <= rest[0] && rest[0] <= 'Z'
}

// ownEvent is the one that the renderer's script fires.
const ownEvent = "arcgisTemplError"

// absentEvent returns nil if a listener on an element with one of some tags may
// hear an event. own says that other elements have it, and this one had.
func absentEvent(p *check.Pass, family *target.Family, name string, tags []string) (_ *check.Absence, own bool) {
	absence := check.Absent(family, func(specs *components.Release) bool { return inventory.HasEvent(specs, name) })
	if absence == nil && len(tags) == 1 && p.Target.Family(tags[0]) == family {
		absence = check.Absent(family, func(specs *components.Release) bool { return slices.Contains(inventory.Events(specs, tags[0]), name) })
		if own = true; absence == nil || absence.History == "" || p.Target.Spec(tags[0]) == nil || mayBubble(p, tags[0], name) {
			return nil, false
		}
	}
	if absence == nil || name == ownEvent || mayFireAnything(p, family, tags) {
		return nil, false
	}
	if listsEvent(family.Installed, name) || listsEvent(p.Target.Manifests, name) {
		return nil, false
	}
	return absence, own
}

func listsEvent(catalog target.Catalog, event string) bool {
	for _, element := range catalog {
		if element != nil && slices.Contains(element.Events, event) {
			return true
		}
	}
	return false
}

// mayBubble reports whether an element that fires an event may be inside one with a tag.
func mayBubble(p *check.Pass, tag, event string) bool {
	if known := p.Target.Spec(tag); known.Role == components.View || !tagsInMarkup(p)[tag] && len(known.Slots) > 0 && known.Role != components.Widget {
		return true
	}
	for other := range tagsInMarkup(p) {
		if known := p.Target.Spec(other); known != nil && slices.Contains(known.Events, event) && p.Document.Nests(tag, other) {
			return true
		}
	}
	return false
}

// mayFireAnything reports whether a listener may hear an element whose events are not known.
func mayFireAnything(p *check.Pass, family *target.Family, tags []string) bool {
	for _, tag := range tags {
		if known := p.Target.Spec(tag); p.Target.Family(tag) != nil && (known == nil || known.Opaque) {
			return true
		}
	}
	if family != &p.Target.ArcGIS {
		return false
	}
	for tag := range tagsInMarkup(p) {
		if known := p.Target.Spec(tag); known != nil && known.Opaque {
			if len(tags) == 0 || slices.ContainsFunc(tags, func(outer string) bool { return !tagsInMarkup(p)[outer] || p.Document.Nests(outer, tag) }) {
				return true
			}
		}
	}
	return len(tags) == 0 && !p.Document.Static() && slices.ContainsFunc(knownTags(p), func(tag string) bool {
		return p.Target.Spec(tag).Opaque && p.Code.Mentioned(tag, code.Mention.Anyhow)
	})
}

var isDispatched = check.OncePer(func(p *check.Pass, event string) bool { return p.Code.Dispatches(event) })
