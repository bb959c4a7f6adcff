package script

import (
	"errors"
	"fmt"
	"strings"

	"github.com/arcgistempl/arcgis-templ/render/internal/codec/check"
	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
)

// A Binding copies a value into the form field whose id is Field. With an
// Event it does so on each such event; without, whenever Property changes.
type Binding struct {
	Event    string `json:"event,omitempty"`
	Detail   string `json:"detail,omitempty"`   // a dotted path into the event's detail
	Property string `json:"property,omitempty"` // a dotted path into the element
	Field    string `json:"field"`

	Reads Reading `json:"reads,omitempty"` // in place of a path
	Layer string  `json:"layer,omitempty"` // for Hit, Hover and Selection
}

// readingMark is in no path that was ever of use.
const readingMark = "\x00"

// Packed returns the Detail that stands for Reads and Layer. They cannot be
// fields of render.Binding, whose unkeyed literals must go on compiling.
func (r Reading) Packed(layer string) string { return readingMark + string(r) + ":" + layer }

// Unpacked returns b with a Detail from [Reading.Packed] moved to its fields.
func (b Binding) Unpacked() Binding {
	if reading, ok := strings.CutPrefix(b.Detail, readingMark); ok {
		kind, layer, _ := strings.Cut(reading, ":")
		b.Reads, b.Layer, b.Detail = Reading(kind), layer, ""
	}
	return b
}

func (b Binding) check() error {
	switch {
	case b.Field == "":
		return errors.New("names no form field")
	case (b.Reads == Hit || b.Reads == Hover || b.Reads == Selection) && b.Layer == "":
		return errors.New("names no layer")
	case b.Reads != "":
		return nil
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
		if err := check.Key(jsontree.Root(""), key); err != nil {
			return err
		}
	}
	return nil
}
