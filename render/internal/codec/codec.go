// Package codec turns Go values into the JSON that the browser script reads,
// and saved JSON back into the structs of package layers.
//
// It exists because encoding/json can neither say where in a document a fault
// is, nor keep the keys and values that a struct has no field for.
//
// A struct takes part by having an Extra field with an sdk tag, which gives its
// family and the "type" that the SDK knows it by, as in `sdk:"layer,feature"`.
// Its other fields are named by their json tags. A field is left out when zero,
// unless it is tagged `sdk:"always"`. One tagged `sdk:"loose"` has other forms
// in JSON than its Go type, and those are kept in Extra. A second field
// for one key names it here, as in `sdk:"loose,content"`, since go vet refuses a
// repeated json tag.
package codec

import (
	"cmp"
	"fmt"
	"reflect"
	"strconv"
	"strings"
	"sync"
)

// maxDepth stops a value that contains itself.
const maxDepth = 100

// Types of the objects that wrap what the script must construct itself.
const (
	restRenderer = "rest-renderer"
	restSymbol   = "rest-symbol"
	restGeometry = "rest-geometry"
	nestedLayer  = "arcgis-layer"
)

type shape struct {
	family, typ string
	extra       int
	fields      []field
}

type field struct {
	index         int
	name, key     string
	always, loose bool
}

var shapes sync.Map

// shapeOf returns nil for a type that does not take part.
func shapeOf(t reflect.Type) *shape {
	if t.Kind() != reflect.Struct {
		return nil
	}
	if s, ok := shapes.Load(t); ok {
		return s.(*shape)
	}
	s := &shape{extra: -1}
	for i := range t.NumField() {
		f := t.Field(i)
		option, tagged := f.Tag.Lookup("sdk")
		if f.Name == "Extra" && tagged {
			s.extra = i
			s.family, s.typ, _ = strings.Cut(option, ",")
			continue
		}
		option, key, _ := strings.Cut(option, ",")
		s.fields = append(s.fields, field{i, f.Name, cmp.Or(key, f.Tag.Get("json")), option == "always", option == "loose"})
	}
	if s.extra < 0 {
		s = nil
	}
	shapes.Store(t, s)
	return s
}

// A Path says where a value is, as in layers[2].renderer. It is a linked list
// so that the text is built only for an error.
type Path struct {
	parent *Path
	key    string
	index  int
	depth  int
}

// Root returns a path that starts with name.
func Root(name string) *Path { return &Path{key: name, index: -1} }

// Key returns the path of an object's member.
func (p *Path) Key(key string) *Path { return &Path{p, key, -1, p.depth + 1} }

// Index returns the path of a list's item.
func (p *Path) Index(i int) *Path { return &Path{p, "", i, p.depth + 1} }

func (p *Path) String() string {
	switch {
	case p.parent == nil:
		return p.key
	case p.index >= 0:
		return p.parent.String() + "[" + strconv.Itoa(p.index) + "]"
	}
	return strings.TrimPrefix(p.parent.String()+"."+p.key, ".")
}

// Errorf returns an error that starts with the path.
func (p *Path) Errorf(format string, args ...any) error {
	err := fmt.Errorf(format, args...)
	if at := p.String(); at != "" {
		return fmt.Errorf("%s: %w", at, err)
	}
	return err
}

func (p *Path) checkDepth() error {
	if p.depth <= maxDepth {
		return nil
	}
	for p.depth > 3 {
		p = p.parent
	}
	return p.Errorf("is nested more than %d deep; does it contain itself?", maxDepth)
}
