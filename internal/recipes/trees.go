package recipes

import (
	"encoding/json"
	"net/http"
	"strconv"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

var treeLayer = layers.GeoJSON{ID: "trees", GeometryType: layers.GeometryPoint}

func treesInView(r *http.Request) (templ.Component, error) {
	extent, err := live.ParseExtent(r.FormValue("extent"))
	if err != nil {
		return nil, err
	}
	layer := treeLayer
	layer.Data, err = json.Marshal(treesIn(extent, 2000))
	return live.Update("map", live.Put(layer)), err
}

// treesIn stands in for a query on a table of a million trees, which grow in a grid round the town.
func treesIn(extent layers.Extent, limit int) collection {
	const side, west, south, spacing = 1000, 15.0, 58.5, 0.004
	var found collection
	for row := range side {
		latitude := south + float64(row)*spacing
		if latitude < extent.YMin || latitude > extent.YMax {
			continue
		}
		for column := 0; column < side && len(found) < limit; column++ {
			if longitude := west + float64(column)*spacing; spans(extent, longitude) {
				found = append(found, live.Feature{ID: strconv.Itoa(row*side + column), Geometry: point(longitude, latitude)})
			}
		}
	}
	return found
}

func spans(extent layers.Extent, longitude float64) bool {
	if extent.XMin > extent.XMax { // It crosses the 180th meridian.
		return longitude >= extent.XMin || longitude <= extent.XMax
	}
	return longitude >= extent.XMin && longitude <= extent.XMax
}
