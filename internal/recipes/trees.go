package recipes

import (
	"net/http"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

type tree struct {
	ID  int     `json:"id" geo:"id"`
	Lon float64 `geo:"lon"`
	Lat float64 `geo:"lat"`
}

func treeLayer(trees []tree) layers.Layer {
	return layers.GeoJSON{ID: "trees", Features: layers.FeaturesOf(trees)}
}

func treesInView(r *http.Request) (templ.Component, error) {
	extent, err := live.ParseExtent(r.FormValue("extent"))
	if err != nil {
		return nil, err
	}
	return live.Update("map", live.Put(treeLayer(treesIn(extent, 2000)))), nil
}

// treesIn stands in for a query on a table of a million trees, which grow in a grid round the town.
func treesIn(extent layers.Extent, limit int) (found []tree) {
	const side, west, south, spacing = 1000, 15.0, 58.5, 0.004
	for row := range side {
		latitude := south + float64(row)*spacing
		if latitude < extent.YMin || latitude > extent.YMax {
			continue
		}
		for column := 0; column < side && len(found) < limit; column++ {
			if longitude := west + float64(column)*spacing; spans(extent, longitude) {
				found = append(found, tree{row*side + column, longitude, latitude})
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
