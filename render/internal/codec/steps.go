// Package codec turns Go values into the JSON that the browser script reads, or that is saved.
//
// A value goes one way. Package structs encodes it as a tree of its own. Package
// adapt fits that to the SDK, unless it is to be saved. Package check then
// judges it and changes nothing, and [jsontree.Append] writes it.
package codec

import (
	"reflect"

	"github.com/arcgistempl/arcgis-templ/render/internal/codec/adapt"
	"github.com/arcgistempl/arcgis-templ/render/internal/codec/check"
	"github.com/arcgistempl/arcgis-templ/render/internal/codec/structs"
	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
)

// EncodeLayers returns a slice of layers as a tree for the browser, which
// [jsontree.Append] and json.Marshal accept.
func EncodeLayers(at *jsontree.Path, list any) (any, error) {
	tree, err := structs.Encode(at, reflect.ValueOf(list), false)
	if err != nil {
		return nil, err
	}
	jsontree.EachObject(tree, adapt.Layer)
	return tree, check.Layers(at, tree, map[string]string{})
}

// EncodeLayer is [EncodeLayers] for one layer.
func EncodeLayer(at *jsontree.Path, layer any) (*jsontree.Object, error) {
	tree, err := structs.Encode(at, reflect.ValueOf(layer), false)
	if err != nil {
		return nil, err
	}
	jsontree.EachObject(tree, adapt.Layer)
	m, _ := tree.(*jsontree.Object)
	return m, check.Layer(at, tree, map[string]string{})
}

// EncodeProperty is [EncodeLayers] for the value of an element's property.
func EncodeProperty(at *jsontree.Path, v any) (any, error) {
	tree, err := structs.Encode(at, reflect.ValueOf(v), true)
	if err != nil {
		return nil, err
	}
	adapt.Value(at.LastKey(), tree)
	return tree, check.Member(at, tree)
}

// EncodeLayerProperty is [EncodeLayers] for one property of a layer whose type
// is not known. at is the path of the layer, to which errors add the key.
func EncodeLayerProperty(at *jsontree.Path, key string, value any) (any, error) {
	if key == "layers" {
		return EncodeLayers(at.Key(key), value)
	}
	tree, err := structs.Encode(at.Key(key), reflect.ValueOf(value), true)
	if err != nil {
		return nil, err
	}
	layer := jsontree.NewObject(map[string]any{key: tree})
	adapt.Layer(layer)
	return layer.Get(key), check.LayerProperty(at, layer, key)
}

// Save returns a struct of package layers as a tree to be stored. It is checked
// but not adapted, so that it loads as it was written.
func Save(at *jsontree.Path, v any) (any, error) {
	value := reflect.ValueOf(v)
	tree, err := structs.Encode(at, value, false)
	if err != nil {
		return nil, err
	}
	if err := check.As(structs.FamilyOf(value), at, tree.(*jsontree.Object)); err != nil {
		return nil, err
	}
	structs.MarkAdded(value, tree)
	return tree, nil
}

// SaveLayers is [Save] for a slice of layers.
func SaveLayers(at *jsontree.Path, list any) (any, error) {
	tree, err := structs.Encode(at, reflect.ValueOf(list), false)
	if err != nil {
		return nil, err
	}
	if err := check.Layers(at, tree, map[string]string{}); err != nil {
		return nil, err
	}
	structs.MarkAdded(reflect.ValueOf(list), tree)
	return tree, nil
}

// SaveData is [Save] for a value that is the user's own and means nothing to the SDK.
func SaveData(at *jsontree.Path, v any) (any, error) {
	return structs.Encode(at, reflect.ValueOf(v), false)
}
