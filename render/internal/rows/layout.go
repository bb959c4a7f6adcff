package rows

import (
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"sync"
	"time"

	"github.com/arcgistempl/arcgis-templ/internal/spell"
)

// A layout says how the rows of one type are written.
type layout struct {
	id, lon, lat, geometry *field
	properties             []*field
	columns                []Column
	writesItself           bool
}

var layouts sync.Map

func layoutOf(t reflect.Type) (*layout, error) {
	if l, ok := layouts.Load(t); ok {
		return l.(*layout), nil
	}
	l, err := newLayout(t)
	if err == nil {
		layouts.Store(t, l)
	}
	return l, err
}

func newLayout(t reflect.Type) (*layout, error) {
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if t.Kind() != reflect.Struct {
		return nil, errors.New("a row must be a struct, or a pointer to one")
	}
	l := &layout{writesItself: marshalsJSON(t)}
	fields := fieldsOf(t)
	for _, f := range fields {
		if err := l.assign(f); err != nil {
			return nil, f.errorf("%w", err)
		}
	}
	if err := l.checkPlace(); err != nil || l.writesItself {
		return l, err
	}
	l.columns = []Column{}
	for _, f := range fields {
		if f.isWrittenAmong(fields) && f != l.lon && f != l.lat && f != l.geometry {
			l.properties, l.columns = append(l.properties, f), append(l.columns, Column{f.key, f.kind()})
		}
	}
	return l, nil
}

// assign gives a field the part that its geo tag names.
func (l *layout) assign(f *field) error {
	part := map[string]**field{"id": &l.id, "lon": &l.lon, "lat": &l.lat, "geometry": &l.geometry}[f.role]
	switch {
	case f.role == "":
		return nil
	case part == nil && f.role != "day":
		return fmt.Errorf("there is no geo tag %q; %s", f.role, spell.Hint(f.role, []string{"id", "lon", "lat", "geometry", "day"}))
	case !f.isReadable:
		return fmt.Errorf("is tagged geo:%q, but is not exported", f.role)
	case part == nil:
		return checkKind(f, Time)
	case *part != nil:
		return fmt.Errorf("is tagged geo:%q, and so is %s", f.role, (*part).name)
	}
	*part = f
	switch f.role {
	case "id":
		return checkKind(f, Number, Text)
	case "geometry":
		return checkGeometryType(f.typ)
	}
	return checkKind(f, Number)
}

// checkKind lets a type pass whose values may be of any kind, since each row is checked too.
func checkKind(f *field, kinds ...Kind) error {
	t := innermost(f.typ)
	isOpen := t.Kind() == reflect.Interface || t != reflect.TypeFor[time.Time]() && marshalsItself(t)
	isPlain := !isBytes(t) && !slices.Contains([]reflect.Kind{reflect.Array, reflect.Slice, reflect.Map}, t.Kind()) && (t.Kind() != reflect.Struct || marshalsItself(t))
	if isOpen || isPlain && slices.Contains(kinds, kindOf(t)) {
		return nil
	}
	return fmt.Errorf("is tagged geo:%q, which a %v cannot be", f.role, f.typ)
}

func (l *layout) checkPlace() error {
	switch half := cmp.Or(l.lon, l.lat); {
	case half == nil && l.geometry == nil:
		return errors.New(`it has no place; tag two fields geo:"lon" and geo:"lat", or one geo:"geometry"`)
	case half != nil && l.geometry != nil:
		return l.geometry.errorf("is the place, and so is %s", half.name)
	case half != nil && (l.lon == nil || l.lat == nil):
		return half.errorf(`is half a place, which needs both geo:"lon" and geo:"lat"`)
	}
	return nil
}
