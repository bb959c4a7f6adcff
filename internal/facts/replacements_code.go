package facts

import "strings"

// This file holds the replacements of what scripts and stylesheets name. A release may lack any of them.

// ReplacementOfMember returns what takes the place of a property or method, as a path from the element.
func ReplacementOfMember(tag, name string) string {
	owner := tag
	if IsView(tag) {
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

// ReplacementOfEvent returns the event that takes the place of another, and the element that fires it.
func ReplacementOfEvent(tag, name string) (newTag, event string) {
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
	return tag, event
}

// ReplacementOfModule returns the module of @arcgis/core that takes the place of another.
func ReplacementOfModule(id string) (module string) {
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
	return module
}

// ReplacementsOfCSSProperty returns the custom properties that may take the place of one, likeliest first.
func ReplacementsOfCSSProperty(name string) []string {
	short, ok := strings.CutPrefix(name, "--calcite-")
	if !ok {
		return nil
	}
	candidates := []string{"--calcite-" + renamedCSSProperty(short)}
	// Calcite 2 renamed its colours, and a page may have followed it halfway.
	for _, old := range []string{"ui-", "color-"} {
		if colour, ok := strings.CutPrefix(short, old); ok {
			candidates = append(candidates, "--calcite-color-"+colour, "--calcite-color-status-"+colour)
		}
	}
	return candidates
}

func renamedCSSProperty(short string) string {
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
