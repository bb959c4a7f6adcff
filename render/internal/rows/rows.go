// Package rows writes a slice of structs as GeoJSON. layers.FeaturesOf describes the tags.
package rows

import (
	"errors"
	"fmt"
	"reflect"
	"slices"

	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
)

// Rows is a slice that is written when it is marshalled.
type Rows struct{ list reflect.Value }

// Of returns the rows of a slice.
func Of(list any) Rows { return Rows{reflect.ValueOf(list)} }

// A Table is written rows, as a leaf of a tree.
type Table struct {
	jsontree.Raw
	Type    string
	Columns []Column // nil if the type writes its own JSON
}

// A Column is a property that a type gives its features.
type Column struct {
	Name string `json:"name"`
	Kind Kind   `json:"kind,omitempty"`
}

// MarshalJSON writes a FeatureCollection.
func (r Rows) MarshalJSON() ([]byte, error) {
	table, err := r.Table()
	return table.Text, err
}

// Table writes the rows.
func (r Rows) Table() (Table, error) {
	t := r.list.Type().Elem()
	l, err := layoutOf(t)
	if err != nil {
		return Table{}, fmt.Errorf("layers.FeaturesOf[%v]: %w", t, err)
	}
	const sample = 64 // rows, from which the size of all is guessed
	text := []byte(`{"type":"FeatureCollection","features":[`)
	for i := range r.list.Len() {
		if i == sample {
			text = slices.Grow(text, len(text)/sample*r.list.Len()*11/10)
		}
		if i > 0 {
			text = append(text, ',')
		}
		if text, err = l.appendFeature(text, r.list.Index(i)); err != nil {
			return Table{}, fmt.Errorf("layers.FeaturesOf[%v]: row %d: %w", t, i, err)
		}
	}
	return Table{jsontree.ValidRaw(append(text, "]}"...)), t.String(), l.columns}, nil
}

func (l *layout) appendFeature(dst []byte, row reflect.Value) (_ []byte, err error) {
	if row = reflect.Indirect(row); !row.IsValid() {
		return nil, errors.New("is nil")
	}
	dst = append(dst, `{"type":"Feature",`...)
	if l.id != nil {
		if dst, err = appendID(append(dst, `"id":`...), l.id, row); err != nil {
			return nil, err
		}
		dst = append(dst, ',')
	}
	if dst, err = l.appendPlace(append(dst, `"geometry":`...), row); err != nil {
		return nil, err
	}
	if dst, err = l.appendProperties(append(dst, `,"properties":`...), row); err != nil {
		return nil, err
	}
	return append(dst, '}'), nil
}

func appendID(dst []byte, f *field, row reflect.Value) ([]byte, error) {
	start := len(dst)
	dst, err := f.append(dst, row)
	if err != nil {
		return nil, err
	}
	if id := dst[start:]; !isNumber(id) && (id[0] != '"' || string(id) == `""`) {
		return nil, f.errorf("is %.30s, and an id must be a number or a string that is not empty", id)
	}
	return dst, nil
}

func (l *layout) appendProperties(dst []byte, row reflect.Value) (_ []byte, err error) {
	if l.writesItself {
		return l.appendOwnJSON(dst, row)
	}
	dst = append(dst, '{')
	start := len(dst)
	for _, f := range l.properties {
		value := f.in(row)
		if !value.IsValid() || f.omits(value) {
			continue
		}
		if len(dst) > start {
			dst = append(dst, ',')
		}
		if dst, err = f.writeProperty(append(dst, f.label...), value); err != nil {
			return nil, f.errorf("%w", err)
		}
	}
	return append(dst, '}'), nil
}

// appendOwnJSON writes what a row's own MarshalJSON does, without the place.
func (l *layout) appendOwnJSON(dst []byte, row reflect.Value) ([]byte, error) {
	text, err := appendByJSON(nil, row)
	if err != nil {
		return nil, err
	}
	properties, _, err := jsontree.ParseObject(jsontree.Root("its MarshalJSON"), text)
	if err != nil {
		return nil, err
	}
	for _, f := range [...]*field{l.lon, l.lat, l.geometry} {
		if f != nil {
			properties.Remove(f.key)
		}
	}
	return jsontree.Append(dst, properties)
}
