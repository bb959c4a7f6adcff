package compose

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
)

// A renderer chooses the symbol of each of a layer's features.
type renderer struct {
	choose       func(properties *jsontree.Object) *jsontree.Object // nil if the layer has no renderer
	isOfGraphics bool
	north        float64 // the map's rotation
	variables    []variable
	fields       *fields
	read         map[*jsontree.Object]readSymbol
}

type readSymbol struct {
	symbol
	err error
}

const rendererKeys = "type label description authoringInfo legendOptions visualVariables defaultLabel "

func readRenderer(layer *jsontree.Object, north float64) (r *renderer, err error) {
	r = &renderer{fields: fieldsOf(layer), north: north, isOfGraphics: layer.Get("type") == "graphics", read: map[*jsontree.Object]readSymbol{}}
	o := object(layer.Get("renderer"))
	switch o.Get("type") {
	case nil:
		return r, nil
	case "simple":
		err = only(o, rendererKeys+"symbol")
		r.choose = func(*jsontree.Object) *jsontree.Object { return object(o.Get("symbol")) }
	case "unique-value":
		err = only(o, rendererKeys+"field uniqueValueInfos defaultSymbol")
		r.choose = r.byValue(o)
	case "class-breaks":
		err = only(o, rendererKeys+"field normalizationField classBreakInfos defaultSymbol isMaxInclusive")
		r.choose = r.byBreak(o)
	default:
		err = fmt.Errorf("a picture cannot apply a renderer of the type %v", o.Get("type"))
	}
	// The script gives graphics no visual variables, and reports them.
	if err == nil && !r.isOfGraphics {
		r.variables, err = readVariables(o)
	}
	return r, err
}

func (r *renderer) byValue(o *jsontree.Object) func(*jsontree.Object) *jsontree.Object {
	symbols := map[string]*jsontree.Object{}
	for _, info := range objects(o.Get("uniqueValueInfos")) {
		symbols[keyOf(info.Get("value"))] = object(info.Get("symbol"))
	}
	// A boolean is 1 or 0 to the SDK.
	twins := map[string]string{"true": "1", "false": "0", "1": "true", "0": "false"}
	field, otherwise := text(o.Get("field")), object(o.Get("defaultSymbol"))
	return func(properties *jsontree.Object) *jsontree.Object {
		key := r.fields.key(properties, field)
		if symbols[key] == nil && twins[key] != "" && !r.fields.isText(field) {
			key = twins[key]
		}
		return cmp.Or(symbols[key], otherwise)
	}
}

func (r *renderer) byBreak(o *jsontree.Object) func(*jsontree.Object) *jsontree.Object {
	type class struct {
		low, high float64
		symbol    *jsontree.Object
	}
	var classes []class
	for _, info := range objects(o.Get("classBreakInfos")) {
		classes = append(classes, class{number(info.Get("minValue"), math.Inf(-1)), number(info.Get("maxValue"), 0), object(info.Get("symbol"))})
	}
	slices.SortStableFunc(classes, func(a, b class) int { return cmp.Compare(a.high, b.high) })
	isMaxInclusive := o.Get("isMaxInclusive") != false
	return func(properties *jsontree.Object) *jsontree.Object {
		value, ok := r.fields.ratio(properties, o)
		for _, c := range classes {
			if ok && value >= c.low && (value < c.high || isMaxInclusive && value == c.high) {
				return c.symbol
			}
		}
		return object(o.Get("defaultSymbol"))
	}
}

// symbolFor returns how one kind of a feature's shapes is drawn. isMixed says that other kinds share the renderer.
func (r *renderer) symbolFor(f feature, k kind, isMixed bool) (symbol, error) {
	if f.symbol != nil {
		return symbolOf(f.symbol)
	}
	if r.choose == nil && r.isOfGraphics {
		return plainSymbols[k], nil
	}
	if r.choose == nil {
		return defaultSymbols[k], nil
	}
	chosen := r.choose(f.properties)
	if chosen == nil {
		return symbol{isNothing: true}, nil
	}
	read, ok := r.read[chosen]
	if !ok {
		read.symbol, read.err = symbolOf(chosen)
		if read.Figure == figures["triangle"] && !r.isOfGraphics {
			read.Figure = smallerTriangle
		}
		r.read[chosen] = read
	}
	s := read.fitted(k, isMixed)
	for _, each := range r.variables {
		if value, ok := r.fields.ratio(f.properties, each.definition); ok {
			each.apply(&s, value, r.north)
		} else if each.definition.Get("type") == "color" && s.kind == point {
			*s.mainColor() = s.Fill // Only for a cross is that another.
		}
	}
	return s, read.err
}
