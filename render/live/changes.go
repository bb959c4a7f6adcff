package live

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/arcgistempl/arcgis-templ/components"
	"github.com/arcgistempl/arcgis-templ/render/internal/codec"
	"github.com/arcgistempl/arcgis-templ/render/internal/emit"
	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
	"github.com/arcgistempl/arcgis-templ/render/internal/script"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

// Set sets a property of any component, by its camelCase name: a map's basemap,
// or a dialog's open. The value may be anything that Props may hold. Some
// component of the release must have the property and take the value.
func Set(property string, value any) Change {
	return Change{fmt.Sprintf("Set(%q)", property), func(release *components.Release) (script.Change, error) {
		tree, err := emit.EncodeProperty(release, property, value)
		return script.Change{Op: script.OpSet, Name: property, Value: tree}, err
	}}
}

// Put adds a layer on top, or changes the one with its ID in place.
func Put(layer layers.Layer) Change {
	return Change{"Put", func(*components.Release) (script.Change, error) {
		tree, err := codec.EncodeLayer(jsontree.Root("layer"), layer)
		if err != nil {
			return script.Change{}, err
		}
		id, _ := tree.Get("id").(string)
		if id == "" {
			err = errors.New("the layer needs an ID")
		}
		return script.Change{Op: script.OpPut, Name: id, Value: tree}, err
	}}
}

// SetLayer sets one property of a layer in place, by its camelCase name in the
// SDK, such as "renderer", "opacity" or "apiKey". No data is sent again. The value
// stands until a later definition of the layer gives that property another.
func SetLayer(layer, property string, value any) Change {
	return onLayer("SetLayer", script.OpSetLayer, layer, func() (any, error) {
		switch property {
		case "":
			return nil, errors.New("needs the name of a property")
		case "id", "type", "data", "source", "graphics", "layers":
			return nil, fmt.Errorf("a layer's %s cannot be set; Put another definition", property)
		}
		tree, err := codec.EncodeLayerProperty(jsontree.Root(""), property, value)
		return map[string]any{"property": property, "value": tree}, err
	})
}

// Remove takes a layer off the map.
func Remove(layer string) Change { return onLayer("Remove", script.OpRemove, layer, nil) }

// Show shows or hides a layer.
func Show(layer string, visible bool) Change {
	return onLayer("Show", script.OpShow, layer, func() (any, error) { return visible, nil })
}

// Refresh makes a layer fetch its data again.
func Refresh(layer string) Change { return onLayer("Refresh", script.OpRefresh, layer, nil) }

// Filter sets a layer's where clause, in which each ? takes an argument as
// [Where] writes it. An empty clause shows every feature.
func Filter(layer, clause string, args ...any) Change {
	return onLayer("Filter", script.OpFilter, layer, func() (any, error) { return Where(clause, args...) })
}

// Upsert adds features to a layer whose data is in the browser, and replaces
// those whose id it has already. It takes a GeoJSON Feature or
// FeatureCollection: from [layers.FeaturesOf], from a geometry library, or as a [json.RawMessage].
func Upsert(layer string, features json.Marshaler) Change {
	return onLayer("Upsert", script.OpUpsert, layer, func() (any, error) { return encodeFeatures(features) })
}

// Delete removes features from a layer whose data is in the browser. An id
// that the layer lacks is no fault.
func Delete(layer string, ids ...string) Change {
	return onFeatures("Delete", script.OpDelete, layer, ids)
}

// Select highlights a feature and opens its popup. An empty id clears both.
func Select(layer, id string) Change {
	return onLayer("Select", script.OpSelect, layer, func() (any, error) { return id, nil })
}

// Highlight makes these the layer's highlighted features, with no popup. Given none, it clears them.
func Highlight(layer string, ids ...string) Change {
	return onFeatures("Highlight", script.OpHighlight, layer, ids)
}

// Edit lets the user drag or reshape a copy of a feature, through the map's
// arcgis-sketch, whose [Edited] binding then posts it. A click elsewhere ends the
// edit, and Escape cancels it.
func Edit(layer, id string) Change { return onFeature("Edit", script.OpEdit, layer, id) }

// Fit flies to features or, given none, to all that the layer shows.
func Fit(layer string, ids ...string) Change { return onFeatures("Fit", script.OpFit, layer, ids) }

// GoTo flies to a target, at a scale such as 50000. A scale of 0 fits the target.
func GoTo(target layers.Geometry, scale float64) Change {
	return Change{"GoTo", func(*components.Release) (script.Change, error) {
		if !(scale >= 0) || math.IsInf(scale, 0) {
			return script.Change{}, fmt.Errorf("the scale is %v; it must be finite and not negative", scale)
		}
		tree, err := codec.EncodeProperty(jsontree.Root("geometry"), target)
		if err == nil && tree == nil {
			err = errors.New("the target is nil")
		}
		return script.Change{Op: script.OpGoTo, Value: map[string]any{"geometry": tree, "scale": scale}}, err
	}}
}

func onLayer(name string, op script.Op, layer string, value func() (any, error)) Change {
	return Change{fmt.Sprintf("%s(%q)", name, layer), func(*components.Release) (change script.Change, err error) {
		change = script.Change{Op: op, Name: layer}
		if layer == "" {
			err = errors.New("needs the id of a layer")
		} else if value != nil {
			change.Value, err = value()
		}
		return change, err
	}}
}

var errEmptyID = errors.New("a feature's id is empty")

func onFeature(name string, op script.Op, layer, id string) Change {
	return onLayer(name, op, layer, func() (any, error) {
		if id == "" {
			return nil, errEmptyID
		}
		return id, nil
	})
}

func onFeatures(name string, op script.Op, layer string, ids []string) Change {
	return onLayer(name, op, layer, func() (any, error) {
		if slices.Contains(ids, "") {
			return nil, errEmptyID
		}
		return append([]string{}, ids...), nil
	})
}
