package emit

import (
	"fmt"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/spell"
)

// This file words the errors for names that a release lacks.

func unknownElement(release *components.Release, tag string) error {
	hint := wayOut(release, tag, (*components.Release).Tags)
	if replacement := components.Replacement(tag, ""); release.Element(replacement) != nil {
		hint += fmt.Sprintf("; use <%s>", replacement)
	}
	return fmt.Errorf("release %s has no element %q%s", release.Name(), tag, hint)
}

func unknownProperty(release *components.Release, spec *components.Element, name string) error {
	return unknownPart(release, spec, "property", name, func(e *components.Element) (names []string) {
		for _, member := range e.Members {
			names = append(names, member.Property)
		}
		return names
	})
}

func unknownAttribute(release *components.Release, spec *components.Element, name string) error {
	return unknownPart(release, spec, "attribute", name, func(e *components.Element) (names []string) {
		for _, member := range e.Members {
			names = append(names, member.Attribute)
		}
		return names
	})
}

func unknownEvent(release *components.Release, spec *components.Element, name string) error {
	return unknownPart(release, spec, "event", name, func(e *components.Element) []string { return e.Events })
}

func unknownPart(release *components.Release, spec *components.Element, what, name string, list func(*components.Element) []string) error {
	hint := wayOut(release, name, partsOf(spec.Tag, list))
	return fmt.Errorf("the element has no %s %q in release %s%s", what, name, release.Name(), hint)
}

// partsOf lists names of an element in any release, and none where it is absent.
func partsOf(tag string, list func(*components.Element) []string) func(*components.Release) []string {
	return func(release *components.Release) []string {
		if element := release.Element(tag); element != nil {
			return list(element)
		}
		return nil
	}
}

// wayOut names the releases that have name or, failing that, the nearest name in this one.
func wayOut(release *components.Release, name string, list func(*components.Release) []string) string {
	if name == "" {
		return ""
	}
	var others []string
	for _, other := range components.Releases() {
		if slices.Contains(list(other), name) {
			others = append(others, other.Name())
		}
	}
	if len(others) > 0 {
		return "; it is in " + strings.Join(others, ", ")
	}
	nearest := spell.Nearest(name, list(release))
	if nearest == "" {
		return ""
	}
	return fmt.Sprintf("; did you mean %q?", nearest)
}
