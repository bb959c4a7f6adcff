package inventory

import (
	"cmp"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/components"
)

// This file is kept by hand. Each function returns "" unless the release has the
// replacement, which may be used in another way than the name that it replaces.

// ReplacementOfMember returns what takes the place of an element's property or
// method, as a path from the element: "map.add" for "addLayer".
func ReplacementOfMember(r *components.Release, tag, name string) string {
	element := r.Element(tag)
	if element == nil {
		return ""
	}
	path := cmp.Or(keptMember(element, name), successor(element, name))
	if first, _, _ := strings.Cut(path, "."); path == "" || !HasMember(r, tag, first) {
		return ""
	}
	return path
}

func keptMember(element *components.Element, name string) string {
	owner := element.Tag
	if element.Role == components.View {
		owner = "view"
	}
	switch owner + " " + name {
	case "view addLayer":
		return "map.add"
	case "view addLayers":
		return "map.addMany"
	case "view addTable":
		return "map.tables.add"
	case "view addTables":
		return "map.tables.addMany"
	case "view highlightOptions":
		return "highlights"
	case "view layers", "view allLayers", "view tables": // these were never the element's
		return "map." + name
	case "view on":
		return "view.on"
	case "arcgis-expand toggle":
		return "expanded"
	case "arcgis-feature-table filterBySelection", "arcgis-feature-table clearSelectionFilter":
		return "filterBySelectionEnabled"
	case "arcgis-search clearSearch":
		return "clear"
	case "arcgis-search focusSearch":
		return "setFocus"
	case "arcgis-sketch update":
		return "triggerUpdate"
	case "arcgis-swipe leadingLayers":
		return "startLayers"
	case "arcgis-swipe trailingLayers":
		return "endLayers"
	}
	return ""
}

// successor returns the property that the specs name in place of another.
func successor(element *components.Element, property string) string {
	for _, release := range slices.Backward(components.Releases()) {
		old := release.Element(element.Tag)
		if old == nil || old.Property(property) == nil {
			continue
		}
		name := old.Property(property).Replacement
		if attribute := old.Property(property).Attribute; attribute != "" {
			name = cmp.Or(name, components.Replacement(element.Tag, attribute))
		}
		if member := cmp.Or(element.Attribute(name), element.Property(name)); member != nil {
			return member.Property
		}
		break
	}
	return ""
}

// ReplacementOfEvent returns the event that takes the place of one that an element emitted.
func ReplacementOfEvent(r *components.Release, tag, name string) string {
	var event string
	switch tag {
	case "arcgis-search": // arcgisComplete became arcgisSearchComplete
		event = "arcgisSearch" + strings.TrimPrefix(name, "arcgis")
	case "arcgis-bookmarks":
		event = "arcgisBookmark" + strings.TrimPrefix(name, "arcgis")
	case "arcgis-slider":
		event = map[string]string{"arcgisThumbChange": "arcgisChange", "arcgisThumbDrag": "arcgisInput"}[name]
	case "calcite-stepper":
		event = map[string]string{"calciteStepperItemChange": "calciteStepperChange"}[name]
	}
	if action, ok := strings.CutPrefix(name, "calciteModal"); ok {
		tag, event = "calcite-dialog", "calciteDialog"+action
	}
	if event == "" || !events.has(r, tag+" "+event) {
		return ""
	}
	return event
}

// ReplacementOfModule returns the module that takes the place of another, both
// named as for [HasModule].
func ReplacementOfModule(r *components.Release, id string) string {
	var module string
	switch id {
	case "TimeExtent", "TimeInterval":
		module = "time/" + id
	case "geometry/projection":
		module = "geometry/operators/projectOperator"
	case "geometry/geometryEngineAsync":
		module = "geometry/geometryEngine"
	case "geometry/support/GeographicTransformation", "geometry/support/GeographicTransformationStep":
		module = strings.Replace(id, "/", "/operators/", 1)
	case "layers/support/VoxelVariable", "layers/support/VoxelVolumeStyle":
		module = strings.Replace(id, "/support/", "/voxel/", 1)
	case "views/3d/externalRenderers":
		module = "views/3d/webgl/RenderNode"
	case "core/watchUtils":
		module = "core/reactiveUtils"
	}
	if !HasModule(r, module) {
		return ""
	}
	return module
}

// ReplacementOfCSSProperty returns the custom property that takes the place of another.
func ReplacementOfCSSProperty(r *components.Release, name string) string {
	short, ok := strings.CutPrefix(name, "--calcite-")
	if !ok {
		return ""
	}
	candidates := []string{keptCSSProperty(short)}
	// Calcite 2 renamed its colours, and a page may have followed it halfway.
	for _, old := range []string{"ui-", "color-"} {
		if colour, ok := strings.CutPrefix(short, old); ok {
			candidates = append(candidates, "color-"+colour, "color-status-"+colour)
		}
	}
	for _, candidate := range candidates {
		if defined, read := CSSProperty(r, "--calcite-"+candidate); candidate != short && (defined || read) {
			return "--calcite-" + candidate
		}
	}
	return ""
}

func keptCSSProperty(short string) string {
	return map[string]string{
		"accordion-text-color-pressed":    "accordion-text-color-press",
		"accordion-item-text-color-press": "accordion-text-color-press",
		"action-group-padding":            "action-group-gap",
		"font-family-primary":             "font-family",
		"modal-content-background":        "dialog-background-color",
		"modal-content-padding":           "dialog-content-space",
		"modal-height":                    "dialog-size-y",
		"modal-scrim-background":          "dialog-scrim-background-color",
		"modal-width":                     "dialog-size-x",
		"radio-size":                      "radio-button-size",
		"rating-spacing-unit":             "rating-spacing",
		"ui-focus-color":                  "color-focus",
		"ui-focus-offset-invert":          "offset-invert-focus",
		"ui-icon-color":                   "icon-color",
	}[short]
}
