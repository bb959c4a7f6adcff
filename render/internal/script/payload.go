package script

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"sync"

	"github.com/arcgistempl/arcgis-templ/render/internal/codec"
	"github.com/arcgistempl/arcgis-templ/render/internal/codec/check"
	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

// A Payload is what the script applies to one element.
type Payload struct {
	Props  map[string]any // by camelCase name
	Layers []layers.Layer
	Bind   []Binding
}

// An Update is a payload for the element whose id is Target, to be applied once.
type Update struct {
	Target  string   `json:"target"`
	Changes []Change `json:"changes"`
}

// A Change is one step of an update.
type Change struct {
	Op    Op     `json:"op"`
	Name  string `json:"name,omitempty"` // a layer's id, or a property
	Value any    `json:"value"`          // already encoded
}

// Tree returns the payload as the script is to read it. An error gives the path of the fault.
func (p Payload) Tree() (_ *jsontree.Object, err error) {
	doc, props := map[string]any{}, map[string]any{}
	for _, name := range slices.Sorted(maps.Keys(p.Props)) {
		if props[name], err = EncodeProperty(name, p.Props[name]); err != nil {
			return nil, err
		}
	}
	if len(props) > 0 {
		doc["props"] = jsontree.NewObject(props)
	}
	if len(p.Layers) > 0 {
		if doc["layers"], err = codec.EncodeLayers(jsontree.Root("layers"), p.Layers); err != nil {
			return nil, err
		}
	}
	for i, binding := range p.Bind {
		if err := binding.check(); err != nil {
			return nil, fmt.Errorf("bind[%d]: %w", i, err)
		}
		doc["bind"] = p.Bind
	}
	return jsontree.NewObject(doc), nil
}

// Append appends a payload's tree or an [Update] as the value of [Attribute], not yet escaped for HTML.
func Append(dst []byte, tree any) ([]byte, error) {
	data, err := jsontree.Append(dst, tree)
	if err != nil {
		return nil, err
	}
	return dropPresent(data, len(dst)), nil
}

// The script refuses these and every other built-in property. Refusing the
// ones people try here too gives them an error on the server.
var markupProperty = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(innerHTML|outerHTML|srcdoc|on[a-z]+)$`)
})

// EncodeProperty returns the value of a property as the script reads it.
func EncodeProperty(name string, value any) (any, error) {
	if markupProperty().MatchString(name) {
		return nil, fmt.Errorf("the property %q holds markup or code, not data", name)
	}
	if err := check.Key(jsontree.Root(""), name); err != nil {
		return nil, err
	}
	return codec.EncodeProperty(jsontree.Root(name), ResolvePresent(name, value))
}

var moduleName = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(esri|@arcgis/core)(/\w[\w-]*)+(\.js)?$`)
})

// CheckModule returns an error unless name is the name of an SDK module.
func CheckModule(name string) error {
	if !moduleName().MatchString(name) {
		return fmt.Errorf("%q is no SDK module; write it like esri/Map or @arcgis/core/Map.js", name)
	}
	return nil
}
