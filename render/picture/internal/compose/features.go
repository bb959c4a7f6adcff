package compose

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strings"

	"github.com/arcgistempl/arcgis-templ/render/internal/geometry"
	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
	"github.com/arcgistempl/arcgis-templ/render/picture/internal/shapes"
)

const featureKeys = "renderer orderBy fields geometryType faults objectIdField uniqueIdFields outFields displayField hasZ hasM elevationInfo " +
	"popupTemplate popupEnabled labelingInfo labelsVisible editingEnabled formTemplate templates screenSizePerspectiveEnabled "

type feature struct {
	index      int
	parts      parts
	properties *jsontree.Object
	symbol     *jsontree.Object // of a graphic
}

// omissions counts the features of a layer that are left out, and keeps the first cause.
type omissions struct {
	count int
	first error
}

func (o *omissions) add(index int, why error) {
	if o.count++; o.first == nil {
		o.first = fmt.Errorf("the feature at index %d: %w", index, why)
	}
}

func (o *omissions) err() error {
	if o.count > 1 {
		return fmt.Errorf("%d features, such as %w", o.count, o.first)
	}
	return o.first
}

// features returns shapes beside an error if only some features are left out.
func (c *composer) features(ctx context.Context, layer *jsontree.Object) ([]shapes.Shape, error) {
	style, err := readRenderer(layer, c.view.rotation)
	if err != nil {
		return nil, err
	}
	var omitted omissions
	features, err := c.readFeatures(ctx, layer, &omitted)
	if err != nil {
		return nil, err
	}
	style.fields.features = features
	if err := order(features, layer, style.fields); err != nil {
		return nil, err
	}
	isMixed := style.isOfGraphics || hasSeveralKinds(features, layer)
	// Each kind of shape in a layer of features is drawn over the last. Graphics keep their order.
	var drawn [kinds][]shapes.Shape
	for _, f := range features {
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		for k := range kinds {
			if len(f.parts[k]) == 0 {
				continue
			}
			into := &drawn[k]
			if style.isOfGraphics {
				into = &drawn[0]
			}
			s, err := style.symbolFor(f, k, isMixed)
			if err == nil {
				*into, err = c.view.draw(*into, f.parts[k], k, s)
			}
			if err != nil {
				omitted.add(f.index, err)
			}
		}
	}
	return slices.Concat(drawn[:]...), omitted.err()
}

func hasSeveralKinds(features []feature, layer *jsontree.Object) bool {
	var has [kinds]bool
	if k, ok := map[any]kind{"polygon": area, "polyline": line, "point": point, "multipoint": point}[layer.Get("geometryType")]; ok {
		has[k] = true
	}
	for _, f := range features {
		for k := range kinds {
			has[k] = has[k] || len(f.parts[k]) > 0
		}
	}
	return has[area] && (has[line] || has[point]) || has[line] && has[point]
}

// order puts the features that orderBy wants on top last.
func order(features []feature, layer *jsontree.Object, fields *fields) error {
	for _, by := range objects(layer.Get("orderBy")) {
		if err := only(by, "field order"); err != nil {
			return err
		}
		sign := -1
		if by.Get("order") == "descending" {
			sign = 1
		}
		slices.SortStableFunc(features, func(a, b feature) int {
			first, _ := fields.number(a.properties, text(by.Get("field")))
			second, _ := fields.number(b.properties, text(by.Get("field")))
			return sign * cmp.Compare(first, second)
		})
	}
	return nil
}

func (c *composer) readFeatures(ctx context.Context, layer *jsontree.Object, omitted *omissions) (features []feature, err error) {
	if layer.Get("type") == "geojson" {
		data, err := c.geoJSONOf(ctx, layer)
		if err != nil {
			return nil, err
		}
		return readGeoJSON(data, omitted)
	}
	for i, graphic := range objects(slices.Concat(list(layer.Get("graphics")), list(layer.Get("source")))) {
		f := feature{index: i, properties: object(graphic.Get("attributes"))}
		if layer.Get("type") == "graphics" {
			if graphic.Get("visible") == false {
				continue
			}
			f.symbol = object(graphic.Get("symbol"))
		}
		if f.parts, err = readEsri(object(graphic.Get("geometry"))); err != nil {
			omitted.add(i, err)
			continue
		}
		features = append(features, f)
	}
	return features, nil
}

func (c *composer) geoJSONOf(ctx context.Context, layer *jsontree.Object) (*jsontree.Object, error) {
	switch data := layer.Get("data").(type) {
	case *jsontree.Object:
		return data, nil
	case jsontree.RawLeaf:
		return data.AsRaw().Tree(), nil
	}
	address := text(layer.Get("url"))
	for key, value := range object(layer.Get("customParameters")).All() {
		separator := "?"
		if strings.Contains(address, "?") {
			separator = "&"
		}
		address += separator + url.Values{key: {fmt.Sprint(value)}}.Encode()
	}
	file, err := c.open(ctx, address)
	if err != nil {
		return nil, err
	}
	// A text in the wrong encoding is mended as the script mends it, and a picture shows none.
	data, _, err := jsontree.ParseObject(jsontree.Root("its data"), file)
	return data, err
}

func readGeoJSON(data *jsontree.Object, omitted *omissions) ([]feature, error) {
	var items []any
	switch data.Get("type") {
	case "FeatureCollection":
		items = list(data.Get("features"))
	case "Feature":
		items = []any{data}
	default:
		if !data.Has("coordinates") && !data.Has("geometries") {
			return nil, errors.New("its data is not a GeoJSON Feature or FeatureCollection")
		}
		items = []any{jsontree.NewObject(map[string]any{"geometry": data})}
	}
	crs, at := geometry.WGS84.Of(data), jsontree.Root("geometry")
	features := make([]feature, 0, len(items))
	for i, item := range items {
		o := object(item)
		if !o.Has("geometry") && o.Get("type") != "Feature" {
			omitted.add(i, errors.New("it is not a GeoJSON Feature"))
			continue
		}
		var check geometry.Check
		if err := check.Geometry(at, o.Get("geometry"), crs.Of(o)); err != nil || check.Undrawable != nil {
			omitted.add(i, cmp.Or(err, check.Undrawable))
			continue
		}
		f := feature{index: i, properties: object(o.Get("properties"))}
		f.parts.readGeoJSON(object(o.Get("geometry")), crs.Of(o))
		features = append(features, f)
	}
	return features, nil
}
