package script

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/arcgistempl/arcgis-templ/render/internal/codec"
	"github.com/arcgistempl/arcgis-templ/render/layers"
)

// A Payload is what the script applies to one element.
type Payload struct {
	Props  map[string]any // by camelCase name
	Layers []layers.Layer
	Bind   []Binding
}

// A Binding copies a value into the form field whose id is Field. With an
// Event it does so on each such event; without, whenever Property changes.
type Binding struct {
	Event    string `json:"event,omitempty"`
	Detail   string `json:"detail,omitempty"`   // a dotted path into the event's detail
	Property string `json:"property,omitempty"` // a dotted path into the element
	Field    string `json:"field"`
}

// Encode returns the value of [Attribute], not yet escaped for HTML. It
// returns "" if there is nothing to apply. An error gives the path of the fault.
func (p Payload) Encode() (string, error) {
	if len(p.Props)+len(p.Layers)+len(p.Bind) == 0 {
		return "", nil
	}
	doc := struct {
		Props  map[string]any `json:"props,omitempty"`
		Layers any            `json:"layers,omitempty"`
		Bind   []Binding      `json:"bind,omitempty"`
	}{Props: make(map[string]any, len(p.Props)), Bind: p.Bind}
	var err error
	for _, name := range slices.Sorted(maps.Keys(p.Props)) {
		if err := checkProperty(name); err != nil {
			return "", err
		}
		if doc.Props[name], err = codec.EncodeProperty(codec.Root(name), p.Props[name]); err != nil {
			return "", err
		}
	}
	if len(p.Layers) > 0 {
		if doc.Layers, err = codec.EncodeLayers(codec.Root("layers"), p.Layers); err != nil {
			return "", err
		}
	}
	for i, binding := range p.Bind {
		if err := binding.check(); err != nil {
			return "", fmt.Errorf("bind[%d]: %w", i, err)
		}
	}
	text, err := json.Marshal(doc)
	return string(text), err
}

// The script refuses these and every other built-in property. Refusing the
// ones people try here too gives them an error on the server.
var markupProperty = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(innerHTML|outerHTML|srcdoc|on[a-z]+)$`)
})

func checkProperty(name string) error {
	if markupProperty().MatchString(name) {
		return fmt.Errorf("the property %q holds markup or code, not data", name)
	}
	return codec.CheckKey(codec.Root(""), name)
}

func (b Binding) check() error {
	switch {
	case b.Field == "":
		return errors.New("names no form field")
	case b.Event == "" && b.Property == "":
		return errors.New("needs an event or a property")
	case b.Detail != "" && b.Property != "":
		return errors.New("has both a detail and a property; give one")
	}
	path := b.Detail + b.Property
	if path == "" {
		return nil
	}
	for key := range strings.SplitSeq(path, ".") {
		if key == "" {
			return fmt.Errorf("the path %q has an empty step", path)
		}
		if err := codec.CheckKey(codec.Root(""), key); err != nil {
			return err
		}
	}
	return nil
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
