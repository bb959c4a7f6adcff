package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/internal/inventory"
)

// fieldDoc gives facts from the specs alone, since Esri's descriptions are not ours to copy.
func (e *emitter) fieldDoc(k key) []string {
	release := e.latest(k)
	if release == nil {
		return []string{e.deprecation(k)}
	}
	member := release.Element(k.tag).Property(k.property)
	sentences := []string{fmt.Sprintf("%s is the attribute %s: %s.", e.name(k), member.Attribute, valuesOf(release, k.tag, member)), defaultOf(member)}
	if member.Type.Bare {
		sentences = append(sentences, "[render.Present] writes it with no value.")
	}
	if member.Type.Kind == attrs.Number && len(member.Type.Values) > 0 {
		sentences = append(sentences, "Props also takes "+choices(member.Type.Values)+".")
	}
	return []string{strings.Join(append(sentences, releasesOf(k)), " "), e.deprecation(k)}
}

// valuesOf says what an attribute takes.
func valuesOf(release *components.Release, tag string, member *components.Member) string {
	switch t := member.Type; {
	case t.Kind == attrs.Boolean, t.Kind == attrs.Number:
		return "a " + t.Kind.String()
	case t.Kind == attrs.Enum:
		return "one of " + choices(t.Values)
	case t.Kind == attrs.List && t.Item == attrs.Enum:
		return "a list in which each item is " + choices(t.Values)
	case t.Kind == attrs.List:
		return "a list of " + t.Item.String() + "s"
	case inventory.TakesIcon(release, tag, member.Attribute):
		return "the name of an icon, such as calcite.IconLayers"
	case slices.Contains(member.Suggestions, "topo-vector"):
		return "the name of a basemap, such as [BasemapTopoVector]"
	case len(member.Suggestions) > 0:
		return "a string, such as " + choices(member.Suggestions)
	}
	return "a string"
}

func defaultOf(member *components.Member) string {
	switch kind := member.Type.Kind; {
	case kind == attrs.Boolean && member.Default == "true":
		return "The default is true, and the browser script applies false."
	case kind == attrs.Boolean:
		return "The default is false."
	case member.Default == "":
		return ""
	case kind == attrs.Number:
		return "The default is " + member.Default + "."
	}
	return fmt.Sprintf("The default is %q.", member.Default)
}

func choices(values []string) string {
	quoted := make([]string, len(values))
	for i, value := range values {
		quoted[i] = strconv.Quote(value)
	}
	return series(quoted, "or")
}
