package components

import (
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/attrs"
	"github.com/arcgistempl/arcgis-templ/internal/facts"
)

// An Element is the spec of one tag in one release or manifest.
// Specs are shared between goroutines: do not change them.
type Element struct {
	Tag     string
	Package string // the npm package; empty for a manifest read at run time

	// Documented is false for a tag that the runtime registers and the
	// reference omits. Its slots and events are not known.
	Documented bool

	// Opaque is true when the element may have any member or slot besides those
	// listed: its package could not be read, or a class that it extends.
	Opaque bool

	Deprecated  bool
	Replacement string // the tag to use instead, where known

	Role      Role
	Reference Reference

	Members []Member // sorted by property
	Slots   []string // the named slots, sorted
	Events  []string // sorted
}

// A Role is an element's relation to a map.
type Role uint8

// The roles of elements.
const (
	Standalone Role = iota // can work without a map
	View                   // draws a map, and lends it to widgets
	Widget                 // is dead without a map
)

// A Reference says what an element's reference-element attribute names.
type Reference uint8

// The ways to read reference-element.
const (
	NoReference   Reference = iota // absent, or of unknown meaning
	ViewReference                  // a View, by id or CSS selector
	IDReference                    // any element, by id alone
)

// A Member is a property of an element, with its attribute if it has one.
type Member struct {
	Property  string
	Attribute string // empty when only the property exists
	Type      attrs.Type
	Default   string // as attribute text, or "true" or "false"; empty if none is known

	Reflected  bool // the component writes the property back to the attribute
	ReadOnly   bool // only the component sets it
	Deprecated bool

	// Undocumented is true when the runtime registers the member, or its
	// attribute, and the reference omits it. Most are for the components' own
	// use, and a Type of String may then stand for any other.
	Undocumented bool

	// Replacement is the attribute to use instead, or the property if that
	// has no attribute. It is empty where none is known.
	Replacement string

	// Suggestions holds well-known values of a string, such as basemap names.
	Suggestions []string

	// form checks what Type cannot express.
	form func(text string) error
}

// Attribute returns the member with this lower-case attribute name, or nil.
func (e *Element) Attribute(name string) *Member {
	if name == "" {
		return nil
	}
	for i := range e.Members {
		if e.Members[i].Attribute == name {
			return &e.Members[i]
		}
	}
	return nil
}

// Property returns the member with this property name, or nil.
func (e *Element) Property(name string) *Member {
	for i := range e.Members {
		if e.Members[i].Property == name {
			return &e.Members[i]
		}
	}
	return nil
}

// URL returns the address of Esri's reference for the element, or "" if it
// has none. The reference describes the newest release.
func (e *Element) URL() string {
	switch {
	case e.Package == "" || !e.Documented && !e.Opaque:
		return ""
	case e.Package == facts.CalcitePackage:
		return "https://developers.arcgis.com/calcite-design-system/components/" + strings.TrimPrefix(e.Tag, "calcite-") + "/"
	default:
		return "https://developers.arcgis.com/javascript/latest/references/" +
			strings.TrimPrefix(e.Package, "@arcgis/") + "/components/" + e.Tag + "/"
	}
}

// Check returns an error if the attribute cannot take this text, or if the
// text hides what the browser will do with it, as "false" does on a boolean.
func (m *Member) Check(text string) error {
	if m.form != nil {
		return m.form(text)
	}
	switch m.Type.Kind {
	case attrs.String:
		return nil
	case attrs.Boolean:
		return checkBoolean(m.Attribute, text)
	case attrs.Enum:
		// Parse allocates its result, and the renderer checks every enum.
		if slices.Contains(m.Type.Values, text) {
			return nil
		}
	case attrs.Number, attrs.List, attrs.Object:
	}
	_, err := m.Type.Parse(text)
	return err
}
