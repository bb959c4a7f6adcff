package recipes

import (
	"bytes"
	"net/http"

	"github.com/a-h/templ"

	"github.com/arcgistempl/arcgis-templ/render/arcgis"
	"github.com/arcgistempl/arcgis-templ/render/layers"
	"github.com/arcgistempl/arcgis-templ/render/picture"
)

func (a *app) mapAround(w well) arcgis.MapProps {
	return arcgis.MapProps{
		ID:     "map",
		Center: []float64{w.Lon, w.Lat},
		Scale:  new(50_000.0),
		Layers: []layers.Layer{layers.GeoJSON{ID: "wells", Features: layers.FeaturesOf(a.wells.all()), Renderer: allBlue}},
		Props:  map[string]any{"spatialReference": layers.SpatialReference{WKID: 3857}},
	}
}

func (a *app) showWell(r *http.Request) (templ.Component, error) {
	w, err := a.wells.find(r.PathValue("id"))
	return wellPage(w, a.mapAround(w)), err
}

func (a *app) wellImage(w http.ResponseWriter, r *http.Request) {
	found, err := a.wells.find(r.PathValue("id"))
	if err != nil {
		http.NotFound(w, r)
		return
	}
	image := picture.Image{Map: a.mapAround(found), Width: 1200, Height: 630, Options: picture.Options{Background: "beige"}}
	var file bytes.Buffer
	if err := image.WritePNG(r.Context(), &file); err != nil {
		a.log.Error("drawing a well", "error", err)
		http.Error(w, "The map could not be drawn.", http.StatusInternalServerError)
		return
	}
	w.Header().Set("Content-Type", "image/png")
	w.Header().Set("Cache-Control", "public, max-age=3600")
	_, _ = file.WriteTo(w) // The client may have left.
}
