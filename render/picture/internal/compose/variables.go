package compose

import (
	"cmp"
	"errors"
	"fmt"
	"image/color"
	"math"
	"slices"

	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
)

// A variable changes one aspect of a symbol with a field's value.
type variable struct {
	definition *jsontree.Object
	stops      []stop
}

// A stop has the channels of a colour, or else one number.
type stop struct {
	value float64
	look  [4]float64
}

const variableKeys = "type field normalizationField stops legendOptions valueExpressionTitle rotationType minDataValue maxDataValue minSize maxSize"

func readVariables(renderer *jsontree.Object) (all []variable, err error) {
	for _, o := range objects(renderer.Get("visualVariables")) {
		if err := only(o, variableKeys); err != nil {
			return nil, err
		}
		v := variable{definition: o}
		if v.stops, err = readStops(o); err != nil {
			return nil, fmt.Errorf("its %v variable: %w", o.Get("type"), err)
		}
		all = append(all, v)
	}
	// Opacity thins the colour that another variable has chosen.
	isOpacity := func(v variable) int { return map[any]int{"opacity": 1}[v.definition.Get("type")] }
	slices.SortStableFunc(all, func(a, b variable) int { return isOpacity(a) - isOpacity(b) })
	return all, nil
}

func readStops(o *jsontree.Object) (stops []stop, err error) {
	given := objects(o.Get("stops"))
	if given == nil && o.Has("minDataValue") {
		for _, end := range []string{"min", "max"} {
			given = append(given, jsontree.NewObject(map[string]any{"value": o.Get(end + "DataValue"), "size": o.Get(end + "Size")}))
		}
	}
	if given == nil && o.Get("type") != "rotation" {
		return nil, errors.New("it has no stops")
	}
	for _, each := range given {
		s := stop{value: number(each.Get("value"), 0)}
		switch o.Get("type") {
		case "color":
			var c color.NRGBA
			c, err = Color(each.Get("color"))
			s.look = [4]float64{float64(c.R), float64(c.G), float64(c.B), float64(c.A)}
		case "size":
			s.look[0], err = pixelsOf(each.Get("size"), math.NaN())
		case "opacity":
			s.look[0] = min(max(number(each.Get("opacity"), 1), 0), 1)
		}
		if err != nil {
			return nil, err
		}
		if math.IsNaN(s.look[0]) {
			return nil, errors.New("a stop has no size")
		}
		stops = append(stops, s)
	}
	slices.SortStableFunc(stops, func(a, b stop) int { return cmp.Compare(a.value, b.value) })
	return stops, nil
}

func (v variable) at(value float64) (look [4]float64) {
	next := slices.IndexFunc(v.stops, func(s stop) bool { return s.value >= value })
	switch next {
	case 0:
		return v.stops[0].look
	case -1:
		return v.stops[len(v.stops)-1].look
	}
	low, high := v.stops[next-1], v.stops[next]
	share := (value - low.value) / (high.value - low.value)
	for i := range look {
		look[i] = low.look[i] + (high.look[i]-low.look[i])*share
	}
	return look
}

func (v variable) apply(s *symbol, value, north float64) {
	channel := func(n float64) uint8 { return uint8(math.Round(n)) }
	switch v.definition.Get("type") {
	case "color":
		look := v.at(value)
		*s.mainColor() = color.NRGBA{channel(look[0]), channel(look[1]), channel(look[2]), channel(look[3])}
	case "opacity":
		s.fade(v.at(value)[0])
	case "size":
		s.resize(v.at(value)[0])
	case "rotation":
		if v.definition.Get("rotationType") == "arithmetic" {
			value = 90 - value
		}
		value += north
		s.Angle, s.Offset = s.Angle+value, rotated(s.Offset, value)
	}
}
