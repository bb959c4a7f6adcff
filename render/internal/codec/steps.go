package codec

import "reflect"

// EncodeLayers returns a slice of layers as a tree for the browser, which
// [Append] and json.Marshal accept.
func EncodeLayers(at *Path, list any) (any, error) {
	tree, err := encode(at, reflect.ValueOf(list), false)
	if err != nil {
		return nil, err
	}
	eachObject(tree, adaptLayer)
	return tree, checkLayers(at, tree, map[string]string{})
}

// EncodeLayer is [EncodeLayers] for one layer.
func EncodeLayer(at *Path, layer any) (*Object, error) {
	tree, err := encode(at, reflect.ValueOf(layer), false)
	if err != nil {
		return nil, err
	}
	eachObject(tree, adaptLayer)
	m, _ := tree.(*Object)
	return m, checkLayer(at, tree, map[string]string{})
}

// EncodeProperty is [EncodeLayers] for the value of an element's property.
func EncodeProperty(at *Path, v any) (any, error) {
	tree, err := encode(at, reflect.ValueOf(v), true)
	if err != nil {
		return nil, err
	}
	adapt(at.key, tree)
	return tree, checkMember(at, tree)
}

// EncodeLayerProperty is [EncodeLayers] for one property of a layer whose type
// is not known. at is the path of the layer, to which errors add the key.
func EncodeLayerProperty(at *Path, key string, value any) (any, error) {
	if key == "layers" {
		return EncodeLayers(at.Key(key), value)
	}
	tree, err := encode(at.Key(key), reflect.ValueOf(value), true)
	if err != nil {
		return nil, err
	}
	layer := NewObject(map[string]any{key: tree})
	adaptLayer(layer)
	return layer.Get(key), checkLayerProperty(at, layer, key)
}

// Save returns a struct of package layers as a tree to be stored. It is checked
// but not adapted, so that it loads as it was written.
func Save(at *Path, v any) (any, error) {
	value := reflect.ValueOf(v)
	tree, err := encodeStruct(at, value, shapeOf(value.Type()))
	if err != nil {
		return nil, err
	}
	if err := checkAs(shapeOf(value.Type()).family, at, tree); err != nil {
		return nil, err
	}
	markAdded(value, tree)
	return tree, nil
}

// SaveLayers is [Save] for a slice of layers.
func SaveLayers(at *Path, list any) (any, error) {
	tree, err := encode(at, reflect.ValueOf(list), false)
	if err != nil {
		return nil, err
	}
	if err := checkLayers(at, tree, map[string]string{}); err != nil {
		return nil, err
	}
	markAdded(reflect.ValueOf(list), tree)
	return tree, nil
}

// SaveData is [Save] for a value that is the user's own and means nothing to the SDK.
func SaveData(at *Path, v any) (any, error) {
	return encode(at, reflect.ValueOf(v), false)
}
