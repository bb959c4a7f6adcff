package inventory

import (
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/facts"
)

// Methods returns the methods that an element documents or registers, sorted.
func Methods(r *components.Release, tag string) []string { return methods.list(r, tag+" ") }

// HasMember reports whether an element may have a property, method, event
// emitter or field beyond those of [facts.IsDOMMember]. It errs towards true: private
// members count, since only the CDN's build hides them, and so does any name on
// an element whose package could not be read.
func HasMember(r *components.Release, tag, name string) bool {
	element := r.Element(tag)
	if element == nil {
		return false
	}
	key := tag + " " + name
	return element.Opaque || element.Property(name) != nil && !styledBy.has(r, tag+" "+attrs.Kebab(name)) ||
		methods.has(r, key) || events.has(r, key) || otherMembers.has(r, key) ||
		facts.IsFrameworkMember(name) || element.Reference == components.ViewReference && facts.IsWidgetMember(name)
}

// Events returns the events that an element emits, documented or not, sorted.
func Events(r *components.Release, tag string) []string { return events.list(r, tag+" ") }

// HasEvent reports whether any element of the release, or its runtime, emits an
// event. A package that could not be read counts with the events of its other versions.
func HasEvent(r *components.Release, name string) bool { return allEvents.has(r, name) }

// AllEvents returns the names that [HasEvent] takes, sorted.
func AllEvents(r *components.Release) []string { return allEvents.list(r, "") }

// Required returns the attributes that an element's reference calls required, sorted. Do not change it.
func Required(r *components.Release, tag string) []string {
	element := r.Element(tag)
	if element == nil || element.Opaque {
		return nil
	}
	return requiredOf.get(element, func() []string { return required.list(r, tag+" ") })
}

var (
	requiredOf    memo[[]string]
	defaultSlotOf memo[bool]
)

// HasDefaultSlot reports whether an element can show a child that names no
// slot, as any does that has no shadow root. It errs towards true.
func HasDefaultSlot(r *components.Release, tag string) bool {
	element := r.Element(tag)
	return element != nil && (element.Opaque || defaultSlotOf.get(element, func() bool { return defaultSlots.has(r, tag) }))
}

// StyleAttributes returns the attributes that work through an element's
// stylesheet alone, sorted. Its spec lists them with a property that it lacks.
func StyleAttributes(r *components.Release, tag string) []string { return styledBy.list(r, tag+" ") }

// TakesIcon reports whether an attribute's text is the name of an icon.
func TakesIcon(r *components.Release, tag, attribute string) bool {
	name := strings.TrimSuffix(strings.TrimSuffix(attribute, "-start"), "-end")
	if name != "icon" && !strings.HasSuffix(name, "-icon") {
		return false
	}
	element := r.Element(tag)
	if element == nil {
		return false
	}
	member := element.Attribute(attribute)
	return member != nil && member.Type.Kind == attrs.String
}

// IsDeprecatedMethod reports whether an element's reference marks a method as deprecated.
func IsDeprecatedMethod(r *components.Release, tag, name string) bool {
	return deprecatedMethods.has(r, tag+" "+name)
}

// LacksDetail reports whether the release has an event, and no element gives it a detail.
func LacksDetail(r *components.Release, event string) bool {
	return HasEvent(r, event) && !eventsWithDetail.has(r, event)
}

// MayHaveParts reports whether ::part may match anything in an element. It errs towards true.
func MayHaveParts(r *components.Release, tag string) bool {
	element := r.Element(tag)
	return element != nil && element.Opaque || withParts.has(r, tag)
}
