package recipes

import (
	"cmp"
	"net/http"
	"slices"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/live"
)

func shareAddress(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("HX-Replace-Url", "/share?"+r.URL.Query().Encode())
}

func openShared(r *http.Request) (templ.Component, error) {
	extent, err := live.ParseExtent(cmp.Or(r.FormValue("extent"), "17.1,60.66,17.2,60.7"))
	if err != nil {
		return nil, err
	}
	visible := cmp.Or(r.FormValue("visible"), `["zones","wells"]`)
	ids, err := live.ParseIDs(visible)
	var list []layers.Layer
	for _, layer := range []layers.GeoJSON{zoneLayer, wellLayer} {
		layer.Visible = new(slices.Contains(ids, layer.ID))
		list = append(list, layer)
	}
	return layout(sharePage(extent, list, visible)), err
}
